package org.axibie.solver.internal.curve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.axibie.solver.geometry.Segment;

/** A segment with a stored form: a tag, which never changes its meaning, and the numbers that define it. */
public sealed interface StoredSegment extends Segment permits Line, Arc, Oval, Series, Trimmed {
    int LINE = 1;
    int ARC = 2;
    int OVAL = 3;
    int SERIES = 4;
    int TRIMMED = 5;

    void write(DataOutput out) throws IOException;

    /** Ascending parameters from 0 to 1, so close that no feature of the segment hides between two of them. */
    double[] survey();

    @Override
    default double[] knots() {
        return new double[0];
    }

    /** The segments of a body or a contour, which are all of this kind. */
    static List<StoredSegment> all(List<Segment> segments) {
        return segments.stream().map(StoredSegment.class::cast).toList();
    }

    static StoredSegment read(DataInput in) throws IOException {
        return read(in.readByte(), in);
    }

    static StoredSegment read(int tag, DataInput in) throws IOException {
        StoredSegment segment =
                switch (tag) {
                    case LINE -> new Line(readPoint(in), readPoint(in));
                    case ARC -> Arc.of(readPoint(in), readPoint(in), in.readDouble());
                    case OVAL -> Oval.read(in);
                    case SERIES -> Series.read(in);
                    case TRIMMED -> Trimmed.read(in);
                    default -> throw damaged("it has a segment of unknown kind " + tag);
                };
        // Not a judgement of the shape: without these, nothing can be computed on it.
        boolean usable = !(segment instanceof Arc arc && Math.abs(arc.sweep()) > 2 * Math.PI);
        for (double u : evenly(2)) {
            usable &= Double.isFinite(segment.r(u) + segment.z(u) + segment.dr(u) + segment.dz(u));
        }
        if (!usable) {
            throw damaged("a segment's numbers are out of range");
        }
        return segment;
    }

    static IOException damaged(String how) {
        return new IOException("The stored curve is damaged: " + how + ". Define it again.");
    }

    static Point readPoint(DataInput in) throws IOException {
        return new Point(in.readDouble(), in.readDouble());
    }

    static void writePoint(DataOutput out, Point point) throws IOException {
        out.writeDouble(point.r());
        out.writeDouble(point.z());
    }

    /** Reads the length of a list; the bound keeps damage from exhausting the heap. */
    static int readCount(DataInput in, int least) throws IOException {
        int count = in.readInt();
        if (count < least || count > 1 << 22) {
            throw damaged("it has a list of length " + count);
        }
        return count;
    }

    static double[] evenly(int intervals) {
        double[] parameters = new double[intervals + 1];
        for (int i = 0; i <= intervals; i++) {
            parameters[i] = (double) i / intervals;
        }
        return parameters;
    }
}
