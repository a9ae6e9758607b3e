package org.axibie.solver.internal.volume;

/** A range of one coordinate. */
record Interval(double from, double to) {
    double length() {
        return to - from;
    }

    /** The point at t, which runs from -1 to 1. */
    double at(double t) {
        return from + length() * (1 + t) / 2;
    }

    /** The inverse of {@link #at}. */
    double parameter(double x) {
        return 2 * (x - from) / length() - 1;
    }

    Interval minus(double origin) {
        return new Interval(from - origin, to - origin);
    }

    /** The common length; negative across a gap. */
    double overlap(Interval other) {
        return Math.min(to, other.to) - Math.max(from, other.from);
    }

    double distanceFromZero() {
        return Math.max(0, Math.max(from, -to));
    }

    /** The end that is further from zero. */
    double farEnd() {
        return to > -from ? to : from;
    }
}
