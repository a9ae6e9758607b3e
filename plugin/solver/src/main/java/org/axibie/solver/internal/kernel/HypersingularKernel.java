package org.axibie.solver.internal.kernel;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.linalg.Rows;

/**
 * Adds H and its products with w to any kernel. The differential equation says R^2 H = 3F - k^2 G, and dF/dt is
 * -H r r' sin t, which is integrated by parts. With R^2 = d^2 + B w, these are three equations for the three moments:
 *
 * <pre>
 * d^2 H + B W_H = 3F - k^2 G
 * d^2 W_H + B WW_H = 3 W_F - k^2 (G - G_COS)
 * B (2 W_H - WW_H) = 2 (F - W_F - N_F_SIN)
 * </pre>
 */
final class HypersingularKernel extends RingKernel {
    private static final List<Moment> PASSED_ON = List.of(Moment.G, Moment.F, Moment.W_F);

    private final GradientKernel inner;
    private final Complex square;
    private final double[] gapSquared;
    private final double[] product;
    private int count;

    HypersingularKernel(GradientKernel inner, Complex k, int capacity) {
        this.inner = inner;
        square = k.times(k);
        gapSquared = new double[capacity];
        product = new double[capacity];
        for (Moment moment : List.of(Moment.H, Moment.W_H, Moment.WW_H)) {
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
        inner.prepare(pairs, first, last);
        for (int j = 0; j < count; j++) {
            gapSquared[j] = pairs.gapSquared(j);
            product[j] = 2 * pairs.r[j] * pairs.sourceR[j];
        }
    }

    @Override
    public void load(int mode) {
        inner.load(mode);
        for (int plane = 0; plane < planes(); plane++) {
            for (Moment moment : PASSED_ON) {
                publish(moment, plane, inner.values(moment, plane));
            }
            // The first two right-hand sides go where H and WW_H will be.
            double[] h = values(Moment.H, plane);
            double[] wwh = values(Moment.WW_H, plane);
            Rows.setScaled(h, 3, values(Moment.F, plane), 0, count);
            Rows.setScaled(wwh, 3, values(Moment.W_F, plane), 0, count);
            for (int from = 0; from < planes(); from++) {
                double factor = from == plane ? -square.re() : plane == 0 ? square.im() : -square.im();
                if (factor != 0) {
                    Rows.addScaled(h, factor, inner.values(Moment.G, from), 0, count);
                    Rows.addScaled(wwh, factor, inner.values(Moment.G, from), 0, count);
                    Rows.addScaled(wwh, -factor, inner.values(Moment.G_COS, from), 0, count);
                }
            }
            solve(plane, h, values(Moment.W_H, plane), wwh);
        }
    }

    private void solve(int plane, double[] h, double[] wh, double[] wwh) {
        double[] f = values(Moment.F, plane);
        double[] wf = values(Moment.W_F, plane);
        double[] sine = inner.values(Moment.N_F_SIN, plane);
        for (int j = 0; j < count; j++) {
            wh[j] = (2 * (f[j] - wf[j] - sine[j]) + wwh[j]) / (2 * product[j] + gapSquared[j]);
        }
        for (int j = 0; j < count; j++) {
            h[j] = (h[j] - product[j] * wh[j]) / gapSquared[j];
        }
        for (int j = 0; j < count; j++) {
            wwh[j] = (wwh[j] - gapSquared[j] * wh[j]) / product[j];
        }
    }
}
