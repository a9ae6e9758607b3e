package org.axibie.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A source as a formula, with its potential from the shell theorem or from a fixed Gauss rule on its known support.
 *
 * @param potential NaN where the target is too near for the rule
 * @param inside a point in the source
 * @param peak the size of the potential at one point in the source, or less
 */
record KnownSource(String formula, Function<Vector3, Complex> potential, Vector3 inside, double peak) {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(20);
    private static final int PANELS = 4;

    /** From this distance on, the rule holds to rounding on panels as long as half the region's radius. */
    private static final double AWAY = 0.3;

    /** A function of one coordinate: 1 between two ends, or a Gaussian that has fallen to rounding there. */
    record Profile(double centre, double width, boolean smooth) {
        static Profile between(double from, double to) {
            return new Profile((from + to) / 2, (to - from) / 2, false);
        }

        String of(String variable) {
            return smooth
                    ? "exp(-((" + variable + "-(" + centre + "))/" + width + ")^2)"
                    : "(abs(" + variable + "-(" + centre + "))<" + width + ")";
        }

        /** Nodes and weights for the part between two coordinates. */
        List<double[]> rule(double from, double to) {
            double reach = smooth ? 6.2 : 1;
            double low = Math.max(-reach, (from - centre) / width);
            double step = (Math.min(reach, (to - centre) / width) - low) / PANELS;
            List<double[]> rule = new ArrayList<>();
            for (int i = 0; i < PANELS * RULE.getNumberOfPoints() && step > 0; i++) {
                double t = low + step * (i % PANELS + (1 + RULE.getPoint(i / PANELS)) / 2);
                double weight = RULE.getWeight(i / PANELS) * step / 2 * width;
                rule.add(new double[] {centre + width * t, weight * (smooth ? Math.exp(-t * t) : 1)});
            }
            return rule;
        }
    }

    private static Complex green(Equation equation, double distance) {
        double screening = equation.wavenumber() - equation.oscillation();
        return Complex.phase(equation.oscillation() * distance)
                .times(Math.exp(-screening * distance) / (4 * Math.PI * distance));
    }

    private static double distance(Vector3 a, double x, double y, double z) {
        return new Vector3(a.x() - x, a.y() - y, a.z() - z).length();
    }

    /** A function of the distance from a centre. A shell acts as G(larger radius) sin(k s) / (k s), s the smaller. */
    static KnownSource spherical(Equation equation, Vector3 centre, Profile profile) {
        Function<Double, Complex> atDistance = d -> {
            List<double[]> shells = new ArrayList<>(profile.rule(0, d));
            shells.addAll(profile.rule(d, Double.POSITIVE_INFINITY));
            Complex sum = Complex.ZERO;
            for (double[] shell : shells) {
                double phase = equation.wavenumber() * Math.min(shell[0], d);
                double wave = equation.oscillation() > 0 ? Math.sin(phase) : Math.sinh(phase);
                double charge = 4 * Math.PI * shell[0] * shell[0] * shell[1] * (phase == 0 ? 1 : wave / phase);
                sum = sum.plus(green(equation, Math.max(shell[0], d)).times(charge));
            }
            return sum;
        };
        double within = profile.centre + profile.width / 2;
        String around = centre.x() == 0 && centre.y() == 0
                ? "x^2+y^2"
                : "(x-(" + centre.x() + "))^2+(y-(" + centre.y() + "))^2";
        String square = "(" + around + "+(z-(" + centre.z() + "))^2)";
        String formula = profile.centre != 0
                ? profile.of("sqrt" + square)
                : profile.smooth
                        ? "exp(-" + square + "/" + profile.width + "^2)"
                        : "(" + square + "<" + profile.width + "^2)";
        return new KnownSource(
                formula,
                p -> atDistance.apply(distance(p, centre.x(), centre.y(), centre.z())),
                new Vector3(centre.x() + 0.6 * within, centre.y(), centre.z() + 0.8 * within),
                Math.max(
                        atDistance.apply(0.0).abs(),
                        atDistance.apply(profile.centre).abs()));
    }

    /** A product of functions of r, theta and z, or of x, y and z. */
    static KnownSource product(Equation equation, boolean round, Profile first, Profile second, Profile height) {
        List<double[]> section = new ArrayList<>();
        for (double[] a : first.rule(round ? 0 : -1, 1)) {
            for (double[] b : second.rule(round ? 0 : -1, 2 * Math.PI)) {
                section.add(
                        round
                                ? new double[] {a[0] * Math.cos(b[0]), a[0] * Math.sin(b[0]), a[0] * a[1] * b[1]}
                                : new double[] {a[0], b[0], a[1] * b[1]});
            }
        }
        List<double[]> levels = height.rule(-1, 1);
        String formula = first.of(round ? "r" : "x") + "*" + height.of("z");
        boolean whole = round && second.width >= Math.PI;
        Vector3 middle = round
                ? new Vector3(
                        first.centre * Math.cos(second.centre), first.centre * Math.sin(second.centre), height.centre)
                : new Vector3(first.centre, second.centre, height.centre);
        return new KnownSource(
                whole ? formula : formula + "*" + second.of(round ? "theta" : "y"),
                p -> sum(equation, section, levels, p, AWAY),
                middle,
                // The rule is good to a few percent next to its nodes, or falls short of a thin source's peak.
                0.9 * sum(equation, section, levels, middle, 0).abs());
    }

    private static Complex sum(
            Equation equation, List<double[]> section, List<double[]> levels, Vector3 target, double away) {
        Complex sum = Complex.ZERO;
        for (double[] column : section) {
            Complex part = Complex.ZERO;
            for (double[] level : levels) {
                double distance = distance(target, column[0], column[1], level[0]);
                if (distance < away) {
                    return new Complex(Double.NaN, 0);
                }
                part = part.plus(green(equation, distance).times(level[1]));
            }
            sum = sum.plus(part.times(column[2]));
        }
        return sum;
    }

    /** This source times an amplitude, on top of another. */
    KnownSource over(KnownSource background, double amplitude) {
        return new KnownSource(
                background.formula + "+" + amplitude + "*" + formula,
                p -> background.potential.apply(p).plus(potential.apply(p).times(amplitude)),
                inside,
                Math.max(background.peak, amplitude * peak));
    }
}
