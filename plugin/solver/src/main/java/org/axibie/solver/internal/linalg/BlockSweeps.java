package org.axibie.solver.internal.linalg;

import java.util.Arrays;

/** The two triangular solves for many right-hand sides, as row operations that run across the sides. */
final class BlockSweeps {
    /** With fewer arrays than this, rows are too short for vector loops to beat dot products. */
    static final int WORTHWHILE_SIDES = 24;

    private final LuFactors lu;
    private final double[][] sides;
    private final int planes;
    private final int lanes;
    private final int size;
    private final double[][] rows;
    private final double[][] group = new double[Rows.GROUP][];
    private final double[] factors;

    BlockSweeps(LuFactors lu, double[][] sides) {
        this.lu = lu;
        this.sides = sides;
        planes = lu.planes;
        size = lu.size();
        // A real matrix treats real and imaginary parts as separate sides.
        lanes = sides.length / planes;
        rows = new double[planes * size + Rows.GROUP][lanes];
        factors = new double[Rows.GROUP * planes * size];
    }

    void solve() {
        for (int s = 0; s < sides.length; s++) {
            double[] side = sides[s];
            int plane = s % planes;
            int lane = s / planes;
            for (int i = 0; i < size; i++) {
                rows[planes * i + plane][lane] = side[lu.order[i]];
            }
        }
        forward();
        backward();
        for (int s = 0; s < sides.length; s++) {
            double[] side = sides[s];
            int plane = s % planes;
            int lane = s / planes;
            for (int i = 0; i < size; i++) {
                side[i] = rows[planes * i + plane][lane];
            }
        }
    }

    private void forward() {
        int step = Rows.GROUP / planes;
        for (int first = 0; first < size; first += step) {
            int last = Math.min(size, first + step);
            int from = first;
            for (int i = first; i < last; i++) {
                from = Math.min(from, lu.start[i]);
            }
            subtractGroup(first, from, first);
            for (int i = first + 1; i < last; i++) {
                subtractRows(i, first, i);
            }
        }
    }

    private void backward() {
        int step = Rows.GROUP / planes;
        for (int first = (size - 1) / step * step; first >= 0; first -= step) {
            int last = Math.min(size, first + step);
            int to = last;
            for (int i = first; i < last; i++) {
                to = Math.max(to, lu.end[i]);
            }
            subtractGroup(first, last, to);
            for (int i = last - 1; i >= first; i--) {
                subtractRows(i, i + 1, last);
                Rows.scale(rows, planes, i, lu.entry(i, i, 0), lu.entry(i, i, 1), 0, lanes);
            }
        }
    }

    private void subtractRows(int row, int from, int to) {
        for (int j = from; j < to; j++) {
            Rows.addScaled(rows, planes, row, -lu.entry(row, j, 0), -lu.entry(row, j, 1), j, 0, lanes);
        }
    }

    private void subtractGroup(int first, int from, int to) {
        Arrays.fill(factors, 0, Rows.GROUP * planes * (to - from), 0);
        for (int i = first; i < Math.min(size, first + Rows.GROUP / planes); i++) {
            int re = lu.offset[i] - lu.start[i];
            int im = re + (planes - 1) * (lu.end[i] - lu.start[i]);
            double[] values = lu.values(i);
            int stop = Math.min(to, lu.end[i]);
            for (int j = Math.max(from, lu.start[i]); j < stop; j++) {
                Rows.putFactor(factors, planes, i - first, j - from, -values[re + j], -values[im + j]);
            }
        }
        System.arraycopy(rows, planes * first, group, 0, Rows.GROUP);
        Rows.addGroup(group, factors, rows, planes * from, planes * (to - from), 0, lanes);
    }
}
