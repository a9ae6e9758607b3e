package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * A ring in pieces, each of which a dozen samples can judge.
 *
 * @param ends ascending angles from -pi to pi
 * @param edged whether the data is known to jump or kink at one of them
 * @param proved whether the data is known to be smooth between them
 */
public record Arcs(double[] ends, boolean edged, boolean proved) {
    /** An arc this narrow only holds the rounding of an edge. */
    static final double SLIVER = 16 * RingScan.NARROWEST;

    static final Arcs WHOLE = between(new TreeSet<>(), false, false);

    static Arcs between(NavigableSet<Double> cuts, boolean edged, boolean proved) {
        NavigableSet<Double> inside = cuts.subSet(-Math.PI, false, Math.PI, false);
        double[] ends = new double[inside.size() + 2];
        int count = 0;
        ends[count++] = -Math.PI;
        for (double cut : inside) {
            ends[count++] = cut;
        }
        ends[count] = Math.PI;
        return new Arcs(ends, edged, proved);
    }

    /** The arcs on which both functions are smooth. */
    public Arcs and(Arcs other) {
        NavigableSet<Double> cuts = new TreeSet<>();
        DoubleStream.concat(Arrays.stream(ends), Arrays.stream(other.ends)).forEach(cuts::add);
        return between(cuts, edged || other.edged, proved && other.proved);
    }

    double narrowest() {
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < ends.length; i++) {
            narrowest = ends[i] - ends[i - 1] > SLIVER ? Math.min(narrowest, ends[i] - ends[i - 1]) : narrowest;
        }
        return narrowest;
    }
}
