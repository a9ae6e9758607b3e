package org.axibie.nodes.errors;

import java.util.Arrays;
import java.util.List;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.text.Numbers;
import org.axibie.nodes.text.Range;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.SolverException;
import org.axibie.solver.Surface;

/** The relative errors of one case against an exact solution. */
public final class ErrorNorms {
    public static final Setting<Double> THRESHOLD = Setting.number(
            "threshold",
            0,
            Range.NOT_NEGATIVE,
            "Fail above",
            "The node fails if max_error exceeds this. With 0 it never fails.");

    private final double[] errors;

    private final double l2;

    /** Compares values target by target. {@code upToConstant} removes the mean difference first. */
    public ErrorNorms(List<Complex> computed, List<Complex> exact, boolean upToConstant) {
        int count = exact.size();
        if (upToConstant && count < 2) {
            throw new InvalidInputException(
                    "This solution is fixed only up to a constant, so one target cannot show its error. Give"
                            + " at least two in the domain.");
        }
        double meanRe = 0;
        double meanIm = 0;
        double largest = 0;
        for (int i = 0; i < count; i++) {
            largest = Math.max(largest, exact.get(i).abs());
            if (upToConstant) {
                meanRe += (computed.get(i).re() - exact.get(i).re()) / count;
                meanIm += (computed.get(i).im() - exact.get(i).im()) / count;
            }
        }
        if (largest == 0) {
            throw new InvalidInputException(
                    "The exact solution is zero at every target, so there is no relative error. Choose other"
                            + " targets or another solution.");
        }
        errors = new double[count];
        double errorSquares = 0;
        double exactSquares = 0;
        for (int i = 0; i < count; i++) {
            errors[i] = Math.hypot(
                            computed.get(i).re() - exact.get(i).re() - meanRe,
                            computed.get(i).im() - exact.get(i).im() - meanIm)
                    / largest;
            errorSquares += errors[i] * errors[i];
            exactSquares += Math.pow(exact.get(i).abs() / largest, 2);
        }
        l2 = Math.sqrt(errorSquares / exactSquares);
    }

    /** Whether the problem fixes its solution only up to a constant. */
    public static boolean upToConstant(Problem problem) {
        return problem.equation().kind() == Equation.Kind.LAPLACE
                && problem.side() == Side.INTERIOR
                && problem.condition() instanceof Condition.Neumann;
    }

    /** The same on any surface. A model's is if it is enclosed, and no part holds u to a level. */
    public static boolean upToConstant(Problem problem, Surface surface) {
        return surface.model()
                .map(model -> problem.equation().kind() == Equation.Kind.LAPLACE
                        && !model.outsideSolved()
                        && model.edges().stream()
                                .flatMap(edge -> edge.condition().stream())
                                .allMatch(condition -> condition.floating()
                                        || condition.ofValue(Complex.ZERO).abs() == 0))
                .orElse(upToConstant(problem));
    }

    /** Fails if a threshold is set and the error is not within it; {@code what} starts the message. */
    public static void enforce(double error, String what, Settings settings) {
        double threshold = settings.get(THRESHOLD);
        if (threshold > 0 && !(error <= threshold)) {
            throw new SolverException(
                    what + " is " + Numbers.rough(error) + ", above the threshold " + Numbers.plain(threshold) + ".");
        }
    }

    /** Per target, relative to the largest exact value. */
    public double[] each() {
        return errors.clone();
    }

    public double max() {
        return Arrays.stream(errors).max().orElseThrow();
    }

    public double l2() {
        return l2;
    }
}
