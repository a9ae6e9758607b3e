package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** The files of a workflow, in a folder or a .knwf archive. Their names count from its folder and use slashes. */
sealed interface WorkflowFiles extends AutoCloseable permits WorkflowFolder, WorkflowArchive {
    String MAIN_FILE = "workflow.knime";

    static WorkflowFiles at(Path location) {
        if (Files.isDirectory(location)) {
            if (!Files.exists(location.resolve(MAIN_FILE))) {
                throw new UnloadableWorkflowException(location + " is not a workflow: it has no " + MAIN_FILE + ".");
            }
            return new WorkflowFolder(location);
        }
        if (!Files.exists(location)) {
            throw new UnloadableWorkflowException("There is no workflow " + location + ".");
        }
        if (location.endsWith(MAIN_FILE)) {
            throw new UnloadableWorkflowException("Name the workflow's folder instead of its " + MAIN_FILE + ".");
        }
        if (!Files.isRegularFile(location)) {
            throw new UnloadableWorkflowException(
                    location + " is a pipe or a device. Save the workflow as a .knwf file, and name that.");
        }
        return WorkflowArchive.at(location);
    }

    /** Whether the file exists. One that is not an ordinary file inside the workflow is refused. */
    boolean has(String name);

    InputStream open(String name) throws IOException;

    /** A folder that holds those of the named data files that the workflow has. It replaces any earlier one. */
    Path folderWith(Set<String> dataFiles);

    /** Refuses what KNIME, which unpacks all of an archive, should not be handed. */
    void requireFitForKnime();

    @Override
    void close();
}
