package org.axibie.solver.internal.volume;

import java.util.Arrays;

/**
 * Numbers on a grid over a sector: values at nodes, or the coefficients of a Legendre series.
 *
 * @param entries by plane, then along r, z and the angle
 * @param planes 1 for real numbers, else 2
 * @param sizes by axis
 */
record Tensor(double[] entries, int planes, int[] sizes) {
    static Tensor zeros(int planes, int... sizes) {
        return new Tensor(new double[planes * sizes[0] * sizes[1] * sizes[2]], planes, sizes);
    }

    /** The distance between neighbouring entries along an axis. */
    int stride(int axis) {
        return axis == 0 ? sizes[1] * sizes[2] : axis == 1 ? sizes[2] : 1;
    }

    int planeSize() {
        return entries.length / planes;
    }

    /** The first rows of a matrix times every line along an axis. Entries beyond a row's end count as zero. */
    Tensor map(int axis, double[][] matrix, int rows) {
        int[] mapped = sizes.clone();
        mapped[axis] = rows;
        Tensor result = zeros(planes, mapped);
        int stride = stride(axis);
        int blocks = entries.length / (stride * sizes[axis]);
        for (int block = 0; block < blocks; block++) {
            for (int row = 0; row < rows; row++) {
                int to = (block * rows + row) * stride;
                int columns = Math.min(sizes[axis], matrix[row].length);
                for (int i = 0; i < stride; i++) {
                    result.entries[to + i] = dot(matrix[row], columns, block * sizes[axis] * stride + i, stride);
                }
            }
        }
        return result;
    }

    private double dot(double[] row, int count, int from, int stride) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += row[i] * entries[from + i * stride];
        }
        return sum;
    }

    /** Without the second plane if that is empty. */
    Tensor realIfPossible() {
        for (int i = planeSize(); i < entries.length; i++) {
            if (entries[i] != 0) {
                return this;
            }
        }
        return new Tensor(Arrays.copyOf(entries, planeSize()), 1, sizes);
    }

    /** The sum of the absolute values, which for a series bounds its value. */
    double norm() {
        double sum = 0;
        for (double entry : entries) {
            sum += Math.abs(entry);
        }
        return sum;
    }

    /** By axis and position along it, the sum of the absolute values. */
    double[][] slabs() {
        double[][] slabs = {new double[sizes[0]], new double[sizes[1]], new double[sizes[2]]};
        int at = 0;
        for (int i = 0; i < planes * sizes[0]; i++) {
            for (int j = 0; j < sizes[1]; j++) {
                double line = 0;
                for (int k = 0; k < sizes[2]; k++) {
                    double size = Math.abs(entries[at++]);
                    slabs[2][k] += size;
                    line += size;
                }
                slabs[0][i % sizes[0]] += line;
                slabs[1][j] += line;
            }
        }
        return slabs;
    }

    /** A series without its last terms, which add up to no more than is negligible. */
    Tensor trimmed(double negligible) {
        double[][] slabs = slabs();
        int[] kept = sizes.clone();
        for (int axis = 0; axis < 3; axis++) {
            double dropped = slabs[axis][kept[axis] - 1];
            while (kept[axis] > 1 && dropped <= negligible / 3) {
                dropped += slabs[axis][--kept[axis] - 1];
            }
        }
        Tensor result = zeros(planes, kept);
        for (int i = 0; i < result.planes * kept[0]; i++) {
            for (int j = 0; j < kept[1]; j++) {
                int from = ((i / kept[0] * sizes[0] + i % kept[0]) * sizes[1] + j) * sizes[2];
                System.arraycopy(entries, from, result.entries, (i * kept[1] + j) * kept[2], kept[2]);
            }
        }
        return result;
    }
}
