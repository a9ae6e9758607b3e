package org.axibie.solver.internal.formula;

import java.util.Locale;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** The operators and functions, each with its derivative as a formula in the arguments a, b and theirs, da, db. */
enum Operation {
    PLUS(0, "da+db"),
    MINUS(0, "da-db"),
    TIMES(0, "da*b+a*db"),
    /** The product in a derivative: a factor of zero wins even where the other is not finite. */
    CHAIN(0, "da*b+a*db"),
    DIVIDE(0, "da*(1/b)-(a/b/b)*db"),
    NEGATE(0, "-da"),
    LESS(0, "0"),
    AT_MOST(0, "0"),
    EQUAL(0, "0"),
    UNEQUAL(0, "0"),
    ABS(1, "sign(a)*da"),
    SIGN(1, "0"),
    STEP(1, "0"),
    FLOOR(1, "0"),
    CEIL(1, "0"),
    ROUND(1, "0"),
    SQRT(1, "(0.5/sqrt(a))*da"),
    CBRT(1, "(1/3/cbrt(a)^2)*da"),
    EXP(1, "exp(a)*da"),
    EXPM1(1, "exp(a)*da"),
    LOG(1, "(1/a)*da"),
    LOG1P(1, "(1/(1+a))*da"),
    LOG2(1, "(1/a/log(2))*da"),
    LOG10(1, "(1/a/log(10))*da"),
    SIN(1, "cos(a)*da"),
    COS(1, "-sin(a)*da"),
    TAN(1, "da/cos(a)^2"),
    COT(1, "-da/sin(a)^2"),
    SEC(1, "sec(a)*tan(a)*da"),
    CSC(1, "-csc(a)*cot(a)*da"),
    ASIN(1, "(1/sqrt((1-a)*(1+a)))*da"),
    ACOS(1, "(-1/sqrt((1-a)*(1+a)))*da"),
    ATAN(1, "da/(1+a^2)"),
    SINH(1, "cosh(a)*da"),
    COSH(1, "sinh(a)*da"),
    TANH(1, "sech(a)^2*da"),
    SECH(1, "-sech(a)*tanh(a)*da"),
    ASINH(1, "da/hypot(1,a)"),
    ACOSH(1, "(1/sqrt((a-1)*(a+1)))*da"),
    ATANH(1, "da/((1-a)*(1+a))"),
    ERF(1, "2/sqrt(pi)*exp(-a^2)*da"),
    ERFC(1, "-2/sqrt(pi)*exp(-a^2)*da"),
    POW(2, "b*a^(b-1)*da+a^b*log(a)*db"),
    ATAN2(2, "(b*da-a*db)/(a^2+b^2)"),
    MOD(2, "da-floor(a/b)*db"),
    HYPOT(2, "(1/hypot(a,b))*(a*da+b*db)"),
    MIN(2, "if(a<=b,da,db)"),
    MAX(2, "if(a<=b,db,da)");

    private final int arguments;
    private final String derivative;

    /** An operator, which has no name, is marked by 0 arguments. */
    Operation(int arguments, String derivative) {
        this.arguments = arguments;
        this.derivative = derivative;
    }

    /** The function of that name, in any letter case and under its other usual names. */
    static @Nullable Operation named(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("^arc", "a");
        String usual =
                switch (lower) {
                    case "ln" -> "log";
                    case "sgn", "signum" -> "sign";
                    case "heaviside" -> "step";
                    case "power" -> "pow";
                    default -> lower;
                };
        for (Operation operation : values()) {
            if (operation.arguments > 0 && operation.label().equals(usual)) {
                return operation;
            }
        }
        return null;
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    int arguments() {
        return arguments;
    }

    /** Whether more than two arguments may be given, which are then combined in turn. */
    boolean repeats() {
        return this == MIN || this == MAX || this == HYPOT;
    }

    String derivative() {
        return derivative;
    }

    double apply(double a, double b) {
        return switch (this) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case CHAIN -> a == 0 || b == 0 ? 0 : a * b;
            case DIVIDE -> a / b;
            case NEGATE -> 0 - a;
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case STEP -> truth(a >= 0, a, a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> Math.copySign(Math.floor(Math.abs(a) + 0.5), a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case EXP -> Math.exp(a);
            case EXPM1 -> Math.expm1(a);
            case LOG -> Math.log(a);
            case LOG1P -> Math.log1p(a);
            case LOG2 -> Math.log(a) / Math.log(2);
            case LOG10 -> Math.log10(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case TAN -> Math.tan(a);
            case COT -> 1 / Math.tan(a);
            case SEC -> 1 / Math.cos(a);
            case CSC -> 1 / Math.sin(a);
            case ASIN -> Math.asin(a);
            case ACOS -> Math.acos(a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case SECH -> 1 / Math.cosh(a);
            case ASINH -> FastMath.asinh(a);
            case ACOSH -> FastMath.acosh(a);
            case ATANH -> FastMath.atanh(a);
            case ERF -> Erf.erf(a);
            case ERFC -> Erf.erfc(a);
            case POW -> b == 2 ? a * a : Math.pow(a, b);
            case ATAN2 -> Math.atan2(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case HYPOT -> Math.hypot(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    /** 1 or 0, but a comparison with an undefined value stays undefined, so that it is reported. */
    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }
}
