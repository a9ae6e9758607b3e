package org.axibie.solver.internal.own;

import java.util.Arrays;
import java.util.Random;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.OwnKernel;
import org.axibie.solver.Resources;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.SkylineLu;
import org.axibie.solver.internal.linalg.SkylineMatrix;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;

/** The solution of (I + K_n) sigma_n = f_n on one mesh, by dense LU, in as many batches of modes as memory needs. */
public final class SecondKind {
    /** A dense complex matrix of this order has 256 MB and takes seconds to factor. */
    static final int MOST_NODES = 4000;

    /** A smooth density is resolved in two or three rounds; a corner's singularity would take all there are. */
    private static final int MOST_ROUNDS = 5;

    /** The density, the factor and the data each get this share of the tolerance. */
    private static final double SHARE = 0.3;

    /** The relative error of the matrices. */
    private static final double ROUNDING = 2e-15;

    public final ModalValues density;
    private final Mesh mesh;
    private final FactorResolution resolution;
    private final double[] misses;
    private final double amplification;

    public SecondKind(OwnKernel.Factor factor, Mesh mesh, ModalValues data, Resources resources) {
        checkSize(mesh);
        this.mesh = mesh;
        resolution = FactorResolution.of(factor, mesh);
        density = data.expanded(data.maxMode);
        int nodes = mesh.nodeCount();
        int modes = 2 * data.maxMode + 1;
        // Beside the batch, each thread holds the factors of one mode.
        long fitting = resources.memoryBytes() / (2L * Double.BYTES * nodes * nodes);
        int batch = (int) Math.max(1, Math.min(modes, fitting / 2));
        double[] norms = new double[modes];
        for (int done = 0; done < modes; done += batch) {
            int first = done - data.maxMode;
            SkylineMatrix[] matrices = new SkylineMatrix[Math.min(batch, modes - done)];
            Arrays.setAll(matrices, i -> dense(nodes));
            Resources part = Workers.part(resources, (double) done / modes, (double) matrices.length / modes);
            Workers.run(
                    "Assembling",
                    nodes,
                    Workers.part(part, 0, 0.5),
                    () -> new DenseRows(factor, resolution.scale(), mesh, first, matrices),
                    DenseRows::fill);
            Workers.run(
                    "Factoring",
                    matrices.length,
                    Workers.part(part, 0.5, 0.5),
                    i -> norms[first + i + data.maxMode] = solve(first + i, matrices[i], resources));
        }
        amplification = Math.max(1, Arrays.stream(norms).max().orElseThrow());
        double scale = density.largest(0);
        if (!Double.isFinite(scale + amplification)) {
            throw new SolverException("The equation is singular for this kernel and surface. Change either.");
        }
        Tail[] tails = Tail.ofPanels(density, mesh.rule(), scale);
        misses = new double[tails.length];
        Arrays.setAll(misses, p -> scale == 0 || tails[p].noise() ? 0 : tails[p].counted(mesh, mesh.panel(p)) / scale);
    }

    static void checkSize(Mesh mesh) {
        if (mesh.nodeCount() > MOST_NODES) {
            throw new InvalidInputException(
                    "An own kernel needs dense matrices, and these have the order " + mesh.nodeCount()
                            + ", above the limit of " + MOST_NODES + ". Loosen the tolerance or fix fewer panels.");
        }
        double bytes = 4.0 * Double.BYTES * mesh.nodeCount() * mesh.nodeCount();
        Memory.require(Memory.Use.MATRIX, bytes, "The dense matrices of order " + mesh.nodeCount());
    }

    private static SkylineMatrix dense(int order) {
        SkylineMatrix matrix = new SkylineMatrix(order, 2);
        matrix.reset(order);
        matrix.widen(0, order, 0, order);
        return matrix;
    }

    /** Turns one mode of the data into the density's, and returns the inverse's norm from two steps of iteration. */
    private double solve(int mode, SkylineMatrix matrix, Resources resources) {
        LuFactors factors =
                new SkylineLu(matrix, mesh.order(), () -> Workers.checkCancelled(resources)).factor(matrix.size());
        factors.solve(new double[][] {density.re(mode), density.im(mode)});
        double[][] vector = {new Random(1).doubles(matrix.size()).toArray(), new double[matrix.size()]};
        factors.solve(vector);
        double before = largest(vector);
        factors.solve(vector);
        return largest(vector) / before;
    }

    private static double largest(double[][] rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** The error of the density relative to its largest value, given that of the data. */
    public double estimate(double dataError) {
        double input = dataError + largest(new double[][] {resolution.misses()});
        // What polynomials miss oscillates, so the integral damps it a thousandfold before a resonance magnifies it.
        return (largest(new double[][] {misses}) + input) * Math.max(1, 1e-3 * amplification)
                + ROUNDING * amplification;
    }

    /** The mesh for the round after this one, or the same mesh if there is to be none. */
    public Mesh refined(int round) {
        Mesh finer = round < MOST_ROUNDS ? split(mesh, misses) : mesh;
        return finer.nodeCount() <= MOST_NODES ? finer : mesh;
    }

    /** Halves the panels that miss too much, unless they are fixed. */
    static Mesh split(Mesh mesh, double[] misses) {
        if (mesh.fixed()) {
            return mesh;
        }
        Refinement refinement = new Refinement(mesh);
        for (int p = 0; p < misses.length; p++) {
            refinement.split(p, misses[p] > SHARE * mesh.tolerance() ? 2 : 1);
        }
        return refinement.apply();
    }
}
