package org.axibie.solver;

import java.util.List;

/**
 * The densities that represent one case's field: one for a Dirichlet problem, and up to two, of the double and then the
 * single layer, for the others.
 */
public record Density(Problem problem, List<Modes> components) {
    public Density {
        components = List.copyOf(components);
        if (components.isEmpty()
                || components.size() != problem.densityCount(components.get(0).surface())) {
            throw new InvalidInputException("There are " + components.size() + " densities, which is not this "
                    + "problem's number. They were solved for another problem; solve this one again.");
        }
        for (Modes component : components) {
            Modes first = components.get(0);
            if (!component.surface().samePanels(first.surface()) || component.maxMode() != first.maxMode()) {
                throw new InvalidInputException("The densities of one case must have the same panels and modes.");
            }
        }
    }

    public Surface surface() {
        return components.get(0).surface();
    }

    public int maxMode() {
        return components.get(0).maxMode();
    }
}
