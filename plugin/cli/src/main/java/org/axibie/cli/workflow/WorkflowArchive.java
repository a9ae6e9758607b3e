package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.axibie.nodes.io.FileErrors;
import org.jspecify.annotations.Nullable;

/**
 * A workflow in a .knwf file. Its settings are read in place, and only the data files that they name are unpacked: the
 * results saved with an executed workflow can be huge, and every node runs afresh.
 */
final class WorkflowArchive implements WorkflowFiles {
    private final Path location;
    private final CheckedZip zip;
    private final Map<String, ZipEntry> entries = new LinkedHashMap<>();
    private final String prefix;
    private @Nullable TemporaryFolder unpacked;

    private WorkflowArchive(Path location, CheckedZip zip) throws ZipException {
        this.location = location;
        this.zip = zip;
        for (ZipEntry entry : zip.entries()) {
            // Some Windows archivers write backslashes.
            String name = entry.getName().replace('\\', '/');
            if (("/" + name + "/").contains("/../")) {
                throw new ZipException("its entry " + name + " lies outside the workflow");
            }
            if (!name.endsWith("/") && entries.put(plain(name), entry) != null) {
                throw new ZipException("it has the entry " + name + " twice");
            }
        }
        prefix = prefix();
    }

    static WorkflowArchive at(Path location) {
        try {
            CheckedZip zip = CheckedZip.open(location);
            try {
                return new WorkflowArchive(location, zip);
            } catch (IOException | RuntimeException e) {
                zip.close();
                throw e;
            }
        } catch (IOException e) {
            throw refusal(location, e);
        }
    }

    private static UnloadableWorkflowException refusal(Path location, IOException failure) {
        return new UnloadableWorkflowException(
                failure instanceof ZipException
                        ? location + " is not a .knwf file, or is damaged: " + failure.getMessage()
                                + ". Export the workflow again."
                        : "Cannot unpack " + location + ": " + FileErrors.reason(failure) + ".",
                failure);
    }

    /** Without the parts of a path that lead nowhere. */
    private static String plain(String name) {
        return Arrays.stream(name.split("[/\\\\]"))
                .filter(part -> !part.isEmpty() && !".".equals(part))
                .collect(Collectors.joining("/"));
    }

    /** The folder of the archive's one workflow. Deeper ones within it are its metanodes. */
    private String prefix() {
        List<String> folders = entries.keySet().stream()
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

    @Override
    public boolean has(String name) {
        return entries.containsKey(plain(prefix + name));
    }

    @Override
    public InputStream open(String name) throws IOException {
        ZipEntry entry = entries.get(plain(prefix + name));
        if (entry == null) {
            throw new NoSuchFileException(name);
        }
        return zip.open(entry);
    }

    @Override
    public Path folderWith(Set<String> dataFiles) {
        // Whether letter case matters is left to the file system, as it is for a folder.
        Set<String> wanted = dataFiles.stream()
                .map(name -> plain(prefix + name).toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        Map<String, ZipEntry> needed = new LinkedHashMap<>(entries);
        needed.keySet().removeIf(name -> !name.startsWith(prefix) || !wanted.contains(name.toLowerCase(Locale.ROOT)));
        requireSize(
                needed.values(),
                WorkflowLimits.UNPACKED_BYTES,
                "The data files that the nodes read from " + location + " unpack");
        if (unpacked != null) {
            unpacked.close();
        }
        TemporaryFolder folder = TemporaryFolder.create("axibie-workflow");
        unpacked = folder;
        try {
            for (Map.Entry<String, ZipEntry> entry : needed.entrySet()) {
                try (InputStream in = zip.open(entry.getValue())) {
                    Files.copy(in, folder.placeFor(entry.getKey().substring(prefix.length())));
                }
            }
        } catch (InvalidPathException e) {
            throw new UnloadableWorkflowException(
                    "Cannot unpack " + location + ": this system allows no file " + e.getInput() + ". Rename it.", e);
        } catch (IOException e) {
            throw refusal(location, e);
        }
        return folder.path();
    }

    @Override
    public void requireFitForKnime() {
        requireSize(entries.values(), WorkflowLimits.ARCHIVE_BYTES, location + " unpacks");
        // KNIME does not hold an entry to its stated size.
        for (ZipEntry entry : entries.values()) {
            try (InputStream in = zip.open(entry)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw refusal(location, e);
            }
        }
    }

    private static void requireSize(Collection<ZipEntry> entries, long limit, String subject) {
        if (entries.stream().mapToDouble(entry -> Math.max(0, entry.getSize())).sum() > limit) {
            throw new UnloadableWorkflowException(subject + " to more than the limit of "
                    + WorkflowLimits.megabytes(limit) + ". If you trust the archive, unzip it and name its folder.");
        }
    }

    @Override
    public void close() {
        if (unpacked != null) {
            unpacked.close();
        }
        zip.close();
    }
}
