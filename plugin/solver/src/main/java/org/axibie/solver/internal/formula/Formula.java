package org.axibie.solver.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.InvalidInputException;

/** A real function of named variables, as a user types it. Immutable, so any number of threads may evaluate it. */
public final class Formula {
    private final String text;
    private final List<String> variables;
    private final Expression root;

    private Formula(String text, List<String> variables, Expression root) {
        this.text = text;
        this.variables = List.copyOf(variables);
        this.root = root;
    }

    /** @throws InvalidInputException naming the position of the fault and its mend */
    public static Formula parse(String text, List<String> variables) {
        Map<String, Expression> names = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            names.put(variables.get(i), new Expression.Variable(i));
        }
        return new Formula(text, variables, new Parser(text, names, Operation.TIMES).parse());
    }

    /** The value of a formula without variables, such as "2*pi". */
    public static double constant(String text) {
        return parse(text, List.of()).evaluate();
    }

    /** The value for the variables' values, in the order given to {@link #parse}; NaN where it is not defined. */
    public double evaluate(double... values) {
        return root.value(values);
    }

    /**
     * Bounds the formula in a box, and finds what may hide there. The variables are given for that box, all in the same
     * dimensions and in the order given to {@link #parse}. They must not be shared between threads.
     */
    public Enclosure enclose(Enclosure... variables) {
        return Inspection.of(root, variables, variables[0].slopes.length);
    }

    public boolean uses(String variable) {
        return root.uses(variables.indexOf(variable));
    }

    /** The exact derivative; at a kink or a step, that of one side. */
    public Formula derivative(String variable) {
        return new Formula("d(" + text + ")/d" + variable, variables, root.derivative(variables.indexOf(variable)));
    }

    public String text() {
        return text;
    }
}
