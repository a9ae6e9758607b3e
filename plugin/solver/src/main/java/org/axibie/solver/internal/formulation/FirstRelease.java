package org.axibie.solver.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * The tuning of release 1.0.0, which is what operators and densities mean if they record none. Nothing here may ever
 * change, so it measures the bodies itself and shares no threshold with the rest of the solver.
 */
public final class FirstRelease {
    /** Its number in tables. */
    public static final int ID = 1;

    /** A body of radius R has no interior Dirichlet eigenvalue below 2.405 / R, that of the enclosing cylinder. */
    private static final double RESONANCE_FREE = 2;

    /** Any coupling with a positive imaginary part is uniquely solvable; near 1, the densities stay mild at corners. */
    private static final Complex COUPLING = new Complex(Math.sqrt(0.5), Math.sqrt(0.5));

    /** A smaller turn between tangents is their rounding error, not a corner. */
    private static final double SMALLEST_TURN = 1e-13;

    /** Sub-intervals for a segment's rough measures, which only set scales. */
    private static final int MEASURING_PARTS = 8;

    /**
     * A body's rough size.
     *
     * @param thickness a length on which its single layer is of order one: a sphere's or a wire's radius
     */
    private record Size(double radius, double thickness) {}

    private FirstRelease() {}

    public static Tuning tuning(Problem problem, Geometry geometry) {
        double k = problem.equation().wavenumber();
        double highest =
                problem.condition() instanceof Condition.Transmission ratios ? Math.max(k, k / ratios.speedRatio()) : k;
        List<Double> lengths = new ArrayList<>();
        for (Body body : geometry.bodies()) {
            lengths.add(Math.min(size(body).thickness(), 1 / highest));
        }
        return new Tuning(ID, densities(problem, geometry), COUPLING, lengths);
    }

    /** Given du/dn, a single layer serves unless it has a spurious resonance, or a corner makes it unbounded. */
    public static int densities(Problem problem, Geometry geometry) {
        Condition condition = problem.condition();
        if (!(condition instanceof Condition.Neumann || condition instanceof Condition.Impedance)) {
            return condition instanceof Condition.Transmission ? 2 : 1;
        }
        double k = problem.equation().oscillation();
        for (int b = 0; b < geometry.bodies().size(); b++) {
            Body body = geometry.bodies().get(b);
            boolean domainOutside = problem.side() == Side.EXTERIOR || geometry.parent(b) >= 0;
            if (hasCorners(body) || (domainOutside && k > 0 && k * size(body).radius() >= RESONANCE_FREE)) {
                return 2;
            }
        }
        return 1;
    }

    private static boolean hasCorners(Body body) {
        List<Segment> segments = body.segments();
        int count = segments.size();
        boolean corner = !body.closed() && (isTip(segments.get(0), 0) || isTip(segments.get(count - 1), 1));
        for (int i = body.closed() ? 0 : 1; i < count && !corner; i++) {
            Segment from = segments.get((i + count - 1) % count);
            Segment to = segments.get(i);
            double cross = from.dr(1) * to.dz(0) - from.dz(1) * to.dr(0);
            double dot = from.dr(1) * to.dr(0) + from.dz(1) * to.dz(0);
            corner = Math.abs(Math.atan2(cross, dot)) >= SMALLEST_TURN;
        }
        return corner;
    }

    private static boolean isTip(Segment segment, int end) {
        return Math.atan2(Math.abs(segment.dz(end)), Math.abs(segment.dr(end))) >= SMALLEST_TURN;
    }

    private static Size size(Body body) {
        GaussRule rule = GaussRule.SIXTEEN;
        double radius = 0;
        double area = 0;
        double total = 0;
        for (Segment segment : body.segments()) {
            double length = 0;
            for (int part = 0; part < MEASURING_PARTS; part++) {
                for (int i = 0; i < rule.order; i++) {
                    double u = (part + (1 + rule.nodes[i]) / 2) / MEASURING_PARTS;
                    double dr = segment.dr(u);
                    double dz = segment.dz(u);
                    double step = Math.sqrt(dr * dr + dz * dz) * rule.weights[i] / (2 * MEASURING_PARTS);
                    double r = segment.r(u);
                    length += step;
                    area += 2 * Math.PI * r * step;
                    radius = Math.max(radius, r);
                }
            }
            total += length;
        }
        return new Size(radius, Math.min(area / (4 * total), total / Math.PI));
    }
}
