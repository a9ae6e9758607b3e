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

    /** Breaks that are sums of a hundred equal steps are off by up to this much. */
    private static final double SUMMED_ROUNDING = 1e-14;

    /** The mirror of a curve's panels, if they have one. */
    static @Nullable Mirror of(Meridian curve, Panel[] panels, double tolerance) {
        int count = panels.length;
        if (count % 2 == 1 || !possible(curve)) {
            return null;
        }
        Mirror mirror = new Mirror(panels[count / 2 - 1].end);
        double share = Math.max(LEAST_SHARE, MARGIN * tolerance);
        double rounding = ROUNDING * curve.extent(0).size();
        for (int p = 0; p < count / 2; p++) {
            if (!mirror.matches(
                    panels[p], panels[count - 1 - p], Math.min(rounding, share * panels[p].length), share)) {
                return null;
            }
        }
        return mirror;
    }

    private static boolean possible(Meridian curve) {
        return curve.edgeCount() == 1 && curve.device() == null;
    }

    /** Makes the second half the exact image. The matrices assume that, and many wavelengths magnify any difference. */
    void impose(Meridian curve, Panel[] panels) {
        for (int p = 0; p < panels.length / 2; p++) {
            Panel source = panels[p];
            Panel old = panels[panels.length - 1 - p];
            Place end = p == 0 ? old.end : image(source.start);
            panels[panels.length - 1 - p] =
                    new Panel(curve, old.from, old.to, source.shape.mirrored(), image(source.end), end, old.rule);
        }
    }

    /** Nearly the same mesh with a mirror, if splitting its middle panel and mending its breaks' rounding gives one. */
    static Mesh sought(Mesh mesh) {
        if (mesh.mirror() != null || !possible(mesh.curve())) {
            return mesh;
        }
        double[] old = mesh.breaks();
        double end = mesh.curve().pieceCount();
        double[] breaks = new double[old.length | 1];
        for (int i = 0; i < (old.length + 1) / 2; i++) {
            if (Math.abs(old[i] + old[old.length - 1 - i] - end) > SUMMED_ROUNDING) {
                return mesh;
            }
            breaks[i] = old[i];
            breaks[breaks.length - 1 - i] = end - old[i];
        }
        breaks[breaks.length / 2] = end / 2;
        Mesh even = Mesh.tiles(mesh.curve(), breaks) ? mesh.withBreaks(breaks) : mesh;
        return even.mirror() == null ? mesh : even;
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
