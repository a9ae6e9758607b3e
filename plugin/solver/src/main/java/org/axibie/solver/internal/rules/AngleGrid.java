package org.axibie.solver.internal.rules;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.axibie.solver.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** Equally spaced angles: their transform, their cosines and sines, and those of the multiples of the probe angle. */
public record AngleGrid(DoubleFFT_1D fft, double[] cos, double[] sin, double[] probeCos, double[] probeSin) {
    /** An angle on no grid. It shows up a high mode that the grid folds onto a low one. */
    public static final double PROBE_ANGLE = 1;

    static {
        // Long transforms would start a thread pool that outlives the call; the rings are parallel already.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
    }

    /** A transform of this length that runs on the caller's thread. */
    public static DoubleFFT_1D plan(int length) {
        return new DoubleFFT_1D(length);
    }

    /** For a multiple of four angles. */
    public static AngleGrid of(int angles) {
        return new AngleGrid(
                plan(angles),
                table(angles, j -> Cosines.ofFraction(j, angles)),
                table(angles, j -> Cosines.ofFraction(j + 3L * angles / 4, angles)),
                table(angles / 2, n -> Math.cos(n * PROBE_ANGLE)),
                table(angles / 2, n -> Math.sin(n * PROBE_ANGLE)));
    }

    private static double[] table(int count, IntToDoubleFunction entry) {
        double[] table = new double[count];
        Arrays.setAll(table, entry);
        return table;
    }

    /** The series with these complex coefficients, in the order of an FFT, at the probe angle. */
    public Complex atProbe(double[] c) {
        double re = c[0];
        double im = c[1];
        for (int n = 1; n < probeCos.length; n++) {
            int mirror = c.length - 2 * n;
            re += (c[2 * n] + c[mirror]) * probeCos[n] + (c[mirror + 1] - c[2 * n + 1]) * probeSin[n];
            im += (c[2 * n + 1] + c[mirror + 1]) * probeCos[n] + (c[2 * n] - c[mirror]) * probeSin[n];
        }
        return new Complex(re, im);
    }
}
