package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.axibie.nodes.io.FileErrors;

/** The folder of a workflow. A .knwf file is unpacked into a temporary one, so that its data files can be read. */
public final class WorkflowFolder implements AutoCloseable {
    static final String MAIN_FILE = "workflow.knime";

    private final Path path;
    /** What was unpacked, each folder before its content. */
    private final List<Path> temporary = new ArrayList<>();

    private WorkflowFolder(Path path) {
        this.path = path;
    }

    public static WorkflowFolder open(Path location) {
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
        try (ZipFile zip = new ZipFile(location.toFile())) {
            String prefix = prefix(zip, location);
            WorkflowFolder folder = new WorkflowFolder(Files.createTempDirectory("axibie-workflow"));
            folder.register(folder.path);
            try {
                folder.unpack(zip, prefix);
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e;
            }
            return folder;
        } catch (ZipException | IllegalArgumentException e) {
            throw new UnloadableWorkflowException(
                    location + " is not a .knwf file, or is damaged: " + e.getMessage() + ".", e);
        } catch (IOException e) {
            throw new UnloadableWorkflowException("Cannot unpack " + location + ": " + FileErrors.reason(e) + ".", e);
        }
    }

    /** The folder of the archive's one workflow. Deeper ones within it are its metanodes. */
    private static String prefix(ZipFile zip, Path location) {
        List<String> folders = zip.stream()
                .map(WorkflowFolder::name)
                .filter(name -> ("/" + name).endsWith("/" + MAIN_FILE))
                .map(name -> name.substring(0, name.length() - MAIN_FILE.length()))
                .sorted()
                .toList();
        if (folders.isEmpty()) {
            throw new UnloadableWorkflowException(location + " holds no workflow: it has no " + MAIN_FILE + ".");
        }
        if (!folders.get(folders.size() - 1).startsWith(folders.get(0))) {
            throw new UnloadableWorkflowException(location + " holds several workflows. Export one of them alone.");
        }
        return folders.get(0);
    }

    /** Some Windows archivers write backslashes. */
    private static String name(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private void unpack(ZipFile zip, String prefix) throws IOException {
        // The results saved with an executed workflow can be huge, and every node runs afresh.
        Pattern savedResult = Pattern.compile(".*\\(#\\d+\\)/(port_\\d+|filestore|internal\\w*)/.*");
        for (ZipEntry entry : Collections.list(zip.entries())) {
            String name = name(entry);
            if (name.endsWith("/")
                    || !name.startsWith(prefix)
                    || savedResult.matcher(name).matches()) {
                continue;
            }
            Path file = path.resolve(name.substring(prefix.length())).normalize();
            if (!file.startsWith(path)) {
                throw new ZipException("its entry " + name + " lies outside the workflow");
            }
            makeFolderOf(file);
            register(file);
            try (InputStream in = zip.getInputStream(entry)) {
                Files.copy(in, file);
            }
        }
    }

    private void makeFolderOf(Path file) throws IOException {
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            makeFolderOf(folder);
            register(Files.createDirectory(folder));
        }
    }

    private void register(Path file) {
        temporary.add(file);
        // Covers an interrupt from the keyboard, which closes nothing.
        file.toFile().deleteOnExit();
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        for (int i = temporary.size() - 1; i >= 0; i--) {
            temporary.get(i).toFile().delete();
        }
    }
}
