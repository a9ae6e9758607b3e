package org.axibie.solver.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The segments of all bodies, or of all edges of a model, in one sequence, with what the solver needs to know of them. A position on the curve is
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
     * @param previous the segment that ends where this one starts, or -1 where the edge ends
     * @param next the segment that starts where this one ends, or -1 where the edge ends
     */
    public record Piece(Segment segment, int edge, int previous, int next, double length) {}

    /**
     * The extent of an edge.
     *
     * @param thickness a length on which the body's single layer is of order one: a sphere's or a wire's radius
     * @param volume the integral of pi r^2 dz, which is the volume behind a closed edge
     */
    public record Extent(double radius, double bottom, double top, double thickness, double area, double volume) {
        public double size() {
            return Math.max(radius, (top - bottom) / 2);
        }
    }

    /** A body's whole curve, or an edge of a model. */
    public record Edge(String name, List<Segment> segments, boolean closed, double zOffset, double deviation) {}

    private final @Nullable Geometry geometry;
    private final @Nullable Device device;
    private final List<Edge> edges = new ArrayList<>();
    private final double origin;
    private final int strongCorners;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Extent> extents = new ArrayList<>();

    /** By twice the piece plus the end. */
    private final Tip[] tips;

    public Meridian(Geometry geometry) {
        this(geometry, null);
    }

    public Meridian(Device device) {
        this(null, device);
    }

    private Meridian(@Nullable Geometry geometry, @Nullable Device device) {
        this.geometry = geometry;
        this.device = device;
        for (Body body : geometry == null ? List.<Body>of() : geometry.bodies()) {
            edges.add(new Edge(body.name(), body.segments(), body.closed(), body.zOffset(), body.deviation()));
        }
        for (int e = 0; device != null && e < device.edgeCount(); e++) {
            Topology.Edge edge = device.edge(e);
            String name = edge.part() == Topology.MOUTH
                    ? "mouth"
                    : device.parts().get(edge.part()).name();
            edges.add(new Edge(
                    name, edge.segments(), edge.from() == Topology.NO_VERTEX, edge.zOffset(), edge.deviation()));
        }
        double first = edges.get(0).zOffset();
        origin = device == null ? first : device.topology().plane().orElse(first);
        for (int e = 0; e < edges.size(); e++) {
            measure(e);
        }
        tips = new Tip[2 * pieces.size()];
        if (device == null) {
            Arrays.setAll(tips, i -> Tip.ofBody(exponent(i / 2, i % 2)));
        } else {
            findJunctions(device);
        }
        int strong = 0;
        for (int i = 0; i < pieces.size(); i++) {
            // A model's weak corners are graded too deeply to leave them in the dense matrix.
            strong += (device == null
                            ? tip(i, 0).exponent() < WEAK_CORNER
                            : tip(i, 0).corner())
                    ? 1
                    : 0;
        }
        strongCorners = strong;
    }

    private void findJunctions(Device model) {
        // Corners within an edge are keyed below the vertices, by the piece that starts there.
        Map<Integer, List<int[]>> meeting = new HashMap<>();
        for (int i = 0; i < tips.length; i++) {
            int vertex = vertex(i / 2, i % 2);
            int key = vertex >= 0
                    ? vertex
                    : -1 - (i % 2 == 0 ? i / 2 : piece(i / 2).next());
            meeting.computeIfAbsent(key, none -> new ArrayList<>()).add(new int[] {i / 2, i % 2});
        }
        meeting.forEach((key, ends) -> {
            Junction junction = new Junction(
                    this,
                    model,
                    ends,
                    key >= 0 && model.topology().vertices().get(key).endsPlane());
            ends.forEach(end -> tips[2 * end[0] + end[1]] = junction.tip(end[0], end[1]));
        });
    }

    /** The vertex of a model at a segment's start (end 0) or end (end 1), or -1. */
    public int vertex(int index, int end) {
        Piece piece = piece(index);
        if (device == null || (end == 0 ? piece.previous() : piece.next()) >= 0) {
            return Topology.NO_VERTEX;
        }
        return end == 0
                ? device.edge(piece.edge()).from()
                : device.edge(piece.edge()).to();
    }

    private void measure(int index) {
        Edge edge = edge(index);
        int first = pieces.size();
        int last = first + edge.segments().size() - 1;
        double radius = 0;
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        double area = 0;
        double volume = 0;
        double total = 0;
        for (Segment segment : edge.segments()) {
            double length = 0;
            for (int part = 0; part < MEASURING_PARTS; part++) {
                for (int i = 0; i < GaussRule.SIXTEEN.order; i++) {
                    double u = (part + (1 + GaussRule.SIXTEEN.nodes[i]) / 2) / MEASURING_PARTS;
                    double step = speed(segment, u) * GaussRule.SIXTEEN.weights[i] / (2 * MEASURING_PARTS);
                    double r = segment.r(u);
                    double z = segment.z(u) + (edge.zOffset() - origin());
                    length += step;
                    area += 2 * Math.PI * r * step;
                    volume += Math.PI * r * r * step * segment.dz(u) / speed(segment, u);
                    radius = Math.max(radius, r);
                    bottom = Math.min(bottom, z);
                    top = Math.max(top, z);
                }
            }
            int at = pieces.size();
            int previous = at > first ? at - 1 : edge.closed() ? last : -1;
            int next = at < last ? at + 1 : edge.closed() ? first : -1;
            pieces.add(new Piece(segment, index, previous, next, length));
            total += length;
        }
        extents.add(new Extent(radius, bottom, top, Math.min(area / (4 * total), total / Math.PI), area, volume));
    }

    static double speed(Segment segment, double u) {
        double dr = segment.dr(u);
        double dz = segment.dz(u);
        return Math.sqrt(dr * dr + dz * dz);
    }

    /** The plain bodies; a model has none. */
    public Geometry geometry() {
        if (geometry == null) {
            throw new InvalidInputException("This needs plain bodies, and is not supported for a model.");
        }
        return geometry;
    }

    /** The model, or null for plain bodies. */
    public @Nullable Device device() {
        return device;
    }

    public int edgeCount() {
        return extents.size();
    }

    public Edge edge(int index) {
        return edges.get(index);
    }

    /** What messages call an edge. */
    public String title(int edge) {
        return device == null ? "body " + (edge + 1) : "the part '" + edge(edge).name() + "'";
    }

    public Extent extent(int edge) {
        return extents.get(edge);
    }

    /** The largest distance from the axis. */
    public double radius() {
        double radius = 0;
        for (int edge = 0; edge < edgeCount(); edge++) {
            radius = Math.max(radius, extent(edge).radius());
        }
        return radius;
    }

    public int pieceCount() {
        return pieces.size();
    }

    public Piece piece(int index) {
        return pieces.get(index);
    }

    /** The height from which every internal z counts, so that bodies far from the origin lose no digits. A plane lies at 0. */
    public double origin() {
        return origin;
    }

    /** The ring through a point in space. */
    public Place ring(Vector3 point) {
        return Place.of(Math.hypot(point.x(), point.y()), point.z()).plus(0, -origin());
    }

    /** Where a segment starts (end 0) or ends (end 1). Neighbours share that point exactly. */
    public Place joint(int index, int end) {
        Piece piece = piece(index);
        if (device != null && vertex(index, end) >= 0) {
            Topology.Vertex vertex = device.topology().vertices().get(vertex(index, end));
            return Place.of(vertex.r(), vertex.z()).plus(0, vertex.zOffset()).plus(0, -origin());
        }
        if (end == 1 && piece.next() >= 0) {
            return joint(piece.next(), 0);
        }
        boolean onAxis = end == 1 || piece.previous() < 0;
        return Place.of(onAxis ? 0 : piece.segment().r(end), piece.segment().z(end))
                .plus(0, edge(piece.edge()).zOffset())
                .plus(0, -origin());
    }

    /** How the field behaves at a segment's start (end 0) or end (end 1). */
    public Tip tip(int index, int end) {
        return tips[2 * index + end];
    }

    /**
     * The exponent of the density's singularity s^exponent at an end of a plain body's segment; 1 where the
     * surface is smooth. A wedge that turns by t has pi / (pi + t); a cone's tip is fitted from below.
     */
    private double exponent(int index, int end) {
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
        if (device != null || other.device != null) {
            return device != null
                    && other.device != null
                    && (device == other.device || device.id() == other.device.id());
        }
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
            if (tip(i, 0).corner() || tip(i, 1).corner()) {
                return true;
            }
        }
        return false;
    }
}
