package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * What a panel's polynomial misses of a function, judged from its last four Legendre coefficients and summed over the
 * modes, in the units of {@link ModalValues#bounds}.
 *
 * @param size the estimate
 * @param slow whether the coefficients hardly fall, as at a singularity or in noise
 * @param roughEnd -1 or +1 if their signs point to a singularity at that end of the panel, else 0
 * @param noise whether they are rounding errors, which no refinement would reduce
 */
public record Tail(double size, boolean slow, int roughEnd, boolean noise) {
    /** Coefficients that fall by less than this over two degrees are slow; a corner's fall by 0.4. */
    private static final double SLOW = 0.25;

    /** Slow coefficients below this share of the function are rounding, even that of large phases. */
    private static final double NOISE = 3e-13;

    private static final int DEGREES = 4;
    private static final Map<GaussRule, double[][]> WEIGHTS = Map.of(
            GaussRule.TEN,
            weights(GaussRule.TEN),
            GaussRule.SIXTEEN,
            weights(GaussRule.SIXTEEN),
            GaussRule.THIRTY_TWO,
            weights(GaussRule.THIRTY_TWO));

    private static double[][] weights(GaussRule rule) {
        double[][] rows = new double[DEGREES][];
        Arrays.setAll(rows, i -> rule.coefficientWeights(rule.order - 1 - i));
        return rows;
    }

    /**
     * For one complex function on one panel: the first missing coefficient, and more if they fall slowly. Unlike a tail's
     * size it does not bound the error at a point, but it suits integrals.
     */
    public static double firstMissing(double[] re, double[] im, GaussRule rule, int panel) {
        Sums sums = new Sums(0);
        sums.add(Objects.requireNonNull(WEIGHTS.get(rule)), re, im, panel * rule.order, 1, 1);
        double q = sums.fall();
        return sums.lastTwo * q * q / ((1 + q) * (1 - q) * (1 - q));
    }

    /** The tails of all panels, for a function whose largest bound is the scale. */
    public static Tail[] ofPanels(ModalValues values, GaussRule rule, double scale) {
        return ofPanels(values, rule, mode -> 1, panel -> scale);
    }

    /** The same with a weight for each mode, and for each panel the value whose rounding is of no account there. */
    static Tail[] ofPanels(ModalValues values, GaussRule rule, IntToDoubleFunction fade, IntToDoubleFunction scale) {
        int panels = values.nodes / rule.order;
        double[][] weights = Objects.requireNonNull(WEIGHTS.get(rule));
        Sums[] sums = new Sums[panels];
        Arrays.setAll(sums, p -> new Sums(scale.applyAsDouble(p)));
        for (int n = values.lowest(); n <= values.maxMode; n++) {
            double weight = fade.applyAsDouble(n);
            for (int p = 0; p < panels; p++) {
                sums[p].add(weights, values.re(n), values.im(n), p * rule.order, values.multiplicity(n), weight);
            }
        }
        Tail[] tails = new Tail[panels];
        Arrays.setAll(tails, p -> sums[p].tail());
        return tails;
    }

    /** Sums over the modes of a panel's coefficients, the last one first. */
    private static final class Sums {
        private final double scale;
        private double lastTwo;
        private double beforeThem;
        private double squares;
        private final double[] products = new double[DEGREES - 1];

        Sums(double scale) {
            this.scale = scale;
        }

        void add(double[][] weights, double[] re, double[] im, int first, int copies, double fade) {
            int order = weights[0].length;
            // A mode that is below rounding at every node is skipped. Fewer nodes will not do: a spot lies between any.
            int quiet = 0;
            while (quiet < order
                    && fade * (Math.abs(re[first + quiet]) + Math.abs(im[first + quiet])) <= 1e-17 * scale) {
                quiet++;
            }
            if (quiet == order) {
                return;
            }
            double[] w0 = weights[0];
            double[] w1 = weights[1];
            double[] w2 = weights[2];
            double[] w3 = weights[3];
            double x0 = 0;
            double x1 = 0;
            double x2 = 0;
            double x3 = 0;
            double y0 = 0;
            double y1 = 0;
            double y2 = 0;
            double y3 = 0;
            for (int j = 0; j < order; j++) {
                double x = fade * re[first + j];
                double y = fade * im[first + j];
                x0 += w0[j] * x;
                x1 += w1[j] * x;
                x2 += w2[j] * x;
                x3 += w3[j] * x;
                y0 += w0[j] * y;
                y1 += w1[j] * y;
                y2 += w2[j] * y;
                y3 += w3[j] * y;
            }
            lastTwo += copies * (Math.sqrt(x0 * x0 + y0 * y0) + Math.sqrt(x1 * x1 + y1 * y1));
            beforeThem += copies * (Math.sqrt(x2 * x2 + y2 * y2) + Math.sqrt(x3 * x3 + y3 * y3));
            squares += copies * (x0 * x0 + y0 * y0 + x1 * x1 + y1 * y1);
            products[0] += x0 * x1 + y0 * y1;
            products[1] += x1 * x2 + y1 * y2;
            products[2] += x2 * x3 + y2 * y3;
        }

        double fall() {
            return lastTwo == 0 ? 0 : Math.min(0.75, Math.sqrt(lastTwo / beforeThem));
        }

        /** With a fall of q per degree, the missing terms sum to about q / (1 - q)^2 of the last ones, aliasing included. */
        Tail tail() {
            boolean slow = lastTwo > SLOW * beforeThem;
            double q = fall();
            double signs = Math.signum(products[0]) + Math.signum(products[1]) + Math.signum(products[2]);
            if (slow && Math.sqrt(squares) < NOISE * scale) {
                // Independent errors add in squares, and a coefficient magnifies them about sqrt(order) times.
                return new Tail(Math.sqrt(squares) / 2, true, 0, true);
            }
            return new Tail(lastTwo * q / ((1 - q) * (1 - q)), slow, slow ? (int) (signs / 3) : 0, false);
        }
    }

    /** The size as it counts toward the tolerance; see {@link Mesh#enclosesSingularity}. */
    public double counted(Mesh mesh, Panel panel) {
        return mesh.enclosesSingularity(panel) ? size * panel.width() : size;
    }
}
