package org.axibie.solver.internal.volume;

import java.util.List;

/**
 * A node of the finished tree. A leaf holds the source itself, and any other box a stand-in that has the same field at
 * a distance.
 *
 * @param size a bound on the density
 * @param halves none for a leaf
 */
record SourceBox(Cell cell, Coefficients coefficients, double size, List<SourceBox> halves) {
    static SourceBox join(Cell cell, int axis, SourceBox lower, SourceBox upper) {
        return new SourceBox(
                cell,
                Coefficients.merge(cell, axis, lower, upper),
                Math.max(lower.size, upper.size),
                List.of(lower, upper));
    }
}
