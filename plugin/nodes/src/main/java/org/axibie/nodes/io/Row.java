package org.axibie.nodes.io;

import java.util.List;

/**
 * A line of a file that is not blank.
 *
 * @param line its number, from 1
 * @param cells stripped, without the empty ones at the end
 * @param comment whether it starts with a comment sign, which the first cell no longer has
 */
record Row(int line, List<String> cells, boolean comment) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many cells are not empty. */
    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** How many cells hold a number. */
    int numbers() {
        int count = 0;
        for (String cell : cells) {
            count += Numeral.of(cell) == null ? 0 : 1;
        }
        return count;
    }

    /** The cells, for a message. */
    String quoted() {
        return Sheet.quote(String.join(", ", cells));
    }
}
