package org.axibie.solver.internal.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.topology.Approaches.Approach;
import org.axibie.solver.internal.topology.BoundedSegment.Foot;
import org.axibie.solver.internal.topology.Mark.Kind;

/**
 * Marks the strands wherever they meet, and groups the marks by place. Ends and corners come first. Strands that stay
 * within their tolerance from such a place on are taken to meet only there.
 */
final class Contacts {
    /** A joint that turns by less than this angle is no corner: the angle is the error of a fit or of typed digits. */
    private static final double SMOOTH_TURN = 1e-5;

    /** Steps in which two strands are checked to stay together. */
    private static final int STEPS = 8;

    private final Map<Strand, NavigableMap<Double, Mark>> marks = new HashMap<>();
    private final Map<Strand, List<Strand>> neighbours = new HashMap<>();
    private final Partition groups = new Partition(0);
    private final Deque<Mark> unexamined = new ArrayDeque<>();
    private final List<Approach> lingering = new ArrayList<>();

    Contacts(List<Strand> strands) {
        List<List<Strand>> pairs = pairs(strands);
        int first = 0;
        for (int i = 1; i <= strands.size(); i++) {
            if (i == strands.size()
                    || strands.get(i).owner() != strands.get(first).owner()) {
                markEnds(strands.subList(first, i));
                first = i;
            }
        }
        examine();
        strands.forEach(this::markSharedKnots);
        List<Approach> approaches = new ArrayList<>();
        for (List<Strand> pair : pairs) {
            approaches.addAll(Approaches.of(pair.get(0), pair.get(1), reach(pair.get(0), pair.get(1), Kind.SMOOTH)));
        }
        // Strands that overlap slightly cross twice, but touch once, where they are parallel.
        approaches.sort(Comparator.comparing(approach -> !approach.parallel()));
        approaches.forEach(this::settle);
    }

    /** The marks of a strand, in order. */
    List<Mark> marks(Strand strand) {
        return List.copyOf(on(strand).values());
    }

    /** A number that the marks at one place share. */
    int group(Mark mark) {
        return groups.find(mark.id());
    }

    /** The approaches that were taken to belong to a contact some way off. */
    List<Approach> lingering() {
        return lingering;
    }

    private NavigableMap<Double, Mark> on(Strand strand) {
        return marks.computeIfAbsent(strand, key -> new TreeMap<>());
    }

    private List<Strand> near(Strand strand) {
        return neighbours.computeIfAbsent(strand, key -> new ArrayList<>());
    }

    /** The pairs whose boxes overlap, each strand with itself too. It notes them as neighbours. */
    private List<List<Strand>> pairs(List<Strand> strands) {
        Extent[] boxes = strands.stream().map(Strand::box).toArray(Extent[]::new);
        List<List<Strand>> pairs = new ArrayList<>();
        for (int i = 0; i < boxes.length; i++) {
            for (int k = i; k < boxes.length; k++) {
                Extent a = boxes[i];
                Extent b = boxes[k];
                if (a.zMin() <= b.zMax() && b.zMin() <= a.zMax() && a.rMin() <= b.rMax() && b.rMin() <= a.rMax()) {
                    pairs.add(List.of(strands.get(i), strands.get(k)));
                    near(strands.get(i)).add(strands.get(k));
                    if (k > i) {
                        near(strands.get(k)).add(strands.get(i));
                    }
                }
            }
        }
        return pairs;
    }

    private void markEnds(List<Strand> part) {
        Strand first = part.get(0);
        Strand last = part.get(part.size() - 1);
        if (first.owner().isPlane()) {
            add(first, 0, Kind.ON_AXIS);
            add(first, 1, Kind.FAR);
            return;
        }
        for (int i = 1; i < part.size(); i++) {
            markJoint(part.get(i - 1), part.get(i));
        }
        if (last.at(1).distance(first.at(0)) == 0) {
            markJoint(last, first);
        } else {
            markEnd(first, 0);
            markEnd(last, 1);
        }
    }

    private void markEnd(Strand strand, double u) {
        double r = strand.segment().r(u);
        add(strand, u, r == 0 ? Kind.ON_AXIS : r <= strand.tolerance(strand) ? Kind.LANDED : Kind.END);
    }

    private void markJoint(Strand before, Strand after) {
        if (before.segment().r(1) == 0) {
            markEnd(before, 1);
            markEnd(after, 0);
            return;
        }
        double turn = Point.velocity(before.segment(), 1).turnTo(Point.velocity(after.segment(), 0));
        Mark arriving = add(before, 1, Math.abs(turn) < SMOOTH_TURN ? Kind.SMOOTH : Kind.CORNER);
        Mark leaving = new Mark(groups.add(), after, 0, arriving.kind(), arriving.passage());
        on(after).put(0.0, leaving);
        groups.unite(arriving.id(), leaving.id());
    }

    private Mark add(Strand strand, double u, Kind kind) {
        int id = groups.add();
        Mark mark = new Mark(id, strand, u, kind, id);
        on(strand).put(u, mark);
        unexamined.add(mark);
        return mark;
    }

    /** How near a mark of that kind must be to a strand. A thin body comes very close to itself, as at its poles. */
    private static double reach(Strand own, Strand other, Kind kind) {
        if (own.owner() != other.owner() || kind == Kind.END || kind == Kind.LANDED) {
            return own.tolerance(other);
        }
        return own.capped(
                other, kind == Kind.CORNER ? Strand.MEETING * own.owner().length() : 0);
    }

    /** Marks every strand that passes a new mark, which may give more new marks. */
    private void examine() {
        while (!unexamined.isEmpty()) {
            Mark mark = unexamined.remove();
            if (mark.kind() != Kind.FAR) {
                near(mark.strand()).forEach(other -> attach(mark, other));
            }
        }
    }

    private void attach(Mark mark, Strand other) {
        double reach = reach(mark.strand(), other, mark.kind());
        if (mark.onAxis()) {
            for (Mark end : List.of(
                    on(other).firstEntry().getValue(), on(other).lastEntry().getValue())) {
                if (end.onAxis()
                        && Math.abs(end.place().in(mark.owner().zOffset()).z()
                                        - mark.place().local().z())
                                <= reach) {
                    groups.unite(mark.id(), end.id());
                }
            }
            return;
        }
        for (Foot foot : other.trace().feet(mark.place(), reach)) {
            groups.unite(
                    mark.id(),
                    markAt(other, foot.u(), mark.strand().tolerance(other)).id());
        }
    }

    /** The mark at a parameter. One that is there within twice the tolerance serves, so that no sliver is cut off. */
    private Mark markAt(Strand strand, double u, double tolerance) {
        OffsetPoint place = strand.at(u);
        return around(strand, u).stream()
                .filter(mark -> mark.place().distance(place) <= 2 * tolerance
                        && strand.at((u + mark.u()) / 2).distance(place) <= 2 * tolerance)
                .min(Comparator.comparingDouble(mark -> mark.place().distance(place)))
                .orElseGet(() -> add(strand, u, Kind.SMOOTH));
    }

    private List<Mark> around(Strand strand, double u) {
        return List.of(
                on(strand).floorEntry(u).getValue(), on(strand).ceilingEntry(u).getValue());
    }

    /** Smooth strands that coincide can part only where a derivative jumps, as where a capsule's side meets its cap. */
    private void markSharedKnots(Strand strand) {
        for (double knot : strand.segment().knots()) {
            for (Strand other : near(strand)) {
                double rounding = strand.capped(other, 0);
                if (other != strand
                        && !other.trace().feet(strand.at(knot), rounding).isEmpty()) {
                    markAt(strand, knot, strand.tolerance(other));
                    examine();
                }
            }
        }
    }

    private void settle(Approach approach) {
        for (Mark ofA : around(approach.a(), approach.u())) {
            for (Mark ofB : around(approach.b(), approach.v())) {
                if (ofA.id() != ofB.id() && group(ofA) == group(ofB) && together(approach, ofA, ofB)) {
                    lingering.add(approach);
                    return;
                }
            }
        }
        double tolerance = approach.a().tolerance(approach.b());
        groups.unite(
                markAt(approach.a(), approach.u(), tolerance).id(),
                markAt(approach.b(), approach.v(), tolerance).id());
        examine();
    }

    /** Whether the strands stay within their tolerance all the way from the approach to their marks. */
    private static boolean together(Approach approach, Mark ofA, Mark ofB) {
        double tolerance = approach.a().tolerance(approach.b());
        for (int i = 1; i < STEPS; i++) {
            OffsetPoint place = approach.a().at(approach.u() + (ofA.u() - approach.u()) * i / STEPS);
            if (approach.b().trace().nearest(place, approach.v(), ofB.u()).distance() > tolerance) {
                return false;
            }
        }
        return true;
    }
}
