package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Words;
import org.axibie.solver.internal.topology.Topology.Domain;
import org.axibie.solver.internal.topology.Topology.Seed;

/** Gathers faces into regions across the stretches of the plane's line that are no wall, and gives each its domain. */
final class Regions {
    /** A point this near a part, as a share of the shortest part, is on it. The middle of any layer is further away. */
    private static final double ON_PART = Strand.MEETING / 4;

    private static final String FLOOR =
            " The plane ends at the first part that it meets, so draw the floor inside that part, or close the gap.";

    private final Graph graph;
    private final Faces faces;
    private final Gaps gaps;
    private final boolean hasPlane;
    private final Partition regions;
    private final List<Domain> domains = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Integer> domainOfRegion = new HashMap<>();

    Regions(Graph graph, Faces faces, Gaps gaps, List<Seed> seeds, boolean outsideSolved, OptionalDouble plane) {
        this.graph = graph;
        this.faces = faces;
        this.gaps = gaps;
        hasPlane = plane.isPresent();
        regions = new Partition(faces.count());
        boolean recess = false;
        for (int i = 0; i < graph.links().size(); i++) {
            Link link = graph.links().get(i);
            if (link.owner().isPlane() && !link.to().far()) {
                regions.unite(faces.front(i), faces.back(i));
                recess |= faces.back(i) == Faces.ABOVE;
            }
        }
        if (beneath(Faces.ABOVE)) {
            throw new InvalidInputException(
                    "The outside is open to the space beneath the plane" + planeEnd() + "." + FLOOR + gaps.hint());
        }
        if (outsideSolved) {
            add(new Domain(0, true), "the outside", Faces.ABOVE);
        }
        if (recess) {
            add(new Domain(0, false), "the outside", Faces.ABOVE);
        }
        for (int i = 0; i < seeds.size(); i++) {
            add(new Domain(i + 1, false), "region \"" + seeds.get(i).name() + "\"", locate(seeds.get(i)));
        }
    }

    List<Domain> domains() {
        return List.copyOf(domains);
    }

    /** The domain in front of a link, or {@link Topology#VOID}. */
    int front(int link) {
        return domain(faces.front(link));
    }

    int back(int link) {
        return domain(faces.back(link));
    }

    boolean sameOnBothSides(int link) {
        return regions.find(faces.front(link)) == regions.find(faces.back(link));
    }

    /** Whether a link has the space beneath the plane on one side. */
    boolean coversGround(int link) {
        return beneath(faces.front(link)) || beneath(faces.back(link));
    }

    /** What messages call a domain. */
    String words(int domain) {
        return names.get(domain);
    }

    /** The recess comes after the unbounded domain, and so takes all of the outside but the face above the plane. */
    private void add(Domain domain, String name, int face) {
        domainOfRegion.put(regions.find(face), domains.size());
        domains.add(domain);
        names.add(name);
    }

    private int domain(int face) {
        return hasPlane && face == Faces.ABOVE ? 0 : domainOfRegion.getOrDefault(regions.find(face), Topology.VOID);
    }

    private boolean beneath(int face) {
        return hasPlane && regions.find(face) == regions.find(faces.below());
    }

    private String planeEnd() {
        Node end = graph.links().stream()
                .filter(link -> link.to().far())
                .findAny()
                .orElseThrow()
                .from();
        return end.marks().stream()
                .map(Mark::owner)
                .filter(owner -> !owner.isPlane())
                .findFirst()
                .map(owner -> ", which ends on " + owner.words() + " at " + end.words())
                .orElse("");
    }

    private int locate(Seed seed) {
        String point = "The point r = " + Words.number(seed.r(), 15) + ", z = " + Words.number(seed.z(), 15)
                + " of region \"" + seed.name() + "\"";
        if (!(seed.r() >= 0 && Double.isFinite(seed.r() + seed.z()))) {
            throw new InvalidInputException(point + " is not in the half plane. Give finite numbers with r >= 0.");
        }
        OffsetPoint place = new OffsetPoint(new Point(seed.r(), 0), seed.z());
        requireClear(place, point);
        int face = faces.at(place);
        if (regions.find(face) == regions.find(Faces.ABOVE)) {
            throw new InvalidInputException(
                    point + " lies in no region: it is in the outside. Move it into a space that parts enclose."
                            + gaps.hint());
        }
        if (beneath(face)) {
            String fault = faces.above(place)
                    ? " lies in a space that is open to the space beneath the plane" + planeEnd() + "." + FLOOR
                    : " lies beneath the plane, in no closed region. Move it into a space that parts enclose.";
            throw new InvalidInputException(point + fault + gaps.hint());
        }
        if (domain(face) != Topology.VOID) {
            throw new InvalidInputException(point + " lies in " + words(domain(face))
                    + " too. Name each region once, or draw a part between the two points." + gaps.hint());
        }
        return face;
    }

    private void requireClear(OffsetPoint place, String point) {
        double shortest = graph.links().stream()
                .mapToDouble(link -> link.owner().length())
                .min()
                .orElseThrow();
        for (int i = 0; i < graph.links().size(); i++) {
            Strand strand = graph.links().get(i).strand();
            if (!strand.owner().isPlane()
                    && !graph.trace(i)
                            .feet(place, strand.capped(strand, ON_PART * shortest))
                            .isEmpty()) {
                throw new InvalidInputException(
                        point + " lies on " + strand.owner().words() + ". Move it into the region.");
            }
        }
    }
}
