package org.axibie.solver.internal.mesh;

/**
 * How the field behaves at one end of a segment.
 *
 * @param corner whether the surface is anything but smooth there
 * @param exponent the field varies like s^exponent with the distance s
 * @param strength about how large that term is, from 0 to 1
 * @param decay an error made at the distance h falls like (h / s)^decay; 0 where it is not known to fall
 * @param leak the share of it that does not fall, because flux slips through a rigid sheet
 * @param scale the length of the shortest segment that ends there
 * @param sharp whether an electrostatic field is infinite there, on a side of this segment
 * @param cusp whether the segment touches another there, or the plane, with a common tangent
 */
public record Tip(
        boolean corner,
        double exponent,
        double strength,
        double decay,
        double leak,
        double scale,
        boolean sharp,
        boolean cusp) {
    static final Tip SMOOTH = new Tip(false, 1, 0, 0, 0, 1, false, false);

    /** The tolerance is to hold from this share of the scale away. Nearer targets are reported if they miss it. */
    private static final double ZONE = 1e-3;

    /** The gap at a cusp is the square of the distance, so the same gap lies much further out. */
    private static final double CUSP_ZONE = 0.03;

    /** The corner of a plain body, whose densities stay bounded. */
    static Tip ofBody(double exponent) {
        return exponent < 1 ? new Tip(true, exponent, 1, 0, 0, 1, false, false) : SMOOTH;
    }

    /** The distance from which the tolerance is to hold. */
    private double zone() {
        return scale * (cusp ? CUSP_ZONE : ZONE);
    }

    /** The share of an error made within a distance of the tip that is left at the rim of the zone. */
    double escape(double distance) {
        return escape(distance, zone());
    }

    /** The share that is left at a greater distance. */
    double escape(double distance, double greater) {
        return decay == 0 || distance >= greater ? 1 : Math.max(leak, Math.pow(distance / greater, decay));
    }
}
