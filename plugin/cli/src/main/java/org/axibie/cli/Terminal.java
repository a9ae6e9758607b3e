package org.axibie.cli;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.axibie.cli.workflow.UnloadableWorkflowException;
import org.axibie.nodes.api.ForecastNotice;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.Memory;

/** Where a command's results and messages go, and the exit code that the messages add up to. Thread-safe. */
final class Terminal {
    static final int DONE = 0;
    static final int BAD_INPUT = 2;
    static final int UNLOADABLE = 3;
    static final int FAILED = 4;

    /** Short runs stay silent, and long ones do not flood a log. */
    private static final long PROGRESS_INTERVAL = TimeUnit.SECONDS.toNanos(5);

    private final OutputStream out;
    private final PrintStream err;
    private final Set<String> warnings = new HashSet<>();
    private final ForecastNotice notice = new ForecastNotice(System::nanoTime);
    private long lastProgress = System.nanoTime();
    private int exitCode = DONE;

    Terminal(OutputStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    OutputStream out() {
        return out;
    }

    PrintStream err() {
        return err;
    }

    synchronized int exitCode() {
        return exitCode;
    }

    /** The highest code of a run is its exit code. */
    synchronized void exitWith(int code) {
        exitCode = Math.max(exitCode, code);
    }

    void note(String message) {
        err.println(message);
    }

    /** Says a warning once, at the first {@code place} that raises it. */
    synchronized void warn(String place, String message) {
        if (warnings.add(message)) {
            err.println("warning: " + place + message);
        }
    }

    synchronized void progress(double fraction, String stage) {
        if (System.nanoTime() - lastProgress > PROGRESS_INTERVAL) {
            lastProgress = System.nanoTime();
            err.println(Math.round(100 * fraction) + "% " + stage);
        }
    }

    /** Says when the run, with so much still ahead, is a long one. */
    void forecast(Forecast ahead) {
        notice.hear(ahead).ifPresent(message -> note("note: " + message));
    }

    void fail(String message, int code) {
        err.println("error: " + message);
        exitWith(code);
    }

    /** Reports a failure in words, after {@code place}. */
    void fail(String place, Throwable failure) {
        fail(place + describe(failure), codeOf(failure));
        if (System.getenv("AXIBIE_TRACE") != null) {
            failure.printStackTrace(err);
        }
    }

    private static int codeOf(Throwable failure) {
        if (failure instanceof UnloadableWorkflowException) {
            return UNLOADABLE;
        }
        return failure instanceof InvalidInputException ? BAD_INPUT : FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof InvalidInputException
                || failure instanceof SolverException
                || failure instanceof UnloadableWorkflowException
                || failure instanceof CancellationException) {
            return String.valueOf(failure.getMessage());
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "Out of memory with a heap of " + (Memory.heap() >> 20)
                        + " MB. Allow more, as with AXIBIE_OPTS=-Xmx8g, or ask for less: a looser tolerance, or fewer"
                        + " cases, targets or threads.";
            }
        }
        return "A fault in AxiBIE itself: " + failure + ". Set AXIBIE_TRACE=1 to see where it arose.";
    }
}
