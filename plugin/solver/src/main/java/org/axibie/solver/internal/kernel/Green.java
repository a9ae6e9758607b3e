package org.axibie.solver.internal.kernel;

import java.util.Set;
import org.axibie.solver.Complex;

/** A Green's function as assembly sees it. Equal ones share their work. */
public interface Green {
    /** Makes a kernel that gives at least these of the plain and the excess moments. */
    RingKernel kernel(int capacity, Set<Moment> moments);

    /** The k in (Laplacian + k^2) G = 0: zero for Laplace's equation, and imaginary for Yukawa's. */
    Complex k();

    /** The inverse of the length on which the function varies, apart from its singularity. */
    default double wavenumber() {
        return k().abs();
    }

    /**
     * The last mode above exp(-cut) of Laplace's mode 0 for any pair within the bounds, or -1 if there is none.
     *
     * @param delta the least of gap^2 / (2 r r')
     * @param range the greatest of half the range of the rings' distance, which is at most the smaller radius
     * @param gap the least distance in the half-plane
     */
    int lastMode(double delta, double range, double gap, double cut);

    /**
     * Entries below exp(-cut) are dropped. The margin of e^6 over the tolerance covers their sum and the system's
     * condition; beyond 36 they are below rounding.
     */
    static double cut(double tolerance) {
        return Math.min(36, 6 - Math.log(tolerance));
    }
}
