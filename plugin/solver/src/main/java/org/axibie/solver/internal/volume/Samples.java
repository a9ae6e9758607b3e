package org.axibie.solver.internal.volume;

import org.axibie.solver.Vector3;

/**
 * What one sampling of a cell found.
 *
 * @param size a bound on the density at the nodes
 * @param mean the mean of that bound
 * @param peak a point where the density is large
 * @param errors what the nodes miss along r, along z and around the axis, as the potential it could cause
 *     at a distance
 * @param near the potential that all three could cause next to the cell
 * @param dropped likewise for the modes that were left out
 * @param rounding the level below which the errors are noise
 * @param anglesOfHalves the angles that each half of the cell needs, by axis and side
 */
record Samples(
        Coefficients coefficients,
        int angles,
        double size,
        double mean,
        Vector3 peak,
        double[] errors,
        double near,
        double dropped,
        double rounding,
        int[][] anglesOfHalves) {
    static final int AROUND = 2;

    double error() {
        return errors[0] + errors[1] + errors[AROUND] + dropped;
    }
}
