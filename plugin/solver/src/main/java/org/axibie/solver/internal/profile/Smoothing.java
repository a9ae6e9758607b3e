package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.axibie.solver.internal.profile.Run.End;
import org.axibie.solver.internal.profile.Spline.Sample;
import org.jspecify.annotations.Nullable;

/** Finds a spline with few knots that passes within a given distance of samples, by halving the spans that miss. */
final class Smoothing {
    /** To a panel of 16 nodes, a spline of this degree looks analytic. */
    static final int HIGH_DEGREE = 15;

    /** More spans than this are not added just to be more accurate than asked. */
    private static final int FREE_SPANS = 64;

    /** A spline, the largest distance of a sample on each span, and the mean square distance. */
    record Fit(Spline spline, double[] misses, double meanSquare) {
        double worst() {
            double worst = 0;
            for (double miss : misses) {
                worst = Math.max(worst, miss);
            }
            return worst;
        }
    }

    private final Run run;
    private final List<Sample> samples;
    private final double allowed;
    private final boolean scattered;

    /** Scattered samples lie on both sides of the curve that is sought; others lie on it. */
    Smoothing(Run run, List<Sample> samples, double allowed, boolean scattered) {
        this.scattered = scattered;
        this.run = run;
        this.samples = samples;
        this.allowed = allowed;
    }

    /** A fit of high degree. It is made closer than asked where that is cheap, since it then gets smoother too. */
    @Nullable
    Fit ofHighDegree(int mostSpans, double rounding) {
        if (run.start() == End.PINNED || run.end() == End.PINNED) {
            Fit single = polynomial(rounding);
            if (single != null) {
                return single;
            }
        }
        double[] sites = sites();
        Fit fit = samples.size() > 4 * HIGH_DEGREE ? refined(HIGH_DEGREE, sites, mostSpans) : null;
        while (fit != null && fit.worst() > rounding && 2 * fit.spline.spans() <= Math.min(FREE_SPANS, mostSpans)) {
            Fit finer = fit(HIGH_DEGREE, halved(fit, sites, -1));
            if (!gains(fit, finer, fit.spline.spans()) || finer.worst() > allowed) {
                break;
            }
            fit = finer;
        }
        return fit;
    }

    /**
     * Where knots of high degree may lie. Every span keeps four samples, so that the spline cannot swing between them,
     * and a span at a pinned end keeps more, since nothing beyond it holds it.
     */
    private double[] sites() {
        int last = samples.size() - 1;
        int from = run.start() == End.PINNED ? HIGH_DEGREE + 1 : 0;
        int to = run.end() == End.PINNED ? last - HIGH_DEGREE - 1 : last;
        int steps = Math.max(1, (to - from) / 4);
        TreeSet<Double> sites = new TreeSet<>(List.of(0.0, 1.0));
        for (long i = 0; i <= steps && from < to; i++) {
            sites.add(samples.get(from + (int) (i * (to - from) / steps)).t());
        }
        return sites.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** One polynomial, of no higher degree than the samples warrant, since at a pinned end that magnifies noise. */
    private @Nullable Fit polynomial(double rounding) {
        Fit best = null;
        for (int degree = 3; degree <= HIGH_DEGREE && 3 * degree < samples.size(); degree += 4) {
            Fit fit = fit(degree, new double[] {0, 1});
            if (fit.worst() <= allowed && (best == null || gains(best, fit, 4))) {
                best = fit;
            } else if (best != null) {
                break;
            }
            if (fit.worst() <= rounding) {
                break;
            }
        }
        return best;
    }

    /** Whether more unknowns gain much, or come nearer to scattered samples than chance would explain. */
    private boolean gains(Fit coarse, Fit fine, int added) {
        double ratio = fine.meanSquare / coarse.meanSquare;
        // By chance, each unknown takes about one sample's share off the sum of squares.
        return ratio < 1e-3 || (scattered && ratio < 1 - 5.0 * (added + 2) / samples.size());
    }

    /** A fit of that degree whose knots are among the sites; null if it needs more spans than that. */
    @Nullable
    Fit refined(int degree, double[] sites, int mostSpans) {
        double[] breaks = {0, 1};
        // Each round halves the worst spans; 60 rounds are three for every halving of a million points.
        for (int round = 0; round < 60 && breaks.length - 1 <= mostSpans; round++) {
            Fit fit = fit(degree, breaks);
            if (fit.worst() <= allowed) {
                return fit;
            }
            // Lesser misses are often the echo of a greater one.
            breaks = halved(fit, sites, Math.max(allowed, fit.worst() / 10));
            if (breaks.length == fit.spline.spans() + 1) {
                return null;
            }
        }
        return null;
    }

    /** The breaks with each span halved that misses by more; for one with no site inside, its nearest neighbours. */
    private static double[] halved(Fit fit, double[] sites, double miss) {
        double[] breaks = fit.spline.breaks();
        int spans = breaks.length - 1;
        int[] index = new int[spans + 1];
        for (int i = 0; i <= spans; i++) {
            index[i] = Arrays.binarySearch(sites, breaks[i]);
        }
        boolean[] chosen = new boolean[spans];
        for (int span = 0; span < spans; span++) {
            for (int step = -1; step <= 1 && fit.misses[span] > miss; step += 2) {
                int near = span;
                while (near >= 0 && near < spans && index[near + 1] - index[near] < 2) {
                    near += step;
                }
                if (near >= 0 && near < spans) {
                    chosen[near] = true;
                }
            }
        }
        List<Double> more = new ArrayList<>(List.of(0.0));
        for (int span = 0; span < spans; span++) {
            if (chosen[span]) {
                more.add(sites[(index[span] + index[span + 1]) / 2]);
            }
            more.add(breaks[span + 1]);
        }
        return more.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private Fit fit(int degree, double[] breaks) {
        Spline spline = new Spline(run, degree, breaks, samples);
        double[] misses = new double[spline.spans()];
        double sum = 0;
        for (Sample sample : samples) {
            double distance = spline.distance(sample);
            distance = Double.isNaN(distance) ? Double.MAX_VALUE : distance;
            int span = spline.span(sample.t());
            misses[span] = Math.max(misses[span], distance);
            sum += distance * distance;
        }
        return new Fit(spline, misses, sum / samples.size());
    }
}
