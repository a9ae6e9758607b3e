package org.axibie.solver.internal.kernel;

import static org.axibie.solver.internal.linalg.MultiplyAdd.fma;

import org.axibie.solver.Complex;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The modes of exp(ikR) / (4 pi R) for a k with an imaginary part, by Gauss rules graded toward the angle 0. The split
 * into cosine and sine that serves a real k would cancel like exp(Im k R).
 */
final class DecayingKernel extends RingKernel {
    private static final GaussRule RULE = GaussRule.SIXTEEN;
    private static final Moment[] MOMENTS = {Moment.G, Moment.F, Moment.W_F};

    /** Sixteen nodes integrate this many radians of cos(nt) to rounding. */
    private static final double LONGEST_PHASE = 12;

    /** Each interval ends this many times further out than it starts, which resolves 1 / R^3 and a Gaussian. */
    private static final double GROWTH = 2.2;

    /** Angles at which exp(-kR) has fallen by exp(-40) add nothing. */
    private static final double NEGLIGIBLE = 40;

    /** The imaginary part of the wavenumber, and its real part. */
    private final double k;

    private final double oscillation;
    private final int planes;
    private final Phases phases;
    private final double[] phase;
    private final int capacity;
    private final double[] gapSquared;
    private final double[] product;
    private final double[] distance;
    /** By moment, the real parts first. */
    private final double[][][] samples;

    private final double[][][] modes;
    private double[][] cosines = new double[0][];

    DecayingKernel(int capacity, Complex wavenumber) {
        k = wavenumber.im();
        oscillation = wavenumber.re();
        planes = oscillation > 0 ? 2 : 1;
        phases = new Phases(capacity);
        phase = new double[capacity];
        modes = new double[planes * MOMENTS.length][0][];
        this.capacity = capacity;
        gapSquared = new double[capacity];
        product = new double[capacity];
        distance = new double[capacity];
        samples = new double[modes.length][RULE.order][capacity];
    }

    @Override
    public int planes() {
        return planes;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        int count = pairs.count;
        double peak = 1;
        double support = 0;
        double sweep = 0;
        for (int j = 0; j < count; j++) {
            gapSquared[j] = pairs.gapSquared(j);
            product[j] = 2 * pairs.r[j] * pairs.sourceR[j];
            double gap = Math.sqrt(gapSquared[j]);
            // R changes with the angle no faster than the smaller radius.
            sweep = Math.max(sweep, oscillation * Math.min(pairs.r[j], pairs.sourceR[j]));
            // 1 / R peaks over the angle d / sqrt(r r'), and exp(-kR) over sqrt(d / (k r r')).
            peak = Math.min(peak, Math.min(gapSquared[j], gap / (k + oscillation)) / (product[j] / 2));
            support = Math.max(support, NEGLIGIBLE / k * (2 * gap + NEGLIGIBLE / k) / product[j]);
        }
        double stop = 2 * Math.asin(Math.sqrt(Math.min(1, support / 2)));
        cosines = Rows.atLeast(cosines, last + 1, RULE.order);
        for (int m = 0; m < modes.length; m++) {
            modes[m] = Rows.atLeast(modes[m], last + 1, capacity);
            Rows.clear(modes[m], first, last + 1, count);
        }
        double from = 0;
        while (from < stop) {
            // The floor only ends the loop for coincident rings.
            double graded = from == 0 ? Math.max(1e-100, Math.sqrt(peak)) : GROWTH * from;
            double to = Math.min(stop, Math.min(graded, from + LONGEST_PHASE / (last + 4 + sweep)));
            for (int i = 0; i < RULE.order; i++) {
                double angle = from + (to - from) * (1 + RULE.nodes[i]) / 2;
                sample(i, angle, count);
                tabulate(i, angle, RULE.weights[i] * (to - from) / (4 * Math.PI), first, last);
            }
            for (int m = 0; m < modes.length; m++) {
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
        if (planes == 2) {
            turn(node, count);
            Rows.setScaled(samples[5][node], w, samples[4][node], 0, count);
        }
        Rows.setScaled(samples[2][node], w, f, 0, count);
    }

    /** Multiplies G and F by the phase, and F gains the term -i Re k G / R. */
    private void turn(int node, int count) {
        Rows.setScaled(phase, oscillation, distance, 0, count);
        phases.compute(phase, count);
        double[] g = samples[0][node];
        double[] f = samples[1][node];
        double[] imaginaryG = samples[3][node];
        double[] imaginaryF = samples[4][node];
        for (int j = 0; j < count; j++) {
            double sin = 2 * phases.halfSine[j] * phases.halfCosine[j];
            double cos = 1 - 2 * phases.halfSine[j] * phases.halfSine[j];
            double lag = oscillation * g[j] / distance[j];
            imaginaryF[j] = f[j] * sin - lag * cos;
            f[j] = f[j] * cos + lag * sin;
            imaginaryG[j] = g[j] * sin;
            g[j] *= cos;
        }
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
        for (int m = 0; m < modes.length; m++) {
            publish(MOMENTS[m % MOMENTS.length], m / MOMENTS.length, modes[m][mode]);
        }
    }
}
