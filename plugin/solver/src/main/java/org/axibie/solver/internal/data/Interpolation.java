package org.axibie.solver.internal.data;

import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/** Carries modal values from one mesh to another on the same curve. */
public final class Interpolation {
    private Interpolation() {}

    /** The values of the panels' polynomials at the other mesh's nodes. */
    public static ModalValues between(Mesh from, ModalValues values, Mesh to) {
        if (from.samePanels(to)) {
            return values;
        }
        ModalValues result = ModalValues.zeros(values.maxMode, to.nodeCount(), values.real);
        double[] basis = new double[from.order()];
        for (int node = 0; node < to.nodeCount(); node++) {
            Panel target = to.panel(node / to.order());
            double offset = target.width() * (1 + to.rule().nodes[node % to.order()]) / 2;
            int index = from.panelAt(Math.min(target.from + offset, Math.nextDown(target.to)));
            Panel source = from.panel(index);
            from.rule().basis(2 * (target.from - source.from + offset) / source.width() - 1, basis);
            for (int n = values.lowest(); n <= values.maxMode; n++) {
                result.re(n)[node] = dot(basis, values.re(n), index * from.order());
                result.im(n)[node] = dot(basis, values.im(n), index * from.order());
            }
        }
        return result;
    }

    /** The interpolant of the values from the first on, at the point whose basis is given. */
    public static double dot(double[] basis, double[] values, int first) {
        double sum = 0;
        for (int j = 0; j < basis.length; j++) {
            sum += basis[j] * values[first + j];
        }
        return sum;
    }

    /** A bound on what the moved values have lost of the original ones, found by moving them back. */
    public static double loss(Mesh from, ModalValues original, Mesh to, ModalValues moved) {
        if (from.samePanels(to)) {
            return 0;
        }
        ModalValues difference = between(to, moved, from);
        for (int n = original.lowest(); n <= original.maxMode; n++) {
            Rows.addScaled(difference.re(n), -1, original.re(n), 0, original.nodes);
            Rows.addScaled(difference.im(n), -1, original.im(n), 0, original.nodes);
        }
        return new Norm(from).ofError(0, difference);
    }

    /** The step from one panel's polynomial to that of its neighbour before (side -1) or after it, with faded modes. */
    public static double step(ModalValues own, int panel, ModalValues beside, int neighbour, int side, Mesh mesh) {
        double[] here = new double[mesh.order()];
        double[] there = new double[mesh.order()];
        mesh.rule().basis(side, here);
        mesh.rule().basis(-side, there);
        double step = 0;
        int last = Math.max(own.maxMode, beside.maxMode);
        for (int n = -last; n <= last; n++) {
            step += mesh.influence().fade(n)
                    * own.at(n, panel, here)
                            .minus(beside.at(n, neighbour, there))
                            .abs();
        }
        return step;
    }
}
