package org.axibie.solver.internal.mesh;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.axibie.solver.internal.rules.GaussRule;

/** The panels that the geometry alone needs: enough for its curvature, and graded toward every corner and tip. */
public final class AdaptiveMesh {
    /** Below this tolerance, 16 nodes a panel need fewer unknowns than 10: less than half at ten digits. */
    private static final double HIGH_ORDER_BELOW = 1e-5;

    /** A panel resolves the field of another part's corner if it is at most this many times its distance long. */
    private static final double LENGTH_PER_CORNER_DISTANCE = 1.2;

    /** The tail of a model's du/dn is so many times that of a bounded density with the same exponent. */
    private static final double SLOPE_TAIL = 8;

    private AdaptiveMesh() {}

    public static Mesh of(Meridian curve, double tolerance) {
        return of(curve, tolerance < HIGH_ORDER_BELOW ? GaussRule.SIXTEEN : GaussRule.TEN, tolerance);
    }

    static Mesh of(Meridian curve, GaussRule rule, double tolerance) {
        return followCorners(gradeCorners(ungraded(curve, rule, tolerance)));
    }

    /** Panels for the curvature alone, of which none has two corners. */
    static Mesh ungraded(Meridian curve, GaussRule rule, double tolerance) {
        double[] joints = new double[curve.pieceCount() + 1];
        Arrays.setAll(joints, i -> i);

        Mesh mesh = new Mesh(curve, rule, tolerance, false, joints);
        Refinement refinement = new Refinement(mesh);
        for (int piece = 0; piece < curve.pieceCount(); piece++) {
            boolean graded = curve.tip(piece, 0).corner() && curve.tip(piece, 1).corner();
            followCurvature(mesh, refinement, piece, piece + 1, graded, mesh::resolvesGeometry);
        }
        return refinement.apply();
    }

    /** Splits a stretch, at least once if forced, until its parts pass a test. */
    static void followCurvature(
            Mesh mesh,
            Refinement refinement,
            double from,
            double to,
            boolean force,
            BiPredicate<Double, Double> resolved) {
        if (!force && (to - from < mesh.finestDetail() || resolved.test(from, to))) {
            return;
        }
        int piece = (int) from;
        double middle = (from + to) / 2;
        double split = middle;
        // A knot beats the middle, since the curve is analytic on either side of it, unless it leaves a sliver.
        double nearest = 0.45 * (to - from);
        for (double knot : mesh.curve().piece(piece).segment().knots()) {
            if (Math.abs(piece + knot - middle) < nearest) {
                nearest = Math.abs(piece + knot - middle);
                split = piece + knot;
            }
        }
        refinement.breakAt(split);
        followCurvature(mesh, refinement, from, split, false, resolved);
        followCurvature(mesh, refinement, split, to, false, resolved);
    }

    private static Mesh gradeCorners(Mesh mesh) {
        Refinement refinement = new Refinement(mesh);
        for (int piece = 0; piece < mesh.curve().pieceCount(); piece++) {
            for (int end = 0; end < 2; end++) {
                if (mesh.curve().tip(piece, end).corner() && mesh.curve().device() == null) {
                    grade(mesh, refinement, piece, end);
                } else if (mesh.curve().tip(piece, end).corner()) {
                    gradeJunction(mesh, refinement, piece, end);
                }
            }
        }
        return refinement.apply();
    }

    private static void grade(Mesh mesh, Refinement refinement, int index, int end) {
        Meridian curve = mesh.curve();
        Meridian.Piece piece = curve.piece(index);
        int neighbour = end == 0 ? piece.previous() : piece.next();
        double scale = Math.min(piece.length(), curve.extent(piece.edge()).thickness());
        scale = neighbour < 0 ? scale : Math.min(scale, curve.piece(neighbour).length());
        double exponent = curve.tip(index, end).exponent();
        double strength = Math.sin(Math.PI * Math.max(0.5, exponent));

        Panel outer = mesh.panel(mesh.panelAt(end == 0 ? index : Math.nextDown(index + 1.0)));
        double width = outer.width();
        // Far inside a panel that only encloses the singular point, no more is gained.
        while (width > Math.max(2 * mesh.narrowest(), mesh.enclosingWidth() / (curve.hasManyCorners() ? 16 : 2048))) {
            double relative = width * outer.length / outer.width() / scale;
            double size = strength * Math.pow(Math.min(1, relative), exponent);
            if (innermost(mesh, size) < mesh.tolerance() / 4) {
                return;
            }
            int ratio = ratio(mesh, size, mesh.tolerance() / 4);
            // Widths of three binary digits are exact positions, and need few distinct bases when they are merged.
            double digit = Math.scalb(1.0, Math.getExponent(width / ratio) - 2);
            width = Math.max(mesh.narrowest(), Math.ceil(width / ratio / digit) * digit);
            refinement.breakAt(end == 0 ? index + width : index + 1 - width);
        }
    }

    /** Grades by lengths, which all the segments of a junction then share. */
    private static void gradeJunction(Mesh mesh, Refinement refinement, int index, int end) {
        Tip tip = mesh.curve().tip(index, end);
        Panel outer = mesh.panel(mesh.panelAt(end == 0 ? index : Math.nextDown(index + 1.0)));
        double speed = Meridian.speed(mesh.curve().piece(index).segment(), end);
        double shortest = Math.max(4 * mesh.narrowest() * speed, tip.shortest());
        // A junction that is too singular for the tolerance is graded for what it can reach.
        double least = tip.cusp()
                ? 0
                : Tip.INNERMOST * innermost(mesh, SLOPE_TAIL * tip.size(shortest) * tip.escape(shortest, tip.zone()));
        double allowed = Math.max(mesh.tolerance(), least / 10) / 4;
        double length = tip.scale();
        while (length > shortest) {
            double escape = tip.escape(length, tip.zone());
            double size = SLOPE_TAIL * tip.size(length) * escape;
            if (innermost(mesh, escape < 1 ? Tip.INNERMOST * size : size) < allowed) {
                return;
            }
            length /= ratio(mesh, size, allowed);
            // A break close to the panel's own end would leave a sliver.
            if (length / speed < 0.7 * outer.width()) {
                refinement.breakAt(end == 0 ? index + length / speed : index + 1 - length / speed);
            }
        }
    }

    /** About the error that a term s^e of this size leaves on the innermost panel. */
    private static double innermost(Mesh mesh, double size) {
        return 4 * size / (mesh.order() * mesh.order());
    }

    /**
     * How many times shorter the next panel toward a corner may be. On a panel from s / q to s the term's error is smaller
     * by rho^order, where rho = (sqrt q + 1) / (sqrt q - 1).
     */
    private static int ratio(Mesh mesh, double size, double allowed) {
        int ratio = 4;
        while (ratio > 2 && 0.03 * size * Math.pow(inverseRho(ratio), mesh.order() - 1) > allowed) {
            ratio--;
        }
        return ratio;
    }

    private static double inverseRho(int ratio) {
        return (Math.sqrt(ratio) - 1) / (Math.sqrt(ratio) + 1);
    }

    /** Splits the panels that pass close to a corner of some other segment. */
    private static Mesh followCorners(Mesh start) {
        Meridian curve = start.curve();
        Mesh mesh = start;
        Mesh before;
        do {
            before = mesh;
            Refinement refinement = new Refinement(mesh);
            for (int piece = 0; piece < curve.pieceCount(); piece++) {
                for (int end = 0; end < (curve.piece(piece).next() < 0 ? 2 : 1); end++) {
                    if (curve.tip(piece, end).exponent() < Meridian.WEAK_CORNER) {
                        splitAround(mesh, refinement, piece, end);
                    }
                }
            }
            mesh = refinement.apply();
        } while (mesh != before);
        return mesh;
    }

    private static void splitAround(Mesh mesh, Refinement refinement, int piece, int end) {
        Place corner = mesh.curve().joint(piece, end);
        int attached = end == 0 ? mesh.curve().piece(piece).previous() : piece;
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            double distance = panel.length / LENGTH_PER_CORNER_DISTANCE;
            boolean endsThere = corner.equals(mesh.curve().joint(panel.piece(), 0))
                    || corner.equals(mesh.curve().joint(panel.piece(), 1));
            if (!endsThere && panel.piece() != attached && panel.within(corner, distance)) {
                // A corner in line with the panel is less harmful than one beside it.
                if (corner.distance(panel.middle) < distance) {
                    refinement.split(p, 2);
                }
            }
        }
    }
}
