package org.axibie.solver.internal.mesh;

import org.jspecify.annotations.Nullable;

/**
 * A plane in which the second half of a body's panels is the image of the first. Even and odd densities then each have a
 * matrix on the first half alone: that half's own blocks, plus or minus those of its image.
 *
 * @param seam where the halves meet
 */
public record Mirror(Place seam) {
    /** The halves may differ by the rounding of their coordinates and no more, since a resonance magnifies the rest. */
    private static final double ROUNDING = 2e-15;

    /** That difference, as a share of a panel's length, is an error in its weights: this far below the tolerance. */
    private static final double MARGIN = 2e-3;

    /** A panel's weights have about this error anyway. */
    private static final double LEAST_SHARE = 1e-14;

    /** The mirror of a mesh, if it has one. */
    public static @Nullable Mirror of(Mesh mesh) {
        int count = mesh.panelCount();
        if (count % 2 == 1 || mesh.curve().edgeCount() > 1 || mesh.curve().device() != null) {
            return null;
        }
        Mirror mirror = new Mirror(mesh.panel(count / 2 - 1).end);
        double share = Math.max(LEAST_SHARE, MARGIN * mesh.tolerance());
        double rounding = ROUNDING * mesh.curve().extent(0).size();
        for (int p = 0; p < count / 2; p++) {
            Panel panel = mesh.panel(p);
            if (!mirror.matches(panel, mesh.panel(count - 1 - p), Math.min(rounding, share * panel.length), share)) {
                return null;
            }
        }
        return mirror;
    }

    /** The mesh with its middle panel split, if that gives it a mirror. */
    static Mesh sought(Mesh mesh) {
        if (mesh.panelCount() % 2 == 0 || mesh.curve().edgeCount() > 1) {
            return mesh;
        }
        Panel middle = mesh.panel(mesh.panelCount() / 2);
        Refinement refinement = new Refinement(mesh);
        refinement.endAt((middle.from + middle.to) / 2);
        Mesh split = refinement.unbalanced();
        return of(split) == null ? mesh : split;
    }

    private boolean matches(Panel panel, Panel other, double distance, double share) {
        boolean matches = image(panel.start).distance(other.end) <= distance;
        for (int i = 0, j = panel.nodes.length - 1; j >= 0; i++, j--) {
            matches &= image(panel.nodes[i]).distance(other.nodes[j]) <= distance
                    && Math.abs(panel.taper(panel.rule.nodes[i]) - other.taper(panel.rule.nodes[j])) <= share;
        }
        return matches;
    }

    public Place image(Place place) {
        return place.mirrored().plus(0, 2 * seam.z()).plus(0, 2 * seam.zLow());
    }
}
