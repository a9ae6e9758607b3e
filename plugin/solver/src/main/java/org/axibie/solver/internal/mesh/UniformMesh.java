package org.axibie.solver.internal.mesh;

import java.util.Arrays;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;

/** Panels of ten nodes that are equal in arc length within each segment, and as equal as can be between segments. */
public final class UniformMesh {
    /** Sub-intervals of a segment's table of arc lengths; 16 Gauss nodes on each are exact for any sane shape. */
    private static final int PARTS = 64;

    private UniformMesh() {}

    public static Mesh of(Meridian curve, int panels, double tolerance) {
        int pieces = curve.pieceCount();
        if (panels < pieces) {
            throw new InvalidInputException(panels + " panels are too few: each of the curve's " + pieces
                    + " smooth pieces needs one. Ask for at least " + pieces + ", or let the tolerance choose.");
        }
        Mesh.checkCount(panels);
        int[] counts = new int[pieces];
        Arrays.fill(counts, 1);
        for (int given = pieces; given < panels; given++) {
            int longest = 0;
            for (int i = 1; i < pieces; i++) {
                if (curve.piece(i).length() * counts[longest]
                        > curve.piece(longest).length() * counts[i]) {
                    longest = i;
                }
            }
            counts[longest]++;
        }
        double[] breaks = new double[panels + 1];
        int at = 0;
        for (int i = 0; i < pieces; i++) {
            for (double u : equalLengths(curve.piece(i).segment(), counts[i])) {
                breaks[at++] = i + u;
            }
        }
        breaks[panels] = pieces;
        return new Mesh(curve, GaussRule.TEN, tolerance, true, breaks);
    }

    private static double[] equalLengths(Segment segment, int count) {
        double[] table = new double[PARTS + 1];
        // A compensated sum, so that a symmetric curve gets symmetric panels.
        Place total = Place.of(0, 0);
        for (int part = 0; part < PARTS; part++) {
            total = total.plus(length(segment, (double) part / PARTS, (part + 1.0) / PARTS), 0);
            table[part + 1] = total.r();
        }
        double[] starts = new double[count];
        int part = 0;
        for (int i = 1; i < count; i++) {
            double goal = table[PARTS] * i / count;
            while (table[part + 1] < goal) {
                part++;
            }
            double left = (double) part / PARTS;
            double u = left + (goal - table[part]) / (table[part + 1] - table[part]) / PARTS;
            // Newton's method from a guess that is good to about three digits.
            for (int step = 0; step < 3; step++) {
                u += (goal - table[part] - length(segment, left, u)) / Meridian.speed(segment, u);
                u = Math.max(left, Math.min(left + 1.0 / PARTS, u));
            }
            starts[i] = u;
        }
        return starts;
    }

    private static double length(Segment segment, double from, double to) {
        GaussRule rule = GaussRule.SIXTEEN;
        double sum = 0;
        for (int i = 0; i < rule.order; i++) {
            sum += rule.weights[i] * Meridian.speed(segment, from + (to - from) * (1 + rule.nodes[i]) / 2);
        }
        return sum * (to - from) / 2;
    }
}
