package org.axibie.nodes.io;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as a cell spells it.
 *
 * @param mark the decimal mark that the spelling implies: '.', ',' or {@link #NO_MARK}
 * @param mayBeGrouped whether the mark could as well separate thousands, as in 1,234
 */
record Numeral(double value, char mark, boolean mayBeGrouped) {
    static final char NO_MARK = ' ';

    /** The number in a stripped cell, or null if it holds none. */
    static @Nullable Numeral of(String cell) {
        Numeral plain = ungrouped(cell);
        return plain != null || cell.isEmpty() ? plain : Typeset.parse(cell);
    }

    /** Sign, digits with at most one mark, and exponent. */
    private static @Nullable Numeral ungrouped(String cell) {
        int start = afterSign(cell, 0);
        int markAt = afterDigits(cell, start);
        boolean marked = markAt < cell.length() && (cell.charAt(markAt) == '.' || cell.charAt(markAt) == ',');
        int end = marked ? afterDigits(cell, markAt + 1) : markAt;
        int whole = markAt - start;
        int decimals = marked ? end - markAt - 1 : 0;
        if (whole + decimals == 0 || (end < cell.length() && !isExponent(cell, end))) {
            return null;
        }
        char mark = marked ? cell.charAt(markAt) : NO_MARK;
        if (mark == ',' && decimals == 0) {
            return null;
        }
        boolean mayBeGrouped =
                decimals == 3 && whole >= 1 && whole <= 3 && cell.charAt(start) != '0' && end == cell.length();
        // Fortran writes its exponents with a D.
        String java = cell.replace(',', '.').replace('D', 'e').replace('d', 'e');
        return new Numeral(Double.parseDouble(java), mark, mayBeGrouped);
    }

    private static boolean isExponent(String cell, int at) {
        int digits = afterSign(cell, at + 1);
        return "eEdD".indexOf(cell.charAt(at)) >= 0
                && digits < cell.length()
                && afterDigits(cell, digits) == cell.length();
    }

    private static int afterSign(String cell, int at) {
        return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
    }

    private static int afterDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** Numbers with typographic signs, wide digits or separated thousands. */
    private static final class Typeset {
        /** A double has at most 103 groups of digits, and matching recurses once for each. */
        private static final Pattern GROUPED =
                Pattern.compile("([+-]?[1-9]\\d{0,2}([ '\u2019.,])\\d{3}(?:\\2\\d{3}){0,102})((?!\\2)[.,]\\d+)?");

        static @Nullable Numeral parse(String cell) {
            // Superscripts would fold into plain digits and turn a power of ten into a hundred and something.
            if (cell.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
                return null;
            }
            String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                    .replace('\u2212', '-')
                    .replace('\u2013', '-');
            Numeral plain = ungrouped(text);
            Matcher grouped = GROUPED.matcher(text);
            if (plain != null || !grouped.matches()) {
                return plain;
            }
            String decimals = grouped.group(3) == null ? "" : grouped.group(3);
            double value =
                    Double.parseDouble(grouped.group(1).replace(grouped.group(2), "") + decimals.replace(',', '.'));
            char mark =
                    switch (grouped.group(2)) {
                        case "." -> ',';
                        case "," -> '.';
                        default -> decimals.isEmpty() ? NO_MARK : decimals.charAt(0);
                    };
            return new Numeral(value, mark, false);
        }
    }
}
