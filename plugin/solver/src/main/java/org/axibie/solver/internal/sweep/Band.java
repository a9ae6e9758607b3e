package org.axibie.solver.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Neighbouring rows of a sweep that share their fits. A band asks for rows to be solved until the rest can be
 * interpolated, or falls apart into smaller bands, or gives up. Its rows count from its first.
 */
final class Band {
    /** The first rows to be solved. */
    private static final int FIRST_ROWS = 8;

    /** The fewest rows of a later round. They check the fit, and are solved side by side. */
    private static final int ROUND = 4;

    /** Each round has rows in so many parts of the band. */
    private static final int PARTS = 4;

    /** A round adds at least this share to the samples, so that the rounds stay few. */
    private static final double GROWTH = 0.125;

    /** A band with more samples is halved, since a fit costs their cube. */
    private static final int MOST_SAMPLES = 80;

    /** A shorter band could not save a solve. */
    private static final int FEWEST_ROWS = 2 * (FIRST_ROWS + ROUND);

    /** So many doubtful rows are solved at once, so that the fit can stand as it is for the others. */
    private static final int CLOSING = 8;

    /** Such a round also checks the fit at no fewer rows that are not in doubt. */
    private static final int FRESH = 2;

    /** A doubtful row's estimate held if its error is below this share of it. */
    private static final double HELD = 0.5;

    /** Samples crowd towards a band's low end like Chebyshev points, and by this share towards its costly high end. */
    private static final double CROWDING = 0.9;

    /** Errors above this all say the same: that nothing is known there. */
    private static final double UNKNOWN = 0.3;

    /** Errors below this share of the tolerance do not guide the choice of rows; the widest gaps do. */
    private static final double NEGLIGIBLE = 0.1;

    /** Where the band starts among the sweep's rows. */
    final int offset;

    private final double[] wavenumbers;
    private final double tolerance;
    private final TreeMap<Integer, Sample> samples = new TreeMap<>();
    private final List<Integer> failed = new ArrayList<>();
    private final Map<Integer, QuantityFit> fits = new HashMap<>();
    private final double[] errors;
    private int[] wanted;

    /** The unsolved rows that the fits may not serve. */
    private final BitSet doubtful = new BitSet();

    /** The wavenumbers ascend. */
    Band(double[] wavenumbers, int offset, double tolerance) {
        this.wavenumbers = wavenumbers;
        this.offset = offset;
        this.tolerance = tolerance;
        errors = new double[wavenumbers.length];
        // Chebyshev points among the rows, so that no period of the result hides between them, and a cheap one more.
        wanted = DoubleStream.concat(
                        DoubleStream.of(0.5), IntStream.range(0, FIRST_ROWS).asDoubleStream())
                .mapToInt(i -> (int) Math.round((size() - 1) * (1 - Math.cos(Math.PI * i / (FIRST_ROWS - 1))) / 2))
                .distinct()
                .toArray();
    }

    int size() {
        return wavenumbers.length;
    }

    /** The rows to solve next; none once the band is finished. */
    int[] wanted() {
        return wanted;
    }

    void add(int row, Sample sample) {
        if (sample.hasScale()) {
            samples.put(row, sample);
        } else {
            fail(row);
        }
    }

    void fail(int row) {
        failed.add(row);
    }

    /** Takes in the wanted rows. Gives the bands that go on: this one, its parts, or none if all must be solved. */
    List<Band> advance() {
        int[] solved = samples.keySet().stream().mapToInt(row -> row).toArray();
        List<int[]> stretches = stretches(solved);
        if (stretches.size() != 1 || !failed.isEmpty()) {
            return stretches.stream()
                    .flatMap(ends -> part(ends[0], ends[1]).stream())
                    .toList();
        }
        if (solved.length > MOST_SAMPLES) {
            List<Band> halves = new ArrayList<>(part(0, solved[solved.length / 2]));
            halves.addAll(part(solved[solved.length / 2], size() - 1));
            return halves;
        }
        double checked = fits.isEmpty() ? Double.POSITIVE_INFINITY : check(wanted);
        if (checked <= tolerance && isClosing()) {
            return finish(checked);
        }
        refit(solved);
        judge(solved, false);
        if (isClosing()) {
            judge(solved, true);
        }
        if (checked <= tolerance && isJudged() && doubtful.isEmpty()) {
            return finish(checked);
        }
        int left = size() - solved.length;
        if (left <= ROUND || left < solved.length && 2 * doubtful.cardinality() > left) {
            return List.of();
        }
        wanted = nextRound(solved);
        return List.of(this);
    }

    private int[] nextRound(int[] solved) {
        if (!isClosing()) {
            return choose(solved, Math.max(ROUND, (int) (GROWTH * solved.length)), row -> true);
        }
        int[] fresh = choose(solved, Math.max(FRESH, ROUND - doubtful.cardinality()), row -> !doubtful.get(row));
        return IntStream.concat(doubtful.stream(), Arrays.stream(fresh)).toArray();
    }

    /** The error that fresh rows suggest for the fits. A doubtful row does not count if its estimate held. */
    private double check(int[] fresh) {
        double largest = 0;
        for (int row : fresh) {
            double error = 0;
            for (Map.Entry<Integer, QuantityFit> fit : fits.entrySet()) {
                error = Math.max(error, fit.getValue().errorAt(row, sample(row).quantities()[fit.getKey()]));
            }
            boolean foreseen = isClosing() && doubtful.get(row) && error <= HELD * errors[row];
            largest = foreseen ? largest : Math.max(largest, error);
        }
        return QuantityFit.SAFETY * largest;
    }

    /** Whether so few rows are in doubt that the next round solves them all, and may be the last. */
    private boolean isClosing() {
        return isJudged() && doubtful.cardinality() <= CLOSING;
    }

    private boolean isJudged() {
        return fits.values().stream().allMatch(QuantityFit::isJudged);
    }

    private List<Band> finish(double checked) {
        Arrays.setAll(errors, row -> Math.max(errors[row], checked));
        wanted = new int[0];
        return List.of(this);
    }

    /** The ends of the runs of solved rows that have no failure between them, and the same entries. */
    private List<int[]> stretches(int[] solved) {
        List<int[]> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < solved.length; i++) {
            int row = solved[i];
            int next = i + 1 < solved.length ? solved[i + 1] : -1;
            if (next < 0
                    || !sample(row).alike(sample(next))
                    || failed.stream().anyMatch(bad -> bad > row && bad < next)) {
                stretches.add(new int[] {solved[start], row});
                start = i + 1;
            }
        }
        return stretches;
    }

    private List<Band> part(int first, int last) {
        if (last - first + 1 < FEWEST_ROWS) {
            return List.of();
        }
        Band part = new Band(Arrays.copyOfRange(wavenumbers, first, last + 1), offset + first, tolerance);
        samples.subMap(first, true, last, true).forEach((row, sample) -> part.add(row - first, sample));
        return part.advance();
    }

    private Sample sample(int row) {
        return Objects.requireNonNull(samples.get(row));
    }

    private void refit(int[] solved) {
        Sample first = sample(0);
        double[] own = samples.values().stream().mapToDouble(Sample::error).toArray();
        for (int q = 0; q < first.quantities().length; q++) {
            int quantity = q;
            double[][] values = samples.values().stream()
                    .map(sample -> sample.quantities()[quantity])
                    .toArray(double[][]::new);
            QuantityFit fit = fits.get(q);
            if (fit != null) {
                fit.update(solved, values, own);
            } else if (first.exists(q)) {
                fits.put(q, new QuantityFit(wavenumbers, tolerance, solved, values, own));
            }
        }
    }

    /** Estimates the errors of the unsolved rows, and finds the doubtful ones. */
    private void judge(int[] solved, boolean whole) {
        Arrays.fill(errors, 0);
        for (int i = 1; i < solved.length; i++) {
            double inherited =
                    Math.max(sample(solved[i - 1]).error(), sample(solved[i]).error());
            for (QuantityFit fit : fits.values()) {
                fit.raise(errors, solved[i - 1], solved[i], inherited, whole);
            }
        }
        doubtful.clear();
        for (int row = 0; row + 1 < size(); row++) {
            if (errors[row] > tolerance) {
                doubtful.set(row);
            }
            for (QuantityFit fit : fits.values()) {
                if (fit.hasPoleAfter(row)) {
                    doubtful.set(row, row + 2);
                }
            }
        }
        Arrays.stream(solved).forEach(doubtful::clear);
    }

    /** The most telling row of each gap, and of those the first so many. Rows above the tolerance come first. */
    private int[] choose(int[] solved, int count, IntPredicate eligible) {
        double[] worth = new double[size()];
        Comparator<Integer> byWorth =
                Comparator.<Integer, Boolean>comparing(doubtful::get).thenComparing(row -> worth[row]);
        List<Integer> candidates = new ArrayList<>();
        for (int i = 1; i < solved.length; i++) {
            for (int row = solved[i - 1] + 1; row < solved[i]; row++) {
                double distance = Math.min(place(row) - place(solved[i - 1]), place(solved[i]) - place(row));
                worth[row] = distance * Math.max(NEGLIGIBLE * tolerance, Math.min(UNKNOWN, errors[row]));
            }
            IntStream.range(solved[i - 1] + 1, solved[i])
                    .filter(eligible)
                    .boxed()
                    .max(byWorth)
                    .ifPresent(candidates::add);
        }
        candidates.sort(byWorth.reversed());
        // Fits with the same samples can agree on a wrong value, so a check must not leave out a part of the band.
        Set<Integer> chosen = new LinkedHashSet<>();
        BitSet parts = new BitSet();
        for (int row : candidates) {
            int part = (int) (PARTS * place(row) / place(size() - 1));
            if (!parts.get(part)) {
                parts.set(part);
                chosen.add(row);
            }
        }
        chosen.addAll(candidates);
        return chosen.stream().limit(count).mapToInt(row -> row).toArray();
    }

    /** A measure in which the rows near the ends lie further apart, since a fit needs more samples there. */
    private double place(int row) {
        return Math.acos(1 - (1 + CROWDING) * row / (size() - 1));
    }

    /** An unsolved row of a finished band. */
    Sample interpolate(int row) {
        double[][] quantities = sample(0).quantities().clone();
        fits.forEach((quantity, fit) -> quantities[quantity] = fit.at(row));
        return new Sample(quantities, errors[row]);
    }
}
