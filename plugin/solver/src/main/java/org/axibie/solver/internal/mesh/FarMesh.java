package org.axibie.solver.internal.mesh;

import java.util.List;
import java.util.OptionalDouble;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Memory;

/**
 * Panels for a far field alone. Its error is the product of two tails, so the densities need only about half of its
 * digits. The constants here make a first guess, which the error estimate corrects: they affect only the time.
 */
public final class FarMesh {
    /** Above this tolerance, corners and curvature take fewer nodes with 10 a panel. */
    private static final double LOW_ORDER_ABOVE = 1e-7;

    /** A higher order saves nodes on waves and wastes them on details. It is tried from so many radians per node on. */
    private static final double PHASE_PER_ORDER = 3;

    /** The tail that waves may leave, over the tolerance's root. */
    private static final double TAIL_PER_ROOT = 0.25;

    /** The same over the tolerance, since a density's jumps between panels act in the first order: most in a model. */
    private static final double TAIL_ON_BODIES = 1e6;

    private static final double TAIL_IN_MODELS = 1e3;

    /** The curvature may leave a larger tail than waves, since few panels are limited by it. */
    private static final double CURVATURE_PER_TAIL = 30;

    /** The error of a corner's panel as long as the body, times the order's square. */
    private static final double CORNER_ON_BODIES = 0.1;

    private static final double CORNER_IN_MODELS = 100;

    /** A graded panel errs by at most the inverse of this share of what its corner's may. */
    private static final double GRADED_MARGIN = 3000;

    /** Steeper steps would save little, as their near quadrature grows. */
    private static final double STEEPEST = 30;

    /** A panel at a seam is so many times shorter than its neighbour, which leaves waves no room to hide anything. */
    private static final double SEAM_STEP = 5;

    /**
     * What the densities carry: the incident waves and those from the receivers, and scattered ones in all directions.
     *
     * @param wavenumbers the highest on each edge
     * @param along the largest cosine among the polar angles of the former, and across their largest sine
     * @param scattered the size of the latter, from 0 to 1
     */
    public record Waves(double[] wavenumbers, double along, double across, double scattered) {}

    private FarMesh() {}

    /** For an error relative to the amplitude that the densities would give if nothing cancelled. */
    public static Mesh of(Meridian curve, double tolerance, Waves waves) {
        double phase = 0;
        for (int index = 0; index < curve.pieceCount(); index++) {
            phase += curve.piece(index).length()
                    * waves.wavenumbers[curve.piece(index).edge()];
        }
        // Said before any panel is made: waves take over half a node a radian, and their matrix is complex.
        Memory.checkMatrix(phase / 2, phase * phase / 2);
        Mesh mesh = of(curve, tolerance > LOW_ORDER_ABOVE ? GaussRule.TEN : GaussRule.SIXTEEN, tolerance, waves);
        for (GaussRule rule : List.of(GaussRule.SIXTEEN, GaussRule.THIRTY_TWO)) {
            if (rule.order > mesh.order() && phase > PHASE_PER_ORDER * rule.order) {
                Mesh other = of(curve, rule, tolerance, waves);
                mesh = other.nodeCount() < mesh.nodeCount() ? other : mesh;
            }
        }
        return Mirror.sought(mesh);
    }

    private static Mesh of(Meridian curve, GaussRule rule, double tolerance, Waves waves) {
        boolean model = curve.device() != null;
        double tail =
                Math.min(TAIL_PER_ROOT * Math.sqrt(tolerance), (model ? TAIL_IN_MODELS : TAIL_ON_BODIES) * tolerance);
        Mesh plain = AdaptiveMesh.ungraded(curve, rule, Math.min(0.03, CURVATURE_PER_TAIL * tail));
        Mesh mesh = withTolerance(forWaves(plain, tail, waves), tolerance);
        Refinement refinement = new Refinement(mesh);
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            for (int end = 0; end < 2; end++) {
                if (mesh.hasCorner(panel, end)) {
                    Tip tip = curve.tip(panel.piece(), end);
                    double scale = Math.min(curve.extent(panel.edge).thickness(), 1 / waves.wavenumbers[panel.edge]);
                    double strength = model ? tip.strength() : Math.sin(Math.PI * Math.max(0.5, tip.exponent()));
                    double size = strength * strength * Math.pow(panel.length / scale, power(tip));
                    double error = (model ? CORNER_IN_MODELS : CORNER_ON_BODIES) * size / (rule.order * rule.order);
                    grade(mesh, refinement, panel, end, error / tolerance);
                } else if (Seams.isJoint(mesh, panel, end) && rule != GaussRule.TEN) {
                    cut(refinement, panel, end, panel.width() / SEAM_STEP);
                }
            }
        }
        return refinement.unbalanced();
    }

    private static Mesh forWaves(Mesh mesh, double tail, Waves waves) {
        double given = longestPhase(mesh.order(), tail);
        double scattered = longestPhase(mesh.order(), Math.min(1, tail / waves.scattered));
        double[] factors = new double[mesh.panelCount()];
        for (int p = 0; p < factors.length; p++) {
            Panel panel = mesh.panel(p);
            double tangent = 0;
            for (int i = 0; i < mesh.order(); i++) {
                tangent = Math.max(
                        tangent, waves.along * Math.abs(panel.normalR[i]) + waves.across * Math.abs(panel.normalZ[i]));
            }
            // A wave that meets the panel head on is slow along it, but the kernel that it is multiplied by is not.
            double phase = Math.min(scattered, given * 2 / (1 + Math.min(1, tangent)));
            factors[p] = panel.length * waves.wavenumbers[panel.edge] / phase;
        }
        Refinement refinement = new Refinement(mesh);
        refinement.respace(factors);
        return refinement.unbalanced();
    }

    /** The k h at which a wave leaves this tail: a Bessel function, which is below its leading term. */
    private static double longestPhase(int order, double tail) {
        double phase = Refinement.longestPhase(order, tail);
        return phase * Math.exp(phase * phase / (16.0 * order * (order + 1)));
    }

    /** The error on a corner's panel is this power of its length: the density and its dual both have the exponent. */
    private static double power(Tip tip) {
        return Math.max(0.2, Math.min(2, 2 * tip.exponent()));
    }

    /**
     * Grades a corner's panel until its error has shrunk by a ratio. Next to it, a panel from s / q to s errs less by
     * rho^(2 order), where rho = (sqrt q + 1) / (sqrt q - 1), so the steps grow as the errors fall.
     */
    private static void grade(Mesh mesh, Refinement refinement, Panel panel, int end, double ratio) {
        Tip tip = mesh.curve().tip(panel.piece(), end);
        double least = Math.max(2 * mesh.narrowest(), tip.shortest() * panel.width() / panel.length);
        double width = panel.width();
        for (double left = ratio; left > 1 && width > 2 * least; ) {
            double rho = Math.pow(GRADED_MARGIN * left, 0.5 / mesh.order());
            double allowed = Math.min(Math.min(STEEPEST, width / least), Math.pow((rho + 1) / (rho - 1), 2));
            double step = Math.max(2, Math.min(allowed, 1.1 * Math.pow(left, 1 / power(tip))));
            width /= step;
            left /= Math.pow(step, power(tip));
            cut(refinement, panel, end, width);
        }
    }

    private static void cut(Refinement refinement, Panel panel, int end, double width) {
        refinement.endAt(end == 0 ? panel.from + width : panel.to - width);
    }

    /** The same panels for another tolerance, split where their polynomials miss the curve: no density would show that. */
    public static Mesh withTolerance(Mesh coarse, double tolerance) {
        Mesh mesh = new Mesh(coarse.curve(), coarse.rule(), tolerance, false, coarse.breaks());
        Refinement refinement = new Refinement(mesh);
        for (int p = 0; p < mesh.panelCount(); p++) {
            int piece = mesh.panel(p).piece();
            Segment segment = mesh.curve().piece(piece).segment();
            AdaptiveMesh.followCurvature(
                    mesh,
                    refinement,
                    mesh.panel(p).from,
                    mesh.panel(p).to,
                    false,
                    (from, to) -> PanelShape.resolved(segment, from - piece, to - piece, Seams.SHAPE_ORDER, tolerance));
        }
        return refinement.unbalanced();
    }

    /** The mesh with panels split so that their errors shrink by these ratios. */
    public static Mesh refined(Mesh mesh, double[] ratios, double[] wavenumbers) {
        Refinement refinement = new Refinement(mesh);
        double[] factors = new double[ratios.length];
        for (int p = 0; p < ratios.length; p++) {
            Panel panel = mesh.panel(p);
            boolean calm = panel.length * wavenumbers[panel.edge] < mesh.order() / 2.0;
            if (ratios[p] > 1 && !splitAtDetail(mesh, refinement, panel, ratios[p], calm)) {
                // Shortening by f gains from f^order to f^(2 order), and on a model seldom more than the first.
                double power = (mesh.curve().device() == null ? 0.75 : 1.1) / mesh.order();
                factors[p] = Math.min(4, 1.05 * Math.pow(ratios[p], power));
            }
        }
        if (mesh.influence().everywhere()) {
            refinement.respace(factors);
        } else {
            // Sampled data may have a kink at the end of a panel.
            refinement.shorten(factors, false);
        }
        return refinement.unbalanced();
    }

    /** Splits at a knot, or toward a corner or a seam if the panel is too short for waves to be the cause. */
    private static boolean splitAtDetail(Mesh mesh, Refinement refinement, Panel panel, double ratio, boolean calm) {
        OptionalDouble knot = Seams.middleKnot(mesh, panel);
        knot.ifPresent(refinement::endAt);
        boolean split = knot.isPresent();
        for (int end = 0; end < 2 && calm && knot.isEmpty(); end++) {
            if (mesh.hasCorner(panel, end)) {
                // Another round would cost far more than a level too many.
                grade(mesh, refinement, panel, end, 3 * ratio);
                split = true;
            } else if (Seams.isSeam(mesh, panel, end)) {
                // The error there is about the third power of the length.
                for (double step = SEAM_STEP; Math.pow(step / SEAM_STEP, 3) < ratio && step < 1e3; step *= SEAM_STEP) {
                    cut(refinement, panel, end, panel.width() / step);
                }
                split = true;
            }
        }
        return split;
    }
}
