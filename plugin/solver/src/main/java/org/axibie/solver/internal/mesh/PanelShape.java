package org.axibie.solver.internal.mesh;

import java.util.List;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.Cosines;

/**
 * A stretch of a segment as polynomials in t from -1 to 1, integrated from the segment's derivative. A chord then
 * comes from a divided difference, with no subtraction of coordinates, and is accurate however short it is.
 */
public final class PanelShape {
    /** Enough to carry to rounding a stretch that 16 nodes resolve to ten digits. */
    static final int SAMPLES = 24;

    /** Chebyshev coefficients below this share of the speed are rounding noise. */
    private static final double NOISE = 3e-16;

    private static final double[][] COSINES = new double[SAMPLES][SAMPLES];
    private static final double[][] CHEBYSHEV_POWERS = new double[SAMPLES][SAMPLES];

    static {
        for (int k = 0; k < SAMPLES; k++) {
            for (int j = 0; j < SAMPLES; j++) {
                COSINES[k][j] = Cosines.ofFraction(k * (2 * j + 1), 4 * SAMPLES);
                CHEBYSHEV_POWERS[k][j] = k < 2
                        ? (j == k ? 1 : 0)
                        : (j > 0 ? 2 * CHEBYSHEV_POWERS[k - 1][j - 1] : 0) - CHEBYSHEV_POWERS[k - 2][j];
            }
        }
    }

    /** The coefficients of t, t^2, ... */
    private final double[] r;

    private final double[] z;

    private PanelShape(double[] r, double[] z) {
        this.r = r;
        this.z = z;
    }

    /** The shape between two parameters of a segment. */
    static PanelShape of(Segment segment, double from, double to) {
        double[][] slopes = sampleSlopes(segment, from, to);
        double noise = NOISE * Math.hypot(slopes[0][SAMPLES / 2], slopes[1][SAMPLES / 2]);
        return new PanelShape(integrate(chebyshev(slopes[0]), noise), integrate(chebyshev(slopes[1]), noise));
    }

    /**
     * Whether polynomials of the given order carry the normal and the speed to the tolerance, and the stretch turns
     * by less than a radian, which the tests for nearness assume.
     */
    static boolean resolved(Segment segment, double from, double to, int order, double tolerance) {
        return tail(segment, from, to, order) <= Math.max(tolerance, 20 * NOISE)
                && !hidesFeature(segment, from, to, tolerance);
    }

    /** What polynomials of the order miss of the normal and the speed; infinite if the stretch turns too far. */
    static double tail(Segment segment, double from, double to, int order) {
        double[][] slopes = sampleSlopes(segment, from, to);
        double[] speeds = new double[SAMPLES];
        double reference = Math.hypot(slopes[0][SAMPLES / 2], slopes[1][SAMPLES / 2]);
        double turn = 0;
        for (int j = 0; j < SAMPLES; j++) {
            double speed = Math.sqrt(slopes[0][j] * slopes[0][j] + slopes[1][j] * slopes[1][j]);
            slopes[0][j] /= speed;
            slopes[1][j] /= speed;
            speeds[j] = speed / reference;
            if (j > 0) {
                turn += Math.abs(slopes[0][j] - slopes[0][j - 1]) + Math.abs(slopes[1][j] - slopes[1][j - 1]);
            }
        }
        double tail = 0;
        for (double[] values : List.of(slopes[0], slopes[1], speeds)) {
            double[] coefficients = chebyshev(values);
            for (int k = order - 1; k < SAMPLES; k++) {
                // The last coefficient that fits counts a little, as it does in the error estimate.
                tail = Math.max(tail, Math.abs(coefficients[k]) * (k < order ? 0.2 : 1));
            }
        }
        return turn < 1.2 ? tail : Double.POSITIVE_INFINITY;
    }

    /** Whether the samples miss something between two knots that are too close together for them. */
    private static boolean hidesFeature(Segment segment, double from, double to, double tolerance) {
        double[] knots = segment.knots();
        PanelShape shape = knots.length == 0 ? null : of(segment, from, to);
        double half = (to - from) / 2;
        for (int k = 0; k <= knots.length && shape != null; k++) {
            double low = Math.max(from, k == 0 ? 0 : knots[k - 1]);
            double high = Math.min(to, k == knots.length ? 1 : knots[k]);
            for (int j = 0; j < SAMPLES / 2 && high > low && high - low < half / 2; j++) {
                double u = low + (high - low) * (2 * j + 1) / SAMPLES;
                double t = (u - from) / half - 1;
                double miss = Math.hypot(
                        shape.slopeR(t, t) - half * segment.dr(u), shape.slopeZ(t, t) - half * segment.dz(u));
                // The dropped terms add up to a few tolerances, and powers of t lose three digits.
                if (miss > Math.max(10 * tolerance, 1e3 * NOISE) * shape.speed(t)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double[][] sampleSlopes(Segment segment, double from, double to) {
        double half = (to - from) / 2;
        double[][] slopes = new double[2][SAMPLES];
        for (int j = 0; j < SAMPLES; j++) {
            double u = from + half * (1 + COSINES[1][j]);
            slopes[0][j] = half * segment.dr(u);
            slopes[1][j] = half * segment.dz(u);
        }
        return slopes;
    }

    /** Transforms differences from the middle value, so that rounding scales with the variation alone. */
    private static double[] chebyshev(double[] values) {
        double middle = values[SAMPLES / 2];
        double[] coefficients = new double[SAMPLES];
        for (int k = 0; k < SAMPLES; k++) {
            double sum = 0;
            for (int j = 0; j < SAMPLES; j++) {
                sum += COSINES[k][j] * (values[j] - middle);
            }
            coefficients[k] = sum * (k == 0 ? 1 : 2) / SAMPLES;
        }
        coefficients[0] += middle;
        return coefficients;
    }

    private static double[] integrate(double[] chebyshev, double noise) {
        int count = SAMPLES;
        while (count > 1 && Math.abs(chebyshev[count - 1]) <= noise) {
            count--;
        }
        double[] powers = new double[count];
        for (int j = 0; j < count; j++) {
            for (int k = count - 1; k >= j; k--) {
                powers[j] += chebyshev[k] * CHEBYSHEV_POWERS[k][j];
            }
            powers[j] /= j + 1;
        }
        return powers;
    }

    /** This shape plus the linear term that gives it the stated chord from end to end. */
    PanelShape withChord(double chordR, double chordZ) {
        PanelShape fitted = new PanelShape(r.clone(), z.clone());
        fitted.r[0] += chordR / 2 - slopeR(-1, 1);
        fitted.z[0] += chordZ / 2 - slopeZ(-1, 1);
        return fitted;
    }

    /** The image in a plane across the axis, run backward so that its normal is the normal's image. */
    PanelShape mirrored() {
        PanelShape image = new PanelShape(r.clone(), z.clone());
        for (int j = 0; j < r.length; j += 2) {
            image.r[j] = -r[j];
        }
        for (int j = 1; j < z.length; j += 2) {
            image.z[j] = -z[j];
        }
        return image;
    }

    /** (r(t) - r(s)) / (t - s), which is dr/dt when s equals t. */
    public double slopeR(double s, double t) {
        return dividedDifference(r, s, t);
    }

    /** (z(t) - z(s)) / (t - s), which is dz/dt when s equals t. */
    public double slopeZ(double s, double t) {
        return dividedDifference(z, s, t);
    }

    private static double dividedDifference(double[] powers, double s, double t) {
        double quotient = 0;
        double value = 0;
        for (int k = powers.length - 1; k >= 0; k--) {
            quotient = powers[k] + quotient * s;
            value = quotient + value * t;
        }
        return value;
    }

    /** Arc length per unit of t. */
    public double speed(double t) {
        double dr = slopeR(t, t);
        double dz = slopeZ(t, t);
        return Math.sqrt(dr * dr + dz * dz);
    }
}
