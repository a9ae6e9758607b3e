package org.axibie.solver.internal.curve;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers and places as messages show them. */
public final class Words {
    private Words() {}

    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e9;
        int power = rounded.precision() - rounded.scale() - 1;
        return plain || value == 0
                ? rounded.toPlainString()
                : rounded.movePointLeft(power).toPlainString() + "e" + power;
    }

    /** A place on a body of that size, to a millionth of the size wherever the body lies. */
    public static String place(Point point, double zOffset, double size) {
        return "r = " + coordinate(point.r(), size) + ", z = " + coordinate(point.z() + zOffset, size);
    }

    private static String coordinate(double value, double size) {
        double digits = Math.ceil(Math.log10(Math.abs(value) / size)) + 6;
        return digits >= 1 ? number(value, (int) Math.min(digits, 17)) : "0";
    }
}
