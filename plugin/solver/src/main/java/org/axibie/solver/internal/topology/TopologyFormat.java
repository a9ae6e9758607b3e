package org.axibie.solver.internal.topology;

import static org.axibie.solver.internal.curve.StoredSegment.damaged;
import static org.axibie.solver.internal.curve.StoredSegment.readCount;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.topology.Topology.Domain;
import org.axibie.solver.internal.topology.Topology.Edge;
import org.axibie.solver.internal.topology.Topology.Vertex;

/** The stored form of a topology. */
final class TopologyFormat {
    private static final int VERSION = 1;

    /** A stored text holds 65,535 bytes, and a character takes up to three. Only a huge name makes a longer warning. */
    private static final int LONGEST_WARNING = 65_535 / 3;

    private TopologyFormat() {}

    static void write(Topology topology, DataOutput out) throws IOException {
        out.writeInt(VERSION);
        out.writeBoolean(topology.plane().isPresent());
        out.writeDouble(topology.plane().orElse(0));
        out.writeInt(topology.vertices().size());
        for (Vertex vertex : topology.vertices()) {
            out.writeDouble(vertex.r());
            out.writeDouble(vertex.z());
            out.writeDouble(vertex.zOffset());
            out.writeBoolean(vertex.endsPlane());
        }
        out.writeInt(topology.domains().size());
        for (Domain domain : topology.domains()) {
            out.writeInt(domain.region());
            out.writeBoolean(domain.unbounded());
        }
        out.writeInt(topology.edges().size());
        for (Edge edge : topology.edges()) {
            write(edge, out);
        }
        out.writeInt(topology.warnings().size());
        for (String warning : topology.warnings()) {
            out.writeUTF(warning.substring(0, Math.min(warning.length(), LONGEST_WARNING)));
        }
    }

    private static void write(Edge edge, DataOutput out) throws IOException {
        out.writeInt(edge.segments().size());
        for (StoredSegment segment : StoredSegment.all(edge.segments())) {
            segment.write(out);
        }
        out.writeInt(edge.part());
        out.writeDouble(edge.zOffset());
        out.writeInt(edge.from());
        out.writeInt(edge.to());
        out.writeInt(edge.front());
        out.writeInt(edge.back());
        out.writeBoolean(edge.inPlane());
        out.writeDouble(edge.deviation());
    }

    static Topology read(DataInput in) throws IOException {
        try {
            int version = in.readInt();
            if (version != VERSION) {
                throw new IOException(
                        "The stored model has format " + version + ", and this release reads format " + VERSION
                                + ". It is damaged or comes from a later release: update AxiBIE, or define the model again.");
            }
            return readContents(in);
        } catch (EOFException e) {
            throw damaged("it ends too early");
        } catch (UTFDataFormatException e) {
            throw damaged("a warning is not text");
        }
    }

    private static Topology readContents(DataInput in) throws IOException {
        boolean hasPlane = in.readBoolean();
        double height = finite(in);
        List<Vertex> vertices = new ArrayList<>();
        for (int left = readCount(in, 0); left > 0; left--) {
            Vertex vertex = new Vertex(finite(in), finite(in), finite(in), in.readBoolean());
            require(vertex.r() >= 0 && (hasPlane || !vertex.endsPlane()), "a vertex is out of place");
            vertices.add(vertex);
        }
        List<Domain> domains = new ArrayList<>();
        for (int left = readCount(in, 1); left > 0; left--) {
            Domain domain = new Domain(in.readInt(), in.readBoolean());
            require(follows(domain, domains, hasPlane), "its regions are out of order");
            domains.add(domain);
        }
        List<Edge> edges = new ArrayList<>();
        for (int left = readCount(in, 1); left > 0; left--) {
            Edge edge = readEdge(in, vertices.size(), domains.size());
            require(
                    (hasPlane || !edge.inPlane()) && (edge.inPlane() || edge.part() != Topology.MOUTH),
                    "an edge is out of place");
            edges.add(edge);
        }
        List<String> warnings = new ArrayList<>();
        for (int left = readCount(in, 0); left > 0; left--) {
            warnings.add(in.readUTF());
        }
        OptionalDouble plane = hasPlane ? OptionalDouble.of(height) : OptionalDouble.empty();
        return new Topology(
                List.copyOf(vertices), List.copyOf(edges), List.copyOf(domains), plane, List.copyOf(warnings));
    }

    /** The outside comes first if it is solved, then the recess if there is one, then the named regions from 1. */
    private static boolean follows(Domain domain, List<Domain> before, boolean hasPlane) {
        if (before.isEmpty()) {
            return domain.unbounded() ? domain.region() == 0 : domain.region() == 1 && !hasPlane;
        }
        boolean recess = hasPlane && before.size() == 1 && domain.region() == 0;
        return !domain.unbounded()
                && (recess || domain.region() == before.get(before.size() - 1).region() + 1);
    }

    private static Edge readEdge(DataInput in, int vertices, int domains) throws IOException {
        List<Segment> segments = new ArrayList<>();
        for (int left = readCount(in, 1); left > 0; left--) {
            segments.add(StoredSegment.read(in));
        }
        Edge edge = new Edge(
                index(in, Topology.MOUTH, Integer.MAX_VALUE),
                List.copyOf(segments),
                finite(in),
                index(in, Topology.NO_VERTEX, vertices),
                index(in, Topology.NO_VERTEX, vertices),
                index(in, 0, domains),
                index(in, Topology.VOID, domains),
                in.readBoolean(),
                finite(in));
        require((edge.from() == Topology.NO_VERTEX) == (edge.to() == Topology.NO_VERTEX), "an edge has only one end");
        return edge;
    }

    private static int index(DataInput in, int least, int count) throws IOException {
        int index = in.readInt();
        require(index >= least && index < count, "an edge refers to something that does not exist");
        return index;
    }

    private static double finite(DataInput in) throws IOException {
        double value = in.readDouble();
        require(Double.isFinite(value), "a place is not finite");
        return value;
    }

    private static void require(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw damaged(fault);
        }
    }
}
