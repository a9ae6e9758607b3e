package org.axibie.cli.knime;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary KNIME workspace, so that a run neither waits for the user's own nor changes it. */
public record Workspace(Path folder) implements AutoCloseable {
    /** In batch mode KNIME sends usage statistics without having asked, unless the workspace forbids it. */
    public static Workspace create() throws IOException {
        Path folder = Files.createTempDirectory("axibie-knime");
        Path settings =
                Files.createDirectories(folder.resolve(".metadata/.plugins/org.eclipse.core.runtime/.settings"));
        Files.writeString(
                settings.resolve("org.knime.workbench.core.prefs"),
                "eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n");
        return new Workspace(folder);
    }

    @Override
    public void close() {
        delete(folder.toFile());
    }

    private static void delete(File file) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                delete(child);
            }
        }
        file.delete();
    }
}
