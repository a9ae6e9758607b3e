package org.axibie.nodes.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import org.axibie.nodes.api.Context;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.work.ForecastListener;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Ration;

/** What a node's context grants to the solver, and the guard on the size of tables. */
public final class Work {
    private static final double MEGABYTE = 1 << 20;

    private Work() {}

    public static Resources resources(Context context) {
        return resources(context, 0, 1);
    }

    /** For a step that takes the node's progress from one fraction to another. */
    public static Resources resources(Context context, double from, double to) {
        return new Resources(
                context.threads(), context.memoryBytes(), context.temporaryFolder(), new ForecastListener() {
                    @Override
                    public void report(double fraction, String stage) {
                        context.progress(from + fraction * (to - from), stage);
                    }

                    @Override
                    public void forecast(Forecast forecast) {
                        context.forecast(forecast);
                    }

                    @Override
                    public boolean cancelled() {
                        return context.cancelled();
                    }
                });
    }

    /** Refuses a table that would not fit; {@code fewer} says what to take fewer of. */
    public static int requireRoom(String table, double rows, int numbersPerRow, String fewer, Context context) {
        double bytes = rows * numbersPerRow * Double.BYTES;
        // Arrays cannot be quite as long as the largest int.
        if (bytes > context.memoryBytes() || rows > Integer.MAX_VALUE - 8) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The %s table would have %,.0f rows and need %,.0f MB of memory, but %,.0f MB are"
                            + " available. Take fewer %s, or give Java more memory (-Xmx).",
                    table,
                    rows,
                    bytes / MEGABYTE,
                    context.memoryBytes() / MEGABYTE,
                    fewer));
        }
        Ration.draw(Memory.Use.TABLE, bytes);
        return (int) rows;
    }

    /** Passes on each different warning once. */
    public static void warnOnce(List<String> warnings, Context context) {
        for (String warning : new LinkedHashSet<>(warnings)) {
            context.warn(warning);
        }
    }
}
