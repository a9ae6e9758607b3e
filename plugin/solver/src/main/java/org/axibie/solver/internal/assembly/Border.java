package org.axibie.solver.internal.assembly;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Constraint;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Imposes a system's constraints on solutions of mode 0, by adding the responses to the constraints' columns. */
public final class Border {
    /** Terms of sin(x) / x in x^2: for the sizes up to 1 that constraints have, the next is below rounding. */
    private static final int SERIES_TERMS = 10;

    /** By constraint, then real and imaginary part, density and node: the weights of its integral, and its response. */
    private final double[][][][] weights;

    private final double[][][][] responses;

    /** The integrals of the responses, with a complex number a + ib as [[a, -b], [b, a]]. */
    private final DMatrixRMaj inverse;

    public Border(BlockSystem system, Mesh mesh, Elimination elimination, LuFactors[] factors) {
        int count = system.constraints().size();
        weights = new double[count][2][system.components()][mesh.nodeCount()];
        responses = new double[count][2][system.components()][mesh.nodeCount()];
        for (int j = 0; j < count; j++) {
            for (int node = 0; node < mesh.nodeCount(); node++) {
                fill(system.constraints().get(j), mesh, node, weights[j], responses[j]);
            }
            elimination.solve(factors, responses[j]);
        }
        DMatrixRMaj matrix = new DMatrixRMaj(2 * count, 2 * count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                Complex entry = dot(weights[i], responses[j][0], responses[j][1]);
                matrix.set(2 * i, 2 * j, entry.re());
                matrix.set(2 * i + 1, 2 * j + 1, entry.re());
                matrix.set(2 * i + 1, 2 * j, entry.im());
                matrix.set(2 * i, 2 * j + 1, -entry.im());
            }
        }
        inverse = matrix.createLike();
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(2 * count);
        solver.setA(matrix);
        solver.invert(inverse);
    }

    private static void fill(Constraint constraint, Mesh mesh, int node, double[][][] weight, double[][][] column) {
        Panel panel = mesh.panel(node / mesh.order());
        int i = node % mesh.order();
        double r = panel.nodes[i].r();
        double z = panel.nodes[i].z() - constraint.centre();
        Complex k = constraint.weights().green().k();
        Complex square = k.times(k).times(-1);
        // v is the sum of (-k^2 R^2)^n / (2n + 1)!, and dv/dR over R that of 2n times the terms over R^2.
        Complex value = Complex.ONE;
        Complex slope = Complex.ZERO;
        Complex term = Complex.ONE;
        for (int n = 1; n < SERIES_TERMS && k.abs() > 0; n++) {
            Complex next = term.times(square).times(1.0 / (2 * n * (2 * n + 1)));
            slope = slope.plus(next.times(2 * n * (r * panel.normalR[i] + z * panel.normalZ[i])));
            term = next.times(r * r + z * z);
            value = value.plus(term);
        }
        for (int c = 0; c < weight[0].length; c++) {
            Complex sum = constraint
                    .weights()
                    .single()[c][panel.edge]
                    .times(value)
                    .plus(constraint.weights().dipole()[c][panel.edge].times(slope))
                    .times(ModalValues.NORMALISATION * mesh.areaWeight(node));
            weight[0][c][node] = sum.re();
            weight[1][c][node] = sum.im();
            column[0][c][node] = constraint.column()[c][panel.edge].re();
            column[1][c][node] = constraint.column()[c][panel.edge].im();
        }
    }

    private static Complex dot(double[][][] weight, double[][] re, double[][] im) {
        double x = 0;
        double y = 0;
        for (int c = 0; c < re.length; c++) {
            for (int i = 0; i < re[c].length; i++) {
                x += weight[0][c][i] * re[c][i] - weight[1][c][i] * im[c][i];
                y += weight[0][c][i] * im[c][i] + weight[1][c][i] * re[c][i];
            }
        }
        return new Complex(x, y);
    }

    /** Corrects a solution in place, so that each constraint's integral has its target. */
    public void impose(IntFunction<Complex> target, double[][] re, double[][] im) {
        Complex[] defects = new Complex[weights.length];
        Arrays.setAll(defects, j -> target.apply(j).minus(dot(weights[j], re, im)));
        correct(defects, false, responses, re, im);
    }

    /** The transpose of that for targets of zero, which comes before a transposed solve. */
    public void imposeTransposed(double[][] re, double[][] im) {
        Complex[] defects = new Complex[weights.length];
        Arrays.setAll(defects, j -> dot(responses[j], re, im).times(-1));
        correct(defects, true, weights, re, im);
    }

    private void correct(Complex[] defects, boolean transposed, double[][][][] vectors, double[][] re, double[][] im) {
        for (int j = 0; j < defects.length; j++) {
            Complex amount = Complex.ZERO;
            for (int i = 0; i < defects.length; i++) {
                int row = 2 * (transposed ? i : j);
                int column = 2 * (transposed ? j : i);
                amount = amount.plus(
                        defects[i].times(new Complex(inverse.get(row, column), inverse.get(row + 1, column))));
            }
            for (int c = 0; c < re.length; c++) {
                Rows.addScaled(re[c], amount.re(), vectors[j][0][c], 0, re[c].length);
                Rows.addScaled(re[c], -amount.im(), vectors[j][1][c], 0, re[c].length);
                Rows.addScaled(im[c], amount.re(), vectors[j][1][c], 0, re[c].length);
                Rows.addScaled(im[c], amount.im(), vectors[j][0][c], 0, re[c].length);
            }
        }
    }
}
