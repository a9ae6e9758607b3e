package org.axibie.solver;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;

/** One case solved the way a user of the library would. */
record Solved(Decomposition data, Solution solution, Field field) {
    static final Resources RESOURCES = Resources.defaults();
    static final Problem LAPLACE_INSIDE = new Problem(Equation.laplace(), Side.INTERIOR, new Condition.Dirichlet());
    static final Problem LAPLACE_OUTSIDE = new Problem(Equation.laplace(), Side.EXTERIOR, new Condition.Dirichlet());

    static Solved of(Problem problem, Surface surface, Load load) {
        return of(problem, surface, load, OptionalInt.empty());
    }

    static Solved of(Problem problem, Surface surface, Load load, OptionalInt modes) {
        Decomposition data = Decomposition.of(surface, List.of(load), modes, RESOURCES);
        try (Operator operator = Operator.assembleFor(problem, data.cases(), modes, RESOURCES)) {
            Solution solution = operator.solve(data.cases(), RESOURCES).get(0);
            return new Solved(data, solution, Field.of(List.of(solution.density()), RESOURCES));
        }
    }

    static Surface surface(double tolerance, Body... bodies) {
        return Surface.adaptive(Geometry.of(List.of(bodies)), tolerance);
    }

    static Surface panels(int count, Body body) {
        return Surface.uniform(Geometry.of(List.of(body)), count, 1e-10);
    }

    static KnownField source(Equation equation, double x, double y, double z) {
        return KnownField.pointSources(equation, List.of(new PointSource(new Vector3(x, y, z), Complex.ONE)));
    }

    /** Real data that is the same all around each ring. */
    static Load rings(ToDoubleFunction<SurfacePoint> data) {
        return Load.of(new SurfaceFunction() {
            @Override
            public Complex at(SurfacePoint point) {
                return new Complex(data.applyAsDouble(point), 0);
            }

            @Override
            public boolean axisymmetric() {
                return true;
            }
        });
    }

    boolean claimsTolerance() {
        return solution.reachedTolerance()
                && data.errorEstimate() <= solution.density().surface().tolerance();
    }

    double at(double x, double y, double z) {
        return field.at(List.of(new Vector3(x, y, z)), false).u(0, 0).re();
    }

    /** The largest error at the targets over the largest exact value there. */
    double error(KnownField exact, List<Vector3> targets) {
        Field.Values values = field.at(targets, false);
        double error = 0;
        double largest = 0;
        for (int i = 0; i < targets.size(); i++) {
            error = Math.max(
                    error, values.u(0, i).minus(exact.value(targets.get(i))).abs());
            largest = Math.max(largest, exact.value(targets.get(i)).abs());
        }
        return error / largest;
    }
}
