package org.axibie.solver.geometry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Density;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.junit.function.ThrowingRunnable;

/** What tests measure on a body, through its public segments alone. */
final class Measures {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendreHighPrecision(12);

    private Measures() {}

    private static double integral(Segment segment, double end, DoubleUnaryOperator integrand) {
        TreeSet<Double> breaks = new TreeSet<>();
        for (int i = 1; i <= 64; i++) {
            breaks.add(i / 64.0);
        }
        for (double knot : segment.knots()) {
            breaks.add(knot);
        }
        double sum = 0;
        double from = 0;
        for (double to : breaks.headSet(end, true)) {
            double middle = (from + to) / 2;
            double half = (to - from) / 2;
            sum += half * GAUSS.integrate(x -> integrand.applyAsDouble(middle + half * x));
            from = to;
        }
        return sum;
    }

    /** The integral of pi r^2 dz, which is positive for a counter-clockwise curve. */
    static double volume(Body body) {
        return body.segments().stream()
                .mapToDouble(s -> integral(s, 1, u -> Math.PI * s.r(u) * s.r(u) * s.dz(u)))
                .sum();
    }

    record Capacitance(double value, int panels) {}

    static Capacitance capacitance(Body body, double tolerance) {
        Resources resources = Resources.defaults();
        Surface surface = Surface.adaptive(Geometry.of(List.of(body)), tolerance);
        List<BoundaryData> data = Decomposition.of(
                        surface, List.of(Load.of(point -> new Complex(1, 0))), OptionalInt.empty(), resources)
                .cases();
        Problem problem = new Problem(Equation.laplace(), Side.EXTERIOR, new Condition.Dirichlet());
        try (Operator operator = Operator.assembleFor(problem, data, OptionalInt.empty(), resources)) {
            Density density = operator.solveToTolerance(data, resources).get(0).density();
            double flux = Field.of(List.of(density), resources).flux()[0][0].re();
            return new Capacitance(-flux / (4 * Math.PI), density.surface().panelCount());
        }
    }

    static int knots(Body body) {
        return body.segments().stream().mapToInt(s -> s.knots().length).sum();
    }

    /** The largest size of a function of r and z along the curve. */
    static double largest(Body body, DoubleBinaryOperator function) {
        double largest = 0;
        for (Segment segment : body.segments()) {
            for (int i = 0; i <= 997; i++) {
                double value = function.applyAsDouble(segment.r(i / 997.0), segment.z(i / 997.0) + body.zOffset());
                largest = Math.max(largest, Math.abs(value));
            }
        }
        return largest;
    }

    static double offUnitSphere(Body body) {
        return largest(body, (r, z) -> Math.hypot(r, z) - 1);
    }

    /** The angle by which the curve turns where that segment starts. */
    static double turnInto(Body body, int segment) {
        return Point.velocity(body.segments().get(segment - 1), 1)
                .turnTo(Point.velocity(body.segments().get(segment), 0));
    }

    /** Asserts the contract of {@link Segment} and {@link Body}. */
    static void assertSound(Body body) {
        double size = Extent.of(StoredSegment.all(body.segments())).size();
        Point start = Point.on(body.segments().get(0), 0);
        Point reached = start;
        for (Segment s : body.segments()) {
            assertEquals("segments join", 0, reached.distance(Point.on(s, 0)), 0);
            for (double u : new double[] {19 / 64.0, 45 / 64.0, 1}) {
                assertEquals("dr integrates to r", s.r(u) - s.r(0), integral(s, u, s::dr), 3e-14 * size);
                assertEquals("dz integrates to z", s.z(u) - s.z(0), integral(s, u, s::dz), 3e-14 * size);
            }
            reached = Point.on(s, 1);
        }
        if (body.closed()) {
            assertEquals("the ring closes", 0, reached.distance(start), 0);
        } else {
            assertEquals("both ends are on the axis", 0, Math.abs(start.r()) + Math.abs(reached.r()), 0);
        }
        assertTrue("counter-clockwise", volume(body) > 0);
    }

    static void assertRefused(String words, ThrowingRunnable action) {
        String message = assertThrows(InvalidInputException.class, action).getMessage();
        assertTrue(message, message.contains(words));
    }

    static void assertWarns(String words, Body body) {
        assertTrue(body.warnings().toString(), body.warnings().toString().contains(words));
    }
}
