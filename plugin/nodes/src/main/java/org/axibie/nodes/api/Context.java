package org.axibie.nodes.api;

import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.ForecastListener;
import org.axibie.solver.internal.work.Memory;

/** What a running node may ask of its host. Any thread may call it. */
public interface Context {
    /** Reports a fault that does not stop the node. */
    void warn(String message);

    /** Reports a missed tolerance that should fail the run. If this returns, the node still gives its outputs. */
    default void missedTolerance(String message) {
        throw new SolverException(message);
    }

    /** Reports a missed tolerance where the user fixed the panels, the modes or the points of the data. */
    default void missedAtFixedResolution(String message) {
        warn(message);
    }

    /** Reports the share of the work that is done, from 0 to 1. */
    default void progress(double fraction, String stage) {}

    /**
     * Hears how long the node's work will still take, at least. It is told often, and of short steps too; a host with
     * a place for such news passes it through a {@link ForecastNotice}.
     */
    default void forecast(Forecast forecast) {
        if (forecast.seconds() > ForecastListener.LONG_SECONDS) {
            progress(0, forecast.message());
        }
    }

    default boolean cancelled() {
        return false;
    }

    /** The folder that relative file names start from: the workflow's, or the current one. */
    default Path workflowFolder() {
        return Path.of("");
    }

    /** Where an operator that exceeds the memory is kept. */
    default Path temporaryFolder() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The memory that one operator or table may take. Half the heap leaves room for the data and the host. */
    default long memoryBytes() {
        return Memory.budget();
    }

    /** The file that a setting names, by its path or by a file: or knime:// address. */
    default Path resolve(String file) {
        return FileAddress.resolve(file, this);
    }

    /** The file at a knime:// address that does not start from the workflow. */
    default Path locate(URI address) {
        throw new InvalidInputException("Only KNIME can find " + address
                + ". Give a path, or an address that begins with knime://knime.workflow/.");
    }

    default void checkCancelled() {
        if (cancelled()) {
            throw new CancellationException("Cancelled.");
        }
    }
}
