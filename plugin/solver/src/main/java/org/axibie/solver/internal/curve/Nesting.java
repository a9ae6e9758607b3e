package org.axibie.solver.internal.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Body;

/** Finds which body lies in which, and refuses bodies whose surfaces meet. */
public final class Nesting {
    private final List<Body> bodies;
    private final List<Extent> extents = new ArrayList<>();
    private final List<List<Integer>> enclosing = new ArrayList<>();

    private Nesting(List<Body> bodies) {
        this.bodies = bodies;
        for (Body body : bodies) {
            extents.add(Extent.of(StoredSegment.all(body.segments())));
            enclosing.add(new ArrayList<>());
        }
    }

    public static int[] parents(List<Body> bodies) {
        Nesting nesting = new Nesting(bodies);
        int[] parents = new int[bodies.size()];
        for (int second = 1; second < parents.length; second++) {
            for (int first = 0; first < second; first++) {
                nesting.compare(first, second);
            }
        }
        Arrays.fill(parents, -1);
        for (int body = 0; body < parents.length; body++) {
            List<Integer> around = nesting.enclosing.get(body);
            for (int candidate : around) {
                if (nesting.enclosing.get(candidate).size() == around.size() - 1) {
                    parents[body] = candidate;
                }
            }
        }
        return parents;
    }

    private void compare(int first, int second) {
        Body a = bodies.get(first);
        Body b = bodies.get(second);
        Extent boxA = extents.get(first);
        Extent boxB = extents.get(second);
        double lift = b.zOffset() - a.zOffset();
        double small = Math.min(boxA.size(), boxB.size());
        double large = Math.max(boxA.size(), boxB.size());
        // A gap that is only the rounding of the bodies' positions was meant as a contact.
        double gap = CurveCheck.TOUCHING * small + 8 * Math.ulp(large) + Math.ulp(a.zOffset()) + Math.ulp(b.zOffset());
        if (Math.max(boxB.zMin() + lift - boxA.zMax(), boxA.zMin() - lift - boxB.zMax()) > large + gap) {
            return;
        }
        BoundedStretch curveA = BoundedStretch.around(BoundedStretch.flats(StoredSegment.all(a.segments()), 0));
        BoundedStretch curveB = BoundedStretch.around(BoundedStretch.flats(StoredSegment.all(b.segments()), lift));
        Point contact = BoundedStretch.contact(curveA, curveB, gap);
        if (contact != null) {
            throw new InvalidInputException("Body " + (first + 1) + " (" + a.name() + ") and body " + (second + 1)
                    + " (" + b.name() + ") overlap or touch at " + Words.place(contact, a.zOffset(), small)
                    + ". Move them apart, put one wholly inside the other, or draw them as one profile. "
                    + CurveCheck.TOUCHING_BODIES);
        }
        if (encloses(curveA, curveB.firstHalf().end())) {
            enclosing.get(second).add(first);
        } else if (encloses(curveB, curveA.firstHalf().end())) {
            enclosing.get(first).add(second);
        }
    }

    /** The winding number of the curve, closed along the axis, is 1 inside and 0 outside. */
    private static boolean encloses(BoundedStretch curve, Point point) {
        return curve.angleFrom(point)
                        + curve.end().minus(point).turnTo(curve.start().minus(point))
                > Math.PI;
    }
}
