package org.axibie.solver.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Stages;

/**
 * The modes of exp(ikR) / (4 pi R). Each moment is split into Laplace's singular terms, a smooth function over R, and a
 * smooth imaginary part. With x = kR, and leaving out 4 pi:
 *
 * <pre>
 * G        = cos x / R + i k sinc x
 * EXCESS_F = k^2 p / R + i k^3 q,    p = sinc x - (1 - cos x) / x^2,    q = (sinc x - cos x) / x^2
 * EXCESS_H = k^2 / (2 R^3) + k^4 (3p - cos x - 1/2) / (x^2 R) + i k^5 (3q - sinc x) / x^2
 * </pre>
 *
 * The parts are sampled in the angle and transformed. Each batch takes the cheapest {@link Way} to divide by R.
 */
final class HelmholtzKernel extends RingKernel {
    private enum Way {
        /** Divides the samples, which needs rings well apart. */
        PLAIN,
        /** Convolves the smooth function's series with Laplace's modes, which suits a short series or few modes. */
        CONVOLVED,
        /** The same by transforms: multiplies the samples by the series of 1 / R, cut where it no longer matters. */
        CUT_SERIES
    }

    /** Nanoseconds for a pair: a sample; a row of a transform; a mode of Laplace's; a term of a convolution. */
    private static final double SAMPLE = 2;

    private static final double TRANSFORM = 1.3;
    private static final double LAPLACE = 0.6;
    private static final double TERM = 0.2;

    private final double k;
    private final boolean wantsG;
    private final boolean wantsF;
    private final boolean wantsH;
    private final LaplaceKernel laplace;
    private final Stages stages = new Stages();
    private final Phases phases;
    private final CosineTransform transform;

    /** Each by plane. */
    private final Spectrum[] green;

    private final Spectrum[] excessF;
    private final Spectrum[] excessH;
    private final Spectrum[] weightedH;

    /** Those of the first three that are wanted. */
    private final List<Spectrum[]> functions = new ArrayList<>();

    /** Laplace's modes, or the samples of their series. */
    private final Spectrum singular;

    private final double[] x;
    private final double[] inverseX;
    private final double[] scratch;
    private Way way = Way.PLAIN;
    private int count;

    HelmholtzKernel(int capacity, double k, Set<Moment> moments) {
        this.k = k;
        wantsG = moments.contains(Moment.G);
        wantsH = moments.contains(Moment.EXCESS_H);
        wantsF = wantsH || moments.contains(Moment.F) || moments.contains(Moment.W_F);
        laplace = new LaplaceKernel(capacity);
        phases = new Phases(capacity);
        transform = new CosineTransform(capacity);
        green = function(capacity, wantsG);
        excessF = function(capacity, wantsF);
        excessH = function(capacity, wantsH);
        weightedH = function(capacity, false);
        singular = new Spectrum(capacity);
        x = new double[capacity];
        inverseX = new double[capacity];
        scratch = new double[capacity];
        for (Moment moment : List.of(Moment.F, Moment.W_F, Moment.W_EXCESS_F, Moment.EXCESS_H, Moment.WW_EXCESS_H)) {
            publish(moment, 0, new double[capacity]);
            publish(moment, 1, new double[capacity]);
        }
    }

    private Spectrum[] function(int capacity, boolean sampled) {
        Spectrum[] planes = {new Spectrum(capacity), new Spectrum(capacity)};
        if (sampled) {
            functions.add(planes);
        }
        return planes;
    }

    @Override
    public int planes() {
        return 2;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        count = pairs.count;
        // Each factor w reaches one mode further.
        int margin = wantsH ? 2 : wantsF ? 1 : 0;
        int lowest = Math.max(0, first - margin);
        int highest = last + margin;
        Reach reach = Reach.of(pairs);
        int terms = reach.smoothTerms(k);
        int angles = chooseWay(reach.plainSamples(k, 0, highest), terms, lowest, highest);
        transform.resize(angles, count);
        int top = way == Way.PLAIN ? highest : way == Way.CONVOLVED ? highest + terms + 1 : angles;
        stages.run(() -> laplace.prepare(pairs, 0, top));
        if (way == Way.CUT_SERIES) {
            stages.run(() -> singular.synthesize(transform, laplace, angles));
        } else if (way == Way.CONVOLVED) {
            stages.run(() -> singular.take(laplace, Math.max(0, lowest - terms), highest + terms, 1.0 / angles));
        }
        for (Spectrum[] function : functions) {
            function[0].resize(angles);
            function[1].resize(angles);
        }
        stages.run(() -> sample(angles));
        for (Spectrum[] function : functions) {
            if (way == Way.CONVOLVED) {
                function[0].analyse(transform, 0, terms);
                stages.run(() -> function[0].convolve(singular, terms, lowest, highest, count));
            } else {
                function[0].analyse(transform, lowest, highest);
            }
            function[1].analyse(transform, lowest, highest);
        }
        if (wantsH) {
            stages.run(() -> weighH(Math.max(0, first - 1), last + 1));
        }
    }

    /** Returns the number of angles. */
    private int chooseWay(int plain, int terms, int lowest, int highest) {
        double perAngle = SAMPLE + 2 * functions.size() * TRANSFORM;
        int few = CosineTransform.size(terms);
        int many = CosineTransform.size(highest + terms);
        double convolved = few * perAngle + terms * (LAPLACE + functions.size() * (highest - lowest + 1) * TERM);
        double cut = many * (perAngle + TRANSFORM + LAPLACE);
        if (plain * perAngle < Math.min(convolved, cut)) {
            way = Way.PLAIN;
            return CosineTransform.size(plain);
        }
        way = convolved < cut ? Way.CONVOLVED : Way.CUT_SERIES;
        return convolved < cut ? few : many;
    }

    private void sample(int angles) {
        for (int angle = 0; angle < angles; angle++) {
            sample(angle, angles);
        }
    }

    /** The samples carry the weight of the midpoint rule, 1 / (2 angles) with the 4 pi. */
    private void sample(int angle, int angles) {
        double half = Math.sin(Math.PI * (angle + 0.5) / (2 * angles));
        double weight = 0.5 / angles;
        phase(2 * half * half, laplace.gapSquared, laplace.product);
        phases.compute(x, count);
        double[] sinc = phases.sine;
        double[] versine = phases.versine;
        Rows.setProduct(sinc, sinc, inverseX, count);
        double[] overR = way == Way.CUT_SERIES ? singular.row(angle) : scratch;
        if (way == Way.PLAIN) {
            Rows.setScaled(overR, weight * k, inverseX, 0, count);
        } else if (way == Way.CONVOLVED && angle == 0) {
            Arrays.fill(overR, 0, count, 1);
        }
        if (wantsG) {
            sampleG(sinc, versine, overR, weight * k, green[0].row(angle), green[1].row(angle));
        }
        if (wantsF) {
            sampleF(sinc, versine, overR, weight * k * k * k, excessF[0].row(angle), excessF[1].row(angle));
        }
        if (wantsH) {
            sampleRealH(versine, overR, excessF[0].row(angle), excessH[0].row(angle));
            sampleImaginaryH(sinc, weight * k * k * k, excessF[1].row(angle), excessH[1].row(angle));
        }
    }

    private void phase(double w, double[] gapSquared, double[] product) {
        for (int j = 0; j < count; j++) {
            double phase = k * Math.sqrt(w * product[j] + gapSquared[j]);
            x[j] = phase;
            inverseX[j] = 1 / phase;
        }
    }

    private void sampleG(double[] sinc, double[] versine, double[] overR, double scale, double[] re, double[] im) {
        for (int j = 0; j < count; j++) {
            re[j] = (1 - versine[j]) * overR[j];
            im[j] = scale * sinc[j];
        }
    }

    /** For small x, q cancels, but only to an error of k / R^2 roundings, which its factors in a layer absorb. */
    private void sampleF(double[] sinc, double[] versine, double[] overR, double scale, double[] re, double[] im) {
        double square = k * k;
        for (int j = 0; j < count; j++) {
            double inverseSquare = inverseX[j] * inverseX[j];
            double s = sinc[j];
            double v = versine[j];
            re[j] = square * (s - v * inverseSquare) * overR[j];
            im[j] = scale * (s - 1 + v) * inverseSquare;
        }
    }

    private void sampleRealH(double[] versine, double[] overR, double[] f, double[] h) {
        double square = k * k;
        for (int j = 0; j < count; j++) {
            h[j] = square * (3 * f[j] - square * (1.5 - versine[j]) * overR[j]) * inverseX[j] * inverseX[j];
        }
    }

    private void sampleImaginaryH(double[] sinc, double scale, double[] f, double[] h) {
        double square = k * k;
        for (int j = 0; j < count; j++) {
            h[j] = square * (3 * f[j] - scale * sinc[j]) * inverseX[j] * inverseX[j];
        }
    }

    /** The modes of W_EXCESS_H, each of which three modes of WW_EXCESS_H need. */
    private void weighH(int first, int last) {
        weightedH[0].resize(last + 1);
        weightedH[1].resize(last + 1);
        for (int n = first; n <= last; n++) {
            excessH[0].timesW(n, scratch, count);
            laplace.weightedSlope(n, k * k / 2, scratch, weightedH[0].row(n));
            excessH[1].timesW(n, weightedH[1].row(n), count);
        }
    }

    @Override
    public void load(int n) {
        for (int plane = 0; plane < 2; plane++) {
            publish(Moment.G, plane, green[plane].row(n));
            if (wantsF) {
                publish(Moment.EXCESS_F, plane, excessF[plane].row(n));
                excessF[plane].timesW(n, values(Moment.W_EXCESS_F, plane), count);
            }
            if (wantsH) {
                publish(Moment.W_EXCESS_H, plane, weightedH[plane].row(n));
                weightedH[plane].timesW(n, values(Moment.WW_EXCESS_H, plane), count);
            }
        }
        if (wantsF) {
            laplace.slope(n, 1, values(Moment.EXCESS_F, 0), values(Moment.F, 0));
            laplace.weightedSlope(n, 1, values(Moment.W_EXCESS_F, 0), values(Moment.W_F, 0));
            publish(Moment.F, 1, values(Moment.EXCESS_F, 1));
            publish(Moment.W_F, 1, values(Moment.W_EXCESS_F, 1));
        }
        if (wantsH) {
            laplace.slope(n, k * k / 2, excessH[0].row(n), values(Moment.EXCESS_H, 0));
            publish(Moment.EXCESS_H, 1, excessH[1].row(n));
        }
    }
}
