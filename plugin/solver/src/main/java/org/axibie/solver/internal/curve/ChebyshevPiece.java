package org.axibie.solver.internal.curve;

import java.util.function.DoubleFunction;

/** A vector function between two parameters, as two Chebyshev series. */
public record ChebyshevPiece(double from, double to, double[] r, double[] z) {
    public static final int TERMS = 32;

    /** This many last terms tell the error; more than two, since symmetry may make some vanish. */
    private static final int TAIL = 6;

    /** On a patch narrower than this share of its parameters, the rounding of the nodes would cost two digits. */
    private static final double NARROW = 0.01;

    public static ChebyshevPiece of(DoubleFunction<Point> function, double from, double to) {
        double[] r = new double[TERMS];
        double[] z = new double[TERMS];
        double[] slip = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
            double t = (from + to) / 2 + (to - from) / 2 * Chebyshev.node(j, TERMS);
            Point value = function.apply(t);
            r[j] = value.r();
            z[j] = value.z();
            slip[j] = ((t - from) - (to - t)) / (to - from) - Chebyshev.node(j, TERMS);
        }
        boolean narrow = to - from < NARROW * Math.max(Math.abs(from), Math.abs(to));
        return narrow
                ? new ChebyshevPiece(from, to, throughSlipped(r, slip), throughSlipped(z, slip))
                : new ChebyshevPiece(from, to, Chebyshev.interpolate(r), Chebyshev.interpolate(z));
    }

    /** The series through values that rounding took slightly beside the nodes, to first order in that slip. */
    private static double[] throughSlipped(double[] values, double[] slip) {
        double[] slope = Chebyshev.derivative(Chebyshev.interpolate(values));
        double[] moved = new double[TERMS];
        for (int j = 0; j < TERMS; j++) {
            moved[j] = values[j] - slip[j] * Chebyshev.value(slope, Chebyshev.node(j, TERMS));
        }
        return Chebyshev.interpolate(moved);
    }

    public double width() {
        return to - from;
    }

    public Point at(double t) {
        double x = ((t - from) - (to - t)) / width();
        return new Point(Chebyshev.value(r, x), Chebyshev.value(z, x));
    }

    public Point integral() {
        return new Point(Chebyshev.integral(r), Chebyshev.integral(z)).times(width() / 2);
    }

    /** The integral from the start to a parameter. */
    public DoubleFunction<Point> primitive() {
        ChebyshevPiece slope = times(width());
        Point whole = integral();
        Polynomial ofR = new Polynomial(0, whole.r(), slope.r);
        Polynomial ofZ = new Polynomial(0, whole.z(), slope.z);
        return t -> {
            double share = (t - from) / width();
            return new Point(ofR.value(share, 1 - share), ofZ.value(share, 1 - share));
        };
    }

    public ChebyshevPiece derivative() {
        return new ChebyshevPiece(from, to, Chebyshev.derivative(r), Chebyshev.derivative(z)).times(2 / width());
    }

    public ChebyshevPiece times(double factor) {
        ChebyshevPiece scaled = new ChebyshevPiece(from, to, r.clone(), z.clone());
        for (double[] series : new double[][] {scaled.r, scaled.z}) {
            for (int k = 0; k < series.length; k++) {
                series[k] *= factor;
            }
        }
        return scaled;
    }

    /** The stretch of the parameter over which the function changes by about its own size. */
    public double scale() {
        return width() * largest(0, TERMS) / largest(1, TERMS);
    }

    public double tail() {
        return largest(TERMS - TAIL, TERMS);
    }

    /**
     * Whether the series have converged to the rounding of values of that magnitude.
     *
     * @param jitter the uncertainty of the parameter
     */
    public boolean resolved(double magnitude, double jitter) {
        // A tail that has stopped falling at 1e-13 is the noise of a long formula, which halving would not lessen.
        boolean level = tail() <= 1e-13 * magnitude && largest(TERMS - 2 * TAIL, TERMS - TAIL) <= 3 * tail();
        return level || tail() <= 1e-15 * magnitude + 4 * largest(1, TERMS) * jitter / width();
    }

    /** The patch without the terms that are only noise. */
    public ChebyshevPiece chopped() {
        double noise = Math.min(1.5 * tail(), 1e-13 * largest(0, TERMS));
        return new ChebyshevPiece(from, to, Chebyshev.chop(r, noise), Chebyshev.chop(z, noise));
    }

    private double largest(int first, int end) {
        double largest = 0;
        for (int k = first; k < end; k++) {
            // A chopped series is shorter.
            largest = Math.max(largest, Math.max(k < r.length ? Math.abs(r[k]) : 0, k < z.length ? Math.abs(z[k]) : 0));
        }
        return largest;
    }
}
