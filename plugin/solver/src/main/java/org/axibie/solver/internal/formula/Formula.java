package org.axibie.solver.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.InvalidInputException;

/** A real function of named variables, as a user types it. Immutable, so any number of threads may evaluate it. */
public final class Formula {
    private final String text;
    private final List<String> variables;
    private final Expression root;
    private final ToDoubleFunction<double[]> evaluation;

    private Formula(String text, List<String> variables, Expression root, ToDoubleFunction<double[]> evaluation) {
        this.text = text;
        this.variables = List.copyOf(variables);
        this.root = root;
        this.evaluation = evaluation;
    }

    /** @throws InvalidInputException naming the position of the fault and its mend */
    public static Formula parse(String text, List<String> variables) {
        Map<String, Expression> names = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            names.put(variables.get(i), new Expression.Variable(i));
        }
        Expression root = new Parser(text, names, Operation.TIMES).parse();
        return new Formula(text, variables, root, root::value);
    }

    /** The value of a formula without variables, such as "2*pi". */
    public static double constant(String text) {
        return parse(text, List.of()).evaluate();
    }

    /** The value for the variables' values, in the order given to {@link #parse}; NaN where it is not defined. */
    public double evaluate(double... values) {
        return evaluation.applyAsDouble(values);
    }

    /**
     * Bounds the formula in a box, and finds what may hide there. The variables are given for that box, all in the same
     * dimensions and in the order given to {@link #parse}. They must not be shared between threads.
     */
    public Enclosure enclose(Enclosure... variables) {
        return Inspection.of(root, variables, variables[0].slopes.length);
    }

    /** Whether the formula uses no variable. */
    public boolean isConstant() {
        return root instanceof Expression.Constant;
    }

    /** The same function of x, y and r, with x^2 + y^2 written as r^2, so that its bounds are close around the axis. */
    public Formula radial() {
        return rewritten(-1);
    }

    /** The same, and with the squared distance from any other centre written in r and theta. */
    public Formula polar() {
        return rewritten(variables.indexOf("theta"));
    }

    private Formula rewritten(int theta) {
        return with(new Radial(variables.indexOf("x"), variables.indexOf("y"), variables.indexOf("r"), theta)
                .rewrite(root));
    }

    /** The terms of the outermost sum, added up by the key that each is given. They all keep this formula's text. */
    public <K> Map<K, Formula> grouped(Function<Formula, K> key) {
        Map<K, Formula> groups = new LinkedHashMap<>();
        Expression rest = root;
        while (rest != null) {
            Expression term = rest;
            rest = null;
            if (term instanceof Expression.Call sum && sum.operation() == Operation.PLUS) {
                rest = sum.a();
                term = sum.b();
            } else if (term instanceof Expression.Call difference && difference.operation() == Operation.MINUS) {
                rest = difference.a();
                term = Expression.Call.of(Operation.NEGATE, difference.b(), Expression.ZERO);
            }
            Formula single = with(term);
            groups.merge(
                    key.apply(single),
                    single,
                    (later, first) -> with(Expression.Call.of(Operation.PLUS, first.root, later.root)));
        }
        return groups;
    }

    private Formula with(Expression other) {
        return new Formula(text, variables, other, other::value);
    }

    public boolean uses(String variable) {
        return root.uses(variables.indexOf(variable));
    }

    /** The exact derivative; at a kink or a step, that of one side. */
    public Formula derivative(String variable) {
        Expression slope = root.derivative(variables.indexOf(variable));
        return new Formula("d(" + text + ")/d" + variable, variables, slope, new Steps(slope)::value);
    }

    public String text() {
        return text;
    }
}
