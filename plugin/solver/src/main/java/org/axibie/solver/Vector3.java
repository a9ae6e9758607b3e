package org.axibie.solver;

/** A point or a direction in space. The axis of revolution is z. */
public record Vector3(double x, double y, double z) {
    public double length() {
        return Math.hypot(Math.hypot(x, y), z);
    }

    /** The direction of this vector; refuses one that has none. */
    public Vector3 unit() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InvalidInputException(
                    "(" + x + ", " + y + ", " + z + ") is no direction. Give three finite numbers, not all zero.");
        }
        return new Vector3(x / length, y / length, z / length);
    }
}
