package org.axibie.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** What a run says about itself, and how it fares in a small heap. */
public class RunningTest {
    private static final String WAVES = "solve --curve sphere --equation helmholtz ";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void everyReportGivesItsPanelsAndModes() {
        Invocation.of(WAVES + "--wavenumber 3 --backscatter 90 --verbose --panels 7 --modes 19")
                .exits(0, "angle_deg=90 panels=7 modes=19 error_estimate=");
        Invocation.of("solve --curve sphere --capacitance --verbose --panels 5")
                .exits(0, "body=1 panels=5 modes=0 error_estimate=");
    }

    @Test
    public void aWallThatEmitsIsNamed() {
        String wall = WAVES + "--side interior --wavenumber 2 --data 1 --flux --condition impedance --impedance ";
        Invocation.of(wall + 1).exits(0, "warning: ", "The opposite sign, -1, absorbs here.");
        assertEquals("", Invocation.of(wall + -1).exits(0).err());
    }

    @Test
    public void aSweepInASmallHeapPrintsTheSameOnManyThreadsAsOnOne() throws IOException, InterruptedException {
        String sweep = WAVES + "--wavenumber 14:0.5:15.5 --tolerance 1e-7 --backscatter 60 --threads ";
        List<String> alone = inSmallHeap(sweep + 1);
        assertEquals(5, alone.size());
        assertEquals(alone, inSmallHeap(sweep + 8));
    }

    @Test
    public void longRunsSayWhatWouldShortenThem() {
        assertForecast(
                "take fewer wavenumbers", (WAVES + "--wavenumber 20:0.004:80 --backscatter 90 --solve-all").split(" "));
        assertForecast("fewer cases or angles", (WAVES + "--wavenumber 80 --backscatter 0:0.002:90").split(" "));
        String sweep = Invocation.WORKFLOWS.resolve("target-strength-frequency").toString();
        assertForecast("take fewer wavenumbers", "run", sweep, "--set", "frequencies=1000000:1000:6000000");
    }

    /** Cancels the run once it has spoken. */
    private static void assertForecast(String remedy, String... arguments) {
        List<String> lines = new CopyOnWriteArrayList<>();
        PrintStream err = new PrintStream(OutputStream.nullOutputStream()) {
            @Override
            public void println(String line) {
                lines.add(line);
                if (line.contains("forecast")) {
                    throw new CancellationException("Cancelled.");
                }
            }
        };
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addAll(List.of("--threads", "1"));
        Main.run(command, OutputStream.nullOutputStream(), err);
        assertTrue(
                lines.toString(),
                lines.stream().anyMatch(line -> line.startsWith("note: This run is") && line.contains(remedy)));
    }

    private List<String> inSmallHeap(String arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx20m", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments.split(" ")));
        Path output = folder.newFile().toPath();
        Path errors = folder.newFile().toPath();
        Process child = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertTrue("The sweep hangs.", child.waitFor(5, TimeUnit.MINUTES));
        } finally {
            child.destroyForcibly();
        }
        assertEquals(Files.readString(errors), 0, child.exitValue());
        return Files.readAllLines(output);
    }
}
