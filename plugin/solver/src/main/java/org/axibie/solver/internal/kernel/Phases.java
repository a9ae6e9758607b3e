package org.axibie.solver.internal.kernel;

/** Sines and cosines across a batch, by polynomials: the JIT compiler vectorises these but not Math.sin. */
final class Phases {
    /** Pi in three parts. The first two are short, so that their products with up to 2^24 turns are exact. */
    private static final double PI_HIGH = (float) Math.PI;

    private static final double PI_MIDDLE = Math.PI - PI_HIGH;
    private static final double PI_LOW = 1.2246467991473532e-16;

    /** Taylor terms for |y| up to pi / 2: the first one dropped is 2e-17. */
    private static final int TERMS = 11;

    private static final double[] SINE = series(1);
    private static final double[] COSINE = series(0);

    final double[] sine;

    /** 1 - cos x, which keeps its digits for small x. */
    final double[] versine;

    private final double[] reduced;

    Phases(int capacity) {
        sine = new double[capacity];
        versine = new double[capacity];
        reduced = new double[capacity];
    }

    private static double[] series(int parity) {
        double[] terms = new double[TERMS];
        terms[0] = 1;
        for (int i = 1; i < TERMS; i++) {
            terms[i] = -terms[i - 1] / ((2 * i + parity - 1) * (2 * i + parity));
        }
        return terms;
    }

    /** Works from the sine and cosine of x / 2, both up to one common sign, which cancels. */
    void compute(double[] x, int count) {
        reduce(x, reduced, count);
        polynomial(SINE, reduced, versine, count);
        polynomial(COSINE, reduced, sine, count);
        doubleAngles(reduced, sine, versine, count);
    }

    private static void reduce(double[] x, double[] y, int count) {
        for (int j = 0; j < count; j++) {
            double turns = Math.rint(x[j] * (0.5 / Math.PI));
            y[j] = 0.5 * x[j] - turns * PI_HIGH - turns * PI_MIDDLE - turns * PI_LOW;
        }
    }

    private static void polynomial(double[] terms, double[] y, double[] sum, int count) {
        double c1 = terms[1];
        double c2 = terms[2];
        double c3 = terms[3];
        double c4 = terms[4];
        double c5 = terms[5];
        double c6 = terms[6];
        double c7 = terms[7];
        double c8 = terms[8];
        double c9 = terms[9];
        double c10 = terms[10];
        for (int j = 0; j < count; j++) {
            double s = y[j] * y[j];
            double upper = c5 + s * (c6 + s * (c7 + s * (c8 + s * (c9 + s * c10))));
            sum[j] = 1 + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * upper))));
        }
    }

    private static void doubleAngles(double[] y, double[] sine, double[] versine, int count) {
        for (int j = 0; j < count; j++) {
            double half = y[j] * versine[j];
            sine[j] = 2 * half * sine[j];
            versine[j] = 2 * half * half;
        }
    }
}
