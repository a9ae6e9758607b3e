package org.axibie.solver.internal.volume;

import org.axibie.solver.Vector3;

/** A point in cylinder coordinates, with the angle from 0 to 2 pi. */
record Place(double r, double z, double angle) {
    static Place of(Vector3 point) {
        double angle = Math.atan2(point.y(), point.x());
        return new Place(Math.hypot(point.x(), point.y()), point.z(), angle < 0 ? angle + 2 * Math.PI : angle);
    }
}
