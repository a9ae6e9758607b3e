package org.axibie.solver.internal.kernel;

import org.axibie.solver.Equation;
import org.jspecify.annotations.Nullable;

/** The free-space Green's function of an equation. */
public record FreeSpace(Equation equation) implements Green {
    @Override
    public RingKernel kernel(int capacity, boolean excess) {
        return switch (equation.kind()) {
            case LAPLACE -> new LaplaceKernel(capacity);
            case HELMHOLTZ -> new HelmholtzKernel(capacity, wavenumber(), excess);
            case YUKAWA -> new YukawaKernel(capacity, wavenumber());
        };
    }

    @Override
    public double wavenumber() {
        return equation.wavenumber();
    }

    @Override
    public int lastMode(double delta, double radius, double gap, double cut) {
        if (equation.kind() == Equation.Kind.YUKAWA && wavenumber() * gap > cut + 4) {
            return -1;
        }
        // A normal derivative multiplies by cos t, which carries each mode one further.
        return 1 + bandwidth(LegendreRecursion.eta(delta), equation.oscillation() * radius, cut);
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
        return other instanceof FreeSpace that
                && that.equation.kind() == equation.kind()
                && that.wavenumber() == wavenumber();
    }

    @Override
    public int hashCode() {
        return Double.hashCode(wavenumber());
    }
}
