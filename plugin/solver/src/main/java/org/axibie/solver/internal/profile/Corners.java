package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.profile.Run.End;

/** Decides at which points a profile is not smooth, and cuts it there into runs. */
final class Corners {
    /** Thirty degrees, and enough more that a regular twelve-sided polygon is treated alike all round. */
    static final double SHARP = Math.PI / 6 + 1e-6;

    private final Run whole;
    private final double noise;
    private final double rounding;
    private final boolean[] corner;

    /** The whole profile has mirrored ends where it is on the axis; a corner there makes a tip. */
    Corners(Run whole, double noise, double rounding) {
        this.whole = whole;
        this.noise = noise;
        this.rounding = rounding;
        this.corner = new boolean[whole.chords() + 1];
    }

    /** Drops points so close together that noise decides their turns, keeping the ends and the true corners. */
    static Run thinned(Run whole, double noise) {
        // Between points this far apart, noise turns the polygon by less than 25 degrees.
        double spacing = 9 * noise;
        int last = whole.chords();
        double[] distance = new double[last + 1];
        boolean jagged = false;
        for (int i = 1; i <= last; i++) {
            distance[i] = distance[i - 1] + whole.chord(i - 1);
            jagged |= Math.abs(whole.turn(i)) > SHARP && Math.min(whole.chord(i - 1), whole.chord(i)) < spacing;
        }
        if (!jagged) {
            return whole;
        }
        double[] turns = new double[last + 1];
        List<Integer> order = new ArrayList<>();
        int before = 0;
        int after = 0;
        for (int i = 1; i < last; i++) {
            while (distance[i] - distance[before + 1] >= spacing) {
                before++;
            }
            while (after < last && distance[after] - distance[i] < spacing) {
                after++;
            }
            double turn = Math.abs(
                    whole.at(i).minus(whole.at(before)).turnTo(whole.at(after).minus(whole.at(i))));
            // Among other points the order must not favour those that noise threw farthest.
            turns[i] = turn > SHARP ? turn : 0;
            order.add(i);
        }
        order.sort(Comparator.comparingDouble(i -> -turns[i]));
        TreeSet<Integer> kept = new TreeSet<>(List.of(0, last));
        for (int i : order) {
            Integer lower = kept.lower(i);
            Integer higher = kept.higher(i);
            if (lower != null
                    && higher != null
                    && Math.min(whole.at(i).distance(whole.at(lower)), distance[higher] - distance[i]) >= spacing) {
                kept.add(i);
            }
        }
        return new Run(kept.stream().map(whole::at).toList(), whole.start(), whole.end());
    }

    /** Marks sharp turns, kinks and the ends of straight stretches. */
    Corners evident() {
        for (int i = 0; i < corner.length; i++) {
            boolean edge = Math.abs(whole.turn(i)) > SHARP || kink(i);
            corner[i] = edge && !(whole.evenlySampled(i) || onCoarseArc(i) || fillet(i - 1) || fillet(i));
        }
        roundEnd(0, 1);
        roundEnd(whole.chords(), -1);
        boolean[] sharp = corner.clone();
        // In a ring, a straight stretch may pass the first point.
        int from = 0;
        while (whole.start() == End.PERIODIC && from > -whole.chords() && straightOn(from)) {
            from--;
        }
        int stop = from + whole.chords();
        while (from < stop) {
            int to = from + 1;
            while (to < stop && !sharp[wrapped(to)] && straightOn(to)) {
                to++;
            }
            if (straight(from, to, sharp)) {
                mark(from);
                mark(to);
            }
            from = to;
        }
        return this;
    }

    /** The runs that are left when the chords that are sides are cut out, and those sides. */
    static List<Run> cut(Run run, IntPredicate side) {
        Corners corners = new Corners(run, 0, 0);
        for (int i = 0; i < run.chords(); i++) {
            if (side.test(i)) {
                corners.mark(i);
                corners.mark(i + 1);
            }
        }
        return corners.runs();
    }

    /** Whether that point and the next are the inner two of a fillet of four, whose ends turn by half as much. */
    private boolean fillet(int index) {
        double turn = whole.turn(index);
        return Math.abs(turn) < 1.02 * SHARP
                && Drawing.alike(whole.turn(index + 1), turn, 1.02)
                && Drawing.alike(whole.turn(index - 1), turn / 2, 1.02)
                && Drawing.alike(whole.turn(index + 2), turn / 2, 1.02)
                && Drawing.alike(whole.chord(index - 1), whole.chord(index), 1.02)
                && Drawing.alike(whole.chord(index + 1), whole.chord(index), 1.02);
    }

    /** Whether the point is one of three that turn alike between equal chords, by up to an eighth of a circle. */
    private boolean onCoarseArc(int index) {
        for (int middle = index - 1; middle <= index + 1; middle++) {
            boolean even = Math.abs(whole.turn(middle)) < 1.51 * SHARP;
            for (int i = middle - 1; i <= middle + 1 && even; i++) {
                even = Drawing.alike(whole.turn(i), whole.turn(middle), 1.02)
                        && Drawing.alike(whole.chord(i - 1), whole.chord(i), 1.02);
            }
            if (even) {
                return true;
            }
        }
        return false;
    }

    /** Clears the marks at an end that stations along the axis show to be round. */
    private void roundEnd(int end, int inwards) {
        if (whole.at(end).r() != 0 || whole.chords() < 5 || corner[end + 2 * inwards] || corner[end + 3 * inwards]) {
            return;
        }
        double near = whole.roundness(end, inwards, 1);
        // An end like r = z^(3/4) gives 0.59, and a blunt one like z^(1/3) gives two limits 25% apart.
        if (near > 0.8 && Math.abs(whole.roundness(end, inwards, 2) / near - 1) < 0.15) {
            corner[end] = false;
            corner[end + inwards] = false;
        }
    }

    /** Marks a tip where the curve does not meet the axis about as squarely as its next turn suggests. */
    Corners tipsOnly() {
        int last = whole.chords();
        for (int end : new int[] {0, last}) {
            double next = Math.abs(whole.turn(end == 0 ? 1 : last - 1));
            corner[end] = whole.start() != End.PERIODIC
                    && (kink(end) || Math.abs(whole.turn(end)) > Math.max(SHARP, 4 * next));
        }
        return this;
    }

    /** Marks every turn that a smooth curve could not round off within that distance, and the ends of long lines. */
    Corners beyond(double distance) {
        for (int i = 0; i < corner.length; i++) {
            // An arc through the ends of a chord leaves it by an eighth of the turn times the length.
            if (Math.abs(whole.turn(i)) * (whole.chord(i - 1) + whole.chord(i)) / 16 > 1.5 * distance) {
                mark(i);
            }
        }
        return this;
    }

    /**
     * Marks both ends of each chord that the spline leaves by far more than the turns there suggest, as it may beside
     * much shorter chords, and tells whether there was one.
     */
    boolean markOvershoot(Spline spline, double[] sites, double slack) {
        boolean found = false;
        for (int i = 0; i < whole.chords(); i++) {
            // An arc leaves its chord by at most a quarter of the turn times the length. This allows twice that, and
            // 1%.
            double turn = Math.max(Math.abs(whole.turn(i)), Math.abs(whole.turn(i + 1)));
            // A fit may pass its points early or late.
            double lag = Math.max(
                    spline.at(sites[i]).distance(whole.at(i)),
                    spline.at(sites[i + 1]).distance(whole.at(i + 1)));
            double plausible = whole.chord(i) * (turn / 2 + 0.01) + slack + lag;
            for (double share : new double[] {0.3, 0.7}) {
                Point point = spline.at(sites[i] + share * (sites[i + 1] - sites[i]));
                if (!(point.distanceToChord(whole.at(i), whole.at(i + 1)) <= plausible)) {
                    mark(i);
                    mark(i + 1);
                    found = true;
                }
            }
        }
        return found;
    }

    private int wrapped(int index) {
        return index < 0 ? index + whole.chords() : index;
    }

    void mark(int index) {
        corner[wrapped(index)] = true;
    }

    /**
     * A turn far above those around it and above the noise: the points are dense enough to show an edge. An edge that
     * falls between two points turns at both.
     */
    private boolean kink(int index) {
        int reach = 3;
        if (whole.nearPinnedEnd(index, reach)) {
            return false;
        }
        double curvature = Math.min(Math.abs(whole.curvature(index - 1)), Math.abs(whole.curvature(index + 1)));
        for (int step = 2; step <= reach; step++) {
            curvature = Math.max(curvature, Math.abs(whole.curvature(index - step)));
            curvature = Math.max(curvature, Math.abs(whole.curvature(index + step)));
        }
        double before = whole.chord(index - 1);
        double after = whole.chord(index);
        double chance = 4 * Math.max(noise, rounding) / Math.min(before, after);
        return Math.abs(whole.turn(index)) > Math.max(chance, 10 * curvature * (before + after) / 2);
    }

    private boolean straightOn(int index) {
        return whole.at(index).distanceToChord(whole.at(index - 1), whole.at(index + 1)) <= rounding;
    }

    /** Whether points in line are a straight part of the shape, and not in line by chance, as at an inflection. */
    private boolean straight(int from, int to, boolean[] sharp) {
        boolean freeStart = !sharp[wrapped(from)] && !(from == 0 && whole.start() == End.PINNED);
        boolean freeEnd = !sharp[wrapped(to)] && !(to == whole.chords() && whole.end() == End.PINNED);
        if (whole.bulge(from, to) > 4 * rounding) {
            return false;
        }
        return (!freeStart || endsLine(from, -1, from, to)) && (!freeEnd || endsLine(to, 1, from, to));
    }

    /** Whether the curve leaves the line at its end as it would leave a true straight part. */
    private boolean endsLine(int end, int outwards, int from, int to) {
        Point along = whole.at(to).minus(whole.at(from));
        if (to - from < 3) {
            boolean squareToAxis = whole.at(end).r() == 0 && Math.abs(along.z()) <= rounding;
            return squareToAxis || endsLongChord(end, outwards, along.times(outwards));
        }
        // Rounded points of a curve are in line too, but one length further on they have left it by about 10 roundings.
        double departure = 0;
        for (int step = 1; step <= whole.chords(); step++) {
            Point offset = whole.at(end + outwards * step).minus(whole.at(end));
            departure = Math.max(departure, Math.abs(along.unit().cross(offset)));
            if (offset.length() >= along.length()) {
                break;
            }
        }
        return departure > 200 * Math.max(noise, rounding) || whole.at(end).r() == 0;
    }

    /** Whether a chord, given towards its end, is far longer and flatter than the curve beyond that end. */
    private boolean endsLongChord(int end, int outwards, Point chord) {
        // The curvature is measured over a twentieth of the chord at least, to rise above the noise.
        int steps = 1;
        while (steps < whole.chords()
                && whole.at(end + outwards * steps).distance(whole.at(end)) < chord.length() / 20) {
            steps++;
        }
        Point next = whole.at(end + outwards * steps).minus(whole.at(end));
        Point further = whole.at(end + 2 * outwards * steps).minus(whole.at(end + outwards * steps));
        double beside = Math.abs(next.turnTo(further)) / (next.length() + further.length());
        double turn = Math.abs(chord.turnTo(next));
        // A long chord of a smooth curve shows at least a third of the curvature beside it, even at an inflection.
        boolean flat = turn / (chord.length() + next.length()) <= beside / 4 && beside * next.dot(next) > 5 * noise;
        return chord.length() > 4 * next.length() && (flat || (steps > 2 && turn * next.length() <= 4 * noise));
    }

    List<Run> runs() {
        int last = whole.chords();
        boolean ring = whole.start() == End.PERIODIC;
        corner[0] |= ring && corner[last];
        List<Integer> cuts = new ArrayList<>();
        for (int i = 0; i <= (ring ? last - 1 : last); i++) {
            if (corner[i] || (!ring && (i == 0 || i == last))) {
                cuts.add(i);
            }
        }
        if (cuts.isEmpty()) {
            return List.of(whole);
        }
        if (ring) {
            cuts.add(cuts.get(0) + last);
        }
        List<Run> runs = new ArrayList<>();
        for (int k = 1; k < cuts.size(); k++) {
            boolean smoothStart = !ring && k == 1 && !corner[0];
            boolean smoothEnd = !ring && k == cuts.size() - 1 && !corner[last];
            runs.add(whole.part(cuts.get(k - 1), cuts.get(k), smoothStart, smoothEnd));
        }
        return runs;
    }
}
