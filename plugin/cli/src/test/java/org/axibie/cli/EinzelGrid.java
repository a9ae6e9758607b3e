package org.axibie.cli;

import java.util.function.ToDoubleFunction;

/**
 * Finite volumes for the upper half of the einzel lens, with its middle electrode at 1. No flux crosses the grid's
 * border, which is the axis, the plane of symmetry and the can.
 */
final class EinzelGrid {
    /** Every length of the lens is a multiple of this. */
    static final double UNIT = 0.05;

    private final int split;
    private final int columns;
    private final int rows;
    private final double[][] u;

    /** Solves by over-relaxation on a grid with the step UNIT / split. */
    EinzelGrid(int split) {
        this.split = split;
        columns = 40 * split;
        rows = 35 * split;
        u = new double[columns + 1][rows + 1];
        double relaxation = 2 / (1 + 0.25 / split);
        for (int sweep = 0; sweep < 250 * split; sweep++) {
            for (int i = 0; i <= columns; i++) {
                boolean withinElectrodes = i >= 3 * split && i <= 38 * split;
                for (int j = 0; j <= rows; j++) {
                    if (withinElectrodes && j <= 5 * split) {
                        u[i][j] = 1;
                    } else if (!withinElectrodes || j < 15 * split || j > 25 * split) {
                        u[i][j] += relaxation * (neighboursMean(i, j) - u[i][j]);
                    }
                }
            }
        }
    }

    /** The value for a step of 0 from grids split 2, 4 and 8 times. The edges give the error h^(4/3), and the rest h^2. */
    static double extrapolated(EinzelGrid[] grids, ToDoubleFunction<EinzelGrid> value) {
        double edge = Math.pow(2, 4 / 3.0);
        double coarse = (edge * value.applyAsDouble(grids[1]) - value.applyAsDouble(grids[0])) / (edge - 1);
        double fine = (edge * value.applyAsDouble(grids[2]) - value.applyAsDouble(grids[1])) / (edge - 1);
        return (4 * fine - coarse) / 3;
    }

    double onAxis(int units) {
        return u[0][Math.abs(units) * split];
    }

    /** The middle electrode's, as a length: the integral of |grad u|^2 over both halves, over 4 pi. */
    double capacitance() {
        double sum = 0;
        for (int i = 0; i <= columns; i++) {
            for (int j = 0; j <= rows; j++) {
                sum += outward(i, j) * Math.pow(u[Math.min(i + 1, columns)][j] - u[i][j], 2)
                        + upward(i, j) * Math.pow(u[i][Math.min(j + 1, rows)] - u[i][j], 2);
            }
        }
        return sum * UNIT / split;
    }

    private double neighboursMean(int i, int j) {
        double out = outward(i, j);
        double in = outward(i - 1, j);
        double up = upward(i, j);
        double down = upward(i, j - 1);
        return (out * u[Math.min(i + 1, columns)][j]
                        + in * u[Math.max(i - 1, 0)][j]
                        + up * u[i][Math.min(j + 1, rows)]
                        + down * u[i][Math.max(j - 1, 0)])
                / (out + in + up + down);
    }

    /** The area of the face between a node and the next one out, per radian and square step. */
    private double outward(int i, int j) {
        return i < 0 || i == columns ? 0 : (i + 0.5) * (j == 0 || j == rows ? 0.5 : 1);
    }

    private double upward(int i, int j) {
        double outer = Math.min(i + 0.5, columns);
        double inner = Math.max(i - 0.5, 0);
        return j < 0 || j == rows ? 0 : (outer * outer - inner * inner) / 2;
    }
}
