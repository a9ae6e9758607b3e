package org.axibie.nodes.io;

import java.nio.file.Path;
import java.util.Locale;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.work.Memory;

/** How large a table file may be. docs/files.md states the same figures. */
final class TableLimits {
    /** Five times a modes table of a million rows. */
    static final long BYTES = 1_000_000_000;
    /** Forty times the targets of a 500 by 500 plane. */
    static final int LINES = 10_000_000;
    /** More than a spreadsheet has. */
    static final int COLUMNS = 20_000;
    /** Room for all those columns at full precision. */
    static final int ROW_CHARACTERS = 1_000_000;

    private static final long MEGABYTE = 1_000_000;

    private TableLimits() {}

    /** A pipe can be read only once, so its text is held beside the cells. */
    static long pipeBytes() {
        return Math.min(BYTES, Memory.budget() / 2);
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String megabytes(long bytes) {
        return count(bytes / MEGABYTE) + " MB";
    }

    static InvalidInputException tooLarge(Path file) {
        return new InvalidInputException(file + " is larger than the limit of " + megabytes(BYTES)
                + " for a table file. Split it, or leave out columns that are not needed.");
    }

    static InvalidInputException beyondHeap(Path file) {
        return new InvalidInputException(file + " does not fit in the Java heap of "
                + megabytes(Memory.heap())
                + ". Split the table, or give Java a larger heap (-Xmx), as with AXIBIE_OPTS=-Xmx8g.");
    }
}
