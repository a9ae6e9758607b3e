package org.axibie.solver.internal.curve;

/** What a user's curve is to become. */
public enum Purpose {
    /** The outline of a solid. An end off the axis is capped. */
    BODY,
    /** A curve that stays as it is drawn. It may stop anywhere, and touch the axis at a corner. */
    CONTOUR
}
