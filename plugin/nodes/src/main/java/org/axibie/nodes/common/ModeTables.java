package org.axibie.nodes.common;

import org.axibie.nodes.table.TableSpec;

/** The layouts of the modes and densities tables. */
public final class ModeTables {
    private static final TableSpec VALUES =
            TableSpec.EMPTY.ints("case", "mode", "node").doubles("r", "z", "panel_from", "panel_to", "re", "im");

    public static final TableSpec DENSITIES = VALUES.ints("component", "problem");

    private ModeTables() {}

    public static TableSpec modesSpec(boolean derivative, boolean equation) {
        TableSpec spec = (derivative ? VALUES.doubles("dn_re", "dn_im") : VALUES).doubles("data_error");
        return equation ? spec.ints("equation").doubles("wavenumber") : spec;
    }
}
