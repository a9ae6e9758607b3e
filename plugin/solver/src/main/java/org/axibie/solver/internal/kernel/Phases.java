package org.axibie.solver.internal.kernel;

import static org.axibie.solver.internal.linalg.MultiplyAdd.fma;

import java.util.Arrays;

/** Sines and cosines across a batch, by polynomials: the JIT compiler vectorises these but not Math.sin. */
final class Phases {
    /** Pi in three parts. The first two are short, so that their products with up to 2^24 turns are exact. */
    private static final double PI_HIGH = (float) Math.PI;

    private static final double PI_MIDDLE = Math.PI - PI_HIGH;
    private static final double PI_LOW = 1.2246467991473532e-16;

    /** Taylor terms for |y| up to pi / 2: the first one dropped is 1e-17. */
    private static final int TERMS = 12;

    private static final double[] SINE = series(1);
    private static final double[] COSINE = series(0);

    /** sin(x / 2) and cos(x / 2), both up to one common sign, which cancels in sin x and cos x. */
    final double[] halfSine;

    final double[] halfCosine;
    private final double[] reduced;
    private final double[] square;

    Phases(int capacity) {
        halfSine = new double[capacity];
        halfCosine = new double[capacity];
        reduced = new double[capacity];
        square = new double[capacity];
    }

    private static double[] series(int parity) {
        double[] terms = new double[TERMS];
        terms[0] = 1;
        for (int i = 1; i < TERMS; i++) {
            terms[i] = -terms[i - 1] / ((2 * i + parity - 1) * (2 * i + parity));
        }
        return terms;
    }

    void compute(double[] x, int count) {
        for (int j = 0; j < count; j++) {
            double turns = Math.rint(x[j] * (0.5 / Math.PI));
            double y = fma(turns, -PI_LOW, fma(turns, -PI_MIDDLE, fma(turns, -PI_HIGH, 0.5 * x[j])));
            reduced[j] = y;
            square[j] = y * y;
        }
        Arrays.fill(halfSine, 0, count, 0);
        Arrays.fill(halfCosine, 0, count, 0);
        for (int lowest = TERMS - 6; lowest >= 0; lowest -= 6) {
            hornerSteps(halfSine, square, SINE, lowest, count);
            hornerSteps(halfCosine, square, COSINE, lowest, count);
        }
        for (int j = 0; j < count; j++) {
            halfSine[j] *= reduced[j];
        }
    }

    private static void hornerSteps(double[] sum, double[] square, double[] terms, int lowest, int count) {
        double c0 = terms[lowest];
        double c1 = terms[lowest + 1];
        double c2 = terms[lowest + 2];
        double c3 = terms[lowest + 3];
        double c4 = terms[lowest + 4];
        double c5 = terms[lowest + 5];
        for (int j = 0; j < count; j++) {
            double s = square[j];
            double upper = fma(fma(fma(sum[j], s, c5), s, c4), s, c3);
            sum[j] = fma(fma(fma(upper, s, c2), s, c1), s, c0);
        }
    }
}
