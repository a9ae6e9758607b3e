package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.VolumePotential;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.work.Workers;

/** Resolves a source relative to its own potential, then integrates it ring by ring. */
public final class VolumeSolver {
    /** The share of the tolerance that the cells may miss of the source. */
    private static final double SOURCE_SHARE = 0.5;

    /** The share of the tolerance that one piece may hold and be left out; a ring leaves out at most hundreds. */
    private static final double NEGLIGIBLE = 1e-4;

    /** A first look finds the size of the potential, from this many points, with the source known to this share. */
    private static final int PROBES = 6;

    private static final double ROUGH = 1e-3;

    /** The relative error of sums over thousands of patches. */
    private static final double ROUNDING = 2e-15;

    private record Ring(double r, double z) {}

    private final Equation equation;
    private final VolumePotential.Source source;
    private final Cell region;
    private final double tolerance;

    public VolumeSolver(
            Equation equation, VolumePotential.Source source, VolumePotential.Region region, double tolerance) {
        this.equation = equation;
        this.source = source;
        this.region = new Cell(new Interval(0, region.rMax()), new Interval(region.zMin(), region.zMax()));
        this.tolerance = tolerance;
    }

    public VolumePotential.Result at(List<Vector3> targets, Resources resources) {
        Resources sampling = Workers.part(resources, 0, 0.3);
        double rough = Math.max(ROUGH, tolerance);
        SourceTree tree = new SourceTree(equation, source, region, sampling);
        while (tree.refine(rough * tree.bound(), NEGLIGIBLE * tolerance * tree.bound(), sampling)) {
            Workers.checkCancelled(resources);
        }
        // A source can have no field outside itself, so the targets alone give no scale.
        Resources quiet = Workers.part(resources, 0, 0);
        double scale = largest(integrate(tree, tree.peaks(PROBES), rough, rough * tree.bound(), quiet));
        double negligible = NEGLIGIBLE * tolerance * scale;
        while (tree.refine(SOURCE_SHARE * tolerance * scale, negligible, sampling)
                || tree.balance(negligible, sampling)) {
            Workers.checkCancelled(resources);
        }
        Sums sums = integrate(tree, targets, tolerance, tolerance * scale, Workers.part(resources, 0.3, 0.7));
        double error = tree.error() + sums.skipped + ROUNDING * tree.bound();
        // The quadrature is built to exp(-cut), which cancellation in the source magnifies.
        error += Math.exp(-Green.cut(tolerance)) * tree.bound();
        double estimate = error == 0 ? 0 : Math.min(1, error / Math.max(scale, largest(sums)));
        return new VolumePotential.Result(sums.values, estimate);
    }

    /** The potentials, and the most that any left out. */
    private record Sums(List<Complex> values, double skipped) {}

    private static double largest(Sums sums) {
        return sums.values.stream().mapToDouble(Complex::abs).max().orElse(0);
    }

    private Sums integrate(
            SourceTree tree, List<Vector3> targets, double relative, double allowed, Resources resources) {
        Map<Ring, List<Integer>> byRing = new LinkedHashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            Vector3 target = targets.get(i);
            byRing.computeIfAbsent(new Ring(Math.hypot(target.x(), target.y()), target.z()), ring -> new ArrayList<>())
                    .add(i);
        }
        List<Map.Entry<Ring, List<Integer>>> rings = List.copyOf(byRing.entrySet());
        SourceBox root = tree.boxes(resources);
        Complex[] values = new Complex[targets.size()];
        double[] skipped = new double[rings.size()];
        // The floor ends the cutting of a piece even if the potential was found to vanish.
        double negligible = NEGLIGIBLE * Math.max(allowed, 1e-16 * tree.bound());
        Workers.run(
                "Integrating",
                rings.size(),
                resources,
                () -> new RingIntegrator(equation, root, relative, negligible, resources),
                (integrator, index) -> {
                    Ring ring = rings.get(index).getKey();
                    RingPotential potential = integrator.integrate(ring.r, ring.z);
                    skipped[index] = integrator.skipped();
                    for (int i : rings.get(index).getValue()) {
                        values[i] = potential.at(
                                Math.atan2(targets.get(i).y(), targets.get(i).x()));
                    }
                });
        return new Sums(List.of(values), Arrays.stream(skipped).max().orElse(0));
    }
}
