package org.axibie.solver.internal.assembly;

import java.util.concurrent.Semaphore;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.linalg.SkylineMatrix;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;

/** The plain Nyström matrices of a problem, for singular values and for checks against dense algebra. */
public final class DenseMatrices {
    /** A dense SVD of a larger order takes minutes for each mode. */
    private static final int LARGEST_ORDER = 4000;

    private final MatrixPlan plan;
    private final Resources resources;

    /** Admits as many callers at once as there is room for. */
    private final Semaphore room;

    public DenseMatrices(Problem problem, Mesh mesh, int maxMode, Resources resources) {
        ModalValues.checkSize(maxMode, 1, 1);
        if (mesh.curve().device() != null) {
            throw new InvalidInputException(
                    "Singular values are not supported for a model, whose equations are partly of the first kind. Use plain bodies.");
        }
        BlockSystem formulation = Formulations.of(problem, mesh.curve());
        Mesh fine = Refinement.forWavenumber(mesh, formulation.oscillations());
        int order = order(fine, formulation);
        plan = new MatrixPlan(fine, formulation, maxMode, false, resources);
        this.resources = resources.withThreads(1);
        // The blocks, the matrix, its real form and the decomposition's copy of that.
        double bytes = 4.0 * Double.BYTES * order * order;
        room = new Semaphore(Memory.forThreads(resources, bytes).threads());
    }

    /** The order of the real matrices, unless it is refused. */
    static int order(Mesh mesh, BlockSystem formulation) {
        int order = mesh.nodeCount() * formulation.components() * (formulation.oscillation() > 0 ? 2 : 1);
        if (order > LARGEST_ORDER) {
            throw new InvalidInputException("Singular values need dense matrices, and these have the real order "
                    + order + ", above the limit of " + LARGEST_ORDER + ". Fix fewer panels or loosen the tolerance.");
        }
        return order;
    }

    /** One mode's matrix. A complex one A + iB comes as [[A, -B], [B, A]]. Unknowns go by panel, density and node. */
    public DMatrixRMaj matrix(int mode) {
        Slice blocks = Assembler.assemble(plan, new int[] {mode}, Workers.part(resources, 0, 0))[0];
        SkylineMatrix matrix = new ModeFactorizer(plan, resources).unpack(mode, blocks);
        int size = matrix.size();
        DMatrixRMaj dense = new DMatrixRMaj(size * plan.planes, size * plan.planes);
        for (int i = 0; i < dense.numRows; i++) {
            for (int j = 0; j < dense.numCols; j++) {
                double entry = matrix.row(i % size, (i / size + j / size) % 2)[j % size];
                dense.set(i, j, i / size < j / size ? -entry : entry);
            }
        }
        return dense;
    }

    /** The singular values of one mode's operator on functions that are square-integrable over the surface. */
    public double[] singularValues(int mode) {
        room.acquireUninterruptibly();
        try {
            return singularValues(matrix(mode));
        } finally {
            room.release();
        }
    }

    private double[] singularValues(DMatrixRMaj dense) {
        int order = plan.mesh.order();
        int block = plan.elimination.block();
        double[] roots = new double[dense.numRows];
        double[] units = new double[dense.numRows];
        for (int i = 0; i < roots.length; i++) {
            int unknown = i % (roots.length / plan.planes);
            int node = unknown / block * order + unknown % order;
            roots[i] = Math.sqrt(plan.mesh.areaWeight(node));
            units[i] = plan.formulation.unit[unknown % block / order][plan.mesh.edgeOf(node)];
        }
        for (int i = 0; i < roots.length; i++) {
            for (int j = 0; j < roots.length; j++) {
                dense.set(i, j, dense.get(i, j) * roots[i] / (roots[j] * units[j]));
            }
        }
        return SingularOps_DDRM.singularValues(dense);
    }
}
