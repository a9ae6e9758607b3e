package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.SkylineLu;
import org.axibie.solver.internal.linalg.SkylineMatrix;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.work.Workers;

/** Factors one mode after another from its assembled blocks. One instance serves one thread. */
public final class ModeFactorizer {
    private final MatrixPlan plan;
    private final Resources resources;
    private final int block;
    private final SkylineMatrix matrix;
    private final SkylineLu narrowLu;
    private final SkylineLu wideLu;

    /** A merge's front before the change of unknowns, and its first rows after it; by plane and row. */
    private final double[][][] front;

    private final double[][] splitRows;
    private final SkylineMatrix frontMatrix;
    private final SkylineLu frontLu;

    public ModeFactorizer(MatrixPlan plan, Resources resources) {
        this.plan = plan;
        this.resources = resources;
        block = plan.elimination.block();
        int order = plan.mesh.order();
        Runnable checkpoint = () -> Workers.checkCancelled(resources);
        matrix = new SkylineMatrix(plan.remaining.length * block, plan.planes);
        // Blocks of whole panels add no fill. Wider ones pass over a wide matrix less often.
        narrowLu = new SkylineLu(matrix, order, checkpoint);
        wideLu = new SkylineLu(matrix, 2 * order, checkpoint);
        int largest = 0;
        for (int[][] blocks : plan.fronts) {
            largest = Math.max(largest, blocks.length * block);
        }
        front = new double[plan.planes][largest][largest];
        splitRows = new double[2 * block][largest];
        frontMatrix = new SkylineMatrix(largest, plan.planes);
        frontLu = new SkylineLu(frontMatrix, order, checkpoint);
    }

    /** A mode's factors, as {@link Elimination} lists them. The blocks are overwritten, and without merges become them. */
    public LuFactors[] factor(int mode, Slice blocks) {
        List<LuFactors> factors = new ArrayList<>();
        for (int half = 0; half < plan.elimination.halves(); half++) {
            Slice part = plan.half(blocks, half);
            for (int m = 0; m < plan.fronts.size(); m++) {
                Workers.checkCancelled(resources);
                factors.add(merge(
                        part,
                        plan.fronts.get(m),
                        plan.elimination.merges().get(m).basis()));
            }
            unpack(mode, part);
            // An odd density has no mean.
            if (mode == 0 && half == 0) {
                plan.formulation.pins().forEach(this::pin);
            }
            trim(matrix);
            // Once the rows average a few hundred entries, the active part no longer fits the second-level cache.
            boolean wide = part.length() > 500L * matrix.size();
            factors.add((wide ? wideLu : narrowLu).factor(matrix.size(), plan.fronts.isEmpty() ? part : Slice.EMPTY));
        }
        return factors.toArray(new LuFactors[0]);
    }

    /** The matrix of the remaining panels. The next call overwrites it. */
    SkylineMatrix unpack(int mode, Slice blocks) {
        matrix.reset(plan.remaining.length * block);
        double[][][] rows = rowsOf(matrix);
        for (int i = 0; i < plan.remaining.length; i++) {
            for (int j = 0; j < plan.remaining.length; j++) {
                if (plan.has(mode, plan.remaining[i][j])) {
                    matrix.widen(i * block, (i + 1) * block, j * block, (j + 1) * block);
                    plan.copy(blocks, plan.remaining[i][j], rows, i * block, j * block, false);
                }
            }
        }
        return matrix;
    }

    private static double[][][] rowsOf(SkylineMatrix source) {
        double[][][] rows = new double[source.planes()][source.size()][];
        for (int plane = 0; plane < rows.length; plane++) {
            for (int i = 0; i < source.size(); i++) {
                rows[plane][i] = source.row(i, plane);
            }
        }
        return rows;
    }

    private LuFactors merge(Slice blocks, int[][] links, MergeBasis basis) {
        int size = links.length * block;
        int pair = 2 * block;
        for (int i = 0; i < links.length; i++) {
            for (int j = 0; j < links.length; j++) {
                plan.copy(blocks, links[i][j], front, i * block, j * block, false);
            }
        }
        frontMatrix.reset(size);
        frontMatrix.widen(0, size, 0, size);
        double[][][] rows = rowsOf(frontMatrix);
        for (int plane = 0; plane < plan.planes; plane++) {
            Rows.clear(splitRows, 0, pair, size);
            Rows.addProduct(splitRows, 0, pair, basis.split(), front[plane], pair, size);
            double[][] source = front[plane].clone();
            System.arraycopy(splitRows, 0, source, 0, pair);
            Rows.addProduct(rows[plane], 0, size, source, basis.join(), pair, pair);
            for (int i = 0; i < size; i++) {
                System.arraycopy(source[i], pair, rows[plane][i], pair, size - pair);
            }
        }
        trim(frontMatrix);
        LuFactors factors = frontLu.factor(block);
        // The union, now second in the front, takes over the first panel's blocks.
        for (int i = 1; i < links.length; i++) {
            for (int j = 1; j < links.length; j++) {
                plan.copy(blocks, links[i == 1 ? 0 : i][j == 1 ? 0 : j], rows, i * block, j * block, true);
            }
        }
        return factors;
    }

    /** A wall's condition is a row without integrals, which then costs nothing to eliminate. */
    private void trim(SkylineMatrix rows) {
        if (plan.formulation.kind == BlockSystem.Kind.TRACES) {
            rows.trim();
        }
    }

    /** The term is smooth, so merged details do not see it. */
    private void pin(BlockSystem.Pin pin) {
        List<Panel> panels = plan.remainingPanels;
        int[] pinned = IntStream.range(0, panels.size())
                .filter(p -> pin.edges().contains(panels.get(p).edge))
                .toArray();
        int order = plan.mesh.order();
        double area = 0;
        for (int p : pinned) {
            for (int j = 0; j < order; j++) {
                area += panels.get(p).weight[j] * panels.get(p).nodes[j].r();
            }
        }
        matrix.widen(0, matrix.size(), 0, matrix.size());
        for (int a : pinned) {
            for (int b : pinned) {
                for (int k = 0; k < order * order; k++) {
                    int j = k % order;
                    double share =
                            panels.get(b).weight[j] * panels.get(b).nodes[j].r() / area;
                    matrix.row(a * block + pin.row() * order + k / order, 0)[b * block + j] += pin.factor() * share;
                }
            }
        }
    }
}
