package org.axibie.solver.internal.curve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * A piece of an ellipse, with ripples if wanted: r = centre + a p cos s, z = c p sin s, where p = 1 + ripple cos(lobes
 * t), t = quarters u pi/2 and s = t + firstQuarter pi/2. Angles are counted in quarter turns, so that r keeps its
 * relative accuracy at a pole.
 */
public record Oval(double centre, double a, double c, int firstQuarter, int quarters, double ripple, int lobes)
        implements StoredSegment {
    private static final double QUARTER = Math.PI / 2;

    public static Oval ellipse(double centre, double a, double c, int firstQuarter, int quarters) {
        return new Oval(centre, a, c, firstQuarter, quarters, 0, 0);
    }

    @Override
    public double r(double u) {
        return centre + a * swell(u) * wave(u, 1);
    }

    @Override
    public double z(double u) {
        return c * swell(u) * wave(u, 0);
    }

    @Override
    public double dr(double u) {
        return a * slope(u, 1);
    }

    @Override
    public double dz(double u) {
        return c * slope(u, 0);
    }

    /** The derivative of swell times wave. */
    private double slope(double u, int shift) {
        double slope = swell(u) * wave(u, shift + 1);
        if (lobes != 0) {
            slope -= ripple * lobes * sine(lobes * quarters * u, 0) * wave(u, shift);
        }
        return quarters * QUARTER * slope;
    }

    private double swell(double u) {
        return lobes == 0 ? 1 : 1 + ripple * sine(lobes * quarters * u, 1);
    }

    private double wave(double u, int shift) {
        return sine(quarters * u, firstQuarter + shift);
    }

    /** sin((angle + shift) pi/2). Subtracting from 0 avoids a negative zero. */
    private static double sine(double angle, int shift) {
        double whole = Math.rint(angle);
        double rest = (angle - whole) * QUARTER;
        int quadrant = (int) whole + shift;
        double value = (quadrant & 1) == 0 ? Math.sin(rest) : Math.cos(rest);
        return (quadrant & 2) == 0 ? value : 0 - value;
    }

    @Override
    public double[] survey() {
        return StoredSegment.evenly(4 * quarters * (1 + lobes / 2));
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeByte(OVAL);
        out.writeDouble(centre);
        out.writeDouble(a);
        out.writeDouble(c);
        out.writeByte(firstQuarter);
        out.writeByte(quarters);
        out.writeDouble(ripple);
        out.writeByte(lobes);
    }

    public static Oval read(DataInput in) throws IOException {
        return new Oval(
                in.readDouble(),
                in.readDouble(),
                in.readDouble(),
                in.readByte(),
                in.readUnsignedByte(),
                in.readDouble(),
                in.readUnsignedByte());
    }
}
