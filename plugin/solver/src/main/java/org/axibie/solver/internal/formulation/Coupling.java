package org.axibie.solver.internal.formulation;

import java.util.List;
import org.axibie.solver.internal.kernel.Term;

/**
 * Terms that are assembled together, because they share their kernels. Pairs of edges that none of them joins cost
 * nothing, which keeps the regions of a model apart.
 */
public final class Coupling {
    public final List<Term> terms;

    /** Whether the sources are the images in the plane z = 0. */
    public final boolean mirrored;

    private final boolean[][] joined;

    Coupling(List<Term> terms, boolean mirrored, int edges) {
        this.terms = List.copyOf(terms);
        this.mirrored = mirrored;
        joined = new boolean[edges][edges];
        for (Term term : terms) {
            for (int a = 0; a < edges; a++) {
                for (int b = 0; b < edges; b++) {
                    joined[a][b] |= !Tables.isZero(term.factors()[a][b]) || !Tables.isZero(term.factors()[b][a]);
                }
            }
        }
    }

    public boolean joins(int edge, int other) {
        return joined[edge][other];
    }
}
