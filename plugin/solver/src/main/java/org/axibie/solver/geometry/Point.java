package org.axibie.solver.geometry;

/** A point or a direction in the (r, z) plane. */
record Point(double r, double z) {
    static Point on(Segment segment, double u) {
        return new Point(segment.r(u), segment.z(u));
    }

    static Point velocity(Segment segment, double u) {
        return new Point(segment.dr(u), segment.dz(u));
    }

    Point plus(Point other) {
        return new Point(r + other.r, z + other.z);
    }

    Point minus(Point other) {
        return new Point(r - other.r, z - other.z);
    }

    Point times(double factor) {
        return new Point(r * factor, z * factor);
    }

    double dot(Point other) {
        return r * other.r + z * other.z;
    }

    double cross(Point other) {
        return r * other.z - z * other.r;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distance(Point other) {
        return minus(other).length();
    }

    Point unit() {
        return times(1 / length());
    }

    boolean finite() {
        return Double.isFinite(r) && Double.isFinite(z);
    }

    /** The counter-clockwise angle from this direction to the other, in [-pi, pi]. */
    double turnTo(Point other) {
        return Math.atan2(cross(other), dot(other));
    }

    /** The distance to the straight line piece between two points. */
    double distanceToChord(Point start, Point end) {
        Point chord = end.minus(start);
        Point offset = minus(start);
        double along = offset.dot(chord);
        if (along <= 0) {
            return offset.length();
        }
        return along >= chord.dot(chord) ? distance(end) : Math.abs(chord.cross(offset)) / chord.length();
    }
}
