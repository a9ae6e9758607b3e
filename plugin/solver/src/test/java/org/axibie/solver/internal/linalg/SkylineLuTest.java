package org.axibie.solver.internal.linalg;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.axibie.solver.SolverException;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.junit.Test;

/** Random skylines without a dominant diagonal, so that rows are swapped all the time, against EJML. */
public class SkylineLuTest {
    @Test
    public void solvesLikeADenseLu() {
        Random random = new Random(11);
        for (int trial = 0; trial < 60; trial++) {
            int planes = 1 + trial % 2;
            int size = 1 + random.nextInt(70);
            SkylineMatrix matrix = new SkylineMatrix(size, planes);
            ZMatrixRMaj dense = fill(matrix, size, random);
            int cases = trial % 3 == 0 ? 17 : 1;
            double[][] sides = new double[2 * cases][];
            Arrays.setAll(sides, s -> random.doubles(size).toArray());
            ZMatrixRMaj right = new ZMatrixRMaj(size, cases);
            Arrays.setAll(right.data, k -> sides[k % (2 * cases)][k / (2 * cases)]);
            ZMatrixRMaj expected = new ZMatrixRMaj(size, cases);
            assertTrue(CommonOps_ZDRM.solve(dense, right, expected));
            LuFactors factors = new SkylineLu(matrix, 1 + random.nextInt(16), () -> {}).factor(size);
            factors.solve(sides);
            double[][] rows = new double[size][];
            Arrays.setAll(rows, i -> Arrays.copyOfRange(right.data, 2 * cases * i, 2 * cases * (i + 1)));
            BlockSweeps sweeps = new BlockSweeps(2 * cases);
            sweeps.forward(factors, rows);
            sweeps.backward(factors, rows);
            double allowed = 1e-10 * CommonOps_ZDRM.elementMaxAbs(expected);
            for (int k = 0; k < expected.data.length; k++) {
                assertEquals("trial " + trial, expected.data[k], sides[k % (2 * cases)][k / (2 * cases)], allowed);
                assertEquals("trial " + trial, expected.data[k], rows[k / (2 * cases)][k % (2 * cases)], allowed);
            }
        }
    }

    private static ZMatrixRMaj fill(SkylineMatrix matrix, int size, Random random) {
        ZMatrixRMaj dense = new ZMatrixRMaj(size, size);
        matrix.reset(size);
        for (int i = 0; i < size; i++) {
            int from = Math.max(0, i - 2 - random.nextInt(20));
            int to = Math.min(size, i + 3 + random.nextInt(20));
            matrix.widen(i, i + 1, from, to);
            for (int j = from; j < to; j++) {
                for (int plane = 0; plane < matrix.planes(); plane++) {
                    matrix.row(i, plane)[j] = random.nextGaussian();
                    dense.data[2 * (i * size + j) + plane] = matrix.row(i, plane)[j];
                }
            }
        }
        return dense;
    }

    @Test
    public void aSingularMatrixIsRefused() {
        SkylineMatrix zero = new SkylineMatrix(3, 1);
        zero.reset(3);
        assertThrows(SolverException.class, () -> new SkylineLu(zero, 2, () -> {}).factor(3));
    }
}
