package org.axibie.solver.internal.curve;

import java.util.Arrays;

/** Series of Chebyshev polynomials on [-1, 1]. */
public final class Chebyshev {
    private Chebyshev() {}

    /** The j-th of the ascending zeros of T_count. None is an end of the interval. */
    public static double node(int j, int count) {
        return Math.sin(Math.PI * (2 * j + 1 - count) / (2 * count));
    }

    /** The series that takes these values at the nodes. */
    public static double[] interpolate(double[] values) {
        int count = values.length;
        double[] cosines = new double[4 * count];
        for (int i = 0; i <= count; i++) {
            double cosine = Math.sin(Math.PI * (count - i) / (2 * count));
            cosines[i] = cosine;
            cosines[2 * count - i] = -cosine;
            cosines[2 * count + i] = -cosine;
            cosines[(4 * count - i) % (4 * count)] = cosine;
        }
        // Without the middle value the rounding follows the variation, not the size.
        double middle = values[count / 2];
        double[] series = new double[count];
        for (int k = 0; k < count; k++) {
            double sum = 0;
            for (int j = 0; j < count; j++) {
                sum += (values[count - 1 - j] - middle) * cosines[k * (2 * j + 1) % (4 * count)];
            }
            series[k] = k == 0 ? middle + sum / count : 2 * sum / count;
        }
        return series;
    }

    /** The sum of series[k] T_k(x). */
    public static double value(double[] series, double x) {
        return clenshaw(series, x, x);
    }

    /** The sum of series[k] U_k(x). */
    static double secondKind(double[] series, double x) {
        return clenshaw(series, x, 2 * x);
    }

    private static double clenshaw(double[] series, double x, double degreeOne) {
        double twice = 2 * x;
        double next = 0;
        double afterNext = 0;
        for (int k = series.length - 1; k > 0; k--) {
            double current = series[k] - afterNext + twice * next;
            afterNext = next;
            next = current;
        }
        return series[0] - afterNext + degreeOne * next;
    }

    public static double[] derivative(double[] series) {
        double[] slope = new double[series.length + 1];
        for (int k = series.length - 1; k > 0; k--) {
            slope[k - 1] = slope[k + 1] + 2 * k * series[k];
        }
        slope[0] /= 2;
        return Arrays.copyOf(slope, Math.max(1, series.length - 1));
    }

    /** The integral over [-1, 1]. */
    public static double integral(double[] series) {
        double sum = 0;
        for (int k = (series.length - 1) & ~1; k >= 0; k -= 2) {
            sum += series[k] * 2 / (1 - k * k);
        }
        return sum;
    }

    /**
     * The series of second kind q for which the antiderivative is its chord plus (1 - x^2) q. It follows from T_k -
     * T_(k-2) = -2 (1 - x^2) U_(k-2).
     */
    public static double[] bulge(double[] slope) {
        double[] padded = Arrays.copyOf(slope, slope.length + 2);
        double[] bulge = new double[slope.length + 2];
        for (int k = slope.length; k >= 2; k--) {
            bulge[k - 2] = bulge[k] - (padded[k - 1] - padded[k + 1]) / k;
        }
        return Arrays.copyOf(bulge, Math.max(1, slope.length - 1));
    }

    /** The series without the trailing terms that are at most that large. */
    static double[] chop(double[] series, double negligible) {
        int length = series.length;
        while (length > 1 && Math.abs(series[length - 1]) <= negligible) {
            length--;
        }
        return Arrays.copyOf(series, length);
    }
}
