package org.axibie.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Density;
import org.axibie.solver.Field;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** Cases that test size rather than speed. Those that need a heap of their own run in a fresh JVM. */
public final class LargeCases {
    private static final int SIDE = 500;

    private LargeCases() {}

    /** Solves one case, given its table, its panels and its highest mode. */
    public static void main(String[] arguments) {
        Case one = Case.named(arguments[0]);
        int maxMode = Integer.parseInt(arguments[2]);
        Surface surface = Surface.uniform(one.geometry(), Integer.parseInt(arguments[1]), SpeedTargets.TOLERANCE);
        // Without this, compilation would dominate the smallest case and flatten the growth.
        Surface small = Surface.uniform(one.geometry(), 40, SpeedTargets.TOLERANCE);
        for (int i = 0; i < 5; i++) {
            Operator.assemble(one.problem(), small, 50, Resources.defaults()).close();
        }
        try (Operator operator = Operator.assemble(one.problem(), surface, maxMode, Resources.defaults())) {
            Times solve = Times.of(1, 3, new FurtherSides(one, operator, 1)::run);
            double error = one.error(operator);
            double peak = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToDouble(pool -> pool.getPeakUsage().getUsed())
                    .sum();
            Operator.Timing timing = operator.timing();
            Child.printResults(
                    timing.assemblySeconds(),
                    timing.factorSeconds(),
                    solve.best(),
                    operator.storedBytes() / 1e6,
                    Math.min(peak, Runtime.getRuntime().maxMemory()) / 1e6,
                    error);
        }
    }

    private static void header(MarkdownReport report, Case one) {
        report.machine();
        report.text(
                "%s. One run each in a fresh JVM, after a small warm-up; the solve is the best of 3, FFTs included. The "
                        + "peak adds up the heap's pools, garbage included, so it is an upper bound.",
                one.title());
        report.table(
                "Heap",
                "Panels",
                "2N+1",
                "Unknowns",
                "Assembly, s",
                "Factorization, s",
                "Solve, s",
                "Operator, MB",
                "Peak heap, MB",
                "Error");
    }

    private static double[] run(MarkdownReport report, Case one, int megabytes, int panels, int maxMode) {
        double[] results = Child.results(Child.output(
                Child.java(List.of("-Xmx" + megabytes + "m"), LargeCases.class, one.name(), panels, maxMode)));
        List<Object> row = new ArrayList<>(List.of(megabytes + " MiB", panels, 2 * maxMode + 1));
        row.add(MarkdownReport.format("%,d", 10 * panels * (2 * maxMode + 1)));
        for (int i = 0; i < results.length - 1; i++) {
            row.add(MarkdownReport.format(i < 3 ? "%.3g" : "%.0f", results[i]));
        }
        row.add(MarkdownReport.error(results[results.length - 1]));
        report.row(row.toArray());
        return results;
    }

    static void growth(MarkdownReport report) {
        int[][] sizes = {{80, 200}, {117, 295}, {171, 434}, {250, 640}};
        header(report, Case.LAPLACE);
        run(report, Case.LAPLACE, 1024, sizes[0][0], sizes[0][1]);
        List<double[]> results = new ArrayList<>();
        for (int[] size : sizes) {
            results.add(run(report, Case.LAPLACE, 8192, size[0], size[1]));
        }
        double[] unknowns = Arrays.stream(sizes)
                .mapToDouble(size -> size[0] * (2.0 * size[1] + 1))
                .toArray();
        Object[] exponents = IntStream.range(0, 4)
                .mapToObj(i -> Times.exponent(
                        unknowns, results.stream().mapToDouble(row -> row[i]).toArray()))
                .toArray();
        report.text(
                "In the 8 GiB heap, as powers of the unknowns: assembly %.2f, factorization %.2f, solve %.2f, operator %.2f.",
                exponents);
    }

    static void spill(MarkdownReport report) {
        header(report, Case.LAPLACE_TORUS);
        for (int megabytes : new int[] {4096, 256}) {
            run(report, Case.LAPLACE_TORUS, megabytes, 80, 200);
        }
    }

    static void plane(MarkdownReport report) {
        report.machine();
        report.text(
                "The field on a %d by %d plane through the axis, at the default tolerance: the first run, then a "
                        + "second.",
                SIDE, SIDE);
        report.table("Case", "Panels", "2N+1", "Points in the domain", "First, s", "Second, s", "Error");
        for (Case one : List.of(Case.LAPLACE, Case.HELMHOLTZ)) {
            List<BoundaryData> data =
                    one.data(Surface.adaptive(one.geometry(), SpeedTargets.TOLERANCE), OptionalInt.empty());
            Resources resources = Resources.defaults();
            try (Operator operator = Operator.assembleFor(one.problem(), data, OptionalInt.empty(), resources)) {
                List<Density> density =
                        List.of(operator.solve(data, resources).get(0).density());
                List<Vector3> targets = one.side() == Side.INTERIOR ? grid(0.25, 1) : grid(2, 2);
                List<Field.Values> runs = new ArrayList<>();
                Runnable evaluate = () -> runs.add(Field.of(density, resources).at(targets, false));
                double first = Times.seconds(evaluate);
                double second = Times.seconds(evaluate);
                report.row(
                        one.title(),
                        operator.surface().panelCount(),
                        2 * operator.maxMode() + 1,
                        IntStream.range(0, targets.size())
                                .filter(runs.get(0)::inDomain)
                                .count(),
                        MarkdownReport.format("%.2f", first),
                        MarkdownReport.format("%.2f", second),
                        MarkdownReport.error(one.error(targets, runs.get(0))));
            }
        }
    }

    private static List<Vector3> grid(double halfWidth, double halfHeight) {
        IntToDoubleFunction place = i -> (2.0 * i - (SIDE - 1)) / (SIDE - 1);
        return IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> new Vector3(
                        halfWidth * place.applyAsDouble(i % SIDE), 0, halfHeight * place.applyAsDouble(i / SIDE)))
                .toList();
    }
}
