package org.axibie.solver.internal.assembly;

import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Coupling;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Mirror;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.jspecify.annotations.Nullable;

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
        this(first, second, system, cut, null, null);
    }

    /** The same blocks, for the sources' images. */
    PanelPair image(Mirror mirror, BlockSystem system, double cut) {
        PanelPair image = new PanelPair(first, second, system, cut, mirror, this);
        image.slot = slot;
        return image;
    }

    private PanelPair(
            Panel first,
            Panel second,
            BlockSystem system,
            double cut,
            @Nullable Mirror mirror,
            @Nullable PanelPair direct) {
        this.first = first;
        this.second = second;
        Place[] targets = seen(first, mirror);
        Place[] others = seen(second, mirror);
        boolean close = first == second && mirror == null;
        double least = Double.POSITIVE_INFINITY;
        double gap = Double.POSITIVE_INFINITY;
        double range = 0;
        int lastNode = first.nodes.length - 1;
        for (int i = 0; i <= lastNode; i++) {
            close = close || second.isNear(targets[i]) || first.isNear(others[i]);
        }
        // Between distant panels the distance varies slowly, so every third node will do, the last included.
        for (int i = 0; i < lastNode + 3; i += 3) {
            Place target = targets[Math.min(i, lastNode)];
            for (int j = 0; j < lastNode + 3; j += 3) {
                Place source = second.nodes[Math.min(j, lastNode)];
                double distance = target.distance(source);
                double product = 2 * target.r() * source.r();
                gap = Math.min(gap, distance);
                least = Math.min(least, distance * distance / product);
                range = Math.max(range, product / (distance + Math.sqrt(distance * distance + 2 * product)));
            }
        }
        close &= first == second || system.joins(first.edge, second.edge);
        // An image shares the direct blocks' layout, which depends on their being near.
        near = direct == null ? close : direct.near;
        delta = least;
        int last = close ? Integer.MAX_VALUE : -1;
        for (Coupling coupling : system.couplings()) {
            // An image is further away than its source, so these bounds serve it too.
            if (!close && coupling.joins(first.edge, second.edge)) {
                last = Math.max(last, Term.lastMode(coupling.terms, least, range, gap, cut));
            }
        }
        lastMode = direct == null ? last : Math.min(last, direct.lastMode);
    }

    private static Place[] seen(Panel panel, @Nullable Mirror mirror) {
        if (mirror == null) {
            return panel.nodes;
        }
        Place[] places = new Place[panel.nodes.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = mirror.image(panel.nodes[i]);
        }
        return places;
    }

    /** The last mode that has room for the blocks. */
    int lastStoredMode() {
        return updated ? Integer.MAX_VALUE : lastMode;
    }

    int blocks() {
        return first == second ? 1 : 2;
    }
}
