package org.axibie.solver.internal.kernel;

/** Computes the modes of a Green's function's moments for a batch of pairs. One instance serves one thread. */
public abstract class RingKernel {
    private final double[][][] values = new double[2][Moment.values().length][];

    /** Does the work that the modes from first to last share. */
    public abstract void prepare(Pairs pairs, int first, int last);

    /** Makes one of the prepared modes current. */
    public abstract void load(int mode);

    /** 1 for real values, 2 for complex ones. */
    public abstract int planes();

    /** The current mode of a moment across the pairs: its real part (plane 0) or its imaginary part. */
    public final double[] values(Moment moment, int plane) {
        return values[plane][moment.ordinal()];
    }

    final void publish(Moment moment, int plane, double[] lanes) {
        values[plane][moment.ordinal()] = lanes;
    }
}
