package org.axibie.solver.internal.work;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The part of the memory budget that is left to one of several pieces of work side by side. Work that outgrows it is
 * not shrunk to fit, which would change its rounding: it is called off before it allocates, to be run again with more.
 */
public final class Ration {
    /** The threads that a piece of work starts draw on its ration too. */
    private static final ThreadLocal<@Nullable Ration> CURRENT = new InheritableThreadLocal<>();

    /** Calls off work that needs more than its ration. */
    public static final class Exceeded extends CancellationException {
        private static final long serialVersionUID = 1;

        /** What it needs at least. */
        public final double bytes;

        Exceeded(double bytes) {
            super("The work needs more than its part of the memory.");
            this.bytes = bytes;
        }
    }

    private final double bytes;

    /** By use: the most that was drawn at once. */
    private final double[] peaks = new double[Memory.Use.values().length];

    private Ration(double bytes) {
        this.bytes = bytes;
    }

    /** Does the work within so many bytes, or throws {@link Exceeded}. */
    public static <T> T within(double bytes, Supplier<T> work) {
        Ration outer = CURRENT.get();
        CURRENT.set(new Ration(bytes));
        try {
            return work.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    /** This thread's ration; the whole budget if it works alone. */
    public static double bytes() {
        Ration ration = CURRENT.get();
        return Math.min(Memory.budget(), ration == null ? Double.POSITIVE_INFINITY : ration.bytes);
    }

    /** Announces that so many bytes are about to be held for one use. */
    public static void draw(Memory.Use use, double bytes) {
        Ration ration = CURRENT.get();
        if (ration != null) {
            ration.add(use, bytes);
        }
    }

    private synchronized void add(Memory.Use use, double drawn) {
        peaks[use.ordinal()] = Math.max(peaks[use.ordinal()], use.copies * drawn);
        double total = Arrays.stream(peaks).sum();
        if (total > bytes) {
            throw new Exceeded(total);
        }
    }
}
