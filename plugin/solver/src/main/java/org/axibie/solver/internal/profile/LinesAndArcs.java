package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.Arc;
import org.axibie.solver.internal.curve.CheckedCurve;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.curve.Words;

/** Joins a profile's points by lines and circular arcs. */
public final class LinesAndArcs {
    /** A radius this little short of half the chord was rounded, and means half a circle. */
    private static final double SHORTFALL = 1e-4;

    private LinesAndArcs() {}

    public static CheckedCurve outline(String name, double[] r, double[] z, double[] arcRadius, Purpose purpose) {
        if (arcRadius.length != r.length) {
            throw new InvalidInputException(name + ": give one arc radius for each point.");
        }
        Vertices vertices = new Vertices(name, r, z, 0, row -> Math.abs(arcRadius[row]) > 0, purpose);
        return vertices.finish(segments(vertices, arcRadius), "");
    }

    private static List<StoredSegment> segments(Vertices vertices, double[] arcRadius) {
        List<Point> points = vertices.points();
        int sides = points.size() - 1;
        if (arcRadius[0] != 0 && !Double.isNaN(arcRadius[0]) && !vertices.closed()) {
            throw vertices.draft()
                    .refusal("the first point has an arc radius, but no arc arrives there. Put each radius at the"
                            + " point where its arc ends.");
        }
        double[] sweeps = new double[sides];
        double bulges = 0;
        for (int i = 0; i < sides; i++) {
            double radius = arcRadius[vertices.row(i + 1)];
            sweeps[i] = sweep(vertices, i + 1, radius);
            bulges += sweeps[i] == 0 ? 0 : radius * radius * (sweeps[i] - Math.sin(sweeps[i])) / 2;
        }
        // An open curve runs upwards. A ring runs as its polygon does, unless the arcs then leave it no area.
        double area = Draft.area(points);
        boolean open = vertices.draft().open();
        Point span = points.get(sides).minus(points.get(0));
        boolean forwards = vertices.closed()
                ? (area >= 0) == (Math.abs(area) + bulges > 0)
                : span.z() > 0 || (open && span.z() == 0 && span.r() < 0);
        if (!open
                && Math.abs(area) + Math.abs(bulges)
                        <= vertices.rounding() * vertices.draft().size()) {
            throw vertices.draft().noArea();
        }
        List<StoredSegment> segments = new ArrayList<>();
        for (int k = 0; k < sides; k++) {
            int side = forwards ? k : sides - 1 - k;
            Point start = points.get(forwards ? side : side + 1);
            Point end = points.get(forwards ? side + 1 : side);
            if (sweeps[side] != 0) {
                segments.add(Arc.of(start, end, sweeps[side]));
            } else if (k > 0
                    && segments.get(segments.size() - 1) instanceof Line before
                    && start.distanceToChord(before.start(), end) <= vertices.rounding()) {
                segments.set(segments.size() - 1, new Line(before.start(), end));
            } else {
                segments.add(new Line(start, end));
            }
        }
        return segments;
    }

    private static double sweep(Vertices vertices, int end, double radius) {
        if (radius == 0 || !Double.isFinite(radius)) {
            return 0;
        }
        double half = vertices.points().get(end - 1).distance(vertices.points().get(end)) / 2;
        double spare = Math.abs(radius) - half;
        if (spare < -SHORTFALL * half) {
            throw vertices.draft()
                    .refusal("the arc that ends at point " + (vertices.row(end) + 1) + " has radius "
                            + Words.number(radius) + ", too small to reach from the point before. It needs at least "
                            + Words.number(half) + ".");
        }
        vertices.draft().deviate(-spare > vertices.rounding() ? -spare : 0);
        // Near half a circle the arcsine would turn the rounding of the chord into an angle of 1e-8.
        return Math.copySign(spare <= vertices.rounding() ? Math.PI : 2 * Math.asin(half / Math.abs(radius)), radius);
    }
}
