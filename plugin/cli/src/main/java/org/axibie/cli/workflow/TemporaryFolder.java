package org.axibie.cli.workflow;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.axibie.nodes.io.FileErrors;
import org.axibie.solver.InvalidInputException;

/** A new folder in Java's temporary one, which goes with all its content on closing. Its path is absolute. */
public record TemporaryFolder(Path path) implements AutoCloseable {
    /** Java's temporary folder may be relative, a link or missing. */
    public static TemporaryFolder create(String prefix) {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        try {
            if (!Files.isDirectory(parent)) {
                Files.createDirectories(parent);
            }
            return new TemporaryFolder(registered(Files.createTempDirectory(parent.toRealPath(), prefix)));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "Cannot use the temporary folder " + parent + ": " + FileErrors.reason(e)
                            + ". Name another, as with AXIBIE_OPTS=-Djava.io.tmpdir=FOLDER.",
                    e);
        }
    }

    /** The path for a new file of that relative name, whose folders are made. */
    public Path placeFor(String name) throws IOException {
        Path file = path.resolve(name).normalize();
        if (!file.startsWith(path)) {
            throw new InvalidPathException(name, "It lies outside the folder");
        }
        Path place = path;
        for (Path part : path.relativize(file)) {
            if (!Files.isDirectory(place)) {
                Files.createDirectory(place);
            }
            place = registered(place.resolve(part));
        }
        return place;
    }

    /** Covers an interrupt from the keyboard, which closes nothing. */
    private static Path registered(Path file) {
        file.toFile().deleteOnExit();
        return file;
    }

    @Override
    public void close() {
        delete(path.toFile());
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
