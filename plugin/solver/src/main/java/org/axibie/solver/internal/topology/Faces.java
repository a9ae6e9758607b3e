package org.axibie.solver.internal.topology;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.axibie.solver.internal.topology.Graph.Spoke;
import org.axibie.solver.internal.topology.Ray.Hit;

/** The faces into which the links cut the half-plane, the plane's line included. A face is a set of sides of links. */
final class Faces {
    /** The unbounded face above the plane, or the only one if there is no plane. */
    static final int ABOVE = 0;

    private static final int BELOW = 1;

    /** Where on a link a ray starts. It is off the round parameters, at which a link's bounds are divided. */
    private static final double ORIGIN = 0.4321;

    private final Graph graph;
    private final OptionalDouble plane;
    private final Partition sides;

    Faces(Graph graph, OptionalDouble plane) {
        this.graph = graph;
        this.plane = plane;
        sides = new Partition(count());
        if (plane.isEmpty()) {
            sides.unite(ABOVE, BELOW);
        }
        graph.nodes().forEach(this::uniteAround);
        uniteAlongAxis();
        uniteIslands();
    }

    /** A bound on the numbers of faces. */
    int count() {
        return 2 * graph.links().size() + 2;
    }

    /** The unbounded face beneath the plane. */
    int below() {
        return sides.find(BELOW);
    }

    int front(int link) {
        return sides.find(side(link, true));
    }

    int back(int link) {
        return sides.find(side(link, false));
    }

    /** The face of a place that is on no part. On the plane's line it is the face above. */
    int at(OffsetPoint place) {
        List<Hit> hits = Ray.cast(graph, place, above(place));
        return sides.find(
                hits.isEmpty()
                        ? unbounded(place)
                        : side(hits.get(0).link(), hits.get(0).fromFront()));
    }

    boolean above(OffsetPoint place) {
        return plane.isEmpty() || place.in(plane.getAsDouble()).z() >= 0;
    }

    private int unbounded(OffsetPoint place) {
        return above(place) ? ABOVE : BELOW;
    }

    private static int side(int link, boolean front) {
        return 2 * link + (front ? 2 : 3);
    }

    private static int right(Spoke spoke) {
        return side(spoke.link(), spoke.leaves());
    }

    private static int left(Spoke spoke) {
        return right(spoke.opposite());
    }

    private void uniteAround(Node node) {
        List<Spoke> spokes = graph.spokes(node);
        if (node.far()) {
            sides.unite(ABOVE, right(spokes.get(0)));
            sides.unite(BELOW, left(spokes.get(0)));
            return;
        }
        for (int i = node.onAxis() ? 1 : 0; i < spokes.size(); i++) {
            sides.unite(left(spokes.get(Math.floorMod(i - 1, spokes.size()))), right(spokes.get(i)));
        }
    }

    private void uniteAlongAxis() {
        List<Node> poles = graph.nodes().stream()
                .filter(node -> node.onAxis() && !graph.spokes(node).isEmpty())
                .sorted(Comparator.comparing(node -> node.place().exactHeight()))
                .toList();
        int beneath = BELOW;
        for (Node pole : poles) {
            List<Spoke> spokes = graph.spokes(pole);
            sides.unite(beneath, right(spokes.get(0)));
            beneath = left(spokes.get(spokes.size() - 1));
        }
        sides.unite(beneath, ABOVE);
    }

    /** Links that are not connected to the axis are placed by a ray: what lies between two crossings is one face. */
    private void uniteIslands() {
        int axis = graph.nodes().size();
        Partition connected = new Partition(axis + 1);
        graph.links()
                .forEach(link -> connected.unite(link.from().index(), link.to().index()));
        graph.nodes().stream().filter(Node::onAxis).forEach(node -> connected.unite(node.index(), axis));
        for (int link = 0; link < graph.links().size(); link++) {
            int node = graph.links().get(link).from().index();
            if (connected.find(node) != connected.find(axis)) {
                connected.unite(node, axis);
                OffsetPoint origin = graph.trace(link).at(ORIGIN);
                List<Hit> hits = Ray.cast(graph, origin, above(origin));
                int beyond = unbounded(origin);
                for (int i = hits.size() - 1; i >= 0; i--) {
                    Hit hit = hits.get(i);
                    sides.unite(beyond, side(hit.link(), !hit.fromFront()));
                    beyond = side(hit.link(), hit.fromFront());
                }
            }
        }
    }
}
