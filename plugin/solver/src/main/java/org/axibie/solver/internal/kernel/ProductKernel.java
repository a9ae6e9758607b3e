package org.axibie.solver.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.OwnKernel;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.AngleGrid;

/**
 * The modes of g / (4 pi R) for a user's g: the convolution of Laplace's modes with the Fourier series of g, which is
 * sampled until it is resolved. Nothing is symmetric here, so negative modes have values of their own, and the pairs
 * of a batch share one target height.
 */
public final class ProductKernel extends RingKernel {
    private static final int FEWEST_ANGLES = 16;

    /** Enough for a few hundred waves around a ring; a kink would need millions. */
    private static final int MOST_ANGLES = 4096;

    /** The series is resolved when its last quarter is below this share of g, a few roundings of a formula. */
    private static final double RESOLVED = 1e-14;

    /** The series must also give g with both points turned by this; else a mode was folded, or g is not invariant. */
    private static final double TURN = 0.7;

    /** The series' own error and the rounding of its sum stay far below this share of g. */
    private static final double PROBE_MISS = 1e-11;

    private final OwnKernel.Factor factor;
    private final double scale;
    private final int capacity;
    private final LaplaceKernel laplace;
    private final Map<Integer, AngleGrid> circles = new HashMap<>();

    /** Each pair's coefficients of g, in the order of an FFT. */
    private final double[][] series;

    private final double[][][] modes = new double[2][0][];
    private double[][] singular = new double[0][];
    private double height;
    private int modeAtZero;

    /** Errors in g count relative to the scale, or to its size on the pair of rings if that is larger. */
    public ProductKernel(OwnKernel.Factor factor, double scale, int capacity) {
        this.factor = factor;
        this.scale = scale;
        this.capacity = capacity;
        laplace = new LaplaceKernel(capacity);
        series = new double[capacity][];
    }

    /** Sets the height of the coming targets, and the mode that the index 0 stands for. */
    public void aim(double targetHeight, int firstMode) {
        height = targetHeight;
        modeAtZero = firstMode;
    }

    @Override
    public int planes() {
        return 2;
    }

    @Override
    public void prepare(Pairs pairs, int first, int last) {
        int reach = 0;
        for (int j = 0; j < pairs.count; j++) {
            series[j] = resolve(pairs.r[j], pairs.sourceR[j], height - pairs.dz[j]);
            reach = Math.max(reach, series[j].length / 4);
        }
        int highest = Math.max(Math.abs(modeAtZero + first), Math.abs(modeAtZero + last)) + reach;
        laplace.prepare(pairs, 0, highest);
        singular = Rows.atLeast(singular, highest + 1, capacity);
        for (int n = 0; n <= highest; n++) {
            laplace.green(n, 1, singular[n]);
        }
        Arrays.setAll(modes, plane -> Rows.atLeast(modes[plane], last + 1, capacity));
        for (int j = 0; j < pairs.count; j++) {
            convolve(j, first, last);
        }
    }

    private void convolve(int lane, int first, int last) {
        double[] c = series[lane];
        int angles = c.length / 2;
        for (int index = first; index <= last; index++) {
            double re = 0;
            double im = 0;
            for (int m = 1 - angles / 2; m < angles / 2; m++) {
                double green = singular[Math.abs(modeAtZero + index - m)][lane];
                re += green * c[2 * (m & angles - 1)];
                im += green * c[2 * (m & angles - 1) + 1];
            }
            modes[0][index][lane] = re;
            modes[1][index][lane] = im;
        }
    }

    @Override
    public void load(int index) {
        publish(Moment.G, 0, modes[0][index]);
        publish(Moment.G, 1, modes[1][index]);
    }

    private double[] resolve(double r, double sourceR, double sourceZ) {
        Vector3 source = new Vector3(sourceR, 0, sourceZ);
        Complex probe = value(factor, turned(r, TURN + AngleGrid.PROBE_ANGLE, height), turned(sourceR, TURN, sourceZ));
        boolean smooth = false;
        for (int angles = FEWEST_ANGLES; angles <= MOST_ANGLES; angles *= 2) {
            AngleGrid circle = circles.computeIfAbsent(angles, AngleGrid::of);
            double[] c = new double[2 * angles];
            double size = scale;
            for (int j = 0; j < angles; j++) {
                Complex g = value(factor, new Vector3(r * circle.cos()[j], r * circle.sin()[j], height), source);
                c[2 * j] = g.re() / angles;
                c[2 * j + 1] = g.im() / angles;
                size = Math.max(size, Math.abs(g.re()) + Math.abs(g.im()));
            }
            circle.fft().complexForward(c);
            smooth = true;
            for (int i = 3 * angles / 4; i <= 5 * angles / 4 + 1; i++) {
                smooth &= Math.abs(c[i]) <= RESOLVED * size;
            }
            if (smooth && circle.atProbe(c).minus(probe).abs() <= PROBE_MISS * size) {
                return c;
            }
        }
        throw new InvalidInputException(
                String.format(
                        Locale.ROOT,
                        "Between the rings (%.6g, %.6g) and (%.6g, %.6g) the kernel's factor %s",
                        r,
                        height,
                        sourceR,
                        sourceZ,
                        smooth
                                ? "changes when both points turn about the z axis. Give one that does not."
                                : "is not smooth in the angle. Give a smooth one: R^2 and cos R are, but R and exp(-R) are not."));
    }

    /** A point of a ring. */
    public static Vector3 turned(double r, double angle, double z) {
        return new Vector3(r * Math.cos(angle), r * Math.sin(angle), z);
    }

    /** The factor, which must be finite. */
    public static Complex value(OwnKernel.Factor factor, Vector3 target, Vector3 source) {
        Complex g = factor.at(target, source);
        if (!(Math.abs(g.re()) + Math.abs(g.im()) < 1e120)) {
            throw new InvalidInputException("The kernel's factor is not finite, or too large, between " + target
                    + " and " + source + ". Give one that is smooth everywhere, also where the points meet.");
        }
        return g;
    }
}
