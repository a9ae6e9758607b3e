package org.axibie.solver.internal.topology;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Segment;

/**
 * How a model's parts cut the half-plane: the edges that border a solved region, and the vertices at which they end.
 *
 * @param plane the height of the infinite plane, if there is one
 * @param warnings what the user should know about how the parts were joined
 */
public record Topology(
        List<Vertex> vertices, List<Edge> edges, List<Domain> domains, OptionalDouble plane, List<String> warnings) {
    /** The domain beside an edge where nothing is solved. */
    public static final int VOID = -1;

    /** The part of an edge in the plane that closes a recess. The recess is behind it. */
    public static final int MOUTH = -1;

    /** The vertex of a ring that meets nothing. */
    public static final int NO_VERTEX = -1;

    /**
     * Joins the parts where they meet, and finds the regions beside them.
     *
     * @param seeds a point in each solved region other than the outside
     * @throws InvalidInputException if parts cross, a seed names no region of its own, or a part is neither an
     *     interface, a wall nor a sheet
     */
    public static Topology of(List<Part> parts, List<Seed> seeds, boolean outsideSolved, OptionalDouble planeHeight) {
        if (parts.isEmpty()) {
            throw new InvalidInputException("The model has no part. Give at least one curve.");
        }
        if (planeHeight.isPresent() && !outsideSolved) {
            throw new InvalidInputException(
                    "The model has a plane, but its outside is void. Remove the plane, or solve the outside.");
        }
        if (!outsideSolved && seeds.isEmpty()) {
            throw new InvalidInputException(
                    "Nothing is solved: the outside is void, and no region is named. Name a region by a point in it, or solve the outside.");
        }
        if (!Double.isFinite(planeHeight.orElse(0))) {
            throw new InvalidInputException("The plane's z is " + planeHeight.orElse(0) + ". Give a finite number.");
        }
        List<Strand> strands = Strand.all(parts, planeHeight);
        Contacts contacts = new Contacts(strands);
        Graph graph = new Graph(strands, contacts);
        Gaps gaps = new Gaps(graph, strands);
        Crossings.refuseLongContacts(graph, contacts.lingering());
        Crossings.refuse(graph, gaps);
        Regions regions = new Regions(graph, new Faces(graph, planeHeight), gaps, seeds, outsideSolved, planeHeight);
        Chains chains = new Chains(graph, Roles.borders(parts, graph, regions, gaps));
        List<String> warnings = Stream.concat(Moves.warnings(graph).stream(), gaps.warnings().stream())
                .toList();
        return new Topology(chains.vertices(), chains.edges(), regions.domains(), planeHeight, warnings);
    }

    /** Writes a versioned form that {@link #read} restores bit for bit. */
    public void write(DataOutput out) throws IOException {
        TopologyFormat.write(this, out);
    }

    /**
     * Restores a topology without deriving it again. Indices of vertices and domains are checked. Parts and regions are
     * not stored here, so the caller checks {@link Edge#part} and {@link Domain#region} against its own counts.
     */
    public static Topology read(DataInput in) throws IOException {
        return TopologyFormat.read(in);
    }

    /**
     * A free end, a junction, or an end on the axis, where r is exactly 0. Its height is z + zOffset.
     *
     * @param endsPlane whether the plane reaches in from infinity up to here
     */
    public record Vertex(double r, double z, double zOffset, boolean endsPlane) {}

    /**
     * A stretch of one part between two vertices. It may have corners, but meets nothing on its way, not even the axis.
     * Its normal is (dz, -dr) / speed and points into the domain in front, which is never {@link #VOID}. A sheet between
     * two different domains is two edges that run opposite ways, each with nothing behind it.
     *
     * @param part the index of the part, or {@link #MOUTH}
     * @param inPlane whether it lies at the plane's height
     * @param deviation how far it may be from the shape that was meant
     */
    public record Edge(
            int part,
            List<Segment> segments,
            double zOffset,
            int from,
            int to,
            int front,
            int back,
            boolean inPlane,
            double deviation) {}

    /**
     * Where one Green's formula holds. That is a region, but a plane cuts the outside into the unbounded domain above it,
     * which is then the first, and a bounded one that holds all that lies behind the mouths.
     *
     * @param region 0 for the outside, else the number of the named region, from 1
     */
    public record Domain(int region, boolean unbounded) {}

    /** A part as it is drawn. Parts may share a name. */
    public record Part(String name, Contour contour, boolean hasCondition) {}

    /** A point that names a region. */
    public record Seed(String name, double r, double z) {}
}
