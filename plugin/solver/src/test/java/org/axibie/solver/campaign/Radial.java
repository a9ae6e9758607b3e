package org.axibie.solver.campaign;

import org.apache.commons.math3.complex.Complex;
import org.axibie.solver.Equation;

/**
 * The radial factors of spherical harmonics at one radius, by ratios of successive orders, which do not overflow.
 *
 * @param steps the factor of order 0, then each order's over that of the one before
 * @param slopes each order's logarithmic derivative in the radius
 */
record Radial(Complex[] steps, Complex[] slopes) {
    /** j_n(kr) or r^n if regular, else h_n(kr) or r^-(n+1). Yukawa's wavenumber is imaginary. */
    static Radial of(Equation equation, boolean regular, double r, int orders) {
        Complex[] steps = new Complex[orders + 1];
        Complex[] slopes = new Complex[orders];
        if (equation.kind() == Equation.Kind.LAPLACE) {
            for (int n = 0; n < orders; n++) {
                steps[n] = new Complex(regular ? (n == 0 ? 1 : r) : 1 / r);
                slopes[n] = new Complex((regular ? n : -n - 1) / r);
            }
            return new Radial(steps, slopes);
        }
        Complex k = new Complex(equation.oscillation(), equation.wavenumber() - equation.oscillation());
        Complex x = k.multiply(r);
        if (regular) {
            Complex ratio = Complex.ZERO;
            for (int n = orders + 60 + (int) (2 * x.abs()); n > 0; n--) {
                ratio = new Complex(2 * n + 1).divide(x).subtract(ratio).reciprocal();
                steps[Math.min(n, orders)] = ratio;
            }
            Complex first = x.sin().divide(x);
            Complex second = first.subtract(x.cos()).divide(x);
            // Near a zero of j_0 the ratios agree only with j_1.
            steps[0] = first.abs() < second.abs() ? second.divide(steps[1]) : first;
        } else {
            steps[0] = x.multiply(Complex.I).exp().divide(x.multiply(Complex.I));
            steps[1] = x.reciprocal().subtract(Complex.I);
            for (int n = 1; n < orders; n++) {
                steps[n + 1] = new Complex(2 * n + 1).divide(x).subtract(steps[n].reciprocal());
            }
        }
        for (int n = 0; n < orders; n++) {
            slopes[n] = new Complex(n / r).subtract(k.multiply(steps[n + 1]));
        }
        return new Radial(steps, slopes);
    }

    /** Each order's factor over the same order's at another radius, or over 1 if there is none. */
    Complex[] over(Radial other) {
        Complex[] ratios = new Complex[slopes.length];
        Complex product = Complex.ONE;
        for (int n = 0; n < ratios.length; n++) {
            product = product.multiply(other == null ? steps[n] : steps[n].divide(other.steps[n]));
            ratios[n] = product;
        }
        return ratios;
    }
}
