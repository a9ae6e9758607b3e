package org.axibie.solver.internal.sweep;

/**
 * The numbers of one wavenumber. A quantity is a list of complex entries, such as the amplitudes at all angles, stored
 * as real and imaginary parts in turn. An entry that does not exist is NaN.
 *
 * @param error an estimate, relative to the largest entry of each quantity
 */
public record Sample(double[][] quantities, double error) {
    /** The size of the largest entry that exists, or 0. */
    static double largest(double[] entries) {
        double square = 0;
        for (int i = 0; i < entries.length; i += 2) {
            double next = entries[i] * entries[i] + entries[i + 1] * entries[i + 1];
            square = next > square ? next : square;
        }
        return Math.sqrt(square);
    }

    /** Whether the same entries exist in both. */
    boolean alike(Sample other) {
        boolean alike = quantities.length == other.quantities.length;
        for (int q = 0; alike && q < quantities.length; q++) {
            alike = quantities[q].length == other.quantities[q].length;
            for (int i = 0; alike && i < quantities[q].length; i++) {
                alike = Double.isNaN(quantities[q][i]) == Double.isNaN(other.quantities[q][i]);
            }
        }
        return alike;
    }

    /** Whether errors can be taken relative to each quantity that exists: it is neither zero nor infinite. */
    boolean hasScale() {
        for (int q = 0; q < quantities.length; q++) {
            double size = largest(quantities[q]);
            if (exists(q) && !(size > 0 && Double.isFinite(size))) {
                return false;
            }
        }
        return true;
    }

    boolean exists(int quantity) {
        for (double part : quantities[quantity]) {
            if (!Double.isNaN(part)) {
                return true;
            }
        }
        return false;
    }
}
