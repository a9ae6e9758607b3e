package org.axibie.solver;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.internal.sweep.Outline;

/**
 * Where a penetrable region may ring too sharply for a {@link DenseSweep} to notice. A resonance shows at the solved rows
 * in proportion to its width, so one that is narrower than about the tolerance can hide, and still spoil a row beside it.
 */
final class Trapping {
    /** Resonances count as hidden from so many times the tolerance down. */
    private static final double MARGIN = 3;

    /** With such a loss no resonance is much narrower than the gaps between solved rows. */
    private static final double DAMPED = 0.01;

    private Trapping() {}

    /** The wavenumber from which resonances may hide, or infinity. */
    static double onset(Problem problem, Surface surface) {
        if (problem.equation().kind() != Equation.Kind.HELMHOLTZ) {
            return Double.POSITIVE_INFINITY;
        }
        if (surface.model().isPresent()) {
            return onset(surface.model().get(), surface.tolerance());
        }
        if (problem.condition() instanceof Condition.Transmission ratios) {
            double diameter = Outline.of(surface.mesh()).diameter();
            return onset(ratios.densityRatio(), ratios.speedRatio(), 1, diameter, surface.tolerance());
        }
        return Double.POSITIVE_INFINITY;
    }

    private static double onset(Model model, double tolerance) {
        Medium outside = model.medium(0);
        int regions = model.regionNames().size();
        double[] speeds = IntStream.range(0, regions)
                .mapToDouble(region -> model.medium(region).get("sound_speed") / outside.get("sound_speed"))
                .toArray();
        double fastest = Arrays.stream(speeds).max().orElseThrow();
        double onset = Double.POSITIVE_INFINITY;
        for (int region = 1; region < regions; region++) {
            Medium medium = model.medium(region);
            if (medium.damping() < DAMPED) {
                double density = medium.get("density") / outside.get("density");
                onset = Math.min(onset, onset(density, speeds[region], fastest, diameter(model, region), tolerance));
            }
        }
        return onset;
    }

    private static double diameter(Model model, int region) {
        List<Vector3> points = model.edges().stream()
                .filter(edge -> edge.front() == region || edge.back() == region)
                .flatMap(edge -> edge.points().stream())
                .toList();
        DoubleSummaryStatistics heights =
                points.stream().mapToDouble(Vector3::z).summaryStatistics();
        return Math.max(
                heights.getMax() - heights.getMin(),
                2 * points.stream().mapToDouble(Vector3::x).max().orElse(0));
    }

    /**
     * A convex region first rings when half a wavelength fits across it. Its narrowest resonance runs round the rim with n
     * = k diameter / 2 waves, and has about the width z exp(-2 n (acosh N - sqrt(1 - 1 / N^2))). Here z is the ratio of
     * the impedances, taken below 1, and N that of the fastest speed to the region's.
     */
    private static double onset(double density, double speed, double fastest, double diameter, double tolerance) {
        double leak = Math.min(density * speed, 1 / (density * speed));
        double index = Math.max(1, fastest / speed);
        double root = Math.sqrt(index * index - 1);
        double decay = Math.max(0, 2 * (Math.log(index + root) - root / index));
        double waves = leak > MARGIN * tolerance ? Math.log(leak / (MARGIN * tolerance)) / decay : 0;
        return speed * Math.max(Math.PI, 2 * waves) / diameter;
    }
}
