package org.axibie.solver.internal.volume;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What samples could miss of a source in a box.
 *
 * @param hidden a bound on the height of jumps, kinks and narrow peaks; 0 if the source is smooth there
 * @param axis the one across which halving the box helps most
 * @param edge for a jump or kink, a function of r, z and the angle that is constant on each side of it
 * @param noise a bound on the rounding error of the values; 0 if none is known
 * @param blur the height of features that are too narrow for doubles to follow
 */
record Look(double hidden, int axis, @Nullable ToDoubleFunction<double[]> edge, double noise, double blur) {
    static final Look NOTHING = new Look(0, 0, null, 0, 0);

    /** A look takes about as long as this many samples. */
    static final int COST = 16;

    Look plus(Look other) {
        Look lead = hidden >= other.hidden ? this : other;
        return new Look(hidden + other.hidden, lead.axis, lead.edge, noise + other.noise, blur + other.blur);
    }

    /** The first coordinate past the edge, on the line along an axis through the box's middle; NaN if none is found. */
    double edgeOn(Sector box, int along) {
        double[] point = box.at(0);
        double low = box.along(along).from();
        double high = box.along(along).to();
        double first = side(point, along, low);
        if (first == side(point, along, high)) {
            return Double.NaN;
        }
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (side(point, along, middle) == first) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The coordinate of an edge that lies straight across the worst axis, or NaN. */
    double cut(Sector box) {
        double cut = edgeOn(box, axis);
        // Rounding may move the edge by a few units in the last place.
        double margin = 8 * Math.ulp(box.along(axis).farEnd());
        for (double t : new double[] {-0.9, 0.7}) {
            double[] point = box.at(t);
            if (Double.isNaN(cut) || side(point, axis, cut - margin) == side(point, axis, cut + margin)) {
                return Double.NaN;
            }
        }
        return cut;
    }

    private double side(double[] point, int along, double coordinate) {
        point[along] = coordinate;
        return edge == null ? 0 : edge.applyAsDouble(point);
    }
}
