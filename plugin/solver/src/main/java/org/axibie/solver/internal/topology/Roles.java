package org.axibie.solver.internal.topology;

import static org.axibie.solver.internal.topology.Topology.VOID;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.topology.Topology.Part;

/** Decides which links border something solved, and refuses those that are neither interface, wall, sheet nor mouth. */
final class Roles {
    /** The domains in front of a link and behind it, of which at least one is solved. */
    record Border(int front, int back) {
        Border reversed() {
            return new Border(back, front);
        }
    }

    private Roles() {}

    /** The borders by the index of their link, in order. */
    static Map<Integer, Border> borders(List<Part> parts, Graph graph, Regions regions, Gaps gaps) {
        Map<Integer, Border> borders = new TreeMap<>();
        for (int i = 0; i < graph.links().size(); i++) {
            Link link = graph.links().get(i);
            Border border = new Border(regions.front(i), regions.back(i));
            if (link.owner().isPlane()) {
                if (!link.to().far() && border.front() != border.back()) {
                    borders.put(i, border);
                }
            } else if (border.front() != VOID || border.back() != VOID) {
                if (link.owner().hasCondition()) {
                    requireOneCondition(link, graph.hidden(i));
                } else {
                    requireInterface(i, link, regions, gaps);
                }
                borders.put(i, border);
            }
        }
        requireAllUsed(parts, graph, borders.keySet(), gaps);
        return borders;
    }

    private static void requireOneCondition(Link link, List<Link> hidden) {
        for (Link other : hidden) {
            if (other.owner().hasCondition()) {
                throw new InvalidInputException(
                        link.owner().subject() + " lies on " + link.owner().calls(other.owner()) + " at " + link.words()
                                + ", and both have a condition. Draw that stretch once.");
            }
        }
    }

    private static void requireInterface(int index, Link link, Regions regions, Gaps gaps) {
        int front = regions.front(index);
        int back = regions.back(index);
        String start = link.owner().subject() + " has no condition, and at " + link.words() + " it has "
                + regions.words(Math.max(front, back));
        if (regions.sameOnBothSides(index)) {
            throw new InvalidInputException(
                    start + " on both sides. Give it a condition to make it a sheet, or let it enclose a region."
                            + gaps.hint());
        }
        boolean base = link.inPlane() && (link.outwards() ? front : back) == VOID && regions.coversGround(index);
        if ((front == VOID || back == VOID) && !base) {
            throw new InvalidInputException(
                    start + " on one side and nothing solved on the other. Give it a condition to"
                            + " make it a wall, or name the region on its other side by a point." + gaps.narrowHint());
        }
    }

    private static void requireAllUsed(List<Part> parts, Graph graph, Set<Integer> borders, Gaps gaps) {
        Set<Integer> used = new HashSet<>();
        Map<Integer, Link> coveredBy = new HashMap<>();
        for (int link : borders) {
            used.add(graph.links().get(link).owner().index());
            graph.hidden(link)
                    .forEach(hidden ->
                            coveredBy.put(hidden.owner().index(), graph.links().get(link)));
        }
        for (int part = 0; part < parts.size(); part++) {
            if (!used.contains(part)) {
                String name = "Part \"" + parts.get(part).name() + "\"";
                Link cover = coveredBy.get(part);
                throw new InvalidInputException(
                        cover != null
                                ? name + " adds nothing: it lies on "
                                        + cover.owner().words() + ", as at " + cover.words() + ". Remove it."
                                : name + " borders no solved region" + somewhere(graph, part)
                                        + ". Name a region beside it by a point, or remove it." + gaps.hint());
            }
        }
    }

    private static String somewhere(Graph graph, int part) {
        return graph.links().stream()
                .filter(link -> link.owner().index() == part)
                .findFirst()
                .map(link -> ", neither at " + link.words() + " nor elsewhere")
                .orElse("");
    }
}
