package org.axibie.solver.internal.topology;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.topology.Mark.Kind;
import org.jspecify.annotations.Nullable;

/** A place where strands end or are cut. All its marks are moved there. */
final class Node {
    private final int index;
    private final List<Mark> marks;
    private final Mark anchor;
    private final @Nullable Owner plane;
    private final OffsetPoint place;

    Node(int index, List<Mark> marks) {
        this.index = index;
        this.marks = List.copyOf(marks);
        // A line that is moved tilts, while a curve keeps its tangent, so of two that touch the line stays.
        anchor = Collections.min(
                marks,
                Comparator.comparing((Mark mark) -> mark.owner().isPlane())
                        .thenComparing(Mark::kind)
                        .thenComparingDouble(mark -> mark.owner().deviation())
                        .thenComparing(mark -> !(mark.strand().segment() instanceof Line))
                        .thenComparingInt(Mark::id));
        plane = marks.stream().map(Mark::owner).filter(Owner::isPlane).findAny().orElse(null);
        OffsetPoint anchored = anchor.place();
        double r = marks.stream().anyMatch(Mark::onAxis) ? 0 : anchored.local().r();
        place = plane == null
                ? new OffsetPoint(new Point(r, anchored.local().z()), anchored.zOffset())
                : new OffsetPoint(new Point(r, 0), plane.zOffset());
    }

    int index() {
        return index;
    }

    List<Mark> marks() {
        return marks;
    }

    OffsetPoint place() {
        return place;
    }

    boolean onAxis() {
        return place.local().r() == 0;
    }

    /** Whether it lies on the line of the plane. */
    boolean onLine() {
        return plane != null;
    }

    boolean far() {
        return anchor.kind() == Kind.FAR;
    }

    /** How far one of its marks is moved; 0 if that is only rounding. */
    double move(Mark mark) {
        double distance = mark.place().distance(place);
        Owner owner = mark.owner();
        return owner.isPlane()
                        || distance
                                <= Math.max(owner.rounding(anchor.owner()), plane == null ? 0 : owner.rounding(plane))
                ? 0
                : distance;
    }

    /** What a mark is moved to, as a message about its part says it. */
    String target(Mark mark) {
        if (mark.kind() == Kind.LANDED || (mark == anchor && plane == null)) {
            return "the axis";
        }
        return plane == null ? mark.owner().calls(anchor.owner()) : plane.words();
    }

    String words() {
        return place.words(anchor.owner().size());
    }
}
