package org.axibie.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.io.TableFiles;

/**
 * Runs a program in a JVM of its own, with a heap of 256 MB.
 *
 * @param folder the working folder, in which the temporary folder is ./tmp
 */
record SmallHeap(Path folder) {
    /** Prints the size of the table in a file. */
    static final class ReadTable {
        private ReadTable() {}

        public static void main(String[] arguments) {
            System.out.print(TableFiles.readAll(Path.of(arguments[0]), List.of(), List.of())
                    .summary());
        }
    }

    Invocation axibie(String command) throws IOException, InterruptedException {
        return run(Main.class, command, "");
    }

    /** Standard input repeats {@code endlessInput} for as long as it is read, unless that is empty. */
    Invocation run(Class<?> program, String arguments, String endlessInput) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=./tmp",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
        command.addAll(List.of(arguments.split(" ")));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out.txt").toFile())
                .redirectError(folder.resolve("err.txt").toFile())
                .start();
        byte[] block = endlessInput.repeat(10_000).getBytes(UTF_8);
        try (OutputStream in = process.getOutputStream()) {
            while (block.length > 0) {
                in.write(block);
            }
        } catch (IOException noLongerRead) {
            process.waitFor();
        }
        return new Invocation(
                process.waitFor(),
                Files.readString(folder.resolve("out.txt")),
                Files.readString(folder.resolve("err.txt")));
    }
}
