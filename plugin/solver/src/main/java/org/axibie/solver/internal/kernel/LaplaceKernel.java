package org.axibie.solver.internal.kernel;

import java.util.Set;
import org.axibie.solver.internal.linalg.Stages;

/**
 * The modes of 1 / (4 pi R) from Legendre functions. With gap d, delta = d^2 / (2 r r') and G_n = c Q_n:
 *
 * <pre>
 * F_n   = c ((2n + 1) delta Q_n - E_n) / (d^2 (delta + 2))
 * W_F_n = c ((2 - 2n delta) Q_n + E_n) / (2 r r' (delta + 2))
 * </pre>
 *
 * Neither cancels, for close rings or for rings near the axis. G_0 = 1 / (2 AGM(d, largest distance)) fixes c.
 */
public final class LaplaceKernel extends RingKernel {
    /** A ring on the axis is given this small a radius, in effect: mode 1 is then far below rounding. */
    private static final double LARGEST_DELTA = 1e40;

    final double[] gapSquared;

    /** 2 r r', so that R^2 = gapSquared + product (1 - cos t). */
    final double[] product;

    private final Stages stages = new Stages();
    private final LegendreRecursion recursion;
    private final double[] delta;
    private final double[] ratio;
    private final double[] mean;
    private final double[] geometric;
    private final double[] scaleG;
    private final double[] scaleF;
    private final double[] scaleWf;
    private final double[] g;
    private final double[] f;
    private final double[] wf;
    private final double[] zero;
    private final boolean wantsG;
    private final boolean wantsF;
    private int count;

    public LaplaceKernel(int capacity) {
        this(capacity, Moment.PLAIN);
    }

    LaplaceKernel(int capacity, Set<Moment> moments) {
        wantsG = moments.contains(Moment.G);
        wantsF = moments.contains(Moment.F) || moments.contains(Moment.W_F);
        zero = new double[capacity];
        recursion = new LegendreRecursion(capacity);
        gapSquared = new double[capacity];
        product = new double[capacity];
        delta = new double[capacity];
        ratio = new double[capacity];
        mean = new double[capacity];
        geometric = new double[capacity];
        scaleG = new double[capacity];
        scaleF = new double[capacity];
        scaleWf = new double[capacity];
        g = new double[capacity];
        f = new double[capacity];
        wf = new double[capacity];
        publish(Moment.G, 0, g);
        publish(Moment.F, 0, f);
        publish(Moment.W_F, 0, wf);
    }

    @Override
    public int planes() {
        return 1;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        count = pairs.count;
        double smallest = measure(pairs);
        stages.run(() -> averageEllipticIntegrals(smallest));
        recursion.run(delta, ratio, count, Math.max(1, last));
        stages.run(this::scale);
    }

    /** Returns the smallest delta. */
    private double measure(Pairs pairs) {
        double smallest = LARGEST_DELTA;
        for (int j = 0; j < count; j++) {
            gapSquared[j] = pairs.gapSquared(j);
            product[j] = Math.max(2 * pairs.r[j] * pairs.sourceR[j], gapSquared[j] / LARGEST_DELTA);
            delta[j] = gapSquared[j] / product[j];
            smallest = Math.min(smallest, delta[j]);
        }
        return smallest;
    }

    private void scale() {
        double[] lowest = recursion.q[0];
        for (int j = 0; j < count; j++) {
            scaleG[j] = 0.5 / (mean[j] * Math.sqrt(product[j]) * lowest[j]);
            double scale = scaleG[j] / (delta[j] + 2);
            scaleF[j] = scale / gapSquared[j];
            scaleWf[j] = scale / product[j];
        }
    }

    /**
     * The arithmetic-geometric mean of sqrt(delta + 2) and sqrt(delta), and with it E_0 / Q_0 = delta - (delta + 2)
     * E / K, which is -1 plus the sum of 2^(i-1) c_i^2 over the half differences c_i of its steps.
     */
    private void averageEllipticIntegrals(double smallest) {
        startAverages();
        double slowest = Math.sqrt(smallest / (smallest + 2));
        boolean converged = false;
        // The error squares with each step; the bound on the steps only guards against coincident rings.
        for (double weight = 1; !converged && weight < 1e6; weight *= 2) {
            converged = 1 - slowest < 1e-8;
            slowest = 2 * Math.sqrt(slowest) / (1 + slowest);
            average(mean, geometric, ratio, weight / 4, count);
        }
    }

    private void startAverages() {
        for (int j = 0; j < count; j++) {
            mean[j] = Math.sqrt(delta[j] + 2);
            geometric[j] = Math.sqrt(delta[j]);
            ratio[j] = -1;
        }
    }

    private static void average(double[] mean, double[] geometric, double[] sum, double weight, int count) {
        for (int j = 0; j < count; j++) {
            double a = mean[j];
            double b = geometric[j];
            sum[j] += weight * (a - b) * (a - b);
            mean[j] = 0.5 * (a + b);
            geometric[j] = Math.sqrt(a * b);
        }
    }

    @Override
    public void load(int mode) {
        if (wantsG) {
            green(mode, 1, g);
        }
        if (wantsF) {
            slope(mode, 1, zero, f);
            weightedSlope(mode, 1, zero, wf);
        }
    }

    /** Mode n of G, times a factor. */
    void green(int n, double factor, double[] out) {
        double[] q = recursion.q[n];
        for (int j = 0; j < count; j++) {
            out[j] = factor * scaleG[j] * q[j];
        }
    }

    /** Mode n of F, times a factor, plus the rest. */
    void slope(int n, double factor, double[] rest, double[] out) {
        double[] q = recursion.q[n];
        double[] e = recursion.e[n];
        double odd = 2 * n + 1;
        for (int j = 0; j < count; j++) {
            out[j] = rest[j] + factor * scaleF[j] * (odd * delta[j] * q[j] - e[j]);
        }
    }

    /** The same for W_F. */
    void weightedSlope(int n, double factor, double[] rest, double[] out) {
        double[] q = recursion.q[n];
        double[] e = recursion.e[n];
        double even = -2.0 * n;
        for (int j = 0; j < count; j++) {
            out[j] = rest[j] + factor * scaleWf[j] * ((even * delta[j] + 2) * q[j] + e[j]);
        }
    }
}
