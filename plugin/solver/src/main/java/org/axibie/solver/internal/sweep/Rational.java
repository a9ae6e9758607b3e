package org.axibie.solver.internal.sweep;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.TriangularSolver_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_ZDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_ZDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Rational functions with shared poles on the rows of a sweep, in the barycentric form of the AAA algorithm:
 * r(k) = sum of w f / (k - z) over the sum of w / (k - z), where z runs over the support. The weights w fix the poles,
 * and are fitted to a few mixtures of the entries. Each entry's f are then fitted to all samples by least squares, since
 * taking the samples on the support for them would amplify their errors.
 */
final class Rational {
    /** Keeps the triangular factor regular when the samples leave the weights free. The columns have length 1. */
    private static final double RIDGE = 1e-16;

    /** Steps of inverse iteration. Where they do not single out one vector, any of those left fits as well. */
    private static final int STEPS = 4;

    private final double[] wavenumbers;
    private final int[] support;
    private final double[] weights;

    private final int[] rows;
    private final double[] scales;

    /** The values f, by the samples that they were fitted to. */
    private final Map<double[][], double[]> numerators = new IdentityHashMap<>(2);

    private Rational(double[] wavenumbers, int[] support, double[] weights, int[] rows, double[] scales) {
        this.rows = rows;
        this.scales = scales;
        this.wavenumbers = wavenumbers;
        this.support = support;
        this.weights = weights;
    }

    /**
     * The function that meets the values on the support, and those of the other rows by least squares.
     *
     * @param support ascending, and fewer than the rows
     * @param values by row
     * @param scales for each of the rows, what its residual is relative to
     */
    static Rational fit(double[] wavenumbers, int[] support, int[] rows, double[][] values, double[] scales) {
        int m = support.length;
        int entries = values[rows[0]].length / 2;
        ZMatrixRMaj loewner = new ZMatrixRMaj((rows.length - m) * entries + m, m);
        double[] lengths = new double[m];
        int at = 0;
        for (int i = 0; i < rows.length; i++) {
            int row = rows[i];
            for (int e = 0; e < entries && Arrays.binarySearch(support, row) < 0; e++) {
                for (int j = 0; j < m; j++) {
                    double factor = 1 / (scales[i] * (wavenumbers[row] - wavenumbers[support[j]]));
                    double re = factor * (values[row][2 * e] - values[support[j]][2 * e]);
                    double im = factor * (values[row][2 * e + 1] - values[support[j]][2 * e + 1]);
                    loewner.data[at++] = re;
                    loewner.data[at++] = im;
                    lengths[j] += re * re + im * im;
                }
            }
        }
        Arrays.setAll(lengths, j -> lengths[j] > 0 ? Math.sqrt(lengths[j]) : 1);
        for (int i = 0; i < at; i++) {
            loewner.data[i] /= lengths[i / 2 % m];
        }
        for (int j = 0; j < m; j++) {
            loewner.data[at + 2 * (j * m + j)] = RIDGE;
        }
        double[] weights = leastSingularVector(loewner);
        Arrays.setAll(weights, i -> weights[i] / lengths[i / 2]);
        return new Rational(wavenumbers, support, weights, rows, scales);
    }

    /** EJML has no complex SVD, and inverse iteration on the factor R costs far less than a real one of twice the size. */
    private static double[] leastSingularVector(ZMatrixRMaj matrix) {
        int m = matrix.numCols;
        QRDecomposition<ZMatrixRMaj> qr = DecompositionFactory_ZDRM.qr(matrix.numRows, m);
        qr.decompose(matrix);
        double[] upper = qr.getR(null, true).data;
        double[] adjoint = new double[upper.length];
        double[] vector = new double[2 * m];
        for (int i = 0; i < m; i++) {
            vector[2 * i] = 1.0 / (1 + i);
            for (int j = i; j < m; j++) {
                adjoint[2 * (j * m + i)] = upper[2 * (i * m + j)];
                adjoint[2 * (j * m + i) + 1] = -upper[2 * (i * m + j) + 1];
            }
        }
        for (int step = 0; step < STEPS; step++) {
            solveLower(adjoint, vector);
            TriangularSolver_ZDRM.solveU(upper, vector, m);
            double size = Sample.largest(vector);
            Arrays.setAll(vector, i -> vector[i] / size);
        }
        return vector;
    }

    private static void solveLower(double[] lower, double[] vector) {
        int m = vector.length / 2;
        for (int i = 0; i < m; i++) {
            double re = vector[2 * i];
            double im = vector[2 * i + 1];
            int at = 2 * i * m;
            for (int j = 0; j < i; j++, at += 2) {
                re -= lower[at] * vector[2 * j] - lower[at + 1] * vector[2 * j + 1];
                im -= lower[at] * vector[2 * j + 1] + lower[at + 1] * vector[2 * j];
            }
            double square = lower[at] * lower[at] + lower[at + 1] * lower[at + 1];
            vector[2 * i] = (re * lower[at] + im * lower[at + 1]) / square;
            vector[2 * i + 1] = (im * lower[at] - re * lower[at + 1]) / square;
        }
    }

    int[] support() {
        return support;
    }

    /** The entries at a row, from the samples by row. */
    double[] at(int row, double[][] values) {
        double[] numerator = numerators.computeIfAbsent(values, this::numerator);
        double[] shares = shares(row);
        double[] sum = new double[numerator.length / support.length];
        for (int j = 0; j < support.length; j++) {
            double re = shares[2 * j];
            double im = shares[2 * j + 1];
            for (int i = 0, at = j * sum.length; i < sum.length; i += 2, at += 2) {
                sum[i] += re * numerator[at] - im * numerator[at + 1];
                sum[i + 1] += re * numerator[at + 1] + im * numerator[at];
            }
        }
        return sum;
    }

    private double[] numerator(double[][] values) {
        ZMatrixRMaj basis = weighted(this::shares);
        ZMatrixRMaj samples = weighted(row -> values[row]);
        ZMatrixRMaj numerator = new ZMatrixRMaj(support.length, samples.numCols);
        LinearSolverDense<ZMatrixRMaj> solver = LinearSolverFactory_ZDRM.qr(rows.length, support.length);
        if (solver.setA(basis)) {
            solver.solve(samples, numerator);
        }
        return numerator.data;
    }

    private ZMatrixRMaj weighted(IntFunction<double[]> byRow) {
        int width = byRow.apply(rows[0]).length;
        ZMatrixRMaj matrix = new ZMatrixRMaj(rows.length, width / 2);
        for (int i = 0; i < rows.length; i++) {
            double[] parts = byRow.apply(rows[i]);
            for (int j = 0; j < width; j++) {
                matrix.data[i * width + j] = parts[j] / scales[i];
            }
        }
        return matrix;
    }

    /** What each f counts for at a row. */
    private double[] shares(int row) {
        double[] shares = new double[weights.length];
        int own = Arrays.binarySearch(support, row);
        if (own >= 0) {
            shares[2 * own] = 1;
            return shares;
        }
        double[] below = denominator(row);
        double square = below[0] * below[0] + below[1] * below[1];
        for (int j = 0; j < support.length; j++) {
            double factor = 1 / (square * (wavenumbers[row] - wavenumbers[support[j]]));
            shares[2 * j] = factor * (weights[2 * j] * below[0] + weights[2 * j + 1] * below[1]);
            shares[2 * j + 1] = factor * (weights[2 * j + 1] * below[0] - weights[2 * j] * below[1]);
        }
        return shares;
    }

    /**
     * Whether a pole lies between a row and the next, nearer to the real axis than about half their distance. The
     * denominator, as a polynomial, then turns by more than a right angle.
     */
    boolean hasPoleAfter(int row) {
        double[] here = denominator(row);
        double[] next = denominator(row + 1);
        double product = here[0] * next[0] + here[1] * next[1];
        // The polynomial has the further factors k - z, of which one changes its sign at a support row.
        return !((Arrays.binarySearch(support, row + 1) >= 0 ? -product : product) > 0);
    }

    /** The sum of w / (k - z). On the support, its direction just above. */
    private double[] denominator(int row) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < support.length; j++) {
            if (support[j] == row) {
                return new double[] {weights[2 * j], weights[2 * j + 1]};
            }
            double factor = 1 / (wavenumbers[row] - wavenumbers[support[j]]);
            re += factor * weights[2 * j];
            im += factor * weights[2 * j + 1];
        }
        return new double[] {re, im};
    }
}
