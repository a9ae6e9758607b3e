package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.junit.Test;

/** Helmholtz problems through the nodes, against the sphere's series. */
public class ScatteringTest {
    private static final double K = 2;

    private final Chain chain = new Chain();
    private final PortValue sphere = chain.curve("tolerance=1e-9");

    private static void assertAmplitude(Complex exact, Table table, int row) {
        assertEquals(exact.getReal(), cell(table, "f_re", row), 1e-10 * exact.abs());
        assertEquals(exact.getImaginary(), cell(table, "f_im", row), 1e-10 * exact.abs());
        assertEquals(20 * Math.log10(exact.abs()), cell(table, "ts_db", row), 1e-9);
    }

    /** Checks amplitudes for a wave at 40 degrees, and gives the absorption. */
    private double scatter(IntFunction<Complex> beta, String condition) {
        Chain.Solved solved = chain.solve(
                sphere, ("equation=helmholtz wavenumber=2 data=plane-waves angles=40 " + condition).split(" "));
        Inputs inputs = Inputs.of(solved.operator(), solved.densities(), solved.cases(), points(0, 5, 0));
        Result bistatic = chain.run("FarField", inputs, "angles=40, 100");
        assertAmplitude(SphereSeries.amplitude(K, 1, beta), bistatic.table(0), 0);
        assertAmplitude(SphereSeries.amplitude(K, 0.5, beta), bistatic.table(0), 1);
        assertAmplitude(
                SphereSeries.amplitude(K, 0, beta),
                chain.run("FarField", inputs, "directions=table").table(0),
                0);
        Table back = chain.run("FarField", inputs, "directions=backscatter").table(0);
        assertAmplitude(SphereSeries.amplitude(K, -1, beta), back, 0);
        assertEquals(40, cell(back, "angle_deg", 0), 0);
        return cell(bistatic.table(1), "absorption", 0);
    }

    @Test
    public void softRigidAndFluidSpheresAbsorbNothing() {
        assertEquals(0, scatter(n -> new Complex(1e30), "condition=dirichlet"), 5e-14);
        assertEquals(0, scatter(n -> Complex.ZERO, "condition=neumann"), 5e-14);
        assertEquals(
                0,
                scatter(
                        n -> SphereSeries.fluid(n, K, 1.5, 0.8),
                        "condition=transmission density_ratio=1.5 speed_ratio=0.8"),
                5e-14);
    }

    @Test
    public void anImpedanceSphereAbsorbs() {
        assertTrue(scatter(
                        n -> new Complex(0.5, 0.25).multiply(new Complex(0, K)),
                        "condition=impedance impedance=0.5 impedance_im=0.25")
                > 1);
    }

    @Test
    public void aBodyOfTheSameFluidLeavesTheWaveAsItIs() {
        Chain.Solved solved = chain.solve(
                sphere, "equation=helmholtz", "wavenumber=2", "data=plane-waves", "angles=0", "condition=transmission");
        Table targets = points(0.1, 0, 0.3, 1, 1, 2);
        assertArrayEquals(
                new double[] {Math.sin(0.6), Math.sin(4)},
                chain.field(solved, targets, "field=total").column("u_im").toDoubles(),
                1e-14);
        assertArrayEquals(
                new double[] {Math.sin(0.6), 0},
                chain.field(solved, targets).column("u_im").toDoubles(),
                1e-14);
    }

    @Test
    public void pulsatingSphereInAir() {
        Chain.Solved solved = chain.solve(
                sphere,
                "equation=helmholtz",
                "wave_given_by=frequency",
                "frequency=100",
                "sound_speed=343",
                "data=velocity",
                "formula=0.01",
                "medium_impedance=413",
                "condition=neumann");
        Complex ik = new Complex(0, 2 * Math.PI * 100 / 343);
        Complex exact = ik.multiply(4.13)
                .divide(ik.subtract(1))
                .multiply(ik.multiply(2).exp())
                .divide(3);
        Table field = chain.field(solved, points(1, 2, 2));
        assertEquals(exact.getReal(), cell(field, "u_re", 0), 2e-14);
        assertEquals(exact.getImaginary(), cell(field, "u_im", 0), 1e-14);
    }

    @Test
    public void sweepOverFrequencyAndManyAngles() {
        Table sweep = chain.run(
                        "Sweep",
                        Inputs.of(sphere),
                        "wave_given_by=frequency",
                        "frequencies=500, 100",
                        "angles=0:10:180",
                        "condition=neumann",
                        "bistatic_angle=60")
                .table(0);
        assertEquals(38, sweep.rowCount());
        for (int row = 0; row < sweep.rowCount(); row++) {
            assertAmplitude(
                    SphereSeries.amplitude(2 * Math.PI * (row < 19 ? 500 : 100) / 1500, -0.5, n -> Complex.ZERO),
                    sweep,
                    row);
            assertEquals(cell(sweep, "scattering", row), cell(sweep, "extinction", row), 2e-13);
        }
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void aWavenumberThatFailsLosesNoOther() {
        Table sweep =
                chain.run("Sweep", Inputs.of(sphere), "wavenumbers=1, 1e9, 2").table(0);
        assertArrayEquals(new double[] {1, 0, 1}, sweep.column("tolerance_met").toDoubles(), 0);
        assertAmplitude(SphereSeries.amplitude(K, -1, n -> new Complex(1e30)), sweep, 2);
        assertTrue(sweep.column("ts_db").missing(1) && !sweep.column("message").missing(1));
        assertSays(chain.warnings.get(0), "1 of 3", "k = 1e9");
    }

    @Test
    public void extinctionOfATinyRigidSphereIsRayleighs() {
        Table sweep = chain.run("Sweep", Inputs.of(sphere), "wavenumbers=1e-5", "condition=neumann")
                .table(0);
        assertEquals(7 * Math.PI / 9, cell(sweep, "extinction", 0) / 1e-20, 1e-8);
    }
}
