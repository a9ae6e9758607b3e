package org.axibie.solver.internal.profile;

import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.profile.Run.End;
import org.jspecify.annotations.Nullable;

/** Finds the stroke of lowest order that rounding could have turned into a run's points. It goes only as far as asked. */
final class StrokeSearch {
    /** Beyond this order a spline with knots is the smoother curve. */
    private static final int HIGHEST_ORDER = 40;

    /** A fit is off the true curve by a part of the rounding too, so a point may miss it by this many roundings. */
    private static final double WORST_MISS = 1.6;

    /** Rounding errors have a root mean square of 0.58 of their bound at most. */
    private static final double MEAN_MISS = 0.62;

    /** The mean square of rounding errors where it is least, at the middles of diagonal stairs. */
    private static final double USUAL_SQUARE = 1.0 / 12;

    /** To double the usual mean square all along the profile costs as much as three unknowns. */
    private static final double MISFIT = 3 / USUAL_SQUARE;

    /** So many points average their rounding out well enough. All points are checked afterwards. */
    private static final int MOST_FITTED = 400;

    private final Run run;
    /** The points to which strokes are fitted. */
    private final Run sample;

    private final double share;
    private final Resolution resolution;
    private final double looseness;
    private final double[] guess;
    private double[] sites = new double[0];
    private int order = 1;
    private int sinceGain;
    private double cost = Double.POSITIVE_INFINITY;
    private long work;
    private @Nullable Stroke found;

    /** The looseness is the noise of the points over that of their rounding; the share is the run's of all points. */
    StrokeSearch(Run run, Resolution resolution, double looseness, double share) {
        this.share = share;
        this.run = run;
        this.resolution = resolution;
        this.looseness = looseness;
        int count = Math.min(run.chords(), MOST_FITTED);
        this.sample = new Run(
                IntStream.rangeClosed(0, count)
                        .mapToObj(k -> run.at(index(k, count)))
                        .toList(),
                run.start(),
                run.end());
        this.guess = evenSites(sample, 1.5 * looseness * resolution.step());
    }

    /** The index in the run of a point of the sample. */
    private int index(int point, int chords) {
        return (int) ((long) point * run.chords() / chords);
    }

    /** Parameters by the length of the stretched curve, measured without the detours that the noise adds. */
    private static double[] evenSites(Run run, double noise) {
        Run stretched = run.stretched();
        List<Integer> kept = run.chords() < 30 ? List.of() : run.simplified(noise);
        if (kept.size() < 2) {
            return run.chords() == 1 ? new double[] {0, 1} : stretched.arcLengths();
        }
        Run coarse = new Run(kept.stream().map(stretched::at).toList(), run.start(), run.end());
        double[] lengths = coarse.chords() == 1 ? new double[] {0, 1} : coarse.arcLengths();
        double[] sites = new double[run.chords() + 1];
        for (int k = 0; k < coarse.chords(); k++) {
            Point side = coarse.at(k + 1).minus(coarse.at(k));
            for (int i = kept.get(k); i <= kept.get(k + 1); i++) {
                double share = stretched.at(i).minus(coarse.at(k)).dot(side) / side.dot(side);
                sites[i] = lengths[k] + share * (lengths[k + 1] - lengths[k]);
            }
        }
        return sites;
    }

    /** The least cost of a stroke, or infinity if none is found. Orders that cost more than the bound are not tried. */
    double cost(double bound) {
        // A symmetric body gains from every second order only, so two more are tried after the last gain.
        while (order <= HIGHEST_ORDER && (found == null || (!found.straight() && sinceGain < 2))) {
            double needed = Stroke.freedom(run.start(), run.end(), order);
            // A curve with as many unknowns as there are points would pass through any points.
            if (needed > Math.min(bound, cost)
                    || (order > 1 && needed > 0.5 + 0.75 * run.points().size())) {
                break;
            }
            sinceGain++;
            attempt();
            order += 1 + order / 6;
        }
        return cost;
    }

    @Nullable
    Stroke found() {
        return found;
    }

    /** The parameter of a point on the stroke that was found. */
    double site(int index) {
        return sites[index];
    }

    /** The largest distance of a point from the stroke that was found. */
    double deviation() {
        double largest = 0;
        for (int i = 0; i < sites.length && found != null; i++) {
            largest = Math.max(
                    largest,
                    Math.abs(found.velocity(sites[i]).unit().cross(run.at(i).minus(found.at(sites[i])))));
        }
        return largest;
    }

    int chords() {
        return run.chords();
    }

    /** The multiplications spent since the last call, roughly. */
    long spent() {
        long spent = work;
        work = 0;
        return spent;
    }

    private void attempt() {
        int count = sample.chords();
        double[] chosen = guess.clone();
        Stroke stroke = Stroke.among(sample, chosen, order, resolution);
        work += 40L * count * (30 + (long) Math.pow(Stroke.freedom(run.start(), run.end(), order), 2));
        if (!(costOf(stroke, sample, chosen) < cost) || !calm(stroke, sample, chosen)) {
            return;
        }
        Point box = sample.box();
        double[] all = new double[run.chords() + 1];
        for (int k = 0; k < count; k++) {
            int first = index(k, count);
            int last = index(k + 1, count);
            for (int i = first; i <= last; i++) {
                double between = chosen[k] + (chosen[k + 1] - chosen[k]) * (i - first) / (last - first);
                all[i] = stroke.nearest(run.at(i), between, box);
            }
        }
        work += 200L * run.chords() * order;
        double price = costOf(stroke, run, all);
        if (price < cost) {
            found = stroke;
            sites = all;
            cost = price;
            sinceGain = 0;
        }
    }

    /** The stroke's unknowns and what it misses beyond the usual; infinity if the noise cannot explain its misses. */
    private double costOf(Stroke stroke, Run points, double[] parameters) {
        double sum = 0;
        for (int i = 0; i < parameters.length; i++) {
            double miss = stroke.miss(points.at(i), parameters[i], resolution) / looseness;
            // Unlike rounding, a hand's errors have no bound.
            if (!(miss <= WORST_MISS * (looseness > 1 ? 1.5 : 1))) {
                return Double.POSITIVE_INFINITY;
            }
            sum += miss * miss / parameters.length;
        }
        // Few points scatter more by chance.
        return Math.sqrt(sum) <= MEAN_MISS * (1 + 1 / Math.sqrt(parameters.length))
                ? stroke.freedom() + share * MISFIT * Math.max(0, sum - USUAL_SQUARE)
                : Double.POSITIVE_INFINITY;
    }

    /** Whether the stroke neither swings between the points nor nearly stops, which would be a hidden corner. */
    private boolean calm(Stroke stroke, Run points, double[] parameters) {
        if (stroke.straight()) {
            return true;
        }
        Point box = points.box();
        double slowest = Double.POSITIVE_INFINITY;
        double fastest = 0;
        for (int i = 0; i < points.chords(); i++) {
            double turn = Math.max(Math.abs(points.turn(i)), Math.abs(points.turn(i + 1)));
            // An arc leaves its chord by at most a quarter of the turn times the length.
            double plausible = points.chord(i) * (turn / 4 + 0.01) + 2 * looseness * resolution.step();
            int steps = 1 + 100 / points.chords();
            for (int k = 0; k < steps; k++) {
                double t = parameters[i] + (parameters[i + 1] - parameters[i]) * k / steps;
                Point velocity = stroke.velocity(t);
                double speed = Math.hypot(velocity.r() / box.r(), velocity.z() / box.z());
                slowest = Math.min(slowest, speed);
                fastest = Math.max(fastest, speed);
                if (!(stroke.at(t).distanceToChord(points.at(i), points.at(i + 1)) <= plausible)) {
                    return false;
                }
                if (run.start() != End.PINNED
                        && t > 0.01
                        && t < 0.99
                        && stroke.at(t).r() <= 0) {
                    return false;
                }
            }
        }
        return slowest > fastest / 8;
    }
}
