package org.axibie.solver.model;

import static org.axibie.solver.model.Run.RIGID;
import static org.axibie.solver.model.Run.SOFT;
import static org.axibie.solver.model.Run.fluid;
import static org.axibie.solver.model.Run.points;
import static org.axibie.solver.model.Run.sphere;
import static org.axibie.solver.model.Run.wave;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.PartResult;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.rules.GaussRule;
import org.junit.Test;

/** Models with waves against series and closed forms. */
public class AcousticsTest {
    private static final double TOLERANCE = 1e-10;

    /** The first zeros of j_0 and j_1 are eigenvalues of the unit ball. */
    private static final double[] RESONANT = {Math.PI, 4.493409457909064};

    private static Complex backscatter(
            double k, double[] radii, Medium outside, Medium shell, Medium core, boolean soft, double tolerance) {
        Model.Builder model = Model.builder()
                .outside(outside)
                .part("skin", sphere(radii[1], 0))
                .region("shell", 0, (radii[0] + radii[1]) / 2, shell);
        if (core == null) {
            model.part("core", sphere(radii[0], 0), soft ? SOFT : RIGID);
        } else {
            model.part("core", sphere(radii[0], 0)).region("core", 0, 0, core);
        }
        Equation equation = Equation.helmholtz(k);
        // Low frequencies are cheap enough to take all modes.
        double across = k * radii[1] < 1.5 ? 1 : 0;
        Run run = Run.of(model.build(), equation, tolerance, wave(equation, across, 1 - across));
        assertTrue("estimate " + run.estimate(), run.estimate() <= tolerance);
        return run.far(new Vector3(-across, 0, across - 1));
    }

    private static void assertSeries(double k, Medium shell, Medium core, boolean soft) {
        double[] radii = {0.7, 1};
        Complex exact = LayeredSphere.backscatter(k, radii, List.of(shell, Medium.UNIT), core, soft);
        Complex found = backscatter(k, radii, Medium.UNIT, shell, core, soft, TOLERANCE);
        assertEquals("k = " + k, 0, found.minus(exact).abs() / exact.abs(), 1e-11);
    }

    @Test
    public void layeredSpheresMatchTheirSeriesAtAllFrequencies() {
        Medium shell = fluid(1.5, 1.2, 0);
        // The last two are eigenvalues of the core, in the shell's wavenumber.
        for (double k : new double[] {
            1e-5, 1e-2, 1, 12, RESONANT[0], RESONANT[1], RESONANT[0] * 1.2 / 0.7, RESONANT[1] * 1.2 / 0.7
        }) {
            assertSeries(k, shell, fluid(0.3, 0.7, 0), false);
            assertSeries(k, shell, null, false);
            assertSeries(k, shell, null, true);
        }
    }

    @Test
    public void soDoLossyAndWeakOnes() {
        assertSeries(5, fluid(1.1, 1.05, 0.01), fluid(1e-3, 0.3, 1e-4), false);
        assertSeries(1, fluid(2, 0.8, 3), null, false);
        assertSeries(8, fluid(2, 0.8, 1), null, true);
        assertSeries(0.01, fluid(1.002, 1.002, 0), fluid(1.004, 1.004, 0), false);
    }

    /** The series values at 38 kHz for the shelled spheres of Jech et al. 2015. */
    @Test
    public void jechsShelledSpheres() {
        Medium water = fluid(1026.8, 1477.3, 0);
        Medium weak = fluid(1028.9, 1480.3, 0);
        double[] radii = {0.009, 0.01};
        double k = 2 * Math.PI * 38_000 / 1477.3;
        assertEquals(-45.7530, decibels(backscatter(k, radii, water, weak, null, true, 1e-8)), 1e-4);
        assertEquals(
                -45.7758,
                decibels(backscatter(k, radii, water, fluid(1070, 1570, 0), fluid(1.24, 345, 0), false, 1e-8)),
                1e-4);
        assertEquals(-88.2482, decibels(backscatter(k, radii, water, weak, fluid(1031, 1483.3, 0), false, 1e-8)), 1e-4);
    }

    private static double decibels(Complex amplitude) {
        return 20 * Math.log10(amplitude.abs());
    }

    /** Rayleigh's 1 - J1(2k) / k - i H1(2k) / k, from Poisson's integrals for both functions. */
    private static Complex pistonImpedance(double k) {
        GaussRule rule = new GaussRule(120);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < rule.order; i++) {
            double angle = Math.PI / 4 * (1 + rule.nodes[i]);
            double phase = k * Math.cos(angle);
            sum = sum.plus(new Complex(2 * Math.pow(Math.sin(phase), 2), -Math.sin(2 * phase))
                    .times(rule.weights[i] * Math.pow(Math.sin(angle), 2)));
        }
        return sum;
    }

    @Test
    public void aPistonInABaffleHasRayleighsImpedance() {
        Model model = Model.builder()
                .outside(fluid(1.2, 343, 0))
                .plane(0, RIGID)
                .part("piston", Shapes.disc(1, 0), RIGID.with("velocity", 2))
                .build();
        for (double k : new double[] {0.01, 0.3, 2.404825557695773, 10, 50}) {
            Run run = Run.of(model, Equation.helmholtz(k), TOLERANCE);
            Complex exact = pistonImpedance(k);
            PartResult piston = run.part(0);
            assertTrue(run.estimate() <= TOLERANCE);
            assertEquals(
                    0, piston.radiationImpedance().orElseThrow().minus(exact).abs() / exact.abs(), 1e-13);
            double power = 1.2 * 343 * Math.PI * 4 * exact.re() / 2;
            assertEquals(1, piston.power() / power, 1e-11);
            assertEquals(1, run.field().scatteringCrossSection()[0] / (2 * 1.2 * 343) / power, 1e-11);
        }
    }

    /** In a closed, rigid tube driven at one end, u = -cos(k (z - 2)) / (k sin 2k) times -du/dn. */
    @Test
    public void aClosedTubeHoldsAStandingWave() {
        for (double k : new double[] {1e-4, 1}) {
            Model model = Model.builder()
                    .voidOutside()
                    .part("piston", Shapes.disc(1, 0), RIGID.with("data", 1))
                    .part("tube", points(1, 0, 1, 2, 0, 2), RIGID)
                    .region("air", 0, 1, Medium.UNIT)
                    .build();
            Run run = Run.of(model, Equation.helmholtz(k), TOLERANCE);
            assertEquals(
                    1, run.total(0, new Vector3(0.3, 0, 0.5)).re() * k * Math.sin(2 * k) / Math.cos(1.5 * k), 1e-11);
        }
    }

    /** A wall of impedance 1 in a tube absorbs the whole wave, whichever way it was drawn. */
    @Test
    public void aPositiveImpedanceAbsorbs() {
        Model model = Model.builder()
                .voidOutside()
                .part("piston", Shapes.disc(1, 0), RIGID.with("velocity", 1))
                .part("tube", points(1, 0, 1, 2), RIGID)
                .part("end", Shapes.disc(1, 2), PartCondition.of("impedance").with("impedance", 1))
                .region("air", 0, 1, fluid(3, 0.5, 0))
                .build();
        Run run = Run.of(model, Equation.helmholtz(1.3), TOLERANCE);
        assertEquals(
                0,
                run.part(0)
                        .radiationImpedance()
                        .orElseThrow()
                        .minus(Complex.ONE)
                        .abs(),
                1e-11);
        assertEquals(-run.part(0).power(), run.part(2).power(), 1e-11);
    }

    /** Bouwkamp's series for the scattering cross-section of a rigid disc at normal incidence. */
    @Test
    public void aRigidDiscScattersAsBouwkampFound() {
        double k = 0.02;
        Equation equation = Equation.helmholtz(k);
        Run run = Run.of(
                Model.builder().part("disc", Shapes.disc(1, 0), RIGID).build(),
                equation,
                TOLERANCE,
                wave(equation, 0, 1));
        double series = 16 / (27 * Math.PI) * Math.pow(k, 4) * (1 + 8 * k * k / 25 + 311 * Math.pow(k, 4) / 6125);
        assertEquals(1, run.field().scatteringCrossSection()[0] / series, 1e-10);
    }

    @Test
    public void aLooseToleranceKeepsTheDipoleOfASmallBody() {
        Medium shell = fluid(1.5, 1.2, 0);
        double[] radii = {0.7, 1};
        Complex exact = LayeredSphere.backscatter(1e-6, radii, List.of(shell, Medium.UNIT), null, false);
        assertEquals(
                1,
                backscatter(1e-6, radii, Medium.UNIT, shell, null, false, 1e-3).re() / exact.re(),
                1e-3);
    }

    @Test
    public void aThinLightCoatIsResolvedWithoutChasingRounding() {
        Medium coat = fluid(0.01, 0.3, 0);
        double[] radii = {1 - 1e-4, 1};
        Complex exact = LayeredSphere.backscatter(3, radii, List.of(coat, Medium.UNIT), null, false);
        assertEquals(
                0,
                backscatter(3, radii, Medium.UNIT, coat, null, false, TOLERANCE)
                                .minus(exact)
                                .abs()
                        / exact.abs(),
                TOLERANCE);
    }
}
