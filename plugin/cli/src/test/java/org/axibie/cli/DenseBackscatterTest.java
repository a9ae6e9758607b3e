package org.axibie.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.junit.Test;

/** {@code solve --backscatter} with enough wavenumbers to interpolate. */
public class DenseBackscatterTest {
    private static final String COLUMNS = "case,wavenumber,angle_deg,f_re,f_im,ts_db";
    private static final String RIGID =
            "solve --curve sphere:radius=1,z0=40 --equation helmholtz --condition neumann --tolerance 1e-5 --wavenumber ";

    @Test
    public void aSphereFarFromTheOriginTakesFewSolvesAndMatchesTheSeries() {
        Invocation run =
                Invocation.of(RIGID + "3:-0.01:0.5 --backscatter 0,180").exits(0);
        assertEquals(COLUMNS + ",solved", run.header());
        double[] wavenumbers = run.column("wavenumber");
        double[] re = run.column("f_re");
        double[] im = run.column("f_im");
        assertEquals(502, wavenumbers.length);
        assertTrue(Arrays.stream(run.column("solved")).sum() <= 2 * 30);
        for (int row = 0; row < wavenumbers.length; row++) {
            double k = wavenumbers[row];
            assertEquals(3 - 0.01 * (row >> 1), k, 1e-12);
            Complex exact =
                    SphereSeries.rigidBackscatter(k, 1).multiply(new Complex(0, row % 2 == 0 ? 80 * k : -80 * k).exp());
            assertEquals(0, new Complex(re[row], im[row]).subtract(exact).abs(), 1e-5 * exact.abs());
        }
        assertEquals(
                run.out(),
                Invocation.of(RIGID + "3:-0.01:0.5 --backscatter 0,180 --threads 1")
                        .out());
    }

    @Test
    public void shortSweepsAndThoseSolvedInFullKeepTheirColumns() {
        assertEquals(
                COLUMNS,
                Invocation.of(RIGID + "0.01:0.01:0.39 --backscatter 0").exits(0).header());
        assertEquals(
                COLUMNS,
                Invocation.of(RIGID + "0.01:0.01:0.4 --backscatter 0 --solve-all")
                        .exits(0)
                        .header());
    }

    @Test
    public void aWavenumberThatFailsLosesNoOther() {
        StringBuilder list = new StringBuilder("1e9");
        for (int i = 50; i < 150; i++) {
            list.append(',').append(i / 100.0);
        }
        Invocation run = Invocation.of(RIGID + list + " --backscatter 0").exits(4, "At k = 1e9");
        assertEquals(100, run.column("solved").length);
        assertTrue(Arrays.stream(run.column("solved")).sum() < 50);
    }
}
