package org.axibie.solver.internal.sweep;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/** Spares a cost model most of the questions about a long list of sizes. */
public final class PowerLaws {
    /** Halving so often covers any list that is worth a forecast. */
    private static final int MOST_QUESTIONS = 32;

    private PowerLaws() {}

    /**
     * The seconds at many sizes, such as wavenumbers, from a model that is asked at the largest, at half of it and so
     * on, with power laws between. Sizes that the model refuses, by giving 0, take no time.
     */
    public static double[] interpolate(double[] sizes, DoubleUnaryOperator model) {
        TreeMap<Double, Double> knots = new TreeMap<>();
        double least = Arrays.stream(sizes).min().orElse(0);
        double size = Arrays.stream(sizes).max().orElse(0);
        double above = Double.POSITIVE_INFINITY;
        // Refusals are quick, so the largest size that fits is sought in smaller steps.
        for (int asked = 0; asked < MOST_QUESTIONS; asked++) {
            double seconds = model.applyAsDouble(size);
            if (seconds > 0) {
                knots.put(size, seconds);
            }
            // Once halving the size hardly helps, the shape decides the time.
            if (size == least || seconds > 0.8 * above) {
                break;
            }
            above = seconds > 0 ? seconds : above;
            size = Math.max(least, size * (seconds > 0 ? 0.5 : 0.8));
        }
        return Arrays.stream(sizes).map(at -> between(knots, at)).toArray();
    }

    private static double between(TreeMap<Double, Double> knots, double size) {
        Map.Entry<Double, Double> above = knots.ceilingEntry(size);
        Map.Entry<Double, Double> below = knots.lowerEntry(size);
        if (above == null || below == null) {
            return above == null ? 0 : above.getValue();
        }
        double share = Math.log(size / below.getKey()) / Math.log(above.getKey() / below.getKey());
        return below.getValue() * Math.pow(above.getValue() / below.getValue(), share);
    }
}
