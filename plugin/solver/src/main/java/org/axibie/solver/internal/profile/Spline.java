package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.internal.curve.Chebyshev;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Polynomial;
import org.axibie.solver.internal.curve.Series;
import org.axibie.solver.internal.profile.Run.End;

/**
 * A B-spline curve for t in [0, 1] with all the continuity that its degree allows, across the axis or the seam too.
 * There the knots are mirrored or repeated, and B-splines that are images of each other share a coefficient; that needs
 * an odd degree.
 */
final class Spline {
    /** A point that the curve should pass at a parameter, and the weight of its residual. */
    record Sample(double t, Point point, double weight) {}

    /** The unknown that a B-spline's coefficient equals, times a sign; sign 0 for one that is fixed. */
    private record Share(int unknown, int sign) {}

    private final Run run;
    private final int degree;
    private final double[] breaks;
    private final double[] knots;
    private final double[] r;
    private final double[] z;

    /** The least-squares fit to the samples, with pieces that meet at the breaks and with the run's ends. */
    Spline(Run run, int degree, double[] breaks, List<Sample> samples) {
        this.run = run;
        this.degree = degree;
        this.breaks = breaks;
        this.knots = new double[spans() + 2 * degree + 1];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = knot(i - degree);
        }
        double[][] basis = new double[samples.size()][];
        for (int i = 0; i < basis.length; i++) {
            basis[i] = basis(span(samples.get(i).t()), samples.get(i).t(), degree);
        }
        this.r = coefficients(samples, basis, true);
        this.z = coefficients(samples, basis, false);
    }

    int degree() {
        return degree;
    }

    int spans() {
        return breaks.length - 1;
    }

    double[] breaks() {
        return breaks;
    }

    private double knot(int index) {
        if (index >= 0 && index <= spans()) {
            return breaks[index];
        }
        return switch (index < 0 ? run.start() : run.end()) {
            case PINNED -> index < 0 ? 0 : 1;
            case MIRRORED -> index < 0 ? -knot(-index) : 2 - knot(2 * spans() - index);
            case PERIODIC -> breaks[Math.floorMod(index, spans())] + Math.floorDiv(index, spans());
        };
    }

    private Share share(int spline, boolean odd) {
        int spans = spans();
        int half = (degree - 1) / 2;
        int centre = spline - half;
        if (run.start() == End.PERIODIC) {
            // Taken alternately from both ends, neighbours across the seam stay within the band.
            int place = Math.floorMod(centre, spans);
            return new Share(2 * place < spans ? 2 * place : 2 * (spans - place) - 1, 1);
        }
        boolean mirrorsStart = run.start() == End.MIRRORED;
        boolean mirrorsEnd = run.end() == End.MIRRORED;
        int sign = 1;
        while ((centre < 0 && mirrorsStart) || (centre > spans && mirrorsEnd)) {
            centre = centre < 0 && mirrorsStart ? -centre : 2 * spans - centre;
            sign = odd ? -sign : sign;
        }
        boolean onAxis = odd && ((centre == 0 && mirrorsStart) || (centre == spans && mirrorsEnd));
        return new Share(centre + half, onAxis ? 0 : sign);
    }

    private double[] coefficients(List<Sample> samples, double[][] basis, boolean radial) {
        int count = spans() + degree;
        double[] coefficients = new double[count];
        Share[] shares = new Share[count];
        for (int j = 0; j < count; j++) {
            shares[j] = share(j, radial);
            int unknown = shares[j].unknown;
            boolean first = unknown == 0 && run.start() == End.PINNED;
            if (first || (unknown == count - 1 && run.end() == End.PINNED)) {
                Point pin = run.at(first ? 0 : run.chords());
                coefficients[j] = shares[j].sign * (radial ? pin.r() : pin.z());
                shares[j] = new Share(unknown, 0);
            }
        }
        int band = run.start() == End.PERIODIC ? 2 * degree + 2 : degree + 1;
        long[] order = new long[samples.size()];
        for (int i = 0; i < order.length; i++) {
            int span = span(samples.get(i).t());
            int first = count;
            for (int k = 0; k <= degree; k++) {
                first = Math.min(first, shares[span + k].unknown);
            }
            order[i] = (long) first << 32 | i;
        }
        Arrays.sort(order);
        BandedLeastSquares system = new BandedLeastSquares(count, band);
        for (long entry : order) {
            Sample sample = samples.get((int) entry);
            int first = (int) (entry >> 32);
            int span = span(sample.t());
            double[] row = new double[band + 1];
            row[band] = sample.weight()
                    * (radial ? sample.point().r() : sample.point().z());
            for (int k = 0; k <= degree; k++) {
                double value = sample.weight() * basis[(int) entry][k];
                row[shares[span + k].unknown - first] += shares[span + k].sign * value;
                row[band] -= coefficients[span + k] * value;
            }
            system.add(first, row);
        }
        double[] solution = system.solve();
        for (int j = 0; j < count; j++) {
            coefficients[j] += shares[j].sign * solution[shares[j].unknown];
        }
        return coefficients;
    }

    int span(double t) {
        int found = Arrays.binarySearch(breaks, t);
        return Math.max(0, Math.min(spans() - 1, found >= 0 ? found : -found - 2));
    }

    /** The B-splines of that degree that do not vanish on the span, by the recursion of Cox and de Boor. */
    private double[] basis(int span, double t, int wanted) {
        double[] values = new double[wanted + 1];
        values[0] = 1;
        int left = span + degree;
        for (int order = 1; order <= wanted; order++) {
            double carried = 0;
            for (int k = 0; k < order; k++) {
                double low = knots[left + k + 1 - order];
                double high = knots[left + k + 1];
                double part = values[k] / (high - low);
                values[k] = carried + (high - t) * part;
                carried = (t - low) * part;
            }
            values[order] = carried;
        }
        return values;
    }

    Point at(double t) {
        int span = span(t);
        double[] basis = basis(span, t, degree);
        double sumR = 0;
        double sumZ = 0;
        for (int k = 0; k <= degree; k++) {
            sumR += basis[k] * r[span + k];
            sumZ += basis[k] * z[span + k];
        }
        return new Point(sumR, sumZ);
    }

    /** From differences of the coefficients, so that a short span loses no digits. */
    private Point velocity(int span, double t) {
        double[] basis = basis(span, t, degree - 1);
        double sumR = 0;
        double sumZ = 0;
        for (int k = 0; k < degree; k++) {
            int j = span + k + 1;
            double weight = basis[k] * degree / (knots[j + degree] - knots[j]);
            sumR += weight * (r[j] - r[j - 1]);
            sumZ += weight * (z[j] - z[j - 1]);
        }
        return new Point(sumR, sumZ);
    }

    /** The distance from the sample's point to the curve, or slightly more. Being early or late does not count. */
    double distance(Sample sample) {
        Point miss = sample.point().minus(at(sample.t()));
        Point velocity = velocity(span(sample.t()), sample.t());
        double nearer = Math.max(0, Math.min(1, sample.t() + miss.dot(velocity) / velocity.dot(velocity)));
        return Math.min(miss.length(), sample.point().distance(at(nearer)));
    }

    Series toSeries() {
        List<Series.Piece> pieces = new ArrayList<>();
        Point first = end(run.start(), 0, at(0));
        Point start = first;
        for (int span = 0; span < spans(); span++) {
            double width = breaks[span + 1] - breaks[span];
            double[] dr = new double[degree];
            double[] dz = new double[degree];
            for (int j = 0; j < degree; j++) {
                Point velocity = velocity(span, breaks[span] + width * (1 + Chebyshev.node(j, degree)) / 2);
                dr[j] = width * velocity.r();
                dz[j] = width * velocity.z();
            }
            Point end = at(breaks[span + 1]);
            if (span == spans() - 1) {
                end = run.end() == End.PERIODIC ? first : end(run.end(), run.chords(), end);
            }
            pieces.add(new Series.Piece(
                    breaks[span],
                    breaks[span + 1],
                    true,
                    new Polynomial(start.r(), end.r(), Chebyshev.interpolate(dr)),
                    new Polynomial(start.z(), end.z(), Chebyshev.interpolate(dz))));
            start = end;
        }
        return new Series(pieces);
    }

    /** An end without the rounding of its evaluation. */
    private Point end(End kind, int index, Point evaluated) {
        return switch (kind) {
            case PINNED -> run.at(index);
            case MIRRORED -> new Point(0, evaluated.z());
            case PERIODIC -> evaluated;
        };
    }
}
