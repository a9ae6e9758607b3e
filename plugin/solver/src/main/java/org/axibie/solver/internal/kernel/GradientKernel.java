package org.axibie.solver.internal.kernel;

import java.util.List;
import org.axibie.solver.internal.linalg.Rows;

/** Adds to a kernel the moments that the gradient of a potential needs, from each mode's two neighbours. */
final class GradientKernel extends RingKernel {
    private static final List<Moment> PASSED_ON = List.of(Moment.G, Moment.F, Moment.W_F);

    private final RingKernel inner;

    /** 1 / (r r') for close pairs and 0 for the others; distant is 1 for those others and 0 for close ones. */
    private final double[] inverseProduct;

    private final double[] distant;
    private int count;

    GradientKernel(RingKernel inner, int capacity) {
        this.inner = inner;
        inverseProduct = new double[capacity];
        distant = new double[capacity];
        for (Moment moment : Moment.values()) {
            publish(moment, 0, new double[capacity]);
            publish(moment, 1, new double[capacity]);
        }
    }

    @Override
    public int planes() {
        return inner.planes();
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        count = pairs.count;
        inner.prepare(pairs, Math.max(0, first - 1), last + 1);
        for (int j = 0; j < count; j++) {
            double product = pairs.r[j] * pairs.sourceR[j];
            boolean close = pairs.gapSquared(j) < product;
            inverseProduct[j] = close ? 1 / product : 0;
            distant[j] = close ? 0 : 1;
        }
    }

    @Override
    public void load(int n) {
        inner.load(Math.abs(n - 1));
        for (int plane = 0; plane < planes(); plane++) {
            Rows.setScaled(values(Moment.G_COS, plane), 0.5, inner.values(Moment.G, plane), 0, count);
            Rows.setScaled(values(Moment.G_SIN, plane), 0.5, inner.values(Moment.G, plane), 0, count);
            Rows.setScaled(values(Moment.F_SIN, plane), 0.5, inner.values(Moment.F, plane), 0, count);
        }
        inner.load(n + 1);
        for (int plane = 0; plane < planes(); plane++) {
            Rows.addScaled(values(Moment.G_COS, plane), 0.5, inner.values(Moment.G, plane), 0, count);
            Rows.addScaled(values(Moment.G_SIN, plane), -0.5, inner.values(Moment.G, plane), 0, count);
            Rows.addScaled(values(Moment.F_SIN, plane), -0.5, inner.values(Moment.F, plane), 0, count);
        }
        inner.load(n);
        for (int plane = 0; plane < planes(); plane++) {
            for (Moment moment : PASSED_ON) {
                publish(moment, plane, inner.values(moment, plane));
            }
            // For close pairs the difference of F's modes cancels, and F_SIN = n G / (r r') by parts does not.
            double[] sine = values(Moment.F_SIN, plane);
            double[] g = values(Moment.G, plane);
            double mode = n;
            for (int j = 0; j < count; j++) {
                sine[j] = distant[j] * sine[j] + mode * inverseProduct[j] * g[j];
            }
            Rows.setScaled(values(Moment.N_F_SIN, plane), n, sine, 0, count);
            Rows.setScaled(values(Moment.N_F, plane), n, values(Moment.F, plane), 0, count);
            Rows.setScaled(values(Moment.N_W_F, plane), n, values(Moment.W_F, plane), 0, count);
        }
    }
}
