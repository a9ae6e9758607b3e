package org.axibie.solver;

import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/**
 * The promise behind the tolerance, on seeded random shapes, problems, sources and targets: the true error is never
 * above ten tolerances unless an estimate says so. The properties axibie.firstSeed and axibie.seeds run other seeds.
 */
public class RandomProblemsTest {
    private static final double TWO_PI = 2 * Math.PI;

    @Test
    public void theErrorIsWithinTenTolerancesUnlessReported() {
        int first = Integer.getInteger("axibie.firstSeed", 0);
        int seeds = Integer.getInteger("axibie.seeds", 16);
        int claimed = 0;
        double worst = 0;
        for (int seed = first; seed < first + seeds; seed++) {
            double ratio = errorOverTolerance(seed);
            assertFalse("Seed " + seed + " errs by " + ratio + " tolerances.", ratio > 10);
            claimed += Double.isNaN(ratio) ? 0 : 1;
            worst = ratio > worst ? ratio : worst;
        }
        System.out.printf(
                Locale.ROOT,
                "%d of %d random problems met their tolerance, the worst with an error of %.2g tolerances.%n",
                claimed,
                seeds,
                worst);
        assertTrue("Only " + claimed + " problems met their tolerance.", claimed >= 0.85 * seeds);
    }

    /** NaN if the solver says that it missed the tolerance. */
    static double errorOverTolerance(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double tolerance = Math.pow(10, -4 - 8 * random.nextDouble());
        double unit = Math.pow(10, -9 + 12 * random.nextDouble());
        Surface surface = Solved.surface(tolerance, bodies(random, unit, tolerance));
        Problem problem = problem(random, unit);
        KnownField exact = KnownField.pointSources(problem.equation(), sources(random, surface, problem.side()));
        Solved solved = Solved.of(problem, surface, Load.matching(exact));
        if (!solved.claimsTolerance()) {
            return Double.NaN;
        }
        Surface fine = solved.solution().density().surface();
        double largest = 0;
        for (int i = 0; i < 8 * fine.nodeCount(); i++) {
            largest = Math.max(
                    largest,
                    exact.value(offSurface(fine.node(i / 8), i * TWO_PI / 8, 0)).abs());
        }
        List<Vector3> targets = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            double distance = unit * Math.pow(10, -12 * random.nextDouble() * random.nextDouble());
            Surface.Node node = i % 2 == 0 ? fine.node(random.nextInt(fine.nodeCount())) : byLength(random, fine);
            Vector3 target = offSurface(node, TWO_PI * random.nextDouble(), distance);
            targets.add(fine.inDomain(problem.side(), target) ? target : offSurface(node, 1, -distance));
        }
        Field.Values values = solved.field().at(targets, false);
        double error = 0;
        for (int i = 0; i < targets.size(); i++) {
            if (values.inDomain(i) && values.errorEstimate(0, i) <= tolerance) {
                error = Math.max(
                        error, values.u(0, i).minus(exact.value(targets.get(i))).abs());
                largest = Math.max(largest, exact.value(targets.get(i)).abs());
            }
        }
        return error / largest / tolerance;
    }

    private static Body[] bodies(Random random, double unit, double tolerance) {
        double a = unit * (0.3 + random.nextDouble());
        double b = unit * (0.3 + random.nextDouble());
        double z0 = unit * 10 * random.nextGaussian();
        return switch (random.nextInt(8)) {
            case 0 -> new Body[] {Shapes.spheroid(a, 3 * b * random.nextDouble() + 0.05 * a, z0)};
            case 1 -> new Body[] {Shapes.torus(a + b / 3, a, z0)};
            case 2 -> new Body[] {Shapes.cylinder(a, 2 * b, z0)};
            case 3 -> new Body[] {Shapes.cone(a, 2 * b, z0)};
            case 4 ->
                new Body[] {
                    Shapes.sphere(a, z0), Shapes.sphere(b, z0 + (a + b) * (1 + Math.pow(10, -3 * random.nextDouble())))
                };
            case 5 -> new Body[] {starShaped(random, unit, 4, Profiles.Join.STRAIGHT, tolerance)};
            default -> new Body[] {starShaped(random, unit, 7, Profiles.Join.SMOOTH, tolerance)};
        };
    }

    private static Body starShaped(Random random, double unit, int points, Profiles.Join join, double tolerance) {
        double[] r = new double[points + 1];
        double[] z = new double[points + 1];
        for (int i = 0; i <= points; i++) {
            double radius = unit * (0.7 + (join == Profiles.Join.SMOOTH ? 0.3 : 0.9) * random.nextDouble());
            r[i] = i % points == 0 ? 0 : radius * Math.sin(Math.PI * i / points);
            z[i] = -radius * Math.cos(Math.PI * i / points);
        }
        return Profiles.points("random", r, z, join, tolerance);
    }

    private static Problem problem(Random random, double unit) {
        Side side = Side.values()[random.nextInt(2)];
        Equation.Kind kind = Equation.Kind.values()[random.nextInt(3)];
        Equation equation = new Equation(kind, Math.pow(10, -1 + 2 * random.nextDouble()) / unit);
        // An interior Neumann problem for Laplace has no one solution to compare with.
        boolean dirichlet = random.nextBoolean() || kind == Equation.Kind.LAPLACE && side == Side.INTERIOR;
        Condition other = kind == Equation.Kind.HELMHOLTZ && random.nextBoolean()
                ? new Condition.Impedance(side == Side.EXTERIOR ? 1 : -1, random.nextGaussian())
                : new Condition.Neumann();
        return new Problem(equation, side, dirichlet ? new Condition.Dirichlet() : other);
    }

    /** Two sources beyond the surface, each as close to it as leaves the number of modes moderate. */
    private static List<PointSource> sources(Random random, Surface surface, Side side) {
        List<PointSource> sources = new ArrayList<>();
        while (sources.size() < 2) {
            Surface.Node node = byLength(random, surface);
            double depth = node.r() * (0.25 + 2 * random.nextDouble()) * (side == Side.EXTERIOR ? -1 : 1);
            Vector3 position = offSurface(node, TWO_PI * random.nextDouble(), depth);
            double r = Math.hypot(position.x(), position.y());
            boolean clear = IntStream.range(0, surface.nodeCount())
                    .mapToObj(surface::node)
                    .allMatch(other -> Math.hypot(other.r() - r, other.z() - position.z()) > 0.25 * r);
            if (clear && !surface.inDomain(side, position)) {
                sources.add(new PointSource(position, new Complex(random.nextGaussian(), 0)));
            }
        }
        return sources;
    }

    /** A node chosen by arc length, where a choice by number would nearly always land beside a corner. */
    private static Surface.Node byLength(Random random, Surface surface) {
        double left = random.nextDouble()
                * IntStream.range(0, surface.nodeCount())
                        .mapToDouble(i -> surface.node(i).weight())
                        .sum();
        int index = 0;
        while (index < surface.nodeCount() - 1 && left > surface.node(index).weight()) {
            left -= surface.node(index++).weight();
        }
        return surface.node(index);
    }

    private static Vector3 offSurface(Surface.Node node, double theta, double distance) {
        double r = node.r() + distance * node.nr();
        return new Vector3(r * Math.cos(theta), r * Math.sin(theta), node.z() + distance * node.nz());
    }
}
