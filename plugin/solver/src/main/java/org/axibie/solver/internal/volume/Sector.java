package org.axibie.solver.internal.volume;

import org.apache.commons.math3.util.FastMath;
import org.axibie.solver.Equation;

/** A box in r, z and the angle, which are the axes 0, 1 and 2. With sides of length zero it is a face, line or point. */
record Sector(CellSide r, CellSide z, CellSide angle) {
    static final int AROUND = 2;

    /** Further from the real angles, a wave grows faster than in proportion. */
    private static final double DEEPEST_ANGLE = 1.5;

    static Sector ring(Cell cell) {
        return new Sector(cell.r(), cell.z(), new CellSide(0, 2 * Math.PI));
    }

    CellSide along(int axis) {
        return axis == 0 ? r : axis == 1 ? z : angle;
    }

    Sector with(int axis, double from, double to) {
        CellSide side = new CellSide(from, to);
        return new Sector(axis == 0 ? side : r, axis == 1 ? side : z, axis == AROUND ? side : angle);
    }

    /** The part below (side 0) or above a cut across an axis. */
    Sector part(int axis, double cut, int side) {
        return side == 0
                ? with(axis, along(axis).from(), cut)
                : with(axis, cut, along(axis).to());
    }

    /** The coordinates at the same parameter, from -1 to 1, on every side. */
    double[] at(double t) {
        return new double[] {r.at(t), z.at(t), angle.at(t)};
    }

    /** A side's length in space. */
    double extent(int axis) {
        return along(axis).length() * (axis == AROUND ? r.to() : 1);
    }

    int longestAxis() {
        int axis = extent(0) >= extent(1) ? 0 : 1;
        return extent(AROUND) > extent(axis) ? AROUND : axis;
    }

    double distance(PolarPoint place) {
        double apart = Double.POSITIVE_INFINITY;
        for (int turns = -1; turns <= 1; turns++) {
            apart = Math.min(apart, angle.distanceFrom(place.angle() + 2 * Math.PI * turns));
        }
        double sine = Math.sin(apart / 2);
        double nearest = r.nearest(place.r() * (1 - 2 * sine * sine));
        double radial = nearest - place.r();
        double axial = z.distanceFrom(place.z());
        return Math.sqrt(radial * radial + axial * axial + 4 * nearest * place.r() * sine * sine);
    }

    /**
     * About the largest potential of a unit density here, from a distance on: the least of those of a point, a bar with
     * these sides and, under screening, a slab and all space.
     */
    double influence(double distance, Equation equation) {
        int axis = longestAxis();
        double first = extent((axis + 1) % 3);
        double second = extent((axis + 2) % 3);
        double point = extent(axis) * first * second / (4 * Math.PI * distance);
        double bar = first * second * (1.5 + Math.log(extent(axis) / Math.max(first, second))) / (2 * Math.PI);
        double range = 1 / (equation.wavenumber() - equation.oscillation());
        double near = Math.min(bar, range * Math.min(range, Math.min(first, second)));
        return point < near ? point : near;
    }

    /**
     * The degree at which the Legendre series of the Green's function along an axis has fallen by exp(-fall), for a
     * target at this distance and radius.
     */
    double degree(int axis, double distance, double radius, double wavenumber, double fall) {
        double rate = rate(axis, distance, radius, wavenumber, fall);
        return (fall + phase(axis, wavenumber) * Math.sinh(rate)) / rate;
    }

    /** The share of the Green's function that 16 terms of that series miss, for any target from a distance on. */
    double beyondOrder(int axis, double distance, Equation equation) {
        double k = equation.wavenumber();
        double rate = rate(axis, distance, r.to() + distance, k, Coefficients.ORDER);
        double growth = phase(axis, k) * Math.sinh(rate);
        return Math.exp(Math.min(0, growth - Coefficients.ORDER * rate) - (k - equation.oscillation()) * distance);
    }

    /**
     * The series falls by exp(-asinh d) a degree if the function is bounded up to d half sides off the real line. Its
     * singularity limits d, and so does a wave, which may grow by exp(growth) there.
     */
    private double rate(int axis, double distance, double radius, double wavenumber, double growth) {
        double depth = distance;
        if (axis == AROUND && distance > 0) {
            depth = Math.min(DEEPEST_ANGLE, 2 * FastMath.asinh(distance / (2 * Math.sqrt(r.to() * radius))));
        }
        return FastMath.asinh(Math.min(2 * depth / along(axis).length(), growth / phase(axis, wavenumber)));
    }

    private double phase(int axis, double wavenumber) {
        return wavenumber * extent(axis) / 2 * (axis == AROUND ? Math.sinh(DEEPEST_ANGLE) / DEEPEST_ANGLE : 1);
    }
}
