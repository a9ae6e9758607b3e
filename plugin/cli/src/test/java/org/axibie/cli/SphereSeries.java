package org.axibie.cli;

import org.apache.commons.math3.complex.Complex;

/** Scattering by a sphere, from its series in spherical waves. */
final class SphereSeries {
    private SphereSeries() {}

    /** f = (i / k) times the sum of (-1)^n (2n + 1) j_n'(ka) / h_n'(ka), for a rigid sphere and ka up to about 10. */
    static Complex rigidBackscatter(double wavenumber, double radius) {
        double x = wavenumber * radius;
        Complex sum = Complex.ZERO;
        double before = Math.sin(x) / x;
        double y = -Math.cos(x) / x;
        for (int n = 0; n < x + 20; n++) {
            double next = (2 * n + 1) / x * y - before;
            double dj = n / x * besselJ(n, x) - besselJ(n + 1, x);
            Complex ratio = new Complex(dj).divide(new Complex(dj, n / x * y - next));
            sum = sum.add(ratio.multiply((n % 2 == 0 ? 1 : -1) * (2 * n + 1)));
            before = y;
            y = next;
        }
        return sum.multiply(Complex.I).divide(wavenumber);
    }

    /** By its power series, since the upward recursion is unstable. */
    private static double besselJ(int n, double x) {
        double term = 1;
        for (int i = 1; i <= n; i++) {
            term *= x / (2 * i + 1);
        }
        double sum = 0;
        for (int m = 1; m < 60; m++) {
            sum += term;
            term *= -x * x / (2 * m * (2 * n + 2 * m + 1));
        }
        return sum;
    }
}
