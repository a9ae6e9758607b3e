package org.axibie.nodes.green;

import java.util.Arrays;

/**
 * Floater and Hormann's barycentric rational interpolation between ascending points. It has no poles and no kinks, so
 * that quadrature converges on it, and does not oscillate on equally spaced points.
 */
final class GridAxis {
    private final double[] points;
    private final double[] weights;

    /** With errors that fall like the spacing to the power {@code degree + 1}. */
    GridAxis(double[] points, int degree) {
        this.points = points;
        int last = points.length - 1;
        double spacing = (points[last] - points[0]) / last;
        weights = new double[points.length];
        for (int k = 0; k <= last; k++) {
            for (int first = Math.max(0, k - degree); first <= Math.min(k, last - degree); first++) {
                double term = first % 2 == 0 ? 1 : -1;
                for (int j = first; j <= first + degree; j++) {
                    term *= j == k ? 1 : spacing / (points[k] - points[j]);
                }
                weights[k] += term;
            }
        }
    }

    /** The share of each point's value in the value at x. */
    double[] shares(double x) {
        double[] shares = new double[points.length];
        int hit = Arrays.binarySearch(points, x + 0.0);
        if (hit >= 0) {
            shares[hit] = 1;
            return shares;
        }
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            shares[k] = weights[k] / (x - points[k]);
            sum += shares[k];
        }
        for (int k = 0; k < shares.length; k++) {
            shares[k] /= sum;
        }
        return shares;
    }

    /** The shares of equally spaced angles in their trigonometric interpolant at theta. */
    static double[] sharesAround(int count, double theta) {
        double[] shares = new double[count];
        for (int j = 0; j < count; j++) {
            double half = Math.IEEEremainder(theta - 2 * Math.PI * j / count, 2 * Math.PI) / 2;
            shares[j] = half == 0
                    ? 1
                    : Math.sin(count * half) / (count * (count % 2 == 0 ? Math.tan(half) : Math.sin(half)));
        }
        return shares;
    }
}
