package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.axibie.solver.Equation;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Profiles;
import org.axibie.solver.geometry.Shapes;

/**
 * A random model: a star-shaped core whose sides have different conditions, perhaps in a shell that spokes divide, with
 * fins, a free sheet, and a plane that may have a recess. All lengths are multiples of a random unit.
 */
final class RandomModel {
    final Equation equation;
    final Model model;
    final double unit;
    final StringJoiner description = new StringJoiner(" ");

    /** The corners of the parts, as r and z. */
    final List<double[]> corners = new ArrayList<>();

    /** What may be drawn. */
    enum Kind {
        /** One medium and a void core, so that a source in the core is an exact solution. */
        ONE_MEDIUM,
        /** Any media, with data on some parts. */
        DRIVEN,
        /** Any media without loss or data, and a solved outside. */
        PASSIVE
    }

    private final Random random;
    private final Kind kind;
    private final Model.Builder builder = Model.builder();
    private int parts;

    /** Whether walls may close in a solved region. */
    private boolean encloses;

    RandomModel(Random random, Kind kind) {
        this.random = random;
        this.kind = kind;
        unit = Math.pow(10, 4 * random.nextDouble() - 3);
        Equation.Kind family = random.nextBoolean()
                ? Equation.Kind.HELMHOLTZ
                : random.nextInt(4) > 0 ? Equation.Kind.LAPLACE : Equation.Kind.YUKAWA;
        equation = new Equation(family, 4 * Math.pow(400, -Math.pow(random.nextDouble(), 3)) / unit);
        boolean shell = random.nextBoolean();
        boolean closed = shell && kind != Kind.PASSIVE && random.nextInt(4) == 0;
        addCore(shell, closed);
        if (closed) {
            builder.voidOutside();
        } else {
            addSurroundings();
        }
        model = builder.build();
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private void addCore(boolean shell, boolean closed) {
        int sides = 2 + random.nextInt(2);
        boolean round = random.nextInt(3) == 0;
        boolean filled = kind != Kind.ONE_MEDIUM && random.nextInt(3) == 0;
        encloses = filled || shell;
        double from = -Math.PI / 2;
        double radius = round ? 1 : between(0.6, 1);
        boolean divided = false;
        for (int side = 1; side <= sides; side++) {
            double to = side == sides ? Math.PI / 2 : Math.PI * ((side + between(-0.2, 0.2)) / sides - 0.5);
            double next = round ? 1 : between(0.6, 1);
            Contour contour = round
                    ? Contour.formula("arc", unit + "*cos(t)", unit + "*sin(t)", from, to)
                    : points(polar(radius, from), polar(next, to));
            add(contour, filled && random.nextInt(3) > 0 ? null : condition());
            if (shell && !divided) {
                region((from + to) / 2, 1.25);
                divided = true;
            }
            if (side < sides && random.nextBoolean()) {
                boolean spoke = shell && random.nextBoolean();
                double[] tip = polar(spoke ? 1.5 : between(1.15, 1.35), to);
                boolean folded = !shell && random.nextBoolean();
                add(
                        folded
                                ? points(polar(next, to), tip, polar(1.5, to + between(-0.25, 0.25)))
                                : points(polar(next, to), tip),
                        spoke && random.nextBoolean() ? null : condition());
                divided = !spoke;
            }
            corners.add(polar(next, to));
            from = to;
            radius = next;
        }
        if (filled) {
            region(0, 0);
        }
        if (shell) {
            add(
                    Contour.of(Shapes.sphere(1.5 * unit, 0)),
                    closed ? PartCondition.of("dirichlet").with("data", "1+z/" + unit) : null);
        }
    }

    private void addSurroundings() {
        if (random.nextInt(4) == 0) {
            add(
                    points(at(between(0, 1) < 0.5 ? 0 : 0.5, 1.9), at(between(1, 1.8), between(1.7, 2.2))),
                    floatingOr(condition()));
        }
        if (random.nextInt(3) == 0) {
            String plane = random.nextBoolean() ? "dirichlet" : "neumann";
            builder.plane(-2 * unit, PartCondition.of(plane));
            description.add("plane:" + plane);
            int floor = random.nextInt(3);
            if (floor > 0) {
                double mouth = between(0.5, 1.2);
                add(
                        floor == 1
                                ? points(at(0, -2), at(mouth, -2))
                                : points(at(0, -2.8), at(between(0.3, 1.4), -2.8), at(mouth, -2)),
                        condition());
            }
        }
    }

    private PartCondition floatingOr(PartCondition other) {
        boolean floats = kind != Kind.ONE_MEDIUM && equation.kind() != Equation.Kind.HELMHOLTZ && random.nextBoolean();
        return floats ? PartCondition.of("floating").with("charge", kind == Kind.DRIVEN ? unit : 0) : other;
    }

    private PartCondition condition() {
        int choice = random.nextInt(5);
        PartCondition condition = choice < 2
                ? PartCondition.of("dirichlet")
                : choice < 4
                        ? PartCondition.of("neumann")
                        : equation.kind() == Equation.Kind.HELMHOLTZ && random.nextBoolean()
                                ? PartCondition.of("impedance")
                                        .with("impedance", between(0, 2))
                                        .with("impedance_im", between(-1, 1))
                                : PartCondition.of("robin").with("coefficient", between(0, 5) / unit);
        if (kind != Kind.DRIVEN || parts > 0 && random.nextBoolean()) {
            return condition;
        }
        String shape = List.of("1", "1+z/" + unit, "0.5+x/" + unit, "nz").get(random.nextInt(4));
        if (encloses && equation.kind() == Equation.Kind.LAPLACE && "neumann".equals(condition.name())) {
            // A net flux into a closed region has no solution.
            shape = "x/" + unit;
        }
        return condition.with("data", condition.givesValue() ? shape : "(" + shape + ")/" + unit);
    }

    private void region(double angle, double radius) {
        Medium medium = Medium.UNIT;
        if (kind != Kind.ONE_MEDIUM) {
            medium = medium.with("density", Math.pow(10, between(-2, 1)))
                    .with("sound_speed", between(0.6, 1.6))
                    .with("loss", random.nextInt(4) == 0 && kind == Kind.DRIVEN ? Math.pow(10, between(-3, -0.5)) : 0)
                    .with("permittivity", Math.pow(10, between(-0.5, 1.5)))
                    .with("permittivity_im", random.nextInt(4) == 0 ? between(0, 2) : 0);
        }
        double[] at = polar(radius, angle);
        builder.region("region at " + angle + ", " + radius, at[0], at[1], medium);
        description.add(String.format(
                Locale.ROOT, "[%.2g]", medium.fluxFactor(equation.kind()).abs()));
    }

    private void add(Contour contour, PartCondition condition) {
        String name = "part " + parts++;
        if (condition == null) {
            builder.part(name, contour);
        } else {
            builder.part(name, contour, condition);
        }
        description.add(
                condition == null ? "interface" : condition.name() + ("0".equals(condition.get("data")) ? "" : "*"));
    }

    private double[] at(double r, double z) {
        return new double[] {r * unit, z * unit};
    }

    private double[] polar(double radius, double angle) {
        return at(Math.abs(angle) == Math.PI / 2 ? 0 : radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private Contour points(double[]... points) {
        corners.addAll(List.of(points));
        return Contour.points(
                "points",
                Stream.of(points).mapToDouble(point -> point[0]).toArray(),
                Stream.of(points).mapToDouble(point -> point[1]).toArray(),
                Profiles.Join.STRAIGHT,
                1e-14);
    }
}
