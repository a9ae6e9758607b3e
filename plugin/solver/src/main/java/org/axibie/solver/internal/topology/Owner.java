package org.axibie.solver.internal.topology;

import org.axibie.solver.geometry.Contour;
import org.axibie.solver.internal.curve.CurveCheck;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.topology.Topology.Part;

/**
 * What a strand belongs to: a part, or the line of the plane.
 *
 * @param index the part's, or {@link Topology#MOUTH} for the plane
 * @param words what messages call it
 * @param size the scale of its coordinates; 0 for the plane, which has no rounding of its own
 * @param radius its largest distance from the axis
 */
record Owner(
        int index,
        String words,
        boolean hasCondition,
        double zOffset,
        double length,
        double size,
        double radius,
        double deviation) {
    static Owner of(int index, Part part, double length) {
        Contour contour = part.contour();
        Extent extent = Extent.of(StoredSegment.all(contour.segments()));
        double size = Math.max(extent.size(), Math.max(extent.zMax(), -extent.zMin()));
        return new Owner(
                index,
                words(part),
                part.hasCondition(),
                contour.zOffset(),
                length,
                size,
                extent.rMax(),
                contour.deviation());
    }

    static Owner plane(double height) {
        return new Owner(
                Topology.MOUTH, "the plane", false, height, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, 0);
    }

    static String words(Part part) {
        return "part \"" + part.name() + "\"";
    }

    boolean isPlane() {
        return index == Topology.MOUTH;
    }

    /** The words at the start of a sentence. */
    String subject() {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** What a message about this one calls the other. */
    String calls(Owner other) {
        return other.index == index ? "itself" : other.words;
    }

    /** The distance between the two that rounding alone can cause. */
    double rounding(Owner other) {
        return CurveCheck.TOUCHING * Math.min(length, other.length)
                + 32 * Math.ulp(Math.max(size, other.size))
                + 2 * (Math.ulp(zOffset) + Math.ulp(other.zOffset));
    }
}
