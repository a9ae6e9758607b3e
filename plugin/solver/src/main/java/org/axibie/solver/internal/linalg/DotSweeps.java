package org.axibie.solver.internal.linalg;

/**
 * The two triangular solves for a few right-hand sides, as dot products. The JIT compiler never vectorises a
 * floating-point sum, so four real rows, or two complex ones, go together: eight sums hide the latency and share loads.
 */
final class DotSweeps {
    /** The forward sweep fetches so many rows at a time, which the second-level cache holds. */
    private static final int FETCHED_ROWS = 32;

    /** The numbers in a cache line. */
    private static final int LINE = 8;

    /** Keeps the compiler from dropping the reads that fetch. */
    long fetched;

    private final LuFactors lu;
    private final int planes;
    private final int step;

    DotSweeps(LuFactors lu) {
        this.lu = lu;
        planes = lu.planes;
        step = Rows.GROUP / planes;
    }

    void forward(double[][] sides) {
        int pivots = lu.order.length;
        for (int first = 0; first < lu.size(); first += step) {
            int last = Math.min(lu.size(), first + step);
            if (first % FETCHED_ROWS == 0) {
                fetch(first, Math.min(lu.size(), first + FETCHED_ROWS) - 1);
            }
            int to = Math.min(first, pivots);
            int from = isGroup(first, last) ? 0 : to;
            for (int i = first; i < last; i++) {
                from = Math.max(from, lu.start[i]);
            }
            for (int s = 0; s < sides.length; s += 2) {
                subtractGroup(first, from, to, sides[s], sides[s + 1]);
                for (int i = first; i < last; i++) {
                    subtractRow(i, lu.start[i], Math.min(from, to), sides[s], sides[s + 1]);
                    subtractRow(i, Math.max(to, lu.start[i]), Math.min(i, pivots), sides[s], sides[s + 1]);
                }
            }
        }
    }

    void backward(double[][] sides) {
        for (int last = lu.order.length; last > 0; last -= step) {
            int first = Math.max(0, last - step);
            int to = isGroup(first, last) ? lu.size() : last;
            for (int i = first; i < last; i++) {
                to = Math.min(to, lu.end[i]);
            }
            for (int s = 0; s < sides.length; s += 2) {
                double[] re = sides[s];
                double[] im = sides[s + 1];
                subtractGroup(first, last, to, re, im);
                for (int i = last - 1; i >= first; i--) {
                    subtractRow(i, Math.max(to, last), lu.end[i], re, im);
                    subtractRow(i, i + 1, Math.min(last, lu.end[i]), re, im);
                    double inverseRe = lu.entry(i, i, 0);
                    double inverseIm = lu.entry(i, i, 1);
                    double real = re[i];
                    re[i] = inverseRe * real - inverseIm * im[i];
                    im[i] = inverseRe * im[i] + inverseIm * real;
                }
            }
        }
    }

    /** Reads rows in order, which memory serves twice as fast as the sweeps' short stretches of several rows. */
    private void fetch(int first, int last) {
        double[] values = lu.values(first);
        int end = values == lu.values(last) ? lu.offset[last] : 0;
        long bits = 0;
        for (int at = lu.offset[first]; at < end; at += LINE) {
            bits ^= Double.doubleToRawLongBits(values[at]);
        }
        fetched ^= bits;
    }

    private boolean isGroup(int first, int last) {
        return last - first == step && lu.values(first) == lu.values(last - 1);
    }

    private void subtractRow(int row, int from, int to, double[] re, double[] im) {
        for (int plane = 0; plane < planes && from < to; plane++) {
            double[] a = lu.values(row);
            int shift = lu.shift(row, plane);
            double x = 0;
            double y = 0;
            for (int j = from; j < to; j++) {
                x += a[shift + j] * re[j];
                y += a[shift + j] * im[j];
            }
            subtract(row, plane, x, y, re, im);
        }
    }

    private static void subtract(int row, int plane, double x, double y, double[] re, double[] im) {
        re[row] -= plane == 0 ? x : -y;
        im[row] -= plane == 0 ? y : x;
    }

    private void subtractGroup(int first, int from, int to, double[] re, double[] im) {
        if (from >= to) {
            return;
        }
        double[] a = lu.values(first);
        int odd = planes - 1;
        int shift0 = lu.shift(first, 0);
        int shift1 = lu.shift(first + 1 - odd, odd);
        int shift2 = lu.shift(first + 2 - odd, 0);
        int shift3 = lu.shift(first + step - 1, odd);
        double x0 = 0;
        double x1 = 0;
        double x2 = 0;
        double x3 = 0;
        double y0 = 0;
        double y1 = 0;
        double y2 = 0;
        double y3 = 0;
        for (int j = from; j < to; j++) {
            x0 += a[shift0 + j] * re[j];
            y0 += a[shift0 + j] * im[j];
            x1 += a[shift1 + j] * re[j];
            y1 += a[shift1 + j] * im[j];
            x2 += a[shift2 + j] * re[j];
            y2 += a[shift2 + j] * im[j];
            x3 += a[shift3 + j] * re[j];
            y3 += a[shift3 + j] * im[j];
        }
        subtract(first, 0, x0, y0, re, im);
        subtract(first + 1 - odd, odd, x1, y1, re, im);
        subtract(first + 2 - odd, 0, x2, y2, re, im);
        subtract(first + step - 1, odd, x3, y3, re, im);
    }
}
