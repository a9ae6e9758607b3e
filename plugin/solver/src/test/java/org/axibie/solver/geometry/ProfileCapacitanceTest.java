package org.axibie.solver.geometry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Density;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.geometry.Profiles.Join;
import org.junit.Test;

/** Profiles of 2,000 points, through the solver: they need few panels and give the closed forms. */
public class ProfileCapacitanceTest {
    private static void assertCapacitance(double exact, int mostPanels, Samples samples, Join join, double tolerance) {
        Resources resources = Resources.defaults();
        Surface surface = Surface.adaptive(Geometry.of(List.of(samples.body(join, tolerance))), tolerance);
        List<BoundaryData> data = Decomposition.of(
                        surface, List.of(Load.of(point -> new Complex(1, 0))), OptionalInt.empty(), resources)
                .cases();
        Problem problem = new Problem(Equation.laplace(), Side.EXTERIOR, new Condition.Dirichlet());
        try (Operator operator = Operator.assembleFor(problem, data, OptionalInt.empty(), resources)) {
            Density density = operator.solveToTolerance(data, resources).get(0).density();
            double flux = Field.of(List.of(density), resources).flux()[0][0].re();
            assertEquals(exact, -flux / (4 * Math.PI), tolerance * exact);
            assertTrue(
                    density.surface().panelCount() + " panels",
                    density.surface().panelCount() <= mostPanels);
        }
    }

    @Test
    public void sphere() {
        Samples sphere = Samples.of(2000, Samples.SPHERE);
        assertCapacitance(1, 20, sphere, Join.AUTO, 1e-12);
        assertCapacitance(1, 20, sphere, Join.STRAIGHT, 1e-5);
        assertCapacitance(1, 20, sphere.rounded(6), Join.AUTO, 1e-6);
        assertCapacitance(1, 20, sphere.rounded(4), Join.AUTO, 1e-4);
    }

    @Test
    public void torus() {
        Samples torus = Samples.of(2000, u -> new Point(4 + Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u)));
        // From the series in toroidal functions.
        assertCapacitance(3.7276838927635435, 20, torus, Join.AUTO, 1e-10);
    }

    @Test
    public void hemisphere() {
        Samples hemisphere =
                Samples.of(700, u -> new Point(u, 0)).then(Samples.of(1300, u -> Samples.SPHERE.apply(0.5 + u / 2)));
        assertCapacitance(2 * (1 - 1 / Math.sqrt(3)), 120, hemisphere, Join.AUTO, 1e-10);
    }
}
