package org.axibie.nodes.picture;

/** A named series of a plot. A value that is not finite leaves a gap; an empty name stays out of the legend. */
public record Trace(String name, Style style, double[] x, double[] y) {
    public enum Style {
        LINE,
        POINTS,
        LEVEL
    }

    /** Points joined in their order, and marked if they are few. */
    public static Trace line(String name, double[] x, double[] y) {
        return new Trace(name, Style.LINE, x, y);
    }

    public static Trace points(String name, double[] x, double[] y) {
        return new Trace(name, Style.POINTS, x, y);
    }

    /** A dashed line across the plot, such as a threshold. */
    public static Trace level(String name, double y) {
        return new Trace(name, Style.LEVEL, new double[0], new double[] {y});
    }
}
