package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.axibie.solver.internal.curve.Words;
import org.axibie.solver.internal.topology.BoundedSegment.Foot;

/** How near each free end comes to something that it does not meet. A gap is the usual cause of a missing region. */
final class Gaps {
    /** A gap below this share of the part's length was probably not meant. */
    private static final double NARROW = 1e-3;

    /** An end comes back to its own part if it is nearer than this share of the way along the part. */
    private static final double RETURNING = 0.1;

    /** @param narrow whether it is worth a warning */
    private record Gap(Mark end, String target, double width, boolean narrow) {
        String words() {
            return "free end of " + end.owner().words() + " at " + end.words() + " misses " + target + " by "
                    + Words.number(width, 2) + ".";
        }
    }

    private final List<Gap> gaps = new ArrayList<>();

    Gaps(Graph graph, List<Strand> strands) {
        for (Node node : graph.nodes()) {
            List<Link> links = graph.spokes(node).stream().map(graph::outgoing).toList();
            List<Link> ofParts =
                    links.stream().filter(link -> !link.owner().isPlane()).toList();
            boolean endsPlane = links.stream().anyMatch(link -> link.to().far());
            if (ofParts.size() == 1 && !node.onAxis() && !endsPlane) {
                measure(node, ofParts.get(0).start(), strands);
            }
        }
    }

    private void measure(Node node, Mark end, List<Strand> strands) {
        Owner owner = end.owner();
        double narrow = NARROW * owner.length();
        double r = node.place().local().r();
        // The end of a thin wire is near the axis by right.
        gaps.add(new Gap(end, "the axis", r, r < narrow && r < RETURNING * owner.radius()));
        Set<Owner> met = node.marks().stream().map(Mark::owner).collect(Collectors.toSet());
        Gap nearest = null;
        for (Strand strand : strands) {
            Foot foot = strand == end.strand()
                    ? new Foot(1 - end.u(), strand.at(1 - end.u()).distance(node.place()))
                    : strand.trace().nearest(node.place());
            boolean counts = strand.owner() == owner
                    ? foot.distance()
                            < RETURNING
                                    * Math.abs(strand.along(foot.u())
                                            - end.strand().along(end.u()))
                    : !met.contains(strand.owner());
            if (counts && (nearest == null || foot.distance() < nearest.width())) {
                String target = strand.owner() == owner
                        ? "its own part"
                        : strand.owner().words();
                nearest = new Gap(end, target, foot.distance(), foot.distance() < narrow);
            }
        }
        if (nearest != null) {
            gaps.add(nearest);
        }
    }

    List<String> warnings() {
        return gaps.stream()
                .filter(Gap::narrow)
                .map(gap -> "The " + gap.words() + " The gap stays open; if they should meet, move the end there.")
                .toList();
    }

    /** A sentence on the narrowest gap, to add to a refusal; empty if no end is free. */
    String hint() {
        return hint(gaps);
    }

    /** The same, but only if the gap is so narrow that it was probably not meant. */
    String narrowHint() {
        return hint(gaps.stream().filter(Gap::narrow).toList());
    }

    private static String hint(List<Gap> candidates) {
        return candidates.stream()
                .min(Comparator.comparingDouble(Gap::width))
                .map(gap -> " A gap may be the cause: the " + gap.words())
                .orElse("");
    }
}
