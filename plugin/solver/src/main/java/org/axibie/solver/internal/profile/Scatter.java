package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.internal.curve.Point;

/**
 * Measures how far rounding or digitising has thrown points off their curve. Divided differences of a smooth curve fall
 * with their order; those of noise, scaled to unit weight, do not.
 */
final class Scatter {
    /** With fewer points, noise cannot be told from shape, and passing through them all is affordable. */
    private static final int LEAST_POINTS = 150;

    /** Medians are taken over this many points, so that a corner or an outlier does not count as noise. */
    private static final int BLOCK = 48;

    private static final int LOW_ORDER = 5;
    private static final int HIGH_ORDER = 8;

    /** From the median of a normal distribution's size to a bound that a million samples keep: 5 sigma. */
    private static final double BOUND_PER_MEDIAN = 7.4;

    /** Roughness above this share of the thickness is shape, however irregular. */
    private static final double COARSEST = 0.02;

    /** Fewer points on a grid may be a staircase that was drawn on purpose. */
    private static final int LEAST_GRID_POINTS = 500;

    private Scatter() {}

    /**
     * A bound on the noise, or 0 if none shows. Sharp turns are shape, unless they are within the budget, are the steps
     * of a grid such as pixels, or are too many to solve for.
     */
    static double bound(Run run, double budget, double thickness, double rounding) {
        double bound = bound(run, Math.PI, rounding / 64);
        double step = run.chords() >= LEAST_GRID_POINTS ? gridStep(run) : 0;
        int sharpTurns = 0;
        for (int i = 1; i < run.chords(); i++) {
            sharpTurns += Math.abs(run.turn(i)) > Corners.SHARP ? 1 : 0;
        }
        if (bound > 0 && bound <= 10 * step) {
            // Rounding moves a point by up to 0.71 steps, and so too the points that a curve is pinned to.
            bound = Math.min(bound, 2 * step);
        } else if (bound > budget && sharpTurns > 0 && sharpTurns <= Tracing.MANY_PIECES) {
            bound = bound(run, Corners.SHARP, rounding / 64);
        }
        return bound <= Math.max(budget, COARSEST * thickness) ? bound : 0;
    }

    /** The least move in r or z, if all moves are whole multiples of it; else 0. */
    private static double gridStep(Run run) {
        double[] moves = new double[2 * run.chords()];
        double step = Double.POSITIVE_INFINITY;
        for (int i = 0; i < moves.length; i++) {
            Point move = run.at(i / 2 + 1).minus(run.at(i / 2));
            moves[i] = Math.abs(i % 2 == 0 ? move.r() : move.z());
            step = moves[i] > 0 ? Math.min(step, moves[i]) : step;
        }
        for (double move : moves) {
            if (Math.abs(move / step - Math.rint(move / step)) > 0.01) {
                return 0;
            }
        }
        return step;
    }

    /** The bound without the neighbourhoods of turns above the given angle. */
    private static double bound(Run run, double largestTurn, double rounding) {
        if (run.points().size() < LEAST_POINTS) {
            return 0;
        }
        List<Double> levels = new ArrayList<>();
        int smoothBlocks = 0;
        double[] low = new double[BLOCK];
        double[] high = new double[BLOCK];
        int filled = 0;
        int clearSince = 0;
        for (int last = 2; last <= run.chords(); last++) {
            clearSince = Math.abs(run.turn(last - 1)) > largestTurn ? last - 1 : clearSince;
            if (last - clearSince < HIGH_ORDER) {
                continue;
            }
            low[filled] = difference(run, last - LOW_ORDER, last);
            high[filled] = difference(run, last - HIGH_ORDER, last);
            if (++filled == BLOCK) {
                filled = 0;
                double level = median(high);
                if (level > rounding && level > median(low) / 3) {
                    levels.add(level);
                } else if (median(low) > rounding) {
                    smoothBlocks++;
                }
            }
        }
        if (levels.size() < Math.max(2, smoothBlocks / 2)) {
            return 0;
        }
        levels.sort(null);
        // Noise varies along the curve, tenfold where a number gains a digit; beyond that it is shape.
        return BOUND_PER_MEDIAN * Math.min(levels.get(levels.size() - 1), 10 * levels.get(levels.size() / 2));
    }

    /** The size of the highest divided difference of the points' heights over their chord, with weights of norm 1. */
    static double difference(Run run, int first, int last) {
        Point along = run.at(last).minus(run.at(first));
        double[] x = new double[last - first + 1];
        double[] y = new double[x.length];
        for (int i = 1; i < x.length; i++) {
            Point offset = run.at(first + i).minus(run.at(first));
            // A point that steps back, as on a staircase of pixels, is moved just ahead.
            x[i] = Math.max(offset.dot(along) / along.dot(along), x[i - 1] + 1e-6);
            y[i] = along.cross(offset) / along.length();
        }
        double sum = 0;
        double norm = 0;
        for (int i = 0; i < x.length; i++) {
            double weight = 1;
            for (int j = 0; j < x.length; j++) {
                weight /= j == i ? 1 : x[i] - x[j];
            }
            sum += weight * y[i];
            norm += weight * weight;
        }
        return Math.abs(sum) / Math.sqrt(norm);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
