package org.axibie.solver.internal.curve;

import java.util.ArrayList;
import java.util.List;

/** The bounding box of a curve in the (r, z) plane. */
public record Extent(double rMin, double rMax, double zMin, double zMax) {
    /** The box of sample points, which is within a few per cent of the curve's. */
    public static Extent of(List<StoredSegment> segments) {
        List<Point> points = new ArrayList<>();
        for (StoredSegment segment : segments) {
            for (double u : segment.survey()) {
                points.add(Point.on(segment, u));
            }
        }
        return around(points);
    }

    public static Extent around(List<Point> points) {
        double rMin = Double.POSITIVE_INFINITY;
        double zMin = rMin;
        double rMax = -rMin;
        double zMax = -rMin;
        for (Point point : points) {
            rMin = Math.min(rMin, point.r());
            rMax = Math.max(rMax, point.r());
            zMin = Math.min(zMin, point.z());
            zMax = Math.max(zMax, point.z());
        }
        return new Extent(rMin, rMax, zMin, zMax);
    }

    /** The rounding error of a coordinate. */
    public double rounding() {
        return Math.ulp(Math.max(size(), Math.max(zMax, -zMin)));
    }

    /** The larger of the body's radius and half its length: the scale of its coordinates. */
    public double size() {
        return Math.max(Math.max(rMax, -rMin), zMax / 2 - zMin / 2);
    }

    /** The middle along the axis, or 0 for a body so near the origin that an offset would only add rounding. */
    double offset() {
        double middle = zMin / 2 + zMax / 2;
        return Math.abs(middle) <= size() / 2 ? 0 : middle;
    }
}
