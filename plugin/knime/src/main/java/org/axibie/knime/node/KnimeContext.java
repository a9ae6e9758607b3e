package org.axibie.knime.node;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import org.axibie.nodes.api.Context;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** What KNIME offers one execution of a node. */
final class KnimeContext implements Context {
    private final ExecutionMonitor monitor;
    private final WorkflowFolders folders = WorkflowFolders.current();
    private final Set<String> warnings = new LinkedHashSet<>();
    private volatile double from;
    private volatile double to = 1;

    KnimeContext(ExecutionMonitor monitor) {
        this.monitor = monitor;
    }

    /** Maps the progress that is reported from now on to this stretch of the bar. */
    void nextPhase(double start, double end) {
        from = start;
        to = end;
    }

    @Override
    public void progress(double fraction, String stage) {
        monitor.setProgress(from + (to - from) * fraction, stage);
    }

    @Override
    public boolean cancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }

    @Override
    public synchronized void warn(String message) {
        warnings.add(message);
    }

    /** All warnings in one text, since a KNIME node shows only one; empty if there were none. */
    synchronized String warning() {
        return String.join("\n", warnings);
    }

    @Override
    public Path workflowFolder() {
        return folders.workflow();
    }

    @Override
    public Path temporaryFolder() {
        return folders.temporary();
    }
}
