package org.axibie.solver.internal.parametric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.ParametricCurve;
import org.axibie.solver.internal.curve.ChebyshevPiece;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.CurveCheck;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Polynomial;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.curve.Series;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Words;

/** Turns a parametric curve into segments, which end at its kinks. */
public final class ParametricFit {
    /** A larger relative jump in the velocity ends a segment; the fit itself is far more accurate. */
    private static final double KINK = 1e-9;

    /** A segment is at most this many of its finest details long. On a longer one, the rounding of u would blur them. */
    private static final double DETAIL = 2000;

    private ParametricFit() {}

    public static CheckedCurve outline(String name, ParametricCurve curve, double from, double to, Purpose purpose) {
        // Steps in a range below 1e-100 would underflow.
        if (!(Double.isFinite(to - from) && Math.abs(to - from) > Math.max(1e-100, 1e-9 * Math.abs(from)))) {
            throw new InvalidInputException(name + ": the parameter runs from " + Words.number(from) + " to "
                    + Words.number(to) + ". Give two finite values that differ by more than a billionth.");
        }
        double first = definedEnd(curve, Math.min(from, to), Math.max(from, to));
        double last = definedEnd(curve, Math.max(from, to), Math.min(from, to));
        List<Point> survey = survey(name, curve, first, last);
        Extent extent = Extent.around(survey);
        Draft draft = new Draft(name, extent, purpose);
        boolean flat = extent.zMax() == extent.zMin() && (!draft.open() || extent.rMax() == extent.rMin());
        if (flat || (extent.rMin() == 0 && extent.rMax() == 0)) {
            throw draft.noArea();
        }
        double low = trimmedEnd(draft, curve, first, last);
        double high = trimmedEnd(draft, curve, last, first);
        survey.replaceAll(draft::local);
        int sense = Draft.area(survey) < 0 ? -1 : 1;
        double[] looks = curve instanceof FormulaCurve formula
                ? formula.closeLooks(draft, low, high)
                : around(name, curve.features(), low, high);
        Path path = new Path(
                t -> draft.local(new Point(curve.r(sense * t), curve.z(sense * t))),
                t -> new Point(sense * curve.dr(sense * t), sense * curve.dz(sense * t)),
                Math.min(sense * low, sense * high),
                Math.max(sense * low, sense * high),
                extent.size(),
                extent.rounding(),
                Arrays.stream(looks).map(t -> sense * t).sorted().distinct().toArray());
        VelocityFit fit = new VelocityFit(path, 0);
        if (!fit.regular()) {
            fit = new VelocityFit(ArcLengthPath.of(path, draft), 16 * extent.rounding() / extent.size());
        }
        if (!fit.complete()) {
            throw tooRough(draft, survey.get(0));
        }
        return assembled(draft, path, fit);
    }

    /** Each feature, and parameters that close in on it from both sides, so that some fall on it whatever its width. */
    private static double[] around(String name, double[] features, double low, double high) {
        DoubleStream.Builder looks = DoubleStream.builder();
        double grain = Math.ulp(Math.max(Math.abs(low), Math.abs(high)));
        for (double feature : features) {
            if (!Double.isFinite(feature)) {
                throw new InvalidInputException(name + ": a feature is at t = " + feature + ". Give finite values.");
            }
            looks.add(feature);
            for (double step = 4 * (high - low) / Path.PROBES; step > grain; step *= 0.8) {
                looks.add(feature - step).add(feature + step);
            }
        }
        return looks.build().toArray();
    }

    static InvalidInputException tooRough(Draft draft, Point place) {
        return draft.refusal("the curve is too rough to follow from " + draft.place(place) + " on: it has over a"
                + " hundred kinks or thousands of waves, runs off to infinity, or loses digits by cancellation. Write"
                + " it more simply, or give it as points.");
    }

    /** The end, or a value within rounding of it if the curve is undefined just there, as sqrt(sin(t)) or sin(t)/t. */
    private static double definedEnd(ParametricCurve curve, double end, double other) {
        double step = Math.copySign(Math.ulp(Math.max(Math.abs(end), Math.abs(other))), other - end);
        for (int steps = 0; steps <= 16; steps++) {
            if (Double.isFinite(curve.r(end + steps * step) + curve.z(end + steps * step))) {
                // A pole of the formula is finite beside the end too, but there it changes by its own size.
                double here = Math.abs(curve.r(end + steps * step)) + Math.abs(curve.z(end + steps * step));
                double further = Math.abs(curve.r(end + 1e6 * step)) + Math.abs(curve.z(end + 1e6 * step));
                return steps > 0 && here > 1.1 * further ? end : end + steps * step;
            }
        }
        return end;
    }

    /** The end, or the place where the curve reaches the axis if it goes just beyond it. */
    private static double trimmedEnd(Draft draft, ParametricCurve curve, double end, double other) {
        double beyond = -curve.r(end) / draft.size();
        double inside = end + (other - end) / 1000;
        if (beyond <= CurveCheck.TOUCHING || beyond > Draft.OVERSHOOT || !(curve.r(inside) > 0)) {
            return end;
        }
        double outside = end;
        for (int i = 0; i < 60; i++) {
            double middle = (inside + outside) / 2;
            inside = curve.r(middle) >= 0 ? middle : inside;
            outside = curve.r(middle) >= 0 ? outside : middle;
        }
        draft.warn("at t = " + Words.number(end, 15) + " the curve is just beyond the axis, and is cut off there.");
        return inside;
    }

    private static List<Point> survey(String name, ParametricCurve curve, double low, double high) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= Path.PROBES; i++) {
            double t = i == 0 ? low : i == Path.PROBES ? high : low + (high - low) * (i - 0.4321) / Path.PROBES;
            Point point = new Point(curve.r(t), curve.z(t));
            if (!point.finite()) {
                throw notFinite(name, curve, t);
            }
            points.add(point);
        }
        return points;
    }

    static InvalidInputException notFinite(String name, ParametricCurve curve, double t) {
        return new InvalidInputException(name + ": at t = " + Words.number(t) + " the curve is not finite: r = "
                + Words.number(curve.r(t)) + ", z = " + Words.number(curve.z(t))
                + ". Keep t where both formulas are defined.");
    }

    /** How far the end at t may be from where it was meant to be, because of rounding, that of t included. */
    private static double uncertainty(Path path, double t, int inwards) {
        return path.slack() + 2 * path.at(t).distance(path.at(t + 4 * inwards * path.grain()));
    }

    private static CheckedCurve assembled(Draft draft, Path path, VelocityFit fit) {
        Point start = path.at(path.from());
        Point end = path.at(path.to());
        double startSlack = uncertainty(path, path.from(), 1);
        double endSlack = uncertainty(path, path.to(), -1);
        boolean closed = start.r() > startSlack && start.distance(end) <= startSlack + endSlack;
        Point first = Math.abs(start.r()) <= startSlack ? new Point(0, start.z()) : start;
        List<ChebyshevPiece> patches = new ArrayList<>();
        for (ChebyshevPiece patch : fit.patches()) {
            patches.add(patch.chopped());
        }
        // Positions come from the velocity, so that a formula with a large offset keeps all digits of its shape.
        Point reached = start;
        for (ChebyshevPiece patch : patches) {
            reached = reached.plus(patch.integral());
        }
        Point last = closed ? first : new Point(Math.abs(end.r()) <= endSlack ? 0 : end.r(), reached.z());
        // An end that rounding left short of its place is extended along its tangent by a stretch of the parameter.
        patches.set(0, lengthened(patches.get(0), first.minus(start), true));
        patches.set(patches.size() - 1, lengthened(patches.get(patches.size() - 1), last.minus(reached), false));
        List<Point> joints = new ArrayList<>(List.of(first));
        for (ChebyshevPiece patch : patches) {
            joints.add(joints.get(joints.size() - 1).plus(patch.integral()));
        }
        Point drift = last.minus(joints.get(patches.size()));
        draft.deviate(drift.length() > path.slack() ? drift.length() : 0);
        double origin = patches.get(0).from();
        double range = patches.get(patches.size() - 1).to() - origin;
        List<StoredSegment> segments = new ArrayList<>();
        int begun = 0;
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < patches.size(); i++) {
            ChebyshevPiece patch = patches.get(i);
            patch.r()[0] += drift.r() / range;
            patch.z()[0] += drift.z() / range;
            boolean isLast = i == patches.size() - 1;
            joints.set(i + 1, isLast ? last : joints.get(i + 1).plus(drift.times((patch.to() - origin) / range)));
            narrowest = Math.min(narrowest, patch.scale());
            ChebyshevPiece next = patches.get(isLast ? i : i + 1);
            boolean tooFine = next.to() - patches.get(begun).from() > DETAIL * Math.min(narrowest, next.scale());
            boolean kink = !isLast && differ(patch, next, KINK, 0);
            if (kink && draft.open() && Math.abs(joints.get(i + 1).r()) <= path.slack()) {
                joints.set(i + 1, new Point(0, joints.get(i + 1).z()));
            }
            if (isLast || tooFine || kink) {
                narrowest = Double.POSITIVE_INFINITY;
                segments.add(series(patches.subList(begun, i + 1), joints.subList(begun, i + 2), fit));
                begun = i + 1;
            }
        }
        return draft.finish(segments, closed, "let t run once around exactly, as with to=2*pi", "");
    }

    /** The patch continued at one end by the part of the shift that is along its tangent, if that is above rounding. */
    private static ChebyshevPiece lengthened(ChebyshevPiece patch, Point shift, boolean atStart) {
        Point velocity = patch.at(atStart ? patch.from() : patch.to());
        double step = shift.dot(velocity) / velocity.dot(velocity);
        if (Math.abs(step) < 1e-14 * patch.width() || Math.abs(step) > 1e-3 * patch.width()) {
            return patch;
        }
        return ChebyshevPiece.of(patch::at, patch.from() + (atStart ? step : 0), patch.to() + (atStart ? 0 : step))
                .chopped();
    }

    /** Whether two patches disagree at their joint, by more than a share of their value and more than the floor. */
    private static boolean differ(ChebyshevPiece before, ChebyshevPiece after, double share, double floor) {
        Point left = before.at(before.to());
        return left.distance(after.at(after.from())) > share * left.length() + floor;
    }

    private static Series series(List<ChebyshevPiece> patches, List<Point> joints, VelocityFit fit) {
        double origin = patches.get(0).from();
        double range = patches.get(patches.size() - 1).to() - origin;
        double widest =
                patches.stream().mapToDouble(ChebyshevPiece::width).max().orElse(range);
        List<Series.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < patches.size(); i++) {
            ChebyshevPiece patch = patches.get(i);
            double from = (patch.from() - origin) / range;
            double to = (patch.to() - origin) / range;
            ChebyshevPiece slope = patch.times((to - from) * range);
            // A jump of the curvature that fell on a joint by chance was never cut at.
            double floor = 1e-8 * patch.at(patch.from()).length() / patch.width();
            // Panels are told of a piece that is much narrower than others, as their samples could miss it.
            boolean knot = i > 0
                    && (fit.cutAt(patch.from())
                            || Math.min(patch.width(), patches.get(i - 1).width()) < Math.min(widest / 3, range / 7)
                            || differ(patches.get(i - 1).derivative(), patch.derivative(), 1e-6, floor));
            pieces.add(new Series.Piece(
                    from,
                    to,
                    knot,
                    new Polynomial(joints.get(i).r(), joints.get(i + 1).r(), slope.r()),
                    new Polynomial(joints.get(i).z(), joints.get(i + 1).z(), slope.z())));
        }
        return new Series(pieces);
    }
}
