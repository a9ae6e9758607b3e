package org.axibie.solver.internal.field;

import java.util.Arrays;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.internal.formulation.Formulation;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

/** Tells which side of the surface a ring is on, and moves rings on the surface just into the domain. */
public final class Locator {
    /** The region of a ring outside the domain. */
    public static final int NOWHERE = -1;

    /** A ring on the surface is evaluated this many panel lengths off it: above rounding, and below any tolerance. */
    private static final double OFFSET = 2e-15;

    /** A ring this share of a body's size from its surface is on it: the rounding of coordinates in a file. */
    private static final double ON_SURFACE = 1e-12;

    /** However loose the tolerance, a ring deeper than this share of a body's thickness is inside it. */
    private static final double DEEPEST_SKIN = 0.05;

    /**
     * Where to evaluate, and what.
     *
     * @param region 0 for the domain, 1 for the inside of a penetrable body, or NOWHERE
     */
    public record Location(Place place, int region) {}

    private final Mesh mesh;
    private final int[] sides;
    private final boolean penetrable;
    private final double[] thickness;

    /**
     * The sides say, for each body, whether the domain is outside it (+1) or inside (-1). A ring that misses the domain
     * by less than the tolerance times the body's size is on its surface.
     */
    public Locator(Mesh mesh, int[] sides, boolean penetrable, double tolerance) {
        this.mesh = mesh;
        this.sides = sides.clone();
        this.penetrable = penetrable;
        Meridian curve = mesh.curve();
        thickness = new double[sides.length];
        for (int b = 0; b < sides.length; b++) {
            Body body = curve.body(b);
            Meridian.Extent extent = curve.extent(b);
            double tolerated = Math.min(tolerance * extent.size(), DEEPEST_SKIN * extent.thickness());
            thickness[b] = Math.max(tolerated, ON_SURFACE * extent.size())
                    + 2 * body.deviation()
                    + 2 * Math.ulp(body.zOffset());
        }
    }

    public static Locator of(Mesh mesh, Formulation formulation) {
        int[] sides = new int[mesh.curve().bodyCount()];
        Arrays.setAll(sides, formulation::side);
        return new Locator(mesh, sides, formulation.potentials().size() > 1, mesh.tolerance());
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

    public Location locate(Place ring) {
        int crossings = 0;
        Panel touching = null;
        double least = Double.POSITIVE_INFINITY;
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            if (ring.distance(panel.middle) > panel.reach + thickness[panel.body]) {
                crossings += crosses(ring, panel.start, panel.end);
                continue;
            }
            double distance = ring.distance(panel.at(panel.nearest(ring)));
            if (distance <= thickness[panel.body] && distance < least) {
                least = distance;
                touching = panel;
            }
            crossings += crossings(ring, panel, -1, 1, panel.start, panel.end);
        }
        // Body 0 tells the side: the domain is exterior if it is an outermost body with the domain outside it.
        boolean exterior = sides[0] > 0 && mesh.curve().geometry().parent(0) < 0;
        boolean inDomain = (crossings % 2 == 0) == exterior;
        if (touching != null && (!inDomain || least < OFFSET * touching.length)) {
            return new Location(onSurface(touching, touching.nearest(ring)), 0);
        }
        return new Location(ring, inDomain ? 0 : penetrable ? 1 : NOWHERE);
    }

    /** The ring just off a panel, on the side of the domain. */
    public Place onSurface(Panel panel, double at) {
        // At a corner the normal may run into the other face, so step back from it by a thousand offsets.
        boolean cornerBefore = mesh.hasCorner(panel, 0);
        boolean cornerAfter = mesh.hasCorner(panel, 1);
        double inner = 1 - 2000 * OFFSET;
        double t = Math.min(cornerAfter ? inner : 1, Math.max(cornerBefore ? -inner : -1, at));
        double[] normal = panel.normal(t);
        double offset = sides[panel.body] * OFFSET * panel.length;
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
