package org.axibie.solver.internal.formulation;

import java.util.Arrays;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Side;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.Topology;

/**
 * The domain on each side of every edge. Domains are numbered like a {@link BlockSystem}'s potentials.
 *
 * @param front by edge, the domain that its normal points into
 * @param unbounded the domain far away, above the plane if there is one
 */
public record Sides(int[] front, int[] back, int unbounded) {
    /** The domain where nothing is solved. */
    public static final int NOWHERE = Topology.VOID;

    /** A model's own sides, or those of plain bodies. Refuses a body that the domain does not touch. */
    public static Sides of(Meridian curve, Side side, boolean penetrable) {
        int[] front = new int[curve.edgeCount()];
        int[] back = new int[front.length];
        Device device = curve.device();
        if (device != null) {
            Arrays.setAll(front, e -> device.edge(e).front());
            Arrays.setAll(back, e -> device.edge(e).back());
            return new Sides(front, back, device.outsideSolved() ? 0 : NOWHERE);
        }
        for (int b = 0; b < front.length; b++) {
            int parent = curve.geometry().parent(b);
            if (parent >= 0 && (side == Side.EXTERIOR || curve.geometry().parent(parent) >= 0)) {
                throw new InvalidInputException(
                        "Body " + (b + 1) + " (" + curve.edge(b).name() + ") lies inside body "
                                + (parent + 1) + " (" + curve.edge(parent).name()
                                + "), so the domain does not touch it. "
                                + (side == Side.EXTERIOR
                                        ? "Choose the interior side for the field between them, or leave it out."
                                        : "The interior ends at the first nested body: solve for that one's inside separately."));
            }
            boolean encloses = side == Side.INTERIOR && parent < 0;
            front[b] = encloses ? NOWHERE : 0;
            back[b] = encloses ? 0 : penetrable ? 1 : NOWHERE;
        }
        return new Sides(front, back, side == Side.EXTERIOR ? 0 : NOWHERE);
    }

    /** +1 for an edge whose normal points into a solved domain, and -1 for a body that encloses the domain. */
    public int sign(int edge) {
        return front[edge] == NOWHERE ? -1 : 1;
    }

    /** The domain on the side of {@link #sign}. */
    public int facing(int edge) {
        return front[edge] == NOWHERE ? back[edge] : front[edge];
    }

    public boolean borders(int edge, int domain) {
        return front[edge] == domain || back[edge] == domain;
    }
}
