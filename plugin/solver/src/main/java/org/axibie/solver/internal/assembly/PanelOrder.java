package org.axibie.solver.internal.assembly;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Orders panels so that the high modes' matrices are narrow bands. Mode n joins rings whose hyperbolic distance is
 * below cut / n, so the candidates sort by that distance from a panel at one extreme. On a torus this takes panels
 * alternately from both sides, and it interleaves bodies that lie close together.
 */
final class PanelOrder {
    private PanelOrder() {}

    /** The cheapest among the curve's own order and the orders by distance from three extremes. */
    static int[] narrowest(PanelPair.Block[][] blocks, int maxMode) {
        int[] best = IntStream.range(0, blocks.length).toArray();
        double least = cost(blocks, best, maxMode);
        int start = 0;
        for (int attempt = 0; attempt < 3 && maxMode > 0; attempt++) {
            PanelPair.Block[] row = blocks[start];
            int[] order = IntStream.range(0, blocks.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(p -> row[p].link().delta))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double cost = cost(blocks, order, maxMode);
            // The curve's own order spares the solves a permutation, so it wins ties.
            if (cost < 0.95 * least) {
                least = cost;
                best = order;
            }
            start = order[order.length - 1];
        }
        return best;
    }

    /** The operations of an LU factorization, summed over the modes: the squares of the rows' widths. */
    private static double cost(PanelPair.Block[][] blocks, int[] order, int maxMode) {
        return sumOverRows(blocks, order, maxMode, 2)[maxMode + 1];
    }

    /** For each mode, the sum over the block rows of a power of the skyline's width; then the total. */
    static double[] sumOverRows(PanelPair.Block[][] blocks, int[] order, int maxMode, int power) {
        double[] sums = new double[maxMode + 2];
        for (int i = 0; i < order.length; i++) {
            int first = 0;
            for (int n = 0; n <= maxMode; n++) {
                while (blocks[order[i]][order[first]].link().lastStoredMode() < n) {
                    first++;
                }
                double width = i - first + 0.5;
                sums[n] += power == 2 ? width * width : width;
            }
        }
        sums[maxMode + 1] = Arrays.stream(sums).sum();
        return sums;
    }
}
