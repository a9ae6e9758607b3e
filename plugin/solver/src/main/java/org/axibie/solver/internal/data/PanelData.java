package org.axibie.solver.internal.data;

import org.axibie.solver.internal.mesh.Influence;
import org.axibie.solver.internal.mesh.Mesh;

/**
 * The modes of one trace on one panel. Errors are in the units of {@link ModalValues#bounds}.
 *
 * @param largest the largest bound on the trace
 * @param size the same with each mode's share in the scope
 * @param mass the integral of the trace's size over the panel's surface
 * @param angularError what the modes leave out
 * @param missed the interpolation error between and beyond the nodes: at the panel's ends, where a kink could hide, and
 *     at the witnesses of narrow features
 */
record PanelData(ModalValues values, double largest, double size, double mass, double angularError, double missed) {
    static PanelData of(ModalValues values, Influence influence, double mass, double angularError, double missed) {
        double largest = values.largest(0);
        double size = influence.everywhere() ? largest : values.largest(0, influence::share);
        return new PanelData(values, largest, size, mass, angularError, missed);
    }

    /** What the panel's polynomial misses, given the value whose rounding is of no account there. */
    Tail tail(Mesh mesh, double scale) {
        Tail tail = Tail.ofPanels(values, mesh.rule(), mesh.influence()::fade, only -> scale)[0];
        // Extrapolating to an end magnifies rounding; an error of 1e-13 there means nothing.
        return missed / 3 > Math.max(tail.size(), 3e-14 * scale) ? new Tail(missed / 3, true, 0, false) : tail;
    }
}
