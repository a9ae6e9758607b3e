package org.axibie.solver.internal.kernel;

import java.util.Set;

/**
 * The functions of the angle t between two rings whose modes make up every layer potential. With R the distance and
 * w = 1 - cos t: G is the Green's function, F = -G' / R and H = -F' / R. Mode n is the integral of the function times
 * cos(nt) over a full turn. All are symmetric in the two rings.
 */
public enum Moment {
    G,
    F,
    W_F,
    /** The excess of F over Laplace's, and so on: the parts of a hypersingular kernel that are integrable. */
    EXCESS_F,
    W_EXCESS_F,
    EXCESS_H,
    W_EXCESS_H,
    WW_EXCESS_H,
    /** G cos t. */
    G_COS,
    /** G sin t, against sin(nt). */
    G_SIN,
    /** F sin t, against sin(nt). */
    F_SIN,
    /** The mode number times F_SIN, and so on. */
    N_F_SIN,
    N_F,
    N_W_F,
    /** H in full, which only a finite part integrates. */
    H,
    W_H,
    WW_H;

    /** What every kernel can give, and from which the others are derived. */
    public static final Set<Moment> PLAIN = Set.of(G, F, W_F);
}
