package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Set;
import org.axibie.nodes.io.FileErrors;

/** A workflow that is saved as a folder. */
record WorkflowFolder(Path path) implements WorkflowFiles {
    @Override
    public boolean has(String name) {
        try {
            Path file = path.resolve(name).toRealPath();
            if (!file.startsWith(path.toRealPath())) {
                throw new UnloadableWorkflowException("The workflow's " + name
                        + " lies outside the workflow, through a link. Put a copy in place of the link.");
            }
            if (!Files.isRegularFile(file)) {
                throw new UnloadableWorkflowException(
                        "The workflow's " + name + " is a folder, a pipe or a device. Put the file in its place.");
            }
            return true;
        } catch (NoSuchFileException | InvalidPathException e) {
            return false;
        } catch (IOException e) {
            throw new UnloadableWorkflowException(
                    "Cannot read the workflow's " + name + ": " + FileErrors.reason(e) + ".", e);
        }
    }

    @Override
    public InputStream open(String name) throws IOException {
        if (!has(name)) {
            throw new NoSuchFileException(name);
        }
        return Files.newInputStream(path.resolve(name));
    }

    @Override
    public Path folderWith(Set<String> dataFiles) {
        return path;
    }

    @Override
    public void requireFitForKnime() {}

    @Override
    public void close() {}
}
