package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Field;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Model;
import org.axibie.solver.Modes;
import org.axibie.solver.Operator;
import org.axibie.solver.PointSource;
import org.axibie.solver.Resources;
import org.axibie.solver.Scope;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** Trials on {@link RandomModel}s, with targets far from the parts, near their faces and near their corners. */
final class ModelTrials {
    private ModelTrials() {}

    /** A point source in the core is the exact solution. */
    static Trial exact(Random random) {
        RandomModel drawn = new RandomModel(random, RandomModel.Kind.ONE_MEDIUM);
        double reach = random.nextBoolean() ? 0 : 0.02 * drawn.unit;
        Vector3 place = new Vector3(
                reach * random.nextDouble(), reach * random.nextDouble(), 0.1 * drawn.unit * random.nextDouble());
        List<PointSource> sources = new ArrayList<>(List.of(new PointSource(place, Complex.ONE)));
        Load load = Load.matching(KnownField.pointSources(drawn.equation, sources));
        drawn.model
                .planeCondition()
                .ifPresent(plane -> sources.add(new PointSource(
                        new Vector3(
                                place.x(),
                                place.y(),
                                2 * drawn.model.planeHeight().orElseThrow() - place.z()),
                        new Complex(plane.givesValue() ? -1 : 1, 0))));
        KnownField truth = KnownField.pointSources(drawn.equation, sources);
        Surface surface = surface(drawn, random, 12);
        List<Vector3> targets = targets(drawn, surface, random);
        List<Complex[]> field = targets.stream()
                .map(at -> Stream.concat(Stream.of(truth.value(at)), truth.gradient(at).stream())
                        .toArray(Complex[]::new))
                .toList();
        double largest = truth.value(new Vector3(place.x(), place.y(), place.z() + 0.6 * drawn.unit))
                .abs();
        return trial("exact", drawn, scoped(drawn, surface, targets), load, targets, field, largest);
    }

    /**
     * A smooth exact solution does not excite the singularities of junctions, so here the model is driven, and held
     * against a solution at a far tighter tolerance. That checks the estimates, and not the equations.
     */
    static Trial converged(Random random) {
        RandomModel drawn = new RandomModel(random, RandomModel.Kind.DRIVEN);
        Load load = drawn.model.outsideSolved()
                ? Load.incident(
                        KnownField.planeWave(drawn.equation, new Vector3(random.nextInt(4) == 0 ? 1 : 0, 0, -1)))
                : Load.ofModel(drawn.equation);
        Surface surface = surface(drawn, random, 10);
        List<Vector3> targets = targets(drawn, surface, random);
        Resources resources = Resources.defaults();
        Surface fine = Surface.of(drawn.model, surface.tolerance() / 200);
        List<BoundaryData> data = Decomposition.of(fine, List.of(load), OptionalInt.empty(), resources)
                .cases();
        try (Operator operator =
                Operator.assembleFor(drawn.model.problem(drawn.equation), data, OptionalInt.empty(), resources)) {
            Solution solution = operator.solve(data, resources).get(0);
            Field.Values values =
                    Field.of(List.of(solution.density()), resources).at(targets, true);
            List<Complex[]> field = IntStream.range(0, targets.size())
                    .mapToObj(i -> new Complex[] {
                        values.u(0, i),
                        values.derivative(0, i, 0),
                        values.derivative(0, i, 1),
                        values.derivative(0, i, 2)
                    })
                    .toList();
            return trial(
                    String.format(Locale.ROOT, "against %.0e", solution.errorEstimate()),
                    drawn,
                    scoped(drawn, surface, targets),
                    load,
                    targets,
                    field,
                    largest(solution, resources));
        }
    }

    /** The total field's largest value on the parts. */
    private static double largest(Solution solution, Resources resources) {
        Modes.Samples samples = solution.density().components().get(0).synthesize(4, resources);
        return IntStream.range(0, 4 * samples.re().length)
                .mapToDouble(i -> Math.hypot(samples.re()[i / 4][i % 4], samples.im()[i / 4][i % 4]))
                .max()
                .orElseThrow();
    }

    private static Trial trial(
            String kind,
            RandomModel drawn,
            Surface surface,
            Load load,
            List<Vector3> targets,
            List<Complex[]> field,
            double leastScale) {
        return new Trial(
                kind + " " + drawn.description,
                drawn.model.problem(drawn.equation),
                surface,
                load,
                targets,
                field,
                leastScale,
                null,
                null);
    }

    private static Surface surface(RandomModel drawn, Random random, int digits) {
        return Surface.of(drawn.model, Math.pow(10, -3 - (digits - 3) * random.nextDouble()));
    }

    private static Surface scoped(RandomModel drawn, Surface surface, List<Vector3> targets) {
        Scope scope = Scope.around(targets, surface, drawn.model.problem(drawn.equation));
        return scope.distance() > 0.01 * drawn.unit ? surface.within(scope) : surface;
    }

    private static List<Vector3> targets(RandomModel drawn, Surface surface, Random random) {
        boolean near = random.nextBoolean();
        List<Vector3> targets = new ArrayList<>();
        while (targets.size() < (near ? 16 : 3)) {
            double[] from = drawn.corners.get(random.nextInt(drawn.corners.size()));
            double distance = drawn.unit * Math.pow(10, near ? -6 * random.nextDouble() : 0.5 - random.nextDouble());
            if (near && random.nextBoolean()) {
                Surface.Node node = surface.node(random.nextInt(surface.nodeCount()));
                from = new double[] {node.r(), node.z()};
            }
            double angle = 2 * Math.PI * random.nextDouble();
            double theta = 2 * Math.PI * random.nextDouble();
            double r = Math.abs(from[0] + distance * Math.cos(angle));
            Vector3 target =
                    new Vector3(r * Math.cos(theta), r * Math.sin(theta), from[1] + distance * Math.sin(angle));
            if (surface.regionAt(target) != Model.NONE) {
                targets.add(target);
            }
        }
        return targets;
    }
}
