package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Equation;
import org.axibie.solver.FarFieldPattern;
import org.axibie.solver.Field;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Model;
import org.axibie.solver.Operator;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;

/**
 * A random far-field problem. Its truth is a series for a sphere, the sources' own far field for an exact solution, and
 * otherwise the field of a stored operator, whose panels and equations differ, at a far tighter tolerance.
 *
 * @param truth by load and direction
 * @param doubt the truth's own error, relative to its largest value
 */
record FarTrial(
        String description,
        Problem problem,
        Surface surface,
        List<Load> loads,
        List<Vector3> directions,
        Complex[][] truth,
        double doubt) {
    /** Where j_0, j_1, j_5 and j_10 vanish, so that one density on a sphere is singular. */
    private static final double[] RESONANCES = {Math.PI, 4.493409457909064, 9.355812111042747, 15.033469303743438};

    static FarTrial draw(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double tolerance = Math.pow(10, -1 - 10 * random.nextDouble());
        double unit = Math.pow(10, -4 + 6 * random.nextDouble());
        List<Vector3> directions = directions(random);
        return switch (seed % 8) {
            case 0, 1 -> sphere(random, tolerance, unit, directions);
            case 2 -> sources(random, tolerance, unit, directions);
            case 3 -> model(random, Math.max(1e-8, tolerance), directions);
            default -> bodies(random, Math.max(1e-10, tolerance), unit, directions);
        };
    }

    private static List<Vector3> directions(Random random) {
        List<Vector3> directions = new ArrayList<>();
        for (int i = random.nextBoolean() ? 1 : 1 + random.nextInt(30); i > 0; i--) {
            directions.add(direction(random));
        }
        return directions;
    }

    private static Vector3 direction(Random random) {
        return switch (random.nextInt(8)) {
            case 0 -> new Vector3(0, 0, random.nextBoolean() ? 1 : -1);
            case 1 -> new Vector3(1, 0, 0);
            default -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        };
    }

    private static Condition condition(Random random) {
        return switch (random.nextInt(7)) {
            case 0 -> new Condition.Dirichlet();
            case 1 -> new Condition.Impedance(2 * random.nextDouble(), random.nextGaussian());
            case 2 ->
                new Condition.Transmission(
                        Math.pow(10, 4 * random.nextDouble() - 3), Math.pow(2, 2.5 * random.nextDouble() - 1.2));
            case 3 ->
                new Condition.Transmission(
                        1 + Math.pow(10, -1 - 2 * random.nextDouble()), 1 + 0.01 * random.nextGaussian());
            default -> new Condition.Neumann();
        };
    }

    /** From 0.003 up to the largest, and mostly high. */
    private static double phase(Random random, double largest) {
        return largest * Math.pow(largest / 0.003, -Math.pow(random.nextDouble(), 3));
    }

    private static FarTrial sphere(Random random, double tolerance, double radius, List<Vector3> directions) {
        double phase = random.nextInt(3) > 0
                ? phase(random, Integer.getInteger("axibie.ka", 25))
                : RESONANCES[random.nextInt(RESONANCES.length)] * (1 + Math.pow(10, -13 * random.nextDouble() - 2));
        Problem problem = new Problem(Equation.helmholtz(phase / radius), Side.EXTERIOR, condition(random));
        Vector3 travel = direction(random);
        SphereField series = series(problem, radius, travel);
        Complex[] truth = directions.stream().map(series::farField).toArray(Complex[]::new);
        double largest = Stream.of(truth).mapToDouble(Complex::abs).max().orElseThrow();
        return new FarTrial(
                "a sphere at ka = " + phase,
                problem,
                Surface.adaptive(Geometry.of(List.of(Shapes.sphere(radius, 0))), tolerance),
                List.of(Load.incident(KnownField.planeWave(problem.equation(), travel))),
                directions,
                new Complex[][] {truth},
                // The series cancels too, for a weak scatterer most of all.
                1e-14 * radius * Math.min(1, phase * phase) * (1 + phase) / largest);
    }

    static SphereField series(Problem problem, double radius, Vector3 travel) {
        double phase = problem.equation().wavenumber() * radius;
        double[] coefficients = new double[(int) (phase + 12 * Math.cbrt(phase)) + 10];
        Arrays.setAll(coefficients, n -> 2 * n + 1);
        return new SphereField(problem, radius, 0, List.of(new Pattern.Zonal(travel, coefficients)), true);
    }

    /** Also shapes whose roughness is mild enough to hide beneath the waves. */
    private static List<Body> shape(Random random, double unit, double tolerance, Problem problem) {
        double a = unit * (0.2 + random.nextDouble());
        double b = unit * (0.1 + random.nextDouble());
        double round = a * Math.pow(10, -2 * random.nextDouble());
        return switch (random.nextInt(7)) {
            case 0 ->
                List.of(Profiles.linesAndArcs(
                        "rounded cylinder",
                        new double[] {0, a - round, a, a, a - round, 0},
                        new double[] {-b - round, -b - round, -b, b, b + round, b + round},
                        new double[] {0, 0, round, 0, round, 0}));
            case 1 -> List.of(sampled(random, a, 2 * b, tolerance));
            default -> SourceTrials.bodies(random, unit, tolerance, problem);
        };
    }

    /** A spline through 12 to 60 points of a lobed body. */
    private static Body sampled(Random random, double a, double b, double tolerance) {
        double[] r = new double[12 + random.nextInt(49)];
        double[] z = new double[r.length];
        int lobes = 1 + random.nextInt(4);
        for (int i = 0; i < r.length; i++) {
            double t = Math.PI * i / (r.length - 1);
            r[i] = i == r.length - 1 ? 0 : a * Math.sin(t) * (1 + 0.2 * Math.cos(lobes * t));
            z[i] = -b * Math.cos(t);
        }
        return Profiles.points("spline through " + r.length, r, z, Profiles.Join.SMOOTH, tolerance);
    }

    private static FarTrial sources(Random random, double tolerance, double unit, List<Vector3> directions) {
        Condition condition = random.nextBoolean() ? new Condition.Neumann() : new Condition.Dirichlet();
        Problem problem = new Problem(Equation.helmholtz(phase(random, 6) / unit), Side.EXTERIOR, condition);
        List<Body> bodies = shape(random, unit, tolerance, problem);
        Surface surface = Surface.adaptive(Geometry.of(bodies), tolerance);
        List<PointSource> sources = new ArrayList<>(SourceTrials.sources(random, surface, Side.EXTERIOR));
        if (random.nextBoolean()
                && sources.get(0).position().z() != sources.get(1).position().z()) {
            // Opposite sources nearly cancel in the far field at a low frequency.
            sources.set(
                    1,
                    new PointSource(
                            sources.get(1).position(), sources.get(0).strength().times(-1)));
        }
        double k = problem.equation().wavenumber();
        Complex[] truth = directions.stream()
                .map(to -> SourceTrials.farField(sources, k, to))
                .toArray(Complex[]::new);
        return new FarTrial(
                "sources in " + bodies.stream().map(Body::name).toList() + " at ka = " + k * unit,
                problem,
                surface,
                List.of(Load.matching(KnownField.pointSources(problem.equation(), sources))),
                directions,
                new Complex[][] {truth},
                1e-13);
    }

    private static FarTrial bodies(Random random, double tolerance, double unit, List<Vector3> directions) {
        Problem problem = new Problem(
                Equation.helmholtz(phase(random, Integer.getInteger("axibie.ka", 25) * 0.4) / unit),
                Side.EXTERIOR,
                condition(random));
        List<Body> bodies = shape(random, unit, tolerance, problem);
        String name = bodies.stream().map(Body::name).toList() + " at ka = "
                + problem.equation().wavenumber() * unit;
        return byOperator(
                name, random, problem, given -> Surface.adaptive(Geometry.of(bodies), given), tolerance, directions);
    }

    private static FarTrial model(Random random, double tolerance, List<Vector3> directions) {
        RandomModel drawn = new RandomModel(random, RandomModel.Kind.PASSIVE);
        Model model = drawn.model;
        while (drawn.equation.kind() != Equation.Kind.HELMHOLTZ) {
            drawn = new RandomModel(random, RandomModel.Kind.PASSIVE);
            model = drawn.model;
        }
        Model chosen = model;
        List<Vector3> upward = directions.stream()
                .map(d -> new Vector3(d.x(), d.y(), Math.abs(d.z()) + 0.05).unit())
                .toList();
        return byOperator(
                drawn.description + " at ka = " + drawn.equation.wavenumber() * drawn.unit,
                random,
                model.problem(drawn.equation),
                given -> Surface.of(chosen, given),
                tolerance,
                upward);
    }

    private static FarTrial byOperator(
            String name,
            Random random,
            Problem problem,
            DoubleFunction<Surface> surface,
            double tolerance,
            List<Vector3> directions) {
        List<Load> loads = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            Vector3 any = direction(random);
            // A wave must come down onto a plane.
            Vector3 travel = new Vector3(any.x(), any.y(), -Math.abs(any.z()) - 0.05 * random.nextInt(2) - 1e-3);
            loads.add(Load.incident(KnownField.planeWave(problem.equation(), travel)));
        }
        Resources resources = Resources.defaults();
        Surface fine = surface.apply(Math.max(1e-13, Math.min(1e-6, tolerance / 1000)));
        List<BoundaryData> data =
                Decomposition.of(fine, loads, OptionalInt.empty(), resources).cases();
        try (Operator operator = Operator.assembleFor(problem, data, OptionalInt.empty(), resources)) {
            List<Solution> solutions = operator.solveToTolerance(data, resources);
            Complex[][] truth = Field.of(
                            solutions.stream().map(Solution::density).toList(), resources)
                    .farField(directions);
            double estimate = solutions.stream()
                    .mapToDouble(Solution::errorEstimate)
                    .max()
                    .orElseThrow();
            // A junction that is too singular leaves the operator short of its tolerance.
            double doubt = estimate > fine.tolerance() && fine.model().isPresent() ? 30 * estimate : 1e-13;
            return new FarTrial(name, problem, surface.apply(tolerance), loads, directions, truth, doubt);
        }
    }

    /** The largest error, relative to the largest true amplitude. */
    double error(FarFieldPattern found) {
        double error = 0;
        double largest = 0;
        for (int load = 0; load < truth.length; load++) {
            for (int d = 0; d < directions.size(); d++) {
                error = Math.max(
                        error, found.amplitude(load, d).minus(truth[load][d]).abs());
                largest = Math.max(largest, truth[load][d].abs());
            }
        }
        return largest == 0 ? 0 : error / largest;
    }
}
