package org.axibie.solver;

import java.util.List;

/** How well one case was solved, and what that took. */
public final class Quality {
    private final double errorEstimate;
    private final int panels;
    private final int maxMode;
    private final List<String> warnings;

    Quality(Solution solution, double dataError) {
        errorEstimate = Math.max(solution.errorEstimate(), dataError);
        panels = solution.density().surface().panelCount();
        maxMode = solution.density().maxMode();
        warnings = solution.warnings();
    }

    /** The larger of the solution's and the data's estimates; above the surface's tolerance, that was missed. */
    public double errorEstimate() {
        return errorEstimate;
    }

    /** The panels that it was solved on. */
    public int panels() {
        return panels;
    }

    public int maxMode() {
        return maxMode;
    }

    /** What the user should know about the problem. */
    public List<String> warnings() {
        return warnings;
    }
}
