package org.axibie.solver.internal.volume;

import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Equation;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.VolumePotential;
import org.axibie.solver.internal.work.Workers;

/** Resolves a source relative to its own potential, then integrates it. */
public final class VolumeSolver {
    /** A first look finds the size of the potential, with the source known to this share. */
    private static final double ROUGH = 1e-3;

    /** Sectors whose error is above this share of the bound give no scale to measure it by. */
    private static final double UNRESOLVED = 0.5;

    /** Terms whose potentials cancel to below this share are not taken apart. */
    private static final double CANCELLING = 0.1;

    private final List<Summand> summands;
    private final double tolerance;
    private final Resources resources;
    private final Resources sampling;

    /** The largest potential that the first look found, and the largest of any summand alone. */
    private final double scale;

    private final double largestAlone;

    private VolumeSolver(Scene scene, List<SourceDensity> densities, double tolerance, Resources resources) {
        this.tolerance = tolerance;
        this.resources = resources;
        sampling = Workers.part(resources, 0, 0.3).withMemoryBytes(resources.memoryBytes() / densities.size());
        summands = densities.stream()
                .map(density -> new Scene(scene.equation(), density, scene.region(), scene.targets()))
                .map(part -> new Summand(part, tolerance, sampling))
                .toList();
        double rough = Math.max(ROUGH, tolerance);
        while (summands.stream().anyMatch(summand -> summand.refine(rough, bound(), bound(), sampling))) {
            Workers.checkCancelled(resources);
        }
        // A source can have no field outside itself, so the targets alone give no scale.
        List<PolarPoint> probes =
                summands.stream().flatMap(summand -> summand.peaks().stream()).toList();
        List<Summand.Sums> probed = summands.stream()
                .map(summand -> summand.integrate(probes, rough, bound(), Workers.part(resources, 0, 0)))
                .toList();
        scale = probed.stream().reduce(Summand.Sums::plus).orElseThrow().largest();
        largestAlone = probed.stream().mapToDouble(Summand.Sums::largest).max().orElseThrow();
    }

    public static VolumePotential.Result solve(
            Equation equation,
            VolumePotential.Source source,
            VolumePotential.Region region,
            List<Vector3> targets,
            double tolerance,
            Resources resources) {
        Cell cell = new Cell(new CellSide(0, region.rMax()), new CellSide(region.zMin(), region.zMax()));
        SourceDensity density = source instanceof FormulaSource formula
                ? new FormulaDensity(formula.formula(), formula.wavenumber(), cell)
                : new CodeDensity(source);
        Scene scene = new Scene(
                equation, density, cell, targets.stream().map(PolarPoint::of).toList());
        VolumeSolver solver = new VolumeSolver(scene, density.summands(), tolerance, resources);
        if (solver.scale < CANCELLING * solver.largestAlone) {
            solver = new VolumeSolver(scene, List.of(density), tolerance, resources);
        }
        return solver.at(scene.targets());
    }

    private VolumePotential.Result at(List<PolarPoint> targets) {
        int count = summands.size();
        for (Summand summand : summands) {
            while (summand.refine(tolerance / count, scale, bound(), sampling) || summand.balance(scale, sampling)) {
                Workers.checkCancelled(resources);
            }
        }
        Summand.Sums sums = IntStream.range(0, count)
                .mapToObj(i -> summands.get(i)
                        .integrate(
                                targets, tolerance, scale, Workers.part(resources, 0.3 + 0.7 * i / count, 0.7 / count)))
                .reduce(Summand.Sums::plus)
                .orElseThrow();
        double error =
                sums.skipped() + summands.stream().mapToDouble(Summand::error).sum();
        boolean unresolved = summands.stream().mapToDouble(Summand::sectorError).sum() > UNRESOLVED * bound();
        double largest = Math.max(scale, sums.largest());
        double estimate = error / (unresolved ? Math.min(largest, bound()) : largest);
        return new VolumePotential.Result(sums.values(), error == 0 ? 0 : Math.min(1, estimate));
    }

    private double bound() {
        return summands.stream().mapToDouble(Summand::bound).sum();
    }
}
