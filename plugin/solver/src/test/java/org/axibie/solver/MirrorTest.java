package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.mesh.AdaptiveMesh;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.UniformMesh;
import org.junit.Test;

/** Bodies that are their own mirror image, with data that is not. */
public class MirrorTest {
    private static final List<Condition> CONDITIONS =
            List.of(new Condition.Dirichlet(), new Condition.Neumann(), new Condition.Impedance(1, 0.5));

    private static Meridian curve(Body... bodies) {
        return new Meridian(Geometry.of(List.of(bodies)));
    }

    private static Body can(double topRadius) {
        return Profiles.linesAndArcs(
                "can", new double[] {0, 1, topRadius, 0}, new double[] {-1, -1, 1, 1}, new double[4]);
    }

    @Test
    public void onlySymmetricPanelsHaveAMirror() {
        for (Body body : List.of(Shapes.sphere(1, 0), Shapes.spheroid(0.25, 1, 7), Shapes.torus(4, 1, -2), can(1))) {
            assertNotNull(body.name(), UniformMesh.of(curve(body), 80, 1e-10).mirror());
        }
        assertNotNull(AdaptiveMesh.of(curve(can(1)), 1e-8).mirror());
        assertNull(UniformMesh.of(curve(Shapes.sphere(1, 0)), 11, 1e-10).mirror());
        assertNull(UniformMesh.of(curve(Shapes.cone(1, 2, 0)), 12, 1e-10).mirror());
        assertNull(UniformMesh.of(curve(can(1 + 1e-13)), 12, 1e-3).mirror());
        assertNull(UniformMesh.of(curve(Shapes.sphere(1, -2), Shapes.sphere(1, 2)), 12, 1e-10)
                .mirror());
    }

    @Test
    public void aSourceOffThePlaneIsReproduced() {
        Random random = new Random(1);
        for (int trial = 0; trial < 9; trial++) {
            double z = random.nextDouble(-5, 5);
            Body body = List.of(
                            Shapes.spheroid(1.5, random.nextDouble(0.8, 2), z),
                            Shapes.torus(1, 0.8, z),
                            Shapes.cylinder(1.5, 2, z))
                    .get(trial % 3);
            Equation equation = Equation.helmholtz(random.nextDouble(0.5, 3));
            KnownField exact = Solved.source(equation, 0.8, 0.3, z + 0.2);
            Problem problem = new Problem(equation, Side.EXTERIOR, CONDITIONS.get(trial / 3));
            Solved solved = Solved.of(problem, Solved.surface(1e-8, body), Load.matching(exact));
            List<Vector3> targets = List.of(new Vector3(2, 1, z + 1), new Vector3(-1, 0.5, z - 2.5));
            assertEquals(body.name() + ", " + problem, 0, solved.error(exact, targets), 1e-8);
        }
    }

    /** Eight cases go through the factors as one block. */
    @Test
    public void aStoredOperatorHasHalfTheEntriesAndSolvesManyCases() throws IOException {
        Problem problem = new Problem(Equation.laplace(), Side.EXTERIOR, new Condition.Dirichlet());
        Surface surface = Solved.panels(12, Shapes.sphere(1, 0));
        List<KnownField> fields = IntStream.range(0, 8)
                .mapToObj(i -> Solved.source(problem.equation(), 0, 0, 0.1 * i - 0.3))
                .toList();
        List<BoundaryData> cases = Decomposition.of(
                        surface, fields.stream().map(Load::matching).toList(), OptionalInt.of(0), Solved.RESOURCES)
                .cases();
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (Operator operator = Operator.assemble(problem, surface, 0, Solved.RESOURCES)) {
            assertTrue(operator.storedBytes() < 0.55 * Double.BYTES * 120 * 120);
            operator.write(stored);
        }
        try (Operator operator = Operator.read(new ByteArrayInputStream(stored.toByteArray()), Solved.RESOURCES)) {
            List<Density> densities = operator.solve(cases, Solved.RESOURCES).stream()
                    .map(Solution::density)
                    .toList();
            Vector3 target = new Vector3(1, 0, -1);
            Field.Values values = Field.of(densities, Solved.RESOURCES).at(List.of(target), false);
            for (int i = 0; i < fields.size(); i++) {
                assertEquals(fields.get(i).value(target).re(), values.u(i, 0).re(), 1e-13);
            }
        }
    }
}
