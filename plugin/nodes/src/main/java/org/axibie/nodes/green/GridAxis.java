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

    /** Trigonometric interpolation between equally spaced angles, in barycentric form. */
    static final class Around {
        /** Of half of each angle. */
        private final double[] cos;

        private final double[] sin;

        Around(int count) {
            cos = new double[count];
            sin = new double[count];
            Arrays.setAll(cos, j -> Math.cos(Math.PI * j / count));
            Arrays.setAll(sin, j -> Math.sin(Math.PI * j / count));
        }

        /** They alternate in sign, and go as the cotangent of half the way, or for an odd count as its cosecant. */
        double[] shares(double theta) {
            double c = Math.cos(theta / 2);
            double s = Math.sin(theta / 2);
            double[] shares = new double[cos.length];
            double sum = 0;
            for (int j = 0; j < shares.length; j++) {
                double sine = s * cos[j] - c * sin[j];
                double above = shares.length % 2 == 0 ? c * cos[j] + s * sin[j] : 1;
                // On an angle, any distance far below rounding gives that angle all the weight.
                shares[j] = (j % 2 == 0 ? above : -above) / (Math.abs(sine) < 1e-100 ? 1e-100 : sine);
                sum += shares[j];
            }
            for (int j = 0; j < shares.length; j++) {
                shares[j] /= sum;
            }
            return shares;
        }
    }
}
