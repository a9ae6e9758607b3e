package org.axibie.cli;

import java.util.List;

/** One of the things that {@code axibie} does. */
interface Command {
    /** The lines of help above the flags. */
    String usage();

    List<Flag> flags();

    /** Failures are thrown, or reported to the terminal if the rest of the work goes on. */
    void run(Arguments arguments, Terminal terminal);
}
