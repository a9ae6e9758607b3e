package org.axibie.solver.internal.volume;

import org.axibie.solver.Equation;

/** A rectangle in the half-plane. Axis 0 is r and axis 1 is z. */
record Cell(CellSide r, CellSide z) {
    CellSide along(int axis) {
        return axis == 0 ? r : z;
    }

    int longerAxis() {
        return r.length() >= z.length() ? 0 : 1;
    }

    double longer() {
        return Math.max(r.length(), z.length());
    }

    double shorter() {
        return Math.min(r.length(), z.length());
    }

    /** The part below (side 0) or above a cut across an axis. */
    Cell part(int axis, double cut, int side) {
        CellSide whole = along(axis);
        CellSide part = side == 0 ? new CellSide(whole.from(), cut) : new CellSide(cut, whole.to());
        return axis == 0 ? new Cell(part, z) : new Cell(r, part);
    }

    /** The axis across which this cell shares a stretch of its edge with another, or -1. */
    int touchesAcross(Cell other) {
        double radial = r.overlap(other.r);
        double axial = z.overlap(other.z);
        if (radial == 0 && axial > 0) {
            return 0;
        }
        return axial == 0 && radial > 0 ? 1 : -1;
    }

    Cell relativeTo(double radius, double height) {
        return new Cell(r.minus(radius), z.minus(height));
    }

    /**
     * About the largest potential of a unit density on a ring of this section: the least of those of a thin ring, a
     * long tube and, under screening, a slab and all space.
     */
    double influence(double outerRadius, Equation equation) {
        double ring = r.length() * z.length() * (1 + Math.log1p(8 * outerRadius / longer())) / (2 * Math.PI);
        double tube = outerRadius * r.length() * (1 + Math.log1p(z.length() / outerRadius));
        double range = 1 / (equation.wavenumber() - equation.oscillation());
        return Math.min(Math.min(ring, tube), range * Math.min(range, shorter()));
    }
}
