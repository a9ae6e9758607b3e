package org.axibie.solver.internal.far;

import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Seams;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The error of one mode's share in the far field. The amplitude is a weighted sum of the densities, and the solution y
 * of the transposed system for those weights tells what an error in each equation does to it. What a panel misses of a
 * density is orthogonal to its polynomials, so it meets only what the panel misses of y: the error is the product of
 * two tails. That holds at corners, in gaps and at resonances alike, since y shows them all.
 */
final class ModeError {
    /** The error over the product of the tails. In random trials it is up to 1 at corners, and far less elsewhere. */
    private static final double PER_PRODUCT = 3;

    /** The error on a panel with knots inside, over what its shape misses of the curve. */
    private static final double PER_ROUGHNESS = 0.3;

    /** At a seam the density's tail acts in the first order, but by no more than the seam's roughness does. */
    private static final double PER_SEAM = 0.3;

    /** By row and panel, the largest of some functions and of their tails. */
    private static final class Sizes {
        final double[][] size;
        final double[][] tail;

        Sizes(int rows, int panels) {
            size = new double[rows][panels];
            tail = new double[rows][panels];
        }

        void include(double[][][] values, GaussRule rule, double factor) {
            for (int row = 0; row < size.length; row++) {
                double[] re = values[0][row];
                double[] im = values[1][row];
                for (int p = 0; p < size[row].length; p++) {
                    double squares = 0;
                    for (int j = 0; j < rule.order; j++) {
                        int at = p * rule.order + j;
                        squares += rule.weights[j] * (re[at] * re[at] + im[at] * im[at]);
                    }
                    size[row][p] = Math.max(size[row][p], factor * Math.sqrt(squares / 2));
                    tail[row][p] = Math.max(tail[row][p], factor * Tail.firstMissing(re, im, rule, p));
                }
            }
        }

        /** About the term of twice the order, which is what Gauss's rule misses of the function on its own. */
        double secondTail(int row, int p, double seam) {
            double smooth = tail[row][p] == 0 ? 0 : tail[row][p] * Math.min(1, tail[row][p] / size[row][p]);
            return smooth + PER_SEAM * Math.min(tail[row][p], seam * size[row][p]);
        }
    }

    private final Mesh mesh;
    private final Sizes weights;
    private final Sizes duals;
    private final Sizes densities;

    ModeError(Mesh mesh, int components) {
        this.mesh = mesh;
        weights = new Sizes(components, mesh.panelCount());
        duals = new Sizes(components, mesh.panelCount());
        densities = new Sizes(components, mesh.panelCount());
    }

    /** Takes in a receiver's weights and their dual solution, and spoils both. */
    void addReceiver(double[][][] weight, double[][][] dual) {
        // Over the Gauss weights they are smooth functions, whose mean is half their sum.
        weights.include(overRule(weight), mesh.rule(), 2);
        duals.include(overRule(dual), mesh.rule(), 2);
    }

    private double[][][] overRule(double[][][] values) {
        for (double[][] plane : values) {
            for (double[] row : plane) {
                for (int i = 0; i < row.length; i++) {
                    row[i] /= mesh.rule().weights[i % mesh.order()];
                }
            }
        }
        return values;
    }

    void addDensity(Drive.Part part, int mode) {
        double factor =
                (mode == 0 ? 1 : 2) * Math.max(part.plus().abs(), part.minus().abs());
        densities.include(part.values(), mesh.rule(), factor);
    }

    /**
     * The sums over the densities and receivers so far.
     *
     * @param byPanel what each panel adds to the error
     * @param plain the amplitude if nothing cancelled
     * @param gross the same with the dual solution for the weights: what errors relative to the matrix are multiplied by
     */
    record Sums(double[] byPanel, double total, double plain, double gross) {}

    /** By panel, what {@link Seams} finds within it, and then what it finds at its ends. */
    static double[][] roughness(Mesh mesh) {
        double[][] roughness = new double[2][mesh.panelCount()];
        for (int p = 0; p < mesh.panelCount(); p++) {
            roughness[0][p] = Seams.within(mesh, mesh.panel(p));
            roughness[1][p] = Seams.atEnds(mesh, mesh.panel(p));
        }
        return roughness;
    }

    /** The strengths are those of {@link BlockSystem#strength}, by equation, density and panel. */
    Sums sums(double[][][] strengths, double[][] roughness) {
        double[] byPanel = new double[mesh.panelCount()];
        double total = 0;
        double plain = 0;
        double gross = 0;
        for (int p = 0; p < byPanel.length; p++) {
            for (int c = 0; c < strengths.length; c++) {
                plain += weights.size[c][p] * densities.size[c][p];
                double aliased = weights.secondTail(c, p, 0) * densities.size[c][p];
                for (int row = 0; row < strengths.length; row++) {
                    double strength = strengths[row][c][p];
                    double size = strength * duals.size[row][p] * densities.size[c][p];
                    gross += size;
                    byPanel[p] += PER_ROUGHNESS * roughness[0][p] * size;
                    aliased += strength * duals.size[row][p] * densities.secondTail(c, p, roughness[1][p]);
                    aliased += strength * duals.tail[row][p] * densities.tail[c][p];
                }
                // The product of two Legendre polynomials of the panel's order has the mean 1 / (2 order + 1).
                byPanel[p] += PER_PRODUCT * aliased / (2 * mesh.order() + 1);
            }
            total += byPanel[p];
        }
        return new Sums(byPanel, total, plain, gross);
    }
}
