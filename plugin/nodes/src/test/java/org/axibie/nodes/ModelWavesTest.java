package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Models.DENSITY;
import static org.axibie.nodes.Models.DIRICHLET;
import static org.axibie.nodes.Models.NEUMANN;
import static org.axibie.nodes.Models.SPEED;
import static org.axibie.nodes.Models.curve;
import static org.axibie.nodes.Models.inputs;
import static org.axibie.nodes.Models.sphere;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.geometry.Contour;
import org.junit.Test;

/** Scattering and radiation of models through the nodes, against closed forms. */
public class ModelWavesTest {
    private final Chain chain = new Chain();

    private static void assertAmplitude(Complex expected, Table table, int row) {
        assertEquals(
                0,
                expected.subtract(new Complex(cell(table, "f_re", row), cell(table, "f_im", row)))
                        .abs(),
                1e-9);
    }

    private static Complex shell(double k, double cosine) {
        return SphereSeries.amplitude(k, cosine, n -> SphereSeries.shell(n, k, 2, 0.8, 0.5));
    }

    private static void assertPiston(double k, Table table, int row) {
        double[] impedance = Models.pistonImpedance(k);
        assertEquals(impedance[0], cell(table, "impedance_re", row), 1e-10);
        assertEquals(impedance[1], cell(table, "impedance_im", row), 1e-10);
        assertEquals(impedance[0], cell(table, "power", row) / (DENSITY * SPEED * Math.PI / 2), 1e-10);
        assertEquals(20 * Math.log10(DENSITY * SPEED * k / 2 / Math.sqrt(2) / 2e-5), cell(table, "spl_db", row), 1e-8);
        assertEquals(10 * Math.log10(k * k / impedance[0]), cell(table, "directivity_db", row), 1e-8);
    }

    @Test
    public void aShellScattersAsItsSeriesAtAFrequencyInTheModelsOwnSpeed() throws IOException {
        double k = 2 * Math.PI * 100 / SPEED;
        Chain.Solved solved = Models.solveStored(
                chain,
                curve(Models.shell()),
                "data=plane-waves",
                "angles=60",
                "equation=helmholtz",
                "wave_given_by=frequency",
                "frequency=100",
                "accuracy=far-field");
        Result far = chain.run("FarField", inputs(solved), "angles=60, 240");
        assertAmplitude(shell(k, 1), far.table(0), 0);
        assertAmplitude(shell(k, -1), far.table(0), 1);
        assertEquals(4 * Math.PI / k * shell(k, 1).getImaginary(), cell(far.table(1), "scattering", 0), 1e-8);
        Table sweep = chain.run(
                        "Sweep",
                        Inputs.of(solved.curve()),
                        "wave_given_by=frequency",
                        "frequencies=50, 100",
                        "angles=20")
                .table(0);
        assertAmplitude(shell(k / 2, -1), sweep, 0);
        assertAmplitude(shell(k, -1), sweep, 1);
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void aPistonHasRayleighsImpedanceAndNoFarFieldBehindItsBaffle() throws IOException {
        Chain.Solved solved =
                Models.solveStored(chain, curve(Models.piston()), "data=model", "equation=helmholtz", "wavenumber=2");
        assertPiston(
                2,
                chain.run("PartResults", Inputs.of(solved.operator(), solved.densities()))
                        .table(0),
                0);
        Result far = chain.run("FarField", inputs(solved));
        assertFalse(far.table(0).column("ts_db").missing(90)
                || far.table(0).column("ts_db").missing(270));
        assertTrue(far.table(0).column("ts_db").missing(91)
                && far.table(0).column("ts_db").missing(269));
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void aSweepOfThePistonGivesOneRowForEachWavenumber() {
        Result sweep = chain.run("Sweep", Inputs.of(curve(Models.piston())), "data=model", "wavenumbers=0.5, 3");
        assertEquals("piston", sweep.table(0).column("part").textAt(1));
        assertPiston(0.5, sweep.table(0), 0);
        assertPiston(3, sweep.table(0), 1);
        assertEquals(List.of(), chain.warnings);
        assertRefused(() -> chain.run("Sweep", Inputs.of(curve(Models.shell())), "data=model"), "nothing radiates");
    }

    /** A hemisphere on a plane scatters like a sphere under the wave and its image. */
    @Test
    public void aBossOnARaisedPlaneTakesOutWhatItScattersAndAbsorbs() {
        double k = 1.5;
        double height = 0.4;
        for (PartCondition plane : List.of(NEUMANN, DIRICHLET)) {
            Contour boss = Contour.linesAndArcs(
                    "boss", new double[] {1, 0}, new double[] {height, height + 1}, new double[] {0, 1});
            PortValue curve = curve(Model.builder()
                    .plane(height, plane)
                    .part("boss", boss, PartCondition.of("impedance").with("impedance", 0.5)));
            Chain.Solved solved =
                    chain.solve(curve, "data=plane-waves", "angles=120", "equation=helmholtz", "wavenumber=" + k);
            Result far = chain.run("FarField", inputs(solved), "directions=backscatter");
            Complex direct = SphereSeries.amplitude(k, -1, n -> new Complex(0, 0.5 * k));
            Complex image = SphereSeries.amplitude(k, -0.5, n -> new Complex(0, 0.5 * k));
            assertAmplitude(
                    direct.add(image.multiply(plane.givesValue() ? -1 : 1)).multiply(new Complex(0, -k * height).exp()),
                    far.table(0),
                    0);
            Table parts = chain.run("PartResults", inputs(solved)).table(0);
            assertEquals(-2 * cell(parts, "power", 0), cell(far.table(1), "absorption", 0), 1e-8);
            assertTrue(cell(parts, "power", 0) < -0.1 && parts.column("spl_db").missing(0));
        }
    }

    @Test
    public void whatAModelSetsAsideOrAddsIsSaid() {
        PortValue driven = curve(Model.builder().part("ball", sphere(1, 0), NEUMANN.with("data", "nz")));
        Table echo = chain.run(
                        "Sweep", Inputs.of(driven), "wave_given_by=frequency", "frequencies=0.1", "condition=neumann")
                .table(0);
        assertTrue(echo.column("extinction").missing(0));
        assertSays(
                chain.warnings.toString(),
                "default sound speed 1",
                "'Boundary condition' is not used",
                "data of their own");
        PortValue lossy = curve(Models.piston().outside(Models.AIR.with("loss", 0.1)));
        Chain.Solved solved = chain.solve(
                lossy,
                "data=model",
                "equation=helmholtz",
                "wave_given_by=frequency",
                "frequency=50",
                "sound_speed=343");
        assertSays(chain.warnings.toString(), "343 of the settings is not used");
        assertRefused(() -> chain.run("FarField", inputs(solved)), "loss");
        PortValue damped =
                curve(Model.builder().outside(Models.AIR.with("loss", 0.1)).part("ball", sphere(1, 0), NEUMANN));
        Chain.Solved exact = chain.solve(damped, "data=point-sources", "equation=helmholtz");
        assertRefused(() -> chain.run("ErrorEvaluation", inputs(exact)), "with a loss");
        assertTrue(chain.run("PartResults", inputs(solved))
                .table(0)
                .column("spl_db")
                .missing(0));
    }
}
