package org.axibie.cli.released;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * What users can rely on, one fact a line. A later release may add lines and must keep all. The exception is a line
 * "X requires Y", which binds the user: it may go, and may not be added to an X that was released.
 */
public final class Listing {
    static final String REQUIRES = " requires ";

    private Listing() {}

    /** Writes the listing of the code on the class path to the file that the argument names. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException, URISyntaxException {
        Files.writeString(Path.of(arguments[0]), String.join("\n", ofClassPath()) + "\n");
    }

    static SortedSet<String> ofClassPath() throws IOException, ClassNotFoundException, URISyntaxException {
        SortedSet<String> lines = new TreeSet<>(JavaListing.ofLibrary());
        lines.addAll(NodeListing.ofCatalogue());
        lines.addAll(CommandListing.ofCommands());
        return lines;
    }

    /** What would break for a user of the release. */
    static List<String> breaks(Collection<String> released, Collection<String> today) {
        List<String> breaks = new ArrayList<>();
        for (String line : released) {
            if (!line.contains(REQUIRES) && !today.contains(line)) {
                breaks.add("gone or changed: " + line);
            }
        }
        for (String line : today) {
            int at = line.indexOf(REQUIRES);
            if (at >= 0 && released.contains(line.substring(0, at)) && !released.contains(line)) {
                breaks.add("new: " + line);
            }
        }
        return breaks;
    }
}
