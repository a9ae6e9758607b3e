package org.axibie.solver.internal.linalg;

/**
 * The transposes of the two triangular solves, without conjugation. Each row is copied to its own columns first, where
 * the loops over it vectorise. Sides are pairs of arrays, real part then imaginary part.
 */
public final class TransposedSweeps {
    private final LuFactors lu;
    private final double[][] sides;

    /** A row's two planes, then a side's. */
    private final double[][] rows;

    public TransposedSweeps(LuFactors lu, double[][] sides) {
        this.lu = lu;
        this.sides = sides;
        rows = new double[][] {new double[lu.size()], new double[lu.size()], sides[0], sides[1]};
    }

    /** The transpose of {@link LuFactors#backward}. */
    public void upper() {
        for (int i = 0; i < lu.order.length; i++) {
            double inverseRe = lu.entry(i, i, 0);
            double inverseIm = lu.entry(i, i, 1);
            for (int s = 0; s < sides.length; s += 2) {
                double re = sides[s][i];
                sides[s][i] = inverseRe * re - inverseIm * sides[s + 1][i];
                sides[s + 1][i] = inverseRe * sides[s + 1][i] + inverseIm * re;
            }
            subtractRow(i, i + 1, lu.end[i]);
        }
    }

    /** The transpose of {@link LuFactors#forward}. */
    public void lower() {
        int pivots = lu.order.length;
        for (int i = lu.size() - 1; i > 0; i--) {
            subtractRow(i, lu.start[i], Math.min(lu.end[i], Math.min(i, pivots)));
        }
        for (double[] side : sides) {
            System.arraycopy(side, 0, rows[0], 0, pivots);
            for (int i = 0; i < pivots; i++) {
                side[lu.order[i]] = rows[0][i];
            }
        }
    }

    private void subtractRow(int row, int from, int to) {
        for (int plane = 0; plane < lu.planes && from < to; plane++) {
            int at = lu.offset[row] + plane * (lu.end[row] - lu.start[row]) + from - lu.start[row];
            System.arraycopy(lu.values(row), at, rows[plane], from, to - from);
        }
        for (int s = 0; s < sides.length; s += 2) {
            rows[2] = sides[s];
            rows[3] = sides[s + 1];
            Rows.addScaled(rows, 2, 1, -sides[s][row], -sides[s + 1][row], 0, from, to);
        }
    }
}
