package org.axibie.solver.internal.volume;

/** A range of one coordinate. It keeps its length when it is moved, which its rounded ends would not. */
record CellSide(double from, double to, double length) {
    CellSide(double from, double to) {
        this(from, to, to - from);
    }

    /** The point at t, which runs from -1 to 1. */
    double at(double t) {
        return from + length * (1 + t) / 2;
    }

    /** That point, but never an end itself, where a jump may lie. */
    double inside(double t) {
        return Math.max(Math.nextUp(from), Math.min(at(t), Math.nextDown(to)));
    }

    /** The inverse of {@link #at}. */
    double parameter(double x) {
        return 2 * (x - from) / length - 1;
    }

    CellSide minus(double origin) {
        return new CellSide(from - origin, to - origin, length);
    }

    /** The common length; negative across a gap. */
    double overlap(CellSide other) {
        return Math.min(to, other.to) - Math.max(from, other.from);
    }

    double nearest(double x) {
        return Math.max(from, Math.min(x, to));
    }

    double distanceFrom(double x) {
        return Math.abs(x - nearest(x));
    }

    /** The end that is further from zero. */
    double farEnd() {
        return to > -from ? to : from;
    }

    /** Narrower than this, the nodes' own rounding shows. */
    boolean canBeHalved() {
        return length > 1e-13 * Math.abs(farEnd()) && length > 1e-60;
    }
}
