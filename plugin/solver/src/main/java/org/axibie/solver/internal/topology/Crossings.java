package org.axibie.solver.internal.topology;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.topology.Approaches.Approach;
import org.axibie.solver.internal.topology.Mark.Kind;

/** Refuses parts that cross, or that run together and separate where neither has an end or a corner. */
final class Crossings {
    /** Parts that touch are within rounding of each other over far less than this share of their length. */
    private static final double LONG_CONTACT = 0.01;

    private Crossings() {}

    static void refuse(Graph graph, Gaps gaps) {

        for (Node node : graph.nodes()) {
            List<Mark> marks = graph.spokes(node).stream()
                    .map(spoke -> graph.outgoing(spoke).start())
                    .filter(mark -> mark.kind() == Kind.SMOOTH && !mark.owner().isPlane())
                    .toList();
            List<Integer> passages = marks.stream().map(Mark::passage).toList();
            for (int i = 0; i < marks.size(); i++) {
                int leaving = passages.lastIndexOf(passages.get(i));
                for (int k = i + 1; k < leaving; k++) {
                    if (passages.lastIndexOf(passages.get(k)) > leaving) {
                        throw crossing(marks.get(i).owner(), marks.get(k).owner(), node, gaps);
                    }
                }
            }
        }
    }

    private static InvalidInputException crossing(Owner one, Owner other, Node node, Gaps gaps) {
        Owner first = one.index() <= other.index() ? one : other;
        Owner second = one.index() <= other.index() ? other : one;
        return new InvalidInputException(first.subject() + " crosses " + first.calls(second) + " at " + node.words()
                + ". Parts may touch or end on each other, but not cross: move them apart, or end one there."
                + gaps.narrowHint());
    }

    /** Searches again where strands stayed together. Unless they became one link, the moves must have parted them. */
    static void refuseLongContacts(Graph graph, List<Approach> lingering) {
        Map<Strand, List<Integer>> kept = IntStream.range(0, graph.links().size())
                .boxed()
                .collect(Collectors.groupingBy(link -> graph.links().get(link).strand()));
        Set<List<Integer>> searched = new HashSet<>();
        for (Approach approach : lingering) {
            for (int one : covering(graph, kept, approach.a(), approach.u())) {
                for (int other : covering(graph, kept, approach.b(), approach.v())) {
                    if (one != other && searched.add(List.of(Math.min(one, other), Math.max(one, other)))) {
                        requireApart(graph, Math.min(one, other), Math.max(one, other));
                    }
                }
            }
        }
    }

    private static List<Integer> covering(Graph graph, Map<Strand, List<Integer>> kept, Strand strand, double u) {
        return kept.getOrDefault(strand, List.of()).stream()
                .filter(link -> graph.links().get(link).covers(u))
                .toList();
    }

    private static void requireApart(Graph graph, int one, int other) {
        Link link = graph.links().get(one);
        Strand a = link.strand().redrawn(graph.trace(one));
        Strand b = graph.links().get(other).strand().redrawn(graph.trace(other));
        double far = LONG_CONTACT * Math.min(a.owner().length(), b.owner().length());
        for (Approach approach : Approaches.of(a, b, a.capped(b, 0))) {
            OffsetPoint place = approach.a().at(approach.u());
            if (place.distance(link.from().place()) > far
                    && place.distance(link.to().place()) > far) {
                throw new InvalidInputException(
                        a.owner().subject() + " runs along " + a.owner().calls(b.owner()) + " at "
                                + place.words(a.owner().size())
                                + ", and leaves it where neither has an end or a corner. End a part"
                                + " where the two separate, or move them apart.");
            }
        }
    }
}
