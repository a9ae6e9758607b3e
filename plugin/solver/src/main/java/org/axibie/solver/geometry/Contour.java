package org.axibie.solver.geometry;

import java.util.List;

/** A generating curve that need not bound a solid: it may stop anywhere, and touch the axis at a corner. Immutable. */
public final class Contour {
    private final String name;
    private final List<Segment> segments;
    private final double zOffset;
    private final double deviation;
    private final List<String> warnings;

    Contour(String name, List<? extends Segment> segments, double zOffset, double deviation, List<String> warnings) {
        this.name = name;
        this.segments = List.copyOf(segments);
        this.zOffset = zOffset;
        this.deviation = deviation;
        this.warnings = List.copyOf(warnings);
    }

    /** The curve of a body. */
    public static Contour of(Body body) {
        return new Contour(body.name(), body.segments(), body.zOffset(), body.deviation(), body.warnings());
    }

    /** What messages call the curve. */
    public String name() {
        return name;
    }

    /** The pieces of the curve in order; each starts where the one before ends. */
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
