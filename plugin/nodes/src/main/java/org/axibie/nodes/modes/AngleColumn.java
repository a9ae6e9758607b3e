package org.axibie.nodes.modes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.axibie.nodes.table.NumberColumn;

/** A column of angles that must be equally spaced around the whole circle, with one of them at 0. */
public final class AngleColumn {
    /** In steps: forgives angles rounded to six digits, and no other grid. */
    private static final double SLACK = 1e-3;

    /** Angles that agree in this share of a turn are the same. */
    private static final long TICKS = 1 << 24;

    private final NumberColumn theta;
    private final int count;

    public AngleColumn(NumberColumn theta, int[] rows) {
        this.theta = theta;
        long[] ticks = Arrays.stream(rows)
                .mapToLong(row -> Math.floorMod(Math.round(theta.at(row) / (2 * Math.PI) * TICKS) + 2, TICKS))
                .sorted()
                .toArray();
        // Neighbours within two ticks are one angle that was rounded in two ways.
        count = 1
                + (int) IntStream.range(1, ticks.length)
                        .filter(i -> ticks[i] - ticks[i - 1] > 2)
                        .count();
    }

    public int count() {
        return count;
    }

    /** The j of the row's angle 2 pi j / count. */
    public int indexAt(int row) {
        double steps = theta.at(row) * count / (2 * Math.PI);
        if (Math.abs(steps - Math.rint(steps)) > SLACK) {
            throw theta.refusal(
                    row,
                    "is not a multiple of 2 pi / " + count
                            + ". The angles must be in radians and equally spaced around the whole circle");
        }
        return Math.floorMod(Math.round(steps), count);
    }
}
