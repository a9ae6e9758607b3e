package org.axibie.solver.geometry;

/**
 * A piece of a generating curve without corners, for u in [0, 1]. Its speed |(dr, dz)| is finite and never zero.
 * Implementations are immutable.
 */
public interface Segment {
    /** The distance from the axis; exactly 0 at an end that lies on it. */
    double r(double u);

    /** The height above the body's own offset along the axis. */
    double z(double u);

    /** dr/du, accurate to rounding relative to the speed. */
    double dr(double u);

    /** dz/du, accurate to rounding relative to the speed. */
    double dz(double u);

    /** The ascending parameters in (0, 1) where a higher derivative jumps, or that enclose a narrow feature. */
    double[] knots();
}
