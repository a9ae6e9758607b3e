package org.axibie.solver.internal.assembly;

import org.axibie.solver.internal.rules.GaussRule;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * A change of unknowns on two neighbouring panels: to the best polynomial on their union, and the details orthogonal to
 * all such polynomials. A kernel that is smooth across the union does not see the details.
 *
 * @param split rows: details, then the union's unknowns; columns: the first panel's unknowns, then the second's
 * @param join the inverse
 */
public record MergeBasis(double[][] split, double[][] join) {
    /** The basis for panels of which the first covers the given share of the union. */
    static MergeBasis of(GaussRule rule, int components, double share) {
        int p = rule.order;
        double[] roots = new double[2 * p];
        double[] basis = new double[p];
        DMatrixRMaj polynomials = new DMatrixRMaj(2 * p, p);
        for (int i = 0; i < 2 * p; i++) {
            double width = i < p ? share : 1 - share;
            roots[i] = Math.sqrt(width * rule.weights[i % p]);
            rule.basis((i < p ? -1 : 2 * share - 1) + width * (1 + rule.nodes[i % p]), basis);
            for (int j = 0; j < p; j++) {
                // With these weights the columns are orthonormal, because the Gauss rule is exact for them.
                polynomials.set(i, j, roots[i] * basis[j] / Math.sqrt(rule.weights[j]));
            }
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(2 * p, p);
        qr.decompose(polynomials.copy());
        DMatrixRMaj orthogonal = qr.getQ(null, false);
        int size = 2 * p * components;
        MergeBasis result = new MergeBasis(new double[size][size], new double[size][size]);
        for (int c = 0; c < components; c++) {
            for (int i = 0; i < 2 * p; i++) {
                for (int j = 0; j < 2 * p; j++) {
                    double entry = j < p ? orthogonal.get(i, p + j) : polynomials.get(i, j - p);
                    double ratio = roots[i] / Math.sqrt(rule.weights[j % p]);
                    int fine = (i / p * components + c) * p + i % p;
                    int merged = (j / p * components + c) * p + j % p;
                    result.split[merged][fine] = entry * ratio;
                    result.join[fine][merged] = entry / ratio;
                }
            }
        }
        return result;
    }
}
