package org.axibie.bench;

import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;

/** Plane waves on one body, solved as the nodes solve them, with nothing chosen but the tolerance. */
record Scattering(Field field, Surface surface, double errorEstimate) {
    /** A condition with its name in a table. */
    record Material(String name, Condition condition) {}

    static final Material SOFT = new Material("Soft", new Condition.Dirichlet());
    static final Material RIGID = new Material("Rigid", new Condition.Neumann());
    static final Material IMPEDANCE = new Material("Impedance", new Condition.Impedance(0.8, 0.3));
    static final Material FLUID = new Material("Fluid", new Condition.Transmission(1.5, 1.2));

    /** In m/s. This and the next two are from Jech et al. 2015. */
    static final double WATER_SPEED = 1477.3;

    static final Material GAS = new Material("Gas", new Condition.Transmission(1.24 / 1026.8, 345 / WATER_SPEED));
    static final Material WEAK =
            new Material("Weak", new Condition.Transmission(1028.9 / 1026.8, 1480.3 / WATER_SPEED));

    static Scattering of(Body body, Material material, double k, List<Vector3> directions, double tolerance) {
        Problem problem = new Problem(Equation.helmholtz(k), Side.EXTERIOR, material.condition());
        Surface surface = Surface.adaptive(Geometry.of(List.of(body)), tolerance);
        Resources resources = Resources.defaults();
        Equation equation = problem.equation();
        List<Load> waves = directions.stream()
                .map(direction -> Load.incident(KnownField.planeWave(equation, direction)))
                .toList();

        Decomposition data = Decomposition.of(surface, waves, OptionalInt.empty(), resources);

        try (Operator operator = Operator.assembleFor(problem, data.cases(), OptionalInt.empty(), resources)) {
            List<Solution> solutions = operator.solve(data.cases(), resources);
            double estimate = solutions.stream()
                    .mapToDouble(Solution::errorEstimate)
                    .max()
                    .orElseThrow();
            return new Scattering(
                    Field.of(solutions.stream().map(Solution::density).toList(), resources),
                    operator.surface(),
                    Math.max(estimate, data.errorEstimate()));
        }
    }

    static Vector3 reversed(Vector3 direction) {
        return new Vector3(-direction.x(), -direction.y(), -direction.z());
    }
}
