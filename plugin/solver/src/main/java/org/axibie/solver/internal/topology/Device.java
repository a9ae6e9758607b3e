package org.axibie.solver.internal.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Medium;
import org.axibie.solver.PartCondition;
import org.jspecify.annotations.Nullable;

/**
 * A model as the solver sees it: the topology, with a condition on each edge and a medium in each domain.
 *
 * @param regions the outside, then the named ones
 * @param plane the plane's condition, if there is one
 */
public record Device(
        Topology topology,
        List<Part> parts,
        List<Region> regions,
        @Nullable PartCondition plane) {
    /** A part; an interface has no condition. */
    public record Part(String name, @Nullable PartCondition condition) {}

    /** A region and what fills it. */
    public record Region(String name, Medium medium) {}

    public Device {
        parts = List.copyOf(parts);
        regions = List.copyOf(regions);
        Set<String> seen = new HashSet<>();
        for (Region region : regions) {
            if (!seen.add(region.name())) {
                throw new InvalidInputException("Two regions are called '" + region.name() + "'. Rename one.");
            }
        }
        for (Part part : parts) {
            for (Part other : parts) {
                requireOneConductor(part, other);
            }
        }
        requireInsulation(topology, parts, plane);
    }

    private static boolean floats(Part part) {
        return part.condition() != null && part.condition().floating();
    }

    private static double charge(Part part) {
        return part.condition() == null ? 0 : part.condition().number("charge");
    }

    private static void requireOneConductor(Part part, Part other) {
        if (!part.name().equals(other.name()) || !floats(part)) {
            return;
        }
        if (!floats(other)) {
            throw new InvalidInputException(
                    "Of the parts called '" + part.name()
                            + "', one is floating and another is not. They count as one: make all of them floating, or rename some.");
        }
        if (charge(part) != charge(other) && charge(part) != 0 && charge(other) != 0) {
            throw new InvalidInputException("The floating parts called '" + part.name()
                    + "' are one conductor, but have different charges. Give its whole charge once.");
        }
    }

    /** A floating conductor that touches another conductor would take its potential, and an unbounded charge. */
    private static void requireInsulation(Topology topology, List<Part> parts, @Nullable PartCondition plane) {
        for (Topology.Edge edge : topology.edges()) {
            if (edge.part() == Topology.MOUTH || !floats(parts.get(edge.part()))) {
                continue;
            }
            String name = parts.get(edge.part()).name();
            for (int index : edge.from() == Topology.NO_VERTEX ? new int[0] : new int[] {edge.from(), edge.to()}) {
                Topology.Vertex vertex = topology.vertices().get(index);
                String touched = vertex.endsPlane() && plane != null && plane.givesValue() ? "the plane" : null;
                for (Topology.Edge other : topology.edges()) {
                    PartCondition condition = condition(other, parts, plane);
                    if ((other.from() == index || other.to() == index)
                            && condition != null
                            && condition.givesValue()
                            && !parts.get(other.part()).name().equals(name)) {
                        touched = "the part '" + parts.get(other.part()).name() + "'";
                    }
                }
                if (touched != null) {
                    throw new InvalidInputException(String.format(
                            Locale.ROOT,
                            "The floating part '%s' touches %s at r = %.6g, z = %.6g, so it cannot float by itself. Leave a gap, or give both the same name and condition.",
                            name,
                            touched,
                            vertex.r(),
                            vertex.z() + vertex.zOffset()));
                }
            }
        }
    }

    /** The base of a body that stands on the plane takes the plane's condition, unless it has its own. */
    private static @Nullable PartCondition condition(
            Topology.Edge edge, List<Part> parts, @Nullable PartCondition plane) {
        PartCondition own =
                edge.part() == Topology.MOUTH ? null : parts.get(edge.part()).condition();
        return own == null && edge.back() == Topology.VOID ? plane : own;
    }

    /** What holds on an edge; null for an interface or a mouth. */
    public @Nullable PartCondition condition(int edge) {
        return condition(edge(edge), parts, plane);
    }

    /** The same, but null too where an edge has only taken the plane's. */
    public @Nullable PartCondition ownCondition(int edge) {
        return edge(edge).part() == Topology.MOUTH
                ? null
                : parts.get(edge(edge).part()).condition();
    }

    public int edgeCount() {
        return topology.edges().size();
    }

    public Topology.Edge edge(int index) {
        return topology.edges().get(index);
    }

    /** Whether an edge has one domain on both sides. */
    public boolean isSheet(int edge) {
        return edge(edge).front() == edge(edge).back();
    }

    /** The distinct names of the parts. */
    public List<String> names() {
        return parts.stream().map(Part::name).distinct().toList();
    }

    /** The index of an edge's part among the names, or -1 for a mouth. */
    public int nameOf(int edge) {
        int part = edge(edge).part();
        return part == Topology.MOUTH ? -1 : names().indexOf(parts.get(part).name());
    }

    /** The charge of the floating conductor with this index among the names. */
    public double charge(int name) {
        String wanted = names().get(name);
        return parts.stream()
                .filter(part -> part.name().equals(wanted))
                .mapToDouble(Device::charge)
                .filter(charge -> charge != 0)
                .findFirst()
                .orElse(0);
    }

    public int domainCount() {
        return topology.domains().size();
    }

    /** The region that a domain belongs to, or -1 for the void. */
    public int regionOf(int domain) {
        return domain == Topology.VOID ? -1 : topology.domains().get(domain).region();
    }

    public boolean outsideSolved() {
        return domainCount() > 0 && topology.domains().get(0).unbounded();
    }

    /** The sign with which a domain's sources are mirrored in the plane, or 0 if they are not. */
    public int parity(int domain) {
        return plane == null || domain != 0 ? 0 : plane.givesValue() ? -1 : 1;
    }

    public Medium medium(int domain) {
        return regions.get(regionOf(domain)).medium();
    }

    public Complex wavenumber(int domain, Equation equation) {
        return medium(domain).wavenumber(equation, regions.get(0).medium());
    }

    public double highestWavenumber(Equation equation) {
        return IntStream.range(0, domainCount())
                .mapToDouble(domain -> wavenumber(domain, equation).abs())
                .max()
                .orElse(0);
    }

    /** This model with its Dirichlet parts as one floating conductor. */
    public Device neutral() {
        PartCondition floating = PartCondition.of("floating");
        Predicate<Part> fixed =
                part -> part.condition() != null && part.condition().givesValue() && !floats(part);
        // No part can be called this, as it is longer than all their names.
        String joined = String.join("+", names()) + "+";
        return new Device(
                topology,
                parts.stream()
                        .map(part -> fixed.test(part) ? new Part(joined, floating) : part)
                        .toList(),
                regions,
                plane);
    }

    /** Refuses an equation for which some part's condition cannot be posed. */
    public void require(Equation equation) {
        for (Part part : parts) {
            if (part.condition() != null && !part.condition().suits(equation.kind())) {
                boolean waves = equation.kind() == Equation.Kind.HELMHOLTZ;
                throw new InvalidInputException("The part '" + part.name() + "' has the condition "
                        + part.condition().name()
                        + (part.condition().keys().contains("velocity") && !waves
                                ? " with an impedance or a velocity"
                                : "")
                        + ", which is supported only for "
                        + (waves ? "the Laplace and Yukawa equations" : "the Helmholtz equation")
                        + ". Choose another equation or condition.");
            }
        }
    }

    public int id() {
        return DeviceFormat.id(this);
    }
}
