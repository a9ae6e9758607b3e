package org.axibie.solver.internal.mesh;

import org.axibie.solver.internal.rules.GaussRule;

/** A stretch of one segment with its Gauss nodes. The arrays must not be changed. */
public final class Panel {
    /** The body, or the edge of a model. */
    public final int edge;

    public final GaussRule rule;
    private final Meridian curve;

    /** Positions on the curve: the segment's index plus its parameter. */
    public final double from;

    public final double to;
    public final Place start;
    public final Place middle;
    public final Place end;
    public final PanelShape shape;
    public final double length;

    /** The whole panel lies within this distance of its middle. */
    public final double reach;

    public final Place[] nodes;

    /** The normal out of the body. */
    public final double[] normalR;

    public final double[] normalZ;
    public final double[] speed;

    /** The Gauss weights in arc length. */
    public final double[] weight;

    Panel(Meridian curve, double from, double to, PanelShape shape, Place start, Place end, GaussRule rule) {
        this.curve = curve;
        this.rule = rule;
        edge = curve.piece((int) from).edge();
        this.from = from;
        this.to = to;
        this.start = start;
        this.end = end;
        this.shape = shape.withChord(end.minusR(start), end.minusZ(start));
        middle = at(0);
        nodes = new Place[rule.order];
        normalR = new double[rule.order];
        normalZ = new double[rule.order];
        speed = new double[rule.order];
        weight = new double[rule.order];
        double total = 0;
        double firstHalf = 0;
        for (int i = 0; i < rule.order; i++) {
            double t = rule.nodes[i];
            nodes[i] = at(t);
            speed[i] = this.shape.speed(t);
            normalR[i] = this.shape.slopeZ(t, t) / speed[i];
            normalZ[i] = -this.shape.slopeR(t, t) / speed[i];
            weight[i] = rule.weights[i] * speed[i];
            total += weight[i];
            firstHalf += t < 0 ? weight[i] : 0;
        }
        length = total;
        // Half the weights give half the panel's length only to about a percent.
        reach = 1.02 * Math.max(firstHalf, total - firstHalf);
    }

    /** The index of the segment. */
    public int piece() {
        return (int) from;
    }

    /** The share of its segment's parameter that the panel covers. */
    public double width() {
        return to - from;
    }

    /** The point at t, measured from the nearer end so that neighbours agree about the points they share. */
    public Place at(double t) {
        double anchor = t < 0 ? -1 : 1;
        return (t < 0 ? start : end)
                .plus((t - anchor) * shape.slopeR(anchor, t), (t - anchor) * shape.slopeZ(anchor, t));
    }

    /** A smooth weight up to 1 along the segment, which vanishes like the squared distance at its corners. */
    public double taper(double t) {
        double sinceStart = from - piece() + width() * (1 + t) / 2;
        double untilEnd = piece() + 1 - to + width() * (1 - t) / 2;
        boolean first = curve.tip(piece(), 0).corner();
        boolean last = curve.tip(piece(), 1).corner();
        double root = (first ? sinceStart : 1) * (last ? untilEnd : 1) * (first && last ? 4 : 1);
        return root * root;
    }

    /** The unit normal out of the body at t, as (r, z). */
    public double[] normal(double t) {
        double size = shape.speed(t);
        return new double[] {shape.slopeZ(t, t) / size, -shape.slopeR(t, t) / size};
    }

    /** The t nearest to a point: to rounding when the point is close, and roughly otherwise. */
    public double nearest(Place point) {
        double t = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < nodes.length; i++) {
            double distance = point.distance(nodes[i]);
            if (distance < best) {
                best = distance;
                t = -Math.cos(Math.PI * (i + 0.75) / (nodes.length + 0.5));
            }
        }
        // Gauss-Newton converges quadratically on the curve itself, and is stopped where it does not help.
        Place foot = at(t);
        for (int step = 0; step < 8; step++) {
            double dr = shape.slopeR(t, t);
            double dz = shape.slopeZ(t, t);
            double move = (point.minusR(foot) * dr + point.minusZ(foot) * dz) / (dr * dr + dz * dz);
            double next = Math.max(-1, Math.min(1, t + move));
            Place nextFoot = at(next);
            if (point.distance(nextFoot) >= point.distance(foot)) {
                break;
            }
            t = next;
            foot = nextFoot;
        }
        return t;
    }

    /** Whether some point of the panel lies within the distance. */
    public boolean within(Place point, double distance) {
        return point.distance(middle) < distance + reach && point.distance(at(nearest(point))) < distance;
    }

    /**
     * Whether the panel's own nodes are too few for a kernel singular at the point. The Gauss error falls like
     * rho^(-2 order) outside the ellipse whose major axis is (rho + 1 / rho) / 2 panel lengths; these ellipses make
     * it 1e-15 for 10 nodes, and leave a margin for curvature with 16 and 32.
     */
    public boolean isNear(Place point) {
        double axis = nodes.length < 16 ? 2.9 : nodes.length == 16 ? 2 : 1.4;
        return point.distance(middle) < (axis + 1) * reach
                && point.distance(start) + point.distance(end) < 2 * axis * reach / 1.02;
    }
}
