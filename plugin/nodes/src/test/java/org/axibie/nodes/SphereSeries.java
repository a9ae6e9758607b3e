package org.axibie.nodes;

import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;

/** The far field of a unit sphere under a unit plane wave, by separation of variables, for k up to about 4. */
final class SphereSeries {
    private static final int TERMS = 20;

    private SphereSeries() {}

    /** For du/dn + beta(n) u = 0 on each spherical harmonic of the total field. */
    static Complex amplitude(double k, double cosine, IntFunction<Complex> beta) {
        Complex sum = Complex.ZERO;
        double below = 0;
        double legendre = 1;
        for (int n = 0; n < TERMS; n++) {
            // y_n = (-1)^(n+1) j_(-n-1).
            int sign = n % 2 == 0 ? -1 : 1;
            Complex hankel = new Complex(bessel(n, k), sign * bessel(-n - 1, k));
            Complex hankelSlope = new Complex(slope(n, k), sign * slope(-n - 1, k));
            Complex ratio = beta.apply(n)
                    .multiply(bessel(n, k))
                    .add(k * slope(n, k))
                    .divide(beta.apply(n).multiply(hankel).add(hankelSlope.multiply(k)));
            sum = sum.add(ratio.multiply((2 * n + 1) * legendre));
            double above = ((2 * n + 1) * cosine * legendre - n * below) / (n + 1);
            below = legendre;
            legendre = above;
        }
        return sum.multiply(Complex.I).divide(k);
    }

    /** The beta of a fluid sphere. */
    static Complex fluid(int n, double k, double densityRatio, double speedRatio) {
        double inside = k / speedRatio;
        return new Complex(-inside * slope(n, inside) / (densityRatio * bessel(n, inside)));
    }

    /** The beta of a fluid shell around a soft core. */
    static Complex shell(int n, double k, double densityRatio, double speedRatio, double core) {
        double inside = k / speedRatio;
        double mix = bessel(n, inside * core) / bessel(-n - 1, inside * core);
        return new Complex(-inside
                * (slope(n, inside) - mix * slope(-n - 1, inside))
                / (densityRatio * (bessel(n, inside) - mix * bessel(-n - 1, inside))));
    }

    /** The spherical Bessel function j_n of any whole order, by its power series. */
    private static double bessel(int n, double x) {
        double term = Math.sqrt(Math.PI) / 2 * Math.pow(x / 2, n) / Gamma.gamma(n + 1.5);
        double sum = 0;
        for (int m = 1; m < 3 * TERMS; m++) {
            sum += term;
            term *= -x * x / (4 * m * (n + m + 0.5));
        }
        return sum;
    }

    private static double slope(int n, double x) {
        return n / x * bessel(n, x) - bessel(n + 1, x);
    }
}
