package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.work.Workers;

/**
 * The part of a source that would need too many modes, in sectors that are cut across r, z or the angle. Their errors
 * count as the targets feel them.
 */
final class Sectors {
    /** The budget, in sectors that are sampled. Slicing them draws on a budget of samples like that of the cells. */
    private static final int MOST_SECTORS = 7000;

    /** A round takes at most this many, since the cost of slicing their parts is known only afterwards. */
    private static final int MOST_PER_ROUND = 64;

    private final Scene scene;
    private final List<SectorSource> leaves = new ArrayList<>();
    private long spent;
    private int sampled;

    Sectors(Scene scene) {
        this.scene = scene;
    }

    List<SectorSource> leaves() {
        return leaves;
    }

    void add(List<Sector> boxes, double negligible, Resources resources) {
        SectorSource[] fresh = new SectorSource[boxes.size()];
        Workers.run(
                "Sampling the source",
                fresh.length,
                Workers.part(resources, 0, 0),
                i -> fresh[i] = SectorSource.of(scene, boxes.get(i), negligible));
        sampled += fresh.length;
        for (SectorSource leaf : fresh) {
            spent += leaf.cost();
            if (leaf.mean() > 0 || leaf.error() > 0) {
                leaves.add(leaf);
            }
        }
    }

    private double spentShare() {
        return Math.max((double) spent / SourceTree.MOST_SAMPLES, (double) sampled / MOST_SECTORS);
    }

    /** About the largest potential that the targets could feel if nothing cancelled. */
    double bound() {
        return leaves.stream().mapToDouble(leaf -> leaf.mean() * leaf.weight()).sum();
    }

    double error() {
        return leaves.stream().mapToDouble(SectorSource::error).sum();
    }

    /** Points in the strongest sectors, where the potential is about at its largest. */
    List<PolarPoint> peaks(int count) {
        return leaves.stream()
                .sorted(Comparator.comparingDouble(
                        leaf -> -leaf.mean() * leaf.box().influence(0, scene.equation())))
                .limit(count)
                .map(SectorSource::peak)
                .toList();
    }

    /** Cuts the worst sectors once, and tells whether that was needed, useful and within the budget. */
    boolean refine(double allowed, double negligible, Resources resources) {
        double error = error();
        long bytes = leaves.stream()
                .mapToLong(leaf -> (long) Double.BYTES * leaf.series().entries().length)
                .sum();
        if (error <= allowed
                || leaves.stream().mapToDouble(SectorSource::gain).sum() <= error / 4
                || spentShare() > 1
                || bytes > resources.memoryBytes() / 2) {
            return false;
        }
        leaves.sort(Comparator.comparingDouble(SectorSource::gain));
        double least = Math.max(Double.MIN_VALUE, leaves.get(leaves.size() - 1).gain() / SourceTree.ROUND);
        List<Sector> parts = new ArrayList<>();
        while (!leaves.isEmpty()
                && leaves.get(leaves.size() - 1).gain() >= least
                && error > allowed / 2
                && parts.size() < 2 * MOST_PER_ROUND) {
            SectorSource worst = leaves.remove(leaves.size() - 1);
            error -= worst.gain() / 2;
            parts.addAll(List.of(worst.part(0), worst.part(1)));
        }
        add(parts, negligible, resources);
        resources.progress().report(Math.min(1, spentShare()), "Sampling the source");
        return true;
    }
}
