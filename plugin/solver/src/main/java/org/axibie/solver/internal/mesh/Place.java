package org.axibie.solver.internal.mesh;

import org.jspecify.annotations.Nullable;

/**
 * A point of the (r, z) half-plane, each coordinate a sum of two doubles, so that the difference of close points
 * keeps all its digits. z counts from the curve's origin.
 */
public record Place(double r, double rLow, double z, double zLow) {
    public static Place of(double r, double z) {
        return new Place(r, 0, z, 0);
    }

    public Place plus(double dr, double dz) {
        double sumR = r + dr;
        double sumZ = z + dz;
        double lowR = rLow + roundingError(r, dr, sumR);
        double lowZ = zLow + roundingError(z, dz, sumZ);
        double highR = sumR + lowR;
        double highZ = sumZ + lowZ;
        return new Place(highR, roundingError(sumR, lowR, highR), highZ, roundingError(sumZ, lowZ, highZ));
    }

    /** Knuth's two-sum: a + b - sum, exactly. */
    private static double roundingError(double a, double b, double sum) {
        double partB = sum - a;
        return (a - (sum - partB)) + (b - partB);
    }

    /** The image in the plane z = 0. */
    public Place mirrored() {
        return new Place(r, rLow, -z, -zLow);
    }

    public double minusR(Place other) {
        return (r - other.r) + (rLow - other.rLow);
    }

    public double minusZ(Place other) {
        return (z - other.z) + (zLow - other.zLow);
    }

    public double distance(Place other) {
        double dr = minusR(other);
        double dz = minusZ(other);
        return Math.sqrt(dr * dr + dz * dz);
    }

    // Written out because the generated methods cost a cold start tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place that && r == that.r && rLow == that.rLow && z == that.z && zLow == that.zLow;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(r + 0.0) + Double.hashCode(z + 0.0);
    }
}
