package org.axibie.solver.internal.kernel;

import org.axibie.solver.internal.linalg.Rows;

/** An even function of the angle for every pair of a batch: first its samples, then its modes. */
final class Spectrum {
    private final int capacity;
    private final double[] zero;
    private double[][] rows = new double[0][];
    private double[][] products = new double[0][];
    private int size;

    Spectrum(int capacity) {
        this.capacity = capacity;
        zero = new double[capacity];
    }

    void resize(int count) {
        size = count;
        rows = Rows.atLeast(rows, count, capacity);
    }

    double[][] rows() {
        return rows;
    }

    /** The values at an angle or in a mode. Modes beyond the samples' reach are zero, and must stay so. */
    double[] row(int index) {
        return index < size ? rows[index] : zero;
    }

    /** Turns the samples into the sums against cos(nt), for n from first to last. */
    void analyse(CosineTransform transform, int first, int last) {
        if (first < size) {
            transform.analyse(rows, first, Math.min(last, size - 1));
        }
    }

    /** Becomes Laplace's modes from first to last, times a factor. */
    void take(LaplaceKernel laplace, int first, int last, double factor) {
        resize(last + 1);
        for (int n = first; n <= last; n++) {
            laplace.green(n, factor, rows[n]);
        }
    }

    /** Becomes the samples of so many terms of the series of 1 / R, each times the weight 1 / (2 angles). */
    void synthesize(CosineTransform transform, LaplaceKernel laplace, int angles) {
        take(laplace, 0, angles - 1, 2.0 / angles);
        laplace.green(0, 1.0 / angles, rows[0]);
        transform.synthesize(rows);
    }

    /** Turns Fourier coefficients into the modes, from first to last, of the product with another function. */
    void convolve(Spectrum other, int terms, int first, int last, int count) {
        products = Rows.atLeast(products, last + 1, capacity);
        for (int n = first; n <= last; n++) {
            double[] sum = products[n];
            Rows.setProduct(sum, rows[0], other.rows[n], count);
            for (int m = 1; m < terms; m += 2) {
                addTwoTerms(sum, row(m), row(m + 1), other, n, m, count);
            }
        }
        double[][] coefficients = rows;
        rows = products;
        products = coefficients;
        size = last + 1;
    }

    private static void addTwoTerms(double[] sum, double[] a, double[] b, Spectrum other, int n, int m, int count) {
        double[] above = other.row(n + m);
        double[] below = other.row(Math.abs(n - m));
        double[] higher = other.row(n + m + 1);
        double[] lower = other.row(Math.abs(n - m - 1));
        for (int j = 0; j < count; j++) {
            sum[j] += a[j] * (above[j] + below[j]) + b[j] * (higher[j] + lower[j]);
        }
    }

    /** Mode n of the function times 1 - cos t. */
    void timesW(int n, double[] out, int count) {
        double[] below = row(Math.abs(n - 1));
        double[] middle = row(n);
        double[] above = row(n + 1);
        for (int j = 0; j < count; j++) {
            out[j] = middle[j] - 0.5 * (below[j] + above[j]);
        }
    }
}
