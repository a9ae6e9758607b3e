package org.axibie.solver.internal.work;

import java.util.Locale;
import org.axibie.solver.InvalidInputException;

/** Refuses work that cannot fit in the heap. */
public final class Memory {
    private static final double MEGABYTE = 1e6;

    private Memory() {}

    /** Refuses a dense matrix of so many values. It is held three times: assembled, being factored and factored. */
    public static void checkMatrix(double order, double values) {
        double bytes = 3 * Double.BYTES * values;
        if (bytes > 0.8 * Runtime.getRuntime().maxMemory() || values > 0.9 * Integer.MAX_VALUE) {
            throw refusal("The matrices of order " + (long) order + ", even one mode at a time,", bytes);
        }
    }

    /** The refusal for a plural subject, such as "The matrices", that needs so many bytes. */
    public static InvalidInputException refusal(String subject, double bytes) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "%s need about %,.0f MB of memory and room to work, but the Java heap has %,.0f MB. Ask for fewer "
                        + "panels, modes or cases, a looser tolerance or a lower wavenumber, or give "
                        + "Java a larger heap (-Xmx).",
                subject,
                bytes / MEGABYTE,
                Runtime.getRuntime().maxMemory() / MEGABYTE));
    }
}
