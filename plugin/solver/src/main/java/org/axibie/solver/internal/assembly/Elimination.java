package org.axibie.solver.internal.assembly;

import java.util.List;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.TransposedSweeps;

/**
 * The order in which every mode's unknowns are eliminated: first the details of merged panels, then the remaining
 * panels together. A union takes the number of its first panel, and its details go to the second's place.
 *
 * @param order the nodes of a panel
 * @param remaining the panels left after the merges, in the order of the matrix
 */
public record Elimination(int order, int components, List<Merge> merges, int[] remaining) {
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

    /** The order of each of a mode's factors: the merges', then the remaining matrix's. */
    public int factorSize(int index) {
        return block() * (index < merges.size() ? merges.get(index).panels() : remaining).length;
    }

    /** Solves in place. Sides alternate between real and imaginary parts, and are indexed by density and node. */
    public void solve(LuFactors[] factors, double[][][] sides) {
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

    /** The same with the matrix's transpose: every step of {@link #solve} transposed, in reverse order. */
    public void solveTransposed(LuFactors[] factors, double[][][] sides) {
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

    private static int[] detailsFirst(int[] panels) {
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
        double[] product = new double[matrix.length];
        for (double[] vector : vectors) {
            for (int i = 0; i < matrix.length; i++) {
                double sum = 0;
                for (int j = 0; j < matrix.length; j++) {
                    sum += (transposed ? matrix[j][i] : matrix[i][j]) * vector[j];
                }
                product[i] = sum;
            }
            System.arraycopy(product, 0, vector, 0, product.length);
        }
    }
}
