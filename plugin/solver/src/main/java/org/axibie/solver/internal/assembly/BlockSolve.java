package org.axibie.solver.internal.assembly;

import java.util.List;
import org.axibie.solver.internal.linalg.BlockSweeps;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Rows;

/**
 * {@link Elimination#solve} for many sides. Each unknown becomes one row across the sides, so that a front is only a
 * choice of rows, and every step a vector loop.
 */
final class BlockSolve {
    private final Elimination elimination;
    private final double[][][] sides;
    private final int block;
    private final BlockSweeps sweeps;

    /** By panel, density and node. */
    private final double[][] rows;

    private final double[][] products;

    BlockSolve(Elimination elimination, double[][][] sides) {
        this.elimination = elimination;
        this.sides = sides;
        block = elimination.block();
        sweeps = new BlockSweeps(sides.length);
        rows = Rows.of(block * (elimination.merges().size() + elimination.remaining().length), sides.length);
        products = Rows.of(2 * block, sides.length);
    }

    void run(LuFactors[] factors) {
        List<Elimination.Merge> merges = elimination.merges();
        exchange(false);
        for (int m = 0; m < merges.size(); m++) {
            Elimination.Merge merge = merges.get(m);
            double[][] front = gather(merge.panels());
            transform(merge.basis().split(), front);
            sweeps.forward(factors[m], front);
            scatter(front, Elimination.detailsFirst(merge.panels()));
        }
        double[][] rest = gather(elimination.remaining());
        sweeps.forward(factors[merges.size()], rest);
        sweeps.backward(factors[merges.size()], rest);
        scatter(rest, elimination.remaining());
        for (int m = merges.size() - 1; m >= 0; m--) {
            Elimination.Merge merge = merges.get(m);
            double[][] front = gather(Elimination.detailsFirst(merge.panels()));
            sweeps.backward(factors[m], front);
            transform(merge.basis().join(), front);
            scatter(front, merge.panels());
        }
        exchange(true);
    }

    /** Copies the sides into the rows, or back. */
    private void exchange(boolean back) {
        int order = elimination.order();
        for (int first = 0; first < rows.length; first += order) {
            for (int s = 0; s < sides.length; s++) {
                exchange(sides[s][first % block / order], first / block * order, first, s, back);
            }
        }
    }

    private void exchange(double[] side, int node, int first, int lane, boolean back) {
        for (int j = 0; j < elimination.order(); j++) {
            if (back) {
                side[node + j] = rows[first + j][lane];
            } else {
                rows[first + j][lane] = side[node + j];
            }
        }
    }

    private double[][] gather(int[] panels) {
        double[][] front = new double[panels.length * block][];
        for (int k = 0; k < panels.length; k++) {
            System.arraycopy(rows, panels[k] * block, front, k * block, block);
        }
        return front;
    }

    private void scatter(double[][] front, int[] places) {
        for (int k = 0; k < places.length; k++) {
            System.arraycopy(front, k * block, rows, places[k] * block, block);
        }
    }

    private void transform(double[][] matrix, double[][] front) {
        Rows.clear(products, 0, products.length, sides.length);
        Rows.addProduct(products, 0, products.length, matrix, front, products.length, sides.length);
        for (int i = 0; i < products.length; i++) {
            double[] used = front[i];
            front[i] = products[i];
            products[i] = used;
        }
    }
}
