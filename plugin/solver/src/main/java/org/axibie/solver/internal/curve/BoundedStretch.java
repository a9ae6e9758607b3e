package org.axibie.solver.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.geometry.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of curve and a bound on it: every point lies within the radius of the chord. The radius of a smooth stretch
 * falls fourfold when it is halved, so descending through halves tells a tiny gap from a contact in few steps.
 */
public sealed interface BoundedStretch {
    /** Up to this spread, three tangents describe a part well. */
    double FLAT_SPREAD = 0.25;

    Point start();

    Point end();

    double radius();

    BoundedStretch firstHalf();

    BoundedStretch secondHalf();

    default double length() {
        return start().distance(end());
    }

    /** A nearly straight part of one segment, whose tangents stay within the spread (an angle) of its chord. */
    record Flat(Segment segment, double from, double to, double lift, Point start, Point end, double spread)
            implements BoundedStretch {
        /** The tangent is sampled at three places only, so its largest deviation gets this margin. */
        private static final double MARGIN = 1.5;

        public static Flat of(Segment segment, double from, double to, double lift) {
            Point first = Point.velocity(segment, from);
            Point middle = Point.velocity(segment, (from + to) / 2);
            Point last = Point.velocity(segment, to);
            // Simpson's rule gives the chord's direction even where the end points agree to rounding.
            Point chord = first.plus(middle.times(4)).plus(last);
            double spread = Math.max(slant(chord, middle), Math.max(slant(chord, first), slant(chord, last)));
            Point start = new Point(segment.r(from), segment.z(from) + lift);
            Point end = new Point(segment.r(to), segment.z(to) + lift);
            return new Flat(segment, from, to, lift, start, end, MARGIN * spread);
        }

        /** The tangent of the angle between two directions, which bounds the angle and is far cheaper; at most 2. */
        private static double slant(Point a, Point b) {
            double along = a.dot(b);
            return along > 0 ? Math.min(2, Math.abs(a.cross(b)) / along) : 2;
        }

        @Override
        public double radius() {
            return length() * spread / 2;
        }

        @Override
        public Flat firstHalf() {
            return of(segment, from, (from + to) / 2, lift);
        }

        @Override
        public Flat secondHalf() {
            return of(segment, (from + to) / 2, to, lift);
        }

        /** Whether the parameter still has digits to spare. */
        public boolean divisible() {
            return to - from > 1e-15;
        }
    }

    /** Two stretches, one after the other. */
    record Pair(Point start, Point end, double radius, BoundedStretch firstHalf, BoundedStretch secondHalf)
            implements BoundedStretch {}

    /** The curve, moved along the axis by the lift, in parts that turn by less than about 20 degrees. */
    static List<Flat> flats(List<StoredSegment> segments, double lift) {
        List<Flat> flats = new ArrayList<>();
        for (StoredSegment segment : segments) {
            double[] survey = segment.survey();
            for (int i = 1; i < survey.length; i++) {
                flatten(Flat.of(segment, survey[i - 1], survey[i], lift), flats);
            }
        }
        return flats;
    }

    private static void flatten(Flat part, List<Flat> flats) {
        if (part.spread() > FLAT_SPREAD && part.divisible()) {
            flatten(part.firstHalf(), flats);
            flatten(part.secondHalf(), flats);
        } else {
            flats.add(part);
        }
    }

    static BoundedStretch around(List<Flat> flats) {
        if (flats.size() == 1) {
            return flats.get(0);
        }
        BoundedStretch first = around(flats.subList(0, flats.size() / 2));
        BoundedStretch second = around(flats.subList(flats.size() / 2, flats.size()));
        double radius =
                first.end().distanceToChord(first.start(), second.end()) + Math.max(first.radius(), second.radius());
        return new Pair(first.start(), second.end(), radius, first, second);
    }

    /** A place where the two stretches come closer than about the gap, if there is one. */
    static @Nullable Point contact(BoundedStretch a, BoundedStretch b, double gap) {
        double radii = a.radius() + b.radius();
        Point nearest = nearestOnChord(a, b);
        double distance =
                Math.max(nearest.distanceToChord(a.start(), a.end()), nearest.distanceToChord(b.start(), b.end()));
        if (!(distance <= radii + gap)) {
            return null;
        }
        BoundedStretch wider = a.radius() >= b.radius() ? a : b;
        BoundedStretch other = a.radius() >= b.radius() ? b : a;
        if (radii <= gap / 4 || (wider instanceof Flat flat && !flat.divisible())) {
            return nearest;
        }
        Point found = contact(wider.firstHalf(), other, gap);
        return found != null ? found : contact(wider.secondHalf(), other, gap);
    }

    /** The point of either chord that is nearest to the other chord. */
    private static Point nearestOnChord(BoundedStretch a, BoundedStretch b) {
        Point alongA = a.end().minus(a.start());
        Point alongB = b.end().minus(b.start());
        Point apart = b.start().minus(a.start());
        double shareA = apart.cross(alongB) / alongA.cross(alongB);
        Point best = a.start();
        double least = best.distanceToChord(b.start(), b.end());
        Point crossing = shareA > 0 && shareA < 1 ? a.start().plus(alongA.times(shareA)) : a.end();
        Point[] candidates = {crossing, a.end(), b.start(), b.end()};
        for (int i = 0; i < candidates.length; i++) {
            BoundedStretch opposite = i < 2 ? b : a;
            double distance = candidates[i].distanceToChord(opposite.start(), opposite.end());
            if (distance < least) {
                least = distance;
                best = candidates[i];
            }
        }
        return best;
    }

    /** The angle that the stretch sweeps as seen from a point that is not on it. */
    default double angleFrom(Point eye) {
        boolean clear = eye.distanceToChord(start(), end()) > radius();
        if (clear || (this instanceof Flat flat && (flat.spread() == 0 || !flat.divisible()))) {
            return start().minus(eye).turnTo(end().minus(eye));
        }
        return firstHalf().angleFrom(eye) + secondHalf().angleFrom(eye);
    }
}
