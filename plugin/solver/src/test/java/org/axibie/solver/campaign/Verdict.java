package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import org.axibie.solver.Complex;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Field;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** Solves a trial as a user of the library would, and holds every number against the truth and against its estimate. */
final class Verdict {
    /** An error that was reported may be this many times its estimate. */
    private static final double LEEWAY = 10;

    /** Wrong numbers that nothing warned of, estimates far below their errors, and NaNs. */
    final List<String> faults = new ArrayList<>();

    /** Why the solver said that it missed the tolerance as a whole; empty if it did not. */
    String miss = "";

    /** The numbers that were checked, and those of them that carried an estimate of their own above their limit. */
    int numbers;

    int flagged;

    /** The largest error over its limit, among the numbers that the solver vouched for. */
    double worst;

    private final Trial trial;
    private final double tolerance;
    private double estimate;

    Verdict(Trial trial, Resources resources) {
        this.trial = trial;
        tolerance = trial.surface().tolerance();
        Decomposition data = Decomposition.of(trial.surface(), List.of(trial.load()), OptionalInt.empty(), resources);
        estimate = data.errorEstimate();
        if (estimate > tolerance) {
            miss = "data " + estimate;
            if (data.cases().get(0).value().maxMode() > 1000) {
                // A user is told to step back from the surface, and would not wait for this solve.
                return;
            }
        }
        try (Operator operator = Operator.assembleFor(trial.problem(), data.cases(), OptionalInt.empty(), resources)) {
            Solution solution = operator.solve(data.cases(), resources).get(0);
            miss = miss.isEmpty() && !solution.reachedTolerance() ? "solution " + solution.errorEstimate() : miss;
            estimate = Math.max(estimate, solution.errorEstimate());
            Field field = Field.of(List.of(solution.density()), resources);
            checkTargets(field);
            checkFluxes(field);
            checkFarField(field);
        }
    }

    private void check(String what, double error, double ownEstimate, double limit) {
        numbers++;
        flagged += ownEstimate > limit ? 1 : 0;
        double claimed = Math.max(ownEstimate, estimate * limit / tolerance);
        boolean vouched = claimed <= limit;
        if (Double.isNaN(claimed) || !(error <= (vouched ? limit : LEEWAY * claimed))) {
            faults.add(String.format(Locale.ROOT, "%s errs by %.1e with the estimate %.1e", what, error, claimed));
        } else if (vouched) {
            worst = Math.max(worst, error / limit);
        }
    }

    private void checkTargets(Field field) {
        if (trial.targets().isEmpty()) {
            return;
        }
        boolean gradient = trial.field().get(0)[1] != null;
        Field.Values values = field.at(trial.targets(), gradient);
        double largest =
                trial.field().stream().mapToDouble(exact -> exact[0].abs()).reduce(trial.leastScale(), Math::max);
        Complex offset = Problems.floats(trial.problem()) ? offset(values) : Complex.ZERO;
        for (int i = 0; i < trial.targets().size(); i++) {
            Complex[] exact = trial.field().get(i);
            check(
                    "u at target " + i,
                    values.u(0, i).minus(exact[0]).minus(offset).abs() / largest,
                    values.errorEstimate(0, i),
                    tolerance);
            if (gradient) {
                double error = 0;
                double length = 0;
                for (int axis = 0; axis < 3; axis++) {
                    error = Math.hypot(
                            error,
                            values.derivative(0, i, axis).minus(exact[axis + 1]).abs());
                    length = Math.hypot(length, exact[axis + 1].abs());
                }
                check(
                        "The gradient at target " + i,
                        error / Math.max(length, largest / size(trial.surface())),
                        values.gradientErrorEstimate(0, i),
                        Math.min(0.1, 1000 * tolerance));
            }
        }
    }

    /** The median difference, which the few doubtful targets do not move. */
    private Complex offset(Field.Values values) {
        double[] differences = new double[trial.targets().size()];
        Arrays.setAll(
                differences, i -> values.u(0, i).re() - trial.field().get(i)[0].re());
        Arrays.sort(differences);
        return new Complex(differences[differences.length / 2], 0);
    }

    /** The largest body's radius or half its height. */
    private static double size(Surface surface) {
        double size = 0;
        double first = 0;
        for (int i = 0; i < surface.nodeCount(); i++) {
            Surface.Node node = surface.node(i);
            first = i == 0 || node.body() != surface.node(i - 1).body() ? node.z() : first;
            size = Math.max(size, Math.max(node.r(), Math.abs(node.z() - first) / 2));
        }
        return size;
    }

    private void checkFluxes(Field field) {
        if (trial.fluxes() != null) {
            Complex[] fluxes = field.flux()[0];
            for (int body = 0; body < fluxes.length; body++) {
                double error = fluxes[body].minus(trial.fluxes().byBody()[body]).abs();
                check("The flux of body " + body, error / trial.fluxes().scale(), 0, tolerance);
            }
        }
    }

    private void checkFarField(Field field) {
        if (trial.farField() != null) {
            Random random = new Random(1);
            List<Vector3> directions = new ArrayList<>();
            for (int i = 0; i < 12; i++) {
                directions.add(Pattern.direction(random));
            }
            List<Complex> exact = directions.stream().map(trial.farField()).toList();
            double largest = exact.stream().mapToDouble(Complex::abs).max().orElseThrow();
            Complex[] amplitudes = field.farField(directions)[0];
            for (int i = 0; i < amplitudes.length; i++) {
                check("The far field " + i, amplitudes[i].minus(exact.get(i)).abs() / largest, 0, tolerance);
            }
        }
    }
}
