package org.axibie.solver.geometry;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** A user's curve on its way to a body: it gathers warnings, and caps the ends that stop off the axis. */
final class Draft {
    /** An end this little beyond the axis, as a share of the size, is rounding: sin(3.1416) is -7e-6. */
    static final double OVERSHOOT = 1e-4;

    private final String name;
    private final double zOffset;
    private final double size;
    private final List<String> warnings = new ArrayList<>();
    private double deviation;

    Draft(String name, Extent extent) {
        CurveCheck.requireSize(name, extent.size());
        this.name = name;
        this.zOffset = extent.offset();
        this.size = extent.size();
    }

    double size() {
        return size;
    }

    double zOffset() {
        return zOffset;
    }

    /** The point relative to the body's offset. */
    Point local(Point point) {
        return new Point(point.r(), point.z() - zOffset);
    }

    String place(Point local) {
        return Words.place(local, zOffset, size);
    }

    void warn(String warning) {
        warnings.add(name + ": " + warning);
    }

    void deviate(double distance) {
        deviation = Math.max(deviation, distance);
    }

    InvalidInputException refusal(String reason) {
        return new InvalidInputException(name + ": " + reason);
    }

    InvalidInputException noArea() {
        return refusal("the curve encloses no area. Give the outline of a solid body; a plate or shell needs a"
                + " thickness.");
    }

    /** The area to the left of a polygon, closed along the axis if it is open: the integral of r dz. */
    static double area(List<Point> points) {
        double area = 0;
        for (int i = 1; i < points.size(); i++) {
            area += (points.get(i).r() + points.get(i - 1).r())
                    / 2
                    * (points.get(i).z() - points.get(i - 1).z());
        }
        return area;
    }

    /** Whether the curve would give a body. */
    boolean bounds(List<StoredSegment> curve, boolean closed) {
        try {
            if (!curve.isEmpty()) {
                CurveCheck.require(name, capped(curve, closed), closed, zOffset);
            }
            return !curve.isEmpty();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static List<StoredSegment> capped(List<StoredSegment> curve, boolean closed) {
        List<StoredSegment> segments = new ArrayList<>(curve);
        Point start = Point.on(curve.get(0), 0);
        Point end = Point.on(curve.get(curve.size() - 1), 1);
        if (!closed && start.r() > 0) {
            segments.add(0, new Line(new Point(0, start.z()), start));
        }
        if (!closed && end.r() > 0) {
            segments.add(new Line(end, new Point(0, end.z())));
        }
        return segments;
    }

    /**
     * The body of a counter-clockwise curve.
     *
     * @param howToClose what the user does to get a ring
     * @param advice a further mend for a curve that is refused, or nothing
     */
    Body finish(List<StoredSegment> curve, boolean closed, String howToClose, String advice) {
        Point start = Point.on(curve.get(0), 0);
        Point end = Point.on(curve.get(curve.size() - 1), 1);
        String ring = !closed && start.r() > 0 && end.r() > 0 ? " If a ring was meant, " + howToClose + "." : "";
        List<String> capped = new ArrayList<>();
        if (!closed && start.r() > 0) {
            capped.add(place(start));
        }
        if (!closed && end.r() > 0) {
            capped.add(place(end));
        }
        String caps = capped.isEmpty()
                ? ""
                : "the curve stops off the axis at " + String.join(" and at ", capped)
                        + ", and is capped with a flat disc there." + ring;
        if (!caps.isEmpty()) {
            warn(caps);
        }
        try {
            return Body.checked(name, capped(curve, closed), closed, zOffset, deviation, warnings);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + advice + (caps.isEmpty() ? "" : " Note that " + caps), e);
        }
    }
}
