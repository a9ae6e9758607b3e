package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.axibie.solver.internal.curve.BoundedStretch;
import org.axibie.solver.internal.curve.BoundedStretch.Flat;
import org.axibie.solver.internal.curve.CurveCheck;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.topology.BoundedSegment.Foot;

/** Finds where two strands cross, or run parallel within a distance. Only there can they meet away from their ends. */
final class Approaches {
    /** Steps along a flat, which is so nearly straight that it is not parallel to another twice within one. */
    private static final int STEPS = 4;

    /** The parameters at which two strands come together. */
    record Approach(Strand a, double u, Strand b, double v, boolean parallel) {}

    private final double reach;
    private final List<Approach> found = new ArrayList<>();

    private Approaches(double reach) {
        this.reach = reach;
    }

    /** The approaches of two strands, or of a strand to itself. */
    static List<Approach> of(Strand a, Strand b, double reach) {
        Approaches search = new Approaches(reach);
        if (a == b) {
            search.within(a, a.trace().bounds());
        } else {
            search.between(a, a.trace().bounds(), b, b.trace().bounds());
        }
        return search.found;
    }

    private void within(Strand strand, BoundedStretch stretch) {
        if (stretch instanceof BoundedStretch.Pair) {
            within(strand, stretch.firstHalf());
            within(strand, stretch.secondHalf());
            between(strand, stretch.firstHalf(), strand, stretch.secondHalf());
        }
    }

    private void between(Strand a, BoundedStretch ofA, Strand b, BoundedStretch ofB) {
        Point lift = new Point(0, a.trace().zOffset() - b.trace().zOffset());
        double apart = chordDistance(ofA.start().plus(lift), ofA.end().plus(lift), ofB.start(), ofB.end());
        if (apart > ofA.radius() + ofB.radius() + reach) {
            return;
        }
        if (ofA instanceof Flat first && ofB instanceof Flat second) {
            if (a == b && (first.to() == second.from() || second.to() == first.from())) {
                return;
            }
            (first.length() <= second.length() ? new Pass(a, first, b, second) : new Pass(b, second, a, first)).scan();
        } else if (ofB instanceof Flat || (ofA instanceof BoundedStretch.Pair && ofA.radius() >= ofB.radius())) {
            between(a, ofA.firstHalf(), b, ofB);
            between(a, ofA.secondHalf(), b, ofB);
        } else {
            between(a, ofA, b, ofB.firstHalf());
            between(a, ofA, b, ofB.secondHalf());
        }
    }

    private static double chordDistance(Point a, Point b, Point c, Point d) {
        if (separates(a, b, c, d) && separates(c, d, a, b)) {
            return 0;
        }
        return Math.min(
                Math.min(a.distanceToChord(c, d), b.distanceToChord(c, d)),
                Math.min(c.distanceToChord(a, b), d.distanceToChord(a, b)));
    }

    /** Whether the line through a and b has c and d on different sides. */
    private static boolean separates(Point a, Point b, Point c, Point d) {
        return b.minus(a).cross(c.minus(a)) > 0 != b.minus(a).cross(d.minus(a)) > 0;
    }

    /** A flat of strand a on its way past a longer flat of strand b. */
    private final class Pass {
        private final Strand a;
        private final Flat shorter;
        private final Strand b;
        private final Flat longer;

        Pass(Strand a, Flat shorter, Strand b, Flat longer) {
            this.a = a;
            this.shorter = shorter;
            this.b = b;
            this.longer = longer;
        }

        void scan() {
            List<Double> stops = new ArrayList<>();
            for (int i = 0; i <= STEPS; i++) {
                stops.add(i == STEPS ? shorter.to() : shorter.from() + (shorter.to() - shorter.from()) * i / STEPS);
            }
            List<Double> extremes = zeros(this::slope, stops);
            extremes.forEach(u -> keep(u, true));
            stops.addAll(extremes);
            Collections.sort(stops);
            zeros(this::height, stops).forEach(u -> keep(u, false));
        }

        private List<Double> zeros(DoubleUnaryOperator function, List<Double> stops) {
            List<Double> zeros = new ArrayList<>();
            double before = 0;
            for (int i = 0; i < stops.size(); i++) {
                double value = function.applyAsDouble(stops.get(i));
                // A zero at the end of a flat may have the same sign by rounding on both sides, and must not be lost.
                if (Math.abs(value) <= CurveCheck.TOUCHING) {
                    zeros.add(stops.get(i));
                } else if (Math.abs(before) > CurveCheck.TOUCHING && before * value < 0) {
                    zeros.add(BoundedSegment.root(function, stops.get(i - 1), stops.get(i)));
                }
                before = value;
            }
            return zeros;
        }

        private void keep(double u, boolean parallel) {
            Foot foot = foot(u);
            if (foot.distance() <= reach) {
                found.add(new Approach(a, u, b, foot.u(), parallel));
            }
        }

        private Point point(double u) {
            return a.at(u).in(b.trace().zOffset());
        }

        private Foot foot(double u) {
            return BoundedSegment.foot(b.segment(), longer.from(), longer.to(), point(u));
        }

        /** The signed distance from the longer flat, continued along its tangents, in lengths of the shorter. */
        private double height(double u) {
            double v = foot(u).u();
            return Point.velocity(b.segment(), v).unit().cross(point(u).minus(Point.on(b.segment(), v)))
                    / shorter.length();
        }

        /** The sine of the angle between the two, which is zero where the height is extreme. */
        private double slope(double u) {
            return Point.velocity(b.segment(), foot(u).u())
                    .unit()
                    .cross(Point.velocity(a.segment(), u).unit());
        }
    }
}
