package org.axibie.solver.internal.field;

import java.util.Arrays;
import org.axibie.solver.internal.data.Interpolation;
import org.axibie.solver.internal.mesh.Mesh;

/**
 * Differentiates a density along each panel, after adding the linear terms that close its tiny jumps between panels.
 * Integration by parts assumes a continuous density: a jump would spoil the gradient far beyond its own panel.
 * In a scope away from the surface the jumps are large, and each becomes the polynomial with the moments of its spike.
 */
final class ContinuousSlopes {
    private final Mesh mesh;
    private final double[] atStart;
    private final double[] atEnd;
    private final int[] next;

    /** The slopes at a panel's nodes that stand for half of a unit jump at its end; mirrored, for its start. */
    private final double[] spike;

    ContinuousSlopes(Mesh mesh) {
        this.mesh = mesh;
        atStart = new double[mesh.order()];
        atEnd = new double[mesh.order()];
        mesh.rule().basis(-1, atStart);
        mesh.rule().basis(1, atEnd);
        spike = new double[mesh.order()];
        // The parameter has a range of 2.
        Arrays.setAll(spike, i -> mesh.influence().everywhere() ? 0.25 : atEnd[i] / (2 * mesh.rule().weights[i]));
        next = new int[mesh.panelCount()];
        Arrays.setAll(next, p -> mesh.neighbour(p, 1));
    }

    /** The slopes at the nodes, in each panel's own parameter. */
    double[] of(double[] values) {
        int order = mesh.order();
        double[] slopes = mesh.rule().slopes(values);
        for (int p = 0; p < next.length; p++) {
            if (next[p] >= 0) {
                double jump = Interpolation.dot(atStart, values, next[p] * order)
                        - Interpolation.dot(atEnd, values, p * order);
                for (int i = 0; i < order; i++) {
                    slopes[p * order + i] += jump * spike[i];
                    slopes[next[p] * order + i] += jump * spike[order - 1 - i];
                }
            }
        }
        return slopes;
    }
}
