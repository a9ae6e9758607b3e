package org.axibie.solver.internal.profile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Point;

/** Points in order along a curve, and how the curve goes on beyond the first and the last. */
record Run(List<Point> points, End start, End end) {
    enum End {
        /** It stops at exactly that point. */
        PINNED,
        /** It goes on as its mirror image in the axis, which it so meets at right angles. */
        MIRRORED,
        /** The last point is the first, and the curve repeats. */
        PERIODIC
    }

    int chords() {
        return points.size() - 1;
    }

    /** The point of that index, which may lie beyond the ends; beyond a pinned end it is the end. */
    Point at(int index) {
        int last = chords();
        if (index >= 0 && index <= last) {
            return points.get(index);
        }
        return switch (index < 0 ? start : end) {
            case PINNED -> points.get(index < 0 ? 0 : last);
            case PERIODIC -> points.get(Math.floorMod(index, last));
            case MIRRORED -> {
                Point image = at(index < 0 ? -index : 2 * last - index);
                yield new Point(-image.r(), image.z());
            }
        };
    }

    /** The length of the chord from that point to the next. */
    double chord(int index) {
        return at(index).distance(at(index + 1));
    }

    double length() {
        double length = 0;
        for (int i = 0; i < chords(); i++) {
            length += chord(i);
        }
        return length;
    }

    /** The points between two indices. An end is pinned, unless it is to go on as this run does there. */
    Run part(int from, int to, boolean ownStart, boolean ownEnd) {
        return new Run(
                IntStream.rangeClosed(from, to).mapToObj(this::at).toList(),
                ownStart ? start : End.PINNED,
                ownEnd ? end : End.PINNED);
    }

    /** The width and height of the points with their mirror images. Neither is below a hundredth of the other. */
    Point box() {
        Extent extent = Extent.around(points);
        boolean mirrored = start == End.MIRRORED || end == End.MIRRORED;
        double width = mirrored ? 2 * extent.rMax() : extent.rMax() - extent.rMin();
        double height = (extent.zMax() - extent.zMin()) * (start == end ? 1 : 2);
        return new Point(Math.max(width, height / 100), Math.max(height, width / 100));
    }

    /** The points with their box stretched to a square, which makes a circle of any ellipse. */
    Run stretched() {
        Point box = box();
        return new Run(
                points.stream()
                        .map(p -> new Point(p.r() / box.r(), p.z() / box.z()))
                        .toList(),
                start,
                end);
    }

    /** The indices of a polygon with fewer sides that stays within the distance, after Douglas and Peucker. */
    List<Integer> simplified(double distance) {
        List<Integer> kept = new ArrayList<>(List.of(0));
        Deque<Integer> ahead = new ArrayDeque<>(List.of(chords()));
        while (!ahead.isEmpty()) {
            int from = kept.get(kept.size() - 1);
            if (bulge(from, ahead.getFirst()) > distance) {
                ahead.addFirst(farthest(from, ahead.getFirst()));
            } else {
                kept.add(ahead.removeFirst());
            }
        }
        return kept;
    }

    /** The second difference of the points at that index. */
    Point second(int index) {
        return at(index - 1).plus(at(index + 1)).minus(at(index).times(2));
    }

    /** The angle by which the polygon turns at that point; 0 at a pinned end. */
    double turn(int index) {
        Point in = at(index).minus(at(index - 1));
        Point out = at(index + 1).minus(at(index));
        return in.length() == 0 || out.length() == 0 ? 0 : in.turnTo(out);
    }

    /**
     * Whether the points around are even steps of a smooth curve's parameter, however sharply they turn. Their fourth
     * differences are then below their second: 0.59 times on a circle of eight points, but twice at a corner.
     */
    boolean evenlySampled(int index) {
        if (nearPinnedEnd(index, 2)) {
            return false;
        }
        for (int i = index - 1; i <= index + 1; i++) {
            Point fourth = second(i - 1).plus(second(i + 1)).minus(second(i).times(2));
            if (!(fourth.length() < 0.62 * second(i).length())) {
                return false;
            }
        }
        return true;
    }

    /** Whether a pinned end is within so many points. */
    boolean nearPinnedEnd(int index, int reach) {
        return (index <= reach && start == End.PINNED) || (index >= chords() - reach && end == End.PINNED);
    }

    /** The signed curvature of the circle through that point and its neighbours. */
    double curvature(int index) {
        double across = at(index - 1).distance(at(index + 1));
        return across == 0 ? 0 : 2 * Math.sin(turn(index)) / across;
    }

    /**
     * The limit of r^2 / z at an end on the axis, over its value at the first point. It is about 1 at a round end, where
     * the limit is twice the radius of curvature, and 0 at a tip. It is extrapolated from two points, from that one on.
     */
    double roundness(int end, int inwards, int from) {
        Point first = at(end + inwards).minus(at(end));
        Point near = at(end + from * inwards).minus(at(end));
        Point far = at(end + (from + 1) * inwards).minus(at(end));
        double limit = (near.r() * near.r() / near.z() * far.z() - far.r() * far.r() / far.z() * near.z())
                / (far.z() - near.z());
        return limit / (first.r() * first.r() / first.z());
    }

    /** The largest distance of the points between two indices from the chord between those. */
    double bulge(int from, int to) {
        return at(farthest(from, to)).distanceToChord(at(from), at(to));
    }

    int farthest(int from, int to) {
        int farthest = from;
        double most = 0;
        for (int i = from + 1; i < to; i++) {
            double distance = at(i).distanceToChord(at(from), at(to));
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        return farthest;
    }

    /** Parameters from 0 to 1 in proportion to the arc length, with each chord taken as a circular arc. */
    double[] arcLengths() {
        int last = chords();
        double[] lengths = new double[last + 1];
        double before = curvature(start == End.PINNED ? 1 : 0);
        for (int i = 0; i < last; i++) {
            double after = i + 1 == last && end == End.PINNED ? before : curvature(i + 1);
            double sine = Math.min(0.7, Math.abs(before + after) / 4 * chord(i));
            lengths[i + 1] = lengths[i] + chord(i) * (sine > 1e-8 ? Math.asin(sine) / sine : 1);
            before = after;
        }
        for (int i = 0; i <= last; i++) {
            lengths[i] /= lengths[last];
        }
        return lengths;
    }
}
