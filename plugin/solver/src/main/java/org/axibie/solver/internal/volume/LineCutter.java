package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.List;

/** Cuts a line into panels on which a source is smooth. What remains is given as a density, averaged over the line. */
final class LineCutter {
    /** Rounding may move an edge by this many units in the last place. */
    private static final double MARGIN = 4;

    /** Before samples have met the source nothing is negligible, so flanks end at this share of the height. */
    private static final double FAINTEST = 1e-26;

    /** Where each panel ends and the next begins. */
    final List<Double> ends = new ArrayList<>();

    double hidden;
    double noise;
    double blur;
    long cost;

    private final SourceDensity density;
    private final Sector line;
    private final int axis;
    private final double negligible;
    private final long budget;

    /** Where the last panel starts, or NaN if an edge has ended it. */
    private double start = Double.NaN;

    /** The panels are incomplete if the cost passes the budget. */
    LineCutter(SourceDensity density, Sector line, int axis, double negligible, long budget) {
        this.density = density;
        this.line = line;
        this.axis = axis;
        this.budget = budget;
        double height = look(line.along(axis).from(), line.along(axis).to()).hidden();
        this.negligible = Math.max(negligible, height < SourceDensity.LARGEST ? FAINTEST * height : 0);
        cover(line.along(axis).from(), line.along(axis).to());
    }

    private Look look(double from, double to) {
        cost += Look.COST / 2;
        return density.look(line.with(axis, from, to));
    }

    private double share(double from, double to) {
        return (to - from) / line.along(axis).length();
    }

    private void cover(double from, double to) {
        if (from >= to || cost > budget) {
            return;
        }
        Look look = look(from, to);
        double margin = Math.ulp(line.along(axis).farEnd());
        if (look.hidden() * share(from, to) <= negligible || to - from <= MARGIN * margin) {
            add(from, to, look);
            return;
        }
        double edge = look.edgeOn(line.with(axis, from, to), axis);
        if (Double.isNaN(edge)) {
            cover(from, (from + to) / 2);
            cover((from + to) / 2, to);
            return;
        }
        cost += Look.COST;
        blur += look.hidden() * share(0, MARGIN * margin);
        cover(from, edge - MARGIN * margin);
        ends.add(edge);
        start = Double.NaN;
        cover(edge + MARGIN * margin, to);
    }

    /** Halving leaves a row of ever shorter panels on the way to a feature, which are joined again. */
    private void add(double from, double to, Look look) {
        Look joined = Double.isNaN(start) ? look : look(start, to);
        if (Double.isNaN(start)) {
            start = from;
        } else if (joined.hidden() * share(start, to) > negligible) {
            ends.add(from);
            start = from;
        } else {
            hidden += joined.hidden() * share(start, to);
        }
        hidden += look.hidden() * share(from, to);
        noise += look.noise() * share(from, to);
        blur += look.blur() * share(from, to);
    }
}
