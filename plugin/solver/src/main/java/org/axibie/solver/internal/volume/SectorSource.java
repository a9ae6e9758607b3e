package org.axibie.solver.internal.volume;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;

/**
 * A source on a sector, and how well it is known.
 *
 * @param series the Legendre series of the density times r
 * @param mean the mean of the density's size
 * @param weight the potential of a unit density at the nearest target
 * @param errors by axis, the potential there of what halving the sector that way would mend
 * @param blur the potential of what nothing mends
 * @param rounding the level below which the errors are noise
 * @param cuts by axis, the coordinate of a jump or kink straight across it, or NaN
 * @param cost in samples
 */
record SectorSource(
        Sector box,
        Tensor series,
        PolarPoint peak,
        double mean,
        double weight,
        double[] errors,
        double blur,
        double rounding,
        double[] cuts,
        long cost) {
    private static final int ORDER = Coefficients.ORDER;
    private static final int POINTS = CellSampler.POINTS;

    private static final double[][] TO_SERIES = IntStream.range(0, ORDER)
            .mapToObj(Coefficients.RULE::coefficientWeights)
            .toArray(double[][]::new);

    /** What the polynomial misses at both edges, and its last coefficient. */
    private static final double[][] MISSES = Arrays.stream(CellSampler.CHECKS)
            .map(check -> Arrays.copyOf(check, POINTS))
            .toArray(double[][]::new);

    static {
        MISSES[0][ORDER] = -1;
        MISSES[1][ORDER + 1] = -1;
    }

    /** Samples a sector like a cell, and looks for what the samples missed unless its potential is negligible. */
    static SectorSource of(Scene scene, Sector box, double negligible) {
        double distance = scene.distance(box);
        double weight = box.influence(distance, scene.equation());
        double outer = box.r().to();
        Tensor values = sample(scene.density(), box);
        double[] errors = new double[3];
        Tensor series = values;
        for (int axis = 0; axis < 3; axis++) {
            double miss = values.map(axis, MISSES, MISSES.length).norm() / (POINTS * POINTS);
            errors[axis] = CellSampler.POTENTIAL_PER_MISS * miss / outer * weight;
            series = series.map(axis, TO_SERIES, ORDER);
        }
        double seen = errors[0] + errors[1] + errors[2];
        PolarPoint peak = peak(values, box);
        BoxSurvey survey = new BoxSurvey(
                scene.density(),
                box,
                peak,
                BoxSurvey.GAUSS_GAP,
                Math.max(negligible, CellSampler.UNSEEN * seen) / weight);
        double mean = values.norm() / values.planeSize() / outer;
        long cost = values.planeSize() + survey.cost;
        if (survey.needsMoreThanCuts) {
            double[] beyond = scene.beyondOrder(box, distance);
            Slicer slicer = new Slicer(scene.density(), box, negligible / weight);
            Slicer.Sums sums = slicer.integrate(beyond, mean);
            cost += slicer.cost;
            if (sums != null) {
                double scale = weight / outer;
                Arrays.setAll(errors, axis -> beyond[axis] * sums.size * scale);
                errors[box.longestAxis()] += sums.error * scale;
                double blur = sums.blur * scale;
                double rounding = blur + 1e-15 * sums.size * scale;
                Tensor moments = slicer.series(sums);
                return new SectorSource(
                        box,
                        moments,
                        slicer.peak,
                        sums.size / outer,
                        weight,
                        errors,
                        blur,
                        rounding,
                        survey.cuts,
                        cost);
            }
        }
        Arrays.setAll(errors, axis -> errors[axis] + survey.hidden[axis] * weight);
        double rounding = Math.max(1e-15 * mean, survey.noise) * weight;
        Tensor kept = series.trimmed(negligible / weight * outer / ORDER);
        double blur = survey.blur * weight + Math.max(0, series.norm() - kept.norm()) / outer * weight;
        return new SectorSource(box, kept, peak, mean, weight, errors, blur, rounding, survey.cuts, cost);
    }

    private static Tensor sample(SourceDensity density, Sector box) {
        Tensor values = Tensor.zeros(2, POINTS, POINTS, POINTS);
        for (int k = 0; k < POINTS; k++) {
            double angle = box.angle().inside(CellSampler.PARAMETERS[k]);
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            for (int line = 0; line < POINTS * POINTS; line++) {
                double r = box.r().inside(CellSampler.PARAMETERS[line / POINTS]);
                double z = box.z().inside(CellSampler.PARAMETERS[line % POINTS]);
                Complex value = density.at(r, z, angle, cos, sin);
                values.entries()[line * POINTS + k] = r * value.re();
                values.entries()[line * POINTS + k + values.planeSize()] = r * value.im();
            }
        }
        return values.realIfPossible();
    }

    private static PolarPoint peak(Tensor values, Sector box) {
        int best = 0;
        for (int i = 1; i < values.entries().length; i++) {
            best = Math.abs(values.entries()[i]) > Math.abs(values.entries()[best]) ? i : best;
        }
        double[] at = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            at[axis] = box.along(axis).at(CellSampler.PARAMETERS[best / values.stride(axis) % POINTS]);
        }
        return new PolarPoint(at[0], at[1], at[2]);
    }

    double error() {
        return errors[0] + errors[1] + errors[2] + blur;
    }

    /** The error that cutting across an axis could remove. */
    double gain(int axis) {
        boolean possible = box.along(axis).canBeHalved() || !Double.isNaN(cuts[axis]);
        return possible && errors[axis] > rounding ? errors[axis] : 0;
    }

    int worstAxis() {
        int axis = gain(0) >= gain(1) ? 0 : 1;
        return gain(Sector.AROUND) > gain(axis) ? Sector.AROUND : axis;
    }

    double gain() {
        return gain(worstAxis());
    }

    /** One of the two parts that mend the most. */
    Sector part(int side) {
        int axis = worstAxis();
        return box.part(axis, Double.isNaN(cuts[axis]) ? box.along(axis).at(0) : cuts[axis], side);
    }
}
