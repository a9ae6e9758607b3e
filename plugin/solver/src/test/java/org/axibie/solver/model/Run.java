package org.axibie.solver.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.Operator;
import org.axibie.solver.PartCondition;
import org.axibie.solver.PartResult;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;

/** One model solved for some loads. */
record Run(Surface surface, List<Load> loads, Field field, double estimate, int nodes, int modes) {
    static final Resources RESOURCES = Resources.defaults();
    static final PartCondition SOFT = PartCondition.of("dirichlet");
    static final PartCondition RIGID = PartCondition.of("neumann");
    static final Equation LAPLACE = Equation.laplace();

    static Run of(Model model, Equation equation, double tolerance, Load... loads) {
        return of(Surface.of(model, tolerance), equation, loads);
    }

    static Run of(Surface surface, Equation equation, Load... loads) {
        Decomposition data = Decomposition.of(surface, List.of(loads), OptionalInt.empty(), RESOURCES);
        Problem problem = surface.model().orElseThrow().problem(equation);
        try (Operator operator = Operator.assembleFor(problem, data.cases(), OptionalInt.empty(), RESOURCES)) {
            List<Solution> solutions = operator.solve(data.cases(), RESOURCES);
            return new Run(
                    surface,
                    List.of(loads),
                    Field.of(solutions.stream().map(Solution::density).toList(), RESOURCES),
                    solutions.stream().mapToDouble(Solution::errorEstimate).reduce(data.errorEstimate(), Math::max),
                    operator.surface().nodeCount(),
                    operator.maxMode());
        }
    }

    /** The model's own data. */
    static Run of(Model model, Equation equation, double tolerance) {
        return of(model, equation, tolerance, Load.ofModel(equation));
    }

    static Load wave(Equation equation, double x, double z) {
        return Load.incident(KnownField.planeWave(equation, new Vector3(x, 0, z)));
    }

    static KnownField source(Equation equation, Vector3 position) {
        return KnownField.pointSources(equation, List.of(new PointSource(position, Complex.ONE)));
    }

    static Contour sphere(double radius, double z0) {
        return Contour.of(Shapes.sphere(radius, z0));
    }

    /** Points r, z, r, z and so on, joined straight. */
    static Contour points(double... coordinates) {
        double[] r = IntStream.range(0, coordinates.length / 2)
                .mapToDouble(i -> coordinates[2 * i])
                .toArray();
        double[] z = IntStream.range(0, r.length)
                .mapToDouble(i -> coordinates[2 * i + 1])
                .toArray();
        return Contour.points("points", r, z, Profiles.Join.STRAIGHT, 1e-14);
    }

    static Medium fluid(double density, double speed, double loss) {
        return Medium.UNIT.with("density", density).with("sound_speed", speed).with("loss", loss);
    }

    static Medium dielectric(double permittivity) {
        return Medium.UNIT.with("permittivity", permittivity);
    }

    PartResult part(int name) {
        return field.parts(loads).get(0).get(name);
    }

    /** The charge of a part as a length. */
    double capacitance(int name) {
        return part(name).charge().re() / (4 * Math.PI);
    }

    Complex total(int caseIndex, Vector3 point) {
        return field.total(loads).at(List.of(point), false).u(caseIndex, 0);
    }

    Complex far(Vector3 direction) {
        return field.farField(List.of(direction))[0][0];
    }
}
