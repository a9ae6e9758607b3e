package org.axibie.solver.internal.linalg;

import java.util.Arrays;

/**
 * The two triangular solves for many right-hand sides, as row operations that run across the sides. There is one row for
 * each unknown, in which real and imaginary parts alternate. A complex factor a + ib then takes a times a row and b times
 * its twin, which is i times the row. One instance serves one thread.
 */
public final class BlockSweeps {
    /** With fewer arrays than this, rows are too short for vector loops to beat dot products. */
    public static final int WORTHWHILE_SIDES = 12;

    private final int lanes;
    private final double[][] group = new double[Rows.GROUP][];
    private final double[][] spare;
    private double[][] twins = new double[0][];

    /** Each finished row, followed by its twin if the matrix is complex. */
    private double[][] sources = new double[0][];

    private double[] factors = new double[0];

    public BlockSweeps(int lanes) {
        this.lanes = lanes;
        spare = Rows.of(Rows.GROUP, lanes);
    }

    /** Like {@link LuFactors#forward}. The rows change places. */
    public void forward(LuFactors lu, double[][] rows) {
        reserve(lu);
        int pivots = lu.order.length;
        double[][] unpermuted = rows.clone();
        for (int i = 0; i < pivots; i++) {
            rows[i] = unpermuted[lu.order[i]];
        }
        for (int first = 0; first < lu.size(); first += Rows.GROUP) {
            int last = Math.min(lu.size(), first + Rows.GROUP);
            int to = Math.min(first, pivots);
            int from = to;
            for (int i = first; i < last; i++) {
                from = Math.min(from, lu.start[i]);
            }
            subtractGroup(lu, rows, first, last, from, to);
            for (int i = first; i < last; i++) {
                subtractRows(lu, rows[i], i, to, Math.min(i, pivots));
                if (i < pivots) {
                    finish(lu, rows[i], i);
                }
            }
        }
    }

    /** Like {@link LuFactors#backward}. */
    public void backward(LuFactors lu, double[][] rows) {
        reserve(lu);
        for (int i = lu.order.length; i < lu.size(); i++) {
            finish(lu, rows[i], i);
        }
        for (int last = lu.order.length; last > 0; last -= Rows.GROUP) {
            int first = Math.max(0, last - Rows.GROUP);
            int to = last;
            for (int i = first; i < last; i++) {
                to = Math.max(to, lu.end[i]);
            }
            subtractGroup(lu, rows, first, last, last, to);
            for (int i = last - 1; i >= first; i--) {
                subtractRows(lu, rows[i], i, i + 1, last);
                multiply(rows[i], lu.entry(i, i, 0), lu.entry(i, i, 1), rows[i]);
                finish(lu, rows[i], i);
            }
        }
    }

    private void reserve(LuFactors lu) {
        if (sources.length < lu.planes * lu.size()) {
            sources = new double[lu.planes * lu.size()][];
            factors = new double[Rows.GROUP * sources.length];
        }
        twins = Rows.atLeast(twins, (lu.planes - 1) * lu.size(), lanes);
    }

    private void finish(LuFactors lu, double[] row, int index) {
        sources[lu.planes * index] = row;
        if (lu.planes == 2) {
            sources[2 * index + 1] = twins[index];
            multiply(row, 0, 1, twins[index]);
        }
    }

    private void multiply(double[] row, double re, double im, double[] product) {
        for (int s = 0; s < lanes; s += 2) {
            double x = row[s];
            double y = row[s + 1];
            product[s] = re * x - im * y;
            product[s + 1] = re * y + im * x;
        }
    }

    private void subtractRows(LuFactors lu, double[] row, int index, int from, int to) {
        for (int j = from; j < to; j++) {
            for (int plane = 0; plane < lu.planes; plane++) {
                Rows.addScaled(row, -lu.entry(index, j, plane), sources[lu.planes * j + plane], 0, lanes);
            }
        }
    }

    /** Takes the columns [from, to) out of the rows [first, last). */
    private void subtractGroup(LuFactors lu, double[][] rows, int first, int last, int from, int to) {
        int count = lu.planes * (to - from);
        Arrays.fill(factors, 0, Rows.GROUP * count, 0);
        System.arraycopy(spare, 0, group, 0, Rows.GROUP);
        for (int i = first; i < last; i++) {
            group[i - first] = rows[i];
            int left = Math.max(from, lu.start[i]);
            for (int plane = 0; plane < lu.planes; plane++) {
                int at = Rows.GROUP * (lu.planes * (left - from) + plane) + i - first;
                spread(
                        lu.values(i),
                        lu.shift(i, plane) + left,
                        Math.min(to, lu.end[i]) - left,
                        at,
                        Rows.GROUP * lu.planes);
            }
        }
        Rows.addGroup(group, factors, sources, lu.planes * from, count, 0, lanes);
    }

    private void spread(double[] values, int from, int count, int at, int step) {
        for (int j = 0; j < count; j++) {
            factors[at + step * j] = -values[from + j];
        }
    }
}
