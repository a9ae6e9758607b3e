package org.axibie.solver.internal.mesh;

import java.util.OptionalDouble;

/**
 * Where a curve without a corner is still not analytic: at a spline's knots, and where two segments meet. A density has a
 * term like s^2 log s there, which Gauss's rule misses by far more than the square of its tail, and which waves can hide.
 */
public final class Seams {
    /** The last coefficients of a panel's shape tell what it misses of the curve. */
    static final int SHAPE_ORDER = PanelShape.SAMPLES - 3;

    private Seams() {}

    /** What a panel's shape misses of the curve if there are knots inside it, and else 0. */
    public static double within(Mesh mesh, Panel panel) {
        return middleKnot(mesh, panel).isEmpty() ? 0 : tail(mesh, panel.piece(), panel.from, panel.to);
    }

    /** The same for stretches of its width across those of its ends that are seams; 1 where two segments meet. */
    public static double atEnds(Mesh mesh, Panel panel) {
        double roughness = 0;
        for (int end = 0; end < 2; end++) {
            double at = end == 0 ? panel.from : panel.to;
            double half = Math.min(panel.width() / 2, Math.min(at - panel.piece(), panel.piece() + 1 - at));
            if (isSeam(mesh, panel, end)) {
                roughness +=
                        half == 0 ? 1 : tail(mesh, panel.piece(), at - half, at + half) * panel.width() / (2 * half);
            }
        }
        return roughness;
    }

    private static double tail(Mesh mesh, int piece, double from, double to) {
        return Math.min(1, PanelShape.tail(mesh.curve().piece(piece).segment(), from - piece, to - piece, SHAPE_ORDER));
    }

    static boolean isSeam(Mesh mesh, Panel panel, int end) {
        double at = end == 0 ? panel.from : panel.to;
        for (double knot : mesh.curve().piece(panel.piece()).segment().knots()) {
            if (panel.piece() + knot == at) {
                return true;
            }
        }
        return isJoint(mesh, panel, end);
    }

    /** Whether an end is that of the panel's segment, and neither a corner nor on the axis. */
    static boolean isJoint(Mesh mesh, Panel panel, int end) {
        Meridian.Piece piece = mesh.curve().piece(panel.piece());
        return (end == 0 ? panel.from : panel.to) == panel.piece() + end
                && !mesh.hasCorner(panel, end)
                && (end == 0 ? piece.previous() : piece.next()) != panel.piece()
                && mesh.curve().joint(panel.piece(), end).r() > 0;
    }

    /** The position of the knot inside a panel that is nearest to its middle. */
    static OptionalDouble middleKnot(Mesh mesh, Panel panel) {
        double middle = (panel.from + panel.to) / 2;
        double best = panel.from;
        for (double knot : mesh.curve().piece(panel.piece()).segment().knots()) {
            best = Math.abs(panel.piece() + knot - middle) < Math.abs(best - middle) ? panel.piece() + knot : best;
        }
        return best > panel.from && best < panel.to ? OptionalDouble.of(best) : OptionalDouble.empty();
    }
}
