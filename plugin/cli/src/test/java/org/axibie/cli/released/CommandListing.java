package org.axibie.cli.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.axibie.cli.Main;

/** The lines of a {@link Listing} for the command line: commands and flags from its help, and columns from runs. */
final class CommandListing {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z-]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^  (--[a-z0-9-]+) ?(\\S*)");

    private static final String SPHERE = "solve --curve sphere --panels 2 --modes 0 ";
    private static final String WAVES = SPHERE + "--equation helmholtz --wavenumber 1 ";

    /** A small run of each report. POINTS stands for a file. */
    private static final List<String> REPORTS = List.of(
            SPHERE + "--data 1 --targets POINTS",
            SPHERE + "--data 1 --targets POINTS --gradient",
            SPHERE + "--data 1 --flux",
            SPHERE + "--capacitance",
            SPHERE + "--exact-source 0,0,0 --error",
            WAVES + "--plane-wave 0,0,1 --targets POINTS --total",
            WAVES + "--plane-wave 0,0,1 --far-field POINTS",
            WAVES + "--plane-wave 0,0,1 --cross-sections",
            WAVES + "--backscatter 0",
            "green --equation laplace --modes 0 --pairs POINTS",
            "potential --equation laplace --source 1 --region 1,-1,1 --tolerance 1e-3 --targets POINTS");

    private record Printed(String out, String err) {}

    private CommandListing() {}

    static List<String> ofCommands() throws IOException {
        List<String> lines = new ArrayList<>();
        for (Matcher command = COMMAND.matcher(run(List.of("--help")).out()); command.find(); ) {
            lines.add("command " + command.group(1));
            addFlags(command.group(1), lines);
        }
        Path points = Files.createTempFile("axibie-listing", ".csv");
        try {
            Files.writeString(points, "x,y,z,r,r_src,z_src\n3,0,1,3,1,0\n");
            for (String report : REPORTS) {
                List<String> words = Arrays.stream((report + " --threads 1").split(" "))
                        .map(word -> "POINTS".equals(word) ? points.toString() : word)
                        .toList();
                String[] columns = run(words).out().split("\\R", 2)[0].split(",");
                for (int i = 0; i < columns.length; i++) {
                    lines.add("report of " + report + ": column " + (i + 1) + " " + columns[i]);
                }
            }
        } finally {
            Files.delete(points);
        }
        return lines;
    }

    private static void addFlags(String command, List<String> lines) {
        for (Matcher flag = FLAG.matcher(run(List.of(command, "--help")).out()); flag.find(); ) {
            String name = flag.group(1);
            String value = flag.group(2);
            String start = "command " + command + ": " + name;
            lines.add(start + (value.isEmpty() ? " is a switch" : " takes a value"));
            if (value.contains("|")) {
                Arrays.stream(value.split("\\|")).forEach(choice -> lines.add(start + " " + choice));
            }
            // One flag is never enough to run, so the command is refused either way.
            if (!value.isEmpty()
                    && !run(List.of(command, name, "1", name, "1")).err().contains("more than once")) {
                lines.add(start + " repeats");
            }
        }
    }

    private static Printed run(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Main.run(words, out, new PrintStream(err, true, UTF_8));
        return new Printed(out.toString(UTF_8), err.toString(UTF_8));
    }
}
