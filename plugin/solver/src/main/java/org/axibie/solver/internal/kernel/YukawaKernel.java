package org.axibie.solver.internal.kernel;

import static org.axibie.solver.internal.linalg.MultiplyAdd.fma;

import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The modes of exp(-kR) / (4 pi R), by Gauss rules graded toward the angle 0. The split into cosh and sinh that
 * serves Helmholtz would cancel once kR is large; here every term is positive.
 */
final class YukawaKernel extends RingKernel {
    private static final GaussRule RULE = GaussRule.SIXTEEN;
    private static final Moment[] MOMENTS = {Moment.G, Moment.F, Moment.W_F};

    /** Sixteen nodes integrate this many radians of cos(nt) to rounding. */
    private static final double LONGEST_PHASE = 12;

    /** Each interval ends this many times further out than it starts, which resolves 1 / R^3 and a Gaussian. */
    private static final double GROWTH = 2.2;

    /** Angles at which exp(-kR) has fallen by exp(-40) add nothing. */
    private static final double NEGLIGIBLE = 40;

    private final double k;
    private final int capacity;
    private final double[] gapSquared;
    private final double[] product;
    private final double[] distance;
    private final double[][][] samples;
    private final double[][][] modes = new double[MOMENTS.length][0][];
    private double[][] cosines = new double[0][];

    YukawaKernel(int capacity, double k) {
        this.k = k;
        this.capacity = capacity;
        gapSquared = new double[capacity];
        product = new double[capacity];
        distance = new double[capacity];
        samples = new double[MOMENTS.length][RULE.order][capacity];
    }

    @Override
    public int planes() {
        return 1;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        int count = pairs.count;
        double peak = 1;
        double support = 0;
        for (int j = 0; j < count; j++) {
            gapSquared[j] = pairs.gapSquared(j);
            product[j] = 2 * pairs.r[j] * pairs.sourceR[j];
            double gap = Math.sqrt(gapSquared[j]);
            // 1 / R peaks over the angle d / sqrt(r r'), and exp(-kR) over sqrt(d / (k r r')).
            peak = Math.min(peak, Math.min(gapSquared[j], gap / k) / (product[j] / 2));
            support = Math.max(support, NEGLIGIBLE / k * (2 * gap + NEGLIGIBLE / k) / product[j]);
        }
        double stop = 2 * Math.asin(Math.sqrt(Math.min(1, support / 2)));
        cosines = Rows.atLeast(cosines, last + 1, RULE.order);
        for (int m = 0; m < MOMENTS.length; m++) {
            modes[m] = Rows.atLeast(modes[m], last + 1, capacity);
            Rows.clear(modes[m], first, last + 1, count);
        }
        double from = 0;
        while (from < stop) {
            // The floor only ends the loop for coincident rings.
            double graded = from == 0 ? Math.max(1e-100, Math.sqrt(peak)) : GROWTH * from;
            double to = Math.min(stop, Math.min(graded, from + LONGEST_PHASE / (last + 4)));
            for (int i = 0; i < RULE.order; i++) {
                double angle = from + (to - from) * (1 + RULE.nodes[i]) / 2;
                sample(i, angle, count);
                tabulate(i, angle, RULE.weights[i] * (to - from) / (4 * Math.PI), first, last);
            }
            for (int m = 0; m < MOMENTS.length; m++) {
                Rows.addProduct(modes[m], first, last + 1, cosines, samples[m], RULE.order, count);
            }
            from = to;
        }
    }

    private void sample(int node, double angle, int count) {
        double half = Math.sin(angle / 2);
        double w = 2 * half * half;
        double[] g = samples[0][node];
        double[] f = samples[1][node];
        for (int j = 0; j < count; j++) {
            distance[j] = Math.sqrt(fma(w, product[j], gapSquared[j]));
        }
        for (int j = 0; j < count; j++) {
            g[j] = Math.exp(-k * distance[j]);
        }
        for (int j = 0; j < count; j++) {
            double inverse = 1 / distance[j];
            g[j] *= inverse;
            f[j] = g[j] * inverse * (inverse + k);
        }
        Rows.setScaled(samples[2][node], w, f, 0, count);
    }

    /** Rotates by the angle from mode to mode, afresh every 16 modes so that rounding does not build up. */
    private void tabulate(int node, double angle, double weight, int first, int last) {
        double stepCos = Math.cos(angle);
        double stepSin = Math.sin(angle);
        for (int fresh = first; fresh <= last; fresh += 16) {
            double cos = weight * Math.cos(fresh * angle);
            double sin = weight * Math.sin(fresh * angle);
            for (int n = fresh; n <= Math.min(last, fresh + 15); n++) {
                cosines[n][node] = cos;
                double next = cos * stepCos - sin * stepSin;
                sin = sin * stepCos + cos * stepSin;
                cos = next;
            }
        }
    }

    @Override
    public void load(int mode) {
        for (int m = 0; m < MOMENTS.length; m++) {
            publish(MOMENTS[m], 0, modes[m][mode]);
        }
    }
}
