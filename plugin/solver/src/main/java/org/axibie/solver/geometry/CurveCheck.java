package org.axibie.solver.geometry;

import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Capsule.Flat;
import org.jspecify.annotations.Nullable;

/** Refuses a generating curve that does not bound a solid body. */
final class CurveCheck {
    /** Parts closer than this share of the size touch: it is about a thousand roundings of a coordinate. */
    static final double TOUCHING = 2e-13;

    /** A wedge sharper than this angle is a cusp: its faces touch over the last millionth of the size. */
    private static final double CUSP = 2e-7;

    // Between these sizes the fourth power of a length, or of a rounding error in it, is a normal double.
    private static final double SMALLEST = 1e-30;
    private static final double LARGEST = 1e30;

    private final String name;
    private final boolean closed;
    private final double zOffset;
    private final List<Flat> flats;
    private final double size;

    private CurveCheck(String name, List<StoredSegment> segments, boolean closed, double zOffset) {
        this.name = name;
        this.closed = closed;
        this.zOffset = zOffset;
        this.flats = Capsule.flats(segments, 0);
        this.size = Extent.of(segments).size();
    }

    static void require(String name, List<StoredSegment> segments, boolean closed, double zOffset) {
        requireSize(name, Extent.of(segments).size());
        new CurveCheck(name, segments, closed, zOffset).run();
    }

    static void requireSize(String name, double size) {
        if (!(size >= SMALLEST && size <= LARGEST)) {
            throw new InvalidInputException(name + ": the body's size is " + Words.number(size)
                    + ". Choose a unit of length in which it lies between 1e-30 and 1e30.");
        }
    }

    private void run() {
        int last = flats.size() - 1;
        for (int i = 0; i <= last; i++) {
            clearOfAxis(flats.get(i), !closed && i == 0, !closed && i == last);
        }
        for (int i = 0; i < (closed ? last + 1 : last); i++) {
            Flat before = flats.get(i);
            Flat after = flats.get(i == last ? 0 : i + 1);
            double turn = Point.velocity(before.segment(), before.to())
                    .turnTo(Point.velocity(after.segment(), after.from()));
            if (!(Math.PI - Math.abs(turn) > CUSP)) {
                throw refusal(
                        "has a cusp, where it turns back on itself with no thickness,",
                        after.start(),
                        "Give the edge an angle, or round it.");
            }
        }
        Capsule whole = Capsule.around(flats);
        if (closed) {
            simple(whole.firstHalf());
            simple(whole.secondHalf());
            apart(whole.firstHalf(), whole.secondHalf(), true, true);
        } else {
            simple(whole);
        }
    }

    private void clearOfAxis(Flat part, boolean startsOnAxis, boolean endsOnAxis) {
        Point nearer = part.start().r() < part.end().r() ? part.start() : part.end();
        double gap = TOUCHING * size;
        if (startsOnAxis != endsOnAxis) {
            Point tangent = Point.velocity(part.segment(), startsOnAxis ? part.from() : part.to());
            double opening = (startsOnAxis ? 1 : -1) * tangent.unit().r();
            if (Math.abs(opening) <= CUSP) {
                throw refusal(
                        "runs into the axis along it, in a cusp of no thickness,",
                        startsOnAxis ? part.start() : part.end(),
                        "Let it meet the axis at an angle.");
            }
            if (opening > 2 * part.spread()) {
                return;
            }
        } else if (nearer.r() - part.radius() > gap) {
            return;
        }
        boolean inMidCourse = !startsOnAxis && !endsOnAxis;
        if (nearer.r() < -gap || (inMidCourse && part.radius() < gap) || !part.divisible()) {
            throw axisRefusal(nearer);
        }
        clearOfAxis(part.firstHalf(), startsOnAxis, false);
        clearOfAxis(part.secondHalf(), false, endsOnAxis);
    }

    private InvalidInputException axisRefusal(Point found) {
        Point deepest = found;
        for (Flat flat : flats) {
            deepest = flat.end().r() < Math.min(0, deepest.r()) ? flat.end() : deepest;
        }
        if (deepest.r() < -TOUCHING * size) {
            return refusal("crosses the axis: it is", deepest, "Give only the half with r >= 0.");
        }
        return refusal(
                "touches the axis in mid-course",
                found,
                "Only its two ends may lie on the axis: keep r > 0 between them, or make separate bodies.");
    }

    private void simple(Capsule stretch) {
        if (stretch instanceof Capsule.Pair pair) {
            simple(pair.firstHalf());
            simple(pair.secondHalf());
            apart(pair.firstHalf(), pair.secondHalf(), true, false);
        }
    }

    /** Checks two stretches that may be joined, a to b or b to a, and must not meet anywhere else. */
    private void apart(Capsule a, Capsule b, boolean aLeadsToB, boolean bLeadsToA) {
        if (!aLeadsToB && !bLeadsToA) {
            refuseContact(Capsule.contact(a, b, TOUCHING * size));
        } else if (!aLeadsToB) {
            apart(b, a, true, false);
        } else if (bLeadsToA || !diverge(a, b)) {
            if (a instanceof Capsule.Pair || (b instanceof Flat && a.radius() >= b.radius())) {
                apart(a.firstHalf(), b, false, bLeadsToA);
                apart(a.secondHalf(), b, true, false);
            } else {
                apart(a, b.firstHalf(), true, false);
                apart(a, b.secondHalf(), false, bLeadsToA);
            }
        }
    }

    /** Whether two joined stretches leave their common point in cones that do not overlap. */
    private boolean diverge(Capsule a, Capsule b) {
        if (!(a instanceof Flat before && b instanceof Flat after)) {
            return false;
        }
        double turn = Point.velocity(before.segment(), before.to())
                .turnTo(Point.velocity(after.segment(), after.from()));
        if (Math.PI - Math.abs(turn) > 2 * (before.spread() + after.spread())) {
            return true;
        }
        refuseContact(before.divisible() && after.divisible() ? null : after.start());
        return false;
    }

    private void refuseContact(@Nullable Point place) {
        if (place != null) {
            throw refusal(
                    "crosses or touches itself", place, "It must go once around the body's section, in order.");
        }
    }

    private InvalidInputException refusal(String fault, Point place, String mend) {
        return new InvalidInputException(
                name + ": the curve " + fault + " at " + Words.place(place, zOffset, size) + ". " + mend);
    }
}
