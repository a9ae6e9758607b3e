package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.profile.Smoothing.Fit;
import org.axibie.solver.internal.profile.Spline.Sample;
import org.jspecify.annotations.Nullable;

/** The lines and splines that follow a profile's points to within a distance, in as few pieces as it finds. */
final class Tracing {
    /** With more pieces than this, a solve takes minutes and gigabytes. */
    static final int MANY_PIECES = 300;

    /** A polygon of fewer sides is cheap enough as it is. */
    private static final int LEAST_SIDES = 12;

    private final double rounding;
    private final double noise;
    private final double allowed;
    private final List<StoredSegment> segments = new ArrayList<>();
    private double deviation;

    /**
     * @param budget how far the curve may be from the shape
     * @param scale the body's thickness
     * @param rounding the distance below which points are exact
     */
    Tracing(Run whole, Join join, double budget, double scale, double rounding) {
        this.rounding = rounding;
        this.noise = Scatter.bound(whole, budget, scale, rounding);
        this.allowed = Math.max(budget, noise);
        Run thinned = Corners.thinned(whole, noise);
        Corners corners = new Corners(thinned, noise, rounding);
        if (join == Join.STRAIGHT) {
            corners.evident().beyond(allowed).runs().forEach(this::polygon);
        } else if (join == Join.AUTO) {
            Drawing.runs(thinned, noise, rounding).forEach(this::spline);
        } else {
            corners.tipsOnly().runs().forEach(this::spline);
        }
        if (thinned.chords() < whole.chords()) {
            deviation = Math.max(deviation, noise);
        }
    }

    List<StoredSegment> segments() {
        return segments;
    }

    double deviation() {
        return deviation <= rounding ? 0 : deviation;
    }

    /** The segments, and a quarter of their knots: a panel spans about four. */
    int pieces() {
        int knots = 0;
        for (StoredSegment segment : segments) {
            knots += segment.knots().length;
        }
        return segments.size() + knots / 4;
    }

    private void spline(Run run) {
        double bulge = run.bulge(0, run.chords());
        if (run.chords() == 1 || bulge <= Math.max(rounding, noise)) {
            line(run, 0, run.chords());
            return;
        }
        boolean noisy = noise > 0 && run.chords() > 8;
        Interpolant shape = Interpolant.of(run, noisy, rounding);
        List<Sample> samples = new ArrayList<>();
        double[] sites = shape.sites();
        for (int i = 0; i <= run.chords(); i++) {
            samples.add(new Sample(sites[i], run.at(i), 1));
            // Between noisy points the interpolant swings more than they do, so it counts only in gaps that chance
            // would not leave. A short exact run gets enough samples for a fit of high degree.
            boolean gap = i < run.chords() && (sites[i + 1] - sites[i]) * run.chords() > 15;
            int perChord = gap ? 16 : noisy ? 1 : run.chords() > 1000 ? 2 : Math.max(4, 256 / run.chords());
            for (int k = 1; k < perChord && i < run.chords(); k++) {
                double t = sites[i] + (sites[i + 1] - sites[i]) * k / perChord;
                samples.add(new Sample(t, shape.spline().at(t), 1));
            }
        }
        Smoothing smoothing = new Smoothing(run, samples, allowed, noisy);
        Fit fit = smoothing.ofHighDegree(mostSpans(run), rounding);
        if (fit == null || swings(fit.spline(), shape.spline(), samples, noisy)) {
            Spline full = shape.spline();
            fit = smoothing.refined(full.degree(), full.breaks(), full.spans() * 3 / 4);
            // With the interpolant's own knots, a closer fit to the samples is closer between them too.
            for (double closer = allowed / 4;
                    fit != null && !noisy && swings(fit.spline(), full, samples, false);
                    closer /= 4) {
                fit = new Smoothing(run, samples, closer, false)
                        .refined(full.degree(), full.breaks(), full.spans() * 3 / 4);
            }
        }
        Corners wild = new Corners(run, noise, rounding);
        if (wild.markOvershoot(fit == null ? shape.spline() : fit.spline(), sites, 2 * allowed)) {
            wild.runs().forEach(this::spline);
        } else if (!add(fit)) {
            segments.add(shape.spline().toSeries());
        }
    }

    /** A fit with more spans than this is no better than following the points one by one. */
    private static int mostSpans(Run run) {
        return Math.max(Math.min(64, Math.max(4, run.chords())), run.chords() / 6);
    }

    /** Whether the fit leaves the shape between two samples. With noise, the shape's own swing there is allowed for. */
    private boolean swings(Spline fit, Spline shape, List<Sample> samples, boolean noisy) {
        for (int i = 1; i < samples.size(); i++) {
            double t = (samples.get(i - 1).t() + samples.get(i).t()) / 2;
            Point middle = shape.at(t);
            double sag = middle.distanceToChord(
                    samples.get(i - 1).point(), samples.get(i).point());
            if (!(fit.distance(new Sample(t, middle, 1)) <= (noisy ? 3 * allowed + 2 * sag : 1.5 * allowed))) {
                return true;
            }
        }
        return false;
    }

    private void polygon(Run run) {
        List<Integer> kept = run.simplified(allowed);
        List<Integer> exact = run.simplified(rounding);
        if (exact.size() > LEAST_SIDES && kept.size() > 2) {
            Interpolant through = Interpolant.of(run, true, rounding);
            Smoothing smoothing = new Smoothing(run, onSides(run, through.sites(), 2), allowed, true);
            // A corner costs the solver several panels, so a few knots for each are still a gain.
            int most = Math.min(mostSpans(run), 4 * kept.size());
            Fit fit = smoothing.ofHighDegree(most, rounding);
            if (fit == null) {
                fit = smoothing.refined(
                        through.spline().degree(), through.spline().breaks(), most);
            }
            if (fit != null && staysNear(fit.spline(), onSides(run, through.sites(), 3)) && add(fit)) {
                return;
            }
        }
        // Few sides are all kept, so that a simple drawing is the same at every tolerance.
        List<Integer> chosen = exact.size() <= LEAST_SIDES && noise == 0 ? exact : kept;
        for (int k = 1; k < chosen.size(); k++) {
            line(run, chosen.get(k - 1), chosen.get(k));
        }
    }

    /** The polygon's points, and points that cut each side into that many parts, or a multiple if it is long. */
    private static List<Sample> onSides(Run run, double[] sites, int parts) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < run.chords(); i++) {
            Line side = new Line(run.at(i), run.at(i + 1));
            int steps = parts * (int) Math.ceil(64 * (sites[i + 1] - sites[i]));
            for (int k = 0; k < steps; k++) {
                double share = (double) k / steps;
                double t = sites[i] + share * (sites[i + 1] - sites[i]);
                // Simpson's weights, once least squares has squared them, keep the polygon's area.
                samples.add(new Sample(t, Point.on(side, share), Math.sqrt(1 + k % 2)));
            }
        }
        samples.add(new Sample(1, run.at(run.chords()), 1));
        return samples;
    }

    /** Checks a fit at places that it was not fitted to, where it may be a little further off. */
    private boolean staysNear(Spline fit, List<Sample> checks) {
        return checks.stream().allMatch(check -> fit.distance(check) <= 1.5 * allowed);
    }

    private void line(Run run, int from, int to) {
        segments.add(new Line(run.at(from), run.at(to)));
        deviation = Math.max(deviation, run.bulge(from, to));
    }

    private boolean add(@Nullable Fit fit) {
        if (fit != null) {
            segments.add(fit.spline().toSeries());
            deviation = Math.max(deviation, fit.worst());
        }
        return fit != null;
    }
}
