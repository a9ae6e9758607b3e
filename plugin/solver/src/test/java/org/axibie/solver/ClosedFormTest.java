package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Capacitances and potentials that are known in closed form, with panels and modes left to the tolerance. */
public class ClosedFormTest {
    private static final double HEMISPHERE = 2 * (1 - 1 / Math.sqrt(3));

    /** The first body's charge over 4 pi, with it at potential 1 and the others at 0. */
    private static double capacitance(double tolerance, Body... bodies) {
        Load load = Solved.rings(point -> point.body() == 0 ? 1 : 0);
        Solved solved = Solved.of(Solved.LAPLACE_OUTSIDE, Solved.surface(tolerance, bodies), load);
        assertTrue(solved.claimsTolerance());
        return -solved.field().flux()[0][0].re() / (4 * Math.PI);
    }

    private static Solved insideSphere(ToDoubleFunction<SurfacePoint> data) {
        return Solved.of(Solved.LAPLACE_INSIDE, Solved.surface(1e-10, Shapes.sphere(1, 0)), Solved.rings(data));
    }

    @Test
    public void torus() {
        assertEquals(3.7276838927635435, capacitance(1e-10, Shapes.torus(4, 1, 0)), 4e-14);
    }

    @Test
    public void spheroidsFromRoundToNeedleAndDisc() {
        for (double small : new double[] {0.25, 1e-2, 1e-4}) {
            double focus = Math.sqrt(1 - small * small);
            assertEquals(
                    focus / Math.log((1 + focus) / small), capacitance(1e-10, Shapes.spheroid(small, 1, 0)), 3e-14);
            assertEquals(focus / Math.acos(small), capacitance(1e-10, Shapes.spheroid(1, small, 0)), 5e-14);
        }
    }

    @Test
    public void hemisphereAtAnyUnitAndFarFromTheOrigin() {
        assertEquals(HEMISPHERE, capacitance(1e-10, Shapes.hemisphere(1, 0)), 2e-14);
        assertEquals(HEMISPHERE, capacitance(1e-10, Shapes.hemisphere(1e-9, 1)) / 1e-9, 4e-14);
        assertEquals(HEMISPHERE, capacitance(1e-10, Shapes.hemisphere(1e3, -1e9)) / 1e3, 4e-14);
    }

    @Test
    public void nearlyTouchingSpheresMatchTheImageSeries() {
        double gap = 0x1p-20;
        double angle = Math.log1p(gap / 2 + Math.sqrt(gap + gap * gap / 4));
        double series = 0;
        for (int n = (int) (20 / angle); n >= 0; n--) {
            series += Math.sinh(angle) / Math.sinh((2 * n + 1) * angle);
        }
        assertEquals(series, capacitance(1e-10, Shapes.sphere(1, 0), Shapes.sphere(1, 2 + gap)), 1e-11);
    }

    @Test
    public void concentricSpheres() {
        Surface shell = Solved.surface(1e-10, Shapes.sphere(1, 0), Shapes.sphere(0.99, 0));
        Complex[] flux = Solved.of(Solved.LAPLACE_INSIDE, shell, Solved.rings(SurfacePoint::body))
                .field()
                .flux()[0];
        assertEquals(-99, flux[0].re() / (4 * Math.PI), 1e-11);
        assertEquals(-99, flux[1].re() / (4 * Math.PI), 1e-11);
    }

    @Test
    public void tubeWithARampedWall() {
        Load wall = Solved.rings(point -> Math.max(0, Math.min(10, 5 + 50 * point.z())));
        Solved tube = Solved.of(Solved.LAPLACE_INSIDE, Solved.surface(1e-10, Shapes.cylinder(1, 30, 0)), wall);
        assertEquals(2.59440460159838, tube.at(0, 0, -0.4), 1e-12);
    }

    @Test
    public void theCentreOfASphereHasTheMeanOfKinkedAndJumpingData() {
        assertEquals(0.5, insideSphere(point -> Math.abs(point.z())).at(0, 0, 0), 1e-14);
        assertEquals(0.35, insideSphere(point -> point.z() > 0.3 ? 1 : 0).at(0, 0, 0), 1e-12);
        // This jump lies between a panel's last node and its end.
        assertEquals(0.49995, insideSphere(point -> point.z() > 1e-4 ? 1 : 0).at(0, 0, 0), 1e-12);
    }

    @Test
    public void aFormulaFarFromTheOriginLosesNoDigits() {
        Load load = Load.of(point -> new Complex(Math.exp(point.z() - 1e6) * Math.cos(point.x()), 0));
        Solved solved = Solved.of(Solved.LAPLACE_INSIDE, Solved.surface(1e-12, Shapes.sphere(1, 1e6)), load);
        assertTrue(solved.claimsTolerance());
        assertEquals(Math.exp(0.5) * Math.cos(0.25), solved.at(0.25, 0, 1e6 + 0.5), 4e-14);
    }

    @Test
    public void aHighModeIsNotMistakenForAConstant() {
        Load load = Load.of(point -> new Complex(Math.cos(128 * point.theta()), 0));
        Solved solved = Solved.of(Solved.LAPLACE_OUTSIDE, Solved.surface(1e-8, Shapes.torus(2, 1, 0)), load);
        assertEquals(Math.cos(128 * 0.1), solved.at(3 * Math.cos(0.1), 3 * Math.sin(0.1), 0), 5e-12);
    }

    @Test
    public void aStronglyScreenedSphere() {
        Problem problem = new Problem(Equation.yukawa(1000), Side.EXTERIOR, new Condition.Dirichlet());
        Solved solved = Solved.of(problem, Solved.surface(1e-10, Shapes.sphere(1, 0)), Solved.rings(point -> 1));
        assertEquals(-1, solved.field().flux()[0][0].re() / (4 * Math.PI * 1001), 1e-11);
        assertEquals(Math.exp(-1) / 1.001, solved.at(0, 1.001, 0), 4e-12);
    }

    @Test
    public void interiorNeumannHasMeanZeroAndRefusesANetFlux() {
        Problem problem = new Problem(Equation.laplace(), Side.INTERIOR, new Condition.Neumann());
        // u = z^2 - r^2 / 2, whose mean is 0 over the unit sphere and 5 / 36 over the cylinder that encloses it.
        Load load = Solved.rings(point -> 2 * point.z() * point.nz() - point.x() * point.nx() - point.y() * point.ny());
        assertEquals(
                0.25,
                Solved.of(problem, Solved.surface(1e-10, Shapes.sphere(1, 0)), load)
                        .at(0, 0, 0.5),
                2e-14);
        Solved cylinder = Solved.of(problem, Solved.surface(1e-10, Shapes.cylinder(1, 2, 0)), load);
        assertEquals(0.25 - 5.0 / 36, cylinder.at(0, 0, 0.5), 1e-14);
        // u = z + 5 on a sphere around z = -5 has mean zero, but the single layer alone need not.
        Solved moved =
                Solved.of(problem, Solved.surface(1e-10, Shapes.spheroid(0.5, 1, -5)), Solved.rings(SurfacePoint::nz));
        assertEquals(0.5, moved.at(0, 0, -4.5), 2e-14);
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> Solved.of(problem, Solved.surface(1e-10, Shapes.sphere(1, 0)), Solved.rings(point -> 1)));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("is 12.5664"));
    }

    @Test
    public void fiftyCorners() {
        double[] r = new double[52];
        double[] z = new double[52];
        for (int i = 1; i < 51; i++) {
            r[i] = (i - 1) / 2 % 2 == 0 ? 1 : 0.8;
            z[i] = 0.2 * (i / 2);
        }
        z[51] = z[50];
        Surface surface = Solved.surface(1e-10, Profiles.points("steps", r, z, Profiles.Join.STRAIGHT, 1e-10));
        KnownField exact = Solved.source(Equation.laplace(), 0, 0, 2.3);
        Solved solved = Solved.of(Solved.LAPLACE_OUTSIDE, surface, Load.matching(exact));
        assertTrue(solved.claimsTolerance());
        assertEquals(
                0,
                solved.error(
                        exact, List.of(new Vector3(0.9, 0, 2.3), new Vector3(1.001, 0, 2.2), new Vector3(3, 1, 0))),
                1e-13);
    }
}
