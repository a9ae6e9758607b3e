package org.axibie.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes x^2 + y^2 as r^2 and hypot(x, y) as r, also with equal factors and among other terms. Intervals cannot see that
 * such a sum is the same at every angle, nor that it is nearly so about a centre (a, b) near the axis. With that centre
 * at the radius p and the angle f, the sum is (r - p)^2 + 4 p r sin^2((theta - f) / 2).
 *
 * <p>The fields are the variables' numbers. Without a theta, which is then -1, centres off the axis stay as they are.
 */
record Radial(int x, int y, int r, int theta) {
    /** With factors this close, an ellipse is written as a circle and what is left over. */
    private static final double NEARLY_ROUND = 4;

    private record Term(boolean added, Expression value) {}

    /** A factor times a power of a variable's distance from a centre. */
    private record Power(double factor, double centre) {
        Power times(double scale) {
            return new Power(factor * scale, centre);
        }
    }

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
        for (int first : call.operation() == Operation.HYPOT ? new int[] {x, y} : new int[0]) {
            Power one = squared(power(call.a(), first, 1));
            Power other = squared(power(call.b(), x + y - first, 1));
            if (one != null && other != null && match(one, other, 1)) {
                Expression distance = one.centre() == 0 && other.centre() == 0
                        ? new Expression.Variable(r)
                        : call(Operation.SQRT, first == x ? polar(one, other) : polar(other, one), Expression.ZERO);
                return times(Math.sqrt(one.factor()), distance);
            }
        }
        return call(call.operation(), rewrite(call.a()), rewrite(call.b()));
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
            Power inX = square(terms.get(i), x);
            for (int j = 0; j < terms.size() && inX != null; j++) {
                Power inY = square(terms.get(j), y);
                if (inY != null && match(inX, inY, NEARLY_ROUND)) {
                    boolean widerInX = Math.abs(inX.factor()) <= Math.abs(inY.factor());
                    double round = (widerInX ? inX : inY).factor();
                    Power other = widerInX ? inY : inX;
                    Expression oval = square(minus(new Expression.Variable(widerInX ? y : x), other.centre()));
                    terms.set(i, new Term(true, times(round, polar(inX, inY))));
                    terms.set(
                            j,
                            new Term(
                                    true,
                                    other.factor() == round ? Expression.ZERO : times(other.factor() - round, oval)));
                    break;
                }
            }
        }
        Expression sum = terms.get(0).value;
        for (Term term : terms.subList(1, terms.size())) {
            if (!term.value.equals(Expression.ZERO)) {
                sum = call(term.added ? Operation.PLUS : Operation.MINUS, sum, term.value);
            }
        }
        return sum;
    }

    private boolean match(Power one, Power other, double largestRatio) {
        double ratio = one.factor() / other.factor();
        return ratio <= largestRatio
                && ratio >= 1 / largestRatio
                && Double.isFinite(one.factor() + one.centre() + other.centre())
                && (theta >= 0 || one.centre() == 0 && other.centre() == 0);
    }

    /** The squared distance from the centre in the plane. */
    private Expression polar(Power inX, Power inY) {
        Expression radius = new Expression.Variable(r);
        double offset = Math.hypot(inX.centre(), inY.centre());
        if (offset == 0) {
            return square(radius);
        }
        Expression angle = minus(new Expression.Variable(theta), Math.atan2(inY.centre(), inX.centre()));
        Expression around = square(call(Operation.SIN, times(0.5, angle), Expression.ZERO));
        return call(
                Operation.PLUS,
                square(minus(radius, offset)),
                call(Operation.TIMES, times(4 * offset, radius), around));
    }

    private static @Nullable Power square(Term term, int variable) {
        Power square = power(term.value, variable, 2);
        return square == null || term.added ? square : square.times(-1);
    }

    private static @Nullable Power squared(@Nullable Power line) {
        return line == null ? null : line.times(line.factor());
    }

    /** The expression as a first or second power in the variable, if it is one. */
    private static @Nullable Power power(Expression expression, int variable, int degree) {
        if (!(expression instanceof Expression.Call call)) {
            return degree == 1 && expression.equals(new Expression.Variable(variable)) ? new Power(1, 0) : null;
        }
        Operation operation = call.operation();
        boolean squares = operation == Operation.POW && call.b().equals(new Expression.Constant(2))
                || operation == Operation.TIMES && call.a().equals(call.b());
        if (squares) {
            return degree == 2 ? squared(power(call.a(), variable, 1)) : null;
        }
        boolean numberFirst = call.a() instanceof Expression.Constant;
        if (!((numberFirst ? call.a() : call.b()) instanceof Expression.Constant constant)) {
            return null;
        }
        Power inner = power(numberFirst ? call.b() : call.a(), variable, degree);
        return inner == null ? null : combined(operation, inner, constant.number(), numberFirst, degree);
    }

    private static @Nullable Power combined(
            Operation operation, Power inner, double number, boolean numberFirst, int degree) {
        return switch (operation) {
            case NEGATE -> inner.times(-1);
            case TIMES -> inner.times(number);
            case DIVIDE -> numberFirst ? null : inner.times(1 / number);
            case PLUS -> degree == 1 ? new Power(inner.factor(), inner.centre() - number / inner.factor()) : null;
            case MINUS ->
                degree == 1
                        ? new Power((numberFirst ? -1 : 1) * inner.factor(), inner.centre() + number / inner.factor())
                        : null;
            default -> null;
        };
    }

    private static Expression call(Operation operation, Expression a, Expression b) {
        return new Expression.Call(operation, a, b);
    }

    private static Expression times(double factor, Expression value) {
        return factor == 1 ? value : call(Operation.TIMES, new Expression.Constant(factor), value);
    }

    private static Expression minus(Expression value, double number) {
        return call(Operation.MINUS, value, new Expression.Constant(number));
    }

    private static Expression square(Expression value) {
        return call(Operation.POW, value, new Expression.Constant(2));
    }
}
