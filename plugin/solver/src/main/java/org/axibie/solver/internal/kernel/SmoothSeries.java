package org.axibie.solver.internal.kernel;

import static org.axibie.solver.internal.linalg.MultiplyAdd.fma;

import java.util.Arrays;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.Cosines;

/**
 * The cosine series of a smooth, even function of the angle, for every pair of a batch. The transform is a matrix
 * product across the pairs: for these few dozen samples that is several times faster than an FFT for each pair.
 */
final class SmoothSeries {
    private final int capacity;
    private double[][] samples = new double[0][];
    private double[][] coefficients = new double[0][];
    private int terms;

    SmoothSeries(int capacity) {
        this.capacity = capacity;
    }

    /** The matrix that takes samples at the angles pi (j + 1/2) / terms to Fourier coefficients. */
    static double[][] transform(int terms) {
        double[] cosines = new double[4 * terms];
        Arrays.setAll(cosines, i -> Cosines.ofFraction(i, 4L * terms) / terms);
        double[][] matrix = new double[terms][terms];
        for (int m = 0; m < terms; m++) {
            for (int j = 0; j < terms; j++) {
                matrix[m][j] = cosines[m * (2 * j + 1) % (4 * terms)];
            }
        }
        return matrix;
    }

    void resize(int count) {
        terms = count;
        samples = Rows.atLeast(samples, count, capacity);
        coefficients = Rows.atLeast(coefficients, count, capacity);
    }

    /** Where the values at one angle go. */
    double[] samples(int angle) {
        return samples[angle];
    }

    void analyse(double[][] transform, int count) {
        Rows.clear(coefficients, 0, terms, count);
        Rows.addProduct(coefficients, 0, terms, transform, samples, terms, count);
    }

    /** Mode n of the function over 4 pi. */
    void mode(int n, double[] out, int count) {
        if (n < terms) {
            Rows.setScaled(out, 0.5, coefficients[n], 0, count);
        } else {
            Arrays.fill(out, 0, count, 0);
        }
    }

    /** Mode n of the function times another, whose modes up to n + terms - 1 are given: their convolution. */
    void modeOfProduct(int n, double[][] other, double[] out, int count) {
        double[] constant = coefficients[0];
        double[] middle = other[n];
        for (int j = 0; j < count; j++) {
            out[j] = constant[j] * middle[j];
        }
        for (int m = 1; m < terms; m++) {
            addTerm(out, coefficients[m], other[n + m], other[Math.abs(n - m)], count);
        }
    }

    private static void addTerm(double[] out, double[] coefficient, double[] above, double[] below, int count) {
        for (int j = 0; j < count; j++) {
            out[j] = fma(coefficient[j], above[j] + below[j], out[j]);
        }
    }
}
