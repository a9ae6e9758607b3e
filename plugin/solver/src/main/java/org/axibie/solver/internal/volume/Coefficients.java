package org.axibie.solver.internal.volume;

import java.util.Arrays;
import java.util.List;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.GaussRule;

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

    static Coefficients zeros(int lastMode, int planes) {
        return new Coefficients(new double[ORDER][ORDER][2 * planes * (lastMode + 1)], lastMode, planes);
    }

    /** A source that is the same at every angle, from the Legendre series of its product with r. */
    static Coefficients of(Tensor series, Cell cell) {
        double[][] toNodes = new double[ORDER][ORDER];
        for (int i = 0; i < ORDER; i++) {
            double node = RULE.nodes[i];
            Arrays.setAll(toNodes[i], degree -> GaussRule.legendre(degree, node));
        }
        double[] products = series.map(0, toNodes, ORDER).map(1, toNodes, ORDER).entries();
        Coefficients source = zeros(0, series.planes());
        for (int at = 0; at < products.length; at++) {
            int i = at / ORDER % ORDER;
            source.values[i][at % ORDER][at / (ORDER * ORDER)] =
                    products[at] / cell.r().at(RULE.nodes[i]);
        }
        return source;
    }

    /**
     * The matrix that projects a polynomial on a part of a side onto those on the whole. Along r it keeps the moments
     * of the source times r, which for a thin rod on the axis would else be small differences.
     */
    private static double[][] projection(int axis, CellSide whole, CellSide part) {
        double[][] matrix = new double[ORDER][ORDER];
        double[] basis = new double[ORDER];
        double share = part.length() / whole.length();
        for (int j = 0; j < ORDER; j++) {
            RULE.basis(whole.parameter(part.from()) + share * (1 + RULE.nodes[j]), basis);
            for (int i = 0; i < ORDER; i++) {
                double radii = axis == 0 ? part.at(RULE.nodes[j]) / whole.at(RULE.nodes[i]) : 1;
                matrix[i][j] = basis[i] * share * radii * RULE.weights[j] / RULE.weights[i];
            }
        }
        return matrix;
    }

    /** The polynomial on a cell that has the moments of those on its two parts, and so their field at a distance. */
    static Coefficients merge(Cell cell, int axis, SourceBox lower, SourceBox upper) {
        Coefficients whole = zeros(
                Math.max(lower.coefficients().lastMode, upper.coefficients().lastMode),
                Math.max(lower.coefficients().planes, upper.coefficients().planes));
        for (SourceBox box : List.of(lower, upper)) {
            Coefficients part = box.coefficients().withPlanes(whole.planes);
            double[][] projection =
                    projection(axis, cell.along(axis), box.cell().along(axis));
            int channels = part.channels(part.lastMode);
            for (int line = 0; line < ORDER; line++) {
                Rows.addProduct(whole.line(axis, line), 0, ORDER, projection, part.line(axis, line), ORDER, channels);
            }
        }
        return whole;
    }

    /** The largest absolute value of a channel. */
    double largest() {
        return Arrays.stream(values)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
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
