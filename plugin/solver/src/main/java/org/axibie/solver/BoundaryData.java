package org.axibie.solver;

import org.axibie.solver.internal.formulation.RightHandSide;
import org.jspecify.annotations.Nullable;

/**
 * The data of one case.
 *
 * @param value the right-hand side of the condition, or with a derivative the value of a field that u shall match
 * @param normalDerivative that field's derivative along the normal out of the body
 */
public record BoundaryData(Modes value, @Nullable Modes normalDerivative) {
    public BoundaryData {
        if (normalDerivative != null && !normalDerivative.surface().samePanels(value.surface())) {
            throw new InvalidInputException("The value and its normal derivative must be on the same panels.");
        }
    }

    RightHandSide rightHandSide() {
        return new RightHandSide(
                value.surface().mesh(), value.values(), normalDerivative == null ? null : normalDerivative.values());
    }
}
