package org.axibie.solver.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The segments of all bodies in one sequence, with what the solver needs to know of them. A position on the curve is
 * a segment's index plus its parameter.
 */
public final class Meridian {
    /** Corners with a higher exponent turn by under ten degrees, and are too weak to plan for. */
    static final double WEAK_CORNER = 0.95;

    /** More corners than those of four cylinders count as many. */
    private static final int FEW_CORNERS = 8;

    /** A smaller turn between tangents is their rounding error, not a corner. */
    private static final double SMALLEST_TURN = 1e-13;

    /** Sub-intervals for a segment's rough measures, which only set scales. */
    private static final int MEASURING_PARTS = 8;

    /**
     * One segment.
     *
     * @param previous the segment that ends where this one starts, or -1 on the axis
     * @param next the segment that starts where this one ends, or -1 on the axis
     */
    public record Piece(Segment segment, int body, int previous, int next, double length) {}

    /**
     * The extent of a body.
     *
     * @param thickness a length on which the body's single layer is of order one: a sphere's or a wire's radius
     */
    public record Extent(double radius, double bottom, double top, double thickness) {
        public double size() {
            return Math.max(radius, (top - bottom) / 2);
        }
    }

    private final Geometry geometry;
    private final int strongCorners;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Extent> extents = new ArrayList<>();

    public Meridian(Geometry geometry) {
        this.geometry = geometry;
        for (int b = 0; b < geometry.bodies().size(); b++) {
            measure(b);
        }
        strongCorners = (int) IntStream.range(0, pieces.size())
                .filter(i -> exponent(i, 0) < WEAK_CORNER)
                .count();
    }

    private void measure(int index) {
        Body body = body(index);
        int first = pieces.size();
        int last = first + body.segments().size() - 1;
        double radius = 0;
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        double area = 0;
        double total = 0;
        for (Segment segment : body.segments()) {
            double length = 0;
            for (int part = 0; part < MEASURING_PARTS; part++) {
                for (int i = 0; i < GaussRule.SIXTEEN.order; i++) {
                    double u = (part + (1 + GaussRule.SIXTEEN.nodes[i]) / 2) / MEASURING_PARTS;
                    double step = speed(segment, u) * GaussRule.SIXTEEN.weights[i] / (2 * MEASURING_PARTS);
                    double r = segment.r(u);
                    double z = segment.z(u) + (body.zOffset() - origin());
                    length += step;
                    area += 2 * Math.PI * r * step;
                    radius = Math.max(radius, r);
                    bottom = Math.min(bottom, z);
                    top = Math.max(top, z);
                }
            }
            int at = pieces.size();
            int previous = at > first ? at - 1 : body.closed() ? last : -1;
            int next = at < last ? at + 1 : body.closed() ? first : -1;
            pieces.add(new Piece(segment, index, previous, next, length));
            total += length;
        }
        extents.add(new Extent(radius, bottom, top, Math.min(area / (4 * total), total / Math.PI)));
    }

    static double speed(Segment segment, double u) {
        double dr = segment.dr(u);
        double dz = segment.dz(u);
        return Math.sqrt(dr * dr + dz * dz);
    }

    public Geometry geometry() {
        return geometry;
    }

    public int bodyCount() {
        return extents.size();
    }

    public Body body(int index) {
        return geometry.bodies().get(index);
    }

    public Extent extent(int body) {
        return extents.get(body);
    }

    public int pieceCount() {
        return pieces.size();
    }

    public Piece piece(int index) {
        return pieces.get(index);
    }

    /** The height from which every internal z counts, so that bodies far from the origin lose no digits. */
    public double origin() {
        return body(0).zOffset();
    }

    /** The ring through a point in space. */
    public Place ring(Vector3 point) {
        return Place.of(Math.hypot(point.x(), point.y()), point.z()).plus(0, -origin());
    }

    /** Where a segment starts (end 0) or ends (end 1). Neighbours share that point exactly. */
    Place joint(int index, int end) {
        Piece piece = piece(index);
        if (end == 1 && piece.next() >= 0) {
            return joint(piece.next(), 0);
        }
        boolean onAxis = end == 1 || piece.previous() < 0;
        return Place.of(onAxis ? 0 : piece.segment().r(end), piece.segment().z(end))
                .plus(0, body(piece.body()).zOffset())
                .plus(0, -origin());
    }

    /**
     * The exponent of the density's singularity s^exponent at a segment's start (end 0) or end (end 1); 1 where the
     * surface is smooth. A wedge that turns by t has pi / (pi + t); a cone's tip is fitted from below.
     */
    public double exponent(int index, int end) {
        Piece piece = piece(index);
        double dr = piece.segment().dr(end);
        double dz = piece.segment().dz(end);
        int neighbour = end == 0 ? piece.previous() : piece.next();
        if (neighbour < 0) {
            double slope = Math.atan2(Math.abs(dz), Math.abs(dr));
            return slope < SMALLEST_TURN ? 1 : 1 / (1 + 1.6 * slope);
        }
        Segment other = piece(neighbour).segment();
        double otherR = other.dr(1 - end);
        double otherZ = other.dz(1 - end);
        double turn = Math.abs(Math.atan2(dr * otherZ - dz * otherR, dr * otherR + dz * otherZ));
        return turn < SMALLEST_TURN ? 1 : Math.PI / (Math.PI + turn);
    }

    /** Whether another curve has the same segments, judged by their ends and measures. */
    public boolean sameShape(Meridian other) {
        if (geometry == other.geometry) {
            return true;
        }
        boolean same =
                origin() == other.origin() && pieceCount() == other.pieceCount() && extents.equals(other.extents);
        for (int i = 0; i < pieceCount() && same; i++) {
            same = joint(i, 0).equals(other.joint(i, 0))
                    && piece(i).length() == other.piece(i).length();
        }
        return same;
    }

    /** Whether there are too many corners to afford each the deepest grading. */
    public boolean hasManyCorners() {
        return strongCorners > FEW_CORNERS;
    }

    /** Whether some body has a corner or a tip. */
    public boolean hasCorners() {
        for (int i = 0; i < pieces.size(); i++) {
            if (exponent(i, 0) < 1 || exponent(i, 1) < 1) {
                return true;
            }
        }
        return false;
    }
}
