package org.axibie.solver.internal.formula;

/** The numbers from low to high. An end that is not defined becomes infinite. Ends are not rounded outward. */
public record Interval(double low, double high) {
    public static final Interval ZERO = new Interval(0, 0);
    static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public Interval {
        low = Double.isNaN(low) ? Double.NEGATIVE_INFINITY : low;
        high = Double.isNaN(high) ? Double.POSITIVE_INFINITY : high;
    }

    /** The interval between two numbers in either order. */
    public static Interval between(double a, double b) {
        return new Interval(Math.min(a, b), Math.max(a, b));
    }

    public double width() {
        return low == high ? 0 : high - low;
    }

    /** The largest absolute value. */
    public double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    public boolean contains(double value) {
        return low <= value && value <= high;
    }

    public Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    Interval plus(Interval other) {
        return new Interval(low + other.low, high + other.high);
    }

    Interval negated() {
        return new Interval(-high, -low);
    }

    Interval abs() {
        return contains(0) ? new Interval(0, magnitude()) : between(Math.abs(low), Math.abs(high));
    }

    Interval times(Interval other) {
        double a = product(low, other.low);
        double b = product(low, other.high);
        double c = product(high, other.low);
        double d = product(high, other.high);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** An infinite end stands for a large number, so zero wins. */
    static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    Interval inverse() {
        if (low < 0 && high > 0) {
            return ALL;
        }
        return high > 0 ? new Interval(1 / high, 1 / Math.abs(low)) : new Interval(-1 / Math.abs(high), 1 / low);
    }
}
