package org.axibie.solver.internal.curve;

import org.axibie.solver.geometry.Segment;

/** A point or a direction in the (r, z) plane. */
public record Point(double r, double z) {
    public static Point on(Segment segment, double u) {
        return new Point(segment.r(u), segment.z(u));
    }

    public static Point velocity(Segment segment, double u) {
        return new Point(segment.dr(u), segment.dz(u));
    }

    public Point plus(Point other) {
        return new Point(r + other.r, z + other.z);
    }

    public Point minus(Point other) {
        return new Point(r - other.r, z - other.z);
    }

    public Point times(double factor) {
        return new Point(r * factor, z * factor);
    }

    public double dot(Point other) {
        return r * other.r + z * other.z;
    }

    public double cross(Point other) {
        return r * other.z - z * other.r;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    public Point unit() {
        return times(1 / length());
    }

    public boolean finite() {
        return Double.isFinite(r) && Double.isFinite(z);
    }

    /** The counter-clockwise angle from this direction to the other, in [-pi, pi]. */
    public double turnTo(Point other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** The distance to the straight line piece between two points. */
    public double distanceToChord(Point start, Point end) {
        Point chord = end.minus(start);
        Point offset = minus(start);
        double along = offset.dot(chord);
        if (along <= 0) {
            return offset.length();
        }
        return along >= chord.dot(chord) ? distance(end) : Math.abs(chord.cross(offset)) / chord.length();
    }
}
