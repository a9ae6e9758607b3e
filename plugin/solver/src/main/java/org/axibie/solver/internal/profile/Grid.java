package org.axibie.solver.internal.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The values to which one coordinate of a profile was rounded: even steps from any origin, or a number of significant
 * digits.
 *
 * @param step the distance between neighbouring values, or the largest such distance; 0 if the values are exact
 * @param digits the significant digits, or 0 for even steps
 */
record Grid(double step, int digits) {
    static final Grid EXACT = new Grid(0, 0);

    /** Numbers with more digits than this are as good as exact, and their last digit is the rounding of doubles. */
    private static final int MOST_DIGITS = 11;

    /** Pixels times a scale are often rounded again when they are written, by up to this share of a step. */
    private static final double SLACK = 0.12;

    /** The two closest values are tried as up to this many steps apart. Finer grids are found by their decimals. */
    private static final int MOST_STEPS = 500;

    /** A grid counts if arbitrary values would fit it no more often than this. */
    private static final double CHANCE = 1e-4;

    /** The coarsest grid that holds the values. Zeros do not count, as the axis need not be on the grid. */
    static Grid of(double[] values) {
        double[] levels = levels(values);
        Grid written = written(levels);
        double step = evenStep(levels, written.step);
        return step > 1.5 * written.step ? new Grid(step, 0) : written;
    }

    /** The different values in ascending order, without 0. Those within 1e-13 of the largest are the same. */
    private static double[] levels(double[] values) {
        double same = 1e-13 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        double[] levels =
                Arrays.stream(values).filter(v -> Math.abs(v) > same).sorted().toArray();
        int count = 0;
        for (double level : levels) {
            if (count == 0 || level - levels[count - 1] > same) {
                levels[count++] = level;
            }
        }
        return Arrays.copyOf(levels, count);
    }

    /** Whether the step is one that people choose: 1, 2, 2.5 or 5 times a power of ten. */
    boolean round() {
        double parts = Math.pow(10, Math.ceil(Math.log10(step) - 1e-9)) / step;
        return DoubleStream.of(1, 2, 4, 5).anyMatch(whole -> Math.abs(parts - whole) < 1e-6);
    }

    /** The step around that value. */
    double stepAt(double value) {
        if (digits == 0) {
            return step;
        }
        // A value of exactly 1 may come from either decade, and 0 from none.
        return value == 0 ? 0 : Math.pow(10, Math.floor(Math.log10(Math.abs(value)) + 1e-12) + 1 - digits);
    }

    /** The last decimal place, or the count of digits if that explains the values far better. */
    static Grid written(double[] values) {
        double[] levels = levels(values);
        if (levels.length == 0) {
            return EXACT;
        }
        int decimals = Integer.MIN_VALUE;
        int digits = 0;
        int highest = Integer.MIN_VALUE;
        // A few hundred values show their digits as well as all.
        int[] powers = new int[Math.min(levels.length, 499)];
        for (int i = 0; i < powers.length; i++) {
            BigDecimal number = new BigDecimal(
                            levels[(int) ((long) i * levels.length / powers.length)], new MathContext(MOST_DIGITS + 3))
                    .stripTrailingZeros();
            if (number.precision() > MOST_DIGITS) {
                return EXACT;
            }
            decimals = Math.max(decimals, number.scale());
            digits = Math.max(digits, number.precision());
            powers[i] = number.precision() - number.scale();
            highest = Math.max(highest, powers[i]);
        }
        // Each digit that one reading has to take for a chance zero makes it ten times less likely.
        long favour = 0;
        for (int power : powers) {
            favour += power + decimals - digits;
        }
        return favour > 2 ? new Grid(Math.pow(10, highest - digits), digits) : new Grid(Math.pow(10, -decimals), 0);
    }

    /** The largest step of which all gaps between the values are multiples, beyond chance; else 0. */
    private static double evenStep(double[] levels, double written) {
        double[] gaps = new double[Math.max(0, levels.length - 1)];
        Arrays.setAll(gaps, i -> levels[i + 1] - levels[i]);
        // The second half of a symmetric body is no further evidence, unless the values fill their grid.
        boolean symmetric = IntStream.range(0, gaps.length)
                .allMatch(i -> Math.abs(gaps[i] - gaps[gaps.length - 1 - i]) <= 1.5 * written + 1e-9 * gaps[i]);
        Arrays.sort(gaps);
        boolean full = gaps.length > 0 && gaps[gaps.length - 1] < 1.5 * gaps[0];
        double evidence = (symmetric && !full ? gaps.length / 2.0 : gaps.length) - 1;
        for (int parts = 1; gaps.length > 1 && parts <= MOST_STEPS && gaps[0] / parts > 1.5 * written; parts++) {
            // Small gaps come first, and make the step accurate enough to count the larger ones.
            double length = gaps[0];
            double steps = parts;
            double worst = 0;
            for (int i = 1; i < gaps.length && worst <= 2 * SLACK; i++) {
                double count = gaps[i] * steps / length;
                worst = Math.max(worst, Math.abs(count - Math.rint(count)));
                length += gaps[i];
                steps += Math.rint(count);
            }
            double step = length / steps;
            double miss = 0;
            for (int i = 0; i < levels.length && worst <= 2 * SLACK; i++) {
                double count = (levels[i] - levels[0]) / step;
                miss = Math.max(miss, Math.abs(count - Math.rint(count)));
            }
            // Written decimals fit a multiple of their last place exactly, or else are off by that place at most.
            double chance = Math.pow(Math.min(1, Math.max(2 * miss, written / step)), evidence);
            // Numbers of single precision are off by 2e-7 of their size.
            boolean explained = miss * step <= 1.5 * written + 2e-7 * Math.max(-levels[0], levels[gaps.length]);
            if (worst <= 2 * SLACK && miss <= 2 * SLACK && explained && parts * chance < CHANCE) {
                return step;
            }
        }
        return 0;
    }
}
