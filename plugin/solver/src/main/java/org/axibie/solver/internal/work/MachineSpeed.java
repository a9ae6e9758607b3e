package org.axibie.solver.internal.work;

import org.axibie.solver.internal.linalg.Rows;

/** How fast one core of this machine is, beside the one on which the cost model was measured. */
public final class MachineSpeed {
    /** A forecast below this is not worth a measurement, which takes about a hundredth of it. */
    private static final double WORTH_SECONDS = 10;

    /** One trial on the model's machine, half in vector loops and half in scalar ones, as the solver's time is. */
    private static final double REFERENCE_NANOS = 270_000;

    /** The trials go on for the shorter time, and up to the longer one while they may still await the compiler. */
    private static final long SHORTEST_NANOS = 100_000_000;

    private static final long LONGEST_NANOS = 800_000_000;

    /** Anything slower is code that is not yet compiled, and not the machine. */
    private static final double SLOWEST = 4;

    /** Zero until it is measured. */
    private static double slowness;

    private MachineSpeed() {}

    /** This machine's seconds for so many of the model's. */
    public static synchronized double scale(double seconds) {
        if (slowness == 0 && seconds > WORTH_SECONDS) {
            slowness = measure();
        }
        return slowness == 0 ? seconds : slowness * seconds;
    }

    /** The best trial counts, since the others shared their core. */
    private static double measure() {
        double[][] product = new double[64][512];
        double[][] left = new double[64][64];
        double[][] right = new double[64][512];
        double best = SLOWEST;
        long started = System.nanoTime();
        for (long now = started; now - started < (best < 1.2 ? SHORTEST_NANOS : LONGEST_NANOS); ) {
            long before = now;
            left[0][0] = roots(left[0][0]);
            Rows.addProduct(product, 0, 64, left, right, 64, 512);
            now = System.nanoTime();
            // A coarse clock may not have moved.
            best = now == before ? best : Math.min(best, (now - before) / REFERENCE_NANOS);
        }
        return best;
    }

    private static double roots(double start) {
        double x = start;
        for (int i = 0; i < 16_000; i++) {
            x = Math.sqrt(x + i);
        }
        return x;
    }
}
