package org.axibie.solver.internal.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.axibie.solver.internal.curve.Chebyshev;
import org.axibie.solver.internal.curve.ChebyshevPiece;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Polynomial;
import org.jspecify.annotations.Nullable;

/**
 * Gives a curve its arc length as parameter, for when its own has zero or infinite speed. Only points and directions of
 * the curve are used: it is cut into nearly straight stretches, and each is fitted as a graph over its chord. So the
 * rounding of a parameter such as that of r = sqrt(1 - t^2), which moves points far along the curve, does no harm.
 */
final class ArcLengthPath {
    /** The cosine of the largest angle between a stretch's chord and its tangents. */
    private static final double STRAIGHT = 0.9;

    /** A stretch has up to 32 terms, of which the last are rounding. */
    private static final int LOOKS = 12;

    /** A stretch: d(r, z)/ds and the arc length as functions of the distance s along its chord. */
    private record Stretch(
            Point start, ChebyshevPiece slope, Polynomial r, Polynomial z, Polynomial arc, double length) {
        static Stretch of(Point start, ChebyshevPiece slope) {
            ChebyshevPiece scaled = slope.times(slope.width());
            ChebyshevPiece speed = ChebyshevPiece.of(s -> new Point(scaled.at(s).length(), 0), 0, slope.width());
            double length = Chebyshev.integral(speed.r()) / 2;
            Point chord = slope.integral();
            return new Stretch(
                    start,
                    slope,
                    new Polynomial(0, chord.r(), scaled.r()),
                    new Polynomial(0, chord.z(), scaled.z()),
                    new Polynomial(0, length, speed.r()),
                    length);
        }

        /** The share of the chord at which the arc has that length. The speed is nearly even, so Newton is quick. */
        double share(double distance) {
            double share = Math.min(1, distance / length);
            for (int i = 0; i < 5; i++) {
                share = Math.min(1, share - (arc.value(share, 1 - share) - distance) / arc.slope(share));
            }
            return share;
        }
    }

    private final Path curve;
    private final Draft draft;
    private final List<Stretch> stretches = new ArrayList<>();
    private final double[] starts;
    private int attempts;

    private ArcLengthPath(Path curve, Draft draft) {
        this.curve = curve;
        this.draft = draft;
        divide(curve.from(), curve.to());
        if (stretches.isEmpty()) {
            throw draft.noArea();
        }
        starts = new double[stretches.size() + 1];
        for (int i = 0; i < stretches.size(); i++) {
            starts[i + 1] = starts[i] + stretches.get(i).length;
        }
    }

    static Path of(Path curve, Draft draft) {
        ArcLengthPath path = new ArcLengthPath(curve, draft);
        double length = path.starts[path.stretches.size()];
        // Each stretch is smooth, so a few looks at each show all that the curve's own looks did.
        double[] looks = new double[LOOKS * path.stretches.size()];
        Arrays.setAll(
                looks, i -> path.starts[i / LOOKS] + path.stretches.get(i / LOOKS).length * (i % LOOKS + 0.5) / LOOKS);
        double noise = curve.noise() + curve.slack() / 4;
        return new Path(path::position, path::tangent, 0, length, curve.size(), noise, looks);
    }

    private int stretchAt(double distance) {
        int found = Arrays.binarySearch(starts, distance);
        return Math.max(0, Math.min(stretches.size() - 1, found >= 0 ? found : -found - 2));
    }

    private Point position(double distance) {
        int index = stretchAt(distance);
        Stretch stretch = stretches.get(index);
        double share = stretch.share(distance - starts[index]);
        return stretch.start.plus(new Point(stretch.r.value(share, 1 - share), stretch.z.value(share, 1 - share)));
    }

    private Point tangent(double distance) {
        int index = stretchAt(distance);
        Stretch stretch = stretches.get(index);
        return stretch.slope
                .at(stretch.share(distance - starts[index]) * stretch.slope.width())
                .unit();
    }

    private void divide(double a, double b) {
        Point start = curve.at(a);
        Point chord = curve.at(b).minus(start);
        if (++attempts > VelocityFit.MOST_PATCHES) {
            throw ParametricFit.tooRough(draft, start);
        }
        double middle = (a + b) / 2;
        double reach = Math.max(chord.length(), curve.at(middle).distance(start));
        boolean straight = true;
        for (double t : curve.probes(a, b)) {
            reach = Math.max(reach, curve.at(t).distance(start));
            Point direction = direction(t);
            straight &= direction == null || direction.dot(chord.unit()) > STRAIGHT;
        }
        for (double t : curve.looks(a, b)) {
            reach = curve.at(t).distance(start) > reach ? curve.at(t).distance(start) : reach;
        }
        if (reach <= 1e-14 * curve.size() + 8 * curve.noise()) {
            return;
        }
        if (middle == a || middle == b) {
            bridge(a, b, start, chord);
            return;
        }
        if (straight && chord.length() > reach / 2) {
            Point along = chord.unit();
            ChebyshevPiece slope = ChebyshevPiece.of(s -> slope(a, b, start, along, s), 0, chord.length());
            boolean converged = slope.resolved(1, 2 * curve.noise());
            if (converged && slope.integral().distance(chord) <= curve.slack() && follows(slope, a, b, start, along)) {
                stretches.add(Stretch.of(start, slope));
                return;
            }
            double[] half = bracket(a, b, start, along, chord.length() / 2, chord.length() / 16);
            middle = half[0] > a ? half[0] : half[1] < b ? half[1] : middle;
        }
        divide(a, middle);
        divide(middle, b);
    }

    /** Checks the directions at the probes, and beyond the outer nodes, where a kink could hide. */
    private boolean follows(ChebyshevPiece slope, double a, double b, Point start, Point along) {
        double allowed = 1e-10 + 100 * slope.tail();
        double inset = Math.min(slope.width() / 1000, 1e-14 * curve.size() + 8 * curve.noise());
        for (double s : new double[] {inset, slope.width() - inset}) {
            // Closer to an end than the parameter resolves, the direction is only that of the neighbouring sample.
            if (slope(a, b, start, along, s).distance(slope.at(s)) > 1e-6 + allowed) {
                return false;
            }
        }
        for (double t : curve.probes(a, b)) {
            Point direction = direction(t);
            Point fitted = slope.at(curve.at(t).minus(start).dot(along));
            if (direction != null && !(Math.abs(direction.cross(fitted)) <= allowed)) {
                return false;
            }
        }
        DoubleFunction<Point> primitive = slope.primitive();
        for (double t : curve.looks(a, b)) {
            Point offset = curve.at(t).minus(start);
            double s = Math.max(0, Math.min(slope.width(), offset.dot(along)));
            if (primitive.apply(s).distance(offset) > curve.slack()) {
                return false;
            }
        }
        return true;
    }

    /** Between neighbouring doubles a root such as t^(1/4) moves visibly, but along its tangent; a step does not. */
    private void bridge(double a, double b, Point start, Point chord) {
        for (double t : new double[] {a, b}) {
            Point direction = direction(t);
            if (direction != null && direction.dot(chord) > 0 && Math.abs(direction.cross(chord)) <= curve.slack()) {
                stretches.add(Stretch.of(start, ChebyshevPiece.of(s -> direction, 0, chord.length())));
                return;
            }
        }
        if (chord.length() > curve.slack()) {
            throw draft.refusal("the curve jumps from " + draft.place(start) + " to " + draft.place(start.plus(chord))
                    + ". Make r and z continuous; for a step, let r change while z stands still.");
        }
    }

    /** The unit tangent, unless the speed is zero or undefined. */
    private @Nullable Point direction(double t) {
        Point velocity = curve.velocityAt(t);
        double larger = Math.max(Math.abs(velocity.r()), Math.abs(velocity.z()));
        if (Double.isInfinite(velocity.r()) != Double.isInfinite(velocity.z()) && larger > 0) {
            return Double.isInfinite(velocity.r())
                    ? new Point(Math.signum(velocity.r()), 0)
                    : new Point(0, Math.signum(velocity.z()));
        }
        Point unit = new Point(velocity.r() / larger, velocity.z() / larger).unit();
        return unit.finite() ? unit : null;
    }

    /** d(r, z)/ds at the distance s along the chord; NaN if the curve is too steep there. */
    private Point slope(double a, double b, Point start, Point along, double s) {
        // Linear interpolation over 1e-8 of the way errs by the square of that.
        double[] near =
                bracket(a, b, start, along, s, 1e-8 * Math.min(s, curve.at(b).distance(start) - s));
        Point before = direction(near[0]);
        Point after = direction(near[1]);
        Point direction = before == null ? after : before;
        if (before != null && after != null) {
            double low = curve.at(near[0]).minus(start).dot(along);
            double high = curve.at(near[1]).minus(start).dot(along);
            direction = before.plus(after.minus(before).times(high > low ? (s - low) / (high - low) : 0));
        }
        if (direction == null || !(direction.dot(along) > STRAIGHT)) {
            return new Point(Double.NaN, Double.NaN);
        }
        return direction.times(1 / direction.dot(along));
    }

    /** Parameters on both sides of the distance s along the chord, as close as wanted or as doubles can be. */
    private double[] bracket(double a, double b, Point start, Point along, double s, double closeness) {
        double[] ends = {a, b};
        double[] distances = {0, curve.at(b).minus(start).dot(along)};
        while (distances[1] - distances[0] > closeness) {
            double middle = (ends[0] + ends[1]) / 2;
            if (middle == ends[0] || middle == ends[1]) {
                break;
            }
            double distance = curve.at(middle).minus(start).dot(along);
            ends[distance <= s ? 0 : 1] = middle;
            distances[distance <= s ? 0 : 1] = distance;
        }
        return ends;
    }
}
