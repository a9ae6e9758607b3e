package org.axibie.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Model files on the command line, against closed forms and published values. */
public class ModelsTest {
    private static final String WAVES = "--equation helmholtz --wavenumber ";
    private static final String WEAK = "density=1028.9\nsound_speed=1480.3\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static String part(String name, String curve, String condition) {
        return "[[part]]\nname='" + name + "'\ncurve='" + curve + "'\n"
                + (condition.isEmpty() ? "" : "condition='" + condition + "'\n");
    }

    private static String region(String name, double r, double z) {
        return "[[region]]\nname='" + name + "'\nat=[" + r + "," + z + "]\n";
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve(name), text);
    }

    private Invocation solve(String model, String flags) throws IOException {
        return Invocation.of("solve --model ? " + flags, file("model.toml", model));
    }

    private Invocation at(String model, String flags, String targets) throws IOException {
        return Invocation.of(
                        "solve --model ? --targets ? " + flags,
                        file("model.toml", model),
                        file("targets.csv", "x,y,z\n" + targets))
                .exits(0);
    }

    private double capacitance(String curve) throws IOException {
        Invocation run = solve(part("a", curve, "dirichlet"), "--capacitance").exits(0);
        assertEquals("case,wavenumber,part,capacitance", run.header());
        assertEquals("", run.err());
        return run.column("capacitance")[0];
    }

    @Test
    public void sheetsHaveTheirCapacitances() throws IOException {
        assertEquals(2 / Math.PI, capacitance("disc"), 1e-10);
        assertEquals((Math.PI / 3 + Math.sin(Math.PI / 3)) / Math.PI, capacitance("bowl:angle=60,z0=2"), 1e-10);
        assertEquals(0.624535390227, capacitance("annulus"), 1e-10);
        assertEquals(0.912177485949, capacitance("tube:length=1"), 1e-10);
        assertEquals(2.479711421406, capacitance("tube:length=10"), 2e-10);
    }

    @Test
    public void aRigidDiscHasItsJump() throws IOException {
        double[] u = at(part("a", "disc", "neumann") + "data='nz'", "", "0.6,0,1e-7\n0.6,0,-1e-7")
                .column("u_re");
        assertEquals(4 / Math.PI * 0.8 - 2e-7, u[1] - u[0], 1e-9);
    }

    @Test
    public void layersAreCapacitorsInSeries() throws IOException {
        String model = "[outside]\nvoid=true\n" + part("=core", "sphere:radius=0.5", "dirichlet") + "data=3\n"
                + part("glass", "sphere:radius=0.6", "") + part("glass", "sphere:radius=0.9", "")
                + part("can", "sphere", "dirichlet")
                + region("a", 0, 0.55) + region("b", 0.7, 0) + "permittivity=2\n" + region("c", 0, 0.95);
        double series = 18.0 / 13;
        assertArrayEquals(
                new double[] {series, -series, -series, series},
                solve(model, "--capacitance").exits(0).column("capacitance"),
                1e-10);
        Invocation parts = solve(model, "--parts").exits(0);
        assertEquals("case,wavenumber,part,area,mean_re,mean_im,flux_re,flux_im", parts.header());
        assertTrue(parts.out(), parts.out().contains("\n1,0,'=core,"));
        assertEquals(Math.PI, parts.column("area")[0], 1e-10);
        assertEquals(-12 * Math.PI * series, parts.column("flux_re")[0], 1e-8);
        Invocation electrodes = solve(model, "--electrodes").exits(0);
        assertEquals("case,wavenumber,part,potential,charge,field_max,field_x,field_y,field_z", electrodes.header());
        assertArrayEquals(new double[] {3, 0}, electrodes.column("potential"), 1e-10);
        assertArrayEquals(new double[] {12 * series, 3 * series}, electrodes.column("field_max"), 1e-7);
    }

    @Test
    public void aDielectricSpheroidHasAUniformField() throws IOException {
        double e = Math.sqrt(0.75);
        double along = (1 - e * e) / (e * e * e) * (0.5 * Math.log((1 + e) / (1 - e)) - e);
        Invocation run = at(
                part("a", "spheroid:a=0.5,c=1", "") + region("b", 0, 0) + "permittivity=5",
                "--plane-wave 0,0,1 --plane-wave 1,0,0 --gradient --total",
                "0.1,0.2,0.3");
        assertEquals(1 / (1 + 4 * along), run.column("uz_re")[0], 1e-9);
        assertEquals(1 / (1 + 2 * (1 - along)), run.column("ux_re")[1], 1e-9);
    }

    /** The values are those of NIST's ZENO. */
    @Test
    public void aTorusHasItsPolarizabilities() throws IOException {
        Invocation torus = solve(part("a", "torus:major=4,minor=1", "dirichlet"), "--polarizability")
                .exits(0);
        assertEquals("case,wavenumber,axial_re,axial_im,transverse_re,transverse_im", torus.header());
        assertEquals(156.53, torus.column("axial_re")[0], 0.005);
        assertEquals(972.21, torus.column("transverse_re")[0], 0.005);
    }

    /** They are 16 pi zeta(3) and 6 pi zeta(3). */
    @Test
    public void touchingSpheresHaveTheirPolarizabilities() throws IOException {
        double zeta = 1.2020569031595942;
        Invocation pair = solve(
                        part("a", "sphere:z0=1", "dirichlet") + part("a", "sphere:z0=-1", "dirichlet"),
                        "--polarizability")
                .exits(0);
        assertEquals(16 * Math.PI * zeta, pair.column("axial_re")[0], 1e-8);
        assertEquals(6 * Math.PI * zeta, pair.column("transverse_re")[0], 1e-8);
    }

    /** Rayleigh's 1 - J1(2k)/k - i H1(2k)/k, with both functions as integrals over a quarter turn. */
    @Test
    public void aPistonHasItsImpedance() throws IOException {
        String model = "[plane]\nz=0\ncondition='neumann'\n" + part("piston", "disc", "neumann") + "velocity=1";
        Invocation run = solve(model, WAVES + "0.01,1,7 --radiation").exits(0);
        assertEquals("case,wavenumber,part,impedance_re,impedance_im,power,spl_db,directivity_db", run.header());
        for (int row = 0; row < 3; row++) {
            double k = run.column("wavenumber")[row];
            double re = 1;
            double im = 0;
            int steps = 200_000;
            for (int i = 0; i < steps; i++) {
                double t = Math.PI / 2 * (i + 0.5) / steps;
                re -= 2.0 / steps * Math.cos(2 * k * Math.cos(t)) * Math.sin(t) * Math.sin(t);
                im -= 2.0 / steps * Math.sin(2 * k * Math.cos(t)) * Math.sin(t) * Math.sin(t);
            }
            assertEquals(re, run.column("impedance_re")[row], 1e-9);
            assertEquals(im, run.column("impedance_im")[row], 1e-9);
            assertEquals(10 * Math.log10(k * k / re), run.column("directivity_db")[row], 1e-6);
        }
    }

    /** A piston at the depth L in a pipe has the mean potential -(L + the end correction) for du/dn = 1. */
    @Test
    public void aFlangedPipeHasItsEndCorrection() throws IOException {
        String model = "[plane]\nz=0\ncondition='neumann'\n" + part("piston", "disc:z0=-6", "neumann") + "data=1\n"
                + part("pipe", "tube:length=6,z0=-3", "neumann");
        assertEquals(-6.82167, solve(model, "--parts").exits(0).column("mean_re")[0], 5e-6);
    }

    /** The same for a thin pipe, whose finite length changes the correction like 1 / L^3. */
    @Test
    public void anUnflangedPipeHasItsEndCorrection() throws IOException {
        double[] found = new double[2];
        for (int i = 0; i < found.length; i++) {
            int length = 20 << i;
            String model = part("piston", "disc:z0=" + -length, "neumann") + "data='(nz>0)'\n"
                    + part("pipe", "tube:length=" + length + ",z0=" + -length / 2, "neumann");
            found[i] = -at(model, "", "0,0," + (10 - length)).column("u_re")[0] - (length - 10);
        }
        assertEquals(0.612701036, (8 * found[1] - found[0]) / 7, 5e-8);
    }

    /** The shelled spheres of Jech et al. 2015 at 38 kHz, by their series. */
    @Test
    public void shelledSpheresHaveTheirTargetStrengths() throws IOException {
        String shell = "[outside]\ndensity=1026.8\nsound_speed=1477.3\n" + part("shell", "sphere:radius=0.01", "")
                + region("shell", 0, 0.0095);
        String core = part("core", "sphere:radius=0.009", "") + region("core", 0, 0);
        Map<String, Double> strengths = Map.of(
                shell + WEAK + part("core", "sphere:radius=0.009", "dirichlet"), -45.7530,
                shell + "density=1070\nsound_speed=1570\n" + core + "density=1.24\nsound_speed=345", -45.7758,
                shell + WEAK + core + "density=1031\nsound_speed=1483.3", -88.2482);
        for (Map.Entry<String, Double> sphere : strengths.entrySet()) {
            Invocation run = solve(sphere.getKey(), WAVES + 2 * Math.PI * 38_000 / 1477.3 + " --backscatter 0")
                    .exits(0);
            assertEquals(sphere.getValue(), run.column("ts_db")[0], 5e-5);
        }
    }

    @Test
    public void aLossyRegionAbsorbsWhatItDoesNotScatter() throws IOException {
        String ball = part("a", "sphere", "") + region("b", 0, 0) + "density=2\n";
        String flags = WAVES + "2 --plane-wave 1,0,1 --cross-sections";
        assertEquals(0, solve(ball, flags).exits(0).column("absorption")[0], 1e-9);
        assertTrue(solve(ball + "loss=0.1", flags).exits(0).column("absorption")[0] > 0.1);
    }

    @Test
    public void aProfileCountsFromTheModelsFolder() throws IOException {
        file("disc.csv", "r,z\n0,0\n1,0\n");
        assertEquals(2 / Math.PI, capacitance("disc.csv"), 1e-10);
    }

    @Test
    public void flagsThatAModelReplacesAreRefusedByName() throws IOException {
        String disc = part("a", "disc", "dirichlet");
        for (String flag : List.of(
                "--curve sphere",
                "--sheet disc",
                "--data 1",
                "--data-im 1",
                "--side interior",
                "--condition neumann",
                "--impedance 1",
                "--density-ratio 2",
                "--join smooth",
                "--panels 4",
                "--single-layer")) {
            solve(disc, "--parts " + flag).refuses(2, flag.split(" ")[0] + " does not go with --model");
        }
        solve(disc, "--flux").refuses(2, "--parts");
        solve(disc, "--radiation").refuses(2, "--equation helmholtz");
        solve(disc, "--parts --radiation-angle 9").refuses(2, "needs --radiation");
        solve(disc, "--capacitance --plane-wave 0,0,1").refuses(2, "Keep one");
        solve(disc + "dta=1", "--parts").refuses(2, "model.toml, line 5", "mean data?");
        solve(part("lid", "disc", "floating"), WAVES + "1 --parts").refuses(2, "'lid'", "floating");
        Invocation.of("solve --model absent.toml --parts").refuses(2, "absent.toml");
    }
}
