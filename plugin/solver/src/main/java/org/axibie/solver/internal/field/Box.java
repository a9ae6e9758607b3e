package org.axibie.solver.internal.field;

import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.rules.GaussRule;

/** A rectangle of the half-plane with a grid of Gauss nodes, through which a smooth field is interpolated. */
final class Box {
    private final double leastR;
    private final double leastZ;
    final double width;
    final double height;

    Box(Place[] rings, int[] members) {
        double[] r = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        double[] z = r.clone();
        for (int member : members) {
            r[0] = Math.min(r[0], rings[member].r());
            r[1] = Math.max(r[1], rings[member].r());
            z[0] = Math.min(z[0], rings[member].z());
            z[1] = Math.max(z[1], rings[member].z());
        }
        leastR = r[0];
        leastZ = z[0];
        width = r[1] - r[0];
        height = z[1] - z[0];
    }

    double side() {
        return Math.max(width, height);
    }

    /** Whether a ring is in the lower half along the longer side. */
    boolean inLowerHalf(Place ring) {
        return width > height ? ring.r() - leastR < width / 2 : ring.z() - leastZ < height / 2;
    }

    /** A lower bound on the distance to a panel. */
    double distance(Panel panel) {
        double dr = Math.abs(panel.middle.r() - leastR - width / 2) - width / 2;
        double dz = Math.abs(panel.middle.z() - leastZ - height / 2) - height / 2;
        return Math.hypot(Math.max(0, dr), Math.max(0, dz)) - panel.reach;
    }

    /** The grid, with z varying fastest. A side of no length has one node. */
    Place[] grid(GaussRule rule) {
        int across = count(width, rule);
        int along = count(height, rule);
        Place[] grid = new Place[across * along];
        for (int i = 0; i < grid.length; i++) {
            grid[i] = Place.of(leastR, leastZ)
                    .plus(width * (1 + rule.nodes[i / along]) / 2, height * (1 + rule.nodes[i % along]) / 2);
        }
        return grid;
    }

    private static int count(double length, GaussRule rule) {
        return length > 0 ? rule.order : 1;
    }

    /** Adds to each ring's array the interpolant of the arrays on the grid. */
    void interpolate(GaussRule rule, double[][] onGrid, Place[] rings, double[][] out) {
        int along = count(height, rule);
        double[][] weights = new double[rings.length][onGrid.length];
        Place corner = Place.of(leastR, leastZ);
        for (int k = 0; k < rings.length; k++) {
            double[] inR = basis(rule, rings[k].minusR(corner), width);
            double[] inZ = basis(rule, rings[k].minusZ(corner), height);
            for (int i = 0; i < inR.length; i++) {
                for (int j = 0; j < along; j++) {
                    weights[k][i * along + j] = inR[i] * inZ[j];
                }
            }
        }
        Rows.addProduct(out, 0, rings.length, weights, onGrid, onGrid.length, onGrid[0].length);
    }

    private static double[] basis(GaussRule rule, double offset, double length) {
        double[] basis = new double[count(length, rule)];
        basis[0] = 1;
        if (length > 0) {
            rule.basis(2 * offset / length - 1, basis);
        }
        return basis;
    }
}
