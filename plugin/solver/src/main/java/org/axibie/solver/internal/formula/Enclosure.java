package org.axibie.solver.internal.formula;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What interval arithmetic knows of a quantity in a box of one to three dimensions. Corner number c of the box is at
 * the high end of dimension i if bit i of c is set, and slopes are per side of the box.
 *
 * <p>To find all features of a formula, halve boxes along {@link #worstDimension} until {@link #hidden} is negligible.
 * In such a box the formula is as smooth as exp(x) from 0 to 8, so a dozen samples in each dimension show all of it.
 */
public final class Enclosure {
    /** Half a unit in the last place. */
    static final double ROUNDING = 0x1p-53;

    final double[] corners;
    Interval range = Interval.ALL;
    Interval[] slopes;

    /** Whether the quantity may jump, so that the slopes, which hold between the jumps, do not bound it. */
    boolean jumps;

    boolean blurredEdge;
    double noise;
    Doubt doubt = Doubt.NONE;

    /** The innermost expression of which this is a function, and whether that is monotone in the last dimension. */
    @Nullable
    Expression carrier;

    boolean carrierMonotone;

    Enclosure(double[] corners, Interval[] slopes) {
        this.corners = corners;
        this.slopes = slopes;
    }

    public static Enclosure constant(int dimensions, double value) {
        double[] corners = new double[1 << dimensions];
        Arrays.fill(corners, value);
        Interval[] slopes = new Interval[dimensions];
        Arrays.fill(slopes, Interval.ZERO);
        Enclosure constant = new Enclosure(corners, slopes);
        constant.range = new Interval(value, value);
        return constant;
    }

    /** A variable that runs evenly along one dimension. */
    public static Enclosure linear(int dimensions, int along, double from, double to) {
        double size = Math.max(Math.abs(from), Math.abs(to));
        return along(dimensions, along, from, to, new Interval(to - from, to - from), size);
    }

    /** A variable that depends on one dimension, with a bound on its slope. It is rounded like a number of the size. */
    public static Enclosure along(int dimensions, int along, double from, double to, Interval slope, double size) {
        Enclosure variable = constant(dimensions, from);
        Arrays.setAll(variable.corners, corner -> (corner >> along & 1) == 0 ? from : to);
        variable.slopes[along] = slope;
        variable.noise = ROUNDING * size;
        variable.bound(Interval.ALL);
        return variable;
    }

    /** This variable times the cosine of another, as a variable. */
    public Enclosure timesCos(Enclosure angle) {
        return times(Operation.COS, angle);
    }

    /** This variable times the sine of another, as a variable. */
    public Enclosure timesSin(Enclosure angle) {
        return times(Operation.SIN, angle);
    }

    private Enclosure times(Operation wave, Enclosure angle) {
        Enclosure factor = Inspection.chain(wave, angle, constant(slopes.length, 0));
        Enclosure product = Inspection.chain(Operation.TIMES, this, factor);
        product.doubt = Doubt.NONE;
        return product;
    }

    /**
     * Sets the range from the corners, within a bound that is known already. With a slope from -a to b, a function
     * passes its values at the ends by at most a b / (a + b): by nothing if it is monotone.
     */
    void bound(Interval known) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double corner : corners) {
            low = Math.min(low, corner);
            high = Math.max(high, corner);
        }
        double excess = jumps ? Double.POSITIVE_INFINITY : 0;
        for (Interval slope : slopes) {
            excess += slope.low() < 0 && slope.high() > 0 ? 1 / (1 / slope.high() - 1 / slope.low()) : 0;
        }
        range = Double.isNaN(low)
                ? known
                : new Interval(
                        Math.min(low, Math.max(known.low(), low - excess)),
                        Math.max(high, Math.min(known.high(), high + excess)));
    }

    boolean isConstant() {
        return range.width() == 0;
    }

    /** Whether the quantity rises or falls all along the last dimension. */
    boolean isMonotone() {
        return doubt.size() == 0 && !slopes[slopes.length - 1].contains(0);
    }

    /** All values in the box, up to rounding. */
    public Interval range() {
        return range;
    }

    /** The largest absolute value at a corner where the quantity is finite. */
    public double largestCorner() {
        double largest = 0;
        for (double corner : corners) {
            largest = Double.isFinite(corner) ? Math.max(largest, Math.abs(corner)) : largest;
        }
        return largest;
    }

    /** A bound on the change along one dimension, jumps apart. */
    public double change(int dimension) {
        return slopes[dimension].magnitude();
    }

    /** A bound on the height of the jumps, kinks and narrow peaks that may lie in the box; 0 if it is smooth. */
    public double hidden() {
        return doubt.size();
    }

    /** Whether more is hidden than the jumps and kinks of switches on smooth arguments. */
    public boolean hidesPeak() {
        return doubt.steep();
    }

    /** A bound on the rounding error. It is close only where nothing is hidden. */
    public double noise() {
        return noise;
    }

    /** Whether a switch lies in a box so small that rounding decides its side. Its jump is then part of the noise. */
    public boolean hasBlurredEdge() {
        return blurredEdge;
    }

    /**
     * Whether what is hidden only runs across the last dimension, without ending or turning back. Integrals along that
     * dimension then vary smoothly with the others, so the box need not be halved for their sake.
     */
    public boolean onlyCrosses() {
        return doubt.crossing();
    }

    /** The dimension along which halving the box helps most, if something is hidden. */
    public int worstDimension() {
        int worst = 0;
        for (int i = 1; i < doubt.blame().length; i++) {
            worst = doubt.blame()[i] > doubt.blame()[worst] ? i : worst;
        }
        return worst;
    }

    /** How much halving the box along a dimension helps, in proportion to the others; 0 if nothing is hidden. */
    public double blame(int dimension) {
        return doubt.size() == 0 ? 0 : doubt.blame()[dimension];
    }

    /**
     * If a switch is hidden, such as a comparison, abs or floor: a function of the formula's variables that is constant
     * on each side of it, for locating it by bisection. Otherwise null.
     */
    public @Nullable ToDoubleFunction<double[]> edge() {
        Expression.Call edge = doubt.edge();
        return edge == null ? null : values -> Inspection.side(edge, values);
    }
}
