package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.quadrature.Cosines;
import org.jtransforms.fft.DoubleFFT_1D;

/** Equally spaced angles: their transform, their cosines and sines, and those of the multiples of the probe angle. */
public record Circle(DoubleFFT_1D fft, double[] cos, double[] sin, double[] probeCos, double[] probeSin) {
    /** An angle on no grid. It shows up a high mode that the grid folds onto a low one. */
    public static final double PROBE_ANGLE = 1;

    /** For a multiple of four angles. */
    public static Circle of(int angles) {
        return new Circle(
                AngularTransform.plan(angles),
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
