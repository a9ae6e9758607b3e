package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Scope;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.geometry.Shapes;

/** Random shapes, with point sources beyond the surface as the exact solution. */
final class SourceTrials {
    private static final double TWO_PI = 2 * Math.PI;

    private SourceTrials() {}

    static Trial draw(Random random) {
        double tolerance = Math.pow(10, -3 - 9 * Math.pow(random.nextDouble(), 1.5));
        double unit = Math.pow(10, -9 + 12 * random.nextDouble());
        Problem problem = Problems.draw(random, 2 * unit);
        List<Body> bodies = bodies(random, unit, tolerance, problem);
        Surface surface = Surface.adaptive(Geometry.of(bodies), tolerance);
        List<PointSource> sources = sources(random, surface, problem.side());
        KnownField exact = KnownField.pointSources(problem.equation(), sources);
        boolean distant = random.nextInt(3) == 0;
        List<Vector3> targets = targets(random, surface, problem.side(), unit, distant);
        List<Complex[]> field = new ArrayList<>();
        for (Vector3 target : targets) {
            List<Complex> slope = exact.gradient(target);
            field.add(new Complex[] {exact.value(target), slope.get(0), slope.get(1), slope.get(2)});
        }
        Scope scope = distant ? Scope.around(targets, surface, problem) : Scope.EVERYWHERE;
        double largest = 0;
        for (int i = 0; i < 16 * surface.nodeCount(); i++) {
            double depth = problem.side() == Side.EXTERIOR ? scope.distance() : -scope.distance();
            Vector3 point = offSurface(surface.node(i / 16), i * TWO_PI / 16, depth);
            if (!distant || surface.inDomain(problem.side(), point)) {
                largest = Math.max(largest, exact.value(point).abs());
            }
        }
        double k = problem.equation().oscillation();
        return new Trial(
                bodies.stream().map(Body::name).toList() + " of size " + unit,
                problem,
                surface.within(scope),
                Load.matching(exact),
                targets,
                field,
                largest,
                problem.equation().kind() == Equation.Kind.LAPLACE ? fluxes(bodies, sources, tolerance) : null,
                k > 0 && problem.side() == Side.EXTERIOR && !distant ? to -> farField(sources, k, to) : null);
    }

    /** By Gauss's law. */
    private static Trial.Fluxes fluxes(List<Body> bodies, List<PointSource> sources, double tolerance) {
        Complex[] fluxes = new Complex[bodies.size()];
        Arrays.fill(fluxes, Complex.ZERO);
        Surface all = Surface.adaptive(Geometry.of(bodies), tolerance);
        for (int b = 0; b < fluxes.length; b++) {
            Surface alone =
                    Surface.adaptive(Geometry.of(List.of(all.geometry().bodies().get(b))), 0.1);
            for (PointSource source : sources) {
                if (alone.inDomain(Side.INTERIOR, source.position())) {
                    fluxes[b] = fluxes[b].minus(source.strength());
                }
            }
        }
        return new Trial.Fluxes(
                fluxes,
                sources.stream().mapToDouble(one -> one.strength().abs()).sum());
    }

    static Complex farField(List<PointSource> sources, double k, Vector3 to) {
        Complex sum = Complex.ZERO;
        for (PointSource source : sources) {
            Vector3 at = source.position();
            double along = at.x() * to.x() + at.y() * to.y() + at.z() * to.z();
            sum = sum.plus(source.strength().times(Complex.phase(-k * along)).times(1 / (4 * Math.PI)));
        }
        return sum;
    }

    static List<Body> bodies(Random random, double unit, double tolerance, Problem problem) {
        double a = unit * (0.3 + random.nextDouble());
        double b = unit * (0.3 + random.nextDouble());
        double z0 = unit * 10 * random.nextGaussian();
        if (problem.side() == Side.INTERIOR && random.nextInt(3) == 0) {
            Body core = random.nextBoolean() ? Shapes.torus(a / 2, a / 5, z0) : Shapes.cylinder(a / 2, a, z0);
            return List.of(Shapes.spheroid(a, a + b, z0), core);
        }
        // Each of two enclosing bodies would have a constant of its own.
        return switch (random.nextInt(Problems.floats(problem) ? 6 : 7)) {
            case 0 -> List.of(Shapes.spheroid(a, 3 * b * random.nextDouble() + 0.05 * a, z0));
            case 1 -> List.of(Shapes.torus(a + b / 3, a, z0));
            case 2 -> List.of(Shapes.cylinder(a, 2 * b, z0));
            case 3 -> List.of(Shapes.cone(a, 2 * b, z0));
            case 4 -> List.of(starShaped(random, unit, 3, Profiles.Join.STRAIGHT, tolerance));
            case 5 -> List.of(starShaped(random, unit, 7, Profiles.Join.SMOOTH, tolerance));
            default ->
                List.of(
                        Shapes.sphere(a, z0),
                        Shapes.sphere(b, z0 + (a + b) * (1 + Math.pow(10, -3 * random.nextDouble()))));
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
        return Profiles.points(join + " profile", r, z, join, tolerance);
    }

    /**
     * Two sources beyond the surface. Mode n falls like exp(-n eta), where cosh eta - 1 = gap^2 / (2 r r'). Corners cost
     * much for each mode, so with them the sources keep nearer to the axis, or on it.
     */
    static List<PointSource> sources(Random random, Surface surface, Side side) {
        boolean cornered = surface.geometry().bodies().stream()
                .anyMatch(body -> body.name().matches("cylinder|cone|STRAIGHT.*"));
        double least = cornered ? 4 : 0.08;
        double offAxis = !cornered ? 1 : random.nextInt(3) == 0 ? 0.1 : 0;
        List<PointSource> sources = new ArrayList<>();
        while (sources.size() < 2) {
            Surface.Node node = byLength(random, surface);
            double depth = node.r() * (0.25 + 2 * random.nextDouble()) * (random.nextBoolean() ? -1 : 1);
            Vector3 off = offSurface(node, TWO_PI * random.nextDouble(), depth);
            Vector3 position = new Vector3(
                    offAxis * off.x(),
                    offAxis * off.y(),
                    off.z() + (cornered ? 3 * node.r() * random.nextGaussian() : 0));
            double r = Math.hypot(position.x(), position.y());
            boolean clear = IntStream.range(0, surface.nodeCount())
                    .mapToObj(surface::node)
                    .allMatch(other -> {
                        double gap = Math.hypot(other.r() - r, other.z() - position.z());
                        return gap * gap > 2 * least * r * other.r() && gap > 0.02 * node.r();
                    });
            if (clear && !surface.inDomain(side, position)) {
                sources.add(new PointSource(position, new Complex(random.nextGaussian(), 0)));
            }
        }
        return sources;
    }

    /** Unless they keep their distance, half lie by nodes, which crowd at corners, and some on the corners themselves. */
    private static List<Vector3> targets(Random random, Surface surface, Side side, double unit, boolean distant) {
        List<Vector3> targets = new ArrayList<>();
        for (int i = 0; targets.size() < 20; i++) {
            double distance = unit
                    * Math.pow(
                            10, distant ? -1.3 * random.nextDouble() : -12 * random.nextDouble() * random.nextDouble());
            Surface.Node node =
                    i % 2 == 0 ? surface.node(random.nextInt(surface.nodeCount())) : byLength(random, surface);
            Vector3 target =
                    offSurface(node, TWO_PI * random.nextDouble(), random.nextBoolean() ? distance : -distance);
            if (surface.inDomain(side, target)) {
                targets.add(target);
            }
        }
        for (Body body : distant ? List.<Body>of() : surface.geometry().bodies()) {
            for (Segment segment : body.segments()) {
                targets.add(new Vector3(0, segment.r(0), segment.z(0) + body.zOffset()));
            }
        }
        return targets;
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
