package org.axibie.solver.geometry;

import java.util.List;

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

    /** The angle by which the polygon turns at that point; 0 at a pinned end. */
    double turn(int index) {
        Point in = at(index).minus(at(index - 1));
        Point out = at(index + 1).minus(at(index));
        return in.length() == 0 || out.length() == 0 ? 0 : in.turnTo(out);
    }

    /** The signed curvature of the circle through that point and its neighbours. */
    double curvature(int index) {
        double across = at(index - 1).distance(at(index + 1));
        return across == 0 ? 0 : 2 * Math.sin(turn(index)) / across;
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
