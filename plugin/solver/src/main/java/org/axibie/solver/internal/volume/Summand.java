package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.work.Workers;

/** A source, or some terms of it, in cells and sectors. Cells are integrated ring by ring, sectors target by target. */
final class Summand {
    /** The share of the allowed error that the cells may miss of the source, and that for the sectors. */
    private static final double CELL_SHARE = 0.5;

    private static final double SECTOR_SHARE = 0.3;

    /** The share of the allowed error that one piece may hold and be left out; a ring leaves out at most hundreds. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The sectors fall into up to this many times more pieces. */
    private static final double SECTOR_PIECES = 100;

    /** The size of the potential is found from this many points in the cells, and as many in the sectors. */
    private static final int PROBES = 6;

    /** The relative error of sums over thousands of patches. */
    private static final double ROUNDING = 2e-15;

    private record Ring(double r, double z) {}

    /** The potentials, and the most that any left out. */
    record Sums(List<Complex> values, double skipped) {
        double largest() {
            return values.stream().mapToDouble(Complex::abs).max().orElse(0);
        }

        Sums plus(Sums other) {
            Complex[] sums = new Complex[values.size()];
            Arrays.setAll(sums, i -> values.get(i).plus(other.values.get(i)));
            return new Sums(List.of(sums), skipped + other.skipped);
        }
    }

    private final Scene scene;
    private final double tolerance;
    private final Sectors sectors;
    private final SourceTree tree;

    Summand(Scene scene, double tolerance, Resources resources) {
        this.scene = scene;
        this.tolerance = tolerance;
        sectors = new Sectors(scene);
        tree = new SourceTree(scene, sectors, NEGLIGIBLE * tolerance, resources);
    }

    /** About the largest potential that the targets could feel if nothing cancelled. */
    double bound() {
        return tree.bound() + sectors.bound();
    }

    /** The error of the sectors alone, as the targets feel it. */
    double sectorError() {
        return sectors.error();
    }

    double error() {
        // The quadrature is built to exp(-cut), which cancellation in the source magnifies.
        return tree.error() + sectors.error() + ROUNDING * bound() + Math.exp(-Green.cut(tolerance)) * tree.bound();
    }

    /** Points where the potential is about at its largest. */
    List<PolarPoint> peaks() {
        List<PolarPoint> peaks = new ArrayList<>(tree.peaks(PROBES));
        peaks.addAll(sectors.peaks(PROBES));
        return peaks;
    }

    /**
     * Refines once towards errors within a share of the scale, and tells whether it did. The sectors heed the bound if
     * that is less, so that a small spot keeps its digits at a distance, where it is far weaker than at its peak.
     */
    boolean refine(double share, double scale, double bound, Resources resources) {
        double felt = Math.min(scale, bound);
        boolean cells = tree.refine(CELL_SHARE * share * scale, NEGLIGIBLE * tolerance * scale, resources);
        return sectors.refine(SECTOR_SHARE * share * felt, NEGLIGIBLE * tolerance * felt, resources) || cells;
    }

    /** See {@link SourceTree#balance}. */
    boolean balance(double scale, Resources resources) {
        return !scene.density().isInspected() && tree.balance(NEGLIGIBLE * tolerance * scale, resources);
    }

    /** The potentials, to a share of the scale, and for the sectors of their bound. */
    Sums integrate(List<PolarPoint> targets, double share, double scale, Resources resources) {
        if (sectors.leaves().isEmpty()) {
            return integrateCells(targets, share, share * scale, resources);
        }
        Sums cells = integrateCells(targets, share, share * scale, Workers.part(resources, 0, 0.2));
        double allowed = Math.max(share * Math.min(scale, bound()), 1e-16 * bound());
        Complex[] values = new Complex[targets.size()];
        double[] skipped = new double[targets.size()];
        Workers.run(
                "Integrating",
                targets.size(),
                Workers.part(resources, 0.2, 0.8),
                () -> new SectorIntegrator(scene, NEGLIGIBLE / SECTOR_PIECES * allowed, resources),
                (integrator, i) -> {
                    values[i] = integrator.integrate(sectors.leaves(), targets.get(i));
                    skipped[i] = integrator.skipped();
                });
        return cells.plus(new Sums(List.of(values), Arrays.stream(skipped).max().orElse(0)));
    }

    private Sums integrateCells(List<PolarPoint> targets, double relative, double allowed, Resources resources) {
        Map<Ring, List<Integer>> byRing = new LinkedHashMap<>();
        for (int i = 0; i < targets.size(); i++) {
            byRing.computeIfAbsent(new Ring(targets.get(i).r(), targets.get(i).z()), ring -> new ArrayList<>())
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
                () -> new RingIntegrator(scene.equation(), root, relative, negligible, resources),
                (integrator, index) -> {
                    Ring ring = rings.get(index).getKey();
                    RingPotential potential = integrator.integrate(ring.r, ring.z);
                    skipped[index] = integrator.skipped();
                    for (int i : rings.get(index).getValue()) {
                        values[i] = potential.at(targets.get(i).angle());
                    }
                });
        return new Sums(List.of(values), Arrays.stream(skipped).max().orElse(0));
    }
}
