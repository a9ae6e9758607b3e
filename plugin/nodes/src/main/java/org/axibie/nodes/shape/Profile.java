package org.axibie.nodes.shape;

import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Profiles;

/**
 * The points of one curve, before they are joined.
 *
 * @param arcRadius for each point, as in {@link Profiles#linesAndArcs}; empty to join the points as asked
 */
public record Profile(String name, double[] r, double[] z, double[] arcRadius) {
    Body body(Profiles.Join join, double tolerance) {
        return arcRadius.length == 0
                ? Profiles.points(name, r, z, join, tolerance)
                : Profiles.linesAndArcs(name, r, z, arcRadius);
    }

    public Contour contour(Profiles.Join join, double tolerance) {
        return arcRadius.length == 0
                ? Contour.points(name, r, z, join, tolerance)
                : Contour.linesAndArcs(name, r, z, arcRadius);
    }
}
