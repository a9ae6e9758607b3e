package org.axibie.solver.internal.curve;

import java.io.DataOutput;
import java.io.IOException;

/** A straight segment. Points are measured from the nearer end, so both ends are exact. */
public record Line(Point start, Point end) implements StoredSegment {
    @Override
    public double r(double u) {
        return u < 0.5 ? start.r() + u * dr(u) : end.r() - (1 - u) * dr(u);
    }

    @Override
    public double z(double u) {
        return u < 0.5 ? start.z() + u * dz(u) : end.z() - (1 - u) * dz(u);
    }

    @Override
    public double dr(double u) {
        return end.r() - start.r();
    }

    @Override
    public double dz(double u) {
        return end.z() - start.z();
    }

    @Override
    public double[] survey() {
        return StoredSegment.evenly(1);
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeByte(LINE);
        StoredSegment.writePoint(out, start);
        StoredSegment.writePoint(out, end);
    }
}
