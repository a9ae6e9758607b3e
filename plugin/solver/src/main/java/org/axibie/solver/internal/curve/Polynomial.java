package org.axibie.solver.internal.curve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * One coordinate on one piece of a series, for s in [0, 1]. It is defined by its end values and the Chebyshev series of
 * its derivative, so that both are accurate to rounding however short the piece is.
 */
public final class Polynomial {
    private final double start;
    private final double end;
    private final double[] slope;
    private final double[] bulge;

    /** The slope is the series of d/ds in x = 2 s - 1; its mean is end - start, up to the rounding of those. */
    public Polynomial(double start, double end, double[] slope) {
        this.start = start;
        this.end = end;
        this.slope = slope;
        this.bulge = Chebyshev.bulge(slope);
    }

    /** The value at s; rest is 1 - s, which the caller knows more accurately. */
    public double value(double s, double rest) {
        double chord = s < rest ? start + s * (end - start) : end - rest * (end - start);
        return chord + 2 * s * rest * Chebyshev.secondKind(bulge, s - rest);
    }

    public double slope(double s) {
        return Chebyshev.value(slope, 2 * s - 1);
    }

    public int degree() {
        return slope.length;
    }

    public void write(DataOutput out) throws IOException {
        out.writeDouble(start);
        out.writeDouble(end);
        out.writeInt(slope.length);
        for (double coefficient : slope) {
            out.writeDouble(coefficient);
        }
    }

    public static Polynomial read(DataInput in) throws IOException {
        double start = in.readDouble();
        double end = in.readDouble();
        double[] slope = new double[StoredSegment.readCount(in, 1)];
        for (int k = 0; k < slope.length; k++) {
            slope[k] = in.readDouble();
        }
        return new Polynomial(start, end, slope);
    }
}
