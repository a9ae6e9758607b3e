package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.axibie.solver.internal.mesh.Mesh;

/** What is known of one case's data along the curve before it is sampled. A survey fills it in. */
public final class Landmarks {
    /**
     * A ring at which the panels must reproduce the data, because a feature may lie between their nodes.
     *
     * @param width the stretch of positions that it stands for
     * @param noise the data's rounding error there
     */
    record Witness(double position, double width, double noise) {}

    /** The positions where an edge runs along a ring, turns back or meets another. Panels should end there. */
    final NavigableSet<Double> edges = new TreeSet<>();

    private final List<Witness> witnesses = new ArrayList<>();

    /** The data at the witnesses, which each panel that holds them asks for again as it is split. */
    private final Map<Double, RingSampler.Spectrum[]> seen = new ConcurrentHashMap<>();

    /** The largest value that was met. */
    double largest;

    /** The integral over the surface of what rounding, or the end of the survey's budget, leaves in doubt. */
    double doubt;

    /** Whether the survey ended within its budget. */
    boolean complete = true;

    /** Whether the data is known to be finite everywhere. */
    boolean bounded;

    Landmarks() {}

    void add(Witness witness) {
        witnesses.add(witness);
    }

    /** Takes in what is known of another function of the same case. */
    public Landmarks and(Landmarks other) {
        edges.addAll(other.edges);
        witnesses.addAll(other.witnesses);
        largest = Math.max(largest, other.largest);
        doubt += other.doubt;
        complete &= other.complete;
        bounded &= other.bounded;
        return finish();
    }

    /** Whether a panel that ends at the position ends at an edge, as nearly as panels can. */
    boolean hasEdgeAt(double position, Mesh mesh) {
        Double edge = edges.ceiling(position - mesh.narrowest());
        return edge != null && edge < position + mesh.narrowest();
    }

    /** The data at a witness, which is sampled once unless it is only a panel's end. */
    RingSampler.Spectrum[] seenAt(Witness witness, Supplier<RingSampler.Spectrum[]> sample) {
        return witness.width() == 0 ? sample.get() : seen.computeIfAbsent(witness.position(), position -> sample.get());
    }

    /** Orders the witnesses and drops repeats. */
    Landmarks finish() {
        witnesses.sort(Comparator.comparingDouble(Witness::position).thenComparingDouble(one -> -one.noise()));
        List<Witness> distinct = new ArrayList<>();
        for (Witness witness : witnesses) {
            if (distinct.isEmpty() || distinct.get(distinct.size() - 1).position() != witness.position()) {
                distinct.add(witness);
            }
        }
        witnesses.clear();
        witnesses.addAll(distinct);
        return this;
    }

    /** The witnesses strictly between two positions. */
    List<Witness> witnesses(double from, double to) {
        return witnesses.subList(firstAbove(from), Math.max(firstAbove(from), firstAbove(Math.nextDown(to))));
    }

    private int firstAbove(double position) {
        int low = 0;
        int high = witnesses.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (witnesses.get(middle).position() > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
