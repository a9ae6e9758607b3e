package org.axibie.solver.internal.topology;

import java.math.BigDecimal;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Words;

/** A point whose height is kept as a sum, so that it loses no digits far from the origin. */
record OffsetPoint(Point local, double zOffset) {
    /** The point as a curve with that offset sees it. */
    Point in(double frame) {
        return frame == zOffset ? local : new Point(local.r(), local.z() + (zOffset - frame));
    }

    double distance(OffsetPoint other) {
        return local.distance(other.in(zOffset));
    }

    BigDecimal exactHeight() {
        return new BigDecimal(local.z()).add(new BigDecimal(zOffset));
    }

    /** The place as messages show it on a part of that size. */
    String words(double size) {
        return Words.place(local, zOffset, size);
    }
}
