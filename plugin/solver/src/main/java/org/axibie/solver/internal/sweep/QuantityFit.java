package org.axibie.solver.internal.sweep;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fit of one quantity in one band, which grows with the samples, and the other fits that it is judged by. */
final class QuantityFit {
    /** More entries are mixed into so many for the fit. Further ones would hardly save a solve. */
    private static final int MIXTURES = 10;

    /** The fit's residual, as a share of the tolerance. */
    private static final double RESIDUAL = 0.02;

    /** The richer fit has so many more poles, with which it finds what hides in the residual. */
    private static final int SPARE_POLES = 2;

    /** Samples are jolted by this share of their estimates, which is about their true error. */
    private static final double JOLT = 0.05;

    /** An error is taken for so many times the difference between fits. */
    static final double SAFETY = 6;

    private final double[] wavenumbers;
    private final double tolerance;

    /** By row, for the solved rows: the entries, and their mixtures. */
    private final double[][] entries;

    private final double[][] mixtures;
    private final double[][] jolted;

    private int[] rows = {};
    private double[] scales = {};
    private Rational fit;
    private Rational richer;

    /** The fit to the jolted mixtures, which shows how it amplifies the samples' errors. */
    private Rational shaken;

    /** The fit before the latest rows were solved. */
    private @Nullable Rational earlier;

    /** The first fit, to at least two ascending rows, with their entries and relative errors. */
    QuantityFit(double[] wavenumbers, double tolerance, int[] solved, double[][] values, double[] errors) {
        this.wavenumbers = wavenumbers;
        this.tolerance = tolerance;
        entries = new double[wavenumbers.length][];
        mixtures = new double[wavenumbers.length][];
        jolted = new double[wavenumbers.length][];
        take(solved, values, errors);
        fit = grown(new int[] {solved[solved.length / 2]});
        richer = enriched();
        shaken = Rational.fit(wavenumbers, fit.support(), rows, jolted, scales);
    }

    /** Fits more rows. */
    void update(int[] solved, double[][] values, double[] errors) {
        take(solved, values, errors);
        earlier = fit;
        fit = grown(fit.support());
        richer = enriched();
        shaken = Rational.fit(wavenumbers, fit.support(), rows, jolted, scales);
    }

    private void take(int[] solved, double[][] values, double[] errors) {
        rows = solved;
        double[] sizes = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            if (entries[rows[i]] == null) {
                entries[rows[i]] = values[i];
                mixtures[rows[i]] = mixed(values[i]);
                jolted[rows[i]] = jolted(mixtures[rows[i]], JOLT * errors[i], rows[i]);
            }
            sizes[i] = Sample.largest(mixtures[rows[i]]);
        }
        // A row in a deep minimum is solved, and need not be fitted more closely than its neighbours.
        scales = IntStream.range(0, rows.length)
                .mapToDouble(i -> Math.max(
                        sizes[i], Math.min(sizes[Math.max(0, i - 1)], sizes[Math.min(rows.length - 1, i + 1)])))
                .toArray();
    }

    /** Sums of the entries that exist, with factors that are random but the same in every run. */
    private static double[] mixed(double[] values) {
        double[] present =
                Arrays.stream(values).filter(part -> !Double.isNaN(part)).toArray();
        if (present.length <= 2 * MIXTURES) {
            return present;
        }
        Random random = new Random(1);
        double[] sums = new double[2 * MIXTURES];
        for (int i = 0; i < present.length; i += 2) {
            for (int j = 0; j < sums.length; j += 2) {
                double factor = random.nextDouble() - 0.5;
                sums[j] += factor * present[i];
                sums[j + 1] += factor * present[i + 1];
            }
        }
        return sums;
    }

    /** Each entry moved by a share of the largest, in a direction that is random but the same in every run. */
    private static double[] jolted(double[] values, double share, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double step = share * Sample.largest(values);
        double[] moved = values.clone();
        for (int i = 0; i < moved.length; i += 2) {
            double angle = random.nextDouble(2 * Math.PI);
            moved[i] += step * Math.cos(angle);
            moved[i + 1] += step * Math.sin(angle);
        }
        return moved;
    }

    /** Moves the worst row into the support until the others are met. */
    private Rational grown(int[] support) {
        Rational next = Rational.fit(wavenumbers, support, rows, mixtures, scales);
        while (canGrow(next) && !(residual(next, worst(next)) <= RESIDUAL * tolerance)) {
            next = withWorst(next);
        }
        return next;
    }

    private Rational enriched() {
        Rational next = fit;
        for (int i = 0; i < SPARE_POLES && canGrow(next); i++) {
            next = withWorst(next);
        }
        return next;
    }

    /** Whether the other rows would still determine the weights. */
    private boolean canGrow(Rational function) {
        int size = function.support().length;
        return (rows.length - size - 1) * (mixtures[rows[0]].length / 2) >= size;
    }

    private Rational withWorst(Rational function) {
        int[] support = Arrays.copyOf(function.support(), function.support().length + 1);
        support[support.length - 1] = rows[worst(function)];
        Arrays.sort(support);
        return Rational.fit(wavenumbers, support, rows, mixtures, scales);
    }

    private int worst(Rational function) {
        int worst = -1;
        double largest = -1;
        for (int i = 0; i < rows.length; i++) {
            double residual = Arrays.binarySearch(function.support(), rows[i]) < 0 ? residual(function, i) : -1;
            if (residual > largest) {
                worst = i;
                largest = residual;
            }
        }
        return worst;
    }

    private double residual(Rational function, int i) {
        return distance(function.at(rows[i], mixtures), mixtures[rows[i]], mixtures[rows[i]]) / scales[i];
    }

    /** The largest difference among the entries that exist in the pattern. It is infinite if a fit broke down. */
    private static double distance(double[] one, double[] other, double[] pattern) {
        double square = 0;
        for (int i = 0; i < one.length; i += 2) {
            double re = one[i] - other[i];
            double im = one[i + 1] - other[i + 1];
            square = Double.isNaN(pattern[i]) ? square : Math.max(square, re * re + im * im);
        }
        return Double.isNaN(square) ? Double.POSITIVE_INFINITY : Math.sqrt(square);
    }

    /** The fit's error at a row that it has not seen, relative to the largest entry there or at the rows around it. */
    double errorAt(int row, double[] value) {
        int above = -Arrays.binarySearch(rows, row) - 1;
        double around = Math.min(Sample.largest(entries[rows[above - 1]]), Sample.largest(entries[rows[above]]));
        return distance(at(row), value, value) / Math.max(Sample.largest(value), around);
    }

    /**
     * Raises the relative errors of the rows between two solved ones to what this quantity has.
     *
     * @param inherited the larger estimate of the two solved rows
     * @param whole whether to look at all entries, or just at their mixtures
     */
    void raise(double[] errors, int left, int right, double inherited, boolean whole) {
        double[][] values = whole ? entries : mixtures;
        double leftSize = Sample.largest(values[left]);
        double rightSize = Sample.largest(values[right]);
        for (int row = left + 1; row < right; row++) {
            double[] value = fit.at(row, values);
            double size = Sample.largest(value);
            double doubt = distance(value, richer.at(row, values), values[left]);
            if (earlier != null) {
                doubt = Math.max(doubt, distance(value, earlier.at(row, values), values[left]));
            }
            double[] mixture = whole ? fit.at(row, mixtures) : value;
            double shift = distance(mixture, shaken.at(row, jolted), mixture) / Sample.largest(mixture);
            // The samples' own errors count for more in a minimum, and on a peak, whose place they shift.
            double share = (wavenumbers[row] - wavenumbers[left]) / (wavenumbers[right] - wavenumbers[left]);
            double between = leftSize + share * (rightSize - leftSize);
            double error = SAFETY * Math.max(doubt / size, shift)
                    + inherited * Math.max(between / size, size / Math.max(leftSize, rightSize));
            errors[row] = Math.max(errors[row], Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
        }
    }

    /** Whether there are other fits to judge by: an earlier one, and samples to spare for a richer one. */
    boolean isJudged() {
        return earlier != null && richer.support().length == fit.support().length + SPARE_POLES;
    }

    /** Whether the fit has a resonance too narrow for the rows, between this one and the next. */
    boolean hasPoleAfter(int row) {
        return fit.hasPoleAfter(row);
    }

    double[] at(int row) {
        return fit.at(row, entries);
    }
}
