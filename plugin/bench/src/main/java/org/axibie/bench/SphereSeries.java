package org.axibie.bench;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;

/** A plane wave on the unit sphere, by separation of variables. It shares no code with the solver. */
final class SphereSeries {
    private static final Complex I = new Complex(0, 1);

    private final double k;
    private final double inside;
    private final int terms;

    /** The factors of h_n(kr) outside and of j_n(k' r) inside, each times (2n + 1) i^n P_n. */
    private final Complex[] outer;

    private final Complex[] inner;

    SphereSeries(double k, Condition condition) {
        this.k = k;
        inside = condition instanceof Condition.Transmission ratios ? k / ratios.speedRatio() : k;
        // Beyond n = k, j_n(k) falls like exp(-(n - k)^1.5 / sqrt k).
        terms = (int) (k + 12 * Math.cbrt(k) + 12);
        outer = new Complex[terms];
        inner = new Complex[terms];
        Complex[] j = bessel(k);
        Complex[] h = hankel(k);
        Complex[] within = bessel(inside);
        for (int n = 0; n < terms; n++) {
            // The total field outside has a (du/dn) / k + b u = 0.
            Complex a = condition instanceof Condition.Dirichlet ? Complex.ZERO : Complex.ONE;
            Complex b = condition instanceof Condition.Dirichlet ? Complex.ONE : Complex.ZERO;
            if (condition instanceof Condition.Impedance impedance) {
                b = I.times(new Complex(impedance.re(), impedance.im()));
            } else if (condition instanceof Condition.Transmission ratios) {
                a = within[n];
                b = slope(within, n, inside).times(-1 / (ratios.densityRatio() * ratios.speedRatio()));
            }
            Complex inverse = inverse(a.times(slope(h, n, k)).plus(b.times(h[n])));
            outer[n] =
                    a.times(slope(j, n, k)).plus(b.times(j[n])).times(inverse).times(-1);
            // The Wronskian of j and h is i / k^2.
            inner[n] = I.times(inverse).times(1 / (k * k));
        }
    }

    private static Complex inverse(Complex z) {
        return new Complex(z.re() / z.abs(), -z.im() / z.abs()).times(1 / z.abs());
    }

    private static Complex slope(Complex[] f, int n, double x) {
        return f[n].times(n / x).minus(f[n + 1]);
    }

    /** y_n by its upward recursion, which is stable. */
    private double[] neumann(double x) {
        double[] y = new double[terms + 2];
        y[0] = -Math.cos(x) / x;
        y[1] = (y[0] - Math.sin(x)) / x;
        for (int n = 1; n <= terms; n++) {
            y[n + 1] = (2 * n + 1) / x * y[n] - y[n - 1];
        }
        return y;
    }

    /** j_n from the continued fraction of j_(n+1) / j_n and the Wronskian j_(n+1) y_n - j_n y_(n+1) = 1 / x^2. */
    private Complex[] bessel(double x) {
        double[] y = neumann(x);
        Complex[] j = new Complex[terms + 1];
        double ratio = 0;
        for (int n = 2 * (terms + (int) x); n >= 0; n--) {
            ratio = 1 / ((2 * n + 3) / x - ratio);
            if (n <= terms) {
                j[n] = new Complex(1 / (x * x * (ratio * y[n] - y[n + 1])), 0);
            }
        }
        return j;
    }

    private Complex[] hankel(double x) {
        double[] y = neumann(x);
        Complex[] h = bessel(x);
        Arrays.setAll(h, n -> new Complex(h[n].re(), y[n]));
        return h;
    }

    /** The far-field amplitude, given the cosine of the angle from the wave's direction. */
    Complex far(double cosine) {
        return sum(cosine, Complex.ONE, n -> outer[n]).times(new Complex(0, -1 / k));
    }

    /** The scattered field outside, or the total field inside a penetrable sphere. */
    Complex near(double radius, double cosine) {
        Complex[] radial = radius >= 1 ? hankel(k * radius) : bessel(inside * radius);
        return sum(cosine, I, n -> radial[n].times(radius >= 1 ? outer[n] : inner[n]));
    }

    private Complex sum(double cosine, Complex base, IntFunction<Complex> term) {
        Complex sum = Complex.ZERO;
        Complex power = Complex.ONE;
        double previous = 0;
        double legendre = 1;
        for (int n = 0; n < terms; n++) {
            sum = sum.plus(term.apply(n).times(power).times((2 * n + 1) * legendre));
            double next = ((2 * n + 1) * cosine * legendre - n * previous) / (n + 1);
            previous = legendre;
            legendre = next;
            power = power.times(base);
        }
        return sum;
    }
}
