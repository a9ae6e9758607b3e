package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;

/** The nodes, the links between them with those that coincide taken as one, and the order of links round each node. */
final class Graph {
    /** Links are ordered where they leave a circle of this share of the least distance that one of them reaches. */
    private static final double CIRCLE = 0.25;

    /** A link as seen from one of its nodes. */
    record Spoke(int link, boolean leaves) {
        Spoke opposite() {
            return new Spoke(link, !leaves);
        }
    }

    private final List<Node> nodes = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<List<Link>> hidden = new ArrayList<>();
    private final List<BoundedSegment> traces = new ArrayList<>();
    private final List<List<Spoke>> spokes = new ArrayList<>();

    Graph(List<Strand> strands, Contacts contacts) {

        Map<Integer, List<Mark>> groups = strands.stream()
                .flatMap(strand -> contacts.marks(strand).stream())
                .collect(Collectors.groupingBy(contacts::group, LinkedHashMap::new, Collectors.toList()));
        Map<Mark, Node> nodeOf = new HashMap<>();
        for (List<Mark> marks : groups.values()) {
            Node node = new Node(nodes.size(), marks);
            nodes.add(node);
            spokes.add(new ArrayList<>());
            marks.forEach(mark -> nodeOf.put(mark, node));
        }
        for (Strand strand : strands) {
            List<Mark> marks = contacts.marks(strand);
            for (int i = 1; i < marks.size(); i++) {
                Node from = Objects.requireNonNull(nodeOf.get(marks.get(i - 1)));
                Node to = Objects.requireNonNull(nodeOf.get(marks.get(i)));
                Link link = new Link(
                        marks.get(i - 1), marks.get(i), from, to, strand.owner().isPlane());
                if (!collapsed(link)) {
                    add(link);
                }
            }
        }
        spokes.forEach(List::clear);
        for (int i = 0; i < links.size(); i++) {
            traces.add(BoundedSegment.of(links.get(i).segment(), links.get(i).zOffset()));
            connect(i);
        }
        nodes.forEach(this::order);
    }

    List<Node> nodes() {
        return nodes;
    }

    List<Link> links() {
        return links;
    }

    /** The links of parts that coincide with this one, and gave way to it. */
    List<Link> hidden(int link) {
        return hidden.get(link);
    }

    BoundedSegment trace(int link) {
        return traces.get(link);
    }

    /** The spokes counter-clockwise, which on the axis is from bottom to top. */
    List<Spoke> spokes(Node node) {
        return spokes.get(node.index());
    }

    /** The link of a spoke, running away from the node. */
    Link outgoing(Spoke spoke) {
        return spoke.leaves()
                ? links.get(spoke.link())
                : links.get(spoke.link()).reversed();
    }

    /** Whether it is no larger than the moves that brought its ends to one node. */
    private static boolean collapsed(Link link) {
        OffsetPoint node = link.from().place();
        double moves = link.start().place().distance(node) + link.end().place().distance(node);
        return link.from() == link.to() && link.middle().distance(node) <= 2 * moves;
    }

    private void add(Link link) {
        for (Spoke spoke : spokes(link.from())) {
            Link earlier = links.get(spoke.link());
            boolean sameNodes = (earlier.from() == link.from() && earlier.to() == link.to())
                    || (earlier.from() == link.to() && earlier.to() == link.from());
            if (sameNodes && link.liesOn(earlier) && earlier.liesOn(link)) {
                if (link.owner().isPlane()) {
                    links.set(spoke.link(), earlier.inThePlane());
                } else if (link.owner().hasCondition() && !earlier.owner().hasCondition()) {
                    hidden(spoke.link()).add(links.set(spoke.link(), link));
                } else {
                    hidden(spoke.link()).add(link);
                }
                return;
            }
        }
        links.add(link);
        hidden.add(new ArrayList<>());
        connect(links.size() - 1);
    }

    private void connect(int link) {
        spokes(links.get(link).from()).add(new Spoke(link, true));
        spokes(links.get(link).to()).add(new Spoke(link, false));
    }

    /** Links do not cross, so they first leave any circle in their true order, even those with a common tangent. */
    private void order(Node node) {
        List<Spoke> around = spokes(node);
        if (around.size() > (node.onAxis() ? 1 : 2)) {
            double radius =
                    CIRCLE * around.stream().mapToDouble(this::reach).min().orElseThrow();
            around.sort(Comparator.comparingDouble(spoke -> bearing(spoke, radius)));
        }
    }

    private Point chord(Spoke spoke, double u) {
        StoredSegment segment = trace(spoke.link()).segment();
        return Point.on(segment, u).minus(Point.on(segment, spoke.leaves() ? 0 : 1));
    }

    private double reach(Spoke spoke) {
        return Arrays.stream(trace(spoke.link()).segment().survey())
                .map(u -> chord(spoke, u).length())
                .max()
                .orElseThrow();
    }

    private double bearing(Spoke spoke, double radius) {
        double[] survey = trace(spoke.link()).segment().survey();
        int step = spoke.leaves() ? 1 : -1;
        int inside = spoke.leaves() ? 0 : survey.length - 1;
        while (chord(spoke, survey[inside + step]).length() < radius) {
            inside += step;
        }
        Point exit = chord(
                spoke,
                BoundedSegment.root(u -> chord(spoke, u).length() - radius, survey[inside], survey[inside + step]));
        return Math.atan2(exit.z(), exit.r());
    }
}
