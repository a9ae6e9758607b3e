package org.axibie.nodes.api;

import java.util.List;
import java.util.Map;

/**
 * Says that an output answers an input table row by row. Its rows then take their IDs from that table, and its other
 * columns too if {@link #KEEP_COLUMNS} is set.
 *
 * @param counter the output's column that tells several answers to one row apart
 * @param adjacent whether those answers follow one another; otherwise the output runs through the input for each
 */
public record Answers(int input, int output, String counter, boolean adjacent) {
    public static final Setting<Boolean> KEEP_COLUMNS = Setting.bool(
            "keep_columns",
            true,
            "Keep the input's columns",
            "Adds row_id, the ID of the input row that each row answers, and that row's other columns.");

    public static final Migration MIGRATION =
            new Migration("the input's columns were dropped", List.of(), old -> Map.of(KEEP_COLUMNS.key(), false));

    /** The input row that an output row answers. */
    public int source(int row, int outputRows, int inputRows) {
        return (adjacent ? row / (outputRows / inputRows) : row) % inputRows;
    }
}
