package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Words;

/** Compares the curve that was taken with the other reading of the points, straight or curved, and says which it is. */
final class Readings {
    /** The setting as the command line and the dialog name it. */
    static final String STRAIGHT = "give --join straight (in KNIME, join points by straight lines)";

    /** Readings that differ by more than this share of the size are worth a warning. */
    private static final double NOTABLE = 1e-3;

    /** The curve as a polygon so fine that its own sag does not count, and which of its sides are lines of the curve. */
    private final List<Point> trace = new ArrayList<>();

    private final List<Boolean> straight = new ArrayList<>();

    private Readings(List<StoredSegment> segments) {
        for (StoredSegment segment : segments) {
            double[] survey = segment.survey();
            int parts = segment instanceof Line ? 1 : 1 + 512 / survey.length;
            for (int i = 1; i < survey.length; i++) {
                for (int k = 0; k < parts; k++) {
                    trace.add(Point.on(segment, survey[i - 1] + (survey[i] - survey[i - 1]) * k / parts));
                    straight.add(segment instanceof Line);
                }
            }
        }
        trace.add(Point.on(segments.get(segments.size() - 1), 1));
    }

    /**
     * Warns where lines were taken for what may be a curve, and curves for what may be lines.
     *
     * @param noise how far the points may be from either reading
     */
    static void warn(Draft draft, Run whole, List<StoredSegment> segments, double noise) {
        double least = Math.max(NOTABLE * draft.size(), noise);
        Readings readings = null;
        // The largest difference and its place, among sides that are curved (0) and straight (1).
        double[] gap = new double[2];
        Point[] place = {whole.at(0), whole.at(0)};
        for (int i = 0; i < whole.chords(); i++) {
            // No plausible curve leaves a chord by more than half of the turn times the length.
            if (whole.chord(i) * (Math.abs(whole.turn(i)) + Math.abs(whole.turn(i + 1)) + 0.02) / 2 > least) {
                readings = readings == null ? new Readings(segments) : readings;
                Point middle = whole.at(i).plus(whole.at(i + 1)).times(0.5);
                int side = readings.nearest(middle);
                int kind = readings.straight.get(side) ? 1 : 0;
                double difference = kind == 1 ? Drawing.sag(whole, i) : readings.distance(middle, side);
                place[kind] = difference > gap[kind] ? middle : place[kind];
                gap[kind] = Math.max(gap[kind], difference);
            }
        }
        if (gap[0] > least) {
            draft.warn("the points near " + draft.place(place[0]) + " are taken as samples of a curve, which is up to "
                    + Words.number(gap[0], 2) + " from the straight lines between them. If those are meant, "
                    + STRAIGHT + ".");
        }
        if (gap[1] > least) {
            draft.warn("the points near " + draft.place(place[1]) + " are taken as drawn, and joined by straight lines;"
                    + " a curve through them would be about " + Words.number(gap[1], 2) + " away. To confirm that, "
                    + STRAIGHT + ". For a curve give more points on it, or --join smooth if it has no corners.");
        }
    }

    private int nearest(Point point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < straight.size(); side++) {
            double distance = distance(point, side);
            nearest = distance < least ? side : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    private double distance(Point point, int side) {
        return point.distanceToChord(trace.get(side), trace.get(side + 1));
    }
}
