package org.axibie.solver.internal.own;

import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.OwnKernel;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.kernel.ProductKernel;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.rules.AngleGrid;

/**
 * How well panels carry a user's factor as a function of the source, seen from one ring of every panel.
 *
 * @param scale the factor's largest value
 * @param misses by panel, relative to the scale
 */
public record FactorResolution(double scale, double[] misses) {
    /** Halving gains at least three digits on a smooth function, so more rounds than this are chasing a kink. */
    private static final int MOST_ROUNDS = 6;

    static FactorResolution of(OwnKernel.Factor factor, Mesh mesh) {
        double origin = mesh.curve().origin();
        double scale = Double.MIN_NORMAL;
        double[] misses = new double[mesh.panelCount()];
        for (int view = 0; view < 2 * mesh.panelCount(); view++) {
            Place ring = mesh.panel(view / 2).middle;
            Vector3 target = ProductKernel.turned(ring.r(), view % 2 * AngleGrid.PROBE_ANGLE, ring.z() + origin);
            ModalValues values = ModalValues.zeros(0, mesh.nodeCount(), false);
            for (int i = 0; i < mesh.nodeCount(); i++) {
                Place source = mesh.panel(i / mesh.order()).nodes[i % mesh.order()];
                Complex g = ProductKernel.value(factor, target, new Vector3(source.r(), 0, source.z() + origin));
                values.re(0)[i] = g.re();
                values.im(0)[i] = g.im();
            }
            scale = Math.max(scale, values.largest(0));
            Tail[] tails = Tail.ofPanels(values, mesh.rule(), scale);
            for (int p = 0; p < misses.length; p++) {
                misses[p] = Math.max(misses[p], tails[p].noise() ? 0 : tails[p].size());
            }
        }
        Rows.setScaled(misses, 1 / scale, misses, 0, misses.length);
        return new FactorResolution(scale, misses);
    }

    /** Panels that carry the factor, unless they are fixed. Refuses a factor that none do. */
    public static Mesh refine(OwnKernel.Factor factor, Mesh mesh) {
        Mesh current = mesh;
        for (int round = 0; round <= MOST_ROUNDS && current.nodeCount() <= SecondKind.MOST_NODES; round++) {
            Mesh finer = SecondKind.split(current, of(factor, current).misses);
            if (finer == current) {
                return current;
            }
            current = finer;
        }
        SecondKind.checkSize(mesh);
        throw new InvalidInputException("The kernel's factor is not smooth along the curve, or varies too fast for "
                + SecondKind.MOST_NODES + " nodes. Give a smooth one, or loosen the tolerance.");
    }
}
