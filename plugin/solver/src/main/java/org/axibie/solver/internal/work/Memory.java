package org.axibie.solver.internal.work;

import java.util.Locale;
import org.axibie.solver.InvalidInputException;

/** The message for work that cannot fit in the heap. */
public final class Memory {
    private static final double MEGABYTE = 1e6;

    private Memory() {}

    /** The refusal for a plural subject, such as "The matrices", that needs so many bytes. */
    public static InvalidInputException refusal(String subject, double bytes) {
        return new InvalidInputException(String.format(
                Locale.ROOT,
                "%s need about %,.0f MB of memory and room to work, but the Java heap has %,.0f MB. Ask for fewer "
                        + "panels, modes or cases or a looser tolerance, or give Java a larger heap (-Xmx).",
                subject,
                bytes / MEGABYTE,
                Runtime.getRuntime().maxMemory() / MEGABYTE));
    }
}
