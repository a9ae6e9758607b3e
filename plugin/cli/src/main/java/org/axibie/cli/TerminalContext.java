package org.axibie.cli;

import org.axibie.nodes.api.Context;
import org.axibie.solver.Forecast;

/** Hosts the nodes that flags drive. A missed tolerance sets the exit code, and the results are still printed. */
final class TerminalContext implements Context {
    private final Terminal terminal;
    private final int threads;
    private final boolean toleranceGiven;

    TerminalContext(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        threads = arguments.threads();
        toleranceGiven = arguments.has("--tolerance");
    }

    @Override
    public void warn(String message) {
        terminal.warn("", message);
    }

    @Override
    public void missedTolerance(String message) {
        terminal.fail(message, Terminal.FAILED);
    }

    /** Whoever fixes the resolution wants that result, unless they name a tolerance as well. */
    @Override
    public void missedAtFixedResolution(String message) {
        if (toleranceGiven) {
            missedTolerance(message);
        } else {
            warn(message);
        }
    }

    @Override
    public void progress(double fraction, String stage) {
        terminal.progress(fraction, stage);
    }

    @Override
    public void forecast(Forecast forecast) {
        terminal.forecast(forecast);
    }

    @Override
    public int threads() {
        return threads;
    }
}
