package org.axibie.solver;

import java.util.AbstractList;
import java.util.List;
import org.axibie.solver.internal.formulation.Tuning;

/** Densities with the formulation that gives them their meaning, for which the record {@link Density} has no place. */
final class Components extends AbstractList<Modes> {
    final Problem problem;
    final Tuning tuning;
    private final List<Modes> modes;

    Components(Problem problem, Tuning tuning, List<Modes> modes) {
        this.problem = problem;
        this.tuning = tuning;
        this.modes = List.copyOf(modes);
    }

    @Override
    public Modes get(int index) {
        return modes.get(index);
    }

    @Override
    public int size() {
        return modes.size();
    }
}
