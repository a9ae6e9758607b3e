package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.profile.Run.End;
import org.axibie.solver.internal.profile.Spline.Sample;

/**
 * The spline through a run's points, which is the shape that the user gave. It does not depend on the tolerance. Its
 * degree rises while splines of successive degrees agree better and better, so smooth samples get many digits, and a few
 * sketched points get a cubic that does not ring.
 *
 * @param sites the parameters of the points
 * @param doubt the largest distance from the spline of the next lower degree
 */
record Interpolant(Spline spline, double[] sites, double doubt) {
    static Interpolant of(Run run, boolean noisy, double rounding) {
        // No degree follows noise better than another, so high ones are not tried on it.
        int highestDegree = noisy ? 5 : 13;
        Interpolant byLength = of(run, run.arcLengths(), highestDegree, rounding);
        if (!noisy && (run.start() != End.PINNED || run.end() != End.PINNED)) {
            // Few points round a slender end are evenly curved only once the body is stretched to be round.
            Interpolant stretched = of(run, run.stretched().arcLengths(), highestDegree, rounding);
            boolean slender = Math.max(Math.abs(run.turn(0)), Math.abs(run.turn(run.chords()))) > Corners.SHARP;
            byLength = slender || stretched.doubt < byLength.doubt / 3 ? stretched : byLength;
        }
        for (int i = 1; i < run.chords(); i++) {
            if (Math.abs(Math.log(run.chord(i) / run.chord(i - 1))) > Math.log(3)) {
                return byLength;
            }
        }
        // Points computed at even steps of a formula's parameter are best followed in that parameter, the index.
        Interpolant byIndex = of(run, StoredSegment.evenly(run.chords()), highestDegree, rounding);
        boolean credible = noisy || byIndex.spline.degree() > 3;
        return credible && byIndex.doubt <= 3 * Math.max(byLength.doubt, rounding) ? byIndex : byLength;
    }

    private static Interpolant of(Run run, double[] sites, int highestDegree, double rounding) {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < sites.length; i++) {
            samples.add(new Sample(sites[i], run.at(i), 1));
        }
        if (run.start() == End.PINNED && run.end() == End.PINNED && run.chords() == 2) {
            return new Interpolant(new Spline(run, 2, new double[] {0, 1}, samples), sites, 0);
        }
        Point[] middles = new Point[run.chords()];
        for (int i = 0; i < middles.length; i++) {
            middles[i] = run.at(i).plus(run.at(i + 1)).times(0.5);
        }
        Interpolant best = next(run, 3, sites, samples, middles);
        // The step from the cubic must be a clear gain; later ones need only do no harm, as they add continuity.
        double bar = 0.3 * best.doubt;
        for (int degree = 5; degree <= highestDegree && best.doubt > rounding && spans(run, degree) > 0; degree += 2) {
            Interpolant higher = next(run, degree, sites, samples, middles);
            if (!(higher.doubt <= bar)) {
                break;
            }
            bar = Math.min(bar, 1.2 * higher.doubt);
            best = higher;
        }
        return best;
    }

    /** The spline of that degree; the middles of the chords' arcs are compared with its own and replaced by them. */
    private static Interpolant next(Run run, int degree, double[] sites, List<Sample> samples, Point[] middles) {
        double[] breaks = new double[spans(run, degree) + 1];
        System.arraycopy(sites, skipped(run.start(), degree), breaks, 0, breaks.length);
        breaks[0] = 0;
        breaks[breaks.length - 1] = 1;
        Spline spline = new Spline(run, degree, breaks, samples);
        double doubt = 0;
        for (int i = 0; i < middles.length; i++) {
            Point middle = spline.at((sites[i] + sites[i + 1]) / 2);
            doubt = Math.max(doubt, middle.distance(middles[i]));
            middles[i] = middle;
        }
        return new Interpolant(spline, sites, doubt);
    }

    private static int spans(Run run, int degree) {
        return run.chords() - skipped(run.start(), degree) - skipped(run.end(), degree);
    }

    /** The points next to a pinned end are no knots, which leaves as many unknowns as points. */
    private static int skipped(End end, int degree) {
        return end == End.PINNED ? (degree - 1) / 2 : 0;
    }
}
