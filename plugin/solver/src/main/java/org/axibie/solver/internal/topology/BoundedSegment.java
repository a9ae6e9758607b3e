package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.curve.BoundedStretch;
import org.axibie.solver.internal.curve.BoundedStretch.Flat;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;

/** A segment at its place along the axis, with bounds that find its nearest points quickly. */
record BoundedSegment(StoredSegment segment, double zOffset, BoundedStretch bounds) {
    /** A parameter whose point is nearest to a place, at least among its neighbours. */
    record Foot(double u, double distance) {}

    static BoundedSegment of(StoredSegment segment, double zOffset) {
        return new BoundedSegment(segment, zOffset, BoundedStretch.around(BoundedStretch.flats(List.of(segment), 0)));
    }

    /** The zero, to rounding, of a function whose signs differ at two parameters. */
    static double root(DoubleUnaryOperator function, double a, double b) {
        double width = Math.abs(b - a);
        return width <= 2 * Math.ulp(Math.max(a, b))
                ? a
                : new BrentSolver(Math.ulp(0.5), 1e-30 * width, 0)
                        .solve(Integer.MAX_VALUE, function::applyAsDouble, Math.min(a, b), Math.max(a, b));
    }

    /** The foot of a point on a nearly straight stretch of a segment. */
    static Foot foot(Segment segment, double from, double to, Point point) {
        DoubleUnaryOperator beyond = u -> Point.on(segment, u).minus(point).dot(Point.velocity(segment, u));
        double u;
        if (beyond.applyAsDouble(from) < 0 && beyond.applyAsDouble(to) > 0) {
            u = root(beyond, from, to);
        } else {
            u = Point.on(segment, from).distance(point) <= Point.on(segment, to).distance(point) ? from : to;
        }
        return new Foot(u, Point.on(segment, u).distance(point));
    }

    OffsetPoint at(double u) {
        return new OffsetPoint(Point.on(segment, u), zOffset);
    }

    Foot nearest(OffsetPoint place) {
        return nearest(place, 0, 1);
    }

    /** The nearest point between two parameters, in either order. */
    Foot nearest(OffsetPoint place, double a, double b) {
        return nearest(bounds, place.in(zOffset), Math.min(a, b), Math.max(a, b), new Foot(a, at(a).distance(place)));
    }

    private Foot nearest(BoundedStretch stretch, Point point, double low, double high, Foot best) {
        if (clearance(stretch, point) >= best.distance()) {
            return best;
        }
        if (stretch instanceof Flat flat) {
            double from = Math.max(low, flat.from());
            double to = Math.min(high, flat.to());
            Foot foot = from <= to ? foot(segment, from, to, point) : best;
            return foot.distance() < best.distance() ? foot : best;
        }
        BoundedStretch first = stretch.firstHalf();
        BoundedStretch second = stretch.secondHalf();
        boolean inOrder = clearance(first, point) <= clearance(second, point);
        return nearest(
                inOrder ? second : first, point, low, high, nearest(inOrder ? first : second, point, low, high, best));
    }

    /** The feet within reach of a place, nearest first. A segment may pass a place more than once. */
    List<Foot> feet(OffsetPoint place, double reach) {
        List<Foot> feet = new ArrayList<>();
        collect(bounds, place.in(zOffset), reach, feet);
        feet.sort(Comparator.comparingDouble(Foot::distance));
        return feet;
    }

    private void collect(BoundedStretch stretch, Point point, double reach, List<Foot> feet) {
        if (clearance(stretch, point) > reach) {
            return;
        }
        if (stretch instanceof Flat flat) {
            Foot foot = foot(segment, flat.from(), flat.to(), point);
            if (foot.distance() <= reach) {
                feet.add(foot);
            }
        } else {
            collect(stretch.firstHalf(), point, reach, feet);
            collect(stretch.secondHalf(), point, reach, feet);
        }
    }

    /** A lower bound on the distance from the stretch. */
    private static double clearance(BoundedStretch stretch, Point point) {
        return point.distanceToChord(stretch.start(), stretch.end()) - stretch.radius();
    }
}
