package org.axibie.solver.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.axibie.solver.Vector3;

/**
 * A spot, ring or edge on a sphere about the origin: as a user's formula, and as a sum of Legendre series.
 *
 * @param above a direction in which it is near its strongest
 */
record Pattern(String formula, List<Zonal> series, Vector3 above) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(24);

    /** A Legendre series in the cosine of the angle from an axis. */
    record Zonal(Vector3 axis, double[] coefficients) {}

    static Vector3 direction(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    /** Widths run from the radius down to 1e-4 of it. */
    static Pattern draw(Random random, double radius, int orders, boolean onAxis) {
        double w = Math.pow(10, -4 * random.nextDouble());
        Vector3 axis = onAxis ? new Vector3(0, 0, random.nextBoolean() ? 1 : -1) : direction(random);
        String x = "(x/" + radius + ")";
        String y = "(y/" + radius + ")";
        String z = "(z/" + radius + ")";
        String height = onAxis
                ? "(" + axis.z() + "*" + z + ")"
                : "(" + axis.x() + "*" + x + "+" + axis.y() + "*" + y + "+" + axis.z() + "*" + z + ")";
        String chord = "("
                + (onAxis ? "(r/" + radius + ")^2" : "(" + x + "-" + axis.x() + ")^2+(" + y + "-" + axis.y() + ")^2")
                + "+(" + z + "-" + axis.z() + ")^2)";
        double level = 1.6 * random.nextDouble() - 0.8;
        double half = Math.min(w, 0.025);
        Vector3 onRing = tilted(axis, level);
        return switch (random.nextInt(onAxis ? 8 : 10)) {
            case 0 -> spot("exp(-" + chord + "/" + w * w + ")", axis, orders, s -> Math.exp(-s * s / (w * w)), 7 * w);
            case 1 -> spot("(" + chord + "<" + w * w + ")", axis, orders, s -> 1, w);
            case 2 -> spot("max(0,1-sqrt" + chord + "/" + w + ")", axis, orders, s -> 1 - s / w, w);
            case 3 ->
                spot(
                        "if(" + chord + ">" + w * w + ",0,(1-" + chord + "/" + w * w + ")^2)",
                        axis,
                        orders,
                        s -> Math.pow(1 - s * s / (w * w), 2),
                        w);
            case 4 ->
                ring(
                        "(" + (level - half) + "<" + height + "<" + (level + half) + ")",
                        axis,
                        onRing,
                        orders,
                        c -> 1,
                        level - half,
                        level + half);
            case 5 ->
                ring(
                        "exp(-((" + height + "-" + level + ")/" + half + ")^2)",
                        axis,
                        onRing,
                        orders,
                        c -> Math.exp(-Math.pow((c - level) / half, 2)),
                        level - 7 * half,
                        level + 7 * half);
            case 6 -> ring("step(" + height + "-" + level + ")", axis, axis, orders, c -> 1, level, 1);
            case 7 -> ring("max(0," + height + "-" + level + ")", axis, axis, orders, c -> c - level, level, 1);
            default -> rectangle(random, z, orders, level, w);
        };
    }

    static Pattern constant(int orders) {
        double[] coefficients = new double[orders];
        coefficients[0] = 1;
        return new Pattern("1", List.of(new Zonal(new Vector3(0, 0, 1), coefficients)), new Vector3(1, 0, 0));
    }

    private static Vector3 tilted(Vector3 axis, double cosine) {
        Vector3 across = Math.abs(axis.z()) == 1 ? new Vector3(1, 0, 0) : new Vector3(-axis.y(), axis.x(), 0).unit();
        double sine = Math.sqrt(1 - cosine * cosine);
        return new Vector3(
                cosine * axis.x() + sine * across.x(), cosine * axis.y() + sine * across.y(), cosine * axis.z());
    }

    /** A function of the chord s from its centre, for which the cosine is 1 - s^2 / 2. */
    private static Pattern spot(String formula, Vector3 axis, int orders, DoubleUnaryOperator shape, double reach) {
        double[] coefficients = new double[orders];
        integrate(
                0,
                Math.min(2, reach),
                4 + (int) (orders * Math.min(2, reach) / 2),
                (s, weight) -> addPoint(coefficients, 1 - s * s / 2, weight * s * shape.applyAsDouble(s)));
        return new Pattern(formula, List.of(new Zonal(axis, coefficients)), axis);
    }

    private static Pattern ring(
            String formula,
            Vector3 axis,
            Vector3 above,
            int orders,
            DoubleUnaryOperator shape,
            double from,
            double to) {
        double[] coefficients = new double[orders];
        integrate(
                from,
                to,
                6 + (int) (orders * (to - from)),
                (c, weight) -> addPoint(coefficients, c, weight * shape.applyAsDouble(c)));
        return new Pattern(formula, List.of(new Zonal(axis, coefficients)), above);
    }

    /** A patch between two heights and two angles, as point masses. Its sides are short beside the targets' distance. */
    private static Pattern rectangle(Random random, String z, int orders, double level, double width) {
        double first = 5.5 * random.nextDouble() - 3;
        double side = Math.min(width, 10.0 / orders);
        double last = first + side;
        double top = level + Math.min(0.1, Math.min(10.0 / orders, Math.pow(10, -4 * random.nextDouble())));
        List<Zonal> points = new ArrayList<>();
        integrate(
                level,
                top,
                1,
                (c, alongWeight) -> integrate(first, last, 1, (theta, aroundWeight) -> {
                    double[] coefficients = new double[orders];
                    addPoint(coefficients, 1, alongWeight * aroundWeight / (2 * Math.PI));
                    double sine = Math.sqrt(1 - c * c);
                    points.add(new Zonal(new Vector3(sine * Math.cos(theta), sine * Math.sin(theta), c), coefficients));
                }));
        String angle = random.nextBoolean() ? "theta" : "atan2(y,x)";
        return new Pattern(
                "(" + first + "<" + angle + "<" + last + ")*(" + z + ">" + level + ")*(" + z + "<" + top + ")",
                points,
                points.get(0).axis());
    }

    private interface Node {
        void accept(double place, double weight);
    }

    private static void integrate(double from, double to, int parts, Node node) {
        double half = (to - from) / (2 * parts);
        for (int part = 0; part < parts; part++) {
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                node.accept(from + half * (2 * part + 1 + RULE.getPoint(i)), half * RULE.getWeight(i));
            }
        }
    }

    private static void addPoint(double[] coefficients, double cosine, double weight) {
        double below = 0;
        double legendre = 1;
        for (int n = 0; n < coefficients.length; n++) {
            coefficients[n] += (n + 0.5) * weight * legendre;
            double above = ((2 * n + 1) * cosine * legendre - n * below) / (n + 1);
            below = legendre;
            legendre = above;
        }
    }

    Pattern times(double factor) {
        List<Zonal> scaled = new ArrayList<>();
        for (Zonal zonal : series) {
            double[] coefficients = zonal.coefficients().clone();
            for (int n = 0; n < coefficients.length; n++) {
                coefficients[n] *= factor;
            }
            scaled.add(new Zonal(zonal.axis(), coefficients));
        }
        return new Pattern("(" + factor + ")*" + formula, scaled, above);
    }
}
