package org.axibie.solver.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** A user's curve on its way to an outline: it gathers warnings, and caps a body's ends that stop off the axis. */
public final class Draft {
    /** An end this little beyond the axis, as a share of the size, is rounding: sin(3.1416) is -7e-6. */
    public static final double OVERSHOOT = 1e-4;

    private final String name;
    private final Purpose purpose;
    private final double zOffset;
    private final double size;
    private final List<String> warnings = new ArrayList<>();
    private double deviation;

    public Draft(String name, Extent extent, Purpose purpose) {
        CurveCheck.requireSize(name, extent.size());
        this.name = name;
        this.purpose = purpose;
        this.zOffset = extent.offset();
        this.size = extent.size();
    }

    /** Whether the curve stays open, and need not bound a solid. */
    public boolean open() {
        return purpose == Purpose.CONTOUR;
    }

    public double size() {
        return size;
    }

    public double zOffset() {
        return zOffset;
    }

    /** The point relative to the body's offset. */
    public Point local(Point point) {
        return new Point(point.r(), point.z() - zOffset);
    }

    public String place(Point local) {
        return Words.place(local, zOffset, size);
    }

    public void warn(String warning) {
        warnings.add(name + ": " + warning);
    }

    public void deviate(double distance) {
        deviation = Math.max(deviation, distance);
    }

    public InvalidInputException refusal(String reason) {
        return new InvalidInputException(name + ": " + reason);
    }

    public InvalidInputException noArea() {
        if (open()) {
            return refusal(
                    "the curve lies along the axis, or runs back over itself. Draw each stretch once, with r > 0.");
        }
        return refusal("the curve encloses no area. Give the outline of a solid body; a plate or shell needs a"
                + " thickness.");
    }

    /** The area to the left of a polygon, closed along the axis if it is open: the integral of r dz. */
    public static double area(List<Point> points) {
        double area = 0;
        for (int i = 1; i < points.size(); i++) {
            area += (points.get(i).r() + points.get(i - 1).r())
                    / 2
                    * (points.get(i).z() - points.get(i - 1).z());
        }
        return area;
    }

    /** Whether the curve would pass, and meets neither itself nor the axis on its way. */
    public boolean bounds(List<StoredSegment> curve, boolean closed) {
        try {
            if (!curve.isEmpty()) {
                CurveCheck.require(name, capped(curve, closed), closed, zOffset);
            }
            return !curve.isEmpty();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private List<StoredSegment> capped(List<StoredSegment> curve, boolean closed) {
        List<StoredSegment> segments = new ArrayList<>(curve);
        Point start = Point.on(curve.get(0), 0);
        Point end = Point.on(curve.get(curve.size() - 1), 1);
        if (!open() && !closed && start.r() > 0) {
            segments.add(0, new Line(new Point(0, start.z()), start));
        }
        if (!open() && !closed && end.r() > 0) {
            segments.add(new Line(end, new Point(0, end.z())));
        }
        return segments;
    }

    /**
     * The outline of a curve, which for a body runs counter-clockwise.
     *
     * @param howToClose what the user does to get a ring
     * @param advice a further mend for a curve that is refused, or nothing
     */
    public CheckedCurve finish(List<StoredSegment> curve, boolean closed, String howToClose, String advice) {
        if (open()) {
            return contour(curve, closed, advice);
        }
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
                        + ", and is capped with a flat disc there." + ring
                        + " For an open surface of no thickness, give it with --sheet, or as a part of a model.";
        if (!caps.isEmpty()) {
            warn(caps);
        }
        try {
            List<StoredSegment> segments = capped(curve, closed);
            CurveCheck.require(name, segments, closed, zOffset);
            return new CheckedCurve(name, segments, closed, zOffset, deviation, warnings);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + advice + (caps.isEmpty() ? "" : " Note that " + caps), e);
        }
    }

    private CheckedCurve contour(List<StoredSegment> curve, boolean closed, String advice) {
        List<StoredSegment> segments =
                curve.stream().filter(segment -> !alongAxis(segment)).toList();
        if (segments.isEmpty()) {
            throw noArea();
        }
        try {
            CurveCheck.requireContour(name, segments, zOffset);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + advice, e);
        }
        return new CheckedCurve(name, segments, closed, zOffset, deviation, warnings);
    }

    private boolean alongAxis(StoredSegment segment) {
        return Arrays.stream(segment.survey()).allMatch(u -> Math.abs(segment.r(u)) <= CurveCheck.TOUCHING * size);
    }
}
