package org.axibie.solver.internal.volume;

import java.util.List;
import java.util.Locale;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;

/** A source in cylinder coordinates, and what is known of it beyond its samples. Any number of threads may ask. */
interface SourceDensity {
    /** Values must stay below this, so that sums and squares of them are finite. */
    double LARGEST = 1e120;

    /** The value, with the angle's cosine and sine given too. */
    Complex at(double r, double z, double angle, double cos, double sin);

    /** What samples could miss in a box. */
    Look look(Sector box);

    /** Whether all of that runs across an axis, and never along it. */
    boolean crosses(Sector box, int axis);

    /** Whether {@link #look} knows of every feature. */
    boolean isInspected();

    /** Whether it is known to be the same at every angle. */
    boolean isSymmetric();

    /** Parts that add up to this density and are cheaper to resolve one by one. */
    default List<SourceDensity> summands() {
        return List.of(this);
    }

    static Complex checked(Complex value, double x, double y, double z) {
        if (!(Math.abs(value.re()) + Math.abs(value.im()) < LARGEST)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The source is not finite, or too large, at x = %.6g, y = %.6g, z = %.6g. Mend it, or shrink the "
                            + "region.",
                    x,
                    y,
                    z));
        }
        return value;
    }
}
