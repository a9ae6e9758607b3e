package org.axibie.solver.geometry;

import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.parametric.FormulaCurve;
import org.axibie.solver.internal.parametric.ParametricFit;
import org.axibie.solver.internal.profile.JoinedPoints;
import org.axibie.solver.internal.profile.LinesAndArcs;

/** A generating curve that need not bound a solid: it may stop anywhere, and touch the axis at a corner. Immutable. */
public final class Contour {
    private final String name;
    private final List<Segment> segments;
    private final double zOffset;
    private final double deviation;
    private final List<String> warnings;

    private Contour(
            String name, List<? extends Segment> segments, double zOffset, double deviation, List<String> warnings) {
        this.name = name;
        this.segments = List.copyOf(segments);
        this.zOffset = zOffset;
        this.deviation = deviation;
        this.warnings = List.copyOf(warnings);
    }

    Contour(CheckedCurve outline) {
        this(outline.name(), outline.segments(), outline.zOffset(), outline.deviation(), outline.warnings());
    }

    /** The curve of a body. */
    public static Contour of(Body body) {
        return new Contour(body.name(), body.segments(), body.zOffset(), body.deviation(), body.warnings());
    }

    /**
     * The curve that follows the joined points, as in {@link Profiles#points}, but without caps. Sides along the axis are
     * dropped. Points that outline a body give that body's segments. For a curve with a free end, the tolerance refers to
     * the smaller of its radius and half its length.
     *
     * @throws InvalidInputException if the curve crosses the axis, lies along it, or has a cusp
     */
    public static Contour points(String name, double[] r, double[] z, Profiles.Join join, double tolerance) {
        return new Contour(JoinedPoints.outline(name, r, z, join, tolerance, Purpose.CONTOUR));
    }

    /**
     * The curve whose points are joined exactly by lines and circular arcs, as in {@link Profiles#linesAndArcs}, but
     * without caps.
     *
     * @param arcRadius for each point, the radius of the arc that arrives there; 0 or NaN for a line. A positive one bulges
     *     out of a ring, and else to the right on the way from the lower end to the upper, with r drawn to the right. If
     *     the ends are level, the way is from the outer end to the inner.
     * @throws InvalidInputException if a radius is too small, or the curve crosses the axis, lies along it, or has a cusp
     */
    public static Contour linesAndArcs(String name, double[] r, double[] z, double[] arcRadius) {
        return new Contour(LinesAndArcs.outline(name, r, z, arcRadius, Purpose.CONTOUR));
    }

    /**
     * The curve of two formulas in t, as in {@link Curves#formula}, but without caps.
     *
     * @throws InvalidInputException if a formula cannot be read, or the curve is not finite, jumps, crosses the axis, lies
     *     along it, or has a cusp
     */
    public static Contour formula(String name, String r, String z, double from, double to) {
        return new Contour(ParametricFit.outline(name, new FormulaCurve(name, r, z), from, to, Purpose.CONTOUR));
    }

    /** What messages call the curve. */
    public String name() {
        return name;
    }

    /** The pieces of the curve in order; each starts where the one before ends, unless both ends are on the axis. */
    public List<Segment> segments() {
        return segments;
    }

    /** What to add to a segment's z. */
    public double zOffset() {
        return zOffset;
    }

    /** The largest distance of the curve from the shape that was given; 0 if it is exact to rounding. */
    public double deviation() {
        return deviation;
    }

    /** What the user should know about how the input was understood. */
    public List<String> warnings() {
        return warnings;
    }
}
