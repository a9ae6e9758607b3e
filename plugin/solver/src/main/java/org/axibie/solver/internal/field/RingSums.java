package org.axibie.solver.internal.field;

import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.quadrature.PanelIntegrator;
import org.axibie.solver.internal.work.Workers;

/** Sums panels' contributions to the modes of a potential at rings. One instance serves one thread. */
final class RingSums {
    /** Far off, a field may be all in a high mode, whose kernel is then far below rounding beside that of mode 0. */
    private static final double DISTANT_CUT = 70;

    private final Sources sources;
    private final Resources resources;
    private final PanelIntegrator integrator;
    private final int order;
    private final int planes;
    private final int inputs;
    private final double cut;
    private double[][] sums = new double[0][];

    RingSums(Sources sources, Resources resources) {
        this.sources = sources;
        this.resources = resources;
        order = sources.mesh.order();
        inputs = sources.inputs[0].length;
        Mesh mesh = sources.mesh;
        boolean distant =
                mesh.influence().scope().distance() > mesh.curve().extent(0).thickness() / 10;
        cut = distant ? DISTANT_CUT : Green.cut(mesh.tolerance() / 100);
        integrator = new PanelIntegrator(sources.mesh.rule(), sources.terms, sources.quantities * inputs, 0, this::add);
        planes = integrator.planes();
    }

    /** Adds the given panels' contributions to each ring's array. */
    void addTo(double[][] modes, Place[] rings, int[] panels) {
        sums = modes;
        // Panel by panel, so that a batch holds pairs that need about the same number of modes.
        for (int index : panels) {
            Workers.checkCancelled(resources);
            Panel panel = sources.mesh.panel(index);
            for (int i = 0; i < rings.length; i++) {
                int last = lastMode(rings[i], panel);
                if (last >= 0) {
                    integrator.add(Pairs.Target.at(rings[i]), panel, i, index, last);
                }
                if (last >= 0 && sources.potential.parity() != 0) {
                    integrator.add(Pairs.Target.at(rings[i].mirrored()), panel, ~i, index, last);
                }
            }
        }
        integrator.flush();
    }

    private int lastMode(Place ring, Panel panel) {
        double gap = ring.distance(panel.middle) - panel.reach;
        if (gap <= 0 || sources.maxMode == 0) {
            return sources.maxMode;
        }
        double radius = panel.middle.r() + panel.reach;
        double delta = gap * gap / (2 * ring.r() * radius);
        // A far-off ring's field may be all in the first few modes, however small they are beside mode 0's kernel.
        int last = Term.lastMode(sources.terms, delta, Math.min(ring.r(), radius), gap, cut);
        return Math.min(sources.maxMode, Math.max(1, last + 1));
    }

    /** The row is the ring, or its complement for the ring's image. */
    private void add(int row, int panel, int mode, int output, double[] weights, int offset) {
        int channel = output / planes;
        int quantity = channel / inputs;
        // How many times the sum is multiplied by i.
        int turns = output - channel * planes + (quantity == Sources.AROUND ? 1 : 0);
        int ring = row < 0 ? ~row : row;
        turns += row < 0 && (sources.potential.parity() < 0) != (quantity == Sources.ALONG) ? 2 : 0;
        for (int i = 0; i < sources.inputs.length; i++) {
            ModalValues input = sources.inputs[i][channel - quantity * inputs];
            if (mode > input.maxMode) {
                continue;
            }
            addMode(sums[ring], sources.index(i, quantity, mode), input, mode, panel, weights, offset, turns);
            if (mode > 0 && !sources.real) {
                int mirrored = quantity == Sources.AROUND ? turns + 2 : turns;
                addMode(sums[ring], sources.index(i, quantity, -mode), input, -mode, panel, weights, offset, mirrored);
            }
        }
    }

    private void addMode(
            double[] sum, int at, ModalValues input, int mode, int panel, double[] weights, int offset, int turns) {
        double[] re = input.re(mode);
        double[] im = input.im(mode);
        int first = panel * order;
        double x = 0;
        double y = 0;
        for (int j = 0; j < order; j++) {
            x += weights[offset + j] * re[first + j];
            y += weights[offset + j] * im[first + j];
        }
        y *= input.imSign(mode);
        double sign = (turns & 2) == 0 ? 1 : -1;
        sum[at] += sign * ((turns & 1) == 0 ? x : -y);
        sum[at + 1] += sign * ((turns & 1) == 0 ? y : x);
    }
}
