package org.axibie.nodes.picture;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Points in space, and the line or plane that they may lie in. */
final class Cloud {
    /** Points this close to a line or plane, as a share of their extent, lie in it: files round coordinates. */
    static final double FLAT = 1e-4;

    private final List<Vector3D> points;
    private final Vector3D origin;
    private final Vector3D longest;
    private final Vector3D normal;

    Cloud(List<Vector3D> points) {
        this.points = points;
        origin = points.get(0);
        longest = farthest(Vector3D::getNormSq);
        Vector3D along = direction();
        normal = along.crossProduct(farthest(p -> along.crossProduct(p).getNormSq()));
    }

    /** The offset from the first point that is largest by that measure. */
    private Vector3D farthest(ToDoubleFunction<Vector3D> measure) {
        Vector3D best = Vector3D.ZERO;
        double most = 0;
        for (Vector3D point : points) {
            Vector3D offset = point.subtract(origin);
            double size = measure.applyAsDouble(offset);
            if (size > most) {
                most = size;
                best = offset;
            }
        }
        return best;
    }

    boolean straight() {
        return normal.getNorm() <= FLAT * longest.getNorm();
    }

    boolean flat() {
        return Math.abs(normal().dotProduct(farthest(p -> Math.abs(p.dotProduct(normal))))) <= FLAT * longest.getNorm();
    }

    /** The direction of a straight cloud. */
    Vector3D direction() {
        return longest.getNorm() == 0 ? Vector3D.PLUS_I : positive(longest);
    }

    Vector3D normal() {
        return normal.normalize();
    }

    /** The direction from the first point to the second: that of the rows, if the points are a grid. */
    Vector3D firstStep() {
        Vector3D step = points.get(1).subtract(origin);
        return step.getNorm() == 0 ? direction() : positive(step);
    }

    boolean planeHoldsAxis() {
        double offset = normal().getX() * origin.getX() + normal().getY() * origin.getY();
        return Math.abs(normal().getZ()) <= FLAT && Math.abs(offset) <= FLAT * longest.getNorm();
    }

    double[] along(Vector3D direction) {
        return points.stream().mapToDouble(direction::dotProduct).toArray();
    }

    /** The unit vector along the direction or against it, whichever has a positive largest component. */
    static Vector3D positive(Vector3D direction) {
        double most = Math.max(direction.getX(), Math.max(direction.getY(), direction.getZ()));
        return direction.normalize().scalarMultiply(most == direction.getNormInf() ? 1 : -1);
    }

    /** The coordinate along a unit vector, as an axis label: "x", or "0.6 x + 0.8 z". */
    static String coordinate(Vector3D direction) {
        StringBuilder label = new StringBuilder();
        for (int i = 0; i < 3; i++) {
            double share = Math.round(1000 * direction.toArray()[i]) / 1000.0;
            if (share != 0) {
                label.append(label.isEmpty() ? (share < 0 ? "\u2212" : "") : (share < 0 ? " \u2212 " : " + "));
                label.append(Math.abs(share) == 1 ? "" : Scale.number(Math.abs(share)) + " ");
                label.append("xyz".charAt(i));
            }
        }
        return label.toString();
    }
}
