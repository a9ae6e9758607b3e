package org.axibie.solver.internal.parametric;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.ParametricCurve;
import org.axibie.solver.internal.curve.Draft;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.formula.Enclosure;
import org.axibie.solver.internal.formula.Formula;

/** A curve as two formulas in t. Unlike code, they can be bounded on an interval, so no feature hides between samples. */
public final class FormulaCurve implements ParametricCurve {
    /** So many samples show all of an interval in which a formula hides nothing. */
    private static final int SAMPLES = 12;

    /** A feature lower than this share of the size is lost in the rounding of the curve's positions. */
    private static final double NEGLIGIBLE = 1e-14;

    /** Enough for several hundred switches, each of which is approached by 50 halvings. */
    private static final int MOST_INTERVALS = 100_000;

    private final String name;
    private final Formula radius;
    private final Formula height;
    private final Formula radiusRate;
    private final Formula heightRate;

    public FormulaCurve(String name, String r, String z) {
        this.name = name;
        radius = parse(name, "r", r);
        height = parse(name, "z", z);
        radiusRate = radius.derivative("t");
        heightRate = height.derivative("t");
    }

    private static Formula parse(String name, String coordinate, String text) {
        try {
            return Formula.parse(text, List.of("t"));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(name + ": " + coordinate + " cannot be read. " + e.getMessage(), e);
        }
    }

    @Override
    public double r(double t) {
        return radius.evaluate(t);
    }

    @Override
    public double z(double t) {
        return height.evaluate(t);
    }

    @Override
    public double dr(double t) {
        return radiusRate.evaluate(t);
    }

    @Override
    public double dz(double t) {
        return heightRate.evaluate(t);
    }

    /** Parameters that show every switch and narrow peak between two values, where the even probes are too far apart. */
    double[] closeLooks(Draft draft, double from, double to) {
        DoubleStream.Builder looks = DoubleStream.builder();
        double wide = SAMPLES * (to - from) / Path.PROBES;
        double grain = Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        new Scan(draft, wide, grain, looks).halve(from, to);
        return looks.build().toArray();
    }

    /** Halves intervals until the formulas hide nothing in them, and samples those that are not wide. */
    private final class Scan {
        private final Draft draft;
        private final double wide;
        private final double grain;
        private final DoubleConsumer looks;
        private int intervals;

        Scan(Draft draft, double wide, double grain, DoubleConsumer looks) {
            this.draft = draft;
            this.wide = wide;
            this.grain = grain;
            this.looks = looks;
        }

        void halve(double a, double b) {
            if (++intervals > MOST_INTERVALS) {
                throw ParametricFit.tooRough(draft, draft.local(new Point(r(a), z(a))));
            }
            // A formula may be 0/0 at a point, but not all along a stretch.
            if (b - a > 64 * grain && DoubleStream.of(a, (a + b) / 2, b).noneMatch(t -> Double.isFinite(r(t) + z(t)))) {
                throw ParametricFit.notFinite(name, FormulaCurve.this, (a + b) / 2);
            }
            if (b - a > 2 * grain && (hides(radius, a, b) || hides(height, a, b))) {
                halve(a, (a + b) / 2);
                halve((a + b) / 2, b);
                return;
            }
            for (int i = 0; i < SAMPLES && b - a < wide; i++) {
                looks.accept(a + (b - a) * (i + 0.5) / SAMPLES);
            }
        }

        private boolean hides(Formula formula, double a, double b) {
            return !(formula.enclose(Enclosure.linear(1, 0, a, b)).hidden() <= NEGLIGIBLE * draft.size());
        }
    }
}
