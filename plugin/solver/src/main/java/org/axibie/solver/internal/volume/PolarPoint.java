package org.axibie.solver.internal.volume;

import org.axibie.solver.Vector3;

/** A point in cylinder coordinates, with the angle from 0 to 2 pi. */
record PolarPoint(double r, double z, double angle) {
    static PolarPoint of(Vector3 point) {
        double angle = Math.atan2(point.y(), point.x());
        return new PolarPoint(Math.hypot(point.x(), point.y()), point.z(), angle < 0 ? angle + 2 * Math.PI : angle);
    }
}
