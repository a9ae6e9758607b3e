package org.axibie.nodes.text;

/** The finite numbers from {@code min} to {@code max}. */
public record Range(double min, boolean minExcluded, double max) {
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY);
    public static final Range POSITIVE = new Range(0, true, Double.POSITIVE_INFINITY);
    public static final Range NOT_NEGATIVE = new Range(0, false, Double.POSITIVE_INFINITY);

    public static Range of(double min, double max) {
        return new Range(min, false, max);
    }

    public boolean contains(double value) {
        return Double.isFinite(value) && (minExcluded ? value > min : value >= min) && value <= max;
    }

    /** The range in words, to follow "must be". */
    public String describe() {
        if (Double.isFinite(max)) {
            return "from " + Numbers.plain(min) + " to " + Numbers.plain(max);
        }
        if (Double.isFinite(min)) {
            return (minExcluded ? "above " : "at least ") + Numbers.plain(min);
        }
        return "finite";
    }
}
