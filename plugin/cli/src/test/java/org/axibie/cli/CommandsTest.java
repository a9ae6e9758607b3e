package org.axibie.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The columns, conventions and exit codes of solve, green and potential, against closed forms. */
public class CommandsTest {
    private static final String SPHERE = "solve --curve sphere:radius=1 ";
    private static final String WAVES = SPHERE + "--equation helmholtz ";
    private static final double TOLERANCE = 3e-14;

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file(String text) throws IOException {
        return Files.writeString(folder.newFile().toPath(), text);
    }

    @Test
    public void fieldAndGradientComeInTheFilesOrder() throws IOException {
        Invocation run = Invocation.of(
                        SPHERE + "--data -x --data-im 1 --gradient --targets ?", file("x,y,z\n2,0,0\n0,0,0\n0,0,-4\n"))
                .exits(0, "warning");
        assertEquals("case,wavenumber,x,y,z,u_re,u_im,ux_re,ux_im,uy_re,uy_im,uz_re,uz_im", run.header());
        // u = -x / R^3 + i / R
        assertArrayEquals(new double[] {-0.25, Double.NaN, 0}, run.column("u_re"), TOLERANCE);
        assertArrayEquals(new double[] {0.5, Double.NaN, 0.25}, run.column("u_im"), TOLERANCE);
        assertArrayEquals(new double[] {0.25, Double.NaN, -1.0 / 64}, run.column("ux_re"), TOLERANCE);
        assertEquals(1, run.err().lines().count());
    }

    @Test
    public void eachCurveHasItsOwnData() {
        Invocation run = Invocation.of(SPHERE + "--curve sphere:radius=2 --side interior --data 1 --data 0 --flux")
                .exits(0);
        assertEquals("case,wavenumber,body,flux_re,flux_im", run.header());
        assertArrayEquals(new double[] {-8 * Math.PI, -8 * Math.PI}, run.column("flux_re"), 25 * TOLERANCE);
    }

    @Test
    public void capacitanceOfATorus() {
        Invocation run = Invocation.of("solve --curve torus:major=4,minor=1 --capacitance")
                .exits(0);
        assertArrayEquals(new double[] {3.7276838927635435}, run.column("capacitance"), TOLERANCE);
    }

    @Test
    public void backscatterAndFarFieldMatchTheSeries() throws IOException {
        Invocation sweep = Invocation.of(WAVES + "--condition neumann --wavenumber 2,0.5:0.5:1 --backscatter 0,60")
                .exits(0);
        assertEquals("case,wavenumber,angle_deg,f_re,f_im,ts_db", sweep.header());
        double[] wavenumbers = sweep.column("wavenumber");
        assertArrayEquals(new double[] {2, 2, 0.5, 0.5, 1, 1}, wavenumbers, 0);
        for (int row = 0; row < wavenumbers.length; row++) {
            Complex exact = SphereSeries.rigidBackscatter(wavenumbers[row], 1);
            assertEquals(exact.getReal(), sweep.column("f_re")[row], 1e-11 * exact.abs());
            assertEquals(exact.getImaginary(), sweep.column("f_im")[row], 1e-11 * exact.abs());
        }
        Invocation far = Invocation.of(
                        WAVES + "--condition neumann --wavenumber 2 --plane-wave -1,0,0 --far-field ?", file("3,0,0\n"))
                .exits(0);
        assertEquals("case,wavenumber,x,y,z,f_re,f_im,ts_db", far.header());
        assertEquals(20 * Math.log10(SphereSeries.rigidBackscatter(2, 1).abs()), far.column("ts_db")[0], 1e-10);
    }

    @Test
    public void theTotalFieldVanishesOnASoftBody() throws IOException {
        Invocation run = Invocation.of(
                        WAVES + "--wavenumber 1 --point-source 0,3,0 --point-source 0,0,-4 --total --targets ?",
                        file("0.6,0,0.8\n"))
                .exits(0);
        assertArrayEquals(new double[] {1, 2}, run.column("case"), 0);
        assertArrayEquals(new double[2], run.column("u_re"), TOLERANCE);
    }

    @Test
    public void aFailedWavenumberLosesNoOther() throws IOException {
        Path out = folder.getRoot().toPath().resolve("ts.csv");
        String sweep = WAVES + "--wavenumber 1,1e9,2 --data 1 --flux";
        Invocation run = Invocation.of(sweep).exits(4, "1e9");
        assertArrayEquals(new double[] {1, 2}, run.column("wavenumber"), 0);
        // u = exp(ik (R - 1)) / R
        assertArrayEquals(new double[] {4 * Math.PI, 8 * Math.PI}, run.column("flux_im"), 100 * TOLERANCE);
        assertEquals(
                "", Invocation.of(sweep + " --threads 1 --out ?", out).exits(4).out());
        assertEquals(run.out(), Files.readString(out));
    }

    @Test
    public void aMissedToleranceFailsOnlyIfItWasAskedFor() {
        String coarse = SPHERE + "--exact-source 0.5,0,0.3 --error --panels 2 --modes 3";
        Invocation warned = Invocation.of(coarse).exits(0, "warning", "estimated error");
        Invocation failed = Invocation.of(coarse + " --tolerance 1e-10").exits(4, "error: ", "estimated error");
        assertEquals(1, failed.column("max_error").length);
        assertEquals(warned.out(), failed.out());
    }

    @Test
    public void greenOnTheAxisHasOnlyModeZero() throws IOException {
        Invocation run = Invocation.of(
                        "green --equation yukawa --wavenumber 0.2 --modes 1 --pairs ?", file("0,0,3,4\n"))
                .exits(0);
        assertEquals(
                "r,z,r_src,z_src,mode,g_re,g_im,dg_dr_src_re,dg_dr_src_im,dg_dz_src_re,dg_dz_src_im", run.header());
        double exact = Math.sqrt(2 * Math.PI) * Math.exp(-1) / (20 * Math.PI);
        assertArrayEquals(new double[] {exact, 0}, run.column("g_re"), 1e-16);
    }

    @Test
    public void potentialAtTheCentreOfAGaussian() throws IOException {
        Invocation run = Invocation.of(
                        "potential --equation laplace --source -exp(-r^2-z^2) --region 6,-6,6 --targets ?",
                        file("0,0,0\n"))
                .exits(0);
        assertEquals("x,y,z,u_re,u_im", run.header());
        assertArrayEquals(new double[] {-0.5}, run.column("u_re"), TOLERANCE);
    }
}
