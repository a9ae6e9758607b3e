package org.axibie.nodes.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.axibie.solver.InvalidInputException;

/** Numbers in messages and in settings. */
public final class Numbers {
    /** Longer lists are a slip in the step rather than a wish. */
    private static final int MAX_LIST = 1_000_000;
    /** Any double can be written out in full with fewer characters, and parsing takes the square of their count. */
    private static final int LONGEST_NUMBER = 1100;

    private Numbers() {}

    /** At full precision, without a trailing ".0". */
    public static String plain(double value) {
        return Double.toString(value).replace(".0E", "E").replace('E', 'e').replaceAll("\\.0$", "");
    }

    /** With two digits, as errors are quoted. */
    public static String rough(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }

    /** A finite number; {@code what} names its place in the message. */
    public static double parse(String text, String what) {
        double value = decimal(text, what).doubleValue();
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(what + ": " + text.strip() + " is too large.");
        }
        return value;
    }

    private static BigDecimal decimal(String text, String what) {
        if (text.strip().length() > LONGEST_NUMBER) {
            throw new InvalidInputException(what + ": the number is longer than the limit of " + LONGEST_NUMBER
                    + " characters. Write it like 2, -0.5 or 1e-10.");
        }
        try {
            return new BigDecimal(text.strip());
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    what + ": '" + text.strip() + "' is not a number. Write it like 2, -0.5 or 1e-10.", e);
        }
    }

    /** A comma-separated list whose items are numbers or ranges {@code from:step:to}, which include both ends. */
    public static double[] list(String text, String what) {
        DoubleStream.Builder values = DoubleStream.builder();
        int count = 0;
        for (String item : text.split(",", -1)) {
            String[] parts = item.split(":", -1);
            if (parts.length == 1) {
                values.add(parse(item, what));
                count++;
            } else if (parts.length == 3) {
                count += addRange(parts, what, values);
            } else {
                throw new InvalidInputException(what + ": '" + item.strip() + "' is not a range from:step:to.");
            }
            if (count > MAX_LIST) {
                throw new InvalidInputException(
                        what + ": the list has over " + MAX_LIST + " values. Take fewer, or larger steps.");
            }
        }
        return values.build().toArray();
    }

    /** Gives the count of values that it added. */
    private static int addRange(String[] parts, String what, DoubleStream.Builder values) {
        double step = parse(parts[1], what);
        double steps = (parse(parts[2], what) - parse(parts[0], what)) / step;
        String range = what + ": the range " + String.join(":", parts).strip();
        if (step == 0 || steps < 0) {
            throw new InvalidInputException(range + " never reaches its end. Write from:step:to.");
        }
        if (steps >= MAX_LIST) {
            throw new InvalidInputException(range + " has over " + MAX_LIST + " values. Take a larger step.");
        }
        // Decimal arithmetic makes 0.1:0.1:0.3 end in 0.3; the slack keeps an end that rounding has just missed.
        BigDecimal from = BigDecimal.valueOf(parse(parts[0], what));
        int count = (int) (steps + 1e-9) + 1;
        for (int i = 0; i < count; i++) {
            values.add(from.add(BigDecimal.valueOf(step).multiply(BigDecimal.valueOf(i)))
                    .doubleValue());
        }
        return count;
    }

    /** A {@link #list} of whole numbers in a range. */
    public static int[] wholeList(String text, String what, Range range) {
        double[] values = list(text, what);
        int[] whole = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            whole[i] = (int) values[i];
            if (whole[i] != values[i] || !range.contains(values[i])) {
                throw new InvalidInputException(
                        what + " must be whole numbers " + range.describe() + ", but one is " + plain(values[i]) + ".");
            }
        }
        return whole;
    }

    /** To three digits. */
    public static String brief(double value) {
        return plain(new BigDecimal(value).round(new MathContext(3)).doubleValue());
    }
}
