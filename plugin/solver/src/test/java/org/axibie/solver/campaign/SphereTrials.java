package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Problem;
import org.axibie.solver.Scope;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;

/** Spots, rings, edges and plane waves on spheres, whose series give the truth off the surface. */
final class SphereTrials {
    private SphereTrials() {}

    static Trial draw(Random random) {
        double tolerance = Math.pow(10, -3 - 8 * Math.pow(random.nextDouble(), 1.5));
        double radius = Math.pow(10, -3 + 5 * random.nextDouble());
        Problem problem = Problems.draw(random, radius);
        while (Problems.floats(problem)) {
            problem = Problems.draw(random, radius);
        }
        boolean interior = problem.side() == Side.INTERIOR;
        boolean radiates = !interior && problem.equation().oscillation() > 0;
        double core = interior && random.nextInt(3) == 0 ? radius * (0.1 + 0.2 * random.nextDouble()) : 0;
        boolean onAxis = random.nextInt(4) == 0;
        // Off the axis, the modes and so the cost grow like one over the targets' distance.
        double widest = interior || problem.condition() instanceof Condition.Transmission ? 0.45 : 2;
        double gap = widest * Math.pow((onAxis ? 0.04 : 0.15) / widest, Math.pow(random.nextDouble(), 2));
        int orders = (int) (36 / Math.log1p(gap) + 2 * problem.highestWavenumber() * radius);

        boolean wave = radiates && random.nextInt(4) == 0;
        List<Pattern> patterns = wave ? List.of(pointMass(random, orders)) : patterns(random, radius, orders, onAxis);
        String formula = patterns.stream().map(Pattern::formula).collect(Collectors.joining("+"));
        if (core > 0) {
            formula = "(hypot(r,z)>" + radius / 2 + ")*(" + formula + ")";
        }
        SphereField exact = new SphereField(
                problem,
                radius,
                core,
                patterns.stream().flatMap(one -> one.series().stream()).toList(),
                wave);
        Load load = wave
                ? Load.incident(
                        KnownField.planeWave(problem.equation(), patterns.get(0).above()))
                : Load.of(SurfaceFunction.formula(formula, "", problem.equation()));

        List<Body> bodies = new ArrayList<>(List.of(Shapes.sphere(radius, 0)));
        if (core > 0) {
            bodies.add(Shapes.sphere(core, 0));
        }
        Surface surface = Surface.adaptive(Geometry.of(bodies), tolerance);
        int choice = random.nextInt(4);
        List<Vector3> targets = choice == 0 ? List.of() : targets(random, problem, patterns, radius, gap);
        Scope scope = choice == 0
                ? Scope.farField(problem.highestWavenumber())
                : choice == 1 && wave ? Scope.EVERYWHERE : Scope.around(targets, surface, problem);
        return new Trial(
                "sphere " + radius + ", core " + core + ", " + formula,
                problem,
                surface.within(scope),
                load,
                targets,
                targets.stream().map(exact::at).toList(),
                wave ? 1 : 0,
                // With a wavenumber a flux costs more than the solve, so it is taken only in place of targets.
                wave || choice != 0 && problem.equation().wavenumber() > 0 ? null : exact.fluxes(),
                radiates && Double.isInfinite(scope.radius()) ? exact::farField : null);
    }

    private static Pattern pointMass(Random random, int orders) {
        double[] coefficients = new double[orders];
        for (int n = 0; n < orders; n++) {
            coefficients[n] = 2 * n + 1;
        }
        Vector3 travel = Pattern.direction(random);
        return new Pattern("a plane wave", List.of(new Pattern.Zonal(travel, coefficients)), travel);
    }

    /** One feature or two, and sometimes a background so faint that they still matter. */
    private static List<Pattern> patterns(Random random, double radius, int orders, boolean onAxis) {
        List<Pattern> patterns = new ArrayList<>();
        for (int count = random.nextInt(4) == 0 ? 2 : 1; count > 0; count--) {
            patterns.add(Pattern.draw(random, radius, orders, onAxis).times(Math.exp(3 * random.nextGaussian())));
        }
        if (random.nextInt(4) == 0) {
            patterns.add(Pattern.constant(orders).times(Math.pow(10, -8 * random.nextDouble())));
        }
        return patterns;
    }

    /** The nearest lie over the features, where the field is largest. A penetrable sphere has some on either side. */
    private static List<Vector3> targets(
            Random random, Problem problem, List<Pattern> patterns, double radius, double gap) {
        List<Vector3> targets = new ArrayList<>();
        boolean both = problem.condition() instanceof Condition.Transmission;
        for (int i = 0; i < 10; i++) {
            boolean over = i / 2 < patterns.size();
            boolean within = both ? i % 2 == 1 : problem.side() == Side.INTERIOR;
            double distance = over ? gap : gap + random.nextDouble() * (within ? 0.45 - gap : 5);
            Vector3 unit = over ? patterns.get(i / 2).above() : Pattern.direction(random);
            double r = radius * (within ? 1 - distance : 1 + distance);
            targets.add(new Vector3(r * unit.x(), r * unit.y(), r * unit.z()));
        }
        return targets;
    }

    /** Dirichlet data that is resolved everywhere is its own truth on the surface, at and beside its features. */
    static Trial onSurface(Random random) {
        // Off the axis a kink would take a thousand modes at a loose tolerance, and minutes.
        boolean onAxis = random.nextInt(4) > 0;
        double tolerance = Math.pow(10, onAxis ? -2 - 8 * random.nextDouble() : -9);
        Problem drawn = Problems.draw(random, 1);
        Problem problem =
                new Problem(onAxis ? drawn.equation() : Equation.laplace(), drawn.side(), new Condition.Dirichlet());
        Pattern pattern = Pattern.draw(random, 1, 20, onAxis);
        String formula = pattern.formula() + (random.nextBoolean() ? "+z" : "");
        SurfaceFunction data = SurfaceFunction.formula(formula, "", problem.equation());
        List<Vector3> targets = new ArrayList<>();
        List<Complex[]> values = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            Vector3 away = Pattern.direction(random);
            double step = i == 0 ? 0 : Math.pow(10, -5 * random.nextDouble());
            Vector3 at = pattern.above();
            Vector3 p =
                    new Vector3(at.x() + step * away.x(), at.y() + step * away.y(), at.z() + step * away.z()).unit();
            targets.add(p);
            values.add(new Complex[] {
                data.at(new SurfacePoint(
                        0,
                        p.x(),
                        p.y(),
                        p.z(),
                        Math.hypot(p.x(), p.y()),
                        Math.atan2(p.y(), p.x()),
                        p.x(),
                        p.y(),
                        p.z())),
                null
            });
        }
        Surface surface = Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, 0))), tolerance);
        return new Trial("on the sphere, " + formula, problem, surface, Load.of(data), targets, values, 1, null, null);
    }
}
