package org.axibie.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;

/**
 * Writes x^2 + y^2 as r^2 and hypot(x, y) as r, also with equal factors and among other terms. Intervals cannot see that
 * such a sum is the same at every angle. The fields are the variables' numbers.
 */
record Radial(int x, int y, int r) {
    private record Term(boolean added, Expression value) {}

    Expression rewrite(Expression expression) {
        if (expression instanceof Expression.Choice choice) {
            return new Expression.Choice(rewrite(choice.condition()), rewrite(choice.a()), rewrite(choice.b()));
        }
        if (!(expression instanceof Expression.Call call)) {
            return expression;
        }
        if (isSum(call)) {
            return sum(call);
        }
        if (call.operation() == Operation.HYPOT) {
            for (int first : new int[] {x, y}) {
                double factor = Math.abs(factor(call.a(), first, 1));
                if (factor == Math.abs(factor(call.b(), x + y - first, 1))) {
                    return new Expression.Call(Operation.ABS, inRadius(call.a()), Expression.ZERO);
                }
            }
        }
        return new Expression.Call(call.operation(), rewrite(call.a()), rewrite(call.b()));
    }

    private static boolean isSum(Expression.Call call) {
        return call.operation() == Operation.PLUS || call.operation() == Operation.MINUS;
    }

    private Expression sum(Expression.Call call) {
        List<Term> terms = new ArrayList<>();
        Expression rest = call;
        for (; rest instanceof Expression.Call link && isSum(link); rest = link.a()) {
            terms.add(0, new Term(link.operation() == Operation.PLUS, rewrite(link.b())));
        }
        terms.add(0, new Term(true, rewrite(rest)));
        for (int i = 0; i < terms.size(); i++) {
            double factor = square(terms.get(i), x);
            for (int j = 0; j < terms.size() && !Double.isNaN(factor); j++) {
                if (square(terms.get(j), y) == factor) {
                    terms.set(i, new Term(terms.get(i).added, inRadius(terms.get(i).value)));
                    terms.set(j, new Term(true, Expression.ZERO));
                    break;
                }
            }
        }
        Expression sum = terms.get(0).value;
        for (Term term : terms.subList(1, terms.size())) {
            if (!term.value.equals(Expression.ZERO)) {
                sum = new Expression.Call(term.added ? Operation.PLUS : Operation.MINUS, sum, term.value);
            }
        }
        return sum;
    }

    private static double square(Term term, int variable) {
        return (term.added ? 1 : -1) * factor(term.value, variable, 2);
    }

    /** The number c if the expression is c times the variable's first or second power, else NaN. */
    private static double factor(Expression expression, int variable, int power) {
        if (!(expression instanceof Expression.Call call)) {
            return power == 1 && expression.equals(new Expression.Variable(variable)) ? 1 : Double.NaN;
        }
        double a = call.a() instanceof Expression.Constant constant ? constant.number() : Double.NaN;
        double b = call.b() instanceof Expression.Constant constant ? constant.number() : Double.NaN;
        return switch (call.operation()) {
            case NEGATE -> -factor(call.a(), variable, power);
            case DIVIDE -> factor(call.a(), variable, power) / b;
            case POW -> power == 2 && b == 2 ? Math.pow(factor(call.a(), variable, 1), 2) : Double.NaN;
            case TIMES -> {
                if (Double.isNaN(a) && Double.isNaN(b)) {
                    yield power == 2 ? factor(call.a(), variable, 1) * factor(call.b(), variable, 1) : Double.NaN;
                }
                yield Double.isNaN(a) ? factor(call.a(), variable, power) * b : a * factor(call.b(), variable, power);
            }
            default -> Double.NaN;
        };
    }

    /** A power of x or y with r in its place. */
    private Expression inRadius(Expression power) {
        if (power instanceof Expression.Call call) {
            return new Expression.Call(call.operation(), inRadius(call.a()), inRadius(call.b()));
        }
        return power instanceof Expression.Variable ? new Expression.Variable(r) : power;
    }
}
