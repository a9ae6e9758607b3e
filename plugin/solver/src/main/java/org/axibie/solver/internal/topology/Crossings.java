package org.axibie.solver.internal.topology;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.topology.Approaches.Approach;
import org.axibie.solver.internal.topology.Contacts.Lingering;
import org.axibie.solver.internal.topology.Mark.Kind;

/** Refuses parts that cross, or that run together and separate where neither has an end or a corner. */
final class Crossings {
    /** Parts that touch stay within their tolerance over about a thousandth of their length; this is far beyond that. */
    private static final double LONG_CONTACT = 0.02;

    private Crossings() {}

    static void refuse(Graph graph, Gaps gaps) {
        refuseLongContacts(graph);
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

    private static void refuseLongContacts(Graph graph) {
        Map<Strand, List<Link>> kept = graph.links().stream().collect(Collectors.groupingBy(Link::strand));
        for (Lingering lingering : graph.lingering()) {
            Approach approach = lingering.approach();
            Owner a = approach.a().owner();
            Owner b = approach.b().owner();
            Place place = approach.a().at(approach.u());
            double far = Math.max(
                    LONG_CONTACT * Math.min(a.length(), b.length()),
                    4 * approach.a().tolerance(approach.b()));
            if (place.distance(lingering.contact().place()) > far
                    && keeps(kept, approach.a(), approach.u(), far)
                    && keeps(kept, approach.b(), approach.v(), far)) {
                Owner part = a.isPlane() ? b : a;
                throw new InvalidInputException(part.subject() + " runs along " + part.calls(a.isPlane() ? a : b)
                        + " at "
                        + place.words(part.size()) + ", and leaves it where neither has an end or a corner. End a part"
                        + " where the two separate, or move them apart.");
            }
        }
    }

    /** Whether a link is left that passes that parameter, well away from its nodes. */
    private static boolean keeps(Map<Strand, List<Link>> kept, Strand strand, double u, double far) {
        Place place = strand.at(u);
        return kept.getOrDefault(strand, List.of()).stream()
                .anyMatch(link -> link.covers(u)
                        && link.from().place().distance(place) > far
                        && link.to().place().distance(place) > far);
    }
}
