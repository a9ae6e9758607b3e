package org.axibie.solver.internal.kernel;

import java.util.List;
import org.axibie.solver.Complex;

/**
 * One layer potential's share in a channel, which is one entry of a block of the matrix or one quantity of a field.
 *
 * @param factors the coefficient, by the target's edge and then the source's
 */
public record Term(int channel, Green green, Layer layer, Complex[][] factors) {
    /** Whether some factor has a real (plane 0) or an imaginary part. */
    public boolean has(int plane) {
        for (Complex[] row : factors) {
            for (Complex factor : row) {
                if ((plane == 0 ? factor.re() : factor.im()) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The last mode that any of the terms needs; see {@link Green#lastMode}. */
    public static int lastMode(List<Term> terms, double delta, double range, double gap, double cut) {
        int last = -1;
        Green previous = null;
        for (Term term : terms) {
            if (!term.green.equals(previous)) {
                last = Math.max(last, term.green.lastMode(delta, range, gap, cut));
            }
            previous = term.green;
        }
        return last;
    }
}
