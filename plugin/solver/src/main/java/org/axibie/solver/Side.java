package org.axibie.solver;

/** Where the field is wanted. */
public enum Side {
    /** Outside all bodies. */
    EXTERIOR,
    /** Inside the outermost bodies and outside any nested in them. */
    INTERIOR
}
