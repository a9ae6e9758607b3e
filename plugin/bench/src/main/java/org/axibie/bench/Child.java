package org.axibie.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axibie.solver.SolverException;

/** Starts other processes and collects what they print. */
final class Child {
    private Child() {}

    /** A JVM like this one, with options of its own. */
    static ProcessBuilder java(List<String> options, Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command);
    }

    /** The launcher of the checkout that this class was built in. */
    static ProcessBuilder launcher(List<String> arguments) {
        String script = System.getProperty("os.name").startsWith("Windows") ? "axibie.cmd" : "axibie";
        Path jar = Path.of(URI.create(
                Child.class.getProtectionDomain().getCodeSource().getLocation().toString()));
        for (Path folder = jar; folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(script))) {
                return new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve(script).toString()), arguments.stream())
                                .toList());
            }
        }
        throw new SolverException(
                "Cannot find the launcher above " + jar + ". Start the benchmark with ./axibie bench.");
    }

    /** Standard output and error together. A process that fails ends the benchmark. */
    static List<String> output(ProcessBuilder builder) {
        try {
            Process process = builder.redirectErrorStream(true).start();
            String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int code = process.onExit().join().exitValue();
            if (code != 0) {
                throw new SolverException("A process of the benchmark ended with code " + code + ":\n" + text);
            }
            return text.lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What follows a label at the start of a line. */
    static Optional<String> after(String label, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(label))
                .map(line -> line.substring(label.length()).strip())
                .findFirst();
    }

    /** Prints numbers for the parent's {@link #results}. */
    static void printResults(double... numbers) {
        System.out.println("Results: "
                + String.join(
                        " ", Arrays.stream(numbers).mapToObj(Double::toString).toList()));
    }

    static double[] results(List<String> lines) {
        return Arrays.stream(after("Results:", lines).orElseThrow().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
