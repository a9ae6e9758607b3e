package org.axibie.solver.internal.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Carries enclosures through a formula, and marks each operation that switches or is steep within the box. */
final class Inspection {
    /** A function may hide a peak if its slope would cross its range this often in the box, as exp does from 0 to 8. */
    private static final double STEEPEST = 8;

    /** That of x^16 on a box about its zero, with room for the bounds' slack. */
    private static final double STEEPEST_PRODUCT = 64;

    /** An argument that varies by less than this many of its roundings cannot be followed any further. */
    private static final double BLUR = 4;

    /** An argument's hidden part below this share of its range does not disturb the test for steepness. */
    private static final double SLIGHT = 1e-3;

    private Inspection() {}

    static Enclosure of(Expression expression, Enclosure[] variables, int dimensions) {
        if (expression instanceof Expression.Constant constant) {
            return Enclosure.constant(dimensions, constant.number());
        }
        if (expression instanceof Expression.Variable variable) {
            Enclosure given = variables[variable.index()];
            given.carrier = variable;
            given.carrierMonotone = given.isMonotone();
            return given;
        }
        if (expression instanceof Expression.Call call) {
            return call(call, of(call.a(), variables, dimensions), of(call.b(), variables, dimensions));
        }
        Expression.Choice choice = (Expression.Choice) expression;
        Enclosure condition = of(choice.condition(), variables, dimensions);
        boolean switches = condition.range.contains(0) && (condition.hidden() > 0 || condition.blurredEdge);
        if (!switches) {
            return of(condition.range.magnitude() == 0 ? choice.b() : choice.a(), variables, dimensions);
        }
        return either(choice, condition, of(choice.a(), variables, dimensions), of(choice.b(), variables, dimensions));
    }

    /** A number that changes only where the call switches. */
    static double side(Expression.Call call, double[] values) {
        double a = call.a().value(values);
        double b = call.b().value(values);
        return switch (call.operation()) {
            case ABS, ATAN2 -> a < 0 ? 1 : 0;
            case MIN, MAX, EQUAL, UNEQUAL -> a < b ? 1 : 0;
            case MOD -> Math.floor(a / b);
            default -> call.operation().apply(a, b);
        };
    }

    private static Enclosure call(Expression.Call call, Enclosure a, Enclosure b) {
        Operation operation = call.operation();
        if (a.isConstant() && b.isConstant()) {
            return Enclosure.constant(a.slopes.length, operation.apply(a.range.low(), b.range.low()));
        }
        return switch (operation) {
            case LESS, AT_MOST, EQUAL, UNEQUAL, SIGN, STEP, FLOOR, CEIL, ROUND -> stepped(call, a, b);
            case ABS -> kinked(call, a, smooth(call, Operation.MINUS, b, a));
            case MIN, MAX -> kinked(call, a, b);
            case MOD -> remainder(call, a, b);
            case ATAN2 -> Ranges.meetsCut(a.range, b.range) ? cut(call, a, b) : smooth(call, operation, a, b);
            default -> smooth(call, operation, a, b);
        };
    }

    /** The chain rule for slopes, rounding and what the arguments hide. */
    static Enclosure chain(Operation operation, Enclosure a, Enclosure b) {
        Interval byA = a.isConstant() ? Interval.ZERO : Ranges.partial(operation, 0, a.range, b.range);
        Interval byB = b.isConstant() ? Interval.ZERO : Ranges.partial(operation, 1, a.range, b.range);
        Enclosure result = atCorners(operation, a, b);
        for (int i = 0; i < result.slopes.length; i++) {
            result.slopes[i] = byA.times(a.slopes[i]).plus(byB.times(b.slopes[i]));
        }
        Interval free = Ranges.of(operation, a.range, b.range);
        // A pole is a jump too: the slope of tan or 1 / x has one sign on both sides of it.
        result.jumps = a.jumps || b.jumps || Double.isInfinite(free.width());
        result.bound(free);
        double width = result.range.width();
        double passed = Interval.product(byA.magnitude(), a.noise) + Interval.product(byB.magnitude(), b.noise);
        result.noise = Enclosure.ROUNDING * result.largestCorner() + (result.jumps ? Math.min(width, passed) : passed);
        result.blurredEdge = width > 0 && (a.blurredEdge || b.blurredEdge);
        Doubt both = a.doubt
                .resized(Interval.product(byA.magnitude(), a.hidden()))
                .with(b.doubt.resized(Interval.product(byB.magnitude(), b.hidden())), isSum(operation));
        result.doubt = both.resized(Math.min(width, both.size()));
        return result;
    }

    private static boolean isSum(Operation operation) {
        return operation == Operation.PLUS || operation == Operation.MINUS;
    }

    private static Enclosure atCorners(Operation operation, Enclosure a, Enclosure b) {
        double[] corners = new double[a.corners.length];
        for (int c = 0; c < corners.length; c++) {
            corners[c] = operation.apply(a.corners[c], b.corners[c]);
        }
        Interval[] slopes = new Interval[a.slopes.length];
        Arrays.fill(slopes, Interval.ZERO);
        return new Enclosure(corners, slopes);
    }

    private static Enclosure smooth(Expression.Call call, Operation operation, Enclosure a, Enclosure b) {
        Enclosure result = chain(operation, a, b);
        setCarrier(result, call, a, b);
        boolean product = operation == Operation.TIMES || operation == Operation.CHAIN;
        boolean byConstant = product && a.isConstant() || (product || operation == Operation.DIVIDE) && b.isConstant();
        if (isSum(operation) || operation == Operation.NEGATE || byConstant || result.isConstant()) {
            return result;
        }
        double slope = 0;
        if (isPlain(a) && isPlain(b)) {
            for (Interval along : result.slopes) {
                slope = Math.max(slope, along.magnitude());
            }
        } else if (!product) {
            // The arguments' own steepness is in their doubt already, so only this operation's counts.
            slope = Interval.product(
                            Ranges.partial(operation, 0, a.range, b.range).magnitude(), a.range.width())
                    + Interval.product(
                            Ranges.partial(operation, 1, a.range, b.range).magnitude(), b.range.width());
        }
        double width = result.range.width();
        if (slope > steepest(operation, b) * width
                || Double.isInfinite(width) && (!product || isPlain(a) && isPlain(b))) {
            boolean second = a.isConstant() || operation == Operation.DIVIDE && !b.isConstant();
            suspect(result, width, null, second ? b : a, result);
        } else if (!product && result.hidden() > 0 && result.doubt.carrier() == null) {
            result.doubt = new Doubt(
                    result.hidden(), result.doubt.steep(), result.doubt.edge(), result.doubt.blame(), false, null);
        }
        return result;
    }

    /** A low power or a product is steep near its zeros, where it hides nothing. Only long chains of them make a peak. */
    private static double steepest(Operation operation, Enclosure b) {
        if (operation == Operation.TIMES) {
            return STEEPEST_PRODUCT;
        }
        double exponent = operation == Operation.POW && b.isConstant() ? b.range.low() : 0;
        return exponent == Math.rint(exponent) && 4 * exponent <= STEEPEST_PRODUCT
                ? Math.max(STEEPEST, 4 * exponent)
                : STEEPEST;
    }

    private static boolean isPlain(Enclosure argument) {
        return argument.hidden() <= SLIGHT * argument.range.width() && !argument.jumps;
    }

    private static void setCarrier(Enclosure result, Expression whole, Enclosure a, Enclosure b) {
        Enclosure only = a.isConstant() ? b : a;
        boolean inherits = a.isConstant() || b.isConstant() || a.carrier != null && a.carrier.equals(b.carrier);
        result.carrier = inherits ? only.carrier : whole;
        result.carrierMonotone = inherits ? only.carrierMonotone : result.isMonotone();
    }

    /**
     * Records a feature of this height, which lies where the argument takes some value.
     *
     * @param level the quantity along whose carrier the feature runs
     */
    private static void suspect(
            Enclosure result, double height, Expression.@Nullable Call edge, Enclosure argument, Enclosure level) {
        if (argument.hidden() == 0 && (argument.blurredEdge || argument.range.width() <= BLUR * argument.noise)) {
            result.noise = Math.max(height, Enclosure.ROUNDING * result.largestCorner());
            result.blurredEdge |= edge != null || argument.blurredEdge;
            return;
        }
        boolean crossing = level.carrierMonotone || edge != null && argument.isMonotone();
        double[] blame = isPlain(argument) || argument.hidden() == 0 ? shares(argument) : argument.doubt.blame();
        Expression.Call inner = isPlain(argument) ? null : argument.doubt.edge();
        Doubt own = new Doubt(
                height,
                edge == null || argument.doubt.steep(),
                inner == null ? edge : inner,
                blame,
                crossing,
                level.carrier);
        Doubt all = own.with(result.doubt, false);
        result.doubt = all.resized(Math.min(result.range.width(), all.size()));
    }

    /** Each dimension's share in the argument's change; a slope without bound counts as merely huge. */
    private static double[] shares(Enclosure argument) {
        double[] shares = new double[argument.slopes.length];
        double sum = Double.MIN_NORMAL;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = Math.min(1e300, argument.change(i));
            sum += shares[i];
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= sum;
        }
        return shares;
    }

    /** Comparisons and staircases, which are constant between their steps. A function's b is zero. */
    private static Enclosure stepped(Expression.Call call, Enclosure a, Enclosure b) {
        Operation operation = call.operation();
        Enclosure argument = smooth(call, Operation.MINUS, a, b);
        Interval range = argument.range;
        Interval values = Interval.between(operation.apply(range.low(), 0), operation.apply(range.high(), 0));
        if (range.contains(0)) {
            values = values.hull(Interval.between(operation.apply(0, 0), values.low()));
        }
        if (values.width() == 0) {
            return Enclosure.constant(a.slopes.length, values.low());
        }
        Enclosure result = atCorners(operation, a, b);
        result.jumps = true;
        result.bound(values);
        result.carrier = argument.carrier;
        result.carrierMonotone = argument.carrierMonotone;
        suspect(result, values.width(), call, argument, argument);
        return result;
    }

    /** The larger of two quantities, or for min the smaller. */
    private static Enclosure kinked(Expression.Call call, Enclosure a, Enclosure b) {
        Operation operation = call.operation() == Operation.MIN ? Operation.MIN : Operation.MAX;
        Enclosure difference = smooth(call, Operation.MINUS, a, b);
        Interval range = difference.range;
        if (range.low() >= 0 || range.high() <= 0) {
            return range.low() >= 0 == (operation == Operation.MAX) ? a : b;
        }
        Enclosure result = atCorners(operation, a, b);
        Arrays.setAll(result.slopes, i -> a.slopes[i].hull(b.slopes[i]));
        result.jumps = a.jumps || b.jumps;
        result.bound(call.operation() == Operation.ABS ? a.range.abs() : Ranges.of(operation, a.range, b.range));
        result.noise = Math.max(a.noise, b.noise);
        result.blurredEdge = a.blurredEdge || b.blurredEdge;
        result.doubt = a.doubt.with(b.doubt, false);
        setCarrier(result, call, a, b);
        result.carrierMonotone &= difference.carrierMonotone && result.carrier != call;
        suspect(result, Math.min(-range.low(), range.high()), call, difference, difference);
        return result;
    }

    /** a - b floor(a / b). */
    private static Enclosure remainder(Expression.Call call, Enclosure a, Enclosure b) {
        Enclosure quotient = smooth(call, Operation.DIVIDE, a, b);
        Expression.Call floor = new Expression.Call(
                Operation.FLOOR, new Expression.Call(Operation.DIVIDE, call.a(), call.b()), Expression.ZERO);
        Enclosure whole = stepped(floor, quotient, Enclosure.constant(a.slopes.length, 0));
        Enclosure result = smooth(call, Operation.MINUS, a, smooth(floor, Operation.TIMES, b, whole));
        if (result.jumps) {
            result.bound(Ranges.of(Operation.MOD, a.range, b.range));
        }
        return result;
    }

    /** atan2 where it may jump by a full turn. */
    private static Enclosure cut(Expression.Call call, Enclosure a, Enclosure b) {
        Enclosure result = chain(Operation.ATAN2, a, b);
        result.jumps = true;
        result.bound(new Interval(-Math.PI, Math.PI));
        result.carrier = call;
        suspect(result, 2 * Math.PI, call, a, a);
        return result;
    }

    /** if(condition, a, b) where both branches may apply. */
    private static Enclosure either(Expression.Choice choice, Enclosure condition, Enclosure a, Enclosure b) {
        double[] corners = new double[a.corners.length];
        Arrays.setAll(corners, c -> (condition.corners[c] != 0 ? a : b).corners[c]);
        Interval[] slopes = new Interval[a.slopes.length];
        Arrays.setAll(slopes, i -> a.slopes[i].hull(b.slopes[i]));
        Enclosure result = new Enclosure(corners, slopes);
        result.jumps = true;
        result.bound(a.range.hull(b.range));
        result.carrier = choice;
        double width = result.range.width();
        result.blurredEdge = condition.blurredEdge;
        result.noise = condition.blurredEdge ? width : Math.max(a.noise, b.noise);
        if (condition.hidden() > 0) {
            result.doubt = condition.doubt.resized(width).with(a.doubt.with(b.doubt, true), false);
        }
        return result;
    }
}
