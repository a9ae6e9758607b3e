package org.axibie.cli;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * The charge simulation method for a driven torus and an uncharged floating one over the grounded plane z = 0. Rings of
 * charge inside them, with their images, match the potentials at as many points, and converge geometrically.
 */
final class RingCharges {
    record Torus(double major, double minor, double z0) {
        double r(double share, double angle) {
            return major + share * minor * Math.cos(angle);
        }

        double z(double share, double angle) {
            return z0 + share * minor * Math.sin(angle);
        }
    }

    private static final int RINGS = 48;
    /** The rings lie at this share of the minor radius. */
    private static final double DEPTH = 0.5;

    private final Torus[] tori;
    /** The charges of both tori's rings, and then the floating potential. */
    private final double[] unknowns;

    RingCharges(Torus driven, double volts, Torus floating) {
        tori = new Torus[] {driven, floating};
        int last = 2 * RINGS;
        double[][] matrix = new double[last + 1][last + 1];
        double[] right = new double[last + 1];
        for (int i = 0; i < last; i++) {
            Torus torus = tori[i / RINGS];
            for (int j = 0; j < last; j++) {
                matrix[i][j] = unitPotential(j, torus.r(1, angle(i)), torus.z(1, angle(i)));
            }
            if (i < RINGS) {
                right[i] = volts;
            } else {
                matrix[i][last] = -1;
                matrix[last][i] = 1;
            }
        }
        unknowns = new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0)
                .getSolver()
                .solve(new ArrayRealVector(right))
                .toArray();
    }

    double drivenCharge() {
        return Arrays.stream(unknowns, 0, RINGS).sum();
    }

    double floatingPotential() {
        return unknowns[2 * RINGS];
    }

    double potential(double r, double z) {
        return IntStream.range(0, 2 * RINGS)
                .mapToDouble(ring -> unknowns[ring] * unitPotential(ring, r, z))
                .sum();
    }

    /** The size of the normal derivative, by a central difference of fourth order. */
    double strength(Torus torus, double angle) {
        double step = 1e-3;
        double[] u = IntStream.rangeClosed(-2, 2)
                .mapToDouble(i -> potential(torus.r(1 + i * step, angle), torus.z(1 + i * step, angle)))
                .toArray();
        return Math.abs(u[0] - 8 * u[1] + 8 * u[3] - u[4]) / (12 * step * torus.minor());
    }

    /** The angle around the tube at which the field is strongest, by scans that narrow down on it. */
    double strongestAngle(Torus torus) {
        double best = 0;
        for (double step = Math.PI / 20; step > 1e-6; step /= 20) {
            double centre = best;
            for (int i = -20; i <= 20; i++) {
                if (strength(torus, centre + i * step) > strength(torus, best)) {
                    best = centre + i * step;
                }
            }
        }
        return best;
    }

    private static double angle(int ring) {
        return 2 * Math.PI * ring / RINGS;
    }

    private double unitPotential(int ring, double r, double z) {
        double radius = tori[ring / RINGS].r(DEPTH, angle(ring));
        double height = tori[ring / RINGS].z(DEPTH, angle(ring));
        return inFreeSpace(radius, r, z - height) - inFreeSpace(radius, r, z + height);
    }

    /** Gauss: 1 / (4 pi) over the arithmetic-geometric mean of the greatest and the least distance to the ring. */
    private static double inFreeSpace(double radius, double r, double above) {
        double far = Math.hypot(r + radius, above);
        double near = Math.hypot(r - radius, above);
        for (int i = 0; i < 8; i++) {
            double mean = (far + near) / 2;
            near = Math.sqrt(far * near);
            far = mean;
        }
        return 1 / (4 * Math.PI * far);
    }
}
