package org.axibie.solver.internal.topology;

/**
 * A place at which a strand ends or is cut.
 *
 * @param id its number among all marks
 * @param passage the same for the two marks at a joint between strands, and else the id
 */
record Mark(int id, Strand strand, double u, Kind kind, int passage) {
    /** Of the marks that meet, one of the earliest kind stays in its place. */
    enum Kind {
        /** Inside a strand, or at a joint without a turn. */
        SMOOTH,
        CORNER,
        ON_AXIS,
        /** An end of a part that stops off the axis. */
        END,
        /** An end so near the axis that it is moved there. */
        LANDED,
        /** The outer end of the plane's line, which stands for infinity. */
        FAR
    }

    OffsetPoint place() {
        return strand.at(u);
    }

    Owner owner() {
        return strand.owner();
    }

    boolean onAxis() {
        return kind == Kind.ON_AXIS || kind == Kind.LANDED;
    }

    String words() {
        return place().words(owner().size());
    }
}
