package org.axibie.bench;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;

/** Writes Markdown, line by line as the results come. */
record MarkdownReport(PrintStream out) {
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** An error to two digits. */
    static String error(double value) {
        return format("%.1e", value);
    }

    void heading(String title) {
        text("### %s", title);
    }

    /** A paragraph, which also ends a table. */
    void text(String pattern, Object... values) {
        out.println();
        out.println(format(pattern, values));
    }

    void table(String... header) {
        out.println();
        row((Object[]) header);
        row(Collections.nCopies(header.length, "---").toArray());
    }

    void row(Object... cells) {
        out.println("| "
                + String.join(" | ", Arrays.stream(cells).map(String::valueOf).toList()) + " |");
    }

    void machine() {
        text(
                "%d cores, %s %s, Java %s.",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
    }
}
