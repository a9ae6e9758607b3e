package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.axibie.solver.internal.curve.ChebyshevPiece;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Polynomial;
import org.axibie.solver.internal.curve.Series;
import org.axibie.solver.internal.profile.Run.End;
import org.jspecify.annotations.Nullable;

/**
 * An analytic curve of few terms among rounded points, for t in [0, 1]. It is a Fourier series round a ring or from
 * axis to axis, and otherwise a polynomial, which is symmetric about a mirrored end. Its lowest order is a line, or an
 * ellipse. Having no knots, it needs about as few panels as the curve that was rounded.
 */
final class Stroke {
    /** A miss along the curve weighs this much beside one across it: enough to keep the parameter even. */
    private static final double ALONG = 0.03;

    /** To turn an end by an angle moves the curve by this share of the angle times its length. */
    static final double SWAY = 0.046;

    private final End start;
    private final End end;
    private final int order;
    private final double[] r;
    private final double[] z;

    private Stroke(End start, End end, int order) {
        this.start = start;
        this.end = end;
        this.order = order;
        this.r = new double[start == End.PERIODIC ? 2 * order + 1 : order + 1];
        this.z = new double[r.length];
    }

    /**
     * The curve of that order with the least squared distances from the points, in units of their rounding.
     *
     * @param sites a guess of the points' parameters, which is replaced by those of their nearest places on the curve
     */
    static Stroke among(Run run, double[] sites, int order, Resolution resolution) {
        Stroke stroke = new Stroke(run.start(), run.end(), order);
        Point box = run.box();
        double before = Double.POSITIVE_INFINITY;
        // Steps of Gauss and Newton, after a first fit that has no directions to go by.
        for (int round = 0; round < 12; round++) {
            stroke.fit(run, sites, resolution, box, round == 0);
            double sum = 0;
            for (int i = 0; i < sites.length; i++) {
                sites[i] = stroke.nearest(run.at(i), sites[i], box);
                sum += Math.pow(stroke.miss(run.at(i), sites[i], resolution), 2);
            }
            if (round > 0 && !(sum < 0.8 * before && sum > 0.01)) {
                break;
            }
            before = sum;
        }
        return stroke;
    }

    private void fit(Run run, double[] sites, Resolution resolution, Point box, boolean first) {
        int terms = r.length;
        BandedLeastSquares system = new BandedLeastSquares(2 * terms, 2 * terms);
        for (int i = 0; i < sites.length; i++) {
            Point point = run.at(i);
            double[][] basis = basis(sites[i]);
            Point tangent = first ? new Point(0, 1) : sum(basis[2], basis[3]).unit();
            Point normal = new Point(tangent.z(), -tangent.r()).times(1 / resolution.reach(point, tangent));
            // Distances along the curve are measured where the box is a square, as a slender body is round there.
            double across = Math.hypot(normal.r() * box.r(), normal.z() * box.z());
            Point stretched = new Point(tangent.r() / box.r(), tangent.z() / box.z()).unit();
            Point along = new Point(stretched.r() / box.r(), stretched.z() / box.z());
            for (Point direction : List.of(normal, along.times(across * (first ? 1 : ALONG)))) {
                double[] row = new double[2 * terms + 1];
                for (int k = 0; k < terms; k++) {
                    row[k] = direction.r() * basis[0][k];
                    row[terms + k] = direction.z() * basis[1][k];
                }
                row[2 * terms] = direction.dot(point);
                system.add(0, row);
            }
        }
        double[] solution = system.solve();
        System.arraycopy(solution, 0, r, 0, terms);
        System.arraycopy(solution, terms, z, 0, terms);
    }

    /** The terms of r, z, dr/dt and dz/dt. Those that the symmetry forbids are 0. */
    private double[][] basis(double t) {
        double[][] basis = new double[4][r.length];
        if (start == end && start != End.PINNED) {
            double rate = start == End.PERIODIC ? 2 * Math.PI : Math.PI;
            Point turn = new Point(Math.sin(rate * t), Math.cos(rate * t));
            double sine = 0;
            double cosine = 1;
            for (int k = 0; k <= order; k++) {
                basis[0][k] = sine;
                basis[1][k] = cosine;
                basis[2][k] = k * rate * cosine;
                basis[3][k] = -k * rate * sine;
                // A ring has the sines and the cosines in both coordinates.
                if (start == End.PERIODIC && k == 0) {
                    basis[0][0] = 1;
                }
                for (int row = 0; row < 4 && start == End.PERIODIC && k > 0; row++) {
                    basis[row ^ 1][order + k] = basis[row][k];
                }
                double next = sine * turn.z() + cosine * turn.r();
                cosine = cosine * turn.z() - sine * turn.r();
                sine = next;
            }
            return basis;
        }
        boolean mirrored = start != end;
        double rate = mirrored ? 1 : 2;
        double x = !mirrored ? 2 * t - 1 : start == End.MIRRORED ? t : t - 1;
        // Chebyshev's T(k) and U(k - 1), where T(k)' = k U(k - 1).
        double value = 1;
        double second = 0;
        for (int k = 0; k <= (mirrored ? 2 * order - (order == 1 ? 1 : 0) : order); k++) {
            for (int row = 0; row < 2; row++) {
                if (!mirrored || k % 2 != row) {
                    basis[row][mirrored ? k / 2 : k] = value;
                    basis[row + 2][mirrored ? k / 2 : k] = rate * k * second;
                }
            }
            double next = x * value - (1 - x * x) * second;
            second = x * second + value;
            value = next;
        }
        return basis;
    }

    private Point sum(double[] ofR, double[] ofZ) {
        double sumR = 0;
        double sumZ = 0;
        for (int k = 0; k < r.length; k++) {
            sumR += r[k] * ofR[k];
            sumZ += z[k] * ofZ[k];
        }
        return new Point(sumR, sumZ);
    }

    boolean straight() {
        return order == 1 && (start == End.PINNED || end == End.PINNED);
    }

    double freedom() {
        return freedom(start, end, order);
    }

    /** About how many numbers the points have to fix. A line counts little, as its joints fix it. */
    static double freedom(End start, End end, int order) {
        if (order == 1 && (start == End.PINNED || end == End.PINNED)) {
            return start == end ? 0.5 : 0;
        }
        return (start == End.PERIODIC ? 2 * order : order) + 2;
    }

    /** An end on the axis or at the seam of a ring. */
    Point end(boolean last) {
        return start == End.PERIODIC ? at(0) : new Point(0, at(last ? 1 : 0).z());
    }

    Point at(double t) {
        double[][] basis = basis(t);
        return sum(basis[0], basis[1]);
    }

    Point velocity(double t) {
        double[][] basis = basis(t);
        return sum(basis[2], basis[3]);
    }

    /** The parameter of the place nearest to a point, from a guess, with r and z measured in the sides of the box. */
    double nearest(Point point, double guess, Point box) {
        double t = guess;
        double move = 1;
        // After a move this small, the tangent is within 1e-7 of the size from the curve.
        for (int step = 0; step < 3 && Math.abs(move) * order > 1e-4; step++) {
            double[][] basis = basis(t);
            Point velocity = sum(basis[2], basis[3]);
            Point weighted = new Point(velocity.r() / box.r() / box.r(), velocity.z() / box.z() / box.z());
            move = point.minus(sum(basis[0], basis[1])).dot(weighted) / velocity.dot(weighted);
            // Further than its shortest wave, the tangent says nothing of the curve.
            t += straight() ? move : Math.max(-0.3 / order, Math.min(0.3 / order, move));
        }
        return t;
    }

    /** The distance of a point from the tangent at t, as a share of what rounding explains. */
    double miss(Point point, double t, Resolution resolution) {
        double[][] basis = basis(t);
        Point tangent = sum(basis[2], basis[3]).unit();
        return Math.abs(tangent.cross(point.minus(sum(basis[0], basis[1])))) / resolution.reach(point, tangent);
    }

    /** The curve between two joints, shifted and swayed slightly so that it has exactly their points and directions. */
    Series between(Joint before, Joint after) {
        double from = before.leaving();
        double to = after.arriving();
        Point first = before.point();
        Point last = after.point();
        Point shift = last.minus(at(to)).minus(first.minus(at(from)));
        boolean mirrored = start != end;
        DoubleFunction<Point> shifted = u -> {
            // Beside a mirrored end, z must stay even in the distance from the axis and r odd.
            double rate = !mirrored ? 1 : start == End.MIRRORED ? 2 * u : 2 - 2 * u;
            return velocity(from + u * (to - from)).times(to - from).plus(new Point(shift.r(), shift.z() * rate));
        };
        Point early = sway(shifted.apply(0), before.direction());
        Point late = sway(shifted.apply(1), after.direction());
        DoubleFunction<Point> velocity =
                u -> shifted.apply(u).plus(swayed(early, 1 - u)).plus(swayed(late, u));
        // A patch carries a wave and a half to rounding.
        int count = 1 + r.length / 3;
        List<Series.Piece> pieces = new ArrayList<>();
        Point reached = first;
        for (int i = 0; i < count; i++) {
            ChebyshevPiece patch = ChebyshevPiece.of(velocity, (double) i / count, (i + 1.0) / count)
                    .chopped();
            Point next = i == count - 1 ? last : reached.plus(patch.integral());
            ChebyshevPiece slope = patch.times(patch.width());
            pieces.add(new Series.Piece(
                    patch.from(),
                    patch.to(),
                    false,
                    new Polynomial(reached.r(), next.r(), slope.r()),
                    new Polynomial(reached.z(), next.z(), slope.z())));
            reached = next;
        }
        return new Series(pieces);
    }

    private static Point sway(Point velocity, @Nullable Point direction) {
        return direction == null
                ? new Point(0, 0)
                : direction.times(velocity.dot(direction)).minus(velocity);
    }

    /** The slope of x^n (x^2 - 1) / 2, which is 1 at x = 1, times the sway. The powers keep the symmetry at x = 0. */
    private static Point swayed(Point sway, double x) {
        return new Point(
                sway.r() * Math.pow(x, 6) * (9 * x * x - 7) / 2, sway.z() * Math.pow(x, 7) * (10 * x * x - 8) / 2);
    }
}
