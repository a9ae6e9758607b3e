package org.axibie.solver.internal.curve;

import java.io.DataOutput;
import java.io.IOException;

/**
 * A circular arc that turns counter-clockwise by the sweep, which is not zero. Points are the nearer end plus a chord,
 * so both ends are exact and a distant centre costs no digits.
 *
 * @param middle the velocity at u = 1/2
 */
public record Arc(Point start, Point end, double sweep, Point middle) implements StoredSegment {
    public static Arc of(Point start, Point end, double sweep) {
        return new Arc(start, end, sweep, end.minus(start).times(sweep / 2 / StrictMath.sin(sweep / 2)));
    }

    @Override
    public double r(double u) {
        return u < 0.5 ? start.r() + chord(u) * dr(u / 2) : end.r() - chord(1 - u) * dr((1 + u) / 2);
    }

    @Override
    public double z(double u) {
        return u < 0.5 ? start.z() + chord(u) * dz(u / 2) : end.z() - chord(1 - u) * dz((1 + u) / 2);
    }

    /** The chord over that share of the arc, divided by the arc's length. */
    private double chord(double share) {
        return 2 * Math.sin(share * sweep / 2) / sweep;
    }

    @Override
    public double dr(double u) {
        double angle = (u - 0.5) * sweep;
        return middle.r() * Math.cos(angle) - middle.z() * Math.sin(angle);
    }

    @Override
    public double dz(double u) {
        double angle = (u - 0.5) * sweep;
        return middle.z() * Math.cos(angle) + middle.r() * Math.sin(angle);
    }

    @Override
    public double[] survey() {
        return StoredSegment.evenly(2 + (int) Math.abs(4 * sweep));
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeByte(ARC);
        StoredSegment.writePoint(out, start);
        StoredSegment.writePoint(out, end);
        out.writeDouble(sweep);
    }
}
