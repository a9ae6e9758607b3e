package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.jspecify.annotations.Nullable;

/**
 * Where one stroke ends and the next begins.
 *
 * @param arriving the parameter of the stroke that ends here
 * @param leaving the parameter of the stroke that begins here
 * @param direction the tangent of both if they join smoothly; null at a corner
 */
record Joint(
        Point point,
        double arriving,
        double leaving,
        @Nullable Point direction) {
    /**
     * A stroke and its parameter near a joint.
     *
     * @param drawn whether it is the line between two points, which are then kept as they are
     * @param sparse whether its points are far apart, so that one on a corner was put there on purpose
     */
    record StrokeEnd(Stroke stroke, double t, boolean drawn, boolean sparse) {
        Point point() {
            return stroke.at(t);
        }

        Point tangent() {
            return stroke.velocity(t).unit();
        }

        StrokeEnd nearest(Point point) {
            return new StrokeEnd(stroke, stroke.nearest(point, t, new Point(1, 1)), drawn, sparse);
        }
    }

    /**
     * The joint at a point of the profile; null if the strokes do not meet there. Without a second stroke it is a tip on
     * the axis, or the point itself.
     *
     * @param slack how far noise may have moved the point
     * @param range how far beyond that the joint may be from the point, as a corner may lie between two points
     */
    static @Nullable Joint near(
            Point point, @Nullable StrokeEnd arriving, @Nullable StrokeEnd leaving, double slack, double range) {
        StrokeEnd one = arriving == null ? leaving : arriving;
        StrokeEnd other = leaving == null ? arriving : leaving;
        if (one == null
                || other == null
                || Math.min(one.point().distance(point), other.point().distance(point)) > slack) {
            return null;
        }
        boolean alone = arriving == null || leaving == null;
        Point crossing = point;
        StrokeEnd first = one;
        StrokeEnd second = other;
        for (int step = 0; step < 4; step++) {
            Point through = alone ? new Point(0, 0) : second.point();
            Point along = alone ? new Point(0, 1) : second.tangent();
            double move =
                    through.minus(first.point()).cross(along) / first.tangent().cross(along);
            crossing = first.point().plus(first.tangent().times(move));
            first = first.nearest(crossing);
            second = second.nearest(crossing);
        }
        // Strokes that cross at a small angle do so further from the last point that could be told from either.
        double sine = Math.abs(one.tangent().cross(alone ? new Point(0, 1) : other.tangent()));
        boolean crosses = range > 0 && crossing.distance(point) <= range + slack / Math.max(0.1, sine);
        boolean vertex = one.sparse
                && Math.max(one.point().distance(point), other.point().distance(point)) <= slack / 3;
        if (vertex && sine > 0.1 && (!alone || point.r() == 0)) {
            return new Joint(point, one.t, other.t, null);
        }
        if (crosses && sine > 0.1) {
            return new Joint(alone ? new Point(0, crossing.z()) : crossing, first.t, second.t, null);
        }
        Joint tangent =
                range > 0 && one.stroke.straight() != other.stroke.straight() ? touching(one, other, slack) : null;
        if (tangent != null) {
            return tangent;
        }
        StrokeEnd line = one.stroke.straight() ? one : other;
        Point middle = one.point().plus(other.point()).times(0.5);
        Point place = alone || one.drawn || other.drawn ? point : line.stroke.straight() ? line.point() : middle;
        // Strokes that run back beside each other are the faces of a wall, which would thin out if they were made to
        // meet.
        boolean wall = one.tangent().dot(other.tangent()) < 0 && one.point().distance(other.point()) > slack / 2;
        if (wall || Math.max(one.point().distance(place), other.point().distance(place)) > slack) {
            return null;
        }
        // A kink that a curve loses by moving less than the noise is none, and would cost tens of panels.
        double bent = 0;
        for (StrokeEnd end : new StrokeEnd[] {one, other}) {
            bent = Math.max(
                    bent, end.stroke.straight() ? 0 : end.stroke.velocity(end.t).length());
        }
        double turn = Math.abs(one.tangent().turnTo(other.tangent()));
        boolean smooth = !alone && bent > 0 && turn * bent * Stroke.SWAY <= slack / 2;
        return new Joint(place, one.t, other.t, smooth ? line.tangent() : null);
    }

    /** Where a curve runs parallel to a line, if it is on the line there and that is near its end. */
    private static @Nullable Joint touching(StrokeEnd one, StrokeEnd other, double slack) {
        StrokeEnd line = one.stroke.straight() ? one : other;
        StrokeEnd curve = one.stroke.straight() ? other : one;
        double t = curve.t;
        for (int step = 0; step < 4; step++) {
            double here = line.tangent().cross(curve.stroke.velocity(t));
            t -= 1e-6 * here / (line.tangent().cross(curve.stroke.velocity(t + 1e-6)) - here);
        }
        Point place = line.nearest(curve.stroke.at(t)).point();
        boolean parallel =
                Math.abs(line.tangent().cross(curve.stroke.velocity(t).unit())) < 1e-6;
        return parallel && Math.abs(t - curve.t) < 0.2 && place.distance(curve.stroke.at(t)) <= slack / 2
                ? new Joint(place, t, t, line.tangent())
                : null;
    }

    /** The strokes from joint to joint, of which there is one more. A null joint is a stroke's own smooth end. */
    static List<StoredSegment> segments(List<Stroke> strokes, List<@Nullable Joint> given) {
        int count = strokes.size();
        List<Joint> joints = new ArrayList<>();
        for (int k = 0; k <= count; k++) {
            Joint joint = given.get(k);
            joints.add(
                    joint == null
                            ? new Joint(strokes.get(Math.min(k, count - 1)).end(k > 0), 1, 0, null)
                            : joint);
        }
        List<StoredSegment> segments = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Joint start = joints.get(k);
            Joint end = joints.get(k + 1);
            if (strokes.get(k).straight()) {
                // A face stays square to the axis, wherever its rim has come to lie.
                segments.add(new Line(
                        given.get(k) == null ? new Point(0, end.point.z()) : start.point,
                        given.get(k + 1) == null ? new Point(0, start.point.z()) : end.point));
            } else {
                segments.add(strokes.get(k).between(start, end));
            }
        }
        // Lines have turned a little to reach their joints, and the curves that they touch follow them.
        for (int k = 0; k < count; k++) {
            if (!strokes.get(k).straight()) {
                Joint start = joints.get(k).along(segments.get((k + count - 1) % count));
                segments.set(k, strokes.get(k).between(start, joints.get(k + 1).along(segments.get((k + 1) % count))));
            }
        }
        return segments;
    }

    private Joint along(StoredSegment neighbour) {
        return direction != null && neighbour instanceof Line
                ? new Joint(
                        point, arriving, leaving, Point.velocity(neighbour, 0).unit())
                : this;
    }
}
