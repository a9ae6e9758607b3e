package org.axibie.solver;

import java.util.AbstractList;
import java.util.List;
import org.axibie.solver.internal.formulation.BlockSystem;

/** Densities with the formulation that gives them their meaning, for which the record {@link Density} has no place. */
final class Components extends AbstractList<Modes> {
    final Problem problem;
    final BlockSystem system;
    private final List<Modes> modes;

    Components(Problem problem, BlockSystem system, List<Modes> modes) {
        this.problem = problem;
        this.system = system;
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
