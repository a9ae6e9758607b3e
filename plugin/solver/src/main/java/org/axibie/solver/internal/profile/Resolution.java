package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Words;

/**
 * How finely a profile's points were recorded. A grid alone does not make them digitised, since drawings have round
 * coordinates too, and stations are exact: its rounding must also show in the points.
 *
 * @param zOffset what to add to a point's z to get the number that was given
 */
record Resolution(Grid r, Grid z, double zOffset) {
    /** Fewer points are too few to tell rounding from shape. */
    static final int LEAST_POINTS = 10;

    /** Fewer right-angled steps than this are a stepped shaft. */
    private static final int LEAST_STAIRS = 30;

    /** Pixels are about square. The steps of a drawn horn or drill are further from it than this. */
    private static final double PIXEL_ASPECT = 4.5;

    /** Grooves and threads go back and forth between fewer radii than this, and fewer steps outline nothing. */
    private static final int LEAST_LEVELS = 6;

    /** Off a grid, roughness above this share of the thickness is shape. */
    private static final double COARSEST_NOISE = 0.05;

    /** Points set by hand are off by a few steps at most. */
    private static final double FAR_COARSER = 10;

    /** The most points in one turn of a drawn thread. */
    private static final int LONGEST_PERIOD = 12;

    /** Differences of this order are noise where the points are dense; a dozen points still give several. */
    private static final int ORDER = 6;

    /** The grids to which the given points may have been rounded, the most likely first; none if they are exact. */
    static List<Resolution> candidates(double[] r, double[] z, Run whole, double zOffset) {
        if (whole.points().size() < LEAST_POINTS) {
            return List.of();
        }
        Set<Resolution> candidates = new LinkedHashSet<>();
        Grid[] even = {Grid.of(r), Grid.of(z)};
        Grid[] written = {Grid.written(r), Grid.written(z)};
        for (Grid[] grids : List.of(even, written)) {
            Grid radial = rounding(List.of(grids[0], written[0]), grids[1], whole, Point::r);
            Grid axial = rounding(List.of(grids[1], written[1]), grids[0], whole, Point::z);
            candidates.add(new Resolution(radial, axial, zOffset));
            // The coarser grid may hold stations, whose decimals then count only if they are as fine as the other grid.
            double finer = 1.01 * Math.min(radial.step(), axial.step());
            candidates.add(
                    radial.step() < axial.step()
                            ? new Resolution(radial, written[1].step() < finer ? written[1] : Grid.EXACT, zOffset)
                            : new Resolution(written[0].step() < finer ? written[0] : Grid.EXACT, axial, zOffset));
        }
        return candidates.stream().filter(candidate -> candidate.step() > 0).toList();
    }

    /**
     * The grid that would cause the points' noise, if that is far coarser, as when they were turned upright after they
     * were digitised. They must be jagged in the irregular way of noise, which a drawn thread or bellows is not.
     */
    Resolution orNoise(Run whole, double thickness) {
        double step = step() * square(step()).roughness(whole);
        boolean coarser = step > FAR_COARSER * step() && step < COARSEST_NOISE * thickness;
        return coarser && whole.chords() >= 3 * LEAST_POINTS && square(step).jagged(whole) && !repeats(whole)
                ? square(step)
                : this;
    }

    private Resolution square(double step) {
        return new Resolution(new Grid(step, 0), new Grid(step, 0), zOffset);
    }

    /** Whether most bends recur to a tenth, a few points further on. */
    private static boolean repeats(Run whole) {
        for (int period = 2; period <= LONGEST_PERIOD; period++) {
            int bends = 0;
            int repeated = 0;
            for (int i = 1; i + period < whole.chords(); i++) {
                if (Math.abs(whole.turn(i)) > 1e-6) {
                    bends++;
                    repeated += whole.second(i).distance(whole.second(i + period))
                                    < 0.1 * whole.second(i).length()
                            ? 1
                            : 0;
                }
            }
            if (repeated > 0.7 * bends) {
                return true;
            }
        }
        return false;
    }

    /** The radii, with those at both ends on the axis if the nearest line of their grid misses it. */
    static double[] landed(double[] r) {
        double[] landed = r.clone();
        int last = r.length - 1;
        if (r.length < LEAST_POINTS
                || (r[0] == 0 && r[last] == 0)
                || !Arrays.stream(r).allMatch(Double::isFinite)) {
            return landed;
        }
        Grid grid = Grid.of(r);
        boolean fine =
                grid.digits() == 0 && 8 * grid.step() < Arrays.stream(r).max().orElse(0);
        // The nearest line is half a step away at most, and the next one a step further.
        double near = fine ? 0.51 * grid.step() : 0;
        for (int i = 0; i <= last && Math.abs(r[i]) < near; i++) {
            landed[i] = 0;
        }
        for (int i = last; i >= 0 && Math.abs(r[i]) < near; i--) {
            landed[i] = 0;
        }
        return landed;
    }

    /** The first grid that rounds. Even stations of 1/30 look like a grid, but it is their decimals that were rounded. */
    private static Grid rounding(List<Grid> grids, Grid other, Run whole, ToDoubleFunction<Point> coordinate) {
        return grids.stream()
                .filter(grid -> rounds(grid, other, whole, coordinate))
                .findFirst()
                .orElse(Grid.EXACT);
    }

    /** Whether a coordinate was rounded to its grid, and not chosen on it as stations at which the other was read. */
    private static boolean rounds(Grid grid, Grid other, Run whole, ToDoubleFunction<Point> coordinate) {
        DoubleSummaryStatistics range =
                whole.points().stream().mapToDouble(coordinate).summaryStatistics();
        if (grid.step() == 0 || range.getMax() - range.getMin() < LEAST_LEVELS * grid.step()) {
            return false;
        }
        int changes = 0;
        int slight = 0;
        int flickers = 0;
        long least = Long.MAX_VALUE;
        long last = 0;
        long first = 0;
        boolean returns = false;
        long lastChange = 0;
        for (int i = 0; i < whole.chords(); i++) {
            long move = Math.round(coordinate.applyAsDouble(whole.at(i + 1).minus(whole.at(i))) / grid.step());
            long change = i == 0 ? 0 : move - last;
            changes += change == 0 ? 0 : 1;
            slight += change != 0 && move != 0 && last != 0 && Math.abs(change) <= 2 ? 1 : 0;
            flickers += change * lastChange < 0 && change * lastChange >= -4 ? 1 : 0;
            least = move == 0 ? least : Math.min(least, Math.abs(move));
            first = first == 0 ? move : first;
            returns |= Long.signum(move) * Long.signum(first) < 0;
            last = move;
            lastChange = change;
        }
        // Rounding makes the moves flicker by a step. Stations are mostly even, or else round numbers that run one way.
        boolean chosen = grid.round() && !returns;
        boolean even = 2 * changes < whole.chords() && (chosen || slight <= 1);
        boolean stations = flickers <= 1 && (even || (chosen && least <= 2));
        // Uneven stations may flicker by chance. A far finer partner was read at them, unless they do so often.
        boolean sameDigits = grid.digits() > 0 && grid.digits() == other.digits();
        stations |= !returns && flickers < LEAST_POINTS / 2 && grid.step() > 3 * other.step() && !sameDigits;
        return changes > 0 && (!stations || grid.step() < 1.01 * other.step());
    }

    /** The larger of the two steps. */
    double step() {
        return Math.max(r.step(), z.step());
    }

    /** The steps at a point. An exact coordinate gets a share of the other's step, so that no point rules a fit. */
    Point cell(Point point) {
        double across = r.stepAt(point.r());
        double along = z.stepAt(point.z() + zOffset);
        double least = Math.max(across, along) == 0 ? step() / 10 : Math.max(across, along) / 4;
        return new Point(Math.max(across, least), Math.max(along, least));
    }

    /** How far rounding may have moved a point across a curve of that direction. */
    double reach(Point point, Point direction) {
        Point cell = cell(point);
        return (cell.r() * Math.abs(direction.z()) + cell.z() * Math.abs(direction.r())) / direction.length() / 2;
    }

    /** The typical noise of the points, where they are not in line, over that which rounding causes. */
    double roughness(Run whole) {
        List<Double> ratios = new ArrayList<>();
        // Some hundreds of places are enough for a median.
        for (int i = 0; i + ORDER <= whole.chords(); i += 1 + whole.chords() / 500) {
            Point along = whole.at(i + ORDER).minus(whole.at(i));
            double reach = reach(whole.at(i + ORDER / 2), along);
            if (whole.bulge(i, i + ORDER) > 1e-6 * reach) {
                // The median of rounding errors is about 0.35 of their bound.
                ratios.add(Scatter.difference(whole, i, i + ORDER) / (0.35 * reach));
            }
        }
        ratios.sort(null);
        return ratios.isEmpty() ? 0 : ratios.get(ratios.size() / 2);
    }

    /** Whether most turns of the polygon are no more than rounding makes of a line, between evenly spaced points. */
    boolean jagged(Run whole) {
        int turns = 0;
        int jags = 0;
        int slanted = 0;
        double[] heights = new double[whole.chords() + 1];
        for (int i = 1; i < whole.chords(); i++) {
            double height = whole.bulge(i - 1, i + 1)
                    / reach(whole.at(i), whole.at(i + 1).minus(whole.at(i - 1)));
            heights[i] = height > 0.05 ? Math.copySign(height, whole.turn(i)) : 0;
        }
        for (int i = 1; i < whole.chords(); i++) {
            turns += heights[i] == 0 ? 0 : 1;
            Point in = whole.at(i).minus(whole.at(i - 1));
            Point out = whole.at(i + 1).minus(whole.at(i));
            // A long side along the axis beside a slight taper is a drawing, unless the two are stations.
            boolean drawn = in.r() * out.r() == 0 && Math.max(in.length(), out.length()) > 5 * step();
            // Where one coordinate is much finer, it goes on evenly while the other jumps.
            boolean even = Drawing.alike(in.length(), out.length(), drawn ? 1.2 : 3)
                    || Drawing.alike(in.z(), out.z(), 1.2)
                    || Drawing.alike(in.r(), out.r(), 1.2);
            // Noise takes its turns back at once. A hand adds about a step to the rounding.
            boolean undone = heights[i] * heights[i - 1] < 0 || heights[i] * heights[i + 1] < 0;
            boolean jag = Math.abs(heights[i]) <= 3 && undone && even;
            jags += jag ? 1 : 0;
            slanted += jag && !rightAngle(whole, i) ? 1 : 0;
        }
        // Right angles alone are steps, which may well be drawn.
        return slanted >= Math.max(LEAST_POINTS / 2, turns / 10) && 2 * jags > turns && manyLevels(whole);
    }

    /** Whether the points were evenly spaced until rounding made their moves differ by a step. */
    boolean jittery(Run whole) {
        int jitters = 0;
        int undone = 0;
        int slight = 0;
        Point last = new Point(0, 0);
        for (int i = 1; i < whole.chords(); i++) {
            Point cell = cell(whole.at(i));
            Point change = whole.second(i);
            double steps = Math.max(Math.abs(change.r()) / cell.r(), Math.abs(change.z()) / cell.z());
            boolean jitter = steps > 0.5 && steps < 1.5 && Math.abs(whole.turn(i)) < Corners.SHARP;
            jitters += jitter ? 1 : 0;
            boolean stations = Math.abs(change.z()) < 0.1 * whole.chord(i);
            slight += stations && steps > 0.5 && steps < 5.5 && Math.abs(whole.turn(i)) < Corners.SHARP ? 1 : 0;
            undone += jitter && change.dot(last) < 0 && Math.abs(whole.turn(i)) < 1e-9 ? 1 : 0;
            last = jitter ? change : new Point(0, 0);
        }
        // A gentle curve adds a few steps of its own to every move.
        boolean gentle = slight >= Math.max(LEAST_POINTS - 2, whole.chords() / 3) && manyLevels(whole);
        // Along a straight side, a move that is a step longer than both its neighbours is hardly drawn so.
        return gentle
                || jitters >= Math.max(4, whole.chords() / 6)
                || (undone >= 2 && whole.chords() >= 3 * LEAST_POINTS);
    }

    /** Whether the points are the corners of pixels: most turns are right angles beside a side of one step. */
    boolean stairs(Run whole) {
        int turns = 0;
        int stairs = 0;
        int single = 0;
        for (int i = 1; i < whole.chords(); i++) {
            turns += Math.abs(whole.turn(i)) > 1e-6 ? 1 : 0;
            stairs += rightAngle(whole, i) && (riser(whole, i - 1) || riser(whole, i)) ? 1 : 0;
            single += steps(whole, i) < 1.5 ? 1 : 0;
        }
        // No drawing lists every pixel of its sides.
        int least = single > 0.9 * whole.chords() && single > 4 * stairs / 3 ? LEAST_POINTS : LEAST_STAIRS;
        boolean square = step() <= PIXEL_ASPECT * Math.min(r.step(), z.step());
        return stairs >= least && 2 * stairs > turns && square && manyLevels(whole);
    }

    /** The length of a chord in steps of the grid. */
    double steps(Run whole, int chord) {
        Point cell = cell(whole.at(chord));
        Point along = whole.at(chord + 1).minus(whole.at(chord));
        return Math.max(Math.abs(along.r()) / cell.r(), Math.abs(along.z()) / cell.z());
    }

    /** Whether a chord is one step long, with a turn at both ends. */
    private boolean riser(Run whole, int chord) {
        return steps(whole, chord) < 1.5 && Math.abs(whole.turn(chord) * whole.turn(chord + 1)) > 1e-6;
    }

    private static boolean rightAngle(Run whole, int index) {
        Point in = whole.at(index).minus(whole.at(index - 1));
        return Math.abs(Math.abs(whole.turn(index)) - Math.PI / 2) < 1e-6 && in.r() * in.z() == 0;
    }

    private static boolean manyLevels(Run whole) {
        return whole.points().stream().mapToDouble(Point::r).distinct().count() >= LEAST_LEVELS;
    }

    /** The resolution as a message gives it. */
    String words() {
        String across = words(r);
        String along = words(z);
        if (r.step() == 0 || z.step() == 0) {
            return r.step() == 0 ? along + " in z" : across + " in r";
        }
        return across.equals(along) ? across : across + " in r and " + along + " in z";
    }

    static String words(Grid grid) {
        // Small steps are written out, as they stand in the user's file.
        String step = grid.step() >= 1e-4 && grid.step() < 1e-3
                ? "0.000" + Words.number(grid.step() * 1e4, 3).replace(".", "")
                : Words.number(grid.step(), 3);
        return grid.digits() == 0 ? step : grid.digits() + " digits (up to " + step + ")";
    }
}
