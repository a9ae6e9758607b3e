package org.axibie.solver.internal.rules;

/** Cosines of rational angles, reduced in integers so that a high multiple of an angle loses no digits. */
public final class Cosines {
    private Cosines() {}

    /** cos(2 pi numerator / denominator), for a numerator of zero or more. */
    public static double ofFraction(long numerator, long denominator) {
        long turn = numerator % denominator;
        long folded = Math.min(turn, denominator - turn);
        return Math.sin(Math.PI * (denominator - 4 * folded) / (2 * denominator));
    }
}
