package org.axibie.solver.geometry;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.StoredSegment;

/**
 * A solid of revolution. Its generating curve runs counter-clockwise in the (r, z) plane, so the outward normal is (dz,
 * -dr) / speed. Corners lie only between segments. A body is immutable, and valid once it exists.
 */
public final class Body {
    private final String name;
    private final List<StoredSegment> segments;
    private final boolean closed;
    private final double zOffset;
    private final double deviation;
    private final List<String> warnings;

    private Body(
            String name,
            List<StoredSegment> segments,
            boolean closed,
            double zOffset,
            double deviation,
            List<String> warnings) {
        this.name = name;
        this.segments = List.copyOf(segments);
        this.closed = closed;
        this.zOffset = zOffset;
        this.deviation = deviation;
        this.warnings = List.copyOf(warnings);
    }

    Body(CheckedCurve outline) {
        this(
                outline.name(),
                outline.segments(),
                outline.closed(),
                outline.zOffset(),
                outline.deviation(),
                outline.warnings());
    }

    /** What messages call the body. */
    public String name() {
        return name;
    }

    /** The same body under another name. */
    public Body named(String newName) {
        return new Body(newName, segments, closed, zOffset, deviation, warnings);
    }

    /** The pieces of the curve in order; each starts where the one before ends. */
    public List<Segment> segments() {
        return List.copyOf(segments);
    }

    /** True for a ring, whose curve returns to its start; false for a curve from the bottom pole to the top pole. */
    public boolean closed() {
        return closed;
    }

    /** What to add to a segment's z. It is kept apart so that a body far from the origin loses no digits. */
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

    void write(DataOutput out) throws IOException {
        out.writeUTF(name);
        out.writeInt(segments.size());
        for (StoredSegment segment : segments) {
            segment.write(out);
        }
        out.writeBoolean(closed);
        out.writeDouble(zOffset);
        out.writeDouble(deviation);
        out.writeInt(warnings.size());
        for (String warning : warnings) {
            out.writeUTF(warning);
        }
    }

    static Body read(DataInput in) throws IOException {
        String name = in.readUTF();
        List<StoredSegment> segments = new ArrayList<>();
        for (int left = StoredSegment.readCount(in, 1); left > 0; left--) {
            segments.add(StoredSegment.read(in));
        }
        boolean closed = in.readBoolean();
        double zOffset = in.readDouble();
        double deviation = in.readDouble();
        List<String> warnings = new ArrayList<>();
        for (int left = StoredSegment.readCount(in, 0); left > 0; left--) {
            warnings.add(in.readUTF());
        }
        return new Body(name, segments, closed, zOffset, deviation, warnings);
    }
}
