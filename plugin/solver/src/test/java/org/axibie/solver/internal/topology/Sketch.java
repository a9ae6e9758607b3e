package org.axibie.solver.internal.topology;

import static org.axibie.solver.internal.topology.Topology.NO_VERTEX;
import static org.axibie.solver.internal.topology.Topology.VOID;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.topology.Topology.Edge;
import org.axibie.solver.internal.topology.Topology.Part;
import org.axibie.solver.internal.topology.Topology.Seed;
import org.axibie.solver.internal.topology.Topology.Vertex;

/** A model for tests, and the checks that every topology must pass. */
final class Sketch {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendreHighPrecision(12);

    final List<Part> parts = new ArrayList<>();
    final List<Seed> seeds = new ArrayList<>();
    private boolean outsideSolved = true;
    private OptionalDouble plane = OptionalDouble.empty();

    /** The polygon through r, z, r, z and so on. */
    static Contour lines(double... coordinates) {
        double[] r = IntStream.range(0, coordinates.length / 2)
                .mapToDouble(i -> coordinates[2 * i])
                .toArray();
        double[] z = IntStream.range(0, coordinates.length / 2)
                .mapToDouble(i -> coordinates[2 * i + 1])
                .toArray();
        return Contour.linesAndArcs("lines", r, z, new double[r.length]);
    }

    static Contour sphere(double radius, double z0) {
        return Contour.of(Shapes.sphere(radius, z0));
    }

    static Contour cylinder(double radius, double length, double z0) {
        return Contour.of(Shapes.cylinder(radius, length, z0));
    }

    static Contour torus(double major, double minor, double z0) {
        return Contour.of(Shapes.torus(major, minor, z0));
    }

    /** Adds a part with a condition. */
    Sketch wall(String name, Contour contour) {
        parts.add(new Part(name, contour, true));
        return this;
    }

    /** Adds a part without one. */
    Sketch skin(String name, Contour contour) {
        parts.add(new Part(name, contour, false));
        return this;
    }

    Sketch region(String name, double r, double z) {
        seeds.add(new Seed(name, r, z));
        return this;
    }

    Sketch plane(double height) {
        plane = OptionalDouble.of(height);
        return this;
    }

    Sketch voidOutside() {
        outsideSolved = false;
        return this;
    }

    Topology build() {
        Topology topology = Topology.of(parts, seeds, outsideSolved, plane);
        topology.edges().forEach(edge -> assertSound(topology, edge));
        return topology;
    }

    /** Asserts each edge as "name front|back", with a dash for void and a star if it is in the plane. */
    Topology assertEdges(int vertices, String expected) {
        Topology topology = build();
        String found = topology.edges().stream()
                .map(edge -> (edge.part() == Topology.MOUTH
                                ? "mouth"
                                : parts.get(edge.part()).name()) + (edge.inPlane() ? "* " : " ") + edge.front() + "|"
                        + (edge.back() == VOID ? "-" : edge.back()))
                .collect(Collectors.joining(", "));
        assertEquals(expected, found);
        assertEquals(vertices, topology.vertices().size());
        return topology;
    }

    void assertRefused(String... phrases) {
        String message = assertThrows(InvalidInputException.class, this::build).getMessage();
        for (String phrase : phrases) {
            assertTrue(message, message.contains(phrase));
        }
    }

    private static void assertSound(Topology topology, Edge edge) {
        List<Segment> segments = edge.segments();
        double size = Extent.of(StoredSegment.all(segments)).size();
        Point first = Point.on(segments.get(0), 0);
        Point reached = first;
        double rounding = 8 * Math.ulp(size + first.length());
        for (Segment segment : segments) {
            assertEquals(0, reached.distance(Point.on(segment, 0)), rounding);
            reached = Point.on(segment, 1);
            assertEquals(reached.r() - segment.r(0), integral(segment, segment::dr), 1e-11 * size + rounding);
            assertEquals(reached.z() - segment.z(0), integral(segment, segment::dz), 1e-11 * size + rounding);
            for (double u : new double[] {0, 0.3, 0.7, 1}) {
                double height =
                        segment.z(u) + (edge.zOffset() - topology.plane().orElse(0));
                if (edge.inPlane()) {
                    assertTrue(segment instanceof Line && segment.z(u) == 0 && height == 0);
                } else if (topology.plane().isPresent() && (edge.front() == 0 || edge.back() == 0)) {
                    assertTrue(height >= -rounding);
                }
            }
        }
        if (edge.from() == NO_VERTEX) {
            assertEquals(0, reached.distance(first), rounding);
        } else {
            assertAt(topology.vertices().get(edge.from()), first, edge, rounding);
            assertAt(topology.vertices().get(edge.to()), reached, edge, rounding);
        }
    }

    private static void assertAt(Vertex vertex, Point end, Edge edge, double rounding) {
        assertEquals(vertex.r(), end.r(), vertex.r() == 0 ? 0 : rounding);
        assertEquals(vertex.z() + (vertex.zOffset() - edge.zOffset()), end.z(), rounding);
    }

    private static double integral(Segment segment, DoubleUnaryOperator integrand) {
        double[] breaks = ((StoredSegment) segment).survey();
        double sum = 0;
        for (int i = 1; i < breaks.length; i++) {
            double middle = (breaks[i - 1] + breaks[i]) / 2;
            double half = (breaks[i] - breaks[i - 1]) / 2;
            sum += half * GAUSS.integrate(x -> integrand.applyAsDouble(middle + half * x));
        }
        return sum;
    }

    /** A domain's volume by Green's theorem. For the unbounded one it is minus the volume that it goes round. */
    static double volume(Topology topology, int domain) {
        double volume = 0;
        for (Edge edge : topology.edges()) {
            int sign = (edge.back() == domain ? 1 : 0) - (edge.front() == domain ? 1 : 0);
            for (Segment s : edge.segments()) {
                volume += sign * integral(s, u -> Math.PI * s.r(u) * s.r(u) * s.dz(u));
            }
        }
        return volume;
    }

    /** The integral of the normal's z over a domain's boundary, divided by pi. It is 0 if the boundary closes. */
    static double opening(Topology topology, int domain) {
        double opening = 0;
        for (Edge edge : topology.edges()) {
            int sign = (edge.back() == domain ? 1 : 0) - (edge.front() == domain ? 1 : 0);
            for (Segment s : edge.segments()) {
                opening += sign * (s.r(1) * s.r(1) - s.r(0) * s.r(0));
            }
        }
        return opening;
    }
}
