package org.axibie.solver.internal.kernel;

import org.axibie.solver.Complex;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Stages;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The modes of exp(ikR) / (4 pi R) for a k with an imaginary part, from samples of G, F and W_F. Rings well apart take
 * equal steps in the angle, and a fast transform. So do close ones while the loss is weak: with x = kR, the singular
 * parts are cos x / R and (cos x + x sin x) / R^3, in which Laplace's modes stand in for 1 / R and 1 / R^3. That split
 * cancels like exp(Im k R), so strong loss takes Gauss rules graded toward the angle 0.
 */
public final class DecayingKernel extends RingKernel {
    private static final GaussRule RULE = GaussRule.SIXTEEN;
    private static final Moment[] MOMENTS = {Moment.G, Moment.F, Moment.W_F};

    /** Sixteen nodes integrate this many radians of cos(nt) to rounding. */
    private static final double LONGEST_PHASE = 12;

    /** Each interval ends this many times further out than it starts, which resolves 1 / R^3 and a Gaussian. */
    private static final double GROWTH = 2.2;

    /** Angles at which exp(-kR) has fallen by exp(-40) add nothing. */
    private static final double NEGLIGIBLE = 40;

    /** Up to this Im k R, the split costs less than a digit. */
    public static final double WEAK_LOSS = 2;

    /** The graded rules cost at least as much as this many equal steps for each mode and term. */
    private static final int GRADED_COST = 3;

    /** The imaginary part of the wavenumber, and its real part. */
    private final double loss;

    private final double oscillation;
    private final int planes;
    private final int capacity;
    private final Stages stages = new Stages();
    private final Phases phases;
    private final LaplaceKernel laplace;
    private final CosineTransform transform;
    private final Spectrum singular;

    /** By moment, the real parts first. */
    private final Spectrum[] spectra;

    private final double[] gapSquared;
    private final double[] product;
    private final double[] distance;
    private final double[] inverse;
    private final double[] decay;
    private final double[] phase;

    /** The samples at the nodes of one interval, like the spectra and then by node. */
    private final double[][][] samples;

    private final double[][] sample;
    private double[][] cosines = new double[0][];
    private int count;

    public DecayingKernel(int capacity, Complex wavenumber) {
        this.capacity = capacity;
        loss = wavenumber.im();
        oscillation = wavenumber.re();
        planes = oscillation > 0 ? 2 : 1;
        phases = new Phases(capacity);
        laplace = new LaplaceKernel(capacity);
        transform = new CosineTransform(capacity);
        singular = new Spectrum(capacity);
        spectra = new Spectrum[planes * MOMENTS.length];
        for (int m = 0; m < spectra.length; m++) {
            spectra[m] = new Spectrum(capacity);
        }
        gapSquared = new double[capacity];
        product = new double[capacity];
        distance = new double[capacity];
        inverse = new double[capacity];
        decay = new double[capacity];
        phase = new double[capacity];
        samples = new double[spectra.length][RULE.order][capacity];
        // Without waves, the imaginary parts go into rows that nobody reads.
        sample = new double[2 * MOMENTS.length][capacity];
    }

    @Override
    public int planes() {
        return planes;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        count = pairs.count;
        for (int j = 0; j < count; j++) {
            gapSquared[j] = pairs.gapSquared(j);
            product[j] = 2 * pairs.r[j] * pairs.sourceR[j];
        }
        Reach reach = Reach.of(pairs);
        double fade = loss * reach.distance();
        // The factor w reaches one mode further.
        int plain = reach.plainSamples(oscillation, fade, last) + 1;
        int split = last + 1 + reach.smoothTerms(oscillation + loss);
        if (fade <= WEAK_LOSS && split < plain) {
            equalSteps(pairs, CosineTransform.size(split), true, first, last);
        } else if (fade < NEGLIGIBLE && plain < GRADED_COST * split) {
            equalSteps(pairs, CosineTransform.size(plain), false, first, last);
        } else {
            graded(pairs, first, last);
        }
    }

    private void equalSteps(Pairs pairs, int angles, boolean split, int first, int last) {
        double weight = 0.5 / angles;
        transform.resize(angles, count);
        if (split) {
            stages.run(() -> laplace.prepare(pairs, 0, angles));
            stages.run(() -> singular.synthesize(transform, laplace, angles));
        }
        for (Spectrum spectrum : spectra) {
            spectrum.resize(angles);
        }
        for (int i = 0; i < angles; i++) {
            for (int m = 0; m < spectra.length; m++) {
                sample[m] = spectra[m].row(i);
            }
            double angle = Math.PI * (i + 0.5) / angles;
            stages.run(() -> sample(angle, weight));
            if (split) {
                removePeak(singular.row(i), weight);
            }
            weigh(angle);
        }
        for (Spectrum spectrum : spectra) {
            spectrum.analyse(transform, first, last);
        }
        for (int n = first; split && n <= last; n++) {
            laplace.slope(n, 1, spectra[1].row(n), spectra[1].row(n));
            laplace.weightedSlope(n, 1, spectra[2].row(n), spectra[2].row(n));
        }
    }

    private void graded(Pairs pairs, int first, int last) {
        double peak = 1;
        double support = 0;
        double sweep = 0;
        for (int j = 0; j < count; j++) {
            double gap = Math.sqrt(gapSquared[j]);
            // R changes with the angle no faster than the smaller radius.
            sweep = Math.max(sweep, oscillation * Math.min(pairs.r[j], pairs.sourceR[j]));
            // 1 / R peaks over the angle d / sqrt(r r'), and exp(-kR) over sqrt(d / (k r r')).
            peak = Math.min(peak, Math.min(gapSquared[j], gap / (loss + oscillation)) / (product[j] / 2));
            support = Math.max(support, NEGLIGIBLE / loss * (2 * gap + NEGLIGIBLE / loss) / product[j]);
        }
        double stop = 2 * Math.asin(Math.sqrt(Math.min(1, support / 2)));
        cosines = Rows.atLeast(cosines, last + 1, RULE.order);
        for (Spectrum spectrum : spectra) {
            spectrum.resize(last + 1);
            Rows.clear(spectrum.rows(), first, last + 1, count);
        }
        double from = 0;
        while (from < stop) {
            // The floor only ends the loop for coincident rings.
            double graded = from == 0 ? Math.max(1e-100, Math.sqrt(peak)) : GROWTH * from;
            double to = Math.min(stop, Math.min(graded, from + LONGEST_PHASE / (last + 4 + sweep)));
            for (int i = 0; i < RULE.order; i++) {
                for (int m = 0; m < spectra.length; m++) {
                    sample[m] = samples[m][i];
                }
                double angle = from + (to - from) * (1 + RULE.nodes[i]) / 2;
                double weight = RULE.weights[i] * (to - from) / (4 * Math.PI);
                stages.run(() -> sample(angle, weight));
                weigh(angle);
                tabulate(i, angle, first, last);
            }
            for (int m = 0; m < spectra.length; m++) {
                Rows.addProduct(spectra[m].rows(), first, last + 1, cosines, samples[m], RULE.order, count);
            }
            from = to;
        }
    }

    private static double versine(double angle) {
        double half = Math.sin(angle / 2);
        return 2 * half * half;
    }

    /** G, and F = (1 / R - ik) G / R, times a weight. */
    private void sample(double angle, double weight) {
        measure(versine(angle));
        for (int j = 0; j < count; j++) {
            decay[j] = Math.exp(-loss * distance[j]);
        }
        if (planes == 2) {
            Rows.setScaled(phase, oscillation, distance, 0, count);
            phases.compute(phase, count);
        }
        sampleG(weight, phases.sine, phases.versine, sample[0], sample[3]);
        sampleF(sample[0], sample[3], sample[1], sample[4]);
    }

    private void measure(double w) {
        for (int j = 0; j < count; j++) {
            distance[j] = Math.sqrt(w * product[j] + gapSquared[j]);
            inverse[j] = 1 / distance[j];
        }
    }

    private void sampleG(double weight, double[] sine, double[] versine, double[] re, double[] im) {
        for (int j = 0; j < count; j++) {
            double size = weight * decay[j] * inverse[j];
            re[j] = size * (1 - versine[j]);
            im[j] = size * sine[j];
        }
    }

    private void sampleF(double[] realG, double[] imaginaryG, double[] re, double[] im) {
        for (int j = 0; j < count; j++) {
            double along = inverse[j] * (inverse[j] + loss);
            double across = inverse[j] * oscillation;
            double back = inverse[j] * -oscillation;
            double a = realG[j];
            double b = imaginaryG[j];
            re[j] = along * a - back * b;
            im[j] = along * b - across * a;
        }
    }

    /** Takes 1 / R^3 out of F, and puts the cut series in the place of the 1 / R that is left in G and F. */
    private void removePeak(double[] series, double weight) {
        for (int j = 0; j < count; j++) {
            double growth = 0.5 / decay[j];
            double cosh = growth + 0.5 * decay[j];
            double sinh = growth - 0.5 * decay[j];
            double sin = phases.sine[j];
            double cos = 1 - phases.versine[j];
            double change = series[j] - weight * inverse[j];
            double square = inverse[j] * inverse[j];
            double evenRe = cos * cosh + distance[j] * (oscillation * sin * cosh - loss * cos * sinh);
            double evenIm = distance[j] * (oscillation * cos * sinh + loss * sin * cosh) - sin * sinh;
            sample[0][j] += cos * cosh * change;
            sample[3][j] -= sin * sinh * change;
            sample[1][j] += ((evenRe - 1) * change - weight * inverse[j]) * square;
            sample[4][j] += evenIm * change * square;
        }
    }

    private void weigh(double angle) {
        for (int plane = 0; plane < planes; plane++) {
            Rows.setScaled(sample[3 * plane + 2], versine(angle), sample[3 * plane + 1], 0, count);
        }
    }

    /** Rotates by the angle from mode to mode, afresh every 16 modes so that rounding does not build up. */
    private void tabulate(int node, double angle, int first, int last) {
        double stepCos = Math.cos(angle);
        double stepSin = Math.sin(angle);
        for (int fresh = first; fresh <= last; fresh += 16) {
            double cos = Math.cos(fresh * angle);
            double sin = Math.sin(fresh * angle);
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
        for (int m = 0; m < spectra.length; m++) {
            publish(MOMENTS[m % MOMENTS.length], m / MOMENTS.length, spectra[m].row(mode));
        }
    }
}
