package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Fields of off-axis point sources, recovered from their boundary data. */
public class PointSourceTest {
    private static final List<Vector3> OUTSIDE =
            List.of(new Vector3(5, 1, 2), new Vector3(0, 0, -4), new Vector3(-3, 3, 0.5));
    private static final List<Vector3> INSIDE =
            List.of(new Vector3(0.1, 0.05, 0.2), new Vector3(0, 0, -0.3), new Vector3(-0.1, 0.1, 0));

    private static double errorWithFortyPanels(Problem problem, Body body, KnownField exact) {
        return Solved.of(problem, Solved.panels(40, body), Load.matching(exact), OptionalInt.of(100))
                .error(exact, problem.side() == Side.INTERIOR ? INSIDE : OUTSIDE);
    }

    private static double automaticError(Problem problem, Surface surface) {
        boolean inside = problem.side() == Side.INTERIOR;
        KnownField exact = inside
                ? Solved.source(problem.equation(), 0.5, 0.3, 3)
                : Solved.source(problem.equation(), 0.05, 0.02, 0.1);
        Solved solved = Solved.of(problem, surface, Load.matching(exact));
        assertTrue(problem.toString(), solved.claimsTolerance());
        return solved.error(exact, inside ? INSIDE : OUTSIDE);
    }

    @Test
    public void laplaceOnThePapersBodies() {
        Equation laplace = Equation.laplace();
        assertEquals(
                0,
                errorWithFortyPanels(
                        Solved.LAPLACE_INSIDE, Shapes.spheroid(0.25, 1, 0), Solved.source(laplace, 0.6, 0.3, 0.3)),
                1e-14);
        assertEquals(
                0,
                errorWithFortyPanels(
                        Solved.LAPLACE_OUTSIDE, Shapes.torus(2, 1, 0), Solved.source(laplace, 2, 0.3, 0.2)),
                1e-14);
        assertEquals(
                0,
                errorWithFortyPanels(
                        Solved.LAPLACE_OUTSIDE, Shapes.wavyBlock(0), Solved.source(laplace, 0.2, 0.1, 0.1)),
                3e-14);
    }

    @Test
    public void helmholtzOutsideTheSphereAtAnInteriorResonance() {
        Equation waves = Equation.helmholtz(Math.PI);
        Problem problem = new Problem(waves, Side.EXTERIOR, new Condition.Dirichlet());
        assertEquals(0, errorWithFortyPanels(problem, Shapes.sphere(1, 0), Solved.source(waves, 0.3, 0.2, 0.1)), 1e-13);
    }

    @Test
    public void everyEquationSideAndConditionOnSmoothAndCorneredBodies() {
        for (Body body : List.of(Shapes.spheroid(0.8, 1, 0), Shapes.cylinder(0.8, 1.5, 0))) {
            Surface surface = Solved.surface(1e-7, body);
            for (Equation equation : List.of(Equation.helmholtz(3), Equation.yukawa(2))) {
                for (Side side : Side.values()) {
                    assertEquals(
                            0, automaticError(new Problem(equation, side, new Condition.Dirichlet()), surface), 2e-10);
                    assertEquals(
                            0, automaticError(new Problem(equation, side, new Condition.Neumann()), surface), 2e-10);
                }
            }
            for (Condition condition : List.of(new Condition.Neumann(), new Condition.SingleLayerDirichlet())) {
                assertEquals(
                        0, automaticError(new Problem(Equation.laplace(), Side.EXTERIOR, condition), surface), 3e-14);
            }
            Problem absorbing = new Problem(Equation.helmholtz(3), Side.EXTERIOR, new Condition.Impedance(1, 0.3));
            assertEquals(0, automaticError(absorbing, surface), 2e-10);
        }
    }

    @Test
    public void aNestedBodyHasNoSpuriousResonance() {
        // The inner sphere, of radius 0.5, resonates at k = 2 pi.
        Equation waves = Equation.helmholtz(2 * Math.PI);
        KnownField exact = Solved.source(waves, 0.1, 0, 0.1);
        Surface shell = Solved.surface(1e-10, Shapes.sphere(1.13, 0), Shapes.sphere(0.5, 0));
        for (Condition condition : List.of(new Condition.Dirichlet(), new Condition.Neumann())) {
            Solved solved = Solved.of(new Problem(waves, Side.INTERIOR, condition), shell, Load.matching(exact));
            assertEquals(0, solved.error(exact, List.of(new Vector3(0.5, 0.4, 0.3), new Vector3(0, 0, -0.9))), 3e-13);
        }
    }

    @Test
    public void anInteriorEigenvalueIsReported() {
        Problem problem = new Problem(Equation.helmholtz(Math.PI), Side.INTERIOR, new Condition.Dirichlet());
        Load load = Load.matching(Solved.source(problem.equation(), 0, 0, 3));
        Solution solution = Solved.of(problem, Solved.surface(1e-10, Shapes.sphere(1, 0)), load)
                .solution();
        assertFalse(solution.reachedTolerance());
        assertTrue(solution.warnings().get(0).contains("eigenvalue"));
    }

    @Test
    public void tooFewPanelsOrModesAreReported() {
        Load load = Load.matching(Solved.source(Equation.laplace(), 0.6, 0.3, 0.3));
        Body ellipsoid = Shapes.spheroid(0.25, 1, 0);
        assertFalse(Solved.of(Solved.LAPLACE_INSIDE, Solved.panels(3, ellipsoid), load)
                .solution()
                .reachedTolerance());
        assertFalse(Solved.of(Solved.LAPLACE_INSIDE, Solved.surface(1e-10, ellipsoid), load, OptionalInt.of(4))
                .claimsTolerance());
    }
}
