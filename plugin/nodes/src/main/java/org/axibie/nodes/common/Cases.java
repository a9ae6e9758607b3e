package org.axibie.nodes.common;

import org.axibie.nodes.table.TableSpec;

/** The table that says what each case is: one row per plane wave, point source or other data. */
public final class Cases {
    public static final TableSpec SPEC =
            TableSpec.EMPTY.ints("case").strings("kind").doubles("x", "y", "z", "strength_re", "strength_im");

    private Cases() {}
}
