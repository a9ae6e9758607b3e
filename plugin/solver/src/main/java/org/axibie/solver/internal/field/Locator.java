package org.axibie.solver.internal.field;

import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Sides;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.topology.Device;

/** Tells which domain a ring is in, and moves rings on the surface just into the domain. */
public final class Locator {
    /** A ring on the surface is evaluated this many panel lengths off it: above rounding, and below any tolerance. */
    private static final double OFFSET = 2e-15;

    /** A ring this share of a body's size from its surface is on it: the rounding of coordinates in a file. */
    private static final double ON_SURFACE = 1e-12;

    /** However loose the tolerance, a ring deeper than this share of a body's thickness is inside it. */
    private static final double DEEPEST_SKIN = 0.05;

    /**
     * Where to evaluate, and what.
     *
     * @param region the domain, or {@link Sides#NOWHERE}
     */
    public record Location(Place place, int region) {}

    private final Mesh mesh;
    private final Sides sides;
    private final double[] thickness;
    private final int domains;

    /** How far beneath the plane a ring still lies on it; infinite if there is no plane. */
    private final double planeDepth;

    /** A ring that misses the solved domains by less than the tolerance times an edge's size is on that edge. */
    public Locator(Mesh mesh, Sides sides, double tolerance) {
        this.mesh = mesh;
        this.sides = sides;
        Meridian curve = mesh.curve();
        Device device = curve.device();
        thickness = new double[curve.edgeCount()];
        int highest = 0;
        for (int e = 0; e < thickness.length; e++) {
            Meridian.Edge edge = curve.edge(e);
            Meridian.Extent extent = curve.extent(e);
            boolean skin = device == null || sides.back()[e] == Sides.NOWHERE;
            double tolerated = skin ? Math.min(tolerance * extent.size(), DEEPEST_SKIN * extent.thickness()) : 0;
            thickness[e] = Math.max(tolerated, ON_SURFACE * extent.size())
                    + (skin ? 2 * edge.deviation() : 0)
                    + 2 * Math.ulp(edge.zOffset());
            highest = Math.max(highest, Math.max(sides.front()[e], sides.back()[e]));
        }
        domains = highest + 1;
        planeDepth = device == null || device.plane() == null
                ? Double.POSITIVE_INFINITY
                : ON_SURFACE * curve.extent(0).size() + 2 * Math.ulp(curve.origin());
    }

    public static Locator of(Mesh mesh, BlockSystem formulation) {
        return new Locator(mesh, formulation.sides, mesh.tolerance());
    }

    /** The distance from a ring to the surface, or the bound if that is less. */
    public double distance(Place ring, double bound) {
        double least = bound;
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            if (ring.distance(panel.middle) - panel.reach < least) {
                least = Math.min(least, ring.distance(panel.at(panel.nearest(ring))));
            }
        }
        return least;
    }

    public Location locate(Place given) {
        boolean onPlane = Double.isFinite(planeDepth) && given.z() < 0 && given.z() >= -planeDepth;
        Place ring = onPlane ? new Place(given.r(), given.rLow(), 0, 0) : given;
        // The outward ray leaves a bounded domain once more than it enters.
        int[] crossings = new int[domains];
        Panel touching = null;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            if (ring.distance(panel.middle) > panel.reach + thickness[panel.edge]) {
                count(crossings, panel, crosses(ring, panel.start, panel.end));
                continue;
            }
            double distance = ring.distance(panel.at(panel.nearest(ring)));
            if (distance <= thickness[panel.edge] && distance < least) {
                least = distance;
                touching = panel;
            }
            count(crossings, panel, crossings(ring, panel, -1, 1, panel.start, panel.end));
        }
        if (sides.unbounded() != Sides.NOWHERE && ring.z() >= -planeDepth) {
            crossings[sides.unbounded()]++;
        }
        int domain = crossings.length - 1;
        while (domain >= 0 && crossings[domain] % 2 == 0) {
            domain--;
        }
        if (touching != null) {
            int facing = sides.facing(touching.edge);
            // The two faces of a sheet differ, so a ring beside one stays there.
            boolean behind = domain == Sides.NOWHERE || domain != facing && domain == sides.back()[touching.edge];
            if (behind || least < OFFSET * touching.length) {
                return new Location(onSurface(touching, touching.nearest(ring)), facing);
            }
        }
        return new Location(ring, domain);
    }

    private void count(int[] byDomain, Panel panel, int crossings) {
        if (crossings > 0 && sides.front()[panel.edge] != Sides.NOWHERE) {
            byDomain[sides.front()[panel.edge]] += crossings;
        }
        if (crossings > 0 && sides.back()[panel.edge] != Sides.NOWHERE) {
            byDomain[sides.back()[panel.edge]] += crossings;
        }
    }

    /** The ring just off a panel, on the side of the domain. */
    public Place onSurface(Panel panel, double at) {
        // At a corner the normal may run into the other face, so step back from it by a thousand offsets.
        boolean cornerBefore = mesh.hasCorner(panel, 0);
        boolean cornerAfter = mesh.hasCorner(panel, 1);
        double inner = 1 - 2000 * OFFSET;
        double t = Math.min(cornerAfter ? inner : 1, Math.max(cornerBefore ? -inner : -1, at));
        double[] normal = panel.normal(t);
        double offset = sides.sign(panel.edge) * OFFSET * panel.length;
        Place place = panel.at(t).plus(offset * normal[0], offset * normal[1]);
        return place.r() < 0 ? new Place(0, 0, place.z(), place.zLow()) : place;
    }

    /** A stretch crosses the outward ray from the ring as often as its chord does, if the ring is clear of both. */
    private static int crossings(Place ring, Panel panel, double from, double to, Place start, Place end) {
        double middle = (from + to) / 2;
        Place centre = panel.at(middle);
        // With twice the half chord as the radius, the disc holds any stretch that turns by less than a circle.
        double radius = 2 * Math.max(centre.distance(start), centre.distance(end));
        if (ring.distance(centre) > radius || to - from < OFFSET / 4) {
            return crosses(ring, start, end);
        }
        return crossings(ring, panel, from, middle, start, centre) + crossings(ring, panel, middle, to, centre, end);
    }

    private static int crosses(Place ring, Place start, Place end) {
        double startZ = start.minusZ(ring);
        double endZ = end.minusZ(ring);
        if (startZ > 0 == endZ > 0) {
            return 0;
        }
        return (start.minusR(ring) * endZ - end.minusR(ring) * startZ) / (endZ - startZ) > 0 ? 1 : 0;
    }
}
