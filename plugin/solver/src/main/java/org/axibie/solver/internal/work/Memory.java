package org.axibie.solver.internal.work;

import java.util.Locale;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Resources;

/**
 * The memory budget, and every guard on it. What fits depends on the budget alone, never on the threads or on what runs
 * alongside, so neither changes a result. Work that runs alongside other work also draws on its {@link Ration}.
 */
public final class Memory {
    private static final double MEGABYTE = 1e6;

    /** What memory is taken for. */
    public enum Use {
        /** One mode's matrices. They may exceed the budget, since all other modes then go to disk. */
        MATRIX(1.6, 1),
        /** The factors of all modes. */
        OPERATOR(1, 1),
        /** Modes or values of all cases. They are held as data, as data on other panels and as the solution. */
        VALUES(1, 3),
        /** The data by panel, while it is sampled. It is then copied into one array. */
        SAMPLES(2.0 / 3, 1),
        /** A node's table. It is held as built, as passed on, and while it waits to be printed. */
        TABLE(1, 3),
        /** The work arrays of all threads, on top of the budget. */
        SCRATCH(0.25, 1);

        private final double share;
        final int copies;

        Use(double share, int copies) {
            this.share = share;
            this.copies = copies;
        }
    }

    private Memory() {}

    /** The most that Java's heap may grow to. */
    public static long heap() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Half of the heap: the rest is for the host, work arrays and the garbage collector. */
    public static long budget() {
        return heap() / 2;
    }

    public static boolean fits(Use use, double bytes) {
        return bytes <= use.share * budget();
    }

    /** Takes so many bytes for a plural subject, such as "The matrices", or refuses it. */
    public static void require(Use use, double bytes, String subject) {
        if (!fits(use, bytes)) {
            throw refusal(subject, bytes);
        }
        Ration.draw(use, bytes);
    }

    /** Takes a dense matrix of so many values. It is held three times: assembled, being factored and factored. */
    public static void checkMatrix(double order, double values) {
        double bytes = 3 * Double.BYTES * values;
        String subject = "The matrices of order " + (long) order + ", even one mode at a time,";
        if (values > 0.9 * Integer.MAX_VALUE) {
            throw refusal(subject, bytes);
        }
        require(Use.MATRIX, bytes, subject);
    }

    /** The same resources with as many threads as there is room for, and at least one. */
    public static Resources forThreads(Resources resources, double bytesEach) {
        double room = Use.SCRATCH.share * Math.min(resources.memoryBytes(), Ration.bytes());
        int threads = (int) Math.max(1, Math.min(resources.threads(), room / bytesEach));
        Ration.draw(Use.SCRATCH, threads * bytesEach);
        return resources.withThreads(threads);
    }

    private static InvalidInputException refusal(String subject, double bytes) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "%s need about %,.0f MB of memory and room to work, but the Java heap has %,.0f MB. Ask for fewer "
                        + "panels, modes or cases, a looser tolerance or a lower wavenumber, or give "
                        + "Java a larger heap (-Xmx).",
                subject,
                bytes / MEGABYTE,
                heap() / MEGABYTE));
    }
}
