package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.rules.GaussRule;
import org.jspecify.annotations.Nullable;

/**
 * Finds the polynomial with the moments of a source that a curved jump or a thin sheet runs through. It has the same
 * field at a distance. Lines across the feature are integrated in smooth panels. Those integrals are smooth in turn,
 * except where the feature leaves through a face, so the outer integrals are broken there. An instance serves one box.
 */
final class Slicer {
    private static final int ORDER = Coefficients.ORDER;
    private static final GaussRule RULE = Coefficients.RULE;
    private static final double[][] TAIL = {RULE.coefficientWeights(ORDER - 2), RULE.coefficientWeights(ORDER - 1)};

    /** Beyond this many samples, halving the box is the cheaper way. */
    private static final long MOST_COST = 4_000_000;

    /** The polynomial is of use if it leaves out less than this share of the Green's function. */
    private static final double USEFUL = 1e-3;

    /** Slicing is dear, so it waits until what is left out is likely to stay within this many negligible amounts. */
    private static final double FINAL = 100;

    /** Rounding errors have mixed signs, so their mean stays below this share of their bound. */
    private static final double MEAN_NOISE = 1.0 / 16;

    /**
     * Moments and mean values of the source times r, over the axes integrated so far.
     */
    static final class Sums {
        /** By the degree on each axis, the outermost first, and then by plane. */
        private final double[] moments;

        double size;
        double error;

        /** The error that halving the box would not lower. */
        double blur;

        private Sums(double... moments) {
            this.moments = moments;
        }
    }

    long cost;
    PolarPoint peak;

    private final SourceDensity density;
    private final Sector box;
    private final double negligible;

    /** The innermost first. A symmetric source needs only two. */
    private int[] axes = {};

    private double largest;

    /** With a mean error of the density that is negligible. */
    Slicer(SourceDensity density, Sector box, double negligible) {
        this.density = density;
        this.box = box;
        this.negligible = negligible;
        peak = new PolarPoint(box.r().at(0), box.z().at(0), box.angle().at(0));
    }

    /**
     * The sums over the box, or null if its features do not suit or it is too near a target.
     *
     * @param beyond by axis, the share of the Green's function that a polynomial leaves out
     * @param sampled the mean size of the density, as far as samples show it
     */
    @Nullable
    Sums integrate(double[] beyond, double sampled) {
        double left = beyond[0] + beyond[1] + beyond[2];
        if (left > USEFUL || left * sampled > FINAL * negligible && left > 1e-16) {
            return null;
        }
        Look look = density.look(box);
        int inner = look.axis();
        // A smooth sheet needs dozens of panels on each axis, which is too many for three.
        if (look.edge() == null && !density.isSymmetric() || !density.crosses(box, inner)) {
            return null;
        }
        if (density.isSymmetric()) {
            axes = new int[] {inner, 1 - inner};
        }
        for (int step = 1; step < 3 && axes.length == 0; step++) {
            int middle = (inner + step) % 3;
            if (faces(List.of(box), inner).stream().allMatch(face -> density.crosses(face, middle))) {
                axes = new int[] {inner, middle, 3 - inner - middle};
            }
        }
        Sums sums = axes.length == 0 ? null : integrate(box, axes.length - 1);
        return cost > MOST_COST ? null : sums;
    }

    /** The Legendre series of the source times r. */
    Tensor series(Sums sums) {
        Tensor series = Tensor.zeros(2, ORDER, ORDER, axes.length == 3 ? ORDER : 1);
        for (int i = 0; i < sums.moments.length; i++) {
            int at = i % 2 * series.planeSize();
            double coefficient = sums.moments[i];
            for (int level = 0, rest = i / 2; level < axes.length; level++, rest /= ORDER) {
                at += rest % ORDER * series.stride(axes[level]);
                coefficient *= 2 * (rest % ORDER) + 1;
            }
            series.entries()[at] = coefficient;
        }
        return series.realIfPossible();
    }

    private static List<Sector> faces(List<Sector> boxes, int axis) {
        List<Sector> faces = new ArrayList<>();
        for (Sector whole : boxes) {
            for (int end = -1; end <= 1; end += 2) {
                double at = whole.along(axis).inside(end);
                faces.add(whole.with(axis, at, at));
            }
        }
        return faces;
    }

    /** Over the axes up to a level; the slice is flat on the others. */
    private Sums integrate(Sector slice, int level) {
        if (level < 0) {
            return sample(slice.r().from(), slice.z().from(), slice.angle().from());
        }
        int axis = axes[level];
        List<Sector> lines = List.of(slice);
        for (int below = 0; below < level; below++) {
            lines = faces(lines, axes[below]);
        }
        Sums sums = new Sums(new double[2 * (int) Math.pow(ORDER, level + 1)]);
        TreeSet<Double> ends = new TreeSet<>(List.of(box.along(axis).to()));
        for (Sector line : lines) {
            LineCutter panels = new LineCutter(density, line, axis, negligible, MOST_COST - cost);
            cost += panels.cost;
            ends.addAll(panels.ends);
            if (level == 0) {
                sums.error = panels.hidden * slice.r().to();
                sums.blur =
                        (panels.blur + MEAN_NOISE * panels.noise) * slice.r().to();
            }
        }
        double from = box.along(axis).from();
        for (double to : ends) {
            addPanel(slice.with(axis, from, to), level, sums);
            from = to;
        }
        return sums;
    }

    private Sums sample(double r, double z, double angle) {
        cost++;
        Complex value = density.at(r, z, angle, Math.cos(angle), Math.sin(angle));
        Sums sums = new Sums(r * value.re(), r * value.im());
        sums.size = Math.abs(sums.moments[0]) + Math.abs(sums.moments[1]);
        if (sums.size > largest) {
            largest = sums.size;
            peak = new PolarPoint(r, z, angle);
        }
        return sums;
    }

    private void addPanel(Sector panel, int level, Sums sums) {
        if (cost > MOST_COST) {
            return;
        }
        int axis = axes[level];
        CellSide side = panel.along(axis);
        double share = side.length() / box.along(axis).length();
        Sums[] nodes = new Sums[ORDER];
        Sums mean = new Sums();
        for (int i = 0; i < ORDER; i++) {
            double at = side.at(RULE.nodes[i]);
            nodes[i] = integrate(panel.with(axis, at, at), level - 1);
            mean.size += RULE.weights[i] / 2 * nodes[i].size;
            mean.error += RULE.weights[i] / 2 * nodes[i].error;
            mean.blur += RULE.weights[i] / 2 * nodes[i].blur;
        }
        // The nodes of a short panel are rounded by a visible share of it.
        mean.blur += side.length() > 0 ? mean.size * Math.ulp(side.farEnd()) / side.length() : 0;
        double tail = tail(nodes);
        // The rule is exact to twice the tail's degree. Half of that gain is left for the Green's function.
        double error = tail == 0 ? 0 : tail * Math.sqrt(Math.min(1, tail / mean.size));
        // A tail of the order of the values' own errors, or of rounding, does not shrink with the panel.
        boolean mendable = tail > ORDER * (mean.error + mean.blur) && error > 1e-16 * mean.size;
        if (error * share > negligible * box.r().to() && mendable && side.canBeHalved()) {
            addPanel(panel.part(axis, side.at(0), 0), level, sums);
            addPanel(panel.part(axis, side.at(0), 1), level, sums);
            return;
        }
        sums.size += share * mean.size;
        sums.error += share * (mean.error + error);
        sums.blur += share * mean.blur;
        for (int i = 0; i < ORDER; i++) {
            if (nodes[i].size > 0) {
                double t = box.along(axis).parameter(side.from()) + share * (1 + RULE.nodes[i]);
                addMoments(nodes[i].moments, t, share * RULE.weights[i] / 2, sums.moments);
            }
        }
    }

    /** The size of the last two Legendre coefficients of the plain integrals. */
    private static double tail(Sums[] nodes) {
        double[] coefficients = new double[2 * TAIL.length];
        for (int c = 0; c < coefficients.length; c++) {
            for (int i = 0; i < ORDER; i++) {
                coefficients[c] += TAIL[c / 2][i] * nodes[i].moments[c % 2];
            }
        }
        return Arrays.stream(coefficients).map(Math::abs).sum();
    }

    private static void addMoments(double[] inner, double t, double weight, double[] moments) {
        double previous = 0;
        double legendre = weight;
        for (int n = 0; n < ORDER; n++) {
            for (int i = 0; i < inner.length; i++) {
                moments[n * inner.length + i] += legendre * inner[i];
            }
            double next = ((2 * n + 1) * t * legendre - n * previous) * (1.0 / (n + 1));
            previous = legendre;
            legendre = next;
        }
    }
}
