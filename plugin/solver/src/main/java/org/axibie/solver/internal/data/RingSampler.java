package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Influence;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.rules.AngleGrid;
import org.axibie.solver.internal.rules.Cosines;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Finds the modes of data on one ring. Smooth data takes equally spaced angles, doubled until the high modes have died
 * out. Data with edges or narrow peaks is integrated arc by arc, which gives its low modes exactly.
 */
final class RingSampler {
    /** Enough for about 3,000 modes; data that needs more has an edge, and no count would do. */
    private static final int MOST_ANGLES = 8192;

    /** Up to this many angles, a transform is cheaper than arcs, however few modes are wanted. */
    private static final int CHEAP_ANGLES = 512;

    /** Low modes that hold less than this share of the data's mean size do not show what it is like. */
    private static final double TELLING_SHARE = 0.01;

    private static final double[] COSINES = new double[MOST_ANGLES];

    static {
        Arrays.setAll(COSINES, j -> Cosines.ofFraction(j, MOST_ANGLES));
    }

    /**
     * The plain Fourier coefficients of one trace, in the order of an FFT.
     *
     * @param lastMode the highest mode above rounding
     * @param error a bound on the modes that were not reached, as the scope sees them
     * @param mean the mean of the trace's size
     */
    record Spectrum(double[] coefficients, int lastMode, boolean real, double error, double mean) {
        /** A coefficient's real (plane 0) or imaginary part; zero beyond the last mode. */
        double part(int mode, int plane) {
            return Math.abs(mode) > lastMode
                    ? 0
                    : coefficients[2 * Math.floorMod(mode, coefficients.length / 2) + plane];
        }
    }

    private final Map<Integer, DoubleFFT_1D> plans = new HashMap<>();
    private final double[] out = new double[4];
    private final Meridian curve;
    private final double origin;
    private final double tolerance;
    private final Influence influence;
    private final int wantedModes;

    /** Data that does not converge gives the modes up to the wanted one. */
    RingSampler(Mesh mesh, double tolerance, int wantedModes) {
        curve = mesh.curve();
        origin = curve.origin();
        influence = mesh.influence();
        this.tolerance = tolerance;
        this.wantedModes = wantedModes;
    }

    /** The traces at one angle, finite or not. The next call overwrites the array. */
    double[] at(Traces traces, Pairs.Target ring, double theta) {
        traces.sample(ring, origin, theta, Math.cos(theta), Math.sin(theta), out);
        return out;
    }

    /** The spectrum of each trace, given a lower bound on each one's largest value anywhere. */
    Spectrum[] spectra(Traces traces, Pairs.Target ring, double[] scales, boolean inspect) {
        double negligible = Survey.negligible(tolerance) * scales[0];
        Arcs arcs = traces.axisymmetric() || !inspect ? Arcs.WHOLE : traces.arcs(ring, origin, negligible);
        // From a distance a broad, low hump may count for more than a narrow peak elsewhere that sets the scale.
        double[] least =
                influence.everywhere() ? scales : new double[] {negligible, Survey.negligible(tolerance) * scales[1]};
        int angles = traces.arbitrary() ? 128 : 16;
        // Four angles on the narrowest arc show what it holds.
        double needed = Math.max(2.7 * traces.wavenumber() * ring.place().r(), 8 * Math.PI / arcs.narrowest());
        int most = Math.min(MOST_ANGLES, Math.max(CHEAP_ANGLES, 4 * Integer.highestOneBit(2 * wantedModes)));
        while (angles < Math.min(2 * most, needed)) {
            angles *= 2;
        }
        // An edge may be so mild, as in abs(x)^9, that a moderate transform saves integrating thousands of modes.
        int worthwhile = !arcs.edged() ? most : wantedModes > CHEAP_ANGLES ? CHEAP_ANGLES : 0;
        Spectrum[] spectra = transformed(traces, ring, least, traces.axisymmetric() ? 1 : angles, worthwhile);
        if (spectra == null) {
            spectra = new Spectrum[traces.count()];
            for (int t = 0; t < spectra.length; t++) {
                int at = 2 * t;
                DoubleFunction<Complex> trace = theta -> {
                    at(traces, ring, theta);
                    checkFinite(traces, ring, theta);
                    return new Complex(out[at], out[at + 1]);
                };
                spectra[t] = integrated(new ArcSeries(trace, arcs, Math.max(1e-16, 0.01 * tolerance)), least[t]);
            }
        }
        return spectra;
    }

    /** The spectra from equally spaced angles, or null if the most do not resolve the data. */
    private Spectrum @Nullable [] transformed(Traces traces, Pairs.Target ring, double[] scales, int first, int most) {
        double[] probe = at(traces, ring, AngleGrid.PROBE_ANGLE).clone();
        checkFinite(traces, ring, AngleGrid.PROBE_ANGLE);
        Spectrum[] spectra = new Spectrum[traces.count()];
        double[][] samples = new double[traces.count()][0];
        double[] levels = new double[traces.count()];
        Arrays.fill(levels, Double.POSITIVE_INFINITY);
        for (int angles = first; angles <= most; angles *= 2) {
            extend(traces, ring, samples, angles);
            boolean converged = true;
            for (int t = 0; t < spectra.length; t++) {
                spectra[t] = transform(samples[t], scales[t], new Complex(probe[2 * t], probe[2 * t + 1]), levels, t);
                converged &= spectra[t].error() == 0;
            }
            if (converged) {
                return spectra;
            }
        }
        return null;
    }

    private Spectrum integrated(ArcSeries series, double least) {
        int highest = wantedModes;
        double[] c = series.coefficients(highest);
        while (highest < Decomposer.MOST_AUTOMATIC_MODES && !suffice(c, highest, series.mean())) {
            highest = Math.min(Decomposer.MOST_AUTOMATIC_MODES, 2 * highest);
            c = series.coefficients(highest);
        }
        // Past a kink the modes fall like 1 / n^2, and all the rest are three times the last quarter of those so far.
        double error = 4 * sum(c, highest - highest / 4, highest);
        double faded = series.mean() == 0 ? 0 : series.mean() * influence.fadeBeyond(highest);
        if (influence.everywhere() || error < faded) {
            double[] coefficients = c;
            error = Math.max(error, series.largestMiss(highest, theta -> valueAt(coefficients, theta)));
        }
        error = influence.everywhere() ? error : Math.min(error, faded);
        int last = lastAbove(c, 1e-16 * Math.max(least, series.mean()));
        return new Spectrum(c, last, series.real(), error + series.error(), series.mean());
    }

    /** Whether the modes so far tell what the data is like, and what arrives of them far outweighs all that follow. */
    private boolean suffice(double[] c, int highest, double mean) {
        double arriving = 0;
        for (int n = 0; n <= highest; n++) {
            arriving = Math.max(arriving, influence.share(n) * sum(c, n, n));
        }
        return sum(c, 0, highest) >= TELLING_SHARE * mean
                && (influence.everywhere() || mean * influence.fadeBeyond(highest) <= 0.1 * tolerance * arriving);
    }

    /** The sum of the magnitudes of the modes in a range and of their negatives. */
    private static double sum(double[] c, int from, int to) {
        double sum = 0;
        for (int n = from; n <= to; n++) {
            sum += magnitude(c, n) + (n == 0 ? 0 : magnitude(c, c.length / 2 - n));
        }
        return sum;
    }

    private static int lastAbove(double[] c, double floor) {
        int angles = c.length / 2;
        int last = angles / 2 - 1;
        while (last > 0 && Math.max(magnitude(c, last), magnitude(c, angles - last)) <= floor) {
            last--;
        }
        return last;
    }

    /** Fills in the angles that the coarser grid lacked. */
    private void extend(Traces traces, Pairs.Target ring, double[][] samples, int angles) {
        boolean fresh = samples[0].length == 0;
        for (int t = 0; t < samples.length; t++) {
            double[] coarse = samples[t];
            samples[t] = new double[2 * angles];
            for (int j = 0; j < coarse.length; j += 2) {
                samples[t][2 * j] = coarse[j];
                samples[t][2 * j + 1] = coarse[j + 1];
            }
        }
        for (int j = fresh ? 0 : 1; j < angles; j += fresh ? 1 : 2) {
            int at = j * (MOST_ANGLES / angles);
            // From -pi to pi, as atan2 gives it.
            double theta = 2 * Math.PI * (2 * j > angles ? j - angles : j) / angles;
            traces.sample(ring, origin, theta, COSINES[at], COSINES[(at + 3 * MOST_ANGLES / 4) % MOST_ANGLES], out);
            checkFinite(traces, ring, theta);
            for (int t = 0; t < samples.length; t++) {
                samples[t][2 * j] = out[2 * t];
                samples[t][2 * j + 1] = out[2 * t + 1];
            }
        }
    }

    private void checkFinite(Traces traces, Pairs.Target ring, double theta) {
        for (int i = 0; i < 2 * traces.count(); i++) {
            // The estimates square the data, so it must stay well inside the range of a double.
            if (!(Math.abs(out[i]) < 1e120)) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "The boundary data is not finite, or too large: it is %s at r = %.6g, z = %.6g, theta = %.6g "
                                + "on %s. Mend the formula, or move the source off the surface.",
                        out[i],
                        ring.place().r(),
                        ring.place().z() + origin,
                        theta,
                        curve.title(ring.edge())));
            }
        }
    }

    private Spectrum transform(double[] samples, double least, Complex probe, double[] levels, int trace) {
        int angles = samples.length / 2;
        double[] c = samples.clone();
        double scale = least;
        boolean real = true;
        double mean = 0;
        for (int j = 0; j < angles; j++) {
            mean += (Math.abs(c[2 * j]) + Math.abs(c[2 * j + 1])) / angles;
            scale = Math.max(scale, Math.max(Math.abs(c[2 * j]), Math.abs(c[2 * j + 1])));
            real &= c[2 * j + 1] == 0;
        }
        if (angles == 1) {
            return new Spectrum(c, 0, real, 0, mean);
        }
        plans.computeIfAbsent(angles, AngleGrid::plan).complexForward(c);
        Rows.setScaled(c, 1.0 / angles, c, 0, c.length);
        double level = 0;
        double band = 0;
        for (int j = 3 * angles / 8; j <= 5 * angles / 8; j++) {
            level = Math.max(level, magnitude(c, j));
            band += magnitude(c, j);
        }
        // Noise falls by sqrt 2 when the angles double; the modes of a kink fall by 4.
        boolean noise = level <= 2e-16 * scale || level < 1e-9 * scale && level > levels[trace] / 2.5;
        levels[trace] = level;
        double folded = valueAt(c, AngleGrid.PROBE_ANGLE).minus(probe).abs();
        boolean converged = (noise || band <= 0.02 * tolerance * scale)
                && folded <= 30 * band + Math.max(0.02 * tolerance, 2e-16 * angles) * scale;
        int last = lastAbove(c, Math.max(1e-16 * scale, noise ? 2 * level : 0));
        return new Spectrum(c, last, real, converged ? 0 : Math.max(2 * band, folded), mean);
    }

    private static double magnitude(double[] c, int index) {
        return Math.sqrt(c[2 * index] * c[2 * index] + c[2 * index + 1] * c[2 * index + 1]);
    }

    /** Horner's rule in exp(i theta), from the highest mode down to the lowest. */
    private static Complex valueAt(double[] c, double theta) {
        int angles = c.length / 2;
        double cos = Math.cos(theta);
        double sin = Math.sin(theta);
        double re = 0;
        double im = 0;
        for (int n = angles / 2 - 1; n >= -angles / 2; n--) {
            int at = 2 * (n < 0 ? n + angles : n);
            double next = re * cos - im * sin + c[at];
            im = re * sin + im * cos + c[at + 1];
            re = next;
        }
        return new Complex(re, im).times(Complex.phase(-theta * angles / 2));
    }
}
