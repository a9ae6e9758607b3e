package org.axibie.solver.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Run.End;
import org.jspecify.annotations.Nullable;

/**
 * Bodies from points. The points run in either direction, from axis to axis or round a ring that is closed by repeating
 * the first. Repeated points are dropped, and an end off the axis is capped with a warning.
 */
public final class Profiles {
    /** How points are joined. */
    public enum Join {
        /** By lines where the points are a drawing, and by curves where they sample one or are digitised. */
        AUTO,
        /** By straight lines. */
        STRAIGHT,
        /** By one spline. */
        SMOOTH
    }

    /** The shape may use up this share of the tolerance. */
    private static final double SHARE = 0.25;

    private static final String HOW_TO_CLOSE = "repeat the first point at the end";

    private Profiles() {}

    /**
     * The body whose curve follows the joined points, in few smooth pieces, to within a quarter of the tolerance times
     * the body's thickness. If the points are rounded or scatter by more than that, the curve passes among them instead.
     * {@link Body#deviation} tells the distance, and {@link Body#warnings} how points that leave a doubt were taken.
     *
     * @throws InvalidInputException if the points do not outline a solid body
     */
    public static Body points(String name, double[] r, double[] z, Join join, double tolerance) {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new InvalidInputException("The tolerance is " + Words.number(tolerance) + ". Give one below 1.");
        }
        Vertices vertices = new Vertices(name, Resolution.landed(r), z, tolerance, row -> false);
        Draft draft = vertices.draft();
        List<Point> points = new ArrayList<>(vertices.points());
        if (Draft.area(points) < 0) {
            Collections.reverse(points);
        }
        Run whole = new Run(points, end(points.get(0), vertices), end(points.get(points.size() - 1), vertices));
        // Twice the area over the perimeter: a ball's radius, a tube's radius, a shell's thickness.
        double thickness = Math.min(draft.size(), 2 * Draft.area(points) / whole.length());
        double rounding = vertices.rounding();
        if (thickness <= rounding) {
            // A figure of eight has no net area either, but is better named for what it is.
            if (whole.chords() > 3) {
                draft.finish(outline(whole, rounding), vertices.closed(), HOW_TO_CLOSE, " It encloses no area.");
            }
            throw draft.noArea();
        }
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
        if (resolution != null && digitised != null && draft.bounds(segments, vertices.closed())) {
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
        boolean splined = join != Join.STRAIGHT && !segments.stream().allMatch(Line.class::isInstance);
        return draft.finish(
                segments,
                vertices.closed(),
                HOW_TO_CLOSE,
                splined ? " If the points themselves are right, add more there or join them straight." : "");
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

    private static List<StoredSegment> outline(Run whole, double rounding) {
        return new Tracing(whole, Join.STRAIGHT, rounding, rounding, rounding).segments();
    }

    private static End end(Point point, Vertices vertices) {
        return vertices.closed() ? End.PERIODIC : point.r() == 0 ? End.MIRRORED : End.PINNED;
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

    /**
     * The body whose points are joined exactly by lines and circular arcs.
     *
     * @param arcRadius for each point, the radius of the arc that arrives there: positive if it bulges out of the body,
     *     negative if into it, 0 or NaN for a line. An arc is at most half a circle.
     * @throws InvalidInputException if a radius is too small, or the curve does not outline a solid body
     */
    public static Body linesAndArcs(String name, double[] r, double[] z, double[] arcRadius) {
        if (arcRadius.length != r.length) {
            throw new InvalidInputException(name + ": give one arc radius for each point.");
        }
        Vertices vertices = new Vertices(name, r, z, 0, row -> Math.abs(arcRadius[row]) > 0);
        return vertices.draft().finish(LinesAndArcs.segments(vertices, arcRadius), vertices.closed(), HOW_TO_CLOSE, "");
    }
}
