package org.axibie.solver.model;

import static org.axibie.solver.model.Run.LAPLACE;
import static org.axibie.solver.model.Run.RESOURCES;
import static org.axibie.solver.model.Run.RIGID;
import static org.axibie.solver.model.Run.SOFT;
import static org.axibie.solver.model.Run.dielectric;
import static org.axibie.solver.model.Run.points;
import static org.axibie.solver.model.Run.sphere;
import static org.axibie.solver.model.Run.wave;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Capacitances;
import org.axibie.solver.Complex;
import org.axibie.solver.Decomposition;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.Operator;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Polarizability;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Static models against closed forms and published values. Tolerances are close to the errors that were measured. */
public class ElectrodesTest {
    private static final PartCondition ONE_VOLT = SOFT.with("data", 1);
    private static final PartCondition FLOATING = PartCondition.of("floating");
    private static final double TOLERANCE = 1e-10;
    private static final double ZETA_3 = 1.2020569031595942;

    private static Run solved(Model.Builder model, Load... loads) {
        Run run = loads.length == 0
                ? Run.of(model.build(), LAPLACE, TOLERANCE)
                : Run.of(model.build(), LAPLACE, TOLERANCE, loads);
        assertTrue("estimate " + run.estimate(), run.estimate() <= TOLERANCE);
        return run;
    }

    private static double capacitance(Contour contour) {
        return solved(Model.builder().part("electrode", contour, ONE_VOLT)).capacitance(0);
    }

    @Test
    public void sheetsHaveTheirCapacitances() {
        double angle = 2 * Math.PI / 3;
        assertEquals(2 / Math.PI, capacitance(Shapes.disc(1, 0)), 1e-13);
        assertEquals((angle + Math.sin(angle)) / Math.PI, capacitance(Shapes.bowl(1, 120, 5)), 1e-13);
        assertEquals(0.624535390227, capacitance(Shapes.annulus(0.5, 1, 0)), 1e-12);
        assertEquals(0.912177485949, capacitance(Shapes.tube(1, 1, 0)), 1e-12);
        assertEquals(2.479711421406, capacitance(Shapes.tube(1, 10, 0)), 1e-12);
    }

    @Test
    public void aRigidDiscHasAnEllipticJump() {
        Run run = solved(Model.builder().part("disc", Shapes.disc(1, 0), RIGID.with("data", "nz")));
        Complex jump = run.total(0, new Vector3(0.6, 0, -1e-13)).minus(run.total(0, new Vector3(0.6, 0, 1e-13)));
        assertEquals(4 / Math.PI * 0.8, jump.re(), 1e-11);
        assertEquals(2 * Math.PI, run.part(0).area(), 1e-13);
    }

    @Test
    public void touchingSpheres() {
        Model.Builder model =
                Model.builder().part("low", sphere(1, -1), ONE_VOLT).part("high", sphere(1, 1), ONE_VOLT);
        assertEquals(Math.log(2), solved(model).capacitance(1), 1e-13);
        Polarizability alpha = Polarizability.of(Surface.of(model.build(), TOLERANCE), RESOURCES);
        assertEquals(16 * Math.PI * ZETA_3, alpha.axial().re(), 1e-11);
        assertEquals(6 * Math.PI * ZETA_3, alpha.transverse().re(), 1e-11);
        assertTrue(alpha.errorEstimate() <= TOLERANCE);
    }

    @Test
    public void aDiscIsPolarizedOnlyInItsPlane() {
        Polarizability alpha = Polarizability.of(
                Surface.of(Model.builder().part("disc", Shapes.disc(1, 3), SOFT).build(), TOLERANCE), RESOURCES);
        assertEquals(0, alpha.axial().abs(), 1e-12);
        assertEquals(16.0 / 3, alpha.transverse().re(), 1e-11);
    }

    @Test
    public void aTorusHasThePolarizabilitiesThatZenoLists() {
        Model model = Model.builder()
                .part("torus", Contour.of(Shapes.torus(4, 1, 1e6)), SOFT)
                .build();
        Polarizability alpha = Polarizability.of(Surface.of(model, TOLERANCE), RESOURCES);
        assertEquals(156.53, alpha.axial().re(), 0.005);
        assertEquals(972.21, alpha.transverse().re(), 0.005);
    }

    @Test
    public void dielectricShellsAreCapacitorsInSeries() {
        Run run = solved(Model.builder()
                .voidOutside()
                .part("inner", sphere(0.5, 0), ONE_VOLT)
                .part("a", sphere(0.6, 0))
                .part("b", sphere(0.9, 0))
                .part("outer", sphere(1, 0), SOFT)
                .region("first", 0, 0.55, Medium.UNIT)
                .region("second", 0, 0.7, dielectric(2))
                .region("third", 0, 0.95, Medium.UNIT));
        assertEquals(18.0 / 13, run.capacitance(0), 1e-13);
        assertEquals(-18.0 / 13, run.capacitance(3), 1e-13);
        assertEquals(18.0 / 13 / 0.25, run.part(0).strongestField().orElseThrow(), 1e-10);
    }

    @Test
    public void aDielectricSpheroidHasAUniformFieldInside() {
        double e = Math.sqrt(0.75);
        double axial = (1 - e * e) / (e * e) * (Math.log((1 + e) / (1 - e)) / (2 * e) - 1);
        for (Complex eps : List.of(new Complex(3, 0), new Complex(1e7, 0), new Complex(1e-4, 0), new Complex(2, -40))) {
            Medium medium = dielectric(eps.re()).with("permittivity_im", eps.im());
            Model.Builder model = Model.builder()
                    .part("skin", Contour.of(Shapes.spheroid(0.5, 1, 0)))
                    .region("inside", 0, 0, medium);
            Run run = solved(model, wave(LAPLACE, 0, 1), wave(LAPLACE, 1, 0));
            for (int i = 0; i < 2; i++) {
                Complex factor = Complex.ONE.plus(eps.minus(Complex.ONE).times(i == 0 ? axial : (1 - axial) / 2));
                Complex u = run.total(i, new Vector3(0.25, 0.1, 0.25));
                assertEquals(0, u.times(factor).minus(new Complex(0.25, 0)).abs(), 1e-13 * Math.max(10, factor.abs()));
            }
        }
    }

    @Test
    public void aSphereOverGroundHasTheChargeAndFieldOfItsImages() {
        double charge = 1;
        double depth = 0;
        double total = 0;
        double field = 0;
        for (int n = 0; n < 60; n++) {
            total += charge;
            field += charge / Math.pow(1 - depth, 2) + charge / Math.pow(3 - depth, 2);
            charge /= 4 - depth;
            depth = 1 / (4 - depth);
        }
        Run run = solved(Model.builder().plane(-2, SOFT).part("ball", sphere(1, 0), ONE_VOLT));
        assertEquals(total, run.capacitance(0), 1e-13);
        assertEquals(field, run.part(0).strongestField().orElseThrow(), 1e-9);
        assertEquals(-1, run.part(0).strongestAt().orElseThrow().z(), 1e-8);
    }

    @Test
    public void aRigidPlaneHalvesWhatLiesInIt() {
        assertEquals(
                0.5,
                solved(Model.builder().plane(0, RIGID).part("ball", sphere(1, 0), ONE_VOLT))
                        .capacitance(0),
                1e-13);
        Run disc = solved(Model.builder().plane(3, RIGID).part("disc", Shapes.disc(1, 3), ONE_VOLT));
        assertEquals(1 / Math.PI, disc.capacitance(0), 1e-13);
        assertEquals(Double.POSITIVE_INFINITY, disc.part(0).strongestField().orElseThrow(), 0);
        assertEquals(new Vector3(1, 0, 3), disc.part(0).strongestAt().orElseThrow());
    }

    /** On the axis, a disc at 1 in a grounded plane gives 1 - z / sqrt(1 + z^2). */
    @Test
    public void aPatchInTheGroundHasAFieldButNoFiniteCharge() {
        Run run = solved(Model.builder().plane(0, SOFT).part("patch", Shapes.disc(1, 0), ONE_VOLT));
        assertEquals(
                1 - 0.5 / Math.hypot(1, 0.5),
                run.total(0, new Vector3(0, 0, 0.5)).re(),
                1e-12);
        assertTrue(Double.isNaN(run.part(0).charge().re()));
    }

    @Test
    public void floatingConductorsTakeThePotentialOfTheirChargeAndPlace() {
        Run ball = solved(
                Model.builder().part("ball", sphere(1, 0), FLOATING.with("charge", 4 * Math.PI)), wave(LAPLACE, -1, 0));
        assertEquals(1, ball.part(0).mean().re(), 1e-13);
        assertEquals(4, ball.part(0).strongestField().orElseThrow(), 1e-10);
        assertEquals(1, ball.part(0).strongestAt().orElseThrow().x(), 1e-9);
        Run disc = solved(
                Model.builder().part("disc", Shapes.disc(1, 2), FLOATING.with("charge", 8)), wave(LAPLACE, 0, 1));
        assertEquals(3, disc.part(0).mean().re(), 1e-12);
        assertEquals(8, disc.part(0).charge().re(), 1e-12);
        Run shield = solved(Model.builder()
                .part("core", sphere(1, 0), ONE_VOLT)
                .part("shield", sphere(2, 0), FLOATING)
                .region("gap", 0, 1.5, dielectric(3)));
        assertEquals(1.5, shield.capacitance(0), 1e-13);
        assertEquals(0.75, shield.part(1).mean().re(), 1e-13);
    }

    @Test
    public void aClosedInsulatorCarriesBalancedCurrentAndRefusesAnyOther() {
        Function<String, Model.Builder> rod = data -> Model.builder()
                .voidOutside()
                .part("wall", Contour.of(Shapes.cylinder(1, 2, 0)), RIGID.with("data", data))
                .region("rod", 0, 0, Medium.UNIT);
        assertEquals(
                0.3, solved(rod.apply("nz")).total(0, new Vector3(0.5, 0, 0.3)).re(), 1e-12);
        String message = assertThrows(InvalidInputException.class, () -> solved(rod.apply("nz+1e-6")))
                .getMessage();
        assertTrue(message, message.contains("not compatible") && message.contains("'wall'"));
    }

    @Test
    public void aFlangedPipeHasItsEndCorrection() {
        Run run = solved(Model.builder()
                .plane(0, RIGID)
                .part("piston", Shapes.disc(1, -8), RIGID.with("data", -1))
                .part("pipe", points(1, -8, 1, 0), RIGID));
        assertEquals(0.82167, run.part(0).mean().re() - 8, 5e-6);
    }

    /** The pipe is so long that its closed end does not matter. */
    @Test
    public void anUnflangedPipeHasLevineAndSchwingersEndCorrection() {
        double length = 200;
        Model model = Model.builder()
                .part("piston", Shapes.disc(1, -length), RIGID.with("data", "-(nz>0)"))
                .part("pipe", points(1, -length, 1, 0), RIGID)
                .build();
        Run run = Run.of(model, LAPLACE, 1e-8);
        assertEquals(0.612701036, run.total(0, new Vector3(0, 0, -20)).re() - 20, 1e-7);
        // So long a tube magnifies rounding, which the estimate must own up to.
        double deep = run.total(0, new Vector3(0, 0, -190)).re();
        assertEquals(1, deep / 190.612701036, run.estimate());
        assertTrue(run.estimate() < 1e-8);
    }

    /** The exponent there is about 0.05, so no grading resolves it. An estimate that trusted tiny panels said 1e-11. */
    @Test
    public void aJunctionThatIsTooSingularIsReported() {
        Model model = Model.builder()
                .part("skin", points(0, -0.9, 0.75, -0.2, 0, 0.9))
                .part("fin", points(0.75, -0.2, 1.25, -0.3), RIGID)
                .region("inside", 0, 0, dielectric(0.005))
                .build();
        List<BoundaryData> data = Decomposition.of(
                        Surface.of(model, 1e-6), List.of(wave(LAPLACE, 0, 1)), OptionalInt.empty(), RESOURCES)
                .cases();
        try (Operator operator = Operator.assembleFor(model.problem(LAPLACE), data, OptionalInt.empty(), RESOURCES)) {
            Solution solution = operator.solve(data, RESOURCES).get(0);
            assertFalse(solution.reachedTolerance());
            assertTrue(
                    solution.warnings().toString(), solution.warnings().get(0).contains("r = 0.750000, z = -0.200000"));
        }
    }

    /** The base of the dome is grounded like the plane, but is no electrode. Its permittivity of 1 changes nothing. */
    @Test
    public void aDielectricThatStandsOnTheGroundIsNoConductor() {
        Model.Builder alone = Model.builder().plane(0, SOFT).part("ball", sphere(1, 3), ONE_VOLT);
        double expected = solved(alone).capacitance(0);
        Model model = alone.part("dome", Contour.of(Shapes.hemisphere(1, 0)))
                .region("glass", 0, 0.5, Medium.UNIT)
                .build();
        try (Operator operator =
                Operator.assemble(model.problem(LAPLACE), Surface.of(model, TOLERANCE), 0, RESOURCES)) {
            Capacitances matrix = Capacitances.of(operator, RESOURCES);
            assertEquals(List.of(0), matrix.conductors());
            assertEquals(expected, matrix.capacitance(0, 0), 1e-12);
        }
    }
}
