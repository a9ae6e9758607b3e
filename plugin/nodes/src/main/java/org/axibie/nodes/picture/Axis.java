package org.axibie.nodes.picture;

/** An axis of a plot. The label names the quantity and its unit. */
public record Axis(String label, boolean logarithmic) {
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** An axis in powers of ten; values that are not positive are left out. */
    public static Axis log(String label) {
        return new Axis(label, true);
    }
}
