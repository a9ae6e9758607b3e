package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.axibie.solver.internal.curve.BoundedStretch;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.topology.Topology.Part;

/** One segment of a part as it is drawn, or the line of the plane from the axis to beyond all parts. */
final class Strand {
    /** Parts meet within this share of the shorter one's length, which allows for coordinates of seven digits. */
    static final double MEETING = 1e-6;

    /** But nothing meets across more than this share of a strand's room, so that small details stay as drawn. */
    private static final double SHARE_OF_ROOM = 0.1;

    /** Chords per step of the survey, which give a length to a thousandth. */
    private static final int CHORDS = 4;

    private final Owner owner;
    private final BoundedSegment trace;
    private final double before;
    private final double length;

    /** The least of its length, its neighbours' lengths and its largest radius. */
    private final double room;

    private Strand(Owner owner, BoundedSegment trace, double before, double length, double room) {
        this.owner = owner;
        this.trace = trace;
        this.before = before;
        this.length = length;
        this.room = room;
    }

    /** The strands of each part in order, and last the plane's. */
    static List<Strand> all(List<Part> parts, OptionalDouble plane) {
        List<Strand> strands = new ArrayList<>();
        double widest = 0;
        for (int index = 0; index < parts.size(); index++) {
            List<StoredSegment> segments =
                    StoredSegment.all(parts.get(index).contour().segments());
            double[] lengths = segments.stream().mapToDouble(Strand::length).toArray();
            Owner owner =
                    Owner.of(index, parts.get(index), Arrays.stream(lengths).sum());
            widest = Math.max(widest, owner.radius());
            double before = 0;
            for (int i = 0; i < lengths.length; i++) {
                double room = Math.min(
                        lengths[i], Extent.of(segments.subList(i, i + 1)).rMax());
                room = Math.min(
                        room, Math.min(lengths[Math.max(0, i - 1)], lengths[Math.min(lengths.length - 1, i + 1)]));
                strands.add(new Strand(
                        owner, BoundedSegment.of(segments.get(i), owner.zOffset()), before, lengths[i], room));
                before += lengths[i];
            }
        }
        if (plane.isPresent()) {
            Line line = new Line(new Point(0, 0), new Point(2 * widest, 0));
            Owner owner = Owner.plane(plane.getAsDouble());
            strands.add(new Strand(
                    owner, BoundedSegment.of(line, owner.zOffset()), 0, 2 * widest, Double.POSITIVE_INFINITY));
        }
        return strands;
    }

    private static double length(StoredSegment segment) {
        double[] survey = segment.survey();
        double length = 0;
        Point reached = Point.on(segment, 0);
        for (int i = 1; i < survey.length; i++) {
            for (int k = CHORDS - 1; k >= 0; k--) {
                Point next = Point.on(segment, survey[i] - (survey[i] - survey[i - 1]) * k / CHORDS);
                length += next.distance(reached);
                reached = next;
            }
        }
        return length;
    }

    /** What is left of it after cuts and moves, to be searched again. */
    Strand redrawn(BoundedSegment left) {
        return new Strand(owner, left, before, length, room);
    }

    Owner owner() {
        return owner;
    }

    BoundedSegment trace() {
        return trace;
    }

    StoredSegment segment() {
        return trace.segment();
    }

    OffsetPoint at(double u) {
        return trace.at(u);
    }

    /** Roughly how far along its part that parameter lies. */
    double along(double u) {
        return before + u * length;
    }

    /** The distance within which this strand and the other meet. */
    double tolerance(Strand other) {
        double shorter = Math.min(owner.length(), other.owner.length());
        return capped(other, MEETING * shorter + owner.deviation() + other.owner.deviation());
    }

    /** The distance with the strands' rounding added, but limited to what leaves the details of both alone. */
    double capped(Strand other, double distance) {
        return Math.min(distance + owner.rounding(other.owner), SHARE_OF_ROOM * Math.min(room, other.room));
    }

    /** A box around the strand, so wide that the boxes of strands that meet overlap. */
    Extent box() {
        BoundedStretch bounds = trace.bounds();
        Extent ends = Extent.around(List.of(bounds.start(), bounds.end()));
        double margin = 2 * (bounds.radius() + (owner.isPlane() ? 2 * Math.ulp(owner.zOffset()) : tolerance(this)));
        return new Extent(
                ends.rMin() - margin,
                ends.rMax() + margin,
                ends.zMin() - margin + owner.zOffset(),
                ends.zMax() + margin + owner.zOffset());
    }
}
