package org.axibie.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Small problems, of kinds that users of other tools have reported, which are easy to get wrong without noticing. */
public class HardCasesTest {
    private static final Path CASES = Invocation.ROOT.resolve("plugin/cli/src/test/resources/org/axibie/cli/cases");
    private static final String WAVES = " --equation helmholtz --wavenumber ";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Invocation solve(String flags, String... files) {
        Object[] paths = new Object[files.length];
        for (int i = 0; i < files.length; i++) {
            paths[i] = CASES.resolve(files[i]);
        }
        return Invocation.of("solve " + flags, paths);
    }

    private Path targets(String rows) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve("targets.csv"), "x,y,z\n" + rows + "\n");
    }

    private static void assertField(double re, double im, double error, Invocation run) {
        assertEquals(re, run.column("u_re")[0], error);
        assertEquals(im, run.column("u_im")[0], error);
    }

    @Test
    public void aNarrowSpotOffTheAxisHasItsFlux() {
        Invocation run = solve("--curve sphere --condition neumann --flux --tolerance 1e-6"
                + " --data exp(-((x-0.6)^2+(y-0.64)^2+(z-0.48)^2)/0.0001)");
        assertEquals(Math.PI * 1e-4, run.exits(0).column("flux_re")[0], 1e-11);
    }

    @Test
    public void aNarrowZoneHasItsArea() {
        Invocation run = solve("--curve sphere --condition neumann --data 0.3<z<0.302 --flux --tolerance 1e-6");
        assertEquals(0.004 * Math.PI, run.exits(0).column("flux_re")[0], 1e-9);
    }

    /** By the series of two caps. */
    @Test
    public void aNarrowRingRadiates() {
        Invocation run = solve(
                "--curve sphere:radius=0.15" + WAVES
                        + "18.3 --condition neumann --data (0.0107<r<0.0127)*(z>0) --targets ?",
                "on-axis.csv");
        assertField(2.2233047566e-5, -8.5196231506e-6, 1e-15, run.exits(0));
    }

    /** By the cap's series. */
    @Test
    public void aPatchOnTheSideRadiates() {
        Invocation run = solve(
                "--curve sphere:radius=0.0875" + WAVES + "18.3 --condition neumann --data (x^2+z^2<0.003^2)*(y>0)"
                        + " --targets ? --tolerance 1e-8",
                "ear-target.csv");
        assertField(-1.0389801816e-6, -2.9425970015e-6, 1e-15, run.exits(0));
    }

    /** By a Fourier-Bessel series. */
    @Test
    public void quadrantElectrodesMeetTheToleranceOffTheWall() {
        Invocation run = solve(
                "--curve cylinder:radius=1,length=4 --side interior --data sign(x*y) --targets ? --tolerance 1e-8",
                "quadrant-target.csv");
        assertField(0.152472340643, 0, 1e-11, run.exits(0));
    }

    /** Halves at 1 and -1 give the centre the gradient 3/2, and points between them the potential 0. */
    @Test
    public void aTargetOnAnEdgedSurfaceIsReportedAndCostsTheOthersNothing() throws IOException {
        Path targets = targets("0,0,0\n0.6,0.8,0");
        Invocation run = Invocation.of(
                        "solve --curve sphere --side interior --data sign(x) --targets ? --gradient --tolerance 1e-6",
                        targets)
                .exits(4, "resolved for targets at least", "at 1 of 2 targets", "row 2");
        assertEquals(1.5, run.column("ux_re")[0], 5e-14);
    }

    /** The field starts with a multiple of r^6 cos(6 theta), whose coefficient is a ratio of Wallis integrals. */
    @Test
    public void twelveElectrodesHaveTheirFaintFieldNearTheAxis() throws IOException {
        Invocation run = Invocation.of(
                "solve --curve sphere --side interior --data sign(cos(6*theta)) --targets ? --tolerance 1e-6",
                targets("0.02,0,0"));
        double leading = 4 / Math.PI * (9.0 * 11 * 13) / (8 * 10 * 12) * Math.pow(0.02, 6);
        assertEquals(1, run.exits(0).column("u_re")[0] / leading, 1e-3);
    }

    /** A screened field comes from just beneath the target, so it keeps its high modes. On the axis it has only mode 0. */
    @Test
    public void aScreenedPatchIsTheSameOnTheSideAsOnTheAxis() throws IOException {
        String flags = "solve --curve sphere --equation yukawa --wavenumber 20 --tolerance 1e-6 --targets ? --data ";
        double onAxis = Invocation.of(flags + "(r<0.1)*(z>0)", targets("0,0,2"))
                .exits(0)
                .column("u_re")[0];
        Invocation side = Invocation.of(flags + "(y^2+z^2<0.01)*(x>0)", targets("2,0,0"));
        assertEquals(1, side.exits(0).column("u_re")[0] / onAxis, 1e-6);
    }

    @Test
    public void aTargetOnAJumpIsReported() throws IOException {
        Invocation.of("solve --curve sphere --data sign(z) --targets ?", targets("1,0,0\n1.5,0,0"))
                .exits(4, "at 1 of 2 targets", "row 1");
    }

    /** Kelvin's image cancels all but a ten-thousandth of a charge that is close to a grounded sphere. */
    @Test
    public void aTotalFieldHasItsDigitsWhereItsPartsCancel() throws IOException {
        Invocation run = Invocation.of(
                "solve --curve sphere --point-source 1.0001,0,0 --total --targets ? --tolerance 1e-4",
                targets("30,10,20"));
        double side = Math.hypot(10, 20);
        double exact =
                (1 / Math.hypot(30 - 1.0001, side) - 1 / 1.0001 / Math.hypot(30 - 1 / 1.0001, side)) / (4 * Math.PI);
        assertEquals(1, run.exits(0).column("u_re")[0] / exact, 1e-4);
    }

    @Test
    public void roundedPointsCountAsOnTheSurface() {
        Invocation run = solve("--curve sphere --data x --targets ? --tolerance 1e-4", "rounded-surface.csv");
        assertEquals("", run.exits(0).err());
        assertArrayEquals(run.column("x"), run.column("u_re"), 3e-5);
    }

    @Test
    public void aGradientWithoutDigitsIsLeftOut() {
        Invocation run = solve(
                        "--curve ? --side interior --data x*z+1+x --targets ? --gradient", "wedge.csv", "rim.csv")
                .exits(4, "gradient", "left out");
        assertEquals(2, run.column("u_re")[0], 1e-9);
        assertTrue(Double.isNaN(run.column("ux_re")[0]));
    }

    /** The field is sinh(kr) / (r sinh k). */
    @Test
    public void anInteriorDirichletProblemWithAWavenumberHasAFlux() {
        Invocation run = solve("--curve sphere --side interior --equation yukawa --wavenumber 1 --data 1 --flux");
        assertEquals(4 * Math.PI * (1 / Math.tanh(1) - 1), run.exits(0).column("flux_re")[0], 1e-12);
    }

    /** The total field exp(ikr) / (4 pi r) + a sin(kr) / r meets du/dr + iku = 0 at r = 1. */
    @Test
    public void aWallThatEmitsKeepsItsNumberAndWarns() {
        Invocation run = solve(
                        "--curve sphere --side interior" + WAVES + "20 --condition impedance --impedance 1"
                                + " --point-source 0,0,0 --targets ? --total",
                        "half.csv")
                .exits(0, "-1, absorbs here");
        Complex i = Complex.I;
        Complex wave = i.multiply(20).exp();
        Complex standing = wave.multiply(i.multiply(40).subtract(1))
                .divide(wave.multiply(20).subtract(Math.sin(20)))
                .negate();
        Complex u = i.multiply(10).exp().add(standing.multiply(Math.sin(10))).divide(2 * Math.PI);
        assertField(u.getReal(), u.getImaginary(), 3e-13, run);
    }

    /** A ring-charge solver agrees with both capacitances to seven digits. */
    @Test
    public void drawnOutlinesAreTakenAsDrawn() {
        Invocation rod = solve("--curve ? --capacitance", "tapered-rod.csv").exits(0, "--join");
        assertEquals(24.074796, rod.column("capacitance")[0], 1e-6);
        Invocation nose = solve("--curve ? --capacitance", "nose-cone.csv").exits(0, "--join");
        assertEquals(21.52555, nose.column("capacitance")[0], 1e-5);
    }

    /** The file holds the spheroid of semi-axes 0.01 and 0.07, on a grid of 0.00025. */
    @Test
    public void aDigitisedBladderHasTheSpheroidsEcho() {
        Invocation run = solve(
                        "--curve ?" + WAVES + "161.62 --condition transmission --density-ratio 0.00120764"
                                + " --speed-ratio 0.233534 --backscatter 90",
                        "bladder.csv")
                .exits(0, "0.00025");
        assertEquals(-28.63, run.column("ts_db")[0], 0.05);
    }
}
