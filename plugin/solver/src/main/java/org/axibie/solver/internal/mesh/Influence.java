package org.axibie.solver.internal.mesh;

import org.axibie.solver.Scope;
import org.jspecify.annotations.Nullable;

/**
 * How much each mode and each panel counts in a scope. Everywhere, all count alike. From a distance, high modes have
 * faded, and a panel acts by its area, so that errors and sizes on small panels count for less.
 */
public final class Influence {
    static final Influence EVERYWHERE = new Influence(Scope.EVERYWHERE, null);

    /** The modes that are left must carry this share of the data over the tolerance; below it they are rounding. */
    private static final double ROUNDING = 1e-13;

    /** Panels whose normals are over 120 degrees apart face each other across a gap or a wall. */
    private static final double FACING = -0.5;

    /** The field of a source has a pole of up to the third order, whose terms are this much above rho^-order. */
    private static final double POLE_TAIL = 30;

    private final Scope scope;

    /** The panels that the geometry alone needs. Their lengths tell how quickly a distant field's density varies. */
    private final @Nullable Mesh plain;

    private final double bodyRadius;
    private final double leastShare;

    Influence(Scope scope, @Nullable Mesh plain) {
        this.scope = scope;
        this.plain = plain;
        bodyRadius = plain == null ? 0 : plain.curve().radius();
        leastShare = plain == null ? 1 : Math.min(1, ROUNDING / plain.tolerance());
    }

    public Scope scope() {
        return scope;
    }

    public boolean everywhere() {
        return plain == null;
    }

    /** A bound on what is left of a mode in the scope. One mode is spared, since the gradient on the axis is mode 1. */
    public double fade(int mode) {
        return Math.exp(-decay(Math.abs(mode) - 1, scope.distance(), scope.radius()));
    }

    /** What a mode counts toward a function's size, which rounding keeps from fading without end. */
    public double share(int mode) {
        return everywhere() ? 1 : Math.max(leastShare, fade(mode));
    }

    /** The sum of the fades of all modes beyond the highest, on both sides of zero. */
    public double fadeBeyond(int highest) {
        double next = fade(highest + 1);
        // The fades fall ever faster, so a geometric series bounds them.
        return next == 0 ? 0 : 2 * next / (1 - fade(highest + 2) / next);
    }

    /**
     * The logarithm of the factor by which a mode falls on its way: the integral of sqrt(n^2 / r^2 - k^2) where that is
     * real. Yukawa's modes gain on its mode 0 only by that of sqrt(n^2 / r^2 + k^2) - k, and the lesser of the two is
     * taken. The slowest way leads straight away from the axis, from the body's or the scope's radius outward.
     */
    private double decay(int mode, double distance, double radius) {
        if (mode <= 0 || distance == 0) {
            return 0;
        }
        double from = Math.min(radius, bodyRadius);
        double k = scope.wavenumber();
        if (k == 0 || from == 0) {
            return mode * Math.log1p(distance / from);
        }
        double near = k * from;
        double far = k * (from + distance);
        return Math.min(barrier(mode, near) - barrier(mode, far), screening(mode, near) - screening(mode, far));
    }

    /** The integral of sqrt(n^2 / x^2 + 1) - 1 from x to infinity. */
    private static double screening(double n, double x) {
        double ratio = n / x;
        return n * (Math.log(ratio + Math.hypot(1, ratio)) - ratio / (1 + Math.hypot(1, ratio)));
    }

    private static double barrier(double n, double x) {
        double root = Math.sqrt((n - x) * (n + x));
        return x >= n ? 0 : n * Math.log((n + root) / x) - root;
    }

    /** The share of the tolerance's digits that the modes keep at a distance and radius: 1 in the scope, else less. */
    public double digitsKept(double distance, double radius) {
        if (everywhere()) {
            return 1;
        }
        double from = Math.min(radius, bodyRadius);
        double promised = Math.min(scope.radius(), bodyRadius);
        double byDistance =
                distance >= scope.distance() ? 1 : Math.log1p(distance / from) / Math.log1p(scope.distance() / from);
        double kept = from <= promised ? byDistance : byDistance * promised / from;
        return Double.isNaN(kept) ? 0 : kept;
    }

    /** The length over which the surface acts as one: the scope's distance, but no more than the body's thickness. */
    public double length(Panel panel) {
        return plain == null
                ? 0
                : Math.min(scope.distance(), plain.curve().extent(panel.edge).thickness());
    }

    /** The least that a panel's values count: its share of a patch of that length. */
    public double sizeWeight(Panel panel) {
        return areaShare(panel, length(panel));
    }

    /**
     * What errors on a panel do in the scope. By reciprocity they act like the density that a source in the scope would
     * induce there, which grows like an inverse square root toward a corner, and like the inverse width of a gap.
     *
     * @param weight the most that an error of one sign counts
     * @param tail the share of that which counts if the error is orthogonal to the panel's polynomials
     * @param coupling the panel's length over that on which the kernels change: about how much of a function's roughness
     *     there passes into its potentials
     */
    public record Effect(double weight, double tail, double coupling) {}

    public Effect effect(Panel panel) {
        if (plain == null) {
            return new Effect(1, 1, 1);
        }
        Panel natural = plain.panel(plain.panelAt(panel.from));
        double whole = length(panel);
        double local = Math.min(whole, natural.length);
        double gap = gap(plain, panel, Math.min(scope.distance(), 4 * Math.max(whole, panel.length)));
        double weight =
                Math.max(areaShare(panel, local) * Math.sqrt(local / whole), areaShare(panel, Math.min(whole, gap)));
        if (plain.enclosesSingularity(natural)) {
            return new Effect(Math.min(weight, natural.width()), 1, 1);
        }
        if (plain.touchesCorner(panel)) {
            return new Effect(weight, 1, 1);
        }
        // The induced density's tail: rho^-order for a source at the gap or the distance, and that of the waves.
        double order = plain.order();
        double ratio = 2 * gap / panel.length;
        double tail = POLE_TAIL * Math.pow(ratio + Math.sqrt(1 + ratio * ratio), -order)
                + Math.pow(Math.E * scope.wavenumber() * panel.length / (4 * order), order);
        double quickest = Math.min(Math.min(natural.length, 1 / scope.wavenumber()), panel.middle.r() + panel.reach);
        return new Effect(
                weight,
                Math.min(1, tail),
                panel.length / (gap < scope.distance() ? Math.min(gap, quickest) : quickest));
    }

    /** The distance to the nearest surface that faces the panel, or the bound if that is less. */
    private static double gap(Mesh plain, Panel panel, double bound) {
        double gap = bound;
        double[] normal = panel.normal(0);
        for (int p = 0; p < plain.panelCount(); p++) {
            Panel other = plain.panel(p);
            if (panel.middle.distance(other.middle) - other.reach < gap
                    && (other.edge != panel.edge || mayFace(other, normal))) {
                double t = other.nearest(panel.middle);
                double[] opposite = other.normal(t);
                if (other.edge != panel.edge || normal[0] * opposite[0] + normal[1] * opposite[1] < FACING) {
                    gap = Math.min(gap, panel.middle.distance(other.at(t)));
                }
            }
        }
        return gap;
    }

    /** Spares the search for the nearest point. Between its nodes, a panel's normal turns by far less than the margin. */
    private static boolean mayFace(Panel panel, double[] normal) {
        for (int i = 0; i < panel.normalR.length; i++) {
            if (normal[0] * panel.normalR[i] + normal[1] * panel.normalZ[i] < FACING / 2) {
                return true;
            }
        }
        return false;
    }

    private static double areaShare(Panel panel, double length) {
        return Math.min(1, panel.length / length) * Math.min(1, (panel.middle.r() + panel.reach) / length);
    }
}
