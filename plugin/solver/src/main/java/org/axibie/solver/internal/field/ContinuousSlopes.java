package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.axibie.solver.internal.data.Interpolation;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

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

    /** A panel that starts (side -1) or ends (+1) on a vertex, and the sign of its double layer. */
    private record End(int panel, int side, double sign) {}

    /** For each vertex of a model, the potential's faces that meet there. */
    private final Map<Integer, List<End>> junctions = new TreeMap<>();

    ContinuousSlopes(Mesh mesh, Potential potential) {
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
        for (int p = 0; p < next.length; p++) {
            Panel panel = mesh.panel(p);
            for (int side = -1; side <= 1 && !potential.omits(panel.edge); side += 2) {
                Place place = side < 0 ? panel.start : panel.end;
                // A jump on a rigid plane cancels with its image.
                if (mesh.neighbour(p, side) < 0 && place.r() > 0 && !(potential.parity() > 0 && place.z() == 0)) {
                    junctions
                            .computeIfAbsent(
                                    mesh.curve().vertex(panel.piece(), (side + 1) / 2), vertex -> new ArrayList<>())
                            .add(new End(p, side, potential.dipole()[0][panel.edge].re()));
                }
            }
        }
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
        for (List<End> ends : junctions.values()) {
            double jump = jump(ends, values);
            for (End end : ends) {
                for (int i = 0; i < order; i++) {
                    slopes[end.panel() * order + i] +=
                            2 * jump * end.sign() / ends.size() * spike[end.side() < 0 ? order - 1 - i : i];
                }
            }
        }
        return slopes;
    }

    private double jump(List<End> ends, double[] values) {
        double jump = 0;
        for (End end : ends) {
            jump -= end.side()
                    * end.sign()
                    * Interpolation.dot(end.side() < 0 ? atStart : atEnd, values, end.panel() * mesh.order());
        }
        return jump;
    }

    /** Raises the step of each panel at a model's vertex to the jump that is closed there, over a scale. */
    void includeJumps(ModalValues density, double scale, double[] steps) {
        for (List<End> ends : junctions.values()) {
            double step = 0;
            for (int n = -density.maxMode; n <= density.maxMode; n++) {
                step += Math.hypot(jump(ends, density.re(n)), jump(ends, density.im(n))) / scale;
            }
            for (End end : ends) {
                steps[end.panel()] = Math.max(steps[end.panel()], step);
            }
        }
    }
}
