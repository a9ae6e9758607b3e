package org.axibie.solver.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.BoundedStretch.Flat;
import org.jspecify.annotations.Nullable;

/** Refuses a generating curve that does not bound a solid body, or cannot be a contour. */
public final class CurveCheck {
    /** Parts closer than this share of the size touch: it is about a thousand roundings of a coordinate. */
    public static final double TOUCHING = 2e-13;

    static final String TOUCHING_BODIES = "Bodies that touch need a model (--model, or Model Definition in KNIME).";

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
    private final Purpose purpose;

    private CurveCheck(String name, List<StoredSegment> segments, boolean closed, double zOffset, Purpose purpose) {
        this.purpose = purpose;
        this.name = name;
        this.closed = closed;
        this.zOffset = zOffset;
        this.flats = BoundedStretch.flats(segments, 0);
        this.size = Extent.of(segments).size();
    }

    public static void require(String name, List<StoredSegment> segments, boolean closed, double zOffset) {
        requireSize(name, Extent.of(segments).size());
        CurveCheck check = new CurveCheck(name, segments, closed, zOffset, Purpose.BODY);
        check.requireRegular();
        check.requireSimple();
    }

    /** Checks each stretch between the places where a contour is on the axis. Where it meets itself, a model decides. */
    public static void requireContour(String name, List<StoredSegment> segments, double zOffset) {
        requireSize(name, Extent.of(segments).size());
        for (List<StoredSegment> stretch : cutAtAxis(segments)) {
            new CurveCheck(name, stretch, false, zOffset, Purpose.CONTOUR).requireRegular();
        }
    }

    private static List<List<StoredSegment>> cutAtAxis(List<StoredSegment> segments) {
        List<List<StoredSegment>> stretches = new ArrayList<>();
        int begun = 0;
        for (int i = 0; i < segments.size(); i++) {
            if (i == segments.size() - 1 || segments.get(i).r(1) == 0) {
                stretches.add(segments.subList(begun, i + 1));
                begun = i + 1;
            }
        }
        return stretches;
    }

    static void requireSize(String name, double size) {
        if (!(size >= SMALLEST && size <= LARGEST)) {
            throw new InvalidInputException(name + ": the body's size is " + Words.number(size)
                    + ". Choose a unit of length in which it lies between 1e-30 and 1e30.");
        }
    }

    private void requireRegular() {
        int last = flats.size() - 1;
        for (Flat flat : flats) {
            if (Math.min(flat.start().r(), flat.end().r()) < -TOUCHING * size) {
                throw axisRefusal(flat.start().r() < flat.end().r() ? flat.start() : flat.end());
            }
        }
        boolean startsOnAxis = !closed && flats.get(0).start().r() <= 0;
        boolean endsOnAxis = !closed && flats.get(last).end().r() <= 0;
        if (startsOnAxis) {
            pole(flats.get(0).start(), leaving(0, 1), flats.get(beyond(0, 1)).end());
        }
        if (endsOnAxis) {
            pole(
                    flats.get(last).end(),
                    leaving(last, -1),
                    flats.get(beyond(last, -1)).start());
        }
        for (int i = 0; i <= last; i++) {
            clearOfAxis(flats.get(i), startsOnAxis && i == 0, endsOnAxis && i == last);
        }
        for (int i = 0; i < (closed ? last + 1 : last); i++) {
            joint(i, i == last ? 0 : i + 1);
        }
    }

    private void requireSimple() {
        BoundedStretch whole = BoundedStretch.around(flats);
        if (closed) {
            simple(whole.firstHalf());
            simple(whole.secondHalf());
            apart(whole.firstHalf(), whole.secondHalf(), true, true);
        } else {
            simple(whole);
        }
    }

    /** The direction in which a part leaves its start (step 1) or, backwards, its end (step -1). */
    private Point leaving(int index, int step) {
        Flat part = flats.get(index);
        return Point.velocity(part.segment(), step > 0 ? part.from() : part.to())
                .times(step);
    }

    /** The first part, going that way, that reaches a ten-thousandth of the size further. */
    private int beyond(int index, int step) {
        int reached = index;
        double distance = flats.get(index).length();
        while (distance < 1e-4 * size && reached + step >= 0 && reached + step < flats.size()) {
            reached += step;
            distance += flats.get(reached).length();
        }
        return reached;
    }

    /** A fitted cusp keeps a tiny angle at its tip, so it is also known by how much wider it opens further on. */
    private static boolean cusp(Point one, Point other, Point oneFurther, Point otherFurther) {
        double angle = Math.abs(one.turnTo(other));
        return !(angle > CUSP) || (angle < 1e-3 && Math.abs(oneFurther.turnTo(otherFurther)) > 10 * angle);
    }

    private void pole(Point pole, Point leaving, Point further) {
        Point axis = new Point(0, Math.copySign(1, leaving.z()));
        if (cusp(leaving, axis, further.minus(pole), axis)) {
            throw refusal(
                    "runs into the axis along it, in a cusp of no thickness,",
                    pole,
                    "Let it meet the axis at an angle.");
        }
    }

    private void joint(int before, int after) {
        Point joint = flats.get(after).start();
        Point back = leaving(before, -1);
        Point on = leaving(after, 1);
        boolean acute = !(back.dot(on) < 0);
        if (flats.get(before).spread() > BoundedStretch.FLAT_SPREAD
                || (acute
                        && cusp(
                                back,
                                on,
                                flats.get(beyond(before, -1)).start().minus(joint),
                                flats.get(beyond(after, 1)).end().minus(joint)))) {
            throw refusal(
                    "has a cusp, where it turns back on itself with no thickness,",
                    joint,
                    "Give the edge an angle, or round it.");
        }
    }

    private void clearOfAxis(Flat part, boolean startsOnAxis, boolean endsOnAxis) {
        Point nearer = part.start().r() < part.end().r() ? part.start() : part.end();
        // Next to a pole the curve is close to the axis by right.
        double fromPole = Math.min(
                nearer.distance(flats.get(0).start()),
                nearer.distance(flats.get(flats.size() - 1).end()));
        double gap = closed ? TOUCHING * size : Math.min(TOUCHING * size, CUSP * fromPole / 2);
        if (startsOnAxis != endsOnAxis) {
            Point tangent = Point.velocity(part.segment(), startsOnAxis ? part.from() : part.to());
            if ((startsOnAxis ? 1 : -1) * tangent.unit().r() > 2 * part.spread()) {
                return;
            }
        } else if (nearer.r() - part.radius() > gap) {
            return;
        }
        boolean inMidCourse = !startsOnAxis && !endsOnAxis;
        if (nearer.r() < -gap || (inMidCourse && part.radius() <= gap) || !part.divisible()) {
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
                purpose == Purpose.CONTOUR
                        ? "It may meet the axis only at a corner or an end: keep r > 0 elsewhere."
                        : "Only a body's two ends may lie on the axis: keep r > 0 between them. " + TOUCHING_BODIES);
    }

    private void simple(BoundedStretch stretch) {
        if (stretch instanceof BoundedStretch.Pair pair) {
            simple(pair.firstHalf());
            simple(pair.secondHalf());
            apart(pair.firstHalf(), pair.secondHalf(), true, false);
        }
    }

    /** Checks two stretches that may be joined, a to b or b to a, and must not meet anywhere else. */
    private void apart(BoundedStretch a, BoundedStretch b, boolean aLeadsToB, boolean bLeadsToA) {
        if (!aLeadsToB && !bLeadsToA) {
            // The two sides of a tiny feature, such as a needle's tip, are close by right.
            double shorter = Math.min(a.length() + a.radius(), b.length() + b.radius());
            refuseContact(BoundedStretch.contact(a, b, Math.min(TOUCHING * size, CUSP * shorter)));
        } else if (!aLeadsToB) {
            apart(b, a, true, false);
        } else if (bLeadsToA || !diverge(a, b)) {
            if (a instanceof BoundedStretch.Pair || (b instanceof Flat && a.radius() >= b.radius())) {
                apart(a.firstHalf(), b, false, bLeadsToA);
                apart(a.secondHalf(), b, true, false);
            } else {
                apart(a, b.firstHalf(), true, false);
                apart(a, b.secondHalf(), false, bLeadsToA);
            }
        }
    }

    /** Whether two joined stretches leave their common point in cones that do not overlap. */
    private boolean diverge(BoundedStretch a, BoundedStretch b) {
        if (!(a instanceof Flat before && b instanceof Flat after)) {
            return false;
        }
        double turn =
                Point.velocity(before.segment(), before.to()).turnTo(Point.velocity(after.segment(), after.from()));
        if (Math.PI - Math.abs(turn) > 2 * (before.spread() + after.spread())) {
            return true;
        }
        refuseContact(before.divisible() && after.divisible() ? null : after.start());
        return false;
    }

    private void refuseContact(@Nullable Point place) {
        if (place != null) {
            throw refusal("crosses or touches itself", place, "It must go once around the body's section, in order.");
        }
    }

    private InvalidInputException refusal(String fault, Point place, String mend) {
        return new InvalidInputException(
                name + ": the curve " + fault + " at " + Words.place(place, zOffset, size) + ". " + mend);
    }
}
