package org.axibie.nodes.modes;

import java.util.Map;
import org.axibie.solver.Modes;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a modes or densities table that belong to one case and component.
 *
 * @param derivative the normal derivative, if the table has it for this case
 * @param tags the values of the columns that are the same in all these rows, by column name
 */
public record ModeBlock(
        int caseNumber,
        int component,
        Modes value,
        @Nullable Modes derivative,
        Map<String, Double> tags) {
    /** The tag, or 0 if the table does not have it. */
    public double tag(String name) {
        return tags.getOrDefault(name, 0.0);
    }
}
