package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.quadrature.Cosines;
import org.jtransforms.fft.DoubleFFT_1D;

/** Finds the modes of data on one ring, doubling the number of angles until the high ones have died out. */
final class RingSampler {
    /** Enough for about 3,000 modes; data that needs more has an edge, and no count would do. */
    private static final int MOST_ANGLES = 8192;

    /** An angle on no grid. It shows up a high mode that the grid folds onto a low one. */
    static final double PROBE_ANGLE = 1;

    private static final double[] COSINES = new double[MOST_ANGLES];

    static {
        Arrays.setAll(COSINES, j -> Cosines.ofFraction(j, MOST_ANGLES));
    }

    /**
     * The plain Fourier coefficients of one trace, in the order of an FFT.
     *
     * @param lastMode the highest mode above rounding
     * @param error a bound on the modes that the angles did not reach
     * @param probe the trace at the probe angle
     */
    record Spectrum(double[] coefficients, int lastMode, boolean real, double error, Complex probe) {
        double part(int mode, int plane) {
            return coefficients[2 * Math.floorMod(mode, coefficients.length / 2) + plane];
        }
    }

    private final Map<Integer, DoubleFFT_1D> plans = new HashMap<>();
    private final double[] out = new double[4];
    private final double origin;
    private final double tolerance;

    RingSampler(double origin, double tolerance) {
        this.origin = origin;
        this.tolerance = tolerance;
    }

    /** The traces at one angle, finite or not. The next call overwrites the array. */
    double[] at(Traces traces, Pairs.Target ring, double theta) {
        traces.sample(ring, origin, theta, Math.cos(theta), Math.sin(theta), out);
        return out;
    }

    /** The spectrum of each trace, given a lower bound on each one's largest value anywhere. */
    Spectrum[] spectra(Traces traces, Pairs.Target ring, double[] scales) {
        double[] probe = at(traces, ring, PROBE_ANGLE).clone();
        checkFinite(traces, ring, PROBE_ANGLE);
        Spectrum[] spectra = new Spectrum[traces.count()];
        double[][] samples = new double[traces.count()][0];
        double[] levels = new double[traces.count()];
        Arrays.fill(levels, Double.POSITIVE_INFINITY);
        int angles = traces.arbitrary() ? 128 : 16;
        while (angles
                < Math.min(MOST_ANGLES, 2.7 * traces.wavenumber() * ring.place().r())) {
            angles *= 2;
        }
        for (angles = traces.axisymmetric() ? 1 : angles; ; angles *= 2) {
            extend(traces, ring, samples, angles);
            boolean converged = true;
            for (int t = 0; t < spectra.length; t++) {
                spectra[t] = transform(samples[t], scales[t], new Complex(probe[2 * t], probe[2 * t + 1]), levels, t);
                converged &= spectra[t].error() == 0;
            }
            if (converged || angles == MOST_ANGLES) {
                return spectra;
            }
        }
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
                                + "on body %d. Mend the formula, or move the source off the surface.",
                        out[i],
                        ring.place().r(),
                        ring.place().z() + origin,
                        theta,
                        ring.body() + 1));
            }
        }
    }

    private Spectrum transform(double[] samples, double least, Complex probe, double[] levels, int trace) {
        int angles = samples.length / 2;
        double[] c = samples.clone();
        double scale = least;
        boolean real = true;
        for (int j = 0; j < angles; j++) {
            scale = Math.max(scale, Math.max(Math.abs(c[2 * j]), Math.abs(c[2 * j + 1])));
            real &= c[2 * j + 1] == 0;
        }
        if (angles == 1) {
            return new Spectrum(c, 0, real, 0, probe);
        }
        plans.computeIfAbsent(angles, AngularTransform::plan).complexForward(c);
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
        double folded = valueAt(c, PROBE_ANGLE).minus(probe).abs();
        boolean converged = (noise || band <= 0.02 * tolerance * scale)
                && folded <= 30 * band + Math.max(0.02 * tolerance, 2e-16 * angles) * scale;
        double floor = Math.max(1e-16 * scale, noise ? 2 * level : 0);
        int last = angles / 2 - 1;
        while (last > 0 && Math.max(magnitude(c, last), magnitude(c, angles - last)) <= floor) {
            last--;
        }
        return new Spectrum(c, last, real, converged ? 0 : Math.max(2 * band, folded), probe);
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
