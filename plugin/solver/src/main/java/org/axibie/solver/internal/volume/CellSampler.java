package org.axibie.solver.internal.volume;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.AngleGrid;
import org.axibie.solver.internal.work.Workers;

/**
 * Samples a source on a cell and judges the result. Beside the Gauss nodes it samples just inside the edges: that is
 * where their polynomial errs most, and where a jump could hide from them. One instance serves one thread.
 */
final class CellSampler {
    static final int FEWEST_ANGLES = 8;
    static final int MOST_ANGLES = 8192;
    private static final int ORDER = Coefficients.ORDER;

    /** The Gauss nodes, then the two edges. */
    static final int POINTS = ORDER + 2;

    /** Inside by enough to be on this cell's side of a jump along its edge. */
    private static final double EDGE = 1 - 1e-12;

    /** A jump moves at most half of the largest Gauss weight, 1/20 of the cell, and shows as half its height. */
    static final double POTENTIAL_PER_MISS = 1.0 / 8;

    /** What may be hidden is not looked into while it is below this share of the error that the samples show. */
    static final double UNSEEN = 1.0 / 16;

    /** A feature that this many angles cannot see is cheaper in sectors than in modes. */
    private static final int NARROW_ANGLES = 256;

    /** So is one that fills less than this share of the angles, down to a thousandth of its height: 130 modes. */
    private static final double NARROW_SHARE = 0.05;

    /** What is folded reaches every mode, and at a distance about this many of them are felt. */
    private static final double FELT_MODES = 3;

    static final double[] PARAMETERS = Arrays.copyOf(Coefficients.RULE.nodes, POINTS);

    /** The polynomial at both edges, and its last Legendre coefficient. */
    static final double[][] CHECKS = {
        new double[ORDER], new double[ORDER], Coefficients.RULE.coefficientWeights(ORDER - 1)
    };

    static {
        for (int side = 0; side < 2; side++) {
            PARAMETERS[ORDER + side] = (2 * side - 1) * EDGE;
            Coefficients.RULE.basis(PARAMETERS[ORDER + side], CHECKS[side]);
        }
    }

    private final Scene scene;
    private final SourceDensity density;
    private final Equation equation;
    private final Resources resources;
    private final Map<Integer, AngleGrid> circles = new HashMap<>();

    /** By point in r and point in z: the channels of a complex source. */
    private final double[][][] rings = new double[POINTS][POINTS][0];

    private double[] buffer = new double[0];

    /** By angle, the largest size of the source. */
    private double[] byAngle = new double[0];

    private int angles;
    private boolean real;
    private double largest;
    private PolarPoint peak = new PolarPoint(0, 0, 0);

    CellSampler(Scene scene, Resources resources) {
        this.scene = scene;
        this.resources = resources;
        density = scene.density();
        equation = scene.equation();
    }

    static long cost(int angles) {
        return (angles + 1L) * POINTS * POINTS;
    }

    /** Adds to a cell's samples what they may have missed, unless its potential is negligible. */
    Samples inspect(Cell cell, int angleCount, Samples samples, double negligible) {
        double influence = cell.influence(cell.r().to(), equation);
        Sector ring = Sector.ring(cell);
        double floor = Math.max(negligible, UNSEEN * samples.error()) / influence;
        BoxSurvey survey = new BoxSurvey(density, ring, samples.peak(), 2.0 / angleCount, floor);
        long cost = survey.cost;
        boolean sectors = samples.needsSectors() || survey.worst[Sector.AROUND].edge() != null;
        if (survey.needsMoreThanCuts && density.isSymmetric()) {
            double[] beyond = scene.beyondOrder(ring, scene.distance(ring));
            Slicer slicer = new Slicer(density, ring, negligible / influence);
            Slicer.Sums sums = slicer.integrate(beyond, samples.mean());
            cost += slicer.cost;
            if (sums != null) {
                double scale = influence / cell.r().to();
                double[] errors = {beyond[0] * sums.size * scale, beyond[1] * sums.size * scale, 0};
                errors[cell.longerAxis()] += sums.error * scale;
                return Samples.symmetric(
                        Coefficients.of(slicer.series(sums), cell),
                        sums.size / cell.r().to(),
                        slicer.peak,
                        errors,
                        sums.blur * scale,
                        (sums.blur + 1e-15 * sums.size) * scale,
                        samples.cost() + cost);
            }
        } else if (survey.needsMoreThanCuts) {
            // Sectors can slice a curved edge.
            Look look = density.look(ring);
            sectors |= look.edge() != null && density.crosses(ring, look.axis());
        }
        // A fast wave hides things everywhere, and suits modes.
        sectors |= angleCount >= NARROW_ANGLES && survey.total() < NARROW_SHARE * survey.worst[Sector.AROUND].hidden();
        return samples.with(survey, influence, sectors, cost);
    }

    /** Samples at so many angles, and drops the modes whose potential is negligible. */
    Samples sample(Cell cell, int angleCount, double negligible) {
        angles = angleCount;
        real = true;
        largest = -1;
        byAngle = new double[angles];
        buffer = buffer.length == 2 * angles ? buffer : new double[2 * angles];
        AngleGrid circle = circles.computeIfAbsent(angles, AngleGrid::of);
        double level = 0;
        for (int i = 0; i < POINTS; i++) {
            Workers.checkCancelled(resources);
            for (int j = 0; j < POINTS; j++) {
                rings[i][j] = rings[i][j].length < 2 * angles ? new double[2 * angles] : rings[i][j];
                double r = cell.r().inside(PARAMETERS[i]);
                level += sampleRing(circle, r, cell.z().inside(PARAMETERS[j]), rings[i][j], i < ORDER && j < ORDER);
            }
        }
        double influence = cell.influence(cell.r().to(), equation);
        double around = influence * FELT_MODES * level / (POINTS * POINTS);
        double[] errors = {0, 0, around};
        // Close to the cell, all modes up to r / size are felt.
        double near = around * Math.min(angles, cell.r().to() / cell.longer()) / 4;
        for (int axis = 0; axis < 2; axis++) {
            double[] misses = misses(axis);
            for (int n = 0; n < misses.length; n++) {
                errors[axis] += POTENTIAL_PER_MISS * misses[n] * influence / (1 + n * n / (FELT_MODES * FELT_MODES));
                near += POTENTIAL_PER_MISS * misses[n] * influence(cell, influence, n);
            }
        }
        return summarise(cell, influence, errors, near, negligible);
    }

    /** The potential of mode n is at most (r / n)^2 times its density. */
    private static double influence(Cell cell, double ofModeZero, int mode) {
        double reach = cell.r().to() / mode;
        return Math.min(ofModeZero, reach * reach);
    }

    /** Fills in a ring's channels, and returns the size of the modes that its angles fold over. */
    private double sampleRing(AngleGrid circle, double r, double z, double[] channels, boolean node) {
        Complex probe = value(r, z, AngleGrid.PROBE_ANGLE, circle.probeCos()[1], circle.probeSin()[1]);
        for (int j = 0; j < angles; j++) {
            double angle = 2 * Math.PI * j / angles;
            Complex value = density.isSymmetric() ? probe : value(r, z, angle, circle.cos()[j], circle.sin()[j]);
            buffer[2 * j] = value.re() / angles;
            buffer[2 * j + 1] = value.im() / angles;
            double size = Math.abs(value.re()) + Math.abs(value.im());
            byAngle[j] = Math.max(byAngle[j], size);
            if (node && size > largest) {
                largest = size;
                peak = new PolarPoint(r, z, angle);
            }
        }
        circle.fft().complexForward(buffer);
        double level = 0;
        for (int n = 0; n < angles / 2; n++) {
            int mirror = 2 * (angles - n);
            double mirrorRe = n == 0 ? 0 : buffer[mirror];
            double mirrorIm = n == 0 ? 0 : buffer[mirror + 1];
            channels[4 * n] = buffer[2 * n] + mirrorRe;
            channels[4 * n + 1] = buffer[2 * n + 1] + mirrorIm;
            channels[4 * n + 2] = n == 0 ? 0 : mirrorIm - buffer[2 * n + 1];
            channels[4 * n + 3] = n == 0 ? 0 : buffer[2 * n] - mirrorRe;
            level = 8 * n >= 3 * angles ? Math.max(level, magnitude(channels, n)) : level;
        }
        // The modes at this level explain a miss of their sum; a larger one is a mode folded from far above.
        double miss = circle.atProbe(buffer).minus(probe).abs();
        return miss > 4 * angles * level + 1e-15 * angles * largest ? miss : level;
    }

    private Complex value(double r, double z, double angle, double cos, double sin) {
        Complex value = density.at(r, z, angle, cos, sin);
        real &= value.im() == 0;
        return value;
    }

    private static double magnitude(double[] channels, int mode) {
        int at = 4 * mode;
        return Math.abs(channels[at])
                + Math.abs(channels[at + 1])
                + Math.abs(channels[at + 2])
                + Math.abs(channels[at + 3]);
    }

    /** By mode, the mean over the lines along an axis of what their polynomials miss. */
    private double[] misses(int axis) {
        int count = 2 * angles;
        double[][] checked = new double[CHECKS.length][count];
        double[][] points = new double[POINTS][];
        double[] misses = new double[angles / 2];
        for (int line = 0; line < POINTS; line++) {
            for (int i = 0; i < POINTS; i++) {
                points[i] = axis == 0 ? rings[i][line] : rings[line][i];
            }
            Rows.clear(checked, 0, CHECKS.length, count);
            Rows.addProduct(checked, 0, CHECKS.length, CHECKS, points, ORDER, count);
            for (int c = 0; c < count; c++) {
                double miss = Math.abs(checked[0][c] - points[ORDER][c])
                        + Math.abs(checked[1][c] - points[ORDER + 1][c])
                        + Math.abs(checked[2][c]);
                misses[c / 4] += miss / POINTS;
            }
        }
        return misses;
    }

    private Samples summarise(Cell cell, double influence, double[] errors, double near, double negligible) {
        double[] spectrum = new double[angles / 2];
        int[][] halves = new int[2][2];
        double size = 0;
        double mean = 0;
        double floor = negligible / influence;
        for (int point = 0; point < POINTS * POINTS; point++) {
            int[] index = {point / POINTS, point % POINTS};
            boolean node = index[0] < ORDER && index[1] < ORDER;
            double bound = 0;
            int needed = 0;
            for (int n = 0; n < spectrum.length; n++) {
                double magnitude = magnitude(rings[index[0]][index[1]], n);
                spectrum[n] = node ? Math.max(spectrum[n], magnitude) : spectrum[n];
                bound += magnitude;
                needed = magnitude > Math.max(floor / angles, 1e-15 * largest) ? n : needed;
            }
            for (int axis = 0; axis < 2; axis++) {
                // The two nodes next to the cut count for both halves.
                double t = PARAMETERS[index[axis]];
                halves[axis][0] = Math.max(halves[axis][0], t < 0.1 ? anglesFor(needed) : 0);
                halves[axis][1] = Math.max(halves[axis][1], t > -0.1 ? anglesFor(needed) : 0);
            }
            size = node ? Math.max(size, bound) : size;
            mean += node ? bound / (ORDER * ORDER) : 0;
        }
        int last = spectrum.length - 1;
        double dropped = 0;
        for (; last > 0; last--) {
            double potential = spectrum[last] * influence(cell, influence, last);
            if (dropped + potential > Math.max(negligible, errors[Sector.AROUND] / 4)
                    && spectrum[last] > 2e-16 * largest) {
                break;
            }
            dropped += spectrum[last] > 2e-16 * largest ? potential : 0;
        }
        double rounding = 1e-15 * Math.sqrt(angles) * size * influence;
        double[] cuts = {Double.NaN, Double.NaN, Double.NaN};
        return new Samples(
                keep(last),
                size,
                mean,
                peak,
                errors,
                near,
                dropped,
                0,
                rounding,
                halves,
                cuts,
                isNarrow(),
                cost(angles));
    }

    /** Only for an inspected source, since nothing else would find the flanks of a feature in sectors. */
    private boolean isNarrow() {
        long filled =
                Arrays.stream(byAngle).filter(size -> size > 1e-3 * largest).count();
        return density.isInspected() && largest > 0 && filled < NARROW_SHARE * angles;
    }

    /** The last quarter of the modes must be empty to show that the rest are right. */
    private int anglesFor(int mode) {
        return Math.min(angles, Math.max(FEWEST_ANGLES, 2 * Integer.highestOneBit(8 * mode / 3)));
    }

    private Coefficients keep(int lastMode) {
        Coefficients kept = Coefficients.zeros(lastMode, real ? 1 : 2);
        for (int i = 0; i < ORDER; i++) {
            for (int j = 0; j < ORDER; j++) {
                double[] ring = rings[i][j];
                int step = real ? 2 : 1;
                Arrays.setAll(kept.values()[i][j], c -> ring[step * c]);
            }
        }
        return kept;
    }
}
