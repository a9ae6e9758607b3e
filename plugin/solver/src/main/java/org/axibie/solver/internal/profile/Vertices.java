package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.CurveCheck;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Words;

/**
 * A profile's points, tidied: none repeated, none along the axis, and ends that nearly meet the axis or each other do.
 */
final class Vertices {
    private final Draft draft;
    private final double rounding;
    private final IntPredicate curved;
    private final List<Point> points = new ArrayList<>();
    /** For each point its place in the input. */
    private final List<Integer> rows = new ArrayList<>();

    private boolean closed;

    /**
     * @param tolerance an end within a tenth of this share of the size from its place is moved there
     * @param curved whether the side that ends at an index of the input is an arc, and so not along the axis
     */
    Vertices(String name, double[] r, double[] z, double tolerance, IntPredicate curved, Purpose purpose) {
        this.curved = curved;
        List<Point> given = given(name, r, z);
        Extent extent = Extent.around(given);
        draft = new Draft(name, extent, purpose);
        rounding = 32 * Math.ulp(extent.size()) + 2 * extent.rounding();
        double same = Math.max(rounding, 10 * CurveCheck.TOUCHING * extent.size());
        for (int i = 0; i < given.size(); i++) {
            Point point = draft.local(given.get(i));
            point = Math.abs(point.r()) <= same ? new Point(0, point.z()) : point;
            if (points.isEmpty() || point.distance(last()) > same) {
                points.add(point);
                rows.add(i);
            }
        }
        // Moving an end further than a tenth of its chord would bend the curve there.
        double near = Math.min(tolerance * extent.size(), points.size() > 1 ? shorterEndChord() : 0) / 10;
        closed = points.size() > 2 && points.get(0).distance(last()) <= Math.max(same, near);
        if (closed) {
            move(points.size() - 1, points.get(0));
            openAlongAxis();
        }
        if (!closed) {
            trimAxis();
            landEnd(0, near);
            landEnd(points.size() - 1, near);
        }
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).r() < 0) {
                throw draft.refusal("the curve crosses the axis: point " + (rows.get(i) + 1) + " has r = "
                        + Words.number(points.get(i).r()) + ". Give only the half with r >= 0.");
            }
        }
        if (points.size() < 2) {
            throw draft.refusal("all points are the same. Give at least two different points.");
        }
    }

    private static List<Point> given(String name, double[] r, double[] z) {
        if (r.length != z.length || r.length < 2) {
            throw new InvalidInputException(name + ": a profile needs at least two points, each with r and z; it has "
                    + Math.min(r.length, z.length) + ".");
        }
        List<Point> given = new ArrayList<>();
        for (int i = 0; i < r.length; i++) {
            given.add(new Point(r[i], z[i]));
            if (!given.get(i).finite()) {
                throw new InvalidInputException(name + ": point " + (i + 1) + " has r = " + Words.number(r[i])
                        + ", z = " + Words.number(z[i]) + ". Give finite numbers.");
            }
        }
        return given;
    }

    Draft draft() {
        return draft;
    }

    /** The distance below which points are exact. */
    double rounding() {
        return rounding;
    }

    List<Point> points() {
        return points;
    }

    /** The index in the input of a point. Of repeated points it is the first. */
    int row(int point) {
        return rows.get(point);
    }

    boolean closed() {
        return closed;
    }

    /** The outline of the segments that join these points; the advice is added to a refusal. */
    CheckedCurve finish(List<StoredSegment> segments, String advice) {
        return draft.finish(segments, closed, "repeat the first point at the end", advice);
    }

    private Point last() {
        return points.get(points.size() - 1);
    }

    private double shorterEndChord() {
        return Math.min(points.get(0).distance(points.get(1)), last().distance(points.get(points.size() - 2)));
    }

    private void move(int index, Point to) {
        double distance = points.set(index, to).distance(to);
        draft.deviate(distance > rounding ? distance : 0);
    }

    private boolean alongAxis(int side) {
        return points.get(side).r() == 0 && points.get(side + 1).r() == 0 && !curved.test(rows.get(side + 1));
    }

    /** A section that was drawn all round, with one side on the axis, is a curve from axis to axis. */
    private void openAlongAxis() {
        int sides = points.size() - 1;
        for (int i = 0; i < sides; i++) {
            if (alongAxis(i)) {
                points.addAll(List.copyOf(points.subList(1, i + 1)));
                rows.addAll(List.copyOf(rows.subList(1, i + 1)));
                points.subList(0, i + 1).clear();
                rows.subList(0, i + 1).clear();
                closed = false;
                return;
            }
        }
    }

    private void trimAxis() {
        while (points.size() > 2 && alongAxis(0)) {
            points.remove(0);
            rows.remove(0);
        }
        while (points.size() > 2 && alongAxis(points.size() - 2)) {
            points.remove(points.size() - 1);
            rows.remove(rows.size() - 1);
        }
    }

    private void landEnd(int index, double near) {
        Point end = points.get(index);
        if (end.r() > near || end.r() < -Draft.OVERSHOOT * draft.size()) {
            return;
        }
        if (end.r() < -near) {
            draft.warn("point " + (rows.get(index) + 1) + " has r = " + Words.number(end.r())
                    + ", just beyond the axis, and is moved onto it.");
        }
        move(index, new Point(0, end.z()));
    }
}
