package org.axibie.solver.internal.assembly;

import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Coupling;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

/** Two panels, and the two blocks of every mode's matrix that join them; one block if they are the same panel. */
final class PanelPair {
    final Panel first;
    final Panel second;

    /** Whether either panel has a node near the other, so that the blocks need more than the plain rule. */
    final boolean near;

    /** The hyperbolic distance of the closest nodes, as cosh - 1. */
    final double delta;

    /** The blocks are negligible in higher modes. */
    final int lastMode;

    /** Whether merges write to the blocks, so that every mode needs room for them. */
    boolean updated;

    /** The place of the block whose rows are the first panel's; the other block follows it. */
    int slot;

    /**
     * One of the two blocks.
     *
     * @param reverse whether its rows are the second panel's
     */
    record Block(PanelPair link, boolean reverse) {
        int slot() {
            return link.slot + (reverse ? 1 : 0);
        }

        /** Distant panels get both blocks from one batch of pairs, so the second comes out transposed. */
        boolean transposed() {
            return reverse && !link.near;
        }
    }

    PanelPair(Panel first, Panel second, BlockSystem system, double cut) {
        this.first = first;
        this.second = second;
        boolean close = first == second;
        double least = Double.POSITIVE_INFINITY;
        double gap = Double.POSITIVE_INFINITY;
        double firstRadius = 0;
        double secondRadius = 0;
        for (int i = 0; i < first.nodes.length; i++) {
            Place target = first.nodes[i];
            close = close || second.isNear(target) || first.isNear(second.nodes[i]);
            firstRadius = Math.max(firstRadius, target.r());
            secondRadius = Math.max(secondRadius, second.nodes[i].r());
        }
        // Between distant panels the distance varies slowly, so every third node will do, the last included.
        for (int i = 0; i < first.nodes.length; i += 3) {
            for (int j = 0; j < second.nodes.length; j += 3) {
                double distance = first.nodes[i].distance(second.nodes[j]);
                gap = Math.min(gap, distance);
                least = Math.min(least, distance * distance / (2 * first.nodes[i].r() * second.nodes[j].r()));
            }
        }
        near = first == second || close && system.joins(first.edge, second.edge);
        delta = least;
        int last = near ? Integer.MAX_VALUE : -1;
        for (Coupling coupling : system.couplings()) {
            // An image is further away than its source, so these bounds serve it too.
            if (!near && coupling.joins(first.edge, second.edge)) {
                last = Math.max(
                        last, Term.lastMode(coupling.terms, least, Math.min(firstRadius, secondRadius), gap, cut));
            }
        }
        lastMode = last;
    }

    /** The last mode that has room for the blocks. */
    int lastStoredMode() {
        return updated ? Integer.MAX_VALUE : lastMode;
    }

    int blocks() {
        return first == second ? 1 : 2;
    }
}
