package org.axibie.solver.internal.kernel;

import static org.axibie.solver.internal.linalg.MultiplyAdd.fma;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.axibie.solver.internal.linalg.Rows;

/**
 * The modes of exp(ikR) / (4 pi R). Each moment is split into Laplace's singular terms, a smooth function over R,
 * whose modes are a convolution, and a smooth imaginary part. With x = kR, and leaving out 4 pi:
 *
 * <pre>
 * G        = cos x / R + i k sinc x
 * EXCESS_F = k^2 p / R + i k^3 q,    p = sinc x - (1 - cos x) / x^2,    q = (sinc x - cos x) / x^2
 * EXCESS_H = k^2 / (2 R^3) + k^4 (3p - cos x - 1/2) / (x^2 R) + i k^5 (3q - sinc x) / x^2
 * </pre>
 */
final class HelmholtzKernel extends RingKernel {
    /** Smooth parts are resolved to exp(-37), below rounding. */
    static final double RESOLVED = 37;

    private final double k;
    private final int capacity;

    /** G and EXCESS_F, and EXCESS_H if it is wanted. */
    private final int functions;

    private final LaplaceKernel laplace;
    private final Phases phases;
    private final Map<Integer, double[][]> transforms = new HashMap<>();

    /** The smooth parts, by function and then plane. */
    private final SmoothSeries[] series;

    /** Their modes, indexed like the series and then by mode and pair. */
    private final double[][][] modes;

    private final double[] x;
    private final double[] sinc;
    private final double[] inverseSquare;
    private final double[] scratch;
    private double[][] singular = new double[0][];
    private int count;

    HelmholtzKernel(int capacity, double k, boolean excess) {
        this.k = k;
        this.capacity = capacity;
        functions = excess ? 3 : 2;
        laplace = new LaplaceKernel(capacity);
        phases = new Phases(capacity);
        series = new SmoothSeries[2 * functions];
        Arrays.setAll(series, i -> new SmoothSeries(capacity));
        modes = new double[2 * functions][0][];
        x = new double[capacity];
        sinc = new double[capacity];
        inverseSquare = new double[capacity];
        scratch = new double[capacity];
        for (Moment moment : Moment.values()) {
            publish(moment, 0, new double[capacity]);
            publish(moment, 1, new double[capacity]);
        }
    }

    @Override
    public int planes() {
        return 2;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        count = pairs.count;
        int terms = termsNeeded(pairs);
        // Each factor w reaches one mode further.
        int lowest = Math.max(0, first - functions + 1);
        int highest = last + functions - 1;
        laplace.prepare(pairs, 0, highest + terms);
        singular = Rows.atLeast(singular, highest + terms, capacity);
        for (int n = Math.max(0, lowest - terms); n < highest + terms; n++) {
            laplace.green(n, singular[n]);
        }
        for (SmoothSeries part : series) {
            part.resize(terms);
        }
        for (int angle = 0; angle < terms; angle++) {
            sample(angle, terms);
        }
        double[][] transform = transforms.computeIfAbsent(terms, SmoothSeries::transform);
        for (int i = 0; i < series.length; i++) {
            series[i].analyse(transform, count);
            modes[i] = Rows.atLeast(modes[i], highest + 1, capacity);
            for (int n = lowest; n <= highest; n++) {
                if (i % 2 == 0) {
                    series[i].modeOfProduct(n, singular, modes[i][n], count);
                } else {
                    series[i].mode(n, modes[i][n], count);
                }
            }
        }
    }

    /** At Im t = s, |Im R| is below both sinh(s) times half the range of R, and 2 sqrt(r r') sinh(s / 2). */
    private int termsNeeded(Pairs pairs) {
        double range = 0;
        double product = 0;
        for (int j = 0; j < count; j++) {
            double gap = pairs.gapSquared(j);
            double rings = pairs.r[j] * pairs.sourceR[j];
            range = Math.max(range, 2 * rings / (Math.sqrt(gap + 4 * rings) + Math.sqrt(gap)));
            product = Math.max(product, rings);
        }
        int terms = Math.min(
                FreeSpace.bandwidth(RESOLVED, k * range, RESOLVED),
                FreeSpace.bandwidth(RESOLVED, 2 * k * Math.sqrt(product), RESOLVED) / 2);
        return (terms / Rows.GROUP + 1) * Rows.GROUP;
    }

    private void sample(int angle, int terms) {
        double half = Math.sin(Math.PI * (angle + 0.5) / (2 * terms));
        phase(2 * half * half, laplace.gapSquared, laplace.product);
        phases.compute(x, count);
        double[] cosine = series[0].samples(angle);
        double[] p = series[2].samples(angle);
        double[] q = series[3].samples(angle);
        doubleAngles(phases.halfSine, phases.halfCosine, cosine, scratch);
        Rows.setScaled(series[1].samples(angle), k, sinc, 0, count);
        firstExcess(cosine, scratch, p, q);
        if (functions > 2) {
            secondExcess(cosine, p, q, series[4].samples(angle), series[5].samples(angle));
        }
    }

    private void phase(double w, double[] gapSquared, double[] product) {
        for (int j = 0; j < count; j++) {
            x[j] = k * Math.sqrt(fma(w, product[j], gapSquared[j]));
        }
    }

    private void doubleAngles(double[] halfSine, double[] halfCosine, double[] cosine, double[] versineRatio) {
        for (int j = 0; j < count; j++) {
            double inverse = 1 / x[j];
            inverseSquare[j] = inverse * inverse;
            sinc[j] = 2 * halfSine[j] * halfCosine[j] * inverse;
        }
        for (int j = 0; j < count; j++) {
            double versine = 2 * halfSine[j] * halfSine[j];
            cosine[j] = 1 - versine;
            versineRatio[j] = versine * inverseSquare[j];
        }
    }

    /** For small x, q cancels, but only to an error of k / R^2 roundings, which its factors in a layer absorb. */
    private void firstExcess(double[] cosine, double[] versineRatio, double[] p, double[] q) {
        double square = k * k;
        double cube = k * square;
        for (int j = 0; j < count; j++) {
            p[j] = square * (sinc[j] - versineRatio[j]);
        }
        for (int j = 0; j < count; j++) {
            q[j] = cube * (sinc[j] - cosine[j]) * inverseSquare[j];
        }
    }

    private void secondExcess(double[] cosine, double[] p, double[] q, double[] re, double[] im) {
        double square = k * k;
        double cube = k * square;
        for (int j = 0; j < count; j++) {
            re[j] = square * (3 * p[j] - square * (cosine[j] + 0.5)) * inverseSquare[j];
        }
        for (int j = 0; j < count; j++) {
            im[j] = square * (3 * q[j] - cube * sinc[j]) * inverseSquare[j];
        }
    }

    @Override
    public void load(int n) {
        for (int plane = 0; plane < 2; plane++) {
            publish(Moment.G, plane, modes[plane][n]);
            publish(Moment.EXCESS_F, plane, modes[2 + plane][n]);
            timesW(modes[2 + plane], n, values(Moment.W_EXCESS_F, plane));
        }
        publish(Moment.F, 1, values(Moment.EXCESS_F, 1));
        publish(Moment.W_F, 1, values(Moment.W_EXCESS_F, 1));
        if (functions > 2) {
            loadExcessH(n);
        }
        laplace.slope(n, values(Moment.F, 0));
        laplace.weightedSlope(n, values(Moment.W_F, 0));
        if (functions > 2) {
            Rows.addScaled(values(Moment.EXCESS_H, 0), k * k / 2, values(Moment.F, 0), 0, count);
            Rows.addScaled(values(Moment.W_EXCESS_H, 0), k * k / 2, values(Moment.W_F, 0), 0, count);
        }
        Rows.addScaled(values(Moment.F, 0), 1, values(Moment.EXCESS_F, 0), 0, count);
        Rows.addScaled(values(Moment.W_F, 0), 1, values(Moment.W_EXCESS_F, 0), 0, count);
    }

    /** Everything but the terms k^2 F / 2 and k^2 W_F / 2 of Laplace's kernel. */
    private void loadExcessH(int n) {
        for (int plane = 0; plane < 2; plane++) {
            double[][] h = modes[4 + plane];
            System.arraycopy(h[n], 0, values(Moment.EXCESS_H, plane), 0, count);
            timesW(h, n, values(Moment.W_EXCESS_H, plane));
            Arrays.fill(values(Moment.WW_EXCESS_H, plane), 0, count, 0);
            for (int step = -1; step <= 1; step++) {
                int neighbour = Math.abs(n + step);
                double share = step == 0 ? 1 : -0.5;
                timesW(h, neighbour, scratch);
                Rows.addScaled(values(Moment.WW_EXCESS_H, plane), share, scratch, 0, count);
                if (plane == 0) {
                    laplace.weightedSlope(neighbour, scratch);
                    Rows.addScaled(values(Moment.WW_EXCESS_H, 0), share * k * k / 2, scratch, 0, count);
                }
            }
        }
    }

    /** Mode n of a function times 1 - cos t. */
    private void timesW(double[][] function, int n, double[] out) {
        double[] below = function[Math.abs(n - 1)];
        double[] middle = function[n];
        double[] above = function[n + 1];
        for (int j = 0; j < count; j++) {
            out[j] = fma(-0.5, below[j] + above[j], middle[j]);
        }
    }
}
