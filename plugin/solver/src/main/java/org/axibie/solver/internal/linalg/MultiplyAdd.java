package org.axibie.solver.internal.linalg;

/**
 * Whether a b + c is one instruction on this processor. Elsewhere the JDK emulates its single rounding with BigDecimal,
 * thousands of times more slowly. Only {@link Rows#addGroup} gains from it, and a wrapper around it would be slow until
 * it is compiled.
 */
@SuppressWarnings("checkstyle:fusedMultiplyAdd")
public final class MultiplyAdd {
    /** Even interpreted, the instruction does so many in 0.05 ms. The emulation takes over 20 ms. */
    private static final int CALLS = 1024;

    private static final long DEADLINE_NANOS = 2_000_000;

    /** A pause of the thread can spoil a trial, but not so many in a row. */
    private static final int TRIALS = 6;

    /** A constant to the JIT compiler, which drops the other branch before it vectorises. */
    public static final boolean FUSED = fusedIsFast();

    private MultiplyAdd() {}

    /** Tries it out. Only HotSpot can be asked, through a bean that is slow to load and that OSGi hides. */
    private static boolean fusedIsFast() {
        for (int trial = 0; trial < TRIALS; trial++) {
            long started = System.nanoTime();
            double sum = 1e300;
            // Exponents far apart give the emulation two thousand digits to carry.
            for (int call = 1; call % 16 != 0 || System.nanoTime() - started < DEADLINE_NANOS; call++) {
                sum = Math.fma(1e-300, 1e-300, sum);
                if (call == CALLS) {
                    // Using the sum keeps a compiler from dropping the calls.
                    return sum > 0;
                }
            }
        }
        return false;
    }
}
