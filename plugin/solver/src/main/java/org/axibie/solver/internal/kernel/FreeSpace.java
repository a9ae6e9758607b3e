package org.axibie.solver.internal.kernel;

import java.util.Set;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.jspecify.annotations.Nullable;

/** The free-space Green's function exp(ikR) / (4 pi R). */
public record FreeSpace(Complex k) implements Green {
    public static FreeSpace of(Equation equation) {
        return new FreeSpace(new Complex(equation.oscillation(), equation.wavenumber() - equation.oscillation()));
    }

    @Override
    public RingKernel kernel(int capacity, Set<Moment> moments) {
        if (k.im() > 0) {
            return new DecayingKernel(capacity, k);
        }
        return k.re() > 0 ? new HelmholtzKernel(capacity, k.re(), moments) : new LaplaceKernel(capacity, moments);
    }

    @Override
    public int lastMode(double delta, double range, double gap, double cut) {
        if (k.im() * gap > cut + 4) {
            return -1;
        }
        // A normal derivative multiplies by cos t, which carries each mode one further.
        return 1 + ringBandwidth(LegendreRecursion.eta(delta), k.re() * range, cut);
    }

    /**
     * The mode beyond which exp(ikR) / R is below exp(-cut), for rings at the hyperbolic distance eta whose k R has a range
     * of at most 2 m. By its saddle point, mode n falls like exp(-integral of sqrt(n^2 - m^2 exp(2u)) over 0 < u < eta).
     * The root is concave, so where it is real the trapezoidal rule bounds the integral from below.
     */
    static int ringBandwidth(double eta, double m, double cut) {
        int plain = bandwidth(eta, m, cut);
        double sumOfRoots = 2 * cut / eta;
        double difference = m * m * Math.expm1(2 * eta) / sumOfRoots;
        double root = (sumOfRoots + difference) / 2;
        return difference <= sumOfRoots ? (int) Math.min(plain, Math.sqrt(root * root + m * m)) : plain;
    }

    /**
     * The mode beyond which a function is below exp(-cut), if it is analytic for |Im t| up to the given strip and
     * grows there like exp(growth sinh(Im t)): moving the integral to Im t = s bounds mode n by
     * exp(growth sinh s - n s).
     */
    static int bandwidth(double strip, double growth, double cut) {
        double best = cut / strip;
        if (growth > 0) {
            best = Double.POSITIVE_INFINITY;
            // The bound has a single minimum in s, and beyond s = cut it is below one mode.
            for (double s = Math.min(strip, cut); s > 0; s *= 0.85) {
                double modes = (cut + growth * Math.sinh(s)) / s;
                if (modes > best) {
                    break;
                }
                best = modes;
            }
        }
        return (int) Math.min(best, 1e9);
    }

    // Written out because the generated methods cost a cold start tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FreeSpace that && that.k.re() == k.re() && that.k.im() == k.im();
    }

    @Override
    public int hashCode() {
        return Double.hashCode(wavenumber());
    }
}
