package org.axibie.cli.fuzz;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Random damage to good input. */
final class Mutations {
    static final List<String> NUMBERS =
            List.of(("0 -0 1 -1 2 3 7 0.5 1e-3 1e3 1e-9 1e9 1e-17 1e17 1e-160 1e160 1e308 -1e308 4.9e-324 1e999 1e-999"
                            + " 1e2147483648 2147483647 -2147483648 99999999999999999999 NaN Infinity 0x10 1,5 1e .")
                    .split(" "));

    private static final String MARKS =
            "()[]{},;:=|\"'#%/\\<>&+-*^._ \t\n\r\u0000\u00A0\u00B2\u00B5\u2212\uFEFF\uFF12\uD83D";
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?");
    private static final int[] INTS = {
        0, 1, -1, 2, 255, 65535, 1 << 20, 1 << 22, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final double[] DOUBLES = {
        0, -1, 1e-300, 1e-20, 1e20, 1e300, -Double.MAX_VALUE, Double.MAX_VALUE, Double.NaN, Double.POSITIVE_INFINITY
    };
    /** Enough repeats to show a parser that recurses, or that takes the square of the length. */
    private static final int[] REPEATS = {2, 3, 40, 5000};

    private Mutations() {}

    static <T> T pick(Random random, List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** One to three edits, which may bring in the given words. */
    static String text(Random random, String good, List<String> words) {
        String text = good;
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() < 20_000; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(8));
            String part = text.substring(from, to);
            String replacement =
                    switch (random.nextInt(8)) {
                        case 0 -> "";
                        case 1 -> MARKS.charAt(random.nextInt(MARKS.length())) + part;
                        case 2 -> pick(random, words) + part;
                        case 3 -> pick(random, words);
                        case 4 -> part.repeat(REPEATS[random.nextInt(REPEATS.length)]);
                        default -> {
                            List<MatchResult> numbers =
                                    NUMBER.matcher(text).results().toList();
                            if (!numbers.isEmpty()) {
                                MatchResult number = pick(random, numbers);
                                from = number.start();
                                to = number.end();
                            }
                            yield pick(random, NUMBERS);
                        }
                    };
            text = text.substring(0, from) + replacement + text.substring(to);
        }
        return text;
    }

    /** One to three edits: bits, bytes, counts, numbers and the length. */
    static byte[] bytes(Random random, byte[] good, ByteOrder order) {
        byte[] bytes = good.clone();
        for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > Double.BYTES; edits--) {
            // A store has its counts at the start, and a zip file at the end.
            int span = random.nextBoolean() ? bytes.length - Double.BYTES : Math.min(300, bytes.length - Double.BYTES);
            int at = order == ByteOrder.BIG_ENDIAN
                    ? random.nextInt(span)
                    : bytes.length - Double.BYTES - random.nextInt(span);
            ByteBuffer buffer = ByteBuffer.wrap(bytes).order(order);
            switch (random.nextInt(10)) {
                case 0, 1, 2 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
                case 3, 4 -> bytes[at] = (byte) random.nextInt();
                case 5, 6 -> buffer.putInt(at, INTS[random.nextInt(INTS.length)]);
                case 7, 8 -> buffer.putDouble(at, number(random));
                default -> bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length + 16));
            }
        }
        return bytes;
    }

    static double number(Random random) {
        return DOUBLES[random.nextInt(DOUBLES.length)];
    }
}
