package org.axibie.solver.internal.linalg;

import java.util.Arrays;

/**
 * Loops over whole rows, in the shapes that the JIT compiler vectorises: every array takes the same index, and a loop
 * body stays small.
 */
public final class Rows {
    /** Rows updated at once. Four rows from two is the fastest shape that JDK 17 vectorises wherever it is inlined. */
    public static final int GROUP = 4;

    /** Four rows of this many columns, and two source rows, stay in a 32 kB first-level cache. */
    private static final int CHUNK = 640;

    private Rows() {}

    /** y += a x. */
    public static void addScaled(double[] y, double a, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] += a * x[j];
        }
    }

    /** y = a x. */
    public static void setScaled(double[] y, double a, double[] x, int from, int to) {
        for (int j = from; j < to; j++) {
            y[j] = a * x[j];
        }
    }

    /** y = a x, entry by entry. */
    public static void setProduct(double[] y, double[] a, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            y[j] = a[j] * x[j];
        }
    }

    /** y += (ar + i ai) x for rows of one plane (real) or two (complex); the planes of a row are adjacent. */
    static void addScaled(double[][] rows, int planes, int y, double ar, double ai, int x, int from, int to) {
        if (planes == 1) {
            addScaled(rows[y], ar, rows[x], from, to);
            return;
        }
        double[] yr = rows[2 * y];
        double[] yi = rows[2 * y + 1];
        double[] xr = rows[2 * x];
        double[] xi = rows[2 * x + 1];
        for (int j = from; j < to; j++) {
            double re = xr[j];
            double im = xi[j];
            yr[j] += ar * re - ai * im;
            yi[j] += ai * re + ar * im;
        }
    }

    /** Multiplies a real or complex row by ar + i ai. */
    static void scale(double[][] rows, int planes, int y, double ar, double ai, int from, int to) {
        if (planes == 1) {
            setScaled(rows[y], ar, rows[y], from, to);
            return;
        }
        double[] yr = rows[2 * y];
        double[] yi = rows[2 * y + 1];
        for (int j = from; j < to; j++) {
            double re = yr[j];
            double im = yi[j];
            yr[j] = ar * re - ai * im;
            yi[j] = ar * im + ai * re;
        }
    }

    /**
     * group[i] += sum over k of factors[4 k + i] sources[first + k], for four distinct rows. It is one method, too long to
     * be inlined, so that it is compiled once and not again within each caller.
     */
    @SuppressWarnings("checkstyle:fusedMultiplyAdd")
    public static void addGroup(
            double[][] group, double[] factors, double[][] sources, int first, int count, int from, int to) {
        double[] c0 = group[0];
        double[] c1 = group[1];
        double[] c2 = group[2];
        double[] c3 = group[3];
        // JDK 17 vectorises the large loop only with fused operations.
        int paired = MultiplyAdd.FUSED ? count - count % 2 : 0;
        int width = to - from;
        int step = width <= CHUNK ? width : width / (width / CHUNK + 1) + 1;
        for (int left = from; left < to; left += step) {
            int right = Math.min(to, left + step);
            for (int k = 0; k < paired; k += 2) {
                double[] x = sources[first + k];
                double[] y = sources[first + k + 1];
                int at = GROUP * k;
                double x0 = factors[at];
                double x1 = factors[at + 1];
                double x2 = factors[at + 2];
                double x3 = factors[at + 3];
                double y0 = factors[at + 4];
                double y1 = factors[at + 5];
                double y2 = factors[at + 6];
                double y3 = factors[at + 7];
                for (int j = left; j < right; j++) {
                    double u = x[j];
                    double v = y[j];
                    c0[j] = Math.fma(y0, v, Math.fma(x0, u, c0[j]));
                    c1[j] = Math.fma(y1, v, Math.fma(x1, u, c1[j]));
                    c2[j] = Math.fma(y2, v, Math.fma(x2, u, c2[j]));
                    c3[j] = Math.fma(y3, v, Math.fma(x3, u, c3[j]));
                }
            }
        }
        for (int k = GROUP * paired; k < GROUP * count; k++) {
            addScaled(group[k % GROUP], factors[k], sources[first + k / GROUP], from, to);
        }
    }

    /** The matrix product c[i] += sum over k of a[i][k] b[k], for i in [first, last) and columns below width. */
    public static void addProduct(double[][] c, int first, int last, double[][] a, double[][] b, int inner, int width) {
        double[][] group = new double[GROUP][];
        double[] factors = new double[GROUP * inner];
        int i = first;
        for (; i + GROUP <= last; i += GROUP) {
            for (int g = 0; g < GROUP; g++) {
                group[g] = c[i + g];
                double[] row = a[i + g];
                for (int k = 0; k < inner; k++) {
                    factors[GROUP * k + g] = row[k];
                }
            }
            addGroup(group, factors, b, 0, inner, 0, width);
        }
        for (; i < last; i++) {
            for (int k = 0; k < inner; k++) {
                addScaled(c[i], a[i][k], b[k], 0, width);
            }
        }
    }

    /** Zeroes the first columns of the rows [first, last). */
    public static void clear(double[][] rows, int first, int last, int width) {
        for (int i = first; i < last; i++) {
            Arrays.fill(rows[i], 0, width, 0);
        }
    }

    /** The same rows with more appended if there are fewer than count; all rows have at least the given length. */
    public static double[][] atLeast(double[][] rows, int count, int length) {
        if (rows.length >= count) {
            return rows;
        }
        double[][] grown = Arrays.copyOf(rows, count);
        for (int i = rows.length; i < count; i++) {
            grown[i] = new double[padded(length)];
        }
        return grown;
    }

    /** Zero rows of at least the given length. */
    public static double[][] of(int count, int length) {
        return new double[count][padded(length)];
    }

    /**
     * With its header of two numbers, a row of this length fills whole cache lines. Rows that are allocated in turn then
     * begin at the same place in a line, so that aligning one of them for a vector loop aligns all: a quarter faster.
     */
    private static int padded(int length) {
        return (length + 1 | 7) - 1;
    }
}
