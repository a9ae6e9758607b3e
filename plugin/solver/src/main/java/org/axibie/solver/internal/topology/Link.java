package org.axibie.solver.internal.topology;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Trimmed;

/**
 * The stretch of a strand between two marks, with its ends moved to their nodes. Its front is on its right.
 *
 * @param inPlane whether it lies in the line of the plane
 */
record Link(Mark start, Mark end, Node from, Node to, boolean inPlane) {
    Strand strand() {
        return start.strand();
    }

    Owner owner() {
        return start.owner();
    }

    double zOffset() {
        return inPlane ? from.place().zOffset() : owner().zOffset();
    }

    StoredSegment segment() {
        Point first = from.place().in(zOffset());
        Point last = to.place().in(zOffset());
        return inPlane ? new Line(first, last) : Trimmed.of(strand().segment(), start.u(), end.u(), first, last);
    }

    Link reversed() {
        return new Link(end, start, to, from, inPlane);
    }

    Link inThePlane() {
        return new Link(start, end, from, to, true);
    }

    /** Whether it runs away from the axis. In the plane its front is then beneath it. */
    boolean outwards() {
        return to.place().local().r() > from.place().local().r();
    }

    boolean covers(double u) {
        return u >= Math.min(start.u(), end.u()) && u <= Math.max(start.u(), end.u());
    }

    OffsetPoint middle() {
        return strand().at((start.u() + end.u()) / 2);
    }

    String words() {
        return middle().words(owner().size());
    }

    /** Whether all of it lies on the other, as they are drawn. */
    boolean liesOn(Link other) {
        double tolerance = 2 * strand().tolerance(other.strand());
        DoubleStream quarters =
                DoubleStream.of(0.5, 0.25, 0.75).map(share -> start.u() + share * (end.u() - start.u()));
        return DoubleStream.concat(
                        quarters,
                        Arrays.stream(strand().segment().survey())
                                .filter(u -> covers(u) && u != start.u() && u != end.u()))
                .allMatch(u -> other.strand()
                                .trace()
                                .nearest(strand().at(u), other.start.u(), other.end.u())
                                .distance()
                        <= tolerance);
    }
}
