package org.axibie.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Surface;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.LaplaceKernel;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Moment;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.RingKernel;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.UniformMesh;
import org.axibie.solver.internal.quadrature.PanelIntegrator;

/** The paper's table of the recursion against adaptive quadrature, on the pairs of rings that assembly really uses. */
final class QuadratureTable {
    private static final int PANELS = 5;

    private QuadratureTable() {}

    static void print(MarkdownReport report) {
        report.heading("Recursion against adaptive quadrature");
        report.text(
                "Seconds on one thread to assemble the ellipsoid's matrices with 5 panels, the best of 5 after a "
                        + "warm-up (for quadrature, of 2); the paper's in brackets. The time with quadrature is that with the recursion, less the "
                        + "recursion's time on the pairs of the diagonal and neighbouring blocks, plus the quadrature's on them.");
        report.table("2N+1", "Pairs", "Quadrature", "Recursion", "Ratio", "Ratio on those pairs", "Largest difference");
        Surface surface = Surface.uniform(Case.LAPLACE.geometry(), PANELS, SpeedTargets.TOLERANCE);
        for (int modes : Paper.MODES.subList(0, 4)) {
            int maxMode = modes / 2;
            List<Pairs> batches = nearPairs(maxMode);
            LaplaceKernel kernel = new LaplaceKernel(Pairs.BATCH);
            double recursion = Times.of(50, 5, () -> batches.forEach(pairs -> recur(kernel, pairs, maxMode)))
                    .best();
            double quadrature = Times.of(0, 2, () -> batches.forEach(pairs -> integrate(pairs, maxMode)))
                    .best();
            double assembly = DoubleStream.generate(() -> assemblySeconds(surface, maxMode))
                    .limit(55)
                    .skip(50)
                    .min()
                    .orElseThrow();
            double slow = assembly - recursion + quadrature;
            double paperSlow = Paper.figure("quadrature", PANELS, modes, 0);
            double paperFast = Paper.figure("quadrature", PANELS, modes, 1);
            report.row(
                    modes,
                    batches.stream().mapToInt(pairs -> pairs.count).sum(),
                    MarkdownReport.format(slow > paperSlow ? "**%.2g** (%s)" : "%.2g (%s)", slow, paperSlow),
                    MarkdownReport.format(assembly > paperFast ? "**%.2g** (%s)" : "%.2g (%s)", assembly, paperFast),
                    MarkdownReport.format("%.0f (%.0f)", slow / assembly, paperSlow / paperFast),
                    MarkdownReport.format("%.0f", quadrature / recursion),
                    MarkdownReport.error(difference(batches, maxMode)));
        }
    }

    private static double assemblySeconds(Surface surface, int maxMode) {
        Resources single = Resources.defaults().withThreads(1);
        try (Operator operator = Operator.assemble(Case.LAPLACE.problem(), surface, maxMode, single)) {
            return operator.timing().assemblySeconds();
        }
    }

    private static void recur(LaplaceKernel kernel, Pairs pairs, int maxMode) {
        kernel.prepare(pairs, 0, maxMode);
        for (int n = 0; n <= maxMode; n++) {
            kernel.load(n);
        }
    }

    private static double[][] integrate(Pairs pairs, int maxMode) {
        double[][] modes = new double[pairs.count][];
        Arrays.setAll(
                modes,
                j -> AdaptiveAngle.modes(
                        pairs.dr[j] * pairs.dr[j] + pairs.dz[j] * pairs.dz[j],
                        2 * pairs.r[j] * pairs.sourceR[j],
                        maxMode));
        return modes;
    }

    /** Between the two methods, relative to each pair's mode 0. */
    static double difference(List<Pairs> batches, int maxMode) {
        LaplaceKernel kernel = new LaplaceKernel(Pairs.BATCH);
        double largest = 0;
        for (Pairs pairs : batches) {
            double[][] integrals = integrate(pairs, maxMode);
            kernel.prepare(pairs, 0, maxMode);
            for (int i = 0; i < 2 * (maxMode + 1); i++) {
                kernel.load(i / 2);
                double[] values = kernel.values(i % 2 == 0 ? Moment.F : Moment.W_F, 0);
                for (int j = 0; j < pairs.count; j++) {
                    largest = Math.max(largest, Math.abs(values[j] - integrals[j][i]) / integrals[j][i % 2]);
                }
            }
        }
        return largest;
    }

    /** Runs the assembly's own integrator over the diagonal and neighbouring blocks, and keeps what it asks for. */
    static List<Pairs> nearPairs(int maxMode) {
        Mesh mesh = UniformMesh.of(new Meridian(Case.LAPLACE.geometry()), PANELS, SpeedTargets.TOLERANCE);
        Recorder recorder = new Recorder();
        Term silent = new Term(0, recorder, Layer.DOUBLE, new Complex[][] {{Complex.ZERO}});
        PanelIntegrator integrator =
                new PanelIntegrator(mesh.rule(), List.of(silent), 1, 0, (row, column, mode, output, weights, at) -> {});
        for (int node = 0; node < mesh.nodeCount(); node++) {
            int own = node / mesh.order();
            integrator.addOwn(mesh.panel(own), node % mesh.order(), node, own, maxMode);
            for (int other : new int[] {mesh.neighbour(own, -1), mesh.neighbour(own, 1)}) {
                if (other >= 0) {
                    integrator.add(
                            Pairs.Target.node(mesh.panel(own), node % mesh.order()),
                            mesh.panel(other),
                            node,
                            other,
                            maxMode);
                }
            }
        }
        integrator.flush();
        return recorder.batches;
    }

    /** A kernel that only copies its batches. */
    private static final class Recorder extends RingKernel implements Green {
        final List<Pairs> batches = new ArrayList<>();

        @Override
        public void prepare(Pairs pairs, int first, int last) {
            Pairs copy = new Pairs(pairs.capacity);
            copy.count = pairs.count;
            System.arraycopy(pairs.r, 0, copy.r, 0, pairs.count);
            System.arraycopy(pairs.sourceR, 0, copy.sourceR, 0, pairs.count);
            System.arraycopy(pairs.dr, 0, copy.dr, 0, pairs.count);
            System.arraycopy(pairs.dz, 0, copy.dz, 0, pairs.count);
            batches.add(copy);
        }

        @Override
        public void load(int mode) {}

        @Override
        public int planes() {
            return 1;
        }

        @Override
        public RingKernel kernel(int capacity, Set<Moment> moments) {
            return this;
        }

        @Override
        public Complex k() {
            return Complex.ZERO;
        }

        @Override
        public int lastMode(double delta, double range, double gap, double cut) {
            return Integer.MAX_VALUE;
        }
    }
}
