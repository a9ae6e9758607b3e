package org.knime.core.node.workflow.contextv2;

import java.nio.file.Path;

public abstract class ExecutorInfo {
    private ExecutorInfo() {}

    public native Path getLocalWorkflowPath();

    public native Path getTempFolder();
}
