package org.axibie.solver.internal.formula;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The range of each operation, and of its derivatives, while its arguments move freely in intervals. */
final class Ranges {
    private static final Interval ONE = new Interval(1, 1);

    private static final Map<Operation, Expression[]> PARTIALS = new ConcurrentHashMap<>();

    private Ranges() {}

    /** Arguments are first cut to the operation's domain, since intervals overstate where they can be. */
    static Interval of(Operation operation, Interval a, Interval b) {
        return switch (operation) {
            case PLUS -> a.plus(b);
            case MINUS -> a.plus(b.negated());
            case TIMES, CHAIN -> a.times(b);
            case DIVIDE -> a.times(b.inverse());
            case LESS, AT_MOST, EQUAL, UNEQUAL -> new Interval(0, 1);
            case ABS, COSH, SECH -> monotone(operation, a.abs(), 0, Double.POSITIVE_INFINITY);
            case SQRT, LOG, LOG2, LOG10 -> monotone(operation, a, 0, Double.POSITIVE_INFINITY);
            case LOG1P -> monotone(operation, a, -1, Double.POSITIVE_INFINITY);
            case ACOSH -> monotone(operation, a, 1, Double.POSITIVE_INFINITY);
            case ASIN, ACOS, ATANH -> monotone(operation, a, -1, 1);
            case NEGATE, SIGN, STEP, FLOOR, CEIL, ROUND, CBRT, EXP, EXPM1, ATAN, SINH, TANH, ASINH, ERF, ERFC ->
                monotone(operation, a, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case SIN -> wave(operation, a, Math.PI / 2);
            case COS -> wave(operation, a, 0);
            case TAN -> meets(a, Math.PI / 2, Math.PI) ? Interval.ALL : atEnds(operation, a, 0);
            case COT -> meets(a, 0, Math.PI) ? Interval.ALL : atEnds(operation, a, 0);
            case SEC -> of(Operation.COS, a, b).inverse();
            case CSC -> of(Operation.SIN, a, b).inverse();
            case POW -> power(a, b);
            case ATAN2 -> meetsCut(a, b) ? new Interval(-Math.PI, Math.PI) : atCorners(operation, a, b);
            case MOD -> b.hull(Interval.ZERO);
            case HYPOT -> atCorners(operation, a.abs(), b.abs());
            case MIN, MAX -> atCorners(operation, a, b);
        };
    }

    /** The range of a smooth operation's derivative in its first (0) or second (1) argument. */
    static Interval partial(Operation operation, int argument, Interval a, Interval b) {
        return switch (operation) {
            case PLUS -> ONE;
            case MINUS -> argument == 0 ? ONE : ONE.negated();
            case TIMES, CHAIN -> argument == 0 ? b : a;
            default -> of(PARTIALS.computeIfAbsent(operation, Ranges::partials)[argument], a, b);
        };
    }

    /** Whether atan2(a, b) may jump from pi to -pi. */
    static boolean meetsCut(Interval a, Interval b) {
        return a.low() < 0 && a.high() >= 0 && b.low() <= 0;
    }

    private static Expression[] partials(Operation operation) {
        Expression call = new Expression.Call(operation, new Expression.Variable(0), new Expression.Variable(1));
        return new Expression[] {call.derivative(0), call.derivative(1)};
    }

    private static Interval of(Expression expression, Interval a, Interval b) {
        if (expression instanceof Expression.Call call) {
            return of(call.operation(), of(call.a(), a, b), of(call.b(), a, b));
        }
        if (expression instanceof Expression.Constant constant) {
            return new Interval(constant.number(), constant.number());
        }
        return ((Expression.Variable) expression).index() == 0 ? a : b;
    }

    private static Interval monotone(Operation operation, Interval a, double from, double to) {
        return atEnds(operation, new Interval(Math.max(a.low(), from), Math.min(a.high(), to)), 0);
    }

    private static Interval atEnds(Operation operation, Interval a, double b) {
        return Interval.between(operation.apply(a.low(), b), operation.apply(a.high(), b));
    }

    private static Interval atCorners(Operation operation, Interval a, Interval b) {
        Interval first = atEnds(operation, a, b.low());
        return b.width() == 0 ? first : first.hull(atEnds(operation, a, b.high()));
    }

    private static Interval wave(Operation operation, Interval a, double crest) {
        Interval ends = atEnds(operation, a, 0);
        return new Interval(
                meets(a, crest + Math.PI, 2 * Math.PI) ? -1 : ends.low(),
                meets(a, crest, 2 * Math.PI) ? 1 : ends.high());
    }

    /** Whether the interval holds the point, give or take whole periods. */
    private static boolean meets(Interval a, double point, double period) {
        return Math.ceil((a.low() - point) / period) <= Math.floor((a.high() - point) / period);
    }

    private static Interval power(Interval a, Interval b) {
        double exponent = b.low();
        if (b.width() != 0 || exponent != Math.rint(exponent)) {
            return atCorners(Operation.POW, new Interval(Math.max(0, a.low()), a.high()), b);
        }
        if (exponent < 0) {
            return power(a, b.negated()).inverse();
        }
        return exponent == 1 ? a : atEnds(Operation.POW, exponent % 2 == 0 ? a.abs() : a, exponent);
    }
}
