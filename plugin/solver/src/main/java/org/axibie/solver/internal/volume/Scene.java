package org.axibie.solver.internal.volume;

import java.util.List;
import org.axibie.solver.Equation;

/** What is to be integrated, and for which targets. */
record Scene(Equation equation, SourceDensity density, Cell region, List<PolarPoint> targets) {
    /** The distance to the nearest target. It ends at the region's size, so that a weak, distant field keeps digits. */
    double distance(Sector box) {
        double least = region.longer();
        for (PolarPoint target : targets) {
            if (box.r().distanceFrom(target.r()) < least && box.z().distanceFrom(target.z()) < least) {
                least = Math.min(least, box.distance(target));
            }
        }
        return least;
    }

    /** By axis, the share of a box's potential that a polynomial with its moments may get wrong at a distance. */
    double[] beyondOrder(Sector box, double distance) {
        double[] shares = new double[3];
        for (int axis = 0; axis < (density.isSymmetric() ? 2 : 3); axis++) {
            shares[axis] = box.beyondOrder(axis, distance, equation);
        }
        return shares;
    }
}
