package org.axibie.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axibie.solver.Resources;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.Workers;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;

/**
 * Times OpenBLAS on dense matrices. It reads its kernel and thread count when it is loaded, so each choice gets a
 * process of its own. The matrices are I / 2 plus small entries, like ours, and lie in native memory.
 */
public final class OpenBlasRun {
    private static final int COLUMNS = openblas.LAPACK_COL_MAJOR;
    private static final int PLAIN = openblas.CblasNoTrans;

    private final int order;
    private final int planes;
    private final Resources resources;
    private final double[] entries;
    private final DoublePointer[] matrices;
    private final IntPointer[] pivots;

    private OpenBlasRun(int order, int count, int planes, int callers) {
        this.order = order;
        this.planes = planes;
        resources = Resources.defaults().withThreads(callers);
        entries = new Random(1)
                .doubles((long) planes * order * order, -1.0 / order, 1.0 / order)
                .toArray();
        for (int i = 0; i < order; i++) {
            entries[planes * i * (order + 1)] += 0.5;
        }
        matrices = new DoublePointer[count];
        pivots = new IntPointer[count];
        Arrays.setAll(matrices, i -> new DoublePointer(entries));
        Arrays.setAll(pivots, i -> new IntPointer((long) order));
    }

    /** Takes the order, the count, 1 for real or 2 for complex, the calling threads and the repeats. */
    public static void main(String[] arguments) {
        int[] numbers = Arrays.stream(arguments).mapToInt(Integer::parseInt).toArray();
        // This also brings the native side of the pointers.
        Loader.load(openblas.class);
        OpenBlasRun run = new OpenBlasRun(numbers[0], numbers[1], numbers[2], numbers[3]);
        double[] seconds = new double[numbers[4] + 1];
        Arrays.setAll(seconds, repeat -> run.factorAll());
        // The first run is the warm-up.
        Arrays.sort(seconds, 1, seconds.length);
        double error = IntStream.range(0, numbers[1])
                .mapToDouble(run::solveError)
                .max()
                .orElseThrow();
        Times products = run.planes == 1 ? run.products(numbers[4]) : new Times(Double.NaN, Double.NaN);
        Child.printResults(seconds[1], seconds[1 + numbers[4] / 2], error, products.best(), products.median());
    }

    private double factorAll() {
        for (DoublePointer matrix : matrices) {
            matrix.put(entries);
        }
        return Times.seconds(() -> Workers.run("Factoring", matrices.length, resources, i -> {
            // The plain LAPACKE calls would scan each matrix for NaN first.
            int info = planes == 1
                    ? openblas.LAPACKE_dgetrf_work(COLUMNS, order, order, matrices[i], order, pivots[i])
                    : openblas.LAPACKE_zgetrf_work(COLUMNS, order, order, matrices[i], order, pivots[i]);
            if (info != 0) {
                throw new SolverException("OpenBLAS could not factor a matrix: info = " + info + ".");
            }
        }));
    }

    /** Solves for the row sums with one matrix's factors, which must give all ones. */
    private double solveError(int index) {
        double[] sums = new double[planes * order];
        for (int column = 0; column < order; column++) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += entries[column * sums.length + i];
            }
        }
        DoublePointer side = new DoublePointer(sums);
        if (planes == 1) {
            openblas.LAPACKE_dgetrs_work(
                    COLUMNS, (byte) 'N', order, 1, matrices[index], order, pivots[index], side, order);
        } else {
            openblas.LAPACKE_zgetrs_work(
                    COLUMNS, (byte) 'N', order, 1, matrices[index], order, pivots[index], side, order);
        }
        return IntStream.range(0, sums.length)
                .mapToDouble(i -> Math.abs(side.get(i) - (i % planes == 0 ? 1 : 0)))
                .max()
                .orElseThrow();
    }

    /** Real data needs each matrix times two vectors. They go by two dgemv or one dgemm, whichever is faster. */
    private Times products(int repeats) {
        DoublePointer in = new DoublePointer(Arrays.copyOf(entries, 2 * order));
        DoublePointer[] out = new DoublePointer[matrices.length];
        Arrays.setAll(out, i -> new DoublePointer(2L * order));
        IntConsumer vectors = i -> {
            for (int part = 0; part < 2; part++) {
                openblas.cblas_dgemv(COLUMNS, PLAIN, order, order, 1, matrices[i], order, in, 1, 0, out[i], 1);
            }
        };
        IntConsumer block = i -> openblas.cblas_dgemm(
                COLUMNS, PLAIN, PLAIN, order, 2, order, 1, matrices[i], order, in, order, 0, out[i], order);
        return Stream.of(vectors, block)
                .map(product -> Times.of(1, repeats, () -> Workers.run("Applying", out.length, resources, product)))
                .min(Comparator.comparingDouble(Times::best))
                .orElseThrow();
    }
}
