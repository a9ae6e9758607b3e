package org.axibie.nodes.io;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell of a header.
 *
 * @param text as written
 * @param name without the unit
 * @param unit empty if none is given
 */
record Heading(String text, String name, String unit) {
    /** Longer text is not searched for a unit, which takes a time that grows with the square of its length. */
    static final int LONGEST = 200;

    /** The class stands for the micro sign in every code page, even one that was guessed wrongly. */
    private static final String LENGTH_UNIT = "(?i:[nmcdku\\P{ASCII}]?m|in|inch(?:es)?|ft|feet|mils?|microns?"
            + "|(?:nano|micro|milli|centi|kilo)?met(?:er|re)s?)";

    private static final Pattern LENGTH = Pattern.compile(LENGTH_UNIT);
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)\\s*[(\\[{\uFF08](.*)[)\\]}\uFF09]");
    private static final Pattern SUFFIXED = Pattern.compile("(?s)(.+?)(?:[ _]in[ _]|[\\s_/,.-]+)(" + LENGTH_UNIT + ")");

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, text, "");
        }
        Matcher parts = BRACKETED.matcher(text);
        if (!parts.matches()) {
            parts = SUFFIXED.matcher(text);
        }
        return parts.matches()
                ? new Heading(text, parts.group(1), parts.group(2).strip())
                : new Heading(text, text, "");
    }

    /** The unit in a cell of a row of units, which must be in brackets or a unit of length; else empty. */
    static String unitIn(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        Matcher parts = BRACKETED.matcher(cell);
        if (parts.matches() && parts.group(1).isEmpty()) {
            return Numeral.of(parts.group(2)) == null ? parts.group(2).strip() : "";
        }
        return LENGTH.matcher(cell).matches() ? cell : "";
    }

    /** The unit in one spelling if it is a length, else empty. */
    String lengthUnit() {
        return LENGTH.matcher(unit).matches() ? unit.toLowerCase(Locale.ROOT).replaceFirst("\\P{ASCII}", "u") : "";
    }

    /** How well this heading names a column: 3 as written, 2 up to case and punctuation, 1 without its unit, or 0. */
    int match(String wanted) {
        if (text.equals(wanted)) {
            return 3;
        }
        String key = key(wanted);
        if (key(text).equals(key)) {
            return 2;
        }
        return key(name).equals(key) ? 1 : 0;
    }

    private static String key(String text) {
        StringBuilder key = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            // A leading minus, a prime or a power makes another quantity, so only mere punctuation goes.
            if (" _.:()[]".indexOf(c) < 0 && (c != '-' || key.isEmpty())) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }
}
