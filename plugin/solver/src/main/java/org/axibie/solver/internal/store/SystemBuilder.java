package org.axibie.solver.internal.store;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.assembly.Batches;
import org.axibie.solver.internal.assembly.Border;
import org.axibie.solver.internal.assembly.Cost;
import org.axibie.solver.internal.assembly.MatrixPlan;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Ration;
import org.axibie.solver.internal.work.Workers;

/** Assembles and factors all modes, in as many batches as the memory budget needs. */
final class SystemBuilder {
    private final MatrixPlan plan;
    private final int maxMode;
    private final Resources resources;
    private final double[] amplifications;
    private double assemblySeconds;
    private double factorSeconds;

    private SystemBuilder(MatrixPlan plan, int maxMode, Resources resources) {
        this.plan = plan;
        this.maxMode = maxMode;
        this.resources = resources;
        amplifications = new double[maxMode + 1];
    }

    static ModalSystem build(Problem problem, BlockSystem formulation, Mesh mesh, int maxMode, Resources resources) {
        ModalValues.checkSize(maxMode, mesh.nodeCount(), formulation.components());
        long started = System.nanoTime();
        SystemBuilder builder =
                new SystemBuilder(new MatrixPlan(mesh, formulation, maxMode, true, resources), maxMode, resources);
        builder.assemblySeconds = (System.nanoTime() - started) / 1e9;
        Cost.announceSetUp(builder.plan, maxMode, resources);
        FactorStore store = builder.factorAll();

        double amplification = Arrays.stream(builder.amplifications).max().orElseThrow();
        ModalSystem system =
                new ModalSystem(problem, formulation, mesh, maxMode, amplification, builder.plan.elimination, store);
        system.assemblySeconds = builder.assemblySeconds;
        system.factorSeconds = builder.factorSeconds;
        return system;
    }

    private FactorStore factorAll() {
        long budget = resources.memoryBytes();
        int[] modes = IntStream.rangeClosed(0, maxMode).toArray();
        long peak = Batches.bytes(plan, modes);
        long factors = IntStream.of(modes).mapToLong(plan::factorBytes).sum();
        Ration.draw(Memory.Use.OPERATOR, Math.min(peak, budget));
        boolean oneBatch = peak <= budget;
        // A batch takes half of the budget. The finished factors share the other half with one thread's work.
        long kept = oneBatch ? Long.MAX_VALUE : Math.max(0, budget / 2 - plan.workBytes());
        checkDisk(factors - kept);
        FactorStore store = new FactorStore(plan.elimination, maxMode + 1, kept, resources.spillFolder());
        boolean finished = false;
        try {
            long done = 0;
            for (int[] batch : Batches.split(plan, modes, oneBatch ? budget : budget / 2)) {
                long bytes = Batches.bytes(plan, batch);
                factorBatch(batch, store, Workers.part(resources, (double) done / peak, (double) bytes / peak));
                done += bytes;
            }
            finished = true;
            return store;
        } finally {
            if (!finished) {
                store.close();
            }
        }
    }

    private void checkDisk(long bytes) {
        long free = bytes > 0 ? resources.spillFolder().toFile().getUsableSpace() : 0;
        if (bytes > free) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The operator is too large for the heap and needs %,.0f MB of disk, but %s has %,.0f MB free. Free "
                            + "some space, choose another temporary folder, give Java a larger heap (-Xmx), or ask "
                            + "for fewer panels or modes.",
                    bytes / 1e6,
                    resources.spillFolder(),
                    free / 1e6));
        }
    }

    private void factorBatch(int[] modes, FactorStore store, Resources part) {
        long started = System.nanoTime();
        double assembly = Batches.factor(plan, modes, part, (factors, i) -> {
            amplifications[modes[i]] = amplification(modes[i], factors);
            store.put(modes[i], factors);
        });
        assemblySeconds += assembly;
        factorSeconds += (System.nanoTime() - started) / 1e9 - assembly;
    }

    /**
     * How much the inverse can magnify an error, by inverse iteration. Modes above k r have no resonance and are
     * better conditioned than the first few; an equation of the first kind magnifies only errors that its single
     * layer smooths again.
     */
    private double amplification(int mode, LuFactors[] factors) {
        Mesh mesh = plan.mesh;
        BlockSystem formulation = plan.formulation;
        if (formulation.kind == BlockSystem.Kind.FIRST_KIND
                || mode > 1 + formulation.oscillation() * mesh.curve().radius()) {
            return 1;
        }
        Random random = new Random(1);
        double[][][] vector = new double[2][formulation.components()][mesh.nodeCount()];
        for (double[] values : vector[0]) {
            Arrays.setAll(values, i -> random.nextDouble());
        }
        boolean traces = formulation.kind == BlockSystem.Kind.TRACES;
        for (int c = 0; c < vector[0].length && traces; c++) {
            // A thin layer magnifies what differs between its faces, so each edge gets a smooth error of its own.
            double[] offsets = random.doubles(formulation.edges, -1, 1).toArray();
            double[] values = vector[0][c];
            Arrays.setAll(values, i -> offsets[mesh.edgeOf(i)] + (values[i] - 0.5) / 4);
        }
        Border border = mode == 0 && !formulation.constraints().isEmpty()
                ? new Border(formulation, mesh, plan.elimination, factors)
                : null;
        double[][] units = new double[formulation.components()][mesh.panelCount()];
        for (int c = 0; c < units.length; c++) {
            for (int p = 0; p < mesh.panelCount(); p++) {
                units[c][p] = traces
                        ? formulation.errorWeight(c, mesh, p) * mesh.escape(mesh.panel(p))
                        : formulation.unit[c][mesh.panel(p).edge];
            }
        }
        double norm = 1;
        double largest = 0;
        for (int iteration = 0; iteration < 3; iteration++) {
            plan.elimination.solve(factors, vector);
            if (border != null) {
                border.impose(constraint -> Complex.ZERO, vector[0], vector[1]);
            }
            double scale = 1 / norm;
            norm = 0;
            for (double[][] plane : vector) {
                for (int c = 0; c < plane.length; c++) {
                    for (int i = 0; i < plane[c].length; i++) {
                        plane[c][i] *= scale * units[c][i / mesh.order()];
                        norm = Math.max(norm, Math.abs(plane[c][i]));
                    }
                }
            }
            largest = Math.max(largest, norm);
        }
        // A model's matrix is far from normal, so one step may magnify more than its eigenvalues do.
        return traces ? largest : norm;
    }
}
