package org.axibie.nodes.forecast;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.Work;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Forecast;
import org.axibie.solver.Model;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** Puts what a node is asked for into the terms of the solver's forecast, before any data is sampled. */
public final class Workload {
    /** Of longer lists of targets or cases, so many are looked at. */
    private static final int SAMPLE = 32;

    /** The automatic choice of modes stops here. */
    private static final double MOST_MODES = 2000;

    private Workload() {}

    /** One solve from the data to the targets. Data without a known field counts as the same all around the axis. */
    public static Forecast ofSolve(
            Problem problem,
            Surface curve,
            OptionalInt maxMode,
            List<Excitation> cases,
            List<Vector3> targets,
            Context context) {
        int modes = maxMode.orElseGet(() -> (int) Math.min(
                MOST_MODES,
                sample(cases).stream()
                        .mapToDouble(one -> modes(one, problem.equation(), curve))
                        .max()
                        .orElse(0)));
        double wanted = sample(targets).stream()
                .mapToInt(target -> hasField(problem, curve, target) ? 1 : 0)
                .average()
                .orElse(0);
        // One number for each ring; rounding the radius joins those that differ by the rounding of x and y.
        double[] keys = targets.stream()
                .mapToDouble(target -> (float) Math.hypot(target.x(), target.y()) + Math.PI * target.z())
                .sorted()
                .toArray();
        long rings = IntStream.range(0, keys.length)
                .filter(i -> i == 0 || keys[i] != keys[i - 1])
                .count();
        return Forecast.ofSolve(
                problem,
                curve,
                modes,
                cases.size(),
                (int) (wanted * rings),
                (int) (wanted * targets.size()),
                Work.resources(context));
    }

    /** A far field that is solved for directly. Only plane waves make that much quicker than a stored operator. */
    public static Forecast ofFarField(
            Problem problem, Surface curve, OptionalInt maxMode, List<Excitation> cases, Context context) {
        return cases.stream().allMatch(one -> one.kind() == Excitation.Kind.PLANE_WAVE)
                ? Forecast.ofEchoes(
                        problem,
                        curve,
                        cases.stream().map(Excitation::direction).toList(),
                        maxMode,
                        Work.resources(context))
                : ofSolve(problem, curve, maxMode, cases, List.of(), context);
    }

    private static boolean hasField(Problem problem, Surface curve, Vector3 target) {
        return curve.model().isPresent()
                ? curve.regionAt(target) != Model.NONE
                : problem.condition() instanceof Condition.Transmission || curve.inDomain(problem.side(), target);
    }

    /** Steps by the golden ratio fall in with no grid. */
    private static <T> List<T> sample(List<T> all) {
        return all.size() <= SAMPLE
                ? all
                : IntStream.range(0, SAMPLE)
                        .mapToObj(i -> all.get((int) (i * 0.6180339887 % 1 * all.size())))
                        .toList();
    }

    /** About the highest mode that a case needs. */
    private static double modes(Excitation excitation, Equation equation, Surface curve) {
        double digits = -Math.log10(curve.tolerance());
        double modes = 0;
        for (PointSource source : sample(excitation.sources())) {
            Vector3 at = source.position();
            double across = Math.hypot(at.x(), at.y());
            for (int i = 0; i < curve.nodeCount(); i += 3) {
                Surface.Node node = curve.node(i);
                boolean plane = excitation.kind() == Excitation.Kind.PLANE_WAVE;
                // The Bessel function J_n(x) has so many digits left at n = x + 1.8 digits^(2/3) x^(1/3).
                double x = equation.oscillation() * (plane ? across * node.r() : Math.min(across, node.r()));
                // A source's modes fall like exp(-n eta), where sinh(eta / 2) = gap / (2 sqrt(r r')).
                double half = Math.hypot(across - node.r(), at.z() - node.z()) / (2 * Math.sqrt(across * node.r()));
                double decay = plane ? 0 : digits / (2 * Math.log10(half + Math.hypot(half, 1)));
                modes = Math.max(modes, Math.max(decay, x + 1.8 * Math.cbrt(digits * digits * x)));
            }
        }
        return modes;
    }
}
