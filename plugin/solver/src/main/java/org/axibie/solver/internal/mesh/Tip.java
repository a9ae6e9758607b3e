package org.axibie.solver.internal.mesh;

/**
 * How the field behaves at one end of a segment.
 *
 * @param corner whether the surface is anything but smooth there
 * @param exponent the field varies like s^exponent with the distance s
 * @param strength about how large that term is, from 0 to 1
 * @param abruptness how far this is from a smooth joint, from 0 to 1
 * @param decay an error made at the distance h falls like (h / s)^decay; 0 where it is not known to fall
 * @param leaks whether flux slips through here, by about that error, which then does not fall
 * @param partner for a fold of a sheet, twice the other piece plus its end; else -1. The leading term is odd about a fold
 *     and the leak is even, so equal panels on both sides do not leak.
 * @param scale the length of the shortest segment that ends there
 * @param sharp whether an electrostatic field is infinite there, on a side of this segment
 * @param cusp whether the segment touches another there, or the plane, with a common tangent
 * @param admitsSource whether a rigid sheet is attached here so that a line source would fit the walls of a sector
 */
public record Tip(
        boolean corner,
        double exponent,
        double strength,
        double abruptness,
        double decay,
        boolean leaks,
        int partner,
        double scale,
        boolean sharp,
        boolean cusp,
        boolean admitsSource) {
    static final Tip SMOOTH = new Tip(false, 1, 0, 0, 0, false, -1, 1, false, false, false);

    /** The tail on the panel at the tip overstates the error made there: by 15 or more, for wedges of all angles. */
    static final double INNERMOST = 0.2;

    /** The tolerance is to hold from this share of the scale away. Nearer targets are reported if they miss it. */
    private static final double ZONE = 1e-3;

    /** The same at a cusp, whose gap is the square of the distance, and at singularities too strong to grade away. */
    private static final double WIDE_ZONE = 0.05;

    /** Below a thin edge's exponent of one half. */
    private static final double STRONG = 0.45;

    /** Nearer a cusp, the gap is so thin that only rounding would be resolved. */
    private static final double CUSP_DEPTH = 2e-4;

    /** The same along a ring of contact, from which errors fade more slowly than from a point. */
    private static final double RING_DEPTH = 0.03;

    /** Nearer a fold, the rounding of positions makes the two sides unequal, and they leak more. */
    private static final double FOLD_DEPTH = 2e-11;

    /** More escapes where it can drive a line source: up to 18 times as much in random trials. */
    private static final double BY_SOURCE = 30;

    /** The corner of a plain body, whose densities stay bounded. */
    static Tip ofBody(double exponent) {
        return exponent < 1 ? new Tip(true, exponent, 1, 0, 0, false, -1, 1, false, false, false) : SMOOTH;
    }

    /** Whether it leaks, and is no fold whose two sides cancel that. */
    public boolean leaksUncancelled() {
        return leaks && partner < 0;
    }

    /** About how large the singular terms are within a distance. Even a whole exponent leaves one like s^2 log s. */
    double size(double distance) {
        double relative = distance / scale;
        return Math.max(strength * Math.pow(relative, exponent), abruptness * relative * relative);
    }

    /** The shortest panel worth making. */
    double shortest() {
        return scale * (cusp ? (decay > 1 ? CUSP_DEPTH : RING_DEPTH) : partner >= 0 ? FOLD_DEPTH : 0);
    }

    /** The distance from which the tolerance is to hold. */
    double zone() {
        return scale * (cusp || exponent < STRONG ? WIDE_ZONE : ZONE);
    }

    /** The share of an error made within a distance of the tip that is left at a greater one. */
    double escape(double distance, double greater) {
        if (decay == 0 || leaksUncancelled() || distance >= greater) {
            return 1;
        }
        return Math.min(1, (admitsSource ? BY_SOURCE : 1) * Math.pow(distance / greater, decay));
    }
}
