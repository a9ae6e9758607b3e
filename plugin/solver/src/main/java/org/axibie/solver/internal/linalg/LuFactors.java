package org.axibie.solver.internal.linalg;

import java.io.IOException;
import java.util.Arrays;

/**
 * The packed factors of a full or partial elimination. Right-hand sides are complex and come as pairs of arrays,
 * real part then imaginary part, which the sweeps overwrite.
 */
public final class LuFactors {
    final int planes;

    /** The matrix row that became each pivot row. */
    final int[] order;

    final int[] start;
    final int[] end;

    /** Where each row begins in its array. Its planes follow one another, and its diagonal holds 1 / pivot. */
    final int[] offset;

    /** The first rows are in memory that was handed over, and the others in an array of their own. */
    private final Slice given;

    private final int rowsInGiven;
    private final double[] overflow;

    private LuFactors(int planes, int[] order, int[] start, int[] end, Slice storage) {
        this.planes = planes;
        this.order = order;
        this.start = start;
        this.end = end;
        offset = new int[start.length];
        int row = 0;
        int used = 0;
        while (row < start.length && used + planes * (end[row] - start[row]) <= storage.length()) {
            offset[row] = storage.start() + used;
            used += planes * (end[row] - start[row]);
            row++;
        }
        given = new Slice(storage.array(), storage.start(), used);
        rowsInGiven = row;
        int rest = 0;
        for (int i = rowsInGiven; i < start.length; i++) {
            offset[i] = rest;
            rest = Math.addExact(rest, planes * (end[i] - start[i]));
        }
        overflow = new double[rest];
    }

    /** The array that holds a row. */
    double[] values(int row) {
        return row < rowsInGiven ? given.array() : overflow;
    }

    /** What to add to a column to find a plane of a row in its array. */
    int shift(int row, int plane) {
        return offset[row] - start[row] + plane * (end[row] - start[row]);
    }

    static LuFactors pack(SkylineMatrix matrix, int[] order, Slice storage) {
        int[] start = new int[matrix.size];
        int[] end = new int[matrix.size];
        for (int i = 0; i < matrix.size; i++) {
            double[] re = matrix.row(i, 0);
            double[] im = matrix.row(i, matrix.planes - 1);
            int diagonal = Math.min(i, order.length);
            int from = Math.min(matrix.start[i], diagonal);
            int to = i < order.length ? matrix.end[i] : diagonal;
            while (from < diagonal && re[from] == 0 && im[from] == 0) {
                from++;
            }
            while (to > diagonal + 1 && re[to - 1] == 0 && im[to - 1] == 0) {
                to--;
            }
            start[i] = from;
            end[i] = to;
        }
        LuFactors factors = new LuFactors(matrix.planes, order, start, end, storage);
        for (int i = 0; i < matrix.size; i++) {
            int length = end[i] - start[i];
            for (int q = 0; q < matrix.planes; q++) {
                System.arraycopy(matrix.row(i, q), start[i], factors.values(i), factors.offset[i] + q * length, length);
            }
        }
        return factors;
    }

    /** The order of the factored matrix. */
    public int size() {
        return start.length;
    }

    /** Solves with the factors of a full elimination. */
    public void solve(double[][] sides) {
        forward(sides);
        backward(sides);
    }

    /** Applies the pivoting and the inverse of L. The unknowns not eliminated get their reduced right-hand side. */
    public void forward(double[][] sides) {
        double[] unpermuted = new double[order.length];
        for (double[] side : sides) {
            System.arraycopy(side, 0, unpermuted, 0, order.length);
            for (int i = 0; i < order.length; i++) {
                side[i] = unpermuted[order[i]];
            }
        }
        new DotSweeps(this).forward(sides);
    }

    /** Applies the inverse of U, given the values of the unknowns not eliminated. */
    public void backward(double[][] sides) {
        new DotSweeps(this).backward(sides);
    }

    /** A stored entry's real (plane 0) or imaginary part, and zero elsewhere. */
    double entry(int row, int column, int plane) {
        if (column < start[row] || column >= end[row] || plane >= planes) {
            return 0;
        }
        return values(row)[shift(row, plane) + column];
    }

    /** The length of the stored form, which is also close to the size on the heap. */
    public long bytes() {
        return Integer.BYTES * (3L + order.length + 2L * start.length)
                + Double.BYTES * ((long) given.length() + overflow.length);
    }

    public void write(NumberOutput out) throws IOException {
        out.write(new int[] {planes, order.length, start.length});
        out.write(order);
        out.write(start);
        out.write(end);
        out.write(given);
        out.write(new Slice(overflow, 0, overflow.length));
    }

    /** Reads what {@link #write} wrote, refusing sizes that a matrix of the given order cannot have. */
    public static LuFactors read(NumberInput in, int size) throws IOException {
        int[] head = in.readInts(3);
        if (head[0] < 1 || head[0] > 2 || head[1] < 0 || head[1] > size || head[2] != size) {
            throw new IOException("a matrix has an impossible size");
        }
        int[] order = in.readInts(head[1]);
        if (Arrays.stream(order).anyMatch(row -> row < 0 || row >= order.length)) {
            throw new IOException("a matrix has an impossible order of rows");
        }
        int[] start = in.readInts(size);
        int[] end = in.readInts(size);
        for (int i = 0; i < size; i++) {
            if (start[i] < 0 || start[i] > end[i] || end[i] > size) {
                throw new IOException("a matrix row has an impossible length");
            }
        }
        LuFactors factors = new LuFactors(head[0], order, start, end, Slice.EMPTY);
        in.read(factors.overflow);
        return factors;
    }
}
