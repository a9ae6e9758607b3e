package org.axibie.solver.internal.kernel;

import java.util.HashMap;
import java.util.Map;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Stages;
import org.axibie.solver.internal.rules.Cosines;

/**
 * Fast cosine transforms of rows, each of which runs across the pairs of a batch, so that every butterfly is a vector
 * loop. The steps of the recursion are all rotations, and so lose no digits. It follows only
 * the wanted outputs, and ends in a matrix product where those are few. Rows change places instead of being copied.
 */
final class CosineTransform {
    /** Up to so many outputs, a matrix product is faster than halving again. */
    private static final int FEW = 2 * Rows.GROUP;

    private final Map<Integer, double[]> tables = new HashMap<>();
    private final Stages stages = new Stages();
    private final double[][] spare;
    private final double[][] group = new double[Rows.GROUP][];
    private double[] factors = new double[0];

    /** The cosines of a full turn in 4 size steps. */
    private double[] cosines = new double[0];

    private int lanes;

    CosineTransform(int capacity) {
        spare = Rows.of(FEW, capacity);
    }

    /** The first size from the given one that halves down to a few rows. */
    static int size(int least) {
        int step = 1;
        while (FEW * step < least) {
            step *= 2;
        }
        return (least + step - 1) / step * step;
    }

    /** Sets the number of rows, which {@link #size} gave, and the lanes in use. */
    void resize(int size, int count) {
        lanes = count;
        double[] known = tables.get(size);
        if (known == null) {
            known = new double[4 * size];
            for (int i = 0; i < known.length; i++) {
                known[i] = i > 2 * size ? known[4 * size - i] : Cosines.ofFraction(i, known.length);
            }
            tables.put(size, known);
        }
        cosines = known;
        if (factors.length < Rows.GROUP * size) {
            factors = new double[Rows.GROUP * size];
        }
    }

    /** Row m from first to last becomes the sum of row j times cos(m t_j), where t_j = pi (j + 1/2) / size. */
    void analyse(double[][] rows, int first, int last) {
        stages.run(() -> second(rows, cosines.length / 4, first, last));
    }

    /** Row j becomes the sum of row m times cos(m t_j). */
    void synthesize(double[][] rows) {
        stages.run(() -> third(rows, cosines.length / 4));
    }

    /** The transform of the second kind: even outputs come from the mirrored rows' sums, odd ones from differences. */
    private void second(double[][] x, int n, int first, int last) {
        if (last - first < FEW) {
            multiply(x, n, first, last, 0, 1);
            return;
        }
        int half = n / 2;
        double[][] sums = new double[half][];
        double[][] differences = new double[half][];
        for (int j = 0; j < half; j++) {
            sums[j] = x[j];
            differences[j] = x[n - 1 - j];
            rotate(sums[j], differences[j], 1, -1, 1, 1, lanes);
        }
        second(sums, half, (first + 1) / 2, last / 2);
        fourth(differences, half, first / 2, (last - 1) / 2);
        for (int m = 0; m < half; m++) {
            x[2 * m] = sums[m];
            x[2 * m + 1] = differences[m];
        }
    }

    /** The transpose of the second kind. */
    private void third(double[][] x, int n) {
        if (n <= FEW) {
            multiply(x, n, 0, n - 1, 1, 0);
            return;
        }
        int half = n / 2;
        double[][] even = new double[half][];
        double[][] odd = new double[half][];
        for (int m = 0; m < half; m++) {
            even[m] = x[2 * m];
            odd[m] = x[2 * m + 1];
        }
        third(even, half);
        fourth(odd, half, 0, half - 1);
        for (int j = 0; j < half; j++) {
            rotate(even[j], odd[j], 1, -1, 1, 1, lanes);
            x[j] = even[j];
            x[n - 1 - j] = odd[j];
        }
    }

    /** The fourth kind, with cos((m + 1/2) t_j). The addition theorem makes it two of the second kind. */
    private void fourth(double[][] x, int n, int first, int last) {
        if (last - first < FEW) {
            multiply(x, n, first, last, 1, 1);
            return;
        }
        int half = n / 2;
        int step = cosines.length / (8 * n);
        double[][] cosineParts = new double[half][];
        double[][] sineParts = new double[half][];
        for (int j = 0; j < half; j++) {
            double cos = cosines[(2 * j + 1) * step];
            double sin = cosines[(2 * (n - j) - 1) * step];
            double sign = j % 2 == 0 ? 1 : -1;
            cosineParts[j] = x[j];
            sineParts[j] = x[n - 1 - j];
            rotate(cosineParts[j], sineParts[j], cos, -sin, sign * sin, sign * cos, lanes);
        }
        int low = (first + 1) / 2;
        int high = (last + 1) / 2;
        second(cosineParts, half, low, Math.min(half - 1, high));
        second(sineParts, half, half - high, Math.min(half - 1, half - low));
        x[0] = cosineParts[0];
        x[n - 1] = sineParts[0];
        for (int m = 1; m < half; m++) {
            x[2 * m - 1] = cosineParts[m];
            x[2 * m] = sineParts[half - m];
            if (m >= low && m <= high) {
                rotate(x[2 * m - 1], x[2 * m], 1, -1, 1, 1, lanes);
            }
        }
    }

    /** Row m becomes the sum of row j times cos(pi (2 m + outputShift) (2 j + inputShift) / (4 n)). */
    private void multiply(double[][] x, int n, int first, int last, int outputShift, int inputShift) {
        int turn = cosines.length;
        for (int top = first; top <= last; top += Rows.GROUP) {
            for (int g = 0; g < Rows.GROUP; g++) {
                // A group is filled up with copies of the last output.
                int frequency = (2 * Math.min(last, top + g) + outputShift) * (turn / (4 * n));
                int at = frequency * inputShift / 2;
                for (int j = 0; j < n; j++) {
                    factors[Rows.GROUP * j + g] = cosines[at];
                    at += frequency - (at + frequency < turn ? 0 : turn);
                }
                group[g] = spare[top - first + g];
            }
            Rows.clear(group, 0, Rows.GROUP, lanes);
            Rows.addGroup(group, factors, x, 0, n, 0, lanes);
        }
        for (int m = first; m <= last; m++) {
            double[] result = spare[m - first];
            spare[m - first] = x[m];
            x[m] = result;
        }
    }

    /** With sums in place of the differences, JDK 17 pairs the wrong operands and does not vectorise this. */
    private static void rotate(double[] x, double[] y, double xx, double xy, double yx, double yy, int count) {
        for (int j = 0; j < count; j++) {
            double u = x[j];
            double v = y[j];
            x[j] = xx * u - xy * v;
            y[j] = yx * u - yy * v;
        }
    }
}
