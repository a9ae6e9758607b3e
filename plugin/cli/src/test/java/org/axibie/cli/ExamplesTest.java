package org.axibie.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.io.TableFiles;
import org.axibie.nodes.table.Table;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameter;
import org.junit.runners.Parameterized.Parameters;

/** Runs every example workflow. Those that no node can check against the truth are checked here. */
@RunWith(Parameterized.class)
public class ExamplesTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Parameter
    public String name = "";

    @Parameters(name = "{0}")
    public static List<String> workflows() throws IOException {
        try (Stream<Path> folders = Files.list(Invocation.WORKFLOWS)) {
            return folders.filter(path -> Files.exists(path.resolve("workflow.knime")))
                    .map(path -> path.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    @Test
    public void givesTheTruth() throws IOException {
        switch (name) {
            case "modal-green" -> checkModalGreen(run(""));
            case "volume-potential" -> checkGaussian(run(""));
            case "conditioning" -> checkConditioning(run(""));
            case "target-strength-frequency" -> checkSweep();
            case "fish-with-bladder" -> device().fish();
            case "horn-in-baffle" -> device().horn();
            case "einzel-lens-in-can" -> device().einzelLens();
            case "toroid-over-ground" -> device().toroid();
            default ->
                assertTrue(Arrays.stream(run("").column("max_error")).min().orElseThrow() < 1e-10);
        }
    }

    /** KNIME resets a node whose dialog saves a setting that the file lacked, even if the user changed nothing. */
    @Test
    public void savesEverySetting() throws IOException {
        Pattern factory = Pattern.compile("key=\"factory\" type=\"xstring\" value=\"([^\"]+)\"");
        try (Stream<Path> files = Files.walk(Invocation.WORKFLOWS.resolve(name))) {
            for (Path file : files.filter(path -> path.endsWith("settings.xml")).toList()) {
                String text = Files.readString(file);
                String saved = factory.matcher(text)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1);
                for (Setting<?> setting :
                        Catalogue.byFactoryName(saved).orElseThrow().settings()) {
                    assertTrue(file + " lacks " + setting.key(), text.contains("key=\"" + setting.key() + "\""));
                }
            }
        }
    }

    private Invocation run(String flags) {
        return Invocation.of("run ?" + flags, Invocation.WORKFLOWS.resolve(name), folder.getRoot())
                .exits(0);
    }

    private DeviceChecks device() {
        run(" --out ?");
        return new DeviceChecks(folder.getRoot().toPath());
    }

    /** The trapezoidal rule converges like exp(-0.1 n) for these rings. */
    private static void checkModalGreen(Invocation run) {
        int angles = 1000;
        double[] re = run.column("g_re");
        double[] im = run.column("g_im");
        assertEquals(101, re.length);
        for (int mode = 0; mode < re.length; mode++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < angles; j++) {
                double theta = 2 * Math.PI * j / angles;
                double distance = Math.hypot(2 * Math.sin(theta / 2), 0.1);
                sum = sum.add(new Complex(0, 5 * distance).exp().multiply(Math.cos(mode * theta) / distance));
            }
            Complex exact = sum.multiply(Math.sqrt(2 * Math.PI) / (4 * Math.PI * angles));
            assertEquals(0, exact.subtract(new Complex(re[mode], im[mode])).abs(), 4e-14);
        }
    }

    private static void checkGaussian(Invocation run) {
        double[] x = run.column("x");
        assertEquals(21, x.length);
        for (int row = 0; row < x.length; row++) {
            double distance = Math.hypot(x[row] - 0.3, 0.05);
            assertEquals(Erf.erf(8 * distance) / (4 * Math.PI * distance), run.column("u_re")[row], 3e-13);
        }
    }

    /** Mode 0 has the eigenvalue -1, for a constant density, and the high modes tend to -1/2 times the identity. */
    private static void checkConditioning(Invocation run) {
        double[] largest = run.column("largest");
        double[] smallest = run.column("smallest");
        assertTrue(largest[0] > 1 - 1e-10);
        assertEquals(0.5, largest[largest.length - 1], 0.02);
        assertEquals(0.5, smallest[smallest.length - 1], 0.004);
    }

    private void checkSweep() {
        run(" --out ?");
        Path file = folder.getRoot().toPath().resolve("2-sweep-target-strength.csv");
        Table sweep = TableFiles.read(file, List.of("frequency", "ts_db"));
        assertEquals(20, sweep.rowCount());
        for (int row = 0; row < sweep.rowCount(); row++) {
            double wavenumber = 2 * Math.PI * sweep.column("frequency").doubleAt(row) / 1477.3;
            double exact = 20
                    * Math.log10(SphereSeries.rigidBackscatter(wavenumber, 0.01).abs());
            // The workflow's tolerance, in decibels.
            assertEquals(exact, sweep.column("ts_db").doubleAt(row), 20 * Math.log10(1 + 1e-10));
        }
    }
}
