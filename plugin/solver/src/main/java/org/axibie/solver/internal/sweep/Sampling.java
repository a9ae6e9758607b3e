package org.axibie.solver.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Chooses, round by round, the rows of a sweep that are solved so that others can be interpolated. The choice depends on
 * the results alone, and so not on the threads.
 */
public final class Sampling {
    private List<Band> open = new ArrayList<>();
    private final TreeMap<Integer, Band> finished = new TreeMap<>();
    private final BitSet asked = new BitSet();

    /** The rows are those of the wavenumbers, which ascend and differ. */
    public Sampling(double[] wavenumbers, double tolerance) {
        if (wavenumbers.length > 0) {
            open.add(new Band(wavenumbers, 0, tolerance));
        }
    }

    /** The rows to solve next, the highest and so the slowest first. None at the end. */
    public int[] wanted() {
        int[] rows = open.stream()
                .flatMapToInt(band -> Arrays.stream(band.wanted()).map(row -> -(band.offset + row)))
                .sorted()
                .toArray();
        return Arrays.stream(rows).map(row -> -row).toArray();
    }

    /** Takes the sample of each wanted row, or nothing if it failed. */
    public void accept(IntFunction<Optional<Sample>> results) {
        List<Band> next = new ArrayList<>();
        for (Band band : open) {
            for (int row : band.wanted()) {
                asked.set(band.offset + row);
                results.apply(band.offset + row).ifPresentOrElse(sample -> band.add(row, sample), () -> band.fail(row));
            }
            for (Band successor : band.advance()) {
                if (successor.wanted().length == 0) {
                    finished.put(successor.offset, successor);
                } else {
                    next.add(successor);
                }
            }
        }
        open = next;
    }

    /** Whether a row need not be solved. */
    public boolean covers(int row) {
        Map.Entry<Integer, Band> band = finished.floorEntry(row);
        return !asked.get(row)
                && band != null
                && row - band.getKey() < band.getValue().size();
    }

    /** A row that is {@link #covers covered}. */
    public Sample interpolate(int row) {
        Band band = finished.floorEntry(row).getValue();
        return band.interpolate(row - band.offset);
    }
}
