package org.axibie.solver.internal.sweep;

import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.topology.Device;

/**
 * Where the bodies lie and how large they are, with their images in a plane.
 *
 * @param centre the height half way between their ends
 */
public record Outline(double centre, double diameter) {
    /** Solves that a small body takes: so many, and so many more for each digit. */
    private static final int LEAST_SOLVES = 12;

    private static final double SOLVES_PER_DIGIT = 2;

    /** Further solves for each radian that the diameter gains over the sweep. */
    private static final double SOLVES_PER_RADIAN = 0.5;

    public static Outline of(Mesh mesh) {
        Meridian curve = mesh.curve();
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        double radius = 0;
        for (int edge = 0; edge < curve.edgeCount(); edge++) {
            bottom = Math.min(bottom, curve.extent(edge).bottom());
            top = Math.max(top, curve.extent(edge).top());
            radius = Math.max(radius, curve.extent(edge).radius());
        }
        Device device = curve.device();
        if (device != null && device.topology().plane().isPresent()) {
            top = Math.max(top, -bottom);
            bottom = -top;
        }
        return new Outline(curve.origin() + (bottom + top) / 2, Math.max(top - bottom, 2 * radius));
    }

    /** How many of the ascending wavenumbers a sweep usually solves if nothing resonates. */
    public int solves(double[] wavenumbers, double tolerance) {
        if (wavenumbers.length == 0) {
            return 0;
        }
        double radians = diameter * (wavenumbers[wavenumbers.length - 1] - wavenumbers[0]);
        return (int) Math.min(
                wavenumbers.length,
                LEAST_SOLVES - SOLVES_PER_DIGIT * Math.log10(tolerance) + SOLVES_PER_RADIAN * radians);
    }
}
