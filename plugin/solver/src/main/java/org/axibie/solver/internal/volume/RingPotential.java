package org.axibie.solver.internal.volume;

import java.util.Arrays;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Moment;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.RingKernel;

/** The modes of the potential on one ring, summed patch by patch. One instance serves one thread. */
final class RingPotential {
    private static final int ORDER = Coefficients.ORDER;
    private static final int LANES = ORDER * ORDER;

    private final RingKernel kernel;
    private final Pairs pairs = new Pairs(LANES);
    private final double[][] lanes = new double[LANES][];

    /** The channels of a complex function. */
    private final double[] sums;

    private double beyondR;
    private double beyondZ;

    RingPotential(Green green, int lastMode) {
        kernel = green.kernel(LANES, Moment.PLAIN);
        sums = new double[4 * (lastMode + 1)];
        pairs.count = LANES;
    }

    /** Patches will be relative to a point at the given radius, which the ring is so much above. */
    void start(double radius, double patchRadius, double above) {
        beyondR = radius - patchRadius;
        beyondZ = above;
        Arrays.fill(pairs.r, radius);
        Arrays.fill(sums, 0);
    }

    /** Adds the integral of G_n f_n r' over a patch, given the source's channels by line and point. */
    void add(LineRule patch, double[][][] source, int planes, int lastMode) {
        for (int lane = 0; lane < LANES; lane++) {
            int line = lane / ORDER;
            int point = lane % ORDER;
            double dr = patch.axis == 0 ? patch.lines[line] : patch.points[line][point];
            pairs.sourceR[lane] = patch.radii[line][point];
            pairs.dr[lane] = beyondR - dr;
            pairs.dz[lane] = beyondZ - (patch.axis == 0 ? patch.points[line][point] : patch.lines[line]);
            pairs.weight[lane] = patch.weights[line][point] * pairs.sourceR[lane];
            lanes[lane] = source[line][point];
        }
        kernel.prepare(pairs, 0, lastMode);
        for (int n = 0; n <= lastMode; n++) {
            kernel.load(n);
            for (int kernelPlane = 0; kernelPlane < kernel.planes(); kernelPlane++) {
                for (int plane = 0; plane < planes; plane++) {
                    addProducts(n, kernel.values(Moment.G, kernelPlane), plane, planes, plane + kernelPlane);
                }
            }
        }
    }

    /** The products of one plane of the kernel and one of the source, which carry the given power of i. */
    private void addProducts(int mode, double[] green, int plane, int planes, int power) {
        int channel = 2 * planes * mode + plane;
        double cosine = 0;
        double sine = 0;
        for (int lane = 0; lane < LANES; lane++) {
            double weight = green[lane] * pairs.weight[lane];
            cosine += weight * lanes[lane][channel];
            sine += weight * lanes[lane][channel + planes];
        }
        sums[4 * mode + power % 2] += power == 2 ? -cosine : cosine;
        sums[4 * mode + 2 + power % 2] += power == 2 ? -sine : sine;
    }

    Complex at(double theta) {
        double re = 0;
        double im = 0;
        for (int n = sums.length / 4 - 1; n >= 0; n--) {
            double cos = Math.cos(n * theta);
            double sin = Math.sin(n * theta);
            re += sums[4 * n] * cos + sums[4 * n + 2] * sin;
            im += sums[4 * n + 1] * cos + sums[4 * n + 3] * sin;
        }
        return new Complex(re, im);
    }
}
