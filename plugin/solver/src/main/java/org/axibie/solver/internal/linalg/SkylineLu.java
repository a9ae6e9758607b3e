package org.axibie.solver.internal.linalg;

import java.util.Arrays;
import org.axibie.solver.SolverException;

/**
 * Blocked, right-looking LU factorization with row pivoting that works only inside a matrix's skyline. It is written
 * by hand because EJML's dense LU is several times slower and cannot use the skyline. One instance serves one thread.
 */
public final class SkylineLu {
    /** The diagonal stays the pivot unless an entry below is four times larger: swaps widen the skyline. */
    private static final double PIVOT_THRESHOLD = 0.25;

    private final SkylineMatrix matrix;
    private final int planes;
    private final int block;
    private final Runnable checkpoint;

    /** The block's columns on the active rows, transposed so that column operations vectorise. */
    private final double[][] columns;

    private final int[] active;
    private final double[][] group = new double[Rows.GROUP][];
    private final double[][] spare;
    private final double[] factors;

    /**
     * Prepares to factor whatever the matrix holds.
     *
     * @param block the number of columns eliminated together
     * @param checkpoint runs between blocks, and may throw to cancel
     */
    public SkylineLu(SkylineMatrix matrix, int block, Runnable checkpoint) {
        this.matrix = matrix;
        this.block = block;
        this.checkpoint = checkpoint;
        planes = matrix.planes;
        int capacity = matrix.start.length;
        // The last group of rows reads past the active ones.
        columns = Rows.of(block * planes, capacity + Rows.GROUP);
        active = new int[capacity];
        spare = Rows.of(Rows.GROUP, capacity);
        factors = new double[Rows.GROUP * block * planes];
    }

    /**
     * Eliminates the first unknowns, pivoting among their own rows, and leaves the Schur complement of the others in
     * the matrix.
     */
    public LuFactors factor(int pivots) {
        return factor(pivots, Slice.EMPTY);
    }

    /** The same, but the factors go into the given memory as far as it lasts: fresh memory is slow to touch. */
    public LuFactors factor(int pivots, Slice storage) {
        int[] order = new int[pivots];
        Arrays.setAll(order, i -> i);
        for (int first = 0; first < pivots; first += block) {
            int width = Math.min(block, pivots - first);
            int height = gather(first, width);
            // Blocks of fewer rows take microseconds, less than some listeners take to answer.
            if (height > 256) {
                checkpoint.run();
            }
            for (int j = 0; j < width; j++) {
                pivot(j, width, height, order);
                eliminate(j, width, height);
            }
            update(first, width, height);
        }
        return LuFactors.pack(matrix, order, storage);
    }

    private int gather(int first, int width) {
        int height = 0;
        for (int i = first; i < matrix.size; i++) {
            if (matrix.start[i] < first + width) {
                for (int q = 0; q < planes; q++) {
                    double[] row = matrix.rows[planes * i + q];
                    for (int j = 0; j < width; j++) {
                        columns[planes * j + q][height] = row[first + j];
                    }
                }
                active[height++] = i;
            }
        }
        return height;
    }

    /** Writes the block's columns back, just before the rest of those rows is needed in cache anyway. */
    private void scatter(int firstActive, int lastActive, int first, int width) {
        for (int a = firstActive; a < lastActive; a++) {
            int i = active[a];
            matrix.start[i] = Math.min(matrix.start[i], first);

            for (int q = 0; q < planes; q++) {
                double[] row = matrix.rows[planes * i + q];
                for (int j = 0; j < width; j++) {
                    row[first + j] = columns[planes * j + q][a];
                }
            }
        }
    }

    private void pivot(int j, int width, int height, int[] order) {
        double[] re = columns[planes * j];
        double[] im = columns[planes * j + planes - 1];
        double largest = (Math.abs(re[j]) + Math.abs(im[j])) / PIVOT_THRESHOLD;
        int best = j;
        for (int a = j + 1; a < height; a++) {
            double magnitude = Math.abs(re[a]) + Math.abs(im[a]);
            if (magnitude > largest && active[a] < order.length) {
                largest = magnitude;
                best = a;
            }
        }
        if (!(largest > 0 && largest < Double.POSITIVE_INFINITY)) {
            throw new SolverException("A mode's matrix is singular, so the problem has no unique solution. "
                    + "For an interior problem, move the wavenumber off the eigenvalue.");
        }
        if (best != j) {
            for (int c = 0; c < width * planes; c++) {
                double value = columns[c][j];
                columns[c][j] = columns[c][best];
                columns[c][best] = value;
            }
            matrix.swapRows(active[j], active[best]);
            SkylineMatrix.swap(order, active[j], active[best]);
        }
    }

    /** Eliminates column j within the block, and leaves the pivot's reciprocal on the diagonal. */
    private void eliminate(int j, int width, int height) {
        double re = columns[planes * j][j];
        double im = imaginary(j, j);
        double inverseRe = planes == 1 ? 1 / re : re / (re * re + im * im);
        double inverseIm = planes == 1 ? 0 : -im / (re * re + im * im);
        columns[planes * j + planes - 1][j] = inverseIm;
        columns[planes * j][j] = inverseRe;
        Rows.scale(columns, planes, j, inverseRe, inverseIm, j + 1, height);
        for (int c = j + 1; c < width; c++) {
            Rows.addScaled(columns, planes, c, -columns[planes * c][j], -imaginary(c, j), j, j + 1, height);
        }
    }

    private double imaginary(int column, int row) {
        return planes == 1 ? 0 : columns[2 * column + 1][row];
    }

    /** Applies the block's elimination to the columns right of it: first the pivot rows, then those below. */
    private void update(int first, int width, int height) {
        int from = first + width;
        int to = from;
        for (int j = 0; j < width; j++) {
            to = Math.max(to, matrix.end[first + j]);
        }
        for (int a = 0; a < height; a++) {
            matrix.end[active[a]] = Math.max(matrix.end[active[a]], to);
        }
        int step = Rows.GROUP / planes;
        for (int a = 0; a < width; a += step) {
            int last = Math.min(width, a + step);
            scatter(a, last, first, width);
            subtractPivotRows(a, last, first, a, from, to);
            for (int i = a + 1; i < last; i++) {
                for (int j = a; j < i; j++) {
                    double re = -columns[planes * j][i];
                    Rows.addScaled(matrix.rows, planes, first + i, re, -imaginary(j, i), first + j, from, to);
                }
            }
        }
        for (int a = width; a < height; a += step) {
            scatter(a, Math.min(height, a + step), first, width);
            subtractPivotRows(a, Math.min(height, a + step), first, width, from, to);
        }
    }

    private void subtractPivotRows(int firstActive, int lastActive, int firstPivot, int count, int from, int to) {
        for (int g = 0; g < Rows.GROUP; g++) {
            int a = firstActive + g / planes;
            group[g] = a < lastActive ? matrix.rows[planes * active[a] + g % planes] : spare[g];
        }
        if (planes == 1) {
            putRealFactors(firstActive, count);
        } else {
            putComplexFactors(firstActive, count);
        }
        Rows.addGroup(group, factors, matrix.rows, planes * firstPivot, planes * count, from, to);
    }

    private void putRealFactors(int a, int count) {
        for (int j = 0; j < count; j++) {
            double[] column = columns[j];
            factors[4 * j] = -column[a];
            factors[4 * j + 1] = -column[a + 1];
            factors[4 * j + 2] = -column[a + 2];
            factors[4 * j + 3] = -column[a + 3];
        }
    }

    /** A factor x + iy is the real block [[x, -y], [y, x]] between the planes. */
    private void putComplexFactors(int a, int count) {
        for (int j = 0; j < count; j++) {
            double[] re = columns[2 * j];
            double[] im = columns[2 * j + 1];
            for (int g = 0; g < 2; g++) {
                int at = 8 * j + 2 * g;
                factors[at] = -re[a + g];
                factors[at + 1] = -im[a + g];
                factors[at + 4] = im[a + g];
                factors[at + 5] = -re[a + g];
            }
        }
    }
}
