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

    /** The matrix rows in a group. */
    private final int step;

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
        step = Rows.GROUP / planes;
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

    /** Lists the rows that reach into the block, copies their part of it into the columns, and returns their number. */
    private int gather(int first, int width) {
        int height = 0;
        for (int i = first; i < matrix.size; i++) {
            if (matrix.start[i] < first + width) {
                active[height++] = i;
            }
        }
        for (int a = 0; a < height; a += step) {
            select(a, height);
            gatherGroup(a, first, width);
        }
        return height;
    }

    /** Makes a group of the active rows from the given one on, filled up with spare ones. */
    private void select(int firstActive, int lastActive) {
        for (int g = 0; g < Rows.GROUP; g++) {
            int a = firstActive + (g >> planes - 1);
            group[g] = a < lastActive ? matrix.rows[planes * active[a] + (g & planes - 1)] : spare[g];
        }
    }

    /** The group is four real rows, or the planes of two complex ones in turn. */
    private void gatherGroup(int a, int first, int width) {
        int real = 2 - planes;
        for (int j = 0; j < width; j++) {
            double[] even = columns[planes * j];
            double[] odd = columns[planes * j + planes - 1];
            even[a] = group[0][first + j];
            odd[a + real] = group[1][first + j];
            even[a + 1 + real] = group[2][first + j];
            odd[a + step - 1] = group[3][first + j];
        }
    }

    /** Writes the group's columns back, just before the rest of its rows is needed in cache, and notes their factors. */
    private void scatterGroup(int a, int first, int width) {
        int real = 2 - planes;
        for (int j = 0; j < width; j++) {
            double[] even = columns[planes * j];
            double[] odd = columns[planes * j + planes - 1];
            double v0 = even[a];
            double v1 = odd[a + real];
            double v2 = even[a + 1 + real];
            double v3 = odd[a + step - 1];
            group[0][first + j] = v0;
            group[1][first + j] = v1;
            group[2][first + j] = v2;
            group[3][first + j] = v3;
            putFactors(j, v0, v1, v2, v3);
        }
    }

    /** Notes that the group is to lose these multiples of a source. A factor x + iy is [[x, -y], [y, x]] between planes. */
    private void putFactors(int source, double v0, double v1, double v2, double v3) {
        int at = Rows.GROUP * planes * source;
        factors[at] = -v0;
        factors[at + 1] = -v1;
        factors[at + 2] = -v2;
        factors[at + 3] = -v3;
        if (planes == 2) {
            factors[at + 4] = v1;
            factors[at + 5] = -v0;
            factors[at + 6] = v3;
            factors[at + 7] = -v2;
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
        double im = planes == 1 ? 0 : columns[2 * j + 1][j];
        double inverseRe = planes == 1 ? 1 / re : re / (re * re + im * im);
        double inverseIm = planes == 1 ? 0 : -im / (re * re + im * im);
        columns[planes * j + planes - 1][j] = inverseIm;
        columns[planes * j][j] = inverseRe;
        Rows.scale(columns, planes, j, inverseRe, inverseIm, j + 1, height);
        for (int c = j + 1; c < width; c += planes) {
            if (planes == 1) {
                Rows.addScaled(columns[c], -columns[c][j], columns[j], j + 1, height);
            } else {
                for (int g = 0; g < Rows.GROUP; g++) {
                    group[g] = 2 * c + g < 2 * width ? columns[2 * c + g] : spare[g];
                }
                putFactors(0, group[0][j], group[1][j], group[2][j], group[3][j]);
                Rows.addGroup(group, factors, columns, 2 * j, 2, j + 1, height);
            }
        }
    }

    /** Applies the block's elimination to the columns right of it: first the pivot rows, then those below. */
    private void update(int first, int width, int height) {
        int from = first + width;
        int to = from;
        for (int j = 0; j < width; j++) {
            to = Math.max(to, matrix.end[first + j]);
        }
        for (int a = 0; a < height; a++) {
            matrix.start[active[a]] = Math.min(matrix.start[active[a]], first);
            matrix.end[active[a]] = Math.max(matrix.end[active[a]], to);
        }
        for (int a = 0; a < height; ) {
            int last = Math.min(a < width ? width : height, a + step);
            select(a, last);
            scatterGroup(a, first, width);
            Rows.addGroup(group, factors, matrix.rows, planes * first, planes * Math.min(a, width), from, to);
            if (a < width) {
                subtractWithinGroup(a, last - a, from, to);
            }
            a = last;
        }
    }

    /** Each pivot row of the group also loses multiples of those before it. */
    private void subtractWithinGroup(int a, int count, int from, int to) {
        for (int g = planes; g < planes * count; g++) {
            for (int source = 0; source < (g & -planes); source++) {
                Rows.addScaled(group[g], factors[Rows.GROUP * (planes * a + source) + g], group[source], from, to);
            }
        }
    }
}
