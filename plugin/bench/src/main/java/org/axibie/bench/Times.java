package org.axibie.bench;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The wall-clock seconds of repeated runs. Disturbances only add time, so ratios use the best of each side. */
record Times(double best, double median) {
    /** Runs the work unmeasured first, so that it is compiled, then measured. */
    static Times of(int warmUps, int repeats, Runnable work) {
        for (int i = 0; i < warmUps; i++) {
            work.run();
        }
        double[] seconds = new double[repeats];
        Arrays.setAll(seconds, i -> seconds(work));
        Arrays.sort(seconds);
        return new Times(seconds[0], seconds[repeats / 2]);
    }

    static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    /** The slope of the least-squares line through the logarithms. */
    static double exponent(double[] sizes, double[] costs) {
        SimpleRegression fit = new SimpleRegression();
        for (int i = 0; i < sizes.length; i++) {
            fit.addData(Math.log(sizes[i]), Math.log(costs[i]));
        }
        return fit.getSlope();
    }

    Times per(int count) {
        return new Times(best / count, median / count);
    }

    @Override
    public String toString() {
        return MarkdownReport.format("%.3g s (%.3g)", best, median);
    }
}
