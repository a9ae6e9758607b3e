package org.axibie.solver.internal.volume;

import java.util.Arrays;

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
 * @param blur the potential of what no refinement mends
 * @param rounding the level below which the errors are noise
 * @param anglesOfHalves the angles that each half of the cell needs, by axis and side
 * @param cuts by axis, the coordinate of a jump or kink straight across it, or NaN
 * @param needsSectors whether modes would follow the source badly
 * @param cost in samples
 */
record Samples(
        Coefficients coefficients,
        double size,
        double mean,
        PolarPoint peak,
        double[] errors,
        double near,
        double dropped,
        double blur,
        double rounding,
        int[][] anglesOfHalves,
        double[] cuts,
        boolean needsSectors,
        long cost) {
    /** Samples of a source that is the same at every angle and has no errors near the cell but those given. */
    static Samples symmetric(
            Coefficients coefficients,
            double mean,
            PolarPoint peak,
            double[] errors,
            double blur,
            double rounding,
            long cost) {
        int few = CellSampler.FEWEST_ANGLES;
        int[][] halves = {{few, few}, {few, few}};
        double[] cuts = {Double.NaN, Double.NaN, Double.NaN};
        return new Samples(
                coefficients,
                coefficients.largest(),
                mean,
                peak,
                errors,
                0,
                0,
                blur,
                rounding,
                halves,
                cuts,
                false,
                cost);
    }

    /** These samples with what they may have missed, given the potential of a unit density. */
    Samples with(BoxSurvey survey, double influence, boolean sectors, long moreCost) {
        double[] all = new double[3];
        Arrays.setAll(all, axis -> errors[axis] + survey.hidden[axis] * influence);
        return new Samples(
                coefficients,
                size,
                mean,
                peak,
                all,
                near,
                dropped,
                survey.blur * influence,
                Math.max(rounding, 2 * survey.noise * influence),
                anglesOfHalves,
                survey.cuts,
                sectors,
                cost + moreCost);
    }

    double error() {
        return errors[0] + errors[1] + errors[Sector.AROUND] + dropped + blur;
    }
}
