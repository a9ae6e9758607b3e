package org.axibie.solver.internal.mesh;

import java.util.Arrays;
import java.util.Locale;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Scope;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;
import org.jspecify.annotations.Nullable;

/** Panels that tile the curve. Node i of panel p has the number p * order + i. */
public final class Mesh {
    /** More panels than this would not be factored in any reasonable time, even with corners compressed. */
    public static final int MOST_PANELS = 20_000;

    /** Below this tolerance, rounding decides. */
    public static final double TIGHTEST = 1e-15;

    /** An integrated chord further than this share of the body from the true one is wrong, not just rounded. */
    private static final double CHORD_ROUNDING = 1e-14;

    private final Meridian curve;
    private final GaussRule rule;
    private final double tolerance;
    private final boolean fixed;
    private final double[] breaks;
    private final Panel[] panels;
    private final Influence influence;
    private final @Nullable Mirror mirror;

    /**
     * Builds the panels between ascending positions, which must include every segment's ends.
     *
     * @param fixed whether the user chose the panels, so that nothing may refine them
     */
    public Mesh(Meridian curve, GaussRule rule, double tolerance, boolean fixed, double[] breaks) {
        this(curve, rule, tolerance, fixed, breaks, Influence.EVERYWHERE);
    }

    private Mesh(
            Meridian curve, GaussRule rule, double tolerance, boolean fixed, double[] breaks, Influence influence) {
        this.influence = influence;
        checkCount(breaks.length - 1L);
        this.curve = curve;
        this.rule = rule;
        this.tolerance = tolerance;
        this.fixed = fixed;
        this.breaks = breaks.clone();
        panels = new Panel[breaks.length - 1];
        int first = 0;
        for (int piece = 0; piece < curve.pieceCount(); piece++) {
            int last = Arrays.binarySearch(breaks, piece + 1);
            buildPanels(piece, first, last);
            first = last;
        }
        mirror = Mirror.of(curve, panels, tolerance);
        if (mirror != null) {
            mirror.impose(curve, panels);
        }
    }

    /** Whether the positions ascend from the curve's start to its end and include every segment's ends. */
    public static boolean tiles(Meridian curve, double[] breaks) {
        boolean sound = breaks.length > 1 && breaks[0] == 0 && breaks[breaks.length - 1] == curve.pieceCount();
        for (int i = 1; i < breaks.length; i++) {
            sound &= breaks[i] > breaks[i - 1] && breaks[i] <= Math.floor(breaks[i - 1]) + 1;
        }
        return sound;
    }

    static void checkCount(long panels) {
        if (panels > MOST_PANELS) {
            throw new InvalidInputException("This needs " + panels + " panels or more, and the limit is " + MOST_PANELS
                    + ". Ask for fewer panels, a looser tolerance, a lower wavenumber or a simpler profile.");
        }
    }

    /** Adds chords from both ends of the segment to its widest panel, which takes up their rounding. */
    private void buildPanels(int index, int first, int last) {
        Meridian.Piece piece = curve.piece(index);
        int count = last - first;
        PanelShape[] shapes = new PanelShape[count];
        int widest = 0;
        for (int i = 0; i < count; i++) {
            shapes[i] = shapeBetween(piece, breaks[first + i] - index, breaks[first + i + 1] - index);
            if (breaks[first + i + 1] - breaks[first + i] > breaks[first + widest + 1] - breaks[first + widest]) {
                widest = i;
            }
        }
        Place[] joints = new Place[count + 1];
        joints[0] = curve.joint(index, 0);
        joints[count] = curve.joint(index, 1);
        for (int i = 0; i < widest; i++) {
            joints[i + 1] = joints[i].plus(2 * shapes[i].slopeR(-1, 1), 2 * shapes[i].slopeZ(-1, 1));
        }
        for (int i = count - 1; i > widest; i--) {
            joints[i] = joints[i + 1].plus(-2 * shapes[i].slopeR(-1, 1), -2 * shapes[i].slopeZ(-1, 1));
        }
        for (int i = 0; i < count; i++) {
            panels[first + i] = new Panel(
                    curve, breaks[first + i], breaks[first + i + 1], shapes[i], joints[i], joints[i + 1], rule);
        }
    }

    private PanelShape shapeBetween(Meridian.Piece piece, double from, double to) {
        Segment segment = piece.segment();
        PanelShape shape = PanelShape.of(segment, from, to);
        double chordR = segment.r(to) - segment.r(from);
        double chordZ = segment.z(to) - segment.z(from);
        double mismatch = Math.abs(chordR - 2 * shape.slopeR(-1, 1)) + Math.abs(chordZ - 2 * shape.slopeZ(-1, 1));
        return mismatch > CHORD_ROUNDING * curve.extent(piece.edge()).size() ? shape.withChord(chordR, chordZ) : shape;
    }

    /** The panel that covers two neighbours of one segment. */
    public Panel union(Panel first, Panel second) {
        int index = first.piece();
        PanelShape shape = PanelShape.of(curve.piece(index).segment(), first.from - index, second.to - index);
        return new Panel(curve, first.from, second.to, shape, first.start, second.end, rule);
    }

    /** Whether one panel between these positions would carry the geometry to the tolerance. */
    public boolean resolvesGeometry(double from, double to) {
        int index = (int) from;
        return PanelShape.resolved(curve.piece(index).segment(), from - index, to - index, rule.order, tolerance / 8);
    }

    /** The same curve and settings with other panels. */
    public Mesh withBreaks(double[] positions) {
        return Arrays.equals(positions, breaks) ? this : new Mesh(curve, rule, tolerance, fixed, positions, influence);
    }

    /** The same panels for another scope. */
    public Mesh within(Scope scope) {
        if (scope.equals(influence.scope())) {
            return this;
        }
        return under(
                scope.equals(Scope.EVERYWHERE)
                        ? Influence.EVERYWHERE
                        : new Influence(scope, AdaptiveMesh.of(curve, tolerance)));
    }

    /** The same panels with the influence of another mesh on this curve. */
    public Mesh under(Influence other) {
        return other == influence ? this : new Mesh(curve, rule, tolerance, fixed, breaks, other);
    }

    public @Nullable Mirror mirror() {
        return mirror;
    }

    public Influence influence() {
        return influence;
    }

    public double[] breaks() {
        return breaks.clone();
    }

    public boolean samePanels(Mesh other) {
        return rule == other.rule && Arrays.equals(breaks, other.breaks);
    }

    /** The panel that holds a position. */
    public int panelAt(double position) {
        int found = Arrays.binarySearch(breaks, position);
        return Math.min(panels.length - 1, found >= 0 ? found : -found - 2);
    }

    /** The panel before (direction -1) or after (+1) along the edge, or -1 at its end. */
    public int neighbour(int index, int direction) {
        Panel panel = panels[index];
        Meridian.Piece piece = curve.piece(panel.piece());
        if (direction < 0 && panel.from == panel.piece()) {
            return piece.previous() < 0 ? -1 : Arrays.binarySearch(breaks, piece.previous() + 1) - 1;
        }
        if (direction > 0 && panel.to == panel.piece() + 1) {
            return piece.next() < 0 ? -1 : panelAt(piece.next());
        }
        return index + direction;
    }

    /** The narrowest panel worth making: 2^-46 of a segment, or 32 steps of a position's last digit. A model's
     * junctions are more singular than a body's corners, and need all the digits there are.
     */
    public double narrowest() {
        return curve.device() != null
                ? 2 * Math.ulp((double) curve.pieceCount())
                : Math.max(0x1p-46, 32 * Math.ulp((double) curve.pieceCount()));
    }

    /** Curves and data are followed down to panels of this width, which leaves room to grade below it. */
    public double finestDetail() {
        return Math.max(0x1p-34, 8192 * Math.ulp((double) curve.pieceCount()));
    }

    /**
     * Whether a panel is so narrow that it only encloses a singular point, such as a corner or a jump in the data.
     * Its error then counts by its effect elsewhere, in proportion to its width.
     */
    public boolean enclosesSingularity(Panel panel) {
        return panel.width() < enclosingWidth();
    }

    /**
     * A few corners are graded until the field is right even on them. With many that costs too much, and grading stops
     * at 1,000 tolerances: the error is then a tenth of the tolerance far off, and the tolerance at a distance of 1e-3.
     */
    double enclosingWidth() {
        double always = Math.max(tolerance, finestDetail());
        return curve.hasManyCorners() && curve.device() == null
                ? Math.max(always, Math.min(1e-3, 16_000 * tolerance))
                : always;
    }

    /** Whether a panel lies in the zone of a model's corner, where {@link #escape} tells what its error counts. */
    public boolean sheltered(Panel panel) {
        int end = reach(panel, 0) < reach(panel, 1) ? 0 : 1;
        Tip tip = curve.tip(panel.piece(), end);
        return tip.decay() > 0 && reach(panel, end) < tip.zone();
    }

    /** What an error on a panel counts, by how little of it gets away from a model's corners; see {@link Tip#escape}. */
    public double escape(Panel panel) {
        int end = reach(panel, 0) < reach(panel, 1) ? 0 : 1;
        return escape(panel, end, curve.tip(panel.piece(), end).zone());
    }

    /** How unlike a panel and its counterpart across a fold are; see {@link Tip#partner}. */
    private double leak(Panel panel, int end) {
        int partner = curve.tip(panel.piece(), end).partner();
        if (partner < 0) {
            return 0;
        }
        Panel other = panels[panelAt(partner % 2 == 0 ? partner / 2 : Math.nextDown(partner / 2 + 1.0))];
        return Math.min(1, Math.abs(Math.log(other.length / panel.length)));
    }

    /** The share of that error which gets to a ring. */
    public double escape(Panel panel, Place ring) {
        int end = reach(panel, 0) < reach(panel, 1) ? 0 : 1;
        return escape(panel, end, ring.distance(curve.joint(panel.piece(), end)));
    }

    private double escape(Panel panel, int end, double distance) {
        Tip tip = curve.tip(panel.piece(), end);
        double share = tip.escape(reach(panel, end), distance);
        double overstated = distance < tip.zone() ? 1 : Tip.INNERMOST;
        return share < 1 && hasCorner(panel, end) ? Math.max(overstated * share, leak(panel, end)) : share;
    }

    /** About how far a panel reaches from its segment's start (end 0) or end (end 1). */
    private static double reach(Panel panel, int end) {
        return (end == 0 ? panel.to - panel.piece() : panel.piece() + 1 - panel.from) / panel.width() * panel.length;
    }

    /** Tells the user that the corner beside a panel keeps a model from its tolerance. */
    public String tooSingular(Panel panel) {
        return String.format(
                Locale.ROOT,
                "The field is too singular for this tolerance where %s ends or bends at r = %.6g, z = %.6g. Round that corner off or widen its angles, or loosen the tolerance.",
                curve.title(panel.edge),
                panel.middle.r(),
                panel.middle.z() + curve.origin());
    }

    /** Whether a panel ends at a corner or a tip. */
    public boolean touchesCorner(Panel panel) {
        return hasCorner(panel, 0) || hasCorner(panel, 1);
    }

    /** Whether a panel's start (end 0) or end (end 1) is a corner or a tip. */
    public boolean hasCorner(Panel panel, int end) {
        return (end == 0 ? panel.from : panel.to) == panel.piece() + end
                && curve.tip(panel.piece(), end).corner();
    }

    public Meridian curve() {
        return curve;
    }

    public GaussRule rule() {
        return rule;
    }

    public int order() {
        return rule.order;
    }

    public double tolerance() {
        return tolerance;
    }

    public boolean fixed() {
        return fixed;
    }

    public int panelCount() {
        return panels.length;
    }

    public int nodeCount() {
        return panels.length * rule.order;
    }

    public Panel panel(int index) {
        return panels[index];
    }

    /** The weight of a node in an integral over the surface, less the factor 2 pi. */
    public double areaWeight(int node) {
        Panel panel = panels[node / rule.order];
        return panel.weight[node % rule.order] * panel.nodes[node % rule.order].r();
    }

    public int edgeOf(int node) {
        return panels[node / rule.order].edge;
    }
}
