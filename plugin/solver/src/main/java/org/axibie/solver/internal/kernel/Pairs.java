package org.axibie.solver.internal.kernel;

import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

/**
 * A batch of pairs of rings, one array per quantity, so that every loop runs across the pairs. The target is at
 * (r, z), the source at (sourceR, z - dz), and dr = r - sourceR.
 */
public final class Pairs {
    /** Long enough for vector loops, short enough that a few hundred modes stay in the second-level cache. */
    public static final int BATCH = 320;

    public final int capacity;
    public final double[] r;
    public final double[] sourceR;
    public final double[] dr;
    public final double[] dz;
    public final double[] normalR;
    public final double[] normalZ;
    public final double[] sourceNormalR;
    public final double[] sourceNormalZ;

    /** The source's quadrature weight in arc length, times its radius. */
    public final double[] weight;

    /** Arc length per unit of the source panel's parameter. */
    public final double[] sourceSpeed;

    /** The target's {@link Panel#taper}. */
    public final double[] taper;

    public final int[] edge;
    public final int[] sourceEdge;
    public int count;

    public Pairs(int capacity) {
        this.capacity = capacity;
        r = new double[capacity];
        sourceR = new double[capacity];
        dr = new double[capacity];
        dz = new double[capacity];
        normalR = new double[capacity];
        normalZ = new double[capacity];
        sourceNormalR = new double[capacity];
        sourceNormalZ = new double[capacity];
        weight = new double[capacity];
        sourceSpeed = new double[capacity];
        taper = new double[capacity];
        edge = new int[capacity];
        sourceEdge = new int[capacity];
    }

    /** A ring at which a potential is wanted. All but its place matter only on the surface. */
    public record Target(Place place, double normalR, double normalZ, int edge, double taper) {
        public static Target at(Place place) {
            return new Target(place, 0, 0, 0, 0);
        }

        public static Target node(Panel panel, int node) {
            return new Target(
                    panel.nodes[node],
                    panel.normalR[node],
                    panel.normalZ[node],
                    panel.edge,
                    panel.taper(panel.rule.nodes[node]));
        }

        /** The image in the plane z = 0. A source's image acts on a target as the source does on the target's image. */
        public Target mirrored() {
            return mirroredTo(place.mirrored());
        }

        /** The image in another plane across the axis, at the given place. */
        public Target mirroredTo(Place image) {
            return new Target(image, normalR, -normalZ, edge, taper);
        }
    }

    /** A batch of one pair that a user gave. Refuses rings that have no modes. */
    public static Pairs single(double r, double z, double rSource, double zSource) {
        Pairs pair = new Pairs(1);
        pair.add(Target.at(Place.of(r, z)), 0);
        pair.sourceR[0] = rSource;
        pair.dr[0] = r - rSource;
        pair.dz[0] = z - zSource;
        String rings = "The rings (" + r + ", " + z + ") and (" + rSource + ", " + zSource + ")";
        // Cubes of distances must stay within the range of a double.
        if (!(r >= 0 && rSource >= 0 && r + rSource + Math.abs(pair.dz[0]) < 1e80)) {
            throw new InvalidInputException(rings + " are not valid. Give finite numbers, and radii of zero or more.");
        }
        if (pair.gapSquared(0) < 1e-160) {
            throw new InvalidInputException(rings + " coincide, where the modes are infinite. Move one of them.");
        }
        return pair;
    }

    /** Starts a pair and returns its lane; the caller fills in the source. */
    public int add(Target target, int fromEdge) {
        int lane = count++;
        r[lane] = target.place().r();
        normalR[lane] = target.normalR();
        normalZ[lane] = target.normalZ();
        edge[lane] = target.edge();
        sourceEdge[lane] = fromEdge;
        taper[lane] = target.taper();
        return lane;
    }

    /** Adds the pair of a target and a panel's node. */
    public void add(Target target, Panel panel, int node) {
        int lane = add(target, panel.edge);
        Place source = panel.nodes[node];
        sourceR[lane] = source.r();
        dr[lane] = target.place().minusR(source);
        dz[lane] = target.place().minusZ(source);
        sourceNormalR[lane] = panel.normalR[node];
        sourceNormalZ[lane] = panel.normalZ[node];
        weight[lane] = panel.weight[node] * source.r();
        sourceSpeed[lane] = panel.speed[node];
    }

    /** The squared distance in the half-plane. */
    double gapSquared(int lane) {
        return dr[lane] * dr[lane] + dz[lane] * dz[lane];
    }

    /** The chord along the target's normal. */
    double alongNormal(int lane) {
        return normalR[lane] * dr[lane] + normalZ[lane] * dz[lane];
    }

    /** The chord along the source's normal. */
    double alongSourceNormal(int lane) {
        return sourceNormalR[lane] * dr[lane] + sourceNormalZ[lane] * dz[lane];
    }
}
