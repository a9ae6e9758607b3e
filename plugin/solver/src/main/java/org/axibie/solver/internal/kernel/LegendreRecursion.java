package org.axibie.solver.internal.kernel;

import java.util.Arrays;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Stages;

/**
 * The Legendre functions Q_n of degree n - 1/2 at 1 + delta, for many delta at once, up to a factor for each. With
 * E_n = (2n + 1)(Q_(n+1) - Q_n) the recursion is E_n = E_(n-1) + 4 n delta Q_n. Run downward it adds terms of one
 * sign, so it loses nothing however small delta is.
 */
final class LegendreRecursion {
    /** Modes that have decayed by exp(-100) are set to zero, which keeps the recursion from overflowing. */
    private static final double DEEPEST_DECAY = 100;

    /** The midpoint rule in s: this step gives exp(-38) for n eta above 1, and exp(-s^2) ends after 28 steps. */
    private static final double STEP = 0.22;

    private static final int STEPS = 28;

    double[][] q = new double[0][];
    double[][] e = new double[0][];

    private final Stages stages = new Stages();
    private final int capacity;
    private final double[] root;
    private final double[] first;
    private final double[] second;
    private final double[] third;
    private final int[] nextLate;
    private int[] firstLate = new int[0];

    LegendreRecursion(int capacity) {
        this.capacity = capacity;
        root = new double[capacity];
        first = new double[capacity];
        second = new double[capacity];
        third = new double[capacity];
        nextLate = new int[capacity];
    }

    /** The decay rate: Q_n falls like exp(-n eta), and cosh(eta) = 1 + delta. */
    static double eta(double delta) {
        return delta > 1e100 ? 230 : Math.log1p(delta + Math.sqrt(delta * (delta + 2)));
    }

    private static double delta(double eta) {
        double half = Math.sinh(eta / 2);
        return 2 * half * half;
    }

    /** Fills q and e for the modes 0 to top, where top is at least 1; ratio holds each lane's E_0 / Q_0. */
    void run(double[] delta, double[] ratio, int count, int top) {
        q = Rows.atLeast(q, top + 1, capacity);
        e = Rows.atLeast(e, top + 1, capacity);
        double forwardBelow = delta(1.0 / top);
        int forwardLanes = countBelow(delta, count, forwardBelow);
        Arrays.fill(q[top], 0, count, 1);
        if (forwardLanes < count) {
            stages.run(() -> startByIntegral(delta, count, top));
        }
        if (forwardLanes > 0) {
            stages.run(() -> startByForwardRecursion(delta, ratio, count, top, forwardBelow));
        }
        listLateLanes(delta, count, top);
        stages.run(() -> descend(delta, count, top));
    }

    private static int countBelow(double[] delta, int count, double limit) {
        int below = 0;
        for (int j = 0; j < count; j++) {
            below += delta[j] < limit ? 1 : 0;
        }
        return below;
    }

    private void descend(double[] delta, int count, int top) {
        for (int n = top; n > 0; n--) {
            for (int j = firstLate[n]; j >= 0; j = nextLate[j]) {
                // Any start will do so far down: the error dies out upward faster than the modes themselves.
                q[n][j] = 1;
                e[n][j] = -(2 * n + 1) * (delta[j] + root[j]) / (1 + delta[j] + root[j]);
            }
            stepDown(delta, q[n], e[n], q[n - 1], e[n - 1], n, count);
        }
    }

    private static void stepDown(
            double[] delta, double[] q, double[] e, double[] lowerQ, double[] lowerE, int n, int count) {
        double gain = -4.0 * n;
        double inverse = -1.0 / (2 * n - 1);
        for (int j = 0; j < count; j++) {
            double value = q[j];
            double difference = e[j] + gain * delta[j] * value;
            lowerE[j] = difference;
            lowerQ[j] = value + inverse * difference;
        }
    }

    /**
     * Q_n is the integral of exp(-n t) / sqrt(2 cosh t - 2 cosh eta) from eta on. With t = eta + s^2 / n the integrand
     * is smooth and Gaussian, which spares the long run-in of Miller's algorithm.
     */
    private void startByIntegral(double[] delta, int count, int top) {
        double[] coth = third;
        for (int j = 0; j < count; j++) {
            root[j] = Math.sqrt(delta[j] * (delta[j] + 2));
            coth[j] = (1 + delta[j]) / root[j];
        }
        Arrays.fill(first, 0, count, 0);
        Arrays.fill(second, 0, count, 0);
        for (int i = STEPS - 1; i >= 0; i--) {
            double s = (i + 0.5) * STEP;
            double drop = Math.expm1(-s * s / top);
            double weight = s * Math.exp(-s * s) * Math.sqrt(Math.exp(-s * s / top) / (-drop * (2 + drop)));
            addIntegrand(coth, -drop / (2 + drop), weight, weight * drop, count);
        }
        double[] start = e[top];
        double factor = 2 * top + 1;
        for (int j = 0; j < count; j++) {
            double growth = delta[j] + root[j];
            start[j] = factor * (second[j] / first[j] - growth) / (1 + growth);
        }
    }

    private void addIntegrand(double[] coth, double tanh, double weight, double weightedDrop, int count) {
        double[] value = first;
        double[] difference = second;
        for (int j = 0; j < count; j++) {
            double term = 1 / Math.sqrt(1 + tanh * coth[j]);
            value[j] += weight * term;
            difference[j] += weightedDrop * term;
        }
    }

    /** Upward, errors grow like exp(2 n eta), which is harmless while n eta is below 1. */
    private void startByForwardRecursion(double[] delta, double[] ratio, int count, int top, double below) {
        double[] value = first;
        double[] difference = second;
        double[] small = third;
        for (int j = 0; j < count; j++) {
            small[j] = Math.min(delta[j], below);
        }
        Arrays.fill(value, 0, count, 1);
        System.arraycopy(ratio, 0, difference, 0, count);
        for (int n = 1; n <= top; n++) {
            stepUp(small, value, difference, n, count);
        }
        for (int j = 0; j < count; j++) {
            if (delta[j] < below) {
                e[top][j] = difference[j] / value[j];
            }
        }
    }

    private static void stepUp(double[] delta, double[] value, double[] difference, int n, int count) {
        double gain = 4.0 * n;
        double inverse = 1.0 / (2 * n - 1);
        for (int j = 0; j < count; j++) {
            double next = value[j] + inverse * difference[j];
            value[j] = next;
            difference[j] += gain * delta[j] * next;
        }
    }

    private void listLateLanes(double[] delta, int count, int top) {
        if (firstLate.length <= top) {
            firstLate = new int[top + 1];
        }
        Arrays.fill(firstLate, 0, top + 1, -1);
        double lateAbove = delta(DEEPEST_DECAY / top);
        for (int j = 0; j < count; j++) {
            if (delta[j] > lateAbove) {
                int start = Math.max(1, Math.min(top, (int) (DEEPEST_DECAY / Math.log(1 + delta[j] + root[j]))));
                q[top][j] = 0;
                e[top][j] = 0;
                nextLate[j] = firstLate[start];
                firstLate[start] = j;
            }
        }
    }
}
