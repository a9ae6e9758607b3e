package org.axibie.nodes.settings;

import org.axibie.nodes.api.Port;

/** Ports that several nodes have. */
public final class Ports {
    public static final Port CURVE =
            Port.curve("The bodies or the model, with their panels, from Curve Definition or Model Definition.");
    public static final Port OPERATOR = Port.operator("The factored operator, from Matrix Assembly and Factorization.");
    public static final Port DENSITIES = Port.table("Densities", "The solution, from Solve with the same operator.");
    public static final Port TARGETS = Port.table("Targets", "One point a row.");

    private Ports() {}

    /** The optional second table of Mode Decomposition; {@code use} says what it is needed for. */
    public static Port cases(String use) {
        return Port.table("Cases", "The Cases table of Mode Decomposition. " + use)
                .asOptional();
    }
}
