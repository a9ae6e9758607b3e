package org.axibie.solver.internal.topology;

import static org.axibie.solver.internal.topology.Topology.NO_VERTEX;
import static org.axibie.solver.internal.topology.Topology.VOID;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.topology.Graph.Spoke;
import org.axibie.solver.internal.topology.Roles.Border;
import org.axibie.solver.internal.topology.Topology.Edge;
import org.axibie.solver.internal.topology.Topology.Vertex;

/** Strings the bordering links together into edges, and turns each so that a solved domain is in front. */
final class Chains {
    private final Graph graph;
    private final Map<Integer, Border> borders;
    private final Set<Integer> taken = new HashSet<>();
    private final Map<Node, Integer> vertexOf = new HashMap<>();
    private final List<Vertex> vertices = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();

    Chains(Graph graph, Map<Integer, Border> borders) {
        this.graph = graph;
        this.borders = borders;
        borders.forEach((link, border) -> {
            if (taken.add(link)) {
                List<Link> ahead = follow(new Spoke(link, true));
                List<Link> chain = reversed(follow(new Spoke(link, false)));
                chain.addAll(ahead.subList(1, ahead.size()));
                addEdges(uncut(chain), border);
            }
        });
    }

    List<Vertex> vertices() {
        return List.copyOf(vertices);
    }

    List<Edge> edges() {
        return List.copyOf(edges);
    }

    private List<Spoke> bordering(Node node) {
        return graph.spokes(node).stream()
                .filter(spoke -> borders.containsKey(spoke.link()))
                .toList();
    }

    private boolean endsPlane(Node node) {
        return graph.spokes(node).stream()
                .anyMatch(spoke -> graph.outgoing(spoke).to().far());
    }

    private boolean isVertex(Node node) {
        List<Link> links = bordering(node).stream().map(graph::outgoing).toList();
        return node.onAxis()
                || endsPlane(node)
                || links.size() != 2
                || links.get(0).owner() != links.get(1).owner()
                || links.get(0).inPlane() != links.get(1).inPlane();
    }

    /** The links from that one on, up to a vertex or to a link that is already taken. */
    private List<Link> follow(Spoke first) {
        List<Link> chain = new ArrayList<>();
        Spoke spoke = first;
        do {
            Link link = graph.outgoing(spoke);
            chain.add(link);
            if (isVertex(link.to())) {
                break;
            }
            List<Spoke> both = bordering(link.to());
            spoke = both.get(1 - both.indexOf(spoke.opposite()));
        } while (taken.add(spoke.link()));
        return chain;
    }

    private static List<Link> reversed(List<Link> chain) {
        List<Link> reversed = new ArrayList<>(chain);
        Collections.reverse(reversed);
        reversed.replaceAll(Link::reversed);
        return reversed;
    }

    /** The chain with the cuts undone that lie inside it. */
    private static List<Link> uncut(List<Link> chain) {
        List<Link> joined = new ArrayList<>();
        for (Link link : chain) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).end() == link.start()) {
                Link before = joined.get(last);
                joined.set(last, new Link(before.start(), link.end(), before.from(), link.to(), link.inPlane()));
            } else {
                joined.add(link);
            }
        }
        return joined;
    }

    private void addEdges(List<Link> chain, Border border) {
        Owner owner = chain.get(0).owner();
        // The plane's line runs outwards, with its front beneath it.
        if (owner.isPlane() || border.front() == VOID) {
            addEdge(reversed(chain), border.reversed());
        } else if (owner.hasCondition() && border.back() != VOID && border.back() != border.front()) {
            addEdge(chain, new Border(border.front(), VOID));
            addEdge(reversed(chain), new Border(border.back(), VOID));
        } else {
            addEdge(chain, border);
        }
    }

    private void addEdge(List<Link> chain, Border border) {
        Link first = chain.get(0);
        double move = chain.stream()
                .mapToDouble(link ->
                        Math.max(link.from().move(link.start()), link.to().move(link.end())))
                .max()
                .orElseThrow();
        edges.add(new Edge(
                first.owner().index(),
                chain.stream().<Segment>map(Link::segment).toList(),
                first.zOffset(),
                vertex(first.from()),
                vertex(chain.get(chain.size() - 1).to()),
                border.front(),
                border.back(),
                first.inPlane(),
                first.owner().deviation() + move));
    }

    private int vertex(Node node) {
        if (!isVertex(node)) {
            return NO_VERTEX;
        }
        return vertexOf.computeIfAbsent(node, key -> {
            OffsetPoint place = node.place();
            vertices.add(new Vertex(place.local().r(), place.local().z(), place.zOffset(), endsPlane(node)));
            return vertices.size() - 1;
        });
    }
}
