package org.axibie.solver.internal.linalg;

/** A stretch of a larger array. */
public record Slice(double[] array, int start, int length) {
    public static final Slice EMPTY = new Slice(new double[0], 0, 0);
}
