package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Sweeps, echoes, capacitances, radiation and truncation, as a program without the nodes gets them. */
public class ResultsTest {
    private static final Resources RESOURCES = Resources.defaults();
    private static final OptionalInt AUTOMATIC = OptionalInt.empty();
    private static final Surface SPHERE = Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, 0))), 1e-10);
    private static final Vector3 UP = new Vector3(0, 0, 2);

    private static Problem exterior(double wavenumber, Condition condition) {
        return new Problem(Equation.helmholtz(wavenumber), Side.EXTERIOR, condition);
    }

    @Test
    public void aSweepOfEchoesKeepsTheOthersWhenOneFails() {
        List<Sweep.Outcome<List<Echo>>> outcomes = Sweep.run(
                new double[] {1e-4, -1, 2},
                RESOURCES,
                (k, share) -> Echo.of(
                        exterior(k, new Condition.Dirichlet()), SPHERE, List.of(UP), List.of(UP), AUTOMATIC, share));
        // A small soft sphere has f = -a + i k a^2, to terms in k^2.
        Echo small = outcomes.get(0).value().orElseThrow().get(0);
        assertEquals(0, small.amplitude().minus(new Complex(-1, 1e-4)).abs(), 1e-7);
        assertTrue(outcomes.get(1).value().isEmpty());
        assertTrue(outcomes.get(1).failure().orElseThrow() instanceof InvalidInputException);
        assertEquals(
                0, outcomes.get(2).value().orElseThrow().get(0).crossSections().absorption(), 1e-9);
    }

    @Test
    public void concentricSpheresHaveTheirCapacitance() {
        Surface pair = Surface.adaptive(Geometry.of(List.of(Shapes.sphere(3, 0), Shapes.sphere(1, 0))), 1e-10);
        Problem problem = new Problem(Equation.laplace(), Side.INTERIOR, new Condition.Dirichlet());
        try (Operator operator = Operator.assemble(problem, pair, 0, RESOURCES)) {
            Capacitances matrix = Capacitances.of(operator, RESOURCES);
            assertEquals(1.5, matrix.capacitance(0, 0), 1e-10);
            assertEquals(-1.5, matrix.capacitance(1, 0), 1e-10);
        }
    }

    @Test
    public void anOscillatingSphereHasTheDirectivityOfADipole() {
        Problem problem = exterior(1, new Condition.Neumann());
        Load load = Load.of(SurfaceFunction.formula("nz", "0", problem.equation()));
        List<BoundaryData> data =
                Decomposition.of(SPHERE, List.of(load), AUTOMATIC, RESOURCES).cases();
        try (Operator operator = Operator.assembleFor(problem, data, AUTOMATIC, RESOURCES)) {
            Field field =
                    Field.of(List.of(operator.solve(data, RESOURCES).get(0).density()), RESOURCES);
            Radiation sound = Radiation.of(field, UP).get(0);
            assertEquals(10 * Math.log10(3), sound.directivity(), 1e-9);
            // |f| = k / sqrt(4 + k^4).
            assertEquals(-10, sound.level(1), 1e-9);
        }
    }

    @Test
    public void aTruncationBoundsWhatItDrops() {
        Modes modes = new Modes(SPHERE, 2);
        modes.set(1, 0, 4, 0);
        modes.set(-2, 0, 0, 3);
        Truncation cut = Truncation.of(new BoundaryData(modes, null), 1);
        assertEquals(4, cut.data().value().re(1, 0), 0);
        assertEquals(1, cut.data().value().maxMode());
        assertEquals(3.0 / 5, cut.loss(), 1e-15);
    }
}
