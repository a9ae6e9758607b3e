package org.axibie.knime.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.axibie.cli.Main;

/** {@code axibie run}, in this process. */
final class Axibie {
    private Axibie() {}

    /** Runs a workflow, expects the exit code and gives what went to standard error. */
    static String run(int exitCode, Object... arguments) {
        List<String> line = new ArrayList<>(List.of("run"));
        for (Object argument : arguments) {
            line.add(argument.toString());
        }
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.run(line, OutputStream.nullOutputStream(), new PrintStream(err, true, StandardCharsets.UTF_8));
        String messages = err.toString(StandardCharsets.UTF_8);
        assertEquals(line + "\n" + messages, exitCode, code);
        return messages;
    }

    /** Two folders of results have the same files, and their tables agree in every digit. */
    static void assertSameResults(Path expected, Path actual) throws IOException {
        assertFalse(names(expected).isEmpty());
        assertEquals(names(expected), names(actual));
        for (Path file : Project.files(expected, ".csv")) {
            List<String> wanted = Files.readAllLines(file);
            List<String> found = Files.readAllLines(actual.resolve(expected.relativize(file)));
            assertEquals(file.toString(), wanted.size(), found.size());
            for (int i = 0; i < wanted.size(); i++) {
                if (!wanted.get(i).equals(found.get(i))) {
                    assertEquals(file + ", line " + (i + 1), cells(wanted.get(i)), cells(found.get(i)));
                }
            }
        }
    }

    /** The runners may spell the same double differently. */
    private static List<Object> cells(String line) {
        return Stream.of(line.split(",", -1))
                .<Object>map(cell -> cell.matches("-?\\d[\\d.]*([eE]-?\\d+)?") ? Double.valueOf(cell) : cell)
                .toList();
    }

    private static List<Path> names(Path folder) throws IOException {
        return Project.files(folder, "").stream().map(folder::relativize).toList();
    }
}
