package org.axibie.solver.geometry;

import java.util.function.DoubleFunction;

/** A vector function between two parameters, as two Chebyshev series. */
record Patch(double from, double to, double[] r, double[] z) {
    static final int TERMS = 32;

    /** This many last terms tell the error; more than two, since symmetry may make some vanish. */
    private static final int TAIL = 6;

    static Patch of(DoubleFunction<Point> function, double from, double to) {
        double[] r = new double[TERMS];
        double[] z = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
            Point value = function.apply((from + to) / 2 + (to - from) / 2 * Chebyshev.node(j, TERMS));
            r[j] = value.r();
            z[j] = value.z();
        }
        return new Patch(from, to, Chebyshev.interpolate(r), Chebyshev.interpolate(z));
    }

    double width() {
        return to - from;
    }

    Point at(double t) {
        double x = ((t - from) - (to - t)) / width();
        return new Point(Chebyshev.value(r, x), Chebyshev.value(z, x));
    }

    Point integral() {
        return new Point(Chebyshev.integral(r), Chebyshev.integral(z)).times(width() / 2);
    }

    Patch derivative() {
        return new Patch(from, to, Chebyshev.derivative(r), Chebyshev.derivative(z)).times(2 / width());
    }

    Patch times(double factor) {
        Patch scaled = new Patch(from, to, r.clone(), z.clone());
        for (double[] series : new double[][] {scaled.r, scaled.z}) {
            for (int k = 0; k < series.length; k++) {
                series[k] *= factor;
            }
        }
        return scaled;
    }

    double tail() {
        return largest(TERMS - TAIL, TERMS);
    }

    /**
     * Whether the series have converged to the rounding of values of that magnitude.
     *
     * @param jitter the uncertainty of the parameter
     */
    boolean resolved(double magnitude, double jitter) {
        // A tail that has stopped falling at 1e-13 is the noise of a long formula, which halving would not lessen.
        boolean level = tail() <= 1e-13 * magnitude && largest(TERMS - 2 * TAIL, TERMS - TAIL) <= 3 * tail();
        return level || tail() <= 1e-15 * magnitude + 4 * largest(1, TERMS) * jitter / width();
    }

    /** The patch without the terms that are only noise. */
    Patch chopped() {
        double noise = Math.min(1.5 * tail(), 1e-13 * largest(0, TERMS));
        return new Patch(from, to, Chebyshev.chop(r, noise), Chebyshev.chop(z, noise));
    }

    private double largest(int first, int end) {
        double largest = 0;
        for (int k = first; k < end; k++) {
            largest = Math.max(largest, Math.max(Math.abs(r[k]), Math.abs(z[k])));
        }
        return largest;
    }
}
