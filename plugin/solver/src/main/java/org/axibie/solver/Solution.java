package org.axibie.solver;

import java.util.List;

/**
 * One solved case.
 *
 * @param errorEstimate the field's error anywhere, the surface included, relative to its largest value; it needs no
 *     exact solution, and does not include the error of the {@link Decomposition}
 */
public record Solution(Density density, double errorEstimate, List<String> warnings) {
    public Solution {
        warnings = List.copyOf(warnings);
    }

    public boolean reachedTolerance() {
        return errorEstimate <= density.surface().tolerance();
    }
}
