package org.axibie.solver.internal.parametric;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.axibie.solver.internal.curve.Point;

/**
 * A curve that can be sampled for t from one value to a larger one.
 *
 * @param size the scale of the body
 * @param noise the rounding error of a position
 * @param looks ascending parameters at narrow features, where a fit is checked besides the even probes
 */
record Path(
        DoubleFunction<Point> position,
        DoubleFunction<Point> velocity,
        double from,
        double to,
        double size,
        double noise,
        double[] looks) {
    /** Every fit is checked at this many even steps, so a feature of a two-thousandth of the range is not missed. */
    static final int PROBES = 2048;

    Point at(double t) {
        return position.apply(t);
    }

    Point velocityAt(double t) {
        return velocity.apply(t);
    }

    /** The rounding error of the parameter. */
    double grain() {
        return Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
    }

    /** How far two ways to find one position may differ before the curve is taken to jump. */
    double slack() {
        return 1e-12 * size + 16 * noise;
    }

    /** The close looks strictly between two parameters. */
    double[] looks(double a, double b) {
        int first = Arrays.binarySearch(looks, a);
        int end = Arrays.binarySearch(looks, b);
        first = first >= 0 ? first + 1 : -first - 1;
        return Arrays.copyOfRange(looks, first, Math.max(first, end >= 0 ? end : -end - 1));
    }

    /** The probes between two parameters. They are off the round values, where a formula is often 0/0. */
    double[] probes(double a, double b) {
        double step = (to - from) / PROBES;
        double shift = 0.4321;
        int first = (int) Math.ceil((a - from) / step - shift);
        double[] probes = new double[Math.max(0, (int) Math.ceil((b - from) / step - shift) - first)];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = from + (first + i + shift) * step;
        }
        return probes;
    }
}
