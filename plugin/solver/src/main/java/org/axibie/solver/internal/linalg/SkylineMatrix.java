package org.axibie.solver.internal.linalg;

import java.util.Arrays;

/**
 * A reusable real or complex square matrix whose rows are zero outside a range of columns. Rows are stored in full,
 * so that row operations use one index and vectorise, but only the ranges are ever touched.
 */
public final class SkylineMatrix {
    final int planes;

    /** Plane q (real, imaginary) of row i is rows[planes * i + q]. */
    final double[][] rows;

    final int[] start;
    final int[] end;
    int size;

    /** A zero matrix of up to the given order, with one plane if real and two if complex. */
    public SkylineMatrix(int capacity, int planes) {
        this.planes = planes;
        rows = Rows.of(capacity * planes, capacity);
        start = new int[capacity];
        end = new int[capacity];
    }

    /** Makes this the zero matrix of the given order. */
    public void reset(int order) {
        for (int i = 0; i < size; i++) {
            for (int q = 0; q < planes; q++) {
                Arrays.fill(rows[planes * i + q], start[i], end[i], 0);
            }
        }
        size = order;
        for (int i = 0; i < order; i++) {
            start[i] = i;
            end[i] = i + 1;
        }
    }

    /** Declares that the rows [firstRow, lastRow) may be nonzero in the columns [from, to). */
    public void widen(int firstRow, int lastRow, int from, int to) {
        for (int i = firstRow; i < lastRow; i++) {
            start[i] = Math.min(start[i], from);
            end[i] = Math.max(end[i], to);
        }
    }

    /** Narrows each row's range to its diagonal and the entries that are not zero. */
    public void trim() {
        for (int i = 0; i < size; i++) {
            double[] re = row(i, 0);
            double[] im = row(i, planes - 1);
            while (start[i] < i && re[start[i]] == 0 && im[start[i]] == 0) {
                start[i]++;
            }
            while (end[i] > i + 1 && re[end[i] - 1] == 0 && im[end[i] - 1] == 0) {
                end[i]--;
            }
        }
    }

    /** One plane of a row, to read or to write within its declared columns. */
    public double[] row(int index, int plane) {
        return rows[planes * index + plane];
    }

    public int planes() {
        return planes;
    }

    public int size() {
        return size;
    }

    void swapRows(int i, int j) {
        for (int q = 0; q < planes; q++) {
            double[] row = rows[planes * i + q];
            rows[planes * i + q] = rows[planes * j + q];
            rows[planes * j + q] = row;
        }
        swap(start, i, j);
        swap(end, i, j);
    }

    static void swap(int[] values, int i, int j) {
        int value = values[i];
        values[i] = values[j];
        values[j] = value;
    }
}
