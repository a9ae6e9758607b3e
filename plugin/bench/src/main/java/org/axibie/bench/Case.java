package org.axibie.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Density;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;

/**
 * A Dirichlet problem whose exact solution is the field of three seeded point charges, with targets on a sphere.
 *
 * @param name the paper's table, if it has one
 * @param curve the body, as the command line names it
 */
record Case(String name, String title, String curve, Side side, Equation equation, Placement placement) {
    /** The charges lie at random between two radii and within a height of the middle. */
    record Placement(double inner, double outer, double height, double targetRadius) {}

    private static final String ELLIPSOID = "spheroid:a=0.25,c=1";
    private static final String BLOCK = "wavy-block";
    private static final String TORUS = "starfish-torus";
    private static final int TARGETS = 100;

    /** Next to the tube's centre line, which is still closer to the surface than the paper's charges were. */
    private static final Placement IN_TORUS = new Placement(0.34, 0.36, 0.01, 0.75);

    private static final Placement IN_ELLIPSOID = new Placement(0.12, 0.14, 0.3, 1.5);

    static final Case LAPLACE = new Case(
            "laplace-ellipsoid",
            "Laplace, inside the ellipsoid",
            ELLIPSOID,
            Side.INTERIOR,
            Equation.laplace(),
            new Placement(0.42, 0.46, 0.4, 0.1));
    static final Case LAPLACE_TORUS = outside("laplace-torus", "Laplace, outside starfish-torus", TORUS, 0, IN_TORUS);
    static final Case HELMHOLTZ = outside(
            "helmholtz-sphere",
            "Helmholtz, unit sphere, k = 10",
            "sphere:radius=1",
            10,
            new Placement(0.5, 0.55, 0.2, 1.5));

    /** The wavenumbers fit the stated wavelengths into the lengths 2, 1.5 and 1. */
    static final List<Case> TABLES = List.of(
            LAPLACE,
            outside("laplace-block", "Laplace, outside wavy-block", BLOCK, 0, new Placement(0.34, 0.38, 0.15, 1.125)),
            LAPLACE_TORUS,
            outside("helmholtz-ellipsoid-1", "Helmholtz, ellipsoid of 1 wavelength", ELLIPSOID, Math.PI, IN_ELLIPSOID),
            outside(
                    "helmholtz-ellipsoid-25",
                    "Helmholtz, ellipsoid of 25 wavelengths",
                    ELLIPSOID,
                    25 * Math.PI,
                    IN_ELLIPSOID),
            outside(
                    "helmholtz-block",
                    "Helmholtz, wavy-block of 10 wavelengths",
                    BLOCK,
                    20 * Math.PI / 1.5,
                    new Placement(0.27, 0.3, 0.15, 1.125)),
            outside("helmholtz-torus", "Helmholtz, starfish-torus of 10 wavelengths", TORUS, 20 * Math.PI, IN_TORUS));

    private static Case outside(String name, String title, String curve, double k, Placement placement) {
        return new Case(
                name, title, curve, Side.EXTERIOR, k == 0 ? Equation.laplace() : Equation.helmholtz(k), placement);
    }

    static Case named(String name) {
        return TABLES.stream()
                .filter(one -> one.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no table '" + name + "'. Give one of "
                        + String.join(", ", TABLES.stream().map(Case::name).toList()) + "."));
    }

    Geometry geometry() {
        Body body =
                switch (curve) {
                    case ELLIPSOID -> Shapes.spheroid(0.25, 1, 0);
                    case BLOCK -> Shapes.wavyBlock(0);
                    case TORUS -> Shapes.starfishTorus(0);
                    default -> Shapes.sphere(1, 0);
                };
        return Geometry.of(List.of(body));
    }

    Problem problem() {
        return new Problem(equation, side, new Condition.Dirichlet());
    }

    List<PointSource> charges() {
        Random random = new Random(2012);
        List<PointSource> charges = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            double r = random.nextDouble(placement.inner, placement.outer);
            double theta = random.nextDouble(2 * Math.PI);
            double z = random.nextDouble(-placement.height, placement.height);
            Complex strength = new Complex(random.nextDouble(0.5, 1) * (i % 2 == 0 ? 1 : -1), 0);
            charges.add(new PointSource(new Vector3(r * Math.cos(theta), r * Math.sin(theta), z), strength));
        }
        return charges;
    }

    KnownField exact() {
        return KnownField.pointSources(equation, charges());
    }

    List<Vector3> targets() {
        return onSphere(placement.targetRadius, TARGETS);
    }

    /** Seeded random points on a sphere about the origin. */
    static List<Vector3> onSphere(double radius, int count) {
        Random random = new Random(count);
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vector3 unit = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            points.add(new Vector3(radius * unit.x(), radius * unit.y(), radius * unit.z()));
        }
        return points;
    }

    List<BoundaryData> data(Surface surface, OptionalInt maxMode) {
        KnownField exact = exact();
        Load values = Load.of(point -> exact.value(new Vector3(point.x(), point.y(), point.z())));
        return Decomposition.of(surface, List.of(values), maxMode, Resources.defaults())
                .cases();
    }

    /** Solves with an operator, and returns the largest error at the targets over the largest exact value. */
    double error(Operator operator) {
        List<BoundaryData> data = data(operator.surface(), OptionalInt.of(operator.maxMode()));
        Density density = operator.solve(data, Resources.defaults()).get(0).density();
        List<Vector3> targets = targets();
        return error(targets, Field.of(List.of(density), Resources.defaults()).at(targets, false));
    }

    double error(List<Vector3> targets, Field.Values values) {
        KnownField exact = exact();
        RelativeError error = new RelativeError();
        for (int i = 0; i < targets.size(); i++) {
            if (values.inDomain(i)) {
                error.add(values.u(0, i), exact.value(targets.get(i)));
            }
        }
        return error.value();
    }
}
