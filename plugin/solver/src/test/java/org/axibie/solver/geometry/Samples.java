package org.axibie.solver.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;

/** Points of a profile, as a test's user would bring them. */
record Samples(List<Point> points) {
    static final DoubleFunction<Point> SPHERE = u -> new Point(Math.sin(Math.PI * u), -Math.cos(Math.PI * u));

    static Samples of(int count, DoubleFunction<Point> curve) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(curve.apply(i / (count - 1.0)));
        }
        return new Samples(points);
    }

    /** From r, z, r, z and so on. */
    static Samples at(double... coordinates) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(new Point(coordinates[i], coordinates[i + 1]));
        }
        return new Samples(points);
    }

    Samples then(Samples more) {
        List<Point> all = new ArrayList<>(points);
        all.addAll(more.points);
        return new Samples(all);
    }

    Samples mapped(UnaryOperator<Point> change) {
        return new Samples(points.stream().map(change).toList());
    }

    Samples rounded(int decimals) {
        double unit = Math.pow(10, decimals);
        return mapped(p -> new Point(Math.rint(p.r() * unit) / unit, Math.rint(p.z() * unit) / unit));
    }

    /** Rounded to steps in r and z, of which that in z may be 0 for none. The grid is shifted by a share of its steps. */
    Samples onGrid(double across, double along, double shift) {
        return mapped(p -> new Point(
                (Math.rint(p.r() / across - shift) + shift) * across,
                along == 0 ? p.z() : (Math.rint(p.z() / along - shift) + shift) * along));
    }

    /** With each side cut into equal parts. */
    Samples divided(int parts) {
        List<Point> all = new ArrayList<>(points.subList(0, 1));
        for (int i = 1; i < points.size(); i++) {
            for (int k = 1; k <= parts; k++) {
                all.add(Point.on(new Line(points.get(i - 1), points.get(i)), (double) k / parts));
            }
        }
        return new Samples(all);
    }

    /** The volume of the truncated cones between the points. */
    double polygonVolume() {
        double volume = 0;
        for (int i = 1; i < points.size(); i++) {
            Point a = points.get(i - 1);
            Point b = points.get(i);
            volume += Math.PI / 3 * (a.r() * a.r() + a.r() * b.r() + b.r() * b.r()) * (b.z() - a.z());
        }
        return Math.abs(volume);
    }

    Samples reversed() {
        List<Point> backwards = new ArrayList<>(points);
        Collections.reverse(backwards);
        return new Samples(backwards);
    }

    Body body(Join join, double tolerance) {
        return Profiles.points("profile", r(), z(), join, tolerance);
    }

    Body body() {
        return body(Join.AUTO, 1e-10);
    }

    Body withArcs(double... radii) {
        return Profiles.linesAndArcs("profile", r(), z(), radii);
    }

    double[] r() {
        return points.stream().mapToDouble(Point::r).toArray();
    }

    double[] z() {
        return points.stream().mapToDouble(Point::z).toArray();
    }
}
