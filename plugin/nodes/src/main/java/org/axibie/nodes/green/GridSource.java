package org.axibie.nodes.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.axibie.nodes.modes.AngleColumn;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;

/**
 * A source density given on a grid in r, z and theta, interpolated smoothly. Each value is felt all over the grid, so
 * none can lie between the solver's samples.
 */
final class GridSource {
    /** The columns of the Source table. */
    record Columns(NumberColumn r, NumberColumn z, NumberColumn theta, NumberColumn re, NumberColumn im) {}

    /** Higher degrees amplify the rounding of typed values near the ends of the grid. */
    private static final int DEGREE = 8;

    /** Radii that agree to this share are one ring, whose points differ by the rounding of x and y. */
    private static final double SAME_RING = 4e-16;

    private final double[] radii;
    private final double[] heights;
    private final int angles;
    /** Per radius: by height, then angle, then real and imaginary part. */
    private final double[][] values;

    private final GridAxis across;
    private final GridAxis along;
    private final GridAxis.Around around;
    /** Quadrature asks for the points of a ring one after another. Per thread, the ring it asked for last. */
    private final Map<Thread, Ring> rings = new ConcurrentHashMap<>();

    private record Ring(double r, double z, double[] atRadius, double[] values) {}

    GridSource(Columns columns, int rows) {
        radii = levels(columns.r(), "r");
        heights = levels(columns.z(), "z");
        AngleColumn circle =
                new AngleColumn(columns.theta(), IntStream.range(0, rows).toArray());
        angles = circle.count();
        if (radii[0] < 0 || radii[0] > radii[1] - radii[0]) {
            throw new InvalidInputException(
                    "The Source table's grid must start on the axis, or within one step of it, but its"
                            + " smallest r is " + Numbers.plain(radii[0])
                            + ". Add rows, with zeros where there is no source.");
        }
        if (rows < (double) radii.length * heights.length * angles) {
            throw new InvalidInputException("The Source table is not a full grid: it has " + rows + " rows for "
                    + radii.length + " values of r, " + heights.length + " of z and " + angles
                    + " of theta. Give every combination.");
        }
        values = new double[radii.length][2 * heights.length * angles];
        BitSet seen = new BitSet();
        for (int row = 0; row < rows; row++) {
            int i = Arrays.binarySearch(radii, columns.r().at(row) + 0.0);
            int place = Arrays.binarySearch(heights, columns.z().at(row) + 0.0) * angles + circle.indexAt(row);
            if (seen.get(place * radii.length + i)) {
                throw columns.re()
                        .refusal(
                                row,
                                "is given a second time for that point. Remove the duplicate, or choose the column for"
                                        + " theta");
            }
            seen.set(place * radii.length + i);
            values[i][2 * place] = columns.re().at(row);
            values[i][2 * place + 1] = columns.im().at(row);
        }
        across = new GridAxis(radii, degree(radii));
        along = new GridAxis(heights, degree(heights));
        around = new GridAxis.Around(angles);
    }

    private static double[] levels(NumberColumn column, String name) {
        double[] levels = Arrays.stream(column.all())
                .map(value -> value + 0.0)
                .distinct()
                .sorted()
                .toArray();
        if (levels.length < 2) {
            throw new InvalidInputException("The Source table's grid needs at least two values of " + name + ".");
        }
        return levels;
    }

    private static int degree(double[] points) {
        return Math.min(DEGREE, points.length - 1);
    }

    /** The radius, lowest z and highest z. */
    double[] region() {
        return new double[] {radii[radii.length - 1], heights[0], heights[heights.length - 1]};
    }

    Complex at(double x, double y, double z) {
        double r = Math.hypot(x, y);
        Ring ring = rings.get(Thread.currentThread());
        boolean sameRadius = ring != null && Math.abs(ring.r() - r) <= SAME_RING * r;
        if (ring == null || !sameRadius || ring.z() != z) {
            double[] atRadius = ring != null && sameRadius ? ring.atRadius() : mixRadii(across.shares(r));
            ring = new Ring(r, z, atRadius, mix(atRadius, along.shares(z)));
            rings.put(Thread.currentThread(), ring);
        }
        double[] value = mix(ring.values(), around.shares(Math.atan2(y, x)));
        return new Complex(value[0], value[1]);
    }

    private double[] mixRadii(double[] shares) {
        double[] sum = new double[values[0].length];
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += shares[i] * values[i][j];
            }
        }
        return sum;
    }

    /** The sum of the equal parts of an array, each times its share. */
    private static double[] mix(double[] parts, double[] shares) {
        double[] sum = new double[parts.length / shares.length];
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += shares[i] * parts[i * sum.length + j];
            }
        }
        return sum;
    }

    /** How far the interpolant is in doubt, relative to the largest value: its change with the degree between points. */
    double doubt() {
        double doubt = 0;
        for (double[] shares : changes(radii, across)) {
            doubt = Math.max(doubt, largest(mixRadii(shares)));
        }
        List<double[]> alongChanges = changes(heights, along);
        double largest = Double.MIN_NORMAL;
        for (double[] atRadius : values) {
            largest = Math.max(largest, largest(atRadius));
            for (double[] shares : alongChanges) {
                doubt = Math.max(doubt, largest(mix(atRadius, shares)));
            }
            for (int first = 0; first < atRadius.length && angles > 1; first += 2 * angles) {
                doubt = Math.max(doubt, highestModes(Arrays.copyOfRange(atRadius, first, first + 2 * angles)));
            }
        }
        return doubt / largest;
    }

    private static List<double[]> changes(double[] points, GridAxis axis) {
        GridAxis lower = new GridAxis(points, Math.max(0, degree(points) - 2));
        List<double[]> changes = new ArrayList<>();
        for (int i = 1; i < points.length; i++) {
            // Off the middle, where symmetric data would hide the change.
            double x = 0.6 * points[i - 1] + 0.4 * points[i];
            double[] high = axis.shares(x);
            double[] low = lower.shares(x);
            changes.add(IntStream.range(0, high.length)
                    .mapToDouble(k -> high[k] - low[k])
                    .toArray());
        }
        return changes;
    }

    /** The size of the two highest modes of a ring, which stand for those that its angles cannot see. */
    private double highestModes(double[] ring) {
        double size = 0;
        for (int mode = Math.max(1, angles / 2 - 1); mode <= angles / 2; mode++) {
            double step = 2 * Math.PI * mode / angles;
            for (double shift : new double[] {0, Math.PI / 2}) {
                double[] wave = IntStream.range(0, angles)
                        .mapToDouble(j -> 2 * Math.cos(step * j - shift) / angles)
                        .toArray();
                size = Math.max(size, largest(mix(ring, wave)));
            }
        }
        return size;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }
}
