package org.axibie.solver.internal.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.axibie.solver.internal.linalg.BlockSweeps;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.TransposedSweeps;

/**
 * The order in which every mode's unknowns are eliminated: first the details of merged panels, then the remaining
 * panels together. A union takes the number of its first panel, and its details go to the second's place.
 *
 * @param order the nodes of a panel
 * @param remaining the panels left after the merges, in the order of the matrix
 * @param halves 2 if the mesh has a mirror plane, and otherwise 1. Then all this is done on the first half of the panels,
 *     for the even part and then for the odd one.
 */
public record Elimination(int order, int components, List<Merge> merges, int[] remaining, int halves) {
    /**
     * Two panels become one.
     *
     * @param panels those two, then all that interact with their details
     */
    public record Merge(int[] panels, MergeBasis basis) {}

    /** The unknowns of a panel: each density's nodes in turn. */
    int block() {
        return order * components;
    }

    /** The number of a mode's factors: for each half those of the merges, then the remaining matrix's. */
    public int factorCount() {
        return halves * (merges.size() + 1);
    }

    /** The order of one of them. */
    public int factorSize(int index) {
        int step = index % (merges.size() + 1);
        return block() * (step < merges.size() ? merges.get(step).panels() : remaining).length;
    }

    /** Solves in place. Sides alternate between real and imaginary parts, and are indexed by density and node. */
    public void solve(LuFactors[] factors, double[][][] sides) {
        byHalves(factors, sides, this::solveHalf);
    }

    /** The same with the matrix's transpose. */
    public void solveTransposed(LuFactors[] factors, double[][][] sides) {
        byHalves(factors, sides, this::solveHalfTransposed);
    }

    private void byHalves(LuFactors[] factors, double[][][] sides, BiConsumer<LuFactors[], double[][][]> solver) {
        if (halves == 1) {
            solver.accept(factors, sides);
            return;
        }
        // The even part stays in the first half of each side.
        double[][][] odd = new double[sides.length][components][sides[0][0].length / 2];
        for (int i = 0; i < sides.length * components; i++) {
            fold(sides[i / components][i % components], odd[i / components][i % components]);
        }
        solver.accept(factors, sides);
        solver.accept(Arrays.copyOfRange(factors, factors.length / 2, factors.length), odd);
        for (int i = 0; i < sides.length * components; i++) {
            unfold(sides[i / components][i % components], odd[i / components][i % components]);
        }
    }

    private static void fold(double[] side, double[] odd) {
        for (int i = 0; i < odd.length; i++) {
            double image = side[side.length - 1 - i];
            odd[i] = 0.5 * (side[i] - image);
            side[i] = 0.5 * (side[i] + image);
        }
    }

    private static void unfold(double[] side, double[] odd) {
        for (int i = 0; i < odd.length; i++) {
            side[side.length - 1 - i] = side[i] - odd[i];
            side[i] += odd[i];
        }
    }

    private void solveHalf(LuFactors[] factors, double[][][] sides) {
        if (sides.length >= BlockSweeps.WORTHWHILE_SIDES) {
            new BlockSolve(this, sides).run(factors);
            return;
        }
        for (int m = 0; m < merges.size(); m++) {
            Merge merge = merges.get(m);
            double[][] front = gather(sides, merge.panels());
            transform(merge.basis().split(), false, front);
            factors[m].forward(front);
            scatter(front, detailsFirst(merge.panels()), sides);
        }
        double[][] rest = gather(sides, remaining);
        factors[merges.size()].solve(rest);
        scatter(rest, remaining, sides);
        for (int m = merges.size() - 1; m >= 0; m--) {
            Merge merge = merges.get(m);
            double[][] front = gather(sides, detailsFirst(merge.panels()));
            factors[m].backward(front);
            transform(merge.basis().join(), false, front);
            scatter(front, merge.panels(), sides);
        }
    }

    /** Every step of {@link #solveHalf} transposed, in reverse order. */
    private void solveHalfTransposed(LuFactors[] factors, double[][][] sides) {
        for (int m = 0; m < merges.size(); m++) {
            Merge merge = merges.get(m);
            double[][] front = gather(sides, merge.panels());
            transform(merge.basis().join(), true, front);
            new TransposedSweeps(factors[m], front).upper();
            scatter(front, detailsFirst(merge.panels()), sides);
        }
        double[][] rest = gather(sides, remaining);
        TransposedSweeps sweeps = new TransposedSweeps(factors[merges.size()], rest);
        sweeps.upper();
        sweeps.lower();
        scatter(rest, remaining, sides);
        for (int m = merges.size() - 1; m >= 0; m--) {
            Merge merge = merges.get(m);
            double[][] front = gather(sides, detailsFirst(merge.panels()));
            new TransposedSweeps(factors[m], front).lower();
            transform(merge.basis().split(), true, front);
            scatter(front, merge.panels(), sides);
        }
    }

    static int[] detailsFirst(int[] panels) {
        int[] places = panels.clone();
        places[0] = panels[1];
        places[1] = panels[0];
        return places;
    }

    private double[][] gather(double[][][] sides, int[] panels) {
        double[][] vectors = new double[sides.length][];
        boolean inPlace = components == 1 && merges.isEmpty();
        for (int k = 0; k < panels.length; k++) {
            inPlace &= panels[k] == k;
        }
        for (int s = 0; s < sides.length; s++) {
            vectors[s] = inPlace ? sides[s][0] : new double[panels.length * block()];
            for (int k = 0; k < panels.length && !inPlace; k++) {
                for (int c = 0; c < components; c++) {
                    System.arraycopy(sides[s][c], panels[k] * order, vectors[s], k * block() + c * order, order);
                }
            }
        }
        return vectors;
    }

    private void scatter(double[][] vectors, int[] places, double[][][] sides) {
        for (int s = 0; s < sides.length; s++) {
            for (int k = 0; k < places.length && vectors[s] != sides[s][0]; k++) {
                for (int c = 0; c < components; c++) {
                    System.arraycopy(vectors[s], k * block() + c * order, sides[s][c], places[k] * order, order);
                }
            }
        }
    }

    private static void transform(double[][] matrix, boolean transposed, double[][] vectors) {
        int size = matrix.length;
        for (int s = 0; s < vectors.length; s += 2) {
            double[] re = Arrays.copyOf(vectors[s], size);
            double[] im = Arrays.copyOf(vectors[s + 1], size);
            if (transposed) {
                Rows.clear(vectors, s, s + 2, size);
                for (int j = 0; j < size; j++) {
                    Rows.addScaled(vectors[s], re[j], matrix[j], 0, size);
                    Rows.addScaled(vectors[s + 1], im[j], matrix[j], 0, size);
                }
            } else {
                multiply(matrix, re, im, vectors[s], vectors[s + 1]);
            }
        }
    }

    /** Two rows at a time, since four sums hide the latency of an addition. */
    private static void multiply(double[][] matrix, double[] re, double[] im, double[] outRe, double[] outIm) {
        for (int i = 0; i < matrix.length; i += 2) {
            double[] upper = matrix[i];
            double[] lower = matrix[i + 1];
            double x0 = 0;
            double y0 = 0;
            double x1 = 0;
            double y1 = 0;
            for (int j = 0; j < re.length; j++) {
                x0 += upper[j] * re[j];
                y0 += upper[j] * im[j];
                x1 += lower[j] * re[j];
                y1 += lower[j] * im[j];
            }
            outRe[i] = x0;
            outIm[i] = y0;
            outRe[i + 1] = x1;
            outIm[i + 1] = y1;
        }
    }
}
