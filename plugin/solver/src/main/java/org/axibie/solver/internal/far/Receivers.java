package org.axibie.solver.internal.far;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.mesh.Mesh;

/**
 * What is wanted of the far field. Each case has a slot for each of its directions, which are unit vectors.
 *
 * @param shared the directions of all cases
 * @param own further directions: each list has one for each case
 * @param judged how many of a case's slots, from the first on, count toward the largest amplitude
 * @param power whether the integral of |f|^2 over all directions is wanted too
 */
public record Receivers(List<Vector3> shared, List<List<Vector3>> own, int judged, boolean power) {
    int slots() {
        return own.size() + shared.size();
    }

    /** A case's own directions come first. */
    Vector3 direction(int owner, int slot) {
        return slot < own.size() ? own.get(slot).get(owner) : shared.get(slot - own.size());
    }

    List<Vector3> all() {
        List<Vector3> all = new ArrayList<>(shared);
        own.forEach(all::addAll);
        return all;
    }

    /** The largest sine among the polar angles. */
    static double across(List<Vector3> directions) {
        double largest = 0;
        for (Vector3 unit : directions) {
            largest = Math.max(largest, unit.x() * unit.x() + unit.y() * unit.y());
        }
        return Math.sqrt(largest);
    }

    /** A bound on J_(n+1) / J_n on the widest ring, for this wavenumber across the axis; 1 while they oscillate. */
    static double fall(Mesh mesh, double across, int mode) {
        double x = across * mesh.curve().radius();
        double n = mode + 1;
        return x >= n ? 1 : x / (n + Math.sqrt((n - x) * (n + x)));
    }
}
