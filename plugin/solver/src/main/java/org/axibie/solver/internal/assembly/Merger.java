package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Plans the merges that undo a mesh's grading, smallest panels first, so that corners and kinks add almost nothing to
 * the dense part of the matrix. It generalises Helsing's recursive compression to any graded stretch.
 */
final class Merger {
    /** A merge that involves more panels costs too much, and would tie distant corners together. */
    private static final int LARGEST_FRONT = 24;

    /** The panels that are left, by number; null where one was merged away. */
    final @Nullable Panel[] panels;

    final List<Elimination.Merge> merges = new ArrayList<>();

    /** The blocks of each merge's front, by row panel and column panel. */
    final List<PanelPair.Block[][]> fronts = new ArrayList<>();

    final List<PanelPair> links = new ArrayList<>();

    private final Mesh mesh;
    private final BlockSystem formulation;
    private final double[] oscillations;
    private final double cut;

    /** For each panel, the blocks in its rows that merges have touched, by column panel. */
    private final List<Map<Integer, PanelPair.Block>> touched = new ArrayList<>();

    private final Map<Double, MergeBasis> bases = new HashMap<>();
    private final int[] next;
    private final int[] previous;

    private record Candidate(int first, int second, double length) {}

    /** For so many of the first panels. */
    Merger(Mesh mesh, int count, BlockSystem formulation, double cut) {
        this.mesh = mesh;
        this.formulation = formulation;
        this.cut = cut;
        oscillations = formulation.oscillations();
        panels = new Panel[count];
        next = new int[panels.length];
        previous = new int[panels.length];
        for (int p = 0; p < panels.length; p++) {
            panels[p] = mesh.panel(p);
            next[p] = mesh.neighbour(p, 1) < count ? mesh.neighbour(p, 1) : -1;
            previous[p] = mesh.neighbour(p, -1) < count ? mesh.neighbour(p, -1) : -1;
            touched.add(new TreeMap<>());
        }
    }

    Panel panel(int index) {
        return Objects.requireNonNull(panels[index]);
    }

    void mergeAll(Resources resources) {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::length).thenComparingInt(Candidate::first));
        for (int p = 0; p < panels.length; p++) {
            offer(queue, p);
        }
        while (!queue.isEmpty()) {
            Workers.checkCancelled(resources);
            Candidate candidate = queue.remove();
            int first = candidate.first();
            boolean current = panels[first] != null
                    && next[first] == candidate.second()
                    && panel(first).length + panel(next[first]).length == candidate.length();
            if (current && merge(first, candidate.second())) {
                offer(queue, first);
                offer(queue, previous[first]);
                offer(queue, next[first]);
                offer(queue, previous[first] < 0 ? -1 : previous[previous[first]]);
            }
        }
    }

    private void offer(PriorityQueue<Candidate> queue, int first) {
        if (first >= 0
                && next[first] > first
                && panel(first).piece() == panel(next[first]).piece()) {
            queue.add(new Candidate(first, next[first], panel(first).length + panel(next[first]).length));
        }
    }

    private double length(int index) {
        return index < 0 ? 0 : panel(index).length;
    }

    private boolean merge(int first, int second) {
        double length = length(first) + length(second);
        // Where panels are of one size, the band of the high modes is cheaper than merging, unless many corners make
        // the dense matrix large.
        if ((mesh.curve().hasManyCorners() ? 0.45 : 0.7) * length
                        > Math.max(length(previous[first]), length(next[second]))
                || length > Refinement.longestPanel(mesh, oscillations[panel(first).edge])
                || !mesh.resolvesGeometry(panel(first).from, panel(second).to)) {
            return false;
        }
        Panel union = mesh.union(panel(first), panel(second));
        int[] front = front(first, second, union);
        if (front.length > LARGEST_FRONT) {
            return false;
        }
        PanelPair.Block[][] blocks = new PanelPair.Block[front.length][front.length];
        for (int i = 0; i < front.length; i++) {
            for (int j = 0; j < front.length; j++) {
                blocks[i][j] = touch(front[i], front[j]);
            }
        }
        fronts.add(blocks);
        MergeBasis basis = bases.computeIfAbsent(
                panel(first).width() / union.width(),
                share -> MergeBasis.of(mesh.rule(), formulation.components(), share));
        merges.add(new Elimination.Merge(front, basis));
        for (int other : front) {
            touched.get(other).remove(second);
        }
        panels[first] = union;
        panels[second] = null;
        next[first] = next[second];
        if (next[first] >= 0) {
            previous[next[first]] = first;
        }
        return true;
    }

    /** The two panels, those too close for the union's polynomial to carry the kernel, and those already tied to them. */
    private int[] front(int first, int second, Panel union) {
        // Interpolation errs by rho^-order outside the ellipse rho; a margin keeps the sum over many levels small.
        double rho = Math.max(3.5, Math.pow(mesh.tolerance() / 20, -1.0 / mesh.order()));
        double radius = union.reach * (rho + 1 / rho) / 2;
        TreeSet<Integer> others = new TreeSet<>(touched.get(first).keySet());
        others.addAll(touched.get(second).keySet());
        for (int p = 0; p < panels.length; p++) {
            if (panels[p] != null
                    && formulation.joins(union.edge, panel(p).edge)
                    && panel(p).within(union.middle, radius)) {
                others.add(p);
            }
        }
        others.remove(first);
        others.remove(second);
        return IntStream.concat(IntStream.of(first, second), others.stream().mapToInt(Integer::intValue))
                .toArray();
    }

    private PanelPair.Block touch(int row, int column) {
        PanelPair.Block block = touched.get(row).get(column);
        if (block == null) {
            block = link(row, column);
            block.link().updated = true;
            links.add(block.link());
            touched.get(column).put(row, new PanelPair.Block(block.link(), true));
            touched.get(row).put(column, block);
        }
        return block;
    }

    private PanelPair.Block link(int row, int column) {
        return new PanelPair.Block(new PanelPair(panel(row), panel(column), formulation, cut), false);
    }

    /** The blocks between the given remaining panels. Call it once, after the merges. */
    PanelPair.Block[][] blocks(int[] remaining, Resources resources) {
        PanelPair.Block[][] blocks = new PanelPair.Block[remaining.length][remaining.length];
        Workers.run("Planning", remaining.length, Workers.part(resources, 0, 0), i -> {
            for (int j = i; j < remaining.length; j++) {
                PanelPair.Block known = touched.get(remaining[i]).get(remaining[j]);
                PanelPair.Block block = known != null ? known : link(remaining[i], remaining[j]);
                blocks[j][i] = new PanelPair.Block(block.link(), !block.reverse());
                blocks[i][j] = block;
            }
        });
        for (int i = 0; i < remaining.length; i++) {
            for (int j = i; j < remaining.length; j++) {
                if (!blocks[i][j].link().updated) {
                    links.add(blocks[i][j].link());
                }
            }
        }
        return blocks;
    }
}
