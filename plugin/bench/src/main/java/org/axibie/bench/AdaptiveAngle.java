package org.axibie.bench;

import java.util.Arrays;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The modes of F = 1 / (4 pi R^3) and of F (1 - cos t), which make up the double layer, by adaptive Gauss quadrature in
 * the angle. All modes share their samples, which is the kindest way to use quadrature.
 */
final class AdaptiveAngle {
    private static final GaussRule RULE = GaussRule.TEN;

    /** Halves that agree with their whole to this share are, by the rule's order, right to rounding. */
    private static final double AGREEMENT = 1e-10;

    private final double gapSquared;
    private final double product;
    private final int maxMode;

    private AdaptiveAngle(double gapSquared, double product, int maxMode) {
        this.gapSquared = gapSquared;
        this.product = product;
        this.maxMode = maxMode;
    }

    /** For R^2 = gapSquared + product (1 - cos t), the two values of each mode in turn. */
    static double[] modes(double gapSquared, double product, int maxMode) {
        AdaptiveAngle pair = new AdaptiveAngle(gapSquared, product, maxMode);
        double[] sums = new double[2 * (maxMode + 1)];
        pair.add(0, Math.PI, pair.gauss(0, Math.PI), sums);
        return sums;
    }

    /** Goes outward from the peak at 0, so that the sums so far are the scale for the rest. */
    private void add(double from, double to, double[] whole, double[] sums) {
        double middle = (from + to) / 2;
        double[] left = gauss(from, middle);
        double[] right = gauss(middle, to);
        boolean agree = true;
        for (int i = 0; i < sums.length; i++) {
            agree &= Math.abs(left[i] + right[i] - whole[i]) <= AGREEMENT * (sums[i % 2] + whole[i % 2]);
        }
        if (agree) {
            Arrays.setAll(sums, i -> sums[i] + left[i] + right[i]);
        } else {
            add(from, middle, left, sums);
            add(middle, to, right, sums);
        }
    }

    private double[] gauss(double from, double to) {
        double[] sums = new double[2 * (maxMode + 1)];
        for (int i = 0; i < RULE.order; i++) {
            double half = Math.sin((from + (to - from) * (1 + RULE.nodes[i]) / 2) / 2);
            double w = 2 * half * half;
            double square = gapSquared + product * w;
            double term = RULE.weights[i] * (to - from) / (4 * Math.PI * square * Math.sqrt(square));
            // The recursion for cos(nt) in differences, which keeps its digits at small angles.
            double step = -w * term;
            for (int n = 0; n <= maxMode; n++) {
                sums[2 * n] += term;
                sums[2 * n + 1] += term * w;
                term += step;
                step -= 2 * w * term;
            }
        }
        return sums;
    }
}
