package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Extent;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Words;
import org.axibie.solver.internal.profile.Run.End;
import org.jspecify.annotations.Nullable;

/** Chooses between the digitised and the traced reading of points, and words the warnings about it. */
public final class JoinedPoints {

    /** The shape may use up this share of the tolerance. */
    private static final double SHARE = 0.25;

    private JoinedPoints() {}

    public static CheckedCurve outline(
            String name, double[] r, double[] z, Join join, double tolerance, Purpose purpose) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new InvalidInputException("The tolerance is " + Words.number(tolerance) + ". Give one below 1.");
        }
        Vertices vertices = new Vertices(name, Resolution.landed(r), z, tolerance, row -> false, purpose);
        Draft draft = vertices.draft();
        List<Point> points = new ArrayList<>(vertices.points());
        if (Draft.area(points) < 0) {
            Collections.reverse(points);
        }
        List<StoredSegment> segments = new ArrayList<>();
        int begun = 0;
        for (int i = 1; i < points.size(); i++) {
            if (i == points.size() - 1 || (draft.open() && points.get(i).r() == 0)) {
                List<Point> stretch = points.subList(begun, i + 1);
                boolean ring = vertices.closed()
                        && stretch.size() == points.size()
                        && !(draft.open() && points.get(0).r() == 0);
                Run run = new Run(stretch, end(points.get(begun), ring), end(points.get(i), ring));
                if (!draft.open() || stretch.stream().anyMatch(point -> point.r() > 0)) {
                    segments.addAll(joined(vertices, run, r, z, join, tolerance));
                }
                begun = i;
            }
        }
        boolean splined = join != Join.STRAIGHT && !segments.stream().allMatch(Line.class::isInstance);
        return vertices.finish(
                segments, splined ? " If the points themselves are right, add more there or join them straight." : "");
    }

    /** The length that the tolerance refers to. */
    private static double thickness(Vertices vertices, Run whole) {
        Draft draft = vertices.draft();
        if (draft.open() && (whole.start() == End.PINNED || whole.end() == End.PINNED)) {
            return Math.min(Extent.around(whole.points()).rMax(), whole.length() / 2);
        }
        // Twice the area over the perimeter: a ball's radius, a tube's radius, a shell's thickness.
        double thickness = Math.min(draft.size(), 2 * Math.abs(Draft.area(whole.points())) / whole.length());
        double rounding = vertices.rounding();
        if (thickness <= rounding) {
            // A figure of eight has no net area either, but is better named for what it is.
            if (whole.chords() > 3) {
                vertices.finish(
                        new Tracing(whole, Join.STRAIGHT, rounding, rounding, rounding).segments(),
                        " It encloses no area.");
            }
            throw draft.noArea();
        }
        return thickness;
    }

    /** The segments of one run: a body's whole curve, or a contour's stretch up to where it next meets the axis. */
    private static List<StoredSegment> joined(
            Vertices vertices, Run whole, double[] r, double[] z, Join join, double tolerance) {
        Draft draft = vertices.draft();
        double thickness = thickness(vertices, whole);
        double rounding = vertices.rounding();
        double budget = Math.max(SHARE * tolerance * thickness, rounding);
        Resolution resolution = Resolution.candidates(r, z, whole, draft.zOffset()).stream()
                .filter(candidate -> Digitised.recognised(whole, candidate, thickness, rounding))
                .findFirst()
                .orElse(null);
        if (resolution != null && join != Join.STRAIGHT) {
            resolution = resolution.orNoise(whole, thickness);
        }
        Digitised digitised =
                resolution == null || join == Join.STRAIGHT ? null : Digitised.of(whole, resolution, join, rounding);
        List<StoredSegment> segments = digitised == null ? List.of() : digitised.segments();
        if (resolution != null && digitised != null && draft.bounds(segments, whole.start() == End.PERIODIC)) {
            draft.deviate(digitised.deviation());
            if (resolution.step() / 2 > budget / SHARE) {
                draft.warn(digitised(resolution, thickness) + " The simplest curve within that resolution is used."
                        + " To take the points as drawn, " + Readings.STRAIGHT + ".");
            }
        } else {
            segments = traced(draft, whole, join, tolerance, thickness, rounding, resolution);
        }
        if (join == Join.AUTO) {
            Readings.warn(draft, whole, segments, resolution == null ? 0 : resolution.step());
        }
        return segments;
    }

    private static String digitised(Resolution resolution, double thickness) {
        return "the points are rounded or digitised to a resolution of " + resolution.words() + ", so results hold for"
                + " the true shape only to a relative error of about "
                + Words.number(resolution.step() / 2 / thickness, 1) + ".";
    }

    /** The lines and splines that follow the points, with warnings if they scatter or need many pieces. */
    private static List<StoredSegment> traced(
            Draft draft,
            Run whole,
            Join join,
            double tolerance,
            double thickness,
            double rounding,
            @Nullable Resolution resolution) {
        double budget = Math.max(SHARE * tolerance * thickness, rounding);
        Tracing tracing = new Tracing(whole, join, budget, thickness, rounding);
        draft.deviate(tracing.deviation());
        boolean smoothed = tracing.deviation() > budget / SHARE;
        if (resolution != null && resolution.step() / 2 > budget / SHARE) {
            String taken = join == Join.STRAIGHT
                    ? " They are joined as drawn; --join auto would smooth the rounding away, and solve far sooner."
                    : " They are too few for a simpler curve, so it passes through them.";
            draft.warn(digitised(resolution, thickness) + (smoothed ? " A smooth curve among them is used." : taken));
        } else if (smoothed) {
            draft.warn("the points scatter by " + Words.number(tracing.deviation(), 2) + " about a smooth curve, as"
                    + " rounded or digitised points do. That curve is used, so the results hold for it, and for the"
                    + " true shape only to a relative error of about "
                    + Words.number(roundedUp(tracing.deviation() / thickness))
                    + ". That tolerance suits these points; for a tighter one, give more digits.");
        }
        if (tracing.pieces() > Tracing.MANY_PIECES) {
            draft.warn("at this tolerance the curve needs " + tracing.pieces() + " pieces, which is slow to solve."
                    + cheaper(whole, join, tolerance, thickness, rounding));
        }
        return tracing.segments();
    }

    private static End end(Point point, boolean ring) {
        return ring ? End.PERIODIC : point.r() == 0 ? End.MIRRORED : End.PINNED;
    }

    private static double roundedUp(double tolerance) {
        return Math.pow(10, Math.ceil(Math.log10(tolerance)));
    }

    /** Names the tightest tolerance that was tried and needs a third of the many pieces at most. */
    private static String cheaper(Run whole, Join join, double tolerance, double thickness, double rounding) {
        String advice = "";
        for (int digits = 2; Math.pow(10, -digits) > tolerance; digits++) {
            double looser = Math.pow(10, -digits);
            double budget = Math.max(SHARE * looser * thickness, rounding);
            int pieces = new Tracing(whole, join, budget, thickness, rounding).pieces();
            if (pieces > Tracing.MANY_PIECES / 3) {
                break;
            }
            advice = " A tolerance of " + Words.number(looser) + " suits these points, and needs " + pieces + ".";
        }
        return advice + (join == Join.STRAIGHT ? " If they sample a smooth curve, join them with auto." : "");
    }
}
