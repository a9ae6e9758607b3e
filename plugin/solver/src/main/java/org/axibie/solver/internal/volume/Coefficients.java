package org.axibie.solver.internal.volume;

import java.util.Arrays;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.quadrature.GaussRule;

/**
 * A source's cosine and sine coefficients at the 16 by 16 Gauss nodes of a cell. A node's channels go by mode, then
 * cosine and sine, then plane, so that the low modes are a prefix.
 *
 * @param values by node in r, node in z and channel
 * @param planes 1 for a real source, else 2
 */
record Coefficients(double[][][] values, int lastMode, int planes) {
    static final GaussRule RULE = GaussRule.SIXTEEN;
    static final int ORDER = 16;

    /** For each half of an interval, the matrix that projects its polynomial onto those of the whole. */
    private static final double[][][] PROJECTIONS = {projection(0), projection(1)};

    static Coefficients zeros(int lastMode, int planes) {
        return new Coefficients(new double[ORDER][ORDER][2 * planes * (lastMode + 1)], lastMode, planes);
    }

    private static double[][] projection(int side) {
        double[][] matrix = new double[ORDER][ORDER];
        double[] basis = new double[ORDER];
        for (int j = 0; j < ORDER; j++) {
            RULE.basis((RULE.nodes[j] + 2 * side - 1) / 2, basis);
            for (int i = 0; i < ORDER; i++) {
                matrix[i][j] = basis[i] * RULE.weights[j] / (2 * RULE.weights[i]);
            }
        }
        return matrix;
    }

    /** The polynomial on a cell that has the moments of those on its halves, and so their field at a distance. */
    static Coefficients merge(int axis, Coefficients lower, Coefficients upper) {
        Coefficients whole = zeros(Math.max(lower.lastMode, upper.lastMode), Math.max(lower.planes, upper.planes));
        for (int side = 0; side < 2; side++) {
            Coefficients half = (side == 0 ? lower : upper).withPlanes(whole.planes);
            int channels = half.channels(half.lastMode);
            for (int line = 0; line < ORDER; line++) {
                Rows.addProduct(
                        whole.line(axis, line), 0, ORDER, PROJECTIONS[side], half.line(axis, line), ORDER, channels);
            }
        }
        return whole;
    }

    private Coefficients withPlanes(int count) {
        if (count == planes) {
            return this;
        }
        Coefficients complex = zeros(lastMode, 2);
        for (int node = 0; node < ORDER * ORDER; node++) {
            double[] real = values[node / ORDER][node % ORDER];
            for (int c = 0; c < real.length; c++) {
                complex.values[node / ORDER][node % ORDER][2 * c] = real[c];
            }
        }
        return complex;
    }

    /** The number of channels up to a mode. */
    int channels(int mode) {
        return 2 * planes * (mode + 1);
    }

    /** The nodes along an axis, at one node of the other. */
    double[][] line(int axis, int index) {
        double[][] line = new double[ORDER][];
        Arrays.setAll(line, i -> axis == 0 ? values[i][index] : values[index][i]);
        return line;
    }

    long bytes() {
        // An array's header and reference take three words.
        return (long) ORDER * ORDER * Double.BYTES * (channels(lastMode) + 3);
    }
}
