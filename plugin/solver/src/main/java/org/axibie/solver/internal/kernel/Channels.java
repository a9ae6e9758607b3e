package org.axibie.solver.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Stages;

/**
 * Sums the terms of each channel, quadrature weights included, across a batch of pairs. An output is one plane of one
 * channel, and has the number channel * planes + plane.
 */
public final class Channels {
    /** A real weight times one plane of a moment. */
    private record Product(double[] weights, RingKernel kernel, Moment moment, int plane) {
        double[] values() {
            return kernel.values(moment, plane);
        }
    }

    /** Weights to fill for each batch: a part's own, times a real table by the bodies. */
    private record Weighting(Layer.Weight weight, double[][] table, double[] weights) {}

    private final List<Weighting> weightings = new ArrayList<>();
    private final Product[][] products;
    private final double[] sum;
    private final Stages stages = new Stages();

    private int count;

    public Channels(Kernels kernels, int channels) {
        int planes = kernels.planes();
        sum = new double[kernels.capacity];
        products = new Product[channels * planes][0];
        for (Term term : kernels.terms) {
            RingKernel kernel = kernels.of(term);
            for (Layer.Part part : term.layer().parts) {
                for (int factorPlane = 0; factorPlane < 2; factorPlane++) {
                    for (int plane = 0; plane < kernel.planes() && term.has(factorPlane); plane++) {
                        double[] weights = new double[kernels.capacity];
                        weightings.add(new Weighting(part.weight(), table(term, factorPlane, plane), weights));
                        int output = term.channel() * planes + (factorPlane + plane) % 2;
                        products[output] = Arrays.copyOf(products[output], products[output].length + 1);
                        products[output][products[output].length - 1] =
                                new Product(weights, kernel, part.moment(), plane);
                    }
                }
            }
        }
    }

    /** One plane of the factors, negated where i times i makes a real part. */
    private static double[][] table(Term term, int factorPlane, int momentPlane) {
        Complex[][] factors = term.factors();
        double[][] table = new double[factors.length][factors[0].length];
        for (int a = 0; a < table.length; a++) {
            for (int b = 0; b < table[a].length; b++) {
                Complex factor = factors[a][b];
                table[a][b] = factorPlane == 0 ? factor.re() : momentPlane == 0 ? factor.im() : -factor.im();
            }
        }
        return table;
    }

    public int outputs() {
        return products.length;
    }

    /** Whether no term feeds the output. */
    public boolean isZero(int output) {
        return products[output].length == 0;
    }

    /** Takes the geometry of a batch. The kernels may have been prepared with each pair's rings exchanged. */
    public void weigh(Pairs pairs) {
        count = pairs.count;
        stages.run(() -> fillWeights(pairs));
    }

    private void fillWeights(Pairs pairs) {
        Layer.Weight previous = null;
        for (Weighting weighting : weightings) {
            if (weighting.weight() != previous) {
                previous = weighting.weight();
                evaluate(previous, pairs);
            }
            double[] weights = weighting.weights();
            double[][] table = weighting.table();
            if (table[0].length == 1) {
                Rows.setScaled(weights, table[0][0], sum, 0, count);
            } else {
                for (int j = 0; j < count; j++) {
                    weights[j] = table[pairs.edge[j]][pairs.sourceEdge[j]] * sum[j];
                }
            }
        }
    }

    private void evaluate(Layer.Weight weight, Pairs pairs) {
        for (int j = 0; j < count; j++) {
            sum[j] = weight.of(pairs, j) * pairs.weight[j];
        }
    }

    /** One output, which is not zero, in the kernels' current mode. The next call overwrites the array. */
    public double[] combine(int output) {
        stages.run(() -> add(products[output]));
        return sum;
    }

    private void add(Product[] list) {
        int next = 2 - list.length % 2;
        if (next == 1) {
            setOne(sum, list[0].weights(), list[0].values(), count);
        } else {
            setTwo(sum, list[0].weights(), list[0].values(), list[1].weights(), list[1].values(), count);
        }
        for (; next < list.length; next += 2) {
            Product second = list[next + 1];
            addTwo(sum, list[next].weights(), list[next].values(), second.weights(), second.values(), count);
        }
    }

    private static void setOne(double[] out, double[] a, double[] x, int count) {
        for (int j = 0; j < count; j++) {
            out[j] = a[j] * x[j];
        }
    }

    private static void setTwo(double[] out, double[] a, double[] x, double[] b, double[] y, int count) {
        for (int j = 0; j < count; j++) {
            out[j] = a[j] * x[j] + b[j] * y[j];
        }
    }

    private static void addTwo(double[] out, double[] a, double[] x, double[] b, double[] y, int count) {
        for (int j = 0; j < count; j++) {
            out[j] += a[j] * x[j] + b[j] * y[j];
        }
    }
}
