package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * Data on one ring as a Legendre series on each of some arcs. Its Fourier coefficients are then exact for any mode,
 * whatever edges and peaks it has, since the integral of P_j(t) exp(-i x t) from -1 to 1 is 2 (-i)^j j_j(x).
 */
final class ArcSeries {
    private static final GaussRule RULE = GaussRule.SIXTEEN;
    private static final int ORDER = RULE.order;
    private static final double[][] PROJECTION = new double[ORDER][];

    /** Halvings on one ring: enough to corner a few dozen jumps that nobody named. */
    private static final int MOST_HALVINGS = 2000;

    /** Coefficients below this share of an arc's values are rounding. */
    private static final double ROUNDING = 2e-15;

    /** A tail below this share that does not fall when its arc is halved is the data's own noise. */
    private static final double NOISE = 1e-7;

    /** Just inside an arc's end, since the data may jump at the end itself. */
    private static final double NEAR_END = 1 - 1e-9;

    static {
        Arrays.setAll(PROJECTION, RULE::coefficientWeights);
    }

    /** An arc by its middle and half its width, with the terms that matter, and the integrals of size and error. */
    private record Arc(double middle, double half, double[] re, double[] im, int terms, double mass, double error)
            implements Comparable<Arc> {
        @Override
        public int compareTo(Arc other) {
            return Double.compare(other.error, error);
        }

        Complex at(double t) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < terms; j++) {
                sum = sum.plus(new Complex(re[j], im[j]).times(GaussRule.legendre(j, t)));
            }
            return sum;
        }
    }

    private final DoubleFunction<Complex> data;
    private final boolean proved;
    private final List<Arc> arcs = new ArrayList<>();
    private boolean real = true;
    private double mass;
    private double error;

    /** Halves arcs until the integral of the error is the given share of that of the data's size. */
    ArcSeries(DoubleFunction<Complex> data, Arcs start, double tolerance) {
        this.data = data;
        proved = start.proved();
        PriorityQueue<Arc> queue = new PriorityQueue<>();
        double[] ends = start.ends();
        for (int i = 1; i < ends.length; i++) {
            // Code is sampled at least as closely as by 256 equally spaced angles.
            int parts = proved ? 1 : (int) Math.ceil((ends[i] - ends[i - 1]) * 16 / (2 * Math.PI));
            double half = (ends[i] - ends[i - 1]) / (2 * parts);
            for (int part = 0; part < parts; part++) {
                queue.add(fit(ends[i - 1] + (2 * part + 1) * half, half));
            }
        }
        for (int halvings = 0; !queue.isEmpty(); ) {
            Arc arc = queue.remove();
            if (arc.error() <= tolerance * mass || arc.half() < 4 * RingScan.NARROWEST || halvings++ > MOST_HALVINGS) {
                arcs.add(arc);
                error += halvings > MOST_HALVINGS ? arc.error() : 0;
                continue;
            }
            mass -= arc.mass();
            Arc first = fit(arc.middle() - arc.half() / 2, arc.half() / 2);
            Arc second = fit(arc.middle() + arc.half() / 2, arc.half() / 2);
            boolean noise =
                    arc.error() < NOISE * arc.mass() && Math.min(first.error(), second.error()) > arc.error() / 8;
            (noise ? arcs : queue).addAll(List.of(first, second));
        }
    }

    private Arc fit(double middle, double half) {
        double[] re = new double[ORDER];
        double[] im = new double[ORDER];
        double size = 0;
        double largest = 0;
        for (int i = 0; i < ORDER; i++) {
            Complex value = data.apply(middle + half * RULE.nodes[i]);
            real &= value.im() == 0;
            double magnitude = Math.abs(value.re()) + Math.abs(value.im());
            size += RULE.weights[i] * half * magnitude;
            largest = Math.max(largest, magnitude);
            for (int j = 0; j < ORDER; j++) {
                re[j] += PROJECTION[j][i] * value.re();
                im[j] += PROJECTION[j][i] * value.im();
            }
        }
        int terms = ORDER;
        while (terms > 0 && Math.abs(re[terms - 1]) + Math.abs(im[terms - 1]) <= ROUNDING * largest) {
            terms--;
        }
        double tail = 0;
        for (int j = ORDER - 3; j < terms; j++) {
            tail += Math.abs(re[j]) + Math.abs(im[j]);
        }
        Arc arc = new Arc(middle, half, re, im, terms, size, 2 * half * tail);
        for (double end = -NEAR_END; !proved && end < 1; end += 2 * NEAR_END) {
            double miss = data.apply(middle + half * end).minus(arc.at(end)).abs();
            tail = miss > 30 * ROUNDING * largest ? Math.max(tail, miss / 3) : tail;
        }
        mass += size;
        return new Arc(middle, half, re, im, terms, size, 2 * half * tail);
    }

    boolean real() {
        return real;
    }

    /** The mean of the data's size, which bounds every coefficient. */
    double mean() {
        return Math.max(0, mass) / (2 * Math.PI);
    }

    /** A bound on the error of each coefficient, if the arcs ran out before they resolved the data. */
    double error() {
        return error / (2 * Math.PI);
    }

    /** The plain Fourier coefficients up to a mode, in the order of an FFT. */
    double[] coefficients(int highest) {
        double[] c = new double[4 * highest + 4];
        double[] bessel = new double[ORDER];
        for (Arc arc : fused()) {
            if (arc.mass() > 1e-18 * mass) {
                add(arc, highest, bessel, c);
            }
        }
        return c;
    }

    /** The arcs in order, with neighbours of one constant value joined. */
    private List<Arc> fused() {
        arcs.sort(Comparator.comparingDouble(Arc::middle));
        List<Arc> fused = new ArrayList<>();
        for (Arc arc : arcs) {
            Arc last = fused.isEmpty() ? null : fused.get(fused.size() - 1);
            if (last != null
                    && last.terms() == 1
                    && arc.terms() == 1
                    && last.re()[0] == arc.re()[0]
                    && last.im()[0] == arc.im()[0]) {
                fused.set(
                        fused.size() - 1,
                        new Arc(
                                last.middle() + arc.half(),
                                last.half() + arc.half(),
                                arc.re(),
                                arc.im(),
                                1,
                                last.mass() + arc.mass(),
                                0));
            } else {
                fused.add(arc);
            }
        }
        return fused;
    }

    private static void add(Arc arc, int highest, double[] bessel, double[] c) {
        for (int n = 0; n <= highest; n++) {
            sphericalBessel(n * arc.half(), arc.terms(), bessel);
            double evenRe = 0;
            double evenIm = 0;
            double oddRe = 0;
            double oddIm = 0;
            for (int j = 0; j < arc.terms(); j++) {
                double weight = ((j & 2) == 0 ? 1 : -1) * bessel[j] * arc.half() / Math.PI;
                if (j % 2 == 0) {
                    evenRe += weight * arc.re()[j];
                    evenIm += weight * arc.im()[j];
                } else {
                    oddRe += weight * arc.re()[j];
                    oddIm += weight * arc.im()[j];
                }
            }
            double cos = Math.cos(n * arc.middle());
            double sin = Math.sin(n * arc.middle());
            // Mode n takes (even - i odd) exp(-i n middle), and mode -n the same with i turned into -i.
            for (int sign = 1; sign >= (n == 0 ? 1 : -1); sign -= 2) {
                int at = sign > 0 ? 2 * n : c.length - 2 * n;
                double re = evenRe + sign * oddIm;
                double im = evenIm - sign * oddRe;
                c[at] += re * cos + sign * im * sin;
                c[at + 1] += im * cos - sign * re * sin;
            }
        }
    }

    /** The recurrence is stable upward while the order is below x, and as a continued fraction from above. */
    private static void sphericalBessel(double x, int count, double[] values) {
        values[0] = x == 0 ? 1 : Math.sin(x) / x;
        int upward = (int) Math.min(count - 1, x);
        for (int j = 1; j <= upward; j++) {
            values[j] = (2 * j - 1) / x * values[j - 1] - (j == 1 ? Math.cos(x) / x : values[j - 2]);
        }
        double ratio = 0;
        // Beyond both the order and x, each step down gains at least a digit.
        for (int j = upward + 1 < count ? count + 4 + (int) (4 * Math.sqrt(x)) : 0; j > upward && j > 0; j--) {
            ratio = x / (2 * j + 1 - x * ratio);
            if (j < count) {
                values[j] = ratio;
            }
        }
        for (int j = Math.max(0, upward) + 1; j < count; j++) {
            values[j] *= values[j - 1];
        }
    }

    /** The most by which the series up to a mode misses the data on arcs too narrow to show in its highest modes. */
    double largestMiss(int highest, DoubleFunction<Complex> series) {
        double miss = 0;
        for (Arc arc : arcs) {
            if (arc.half() * highest < Math.PI && arc.half() > Arcs.SLIVER) {
                miss = Math.max(
                        miss, series.apply(arc.middle()).minus(arc.at(0)).abs());
            }
        }
        return miss;
    }
}
