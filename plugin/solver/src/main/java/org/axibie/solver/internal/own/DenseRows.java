package org.axibie.solver.internal.own;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.axibie.solver.Complex;
import org.axibie.solver.OwnKernel;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Moment;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.ProductKernel;
import org.axibie.solver.internal.kernel.RingKernel;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.linalg.SkylineMatrix;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.quadrature.PanelIntegrator;

/** Fills rows of the dense matrices I + K_n for a range of modes. One instance serves one thread. */
final class DenseRows {
    /** Hands the integrator this thread's kernel, whose target changes from row to row. */
    private record Aimed(ProductKernel kernel) implements Green {
        @Override
        public RingKernel kernel(int capacity, Set<Moment> moments) {
            return kernel;
        }

        /** The panels carry the factor, so it asks for no finer rule. */
        @Override
        public Complex k() {
            return Complex.ZERO;
        }

        @Override
        public int lastMode(double delta, double range, double gap, double cut) {
            return Integer.MAX_VALUE;
        }
    }

    private final Mesh mesh;
    private final SkylineMatrix[] matrices;
    private final int firstMode;

    /** The integrator fits its rule to the highest index, so the indices end at the largest mode in magnitude. */
    private final int firstIndex;

    private final ProductKernel kernel;
    private final PanelIntegrator integrator;

    DenseRows(OwnKernel.Factor factor, double scale, Mesh mesh, int firstMode, SkylineMatrix[] matrices) {
        this.mesh = mesh;
        this.matrices = matrices;
        this.firstMode = firstMode;
        int largest = Math.max(Math.abs(firstMode), Math.abs(firstMode + matrices.length - 1));
        firstIndex = Math.max(0, largest + 1 - matrices.length);
        kernel = new ProductKernel(factor, scale, Pairs.BATCH);
        Complex[][] ones = new Complex[mesh.curve().edgeCount()][mesh.curve().edgeCount()];
        for (Complex[] row : ones) {
            Arrays.fill(row, Complex.ONE);
        }
        List<Term> terms = List.of(new Term(0, new Aimed(kernel), Layer.SINGLE, ones));
        integrator = new PanelIntegrator(mesh.rule(), terms, 1, firstIndex, this::add);
    }

    void fill(int row) {
        Panel own = mesh.panel(row / mesh.order());
        int node = row % mesh.order();
        int lastIndex = firstIndex + matrices.length - 1;
        kernel.aim(own.nodes[node].z() + mesh.curve().origin(), firstMode - firstIndex);
        for (int p = 0; p < mesh.panelCount(); p++) {
            if (mesh.panel(p) == own) {
                integrator.addOwn(own, node, row, p, lastIndex);
            } else {
                integrator.add(Pairs.Target.node(own, node), mesh.panel(p), row, p, lastIndex);
            }
        }
        integrator.flush();
        for (SkylineMatrix matrix : matrices) {
            matrix.row(row, 0)[row] += 1;
        }
    }

    private void add(int row, int panel, int index, int plane, double[] weights, int offset) {
        double[] entries = matrices[index - firstIndex].row(row, plane);
        for (int j = 0; j < mesh.order(); j++) {
            entries[panel * mesh.order() + j] += weights[offset + j];
        }
    }
}
