package org.axibie.solver.internal.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * An expression as a list in which each node stands once. A derivative refers to the same parts of its formula again
 * and again, so walking it as a tree takes the square of the formula's length.
 */
final class Steps {
    /** A node, with the positions of its parts in the list. */
    private record Step(Expression node, int condition, int a, int b) {}

    private final List<Step> steps = new ArrayList<>();

    Steps(Expression root) {
        position(root, new IdentityHashMap<>());
    }

    private int position(Expression node, Map<Expression, Integer> known) {
        Integer position = known.get(node);
        if (position != null) {
            return position;
        }
        Step step = new Step(node, 0, 0, 0);
        if (node instanceof Expression.Call call) {
            step = new Step(node, 0, position(call.a(), known), position(call.b(), known));
        } else if (node instanceof Expression.Choice choice) {
            step = new Step(
                    node,
                    position(choice.condition(), known),
                    position(choice.a(), known),
                    position(choice.b(), known));
        }
        known.put(node, steps.size());
        steps.add(step);
        return steps.size() - 1;
    }

    /** The same as {@link Expression#value} of the root. */
    double value(double[] variables) {
        double[] values = new double[steps.size()];
        for (int i = 0; i < values.length; i++) {
            Step step = steps.get(i);
            if (step.node() instanceof Expression.Call call) {
                values[i] = call.operation().apply(values[step.a()], values[step.b()]);
            } else if (step.node() instanceof Expression.Choice) {
                double test = values[step.condition()];
                values[i] = Double.isNaN(test) ? test : values[test != 0 ? step.a() : step.b()];
            } else {
                values[i] = step.node().value(variables);
            }
        }
        return values[values.length - 1];
    }
}
