package org.axibie.nodes.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** Where errors are measured. */
public final class Probes {
    private static final int PLACES_PER_BODY = 12;

    /** Distances from the surface over the body's thickness: near, middle and far, on both sides. */
    private static final double[] DISTANCES = {-0.6, -0.2, 0.2, 0.6, 3};

    /** Steps by this angle never line up with a symmetry of the data. */
    public static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private Probes() {}

    /** Points on both sides of every body, evenly along its curve. The caller keeps those in the domain. */
    public static List<Vector3> around(Surface surface) {
        Map<Integer, List<Surface.Node>> bodies = IntStream.range(0, surface.nodeCount())
                .mapToObj(surface::node)
                .collect(Collectors.groupingBy(Surface.Node::body, TreeMap::new, Collectors.toList()));
        List<Vector3> points = new ArrayList<>();
        for (List<Surface.Node> nodes : bodies.values()) {
            double length = nodes.stream().mapToDouble(Surface.Node::weight).sum();
            // A part may be flat. For a sphere both rules give about the radius.
            double thickness = surface.model().isPresent()
                    ? length / Math.PI
                    : Math.min(extent(nodes, Surface.Node::r), extent(nodes, Surface.Node::z) / 2);
            double step = length / PLACES_PER_BODY;
            double ahead = step / 2;
            for (Surface.Node node : nodes) {
                ahead -= node.weight();
                if (ahead < 0) {
                    ahead += step;
                    for (double distance : DISTANCES) {
                        double r = node.r() + distance * thickness * node.nr();
                        double theta = GOLDEN_ANGLE * points.size();
                        points.add(new Vector3(
                                r * Math.cos(theta), r * Math.sin(theta), node.z() + distance * thickness * node.nz()));
                    }
                }
            }
        }
        return points;
    }

    private static double extent(List<Surface.Node> nodes, ToDoubleFunction<Surface.Node> coordinate) {
        return nodes.stream().mapToDouble(coordinate).max().orElseThrow()
                - nodes.stream().mapToDouble(coordinate).min().orElseThrow();
    }

    /** The targets in the domain; with {@code outsideOnly}, not those inside a penetrable body. At least one. */
    public static int[] usable(Field.Values values, int count, boolean outsideOnly) {
        int[] usable = IntStream.range(0, count)
                .filter(i -> values.inDomain(i) && !(outsideOnly && values.insideBody(i)))
                .toArray();
        if (usable.length == 0) {
            throw new InvalidInputException("None of the " + count
                    + " targets lies in the domain. Connect a Targets table with points in it, or check the"
                    + " side.");
        }
        return usable;
    }
}
