package org.axibie.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Sheets and touching bodies, which are solved as a model but keep the meaning of the bodies' flags. */
public class SheetsTest {
    private static final Path CASES = Invocation.ROOT.resolve("plugin/cli/src/test/resources/org/axibie/cli/cases");
    private static final String PAIR = "--curve sphere:z0=-1 --curve sphere:z0=1 ";
    private static final String WAVES = " --equation helmholtz --wavenumber 2 ";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static Invocation solve(String flags, Object... files) {
        return Invocation.of("solve " + flags, files);
    }

    private Path targets(String rows) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve("targets.csv"), "x,y,z\n" + rows + "\n");
    }

    /** By a ring-charge solver. */
    @Test
    public void threeTubesStayOpen() {
        Invocation run = solve(
                        "--sheet ? --data -10 --data 0 --data 0 --targets ?",
                        CASES.resolve("three-tubes.csv"),
                        CASES.resolve("three-tubes-targets.csv"))
                .exits(0);
        assertArrayEquals(new double[] {-5.88303, -4.11716}, run.column("u_re"), 1e-5);
        assertEquals("", run.err());
    }

    @Test
    public void touchingSpheresHaveTheCapacitanceTwoLnTwo() {
        Invocation pair = solve(PAIR + "--data 1 --flux").exits(0);
        assertEquals("case,wavenumber,body,flux_re,flux_im", pair.header());
        assertArrayEquals(new double[] {1, 2}, pair.column("body"), 0);
        assertArrayEquals(
                new double[] {-4 * Math.PI * Math.log(2), -4 * Math.PI * Math.log(2)}, pair.column("flux_re"), 1e-9);
        Invocation profile =
                solve("--curve ? --capacitance", CASES.resolve("touching.csv")).exits(0);
        assertEquals("case,wavenumber,body,capacitance", profile.header());
        assertArrayEquals(new double[] {2 * Math.log(2)}, profile.column("capacitance"), 1e-10);
    }

    @Test
    public void bodiesAreNumberedInTheOrderOfTheFlags() throws IOException {
        Invocation run = solve(
                        "--sheet disc:z0=3 --curve sphere --sheet tube:z0=-4 --data 1;2;3|x --targets ?",
                        targets("0.5,0,3\n0,1,0\n-1,0,-4"))
                .exits(0);
        assertArrayEquals(new double[] {1, 1, 1, 2, 2, 2}, run.column("case"), 0);
        assertArrayEquals(new double[] {1, 2, 3, 0.5, 0, -1}, run.column("u_re"), 1e-8);
    }

    /** The bodies' own formulations are the truth for what the model makes of the same flags. */
    @Test
    public void normalsPointOutOfEachBodyOnEitherSide() {
        String shell = "--curve sphere:radius=0.4,z0=0.2 --curve spheroid:a=1,c=1.3 --side interior --tolerance 1e-8";
        for (String condition : List.of("dirichlet", "neumann", "impedance --impedance -0.5 --impedance-im 0.2")) {
            String flags = shell + WAVES + "--data 1+nz --data 2+z*nz+x*nx --data-im nz --condition " + condition;
            Invocation bodies = solve(flags + " --flux").exits(0);
            Invocation parts = solve(flags + " --parts").exits(0);
            assertArrayEquals(condition, bodies.column("flux_re"), parts.column("flux_re"), 1e-6);
            assertArrayEquals(condition, bodies.column("flux_im"), parts.column("flux_im"), 1e-6);
        }
    }

    @Test
    public void everySpaceOfTheInteriorIsSolved() throws IOException {
        Path points = targets("0.3,0,0.5\n0,0.2,-0.6\n3,0,0");
        for (String shapes : List.of(
                PAIR,
                "--curve " + CASES.resolve("touching.csv") + " ",
                "--sheet disc --curve sphere ",
                "--sheet tube --sheet disc:z0=1 --sheet disc:z0=-1 --curve sphere:radius=0.1 ",
                "--curve cylinder:length=3 --curve cone:height=0.4 ")) {
            Invocation run = solve(shapes + "--side interior --data 1+z --tolerance 1e-6 --targets ?", points)
                    .exits(0);
            assertArrayEquals(shapes, new double[] {1.5, 0.4, Double.NaN}, run.column("u_re"), 1e-5);
        }
    }

    /** Bodies of the surrounding medium let a wave pass, and denser ones absorb nothing. */
    @Test
    public void touchingBodiesCanBePenetrable() throws IOException {
        String flags = PAIR + "--condition transmission --tolerance 1e-6" + WAVES + "--plane-wave 0,0,1 ";
        Invocation same = solve(flags + "--density-ratio 1 --total --targets ?", targets("0,0,1\n0,0,-0.5\n2,0,3"))
                .exits(0);
        assertArrayEquals(new double[] {Math.cos(2), Math.cos(1), Math.cos(6)}, same.column("u_re"), 1e-6);
        Invocation dense = solve(flags + "--density-ratio 1.5 --speed-ratio 1.2 --cross-sections")
                .exits(0);
        assertEquals(0, dense.column("absorption")[0], 1e-5);
        assertTrue(dense.column("scattering")[0] > 0.1);
    }

    /** A grounded disc of radius a takes -(2/pi) arctan(a/d) of a charge at the distance d. */
    @Test
    public void theFluxIsThatOfTheScatteredField() {
        assertEquals(
                2 / Math.PI * Math.atan(0.5),
                solve("--sheet disc --point-source 0,0,2 --flux").exits(0).column("flux_re")[0],
                1e-9);
        solve(PAIR + "--plane-wave 0,0,1 --flux" + WAVES.stripTrailing()).refuses(2, "--parts");
        solve(PAIR + "--side interior --point-source 0,0,1.2 --flux")
                .refuses(2, "--point-source does not go with --side interior");
    }

    @Test
    public void plainBodiesHavePartsAndAPolarizability() {
        assertEquals(
                32 * Math.PI,
                solve("--curve sphere:radius=2 --polarizability").exits(0).column("transverse_re")[0],
                1e-8);
        assertEquals(
                -2 * Math.PI,
                solve("--curve sphere --condition neumann --polarizability")
                        .exits(0)
                        .column("axial_re")[0],
                1e-9);
        assertEquals(
                -1,
                solve("--curve sphere --condition neumann --data 1 --parts")
                        .exits(0)
                        .column("mean_re")[0],
                1e-10);
    }

    @Test
    public void refusalsNameTheirCause() {
        solve("--curve disc --capacitance").refuses(2, "--sheet");
        solve("--curve sphere --curve sphere:z0=1 --capacitance").refuses(2, "cross", "0.5");
        solve("--sheet disc --side interior --capacitance").refuses(2, "enclose no space");
        solve("--sheet disc --panels 4 --capacitance").refuses(2, "--panels does not go with --sheet");
        solve(PAIR + "--single-layer --data 1 --flux").refuses(2, "--single-layer does not go with bodies that touch");
        solve("--sheet disc --condition transmission --speed-ratio 2 --backscatter 0" + WAVES.stripTrailing())
                .refuses(2, "no inside");
        solve("--sheet disc --data 1 --data 2 --flux").refuses(2, "2 formulas");
        solve("--sheet annulus:inner=2 --capacitance").refuses(2, "inner");
    }
}
