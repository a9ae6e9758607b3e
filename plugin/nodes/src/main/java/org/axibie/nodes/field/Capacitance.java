package org.axibie.nodes.field;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.settings.Accuracy;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.values.Problems;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;

/** The charge that each body takes when one is at 1 volt and the others at 0. */
final class Capacitance {
    /** In farads per metre (CODATA 2022). */
    static final double VACUUM_PERMITTIVITY = 8.8541878188e-12;

    static final TableSpec SPEC = TableSpec.EMPTY
            .ints("body", "driven_body")
            .doubles("capacitance", "farads", "error_estimate")
            .ints("panels", "modes");

    private Capacitance() {}

    /** The charge over the permittivity and the flux: -1 where the normal points into the domain, else 1. */
    static double sign(Problem problem, Surface surface, int body) {
        return problem.side() == Side.INTERIOR && surface.geometry().parent(body) < 0 ? 1 : -1;
    }

    /** The matrix; {@code faradsPerFlux} is the permittivity times the unit of length. */
    static Table matrix(Operator operator, double faradsPerFlux, Settings settings, Context context) {
        Problem problem = operator.problem();
        Condition condition = problem.condition();
        if (problem.equation().kind() == Equation.Kind.HELMHOLTZ
                || !(condition instanceof Condition.Dirichlet || condition instanceof Condition.SingleLayerDirichlet)) {
            throw new InvalidInputException(
                    "The capacitance matrix needs a Laplace or Yukawa Dirichlet problem, but the operator is" + " for "
                            + Problems.describe(problem) + ".");
        }
        Surface surface = operator.surface();
        int bodies = surface.geometry().bodies().size();
        Resources resources = Work.resources(context);
        List<Load> loads = IntStream.range(0, bodies)
                .mapToObj(body -> Load.of(new OneVolt(body)))
                .toList();
        List<Solution> solutions = operator.solveToTolerance(
                Decomposition.of(surface, loads, OptionalInt.of(0), resources).cases(), resources);
        Complex[][] flux = Field.of(solutions.stream().map(Solution::density).toList(), resources)
                .flux();
        TableBuilder matrix = new TableBuilder(SPEC);
        for (int body = 0; body < bodies; body++) {
            for (int driven = 0; driven < bodies; driven++) {
                double charge = sign(problem, surface, body) * flux[driven][body].re();
                matrix.addAll(
                        body + 1,
                        driven + 1,
                        charge / (4 * Math.PI),
                        charge * faradsPerFlux,
                        solutions.get(driven).errorEstimate(),
                        solutions.get(driven).density().surface().panelCount(),
                        solutions.get(driven).density().maxMode());
            }
        }
        double worst =
                solutions.stream().mapToDouble(Solution::errorEstimate).max().orElseThrow();
        if (!(worst <= surface.tolerance())) {
            Accuracy.missed(
                    "The capacitance matrix has " + Accuracy.excess(worst, surface.tolerance()) + ". "
                            + Accuracy.mend(surface.fixed()),
                    surface.fixed(),
                    settings,
                    context);
        }
        return matrix.build();
    }

    private record OneVolt(int body) implements SurfaceFunction {
        @Override
        public Complex at(SurfacePoint point) {
            return new Complex(point.body() == body ? 1 : 0, 0);
        }

        @Override
        public boolean axisymmetric() {
            return true;
        }
    }
}
