package org.axibie.solver.internal.volume;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Workers;

/**
 * Integrates sectors against the Green's function itself, for one target. Each piece takes as few Gauss nodes as its
 * strength and distance allow. Near pieces are halved until they are distant or negligible. One instance serves one
 * thread.
 */
final class SectorIntegrator {
    private static final int ORDER = Coefficients.ORDER;

    /** Beyond this many nodes on a side, its halves need fewer together. */
    private static final int MOST_NODES = 24;

    /** Below exp(-36) of a piece lies rounding. */
    private static final double DEEPEST_FALL = 36;

    private static final GaussRule[] RULES =
            IntStream.rangeClosed(1, MOST_NODES).mapToObj(GaussRule::new).toArray(GaussRule[]::new);

    /** For each rule, the matrix from a series to its values times the weights. */
    private static final double[][][] WEIGHTED =
            Arrays.stream(RULES).map(SectorIntegrator::weighted).toArray(double[][][]::new);

    /** The matrices from a series to those on the halves of its side. */
    private static final double[][][] HALVES = {half(0), half(1)};

    private final Scene scene;
    private final Equation equation;
    private final double negligible;
    private final Resources resources;
    private PolarPoint target = new PolarPoint(0, 0, 0);
    private double regionDistance;
    private double re;
    private double im;
    private double skipped;

    /** Each piece is integrated up to the negligible potential. */
    SectorIntegrator(Scene scene, double negligible, Resources resources) {
        this.scene = scene;
        this.negligible = negligible;
        this.resources = resources;
        equation = scene.equation();
    }

    private static double[][] weighted(GaussRule rule) {
        double[][] matrix = new double[rule.order][Math.min(rule.order, ORDER)];
        for (int i = 0; i < rule.order; i++) {
            for (int n = 0; n < matrix[i].length; n++) {
                matrix[i][n] = rule.weights[i] / 2 * GaussRule.legendre(n, rule.nodes[i]);
            }
        }
        return matrix;
    }

    private static double[][] half(int side) {
        double[][] matrix = new double[ORDER][ORDER];
        for (int m = 0; m < ORDER; m++) {
            double[] weights = Coefficients.RULE.coefficientWeights(m);
            for (int n = m; n < ORDER; n++) {
                for (int i = 0; i < ORDER; i++) {
                    matrix[m][n] += weights[i] * GaussRule.legendre(n, (Coefficients.RULE.nodes[i] + 2 * side - 1) / 2);
                }
            }
        }
        return matrix;
    }

    Complex integrate(List<SectorSource> sources, PolarPoint place) {
        target = place;
        regionDistance = Sector.ring(scene.region()).distance(place);
        re = 0;
        im = 0;
        skipped = 0;
        for (SectorSource source : sources) {
            Workers.checkCancelled(resources);
            add(source.box(), source.series(), false);
        }
        return new Complex(re, im);
    }

    /** A bound on what the last target left out. */
    double skipped() {
        return skipped;
    }

    private void add(Sector piece, Tensor whole, boolean halved) {
        double distance = piece.distance(target);
        double k = equation.wavenumber();
        // Distance and screening count only within the region, so that a weak, distant field keeps digits.
        double weight = piece.influence(Math.min(distance, scene.region().longer()), equation)
                * Math.exp(-(k - equation.oscillation()) * (distance - regionDistance))
                / piece.r().to();
        double strength = whole.norm() * weight;
        // Beyond exp(-745) a double is zero.
        if (!(strength > negligible) || (k - equation.oscillation()) * regionDistance > 745) {
            skipped += strength > 0 ? Math.min(strength, negligible) : 0;
            return;
        }
        Tensor series = halved ? whole.trimmed(negligible / weight) : whole;
        skipped += negligible;
        double fall = Math.min(DEEPEST_FALL, 1 + Math.log(strength / negligible));
        double[] nodes = new double[3];
        int worst = piece.longestAxis();
        for (int axis = 0; axis < 3; axis++) {
            double degree = piece.degree(axis, distance, target.r(), k, fall);
            // Either the source's higher terms are not felt, or the rule is exact for the product.
            nodes[axis] = Math.max(1, Math.ceil(Math.min(degree, (degree + series.sizes()[axis]) / 2)));
        }
        for (int axis = 0; axis < 3; axis++) {
            worst = nodes[axis] > nodes[worst] ? axis : worst;
        }
        CellSide side = piece.along(worst);
        if (nodes[worst] <= MOST_NODES) {
            addRule(piece, series, (int) nodes[0], (int) nodes[1], (int) nodes[2]);
        } else if (side.from() < side.at(0) && side.at(0) < side.to()) {
            for (int half = 0; half < 2; half++) {
                add(piece.part(worst, side.at(0), half), series.map(worst, HALVES[half], series.sizes()[worst]), true);
            }
        } else {
            skipped += strength;
        }
    }

    private void addRule(Sector piece, Tensor series, int... nodes) {
        Tensor charges = series;
        double[][] offsets = new double[3][];
        double[] origin = {target.r(), target.z(), target.angle()};
        double measure = 1 / (4 * Math.PI);
        for (int axis = 0; axis < 3; axis++) {
            charges = charges.map(axis, WEIGHTED[nodes[axis] - 1], nodes[axis]);
            CellSide side = piece.along(axis).minus(origin[axis]);
            offsets[axis] = new double[nodes[axis]];
            for (int i = 0; i < nodes[axis]; i++) {
                double offset = side.at(RULES[nodes[axis] - 1].nodes[i]);
                offsets[axis][i] = axis == Sector.AROUND ? 2 * Math.sin(offset / 2) : offset;
            }
            measure *= side.length();
        }
        double wave = equation.oscillation();
        double screening = equation.wavenumber() - wave;
        double[] entries = charges.entries();
        int imaginary = charges.planes() == 2 ? charges.planeSize() : 0;
        double sumRe = 0;
        double sumIm = 0;
        int at = 0;
        for (int i = 0; i < nodes[0]; i++) {
            double product = target.r() * piece.r().at(RULES[nodes[0] - 1].nodes[i]);
            for (double axial : offsets[1]) {
                double flat = offsets[0][i] * offsets[0][i] + axial * axial;
                for (double chord : offsets[Sector.AROUND]) {
                    double distance = Math.sqrt(flat + product * chord * chord);
                    double size = (screening > 0 ? Math.exp(-screening * distance) : 1) / distance;
                    double cos = wave > 0 ? size * Math.cos(wave * distance) : size;
                    double sin = wave > 0 ? size * Math.sin(wave * distance) : 0;
                    double chargeIm = imaginary > 0 ? entries[at + imaginary] : 0;
                    sumRe += entries[at] * cos - chargeIm * sin;
                    sumIm += entries[at++] * sin + chargeIm * cos;
                }
            }
        }
        re += measure * sumRe;
        im += measure * sumIm;
    }
}
