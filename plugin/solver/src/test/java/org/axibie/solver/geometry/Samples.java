package org.axibie.solver.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.axibie.solver.geometry.Profiles.Join;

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

    private double[] r() {
        return points.stream().mapToDouble(Point::r).toArray();
    }

    private double[] z() {
        return points.stream().mapToDouble(Point::z).toArray();
    }
}
