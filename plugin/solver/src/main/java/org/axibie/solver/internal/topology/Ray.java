package org.axibie.solver.internal.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.BoundedStretch;
import org.axibie.solver.internal.curve.BoundedStretch.Flat;
import org.axibie.solver.internal.curve.Point;

/** The links that a slanted ray crosses on its way to infinity. It runs away from the axis, and away from the plane. */
final class Ray {
    /** A ray that grazes a link or passes a node is cast again; so many directions never all fail. */
    private static final int ATTEMPTS = 24;

    /** A ray crosses a link cleanly if the sine of their angle is above this. */
    private static final double GRAZING = 1e-3;

    /** Steps of the golden ratio spread the slopes evenly, and avoid those that people draw. */
    private static final double GOLDEN = 0.6180339887498949;

    /** @param fromFront whether the ray arrives at the link's front */
    record Hit(int link, boolean fromFront, double distance, double rounding) {}

    private final Point direction;
    private final List<Hit> hits = new ArrayList<>();
    private boolean clean = true;

    private Ray(Graph graph, OffsetPoint origin, Point direction) {
        this.direction = direction;
        for (int link = 0; link < graph.links().size(); link++) {
            Owner owner = graph.links().get(link).owner();
            if (!graph.links().get(link).inPlane()) {
                BoundedSegment trace = graph.trace(link);
                Point start = origin.in(trace.zOffset());
                cross(link, trace.bounds(), start, 16 * Math.ulp(owner.size() + start.r() + Math.abs(start.z())));
            }
        }
        hits.sort(Comparator.comparingDouble(Hit::distance));
        for (int i = 1; i < hits.size(); i++) {
            clean &= hits.get(i).distance() - hits.get(i - 1).distance()
                    > hits.get(i).rounding() + hits.get(i - 1).rounding();
        }
    }

    /** The crossings in order. A link through the origin is among them. */
    static List<Hit> cast(Graph graph, OffsetPoint origin, boolean upwards) {
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            double angle = 0.2 + attempt * GOLDEN % 1;
            Ray ray = new Ray(graph, origin, new Point(Math.cos(angle), (upwards ? 1 : -1) * Math.sin(angle)));
            if (ray.clean) {
                return ray.hits;
            }
        }
        throw new InvalidInputException(
                "Seen from " + origin.words(origin.local().length()) + ", parts lie too close"
                        + " together to tell their order. Move them apart, or let them coincide.");
    }

    private void cross(int link, BoundedStretch stretch, Point start, double rounding) {
        Point first = stretch.start().minus(start);
        Point last = stretch.end().minus(start);
        double firstSide = direction.cross(first);
        double lastSide = direction.cross(last);
        double margin = stretch.radius() + rounding;
        if (!clean
                || Math.min(firstSide, lastSide) > margin
                || Math.max(firstSide, lastSide) < -margin
                || Math.max(direction.dot(first), direction.dot(last)) < -margin) {
            return;
        }
        if (stretch instanceof Flat flat) {
            if (Math.min(Math.abs(firstSide), Math.abs(lastSide)) <= rounding) {
                clean = false;
                return;
            }
            if (Math.abs(lastSide - firstSide) > (flat.spread() + GRAZING) * flat.length()) {
                if (firstSide > 0 != lastSide > 0) {
                    hit(link, flat, start, firstSide < 0, rounding);
                }
                return;
            }
            if (flat.spread() < GRAZING || !flat.divisible()) {
                clean = false;
                return;
            }
        }
        cross(link, stretch.firstHalf(), start, rounding);
        cross(link, stretch.secondHalf(), start, rounding);
    }

    /** A link that passes from the ray's right to its left has the origin on its left, which is its back. */
    private void hit(int link, Flat flat, Point start, boolean leftwards, double rounding) {
        double u = BoundedSegment.root(
                t -> direction.cross(Point.on(flat.segment(), t).minus(start)), flat.from(), flat.to());
        double distance = direction.dot(Point.on(flat.segment(), u).minus(start));
        double uncertainty = rounding
                / Math.abs(direction.cross(Point.velocity(flat.segment(), u).unit()));
        if (distance >= -uncertainty) {
            hits.add(new Hit(link, !leftwards, distance, uncertainty));
        }
    }
}
