package org.axibie.solver.internal.curve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The stretch of a segment between two parameters, which may descend, shifted so that it ends at given points. The shift
 * blends from one end to the other by 3u^2 - 2u^3, which keeps both end tangents: a pole stays round, and curves that
 * touch do not come to cross.
 */
public final class Trimmed implements StoredSegment {
    private final StoredSegment base;
    private final double from;
    private final double to;
    private final Point start;
    private final Point end;
    private final Point startShift;
    private final Point endShift;

    private Trimmed(StoredSegment base, double from, double to, Point start, Point end) {
        this.base = base;
        this.from = from;
        this.to = to;
        this.start = start;
        this.end = end;
        this.startShift = start.minus(Point.on(base, from));
        this.endShift = end.minus(Point.on(base, to));
    }

    /** The stretch as the simplest kind: a line stays a line, and a whole segment that need not move stays itself. */
    public static StoredSegment of(StoredSegment base, double from, double to, Point start, Point end) {
        if (from == 0 && to == 1 && reaches(Point.on(base, 0), start) && reaches(Point.on(base, 1), end)) {
            return base;
        }
        return base instanceof Line ? new Line(start, end) : new Trimmed(base, from, to, start, end);
    }

    /** Whether an end is at its place to the last bits, and exactly on the axis if that place is. */
    private static boolean reaches(Point end, Point place) {
        return end.distance(place) <= 2 * Math.ulp(place.length()) && (place.r() > 0 || end.r() == 0);
    }

    /** The base's parameter, measured from the nearer end. */
    private double inBase(double u) {
        return u < 0.5 ? from + u * (to - from) : to - (1 - u) * (to - from);
    }

    private static double shift(double atStart, double atEnd, double u) {
        return atStart * (1 - u) * (1 - u) * (1 + 2 * u) + atEnd * u * u * (3 - 2 * u);
    }

    @Override
    public double r(double u) {
        return u == 0 ? start.r() : u == 1 ? end.r() : base.r(inBase(u)) + shift(startShift.r(), endShift.r(), u);
    }

    @Override
    public double z(double u) {
        return u == 0 ? start.z() : u == 1 ? end.z() : base.z(inBase(u)) + shift(startShift.z(), endShift.z(), u);
    }

    @Override
    public double dr(double u) {
        return (to - from) * base.dr(inBase(u)) + 6 * u * (1 - u) * (endShift.r() - startShift.r());
    }

    @Override
    public double dz(double u) {
        return (to - from) * base.dz(inBase(u)) + 6 * u * (1 - u) * (endShift.z() - startShift.z());
    }

    @Override
    public double[] knots() {
        return within(base.knots()).sorted().distinct().toArray();
    }

    @Override
    public double[] survey() {
        return DoubleStream.concat(DoubleStream.of(0, 1), within(base.survey()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Those of the base's parameters that lie inside, as this segment's. One that a cut missed by rounding does not. */
    private DoubleStream within(double[] parameters) {
        return Arrays.stream(parameters)
                .filter(t ->
                        t > Math.min(from, to) + CurveCheck.TOUCHING && t < Math.max(from, to) - CurveCheck.TOUCHING)
                .map(t -> (t - from) / (to - from));
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeByte(TRIMMED);
        base.write(out);
        out.writeDouble(from);
        out.writeDouble(to);
        StoredSegment.writePoint(out, start);
        StoredSegment.writePoint(out, end);
    }

    static Trimmed read(DataInput in) throws IOException {
        int tag = in.readByte();
        if (tag == TRIMMED) {
            throw StoredSegment.damaged("a segment is trimmed twice");
        }
        StoredSegment base = StoredSegment.read(tag, in);
        double from = in.readDouble();
        double to = in.readDouble();
        if (!(Math.min(from, to) >= 0 && Math.max(from, to) <= 1 && from != to)) {
            throw StoredSegment.damaged("a segment is trimmed beyond its ends");
        }
        return new Trimmed(base, from, to, StoredSegment.readPoint(in), StoredSegment.readPoint(in));
    }
}
