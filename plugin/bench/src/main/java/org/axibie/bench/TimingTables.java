package org.axibie.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;

/** The paper's two timing tables, and how the times grow. */
final class TimingTables {
    private static final String[] STAGES = {"T_mat", "T_inv", "T_fft", "T_apply"};
    private static final int REPEATS = 3;

    private TimingTables() {}

    static void print(MarkdownReport report) {
        report.machine();
        report.text(
                "Seconds, the best of %d after a warm-up, at the default tolerance. The paper's are in brackets, and "
                        + "ours are bold where they are longer. Its processor was a 2.4 GHz Core 2 Duo, so much of the "
                        + "difference is hardware. T_apply includes our error estimate.",
                REPEATS);
        table(report, Case.LAPLACE, "laplace-times");
        table(report, Case.HELMHOLTZ, "helmholtz-times");
    }

    private static void table(MarkdownReport report, Case one, String name) {
        report.heading(one.title());
        report.table("Panels", "2N+1", STAGES[0], STAGES[1], STAGES[2], STAGES[3]);
        // A large case compiles every path, which the small ones would not.
        measure(one, 40, 201);
        for (int modes : Paper.MODES) {
            for (int panels : Paper.PANELS) {
                double[] ours = measure(one, panels, modes);
                List<Object> row = new ArrayList<>(List.of(panels, modes));
                for (int stage = 0; stage < STAGES.length; stage++) {
                    double paper = Paper.figure(name, panels, modes, stage);
                    String cell = MarkdownReport.format(ours[stage] > paper ? "**%.2e**" : "%.2e", ours[stage]);
                    row.add(cell + (Double.isNaN(paper) ? "" : MarkdownReport.format(" (%.2e)", paper)));
                }
                report.row(row.toArray());
            }
        }
        exponents(report, one, name);
    }

    /** The paper's figure takes as many nodes as modes. Its table has four such rows, so both fits use those. */
    private static void exponents(MarkdownReport report, Case one, String name) {
        int points = Paper.PANELS.size() - 1;
        double[] unknowns = new double[points];
        double[][] ours = new double[STAGES.length][points];
        double[][] paper = new double[STAGES.length][points];
        for (int i = 0; i < points; i++) {
            int panels = Paper.PANELS.get(i);
            int modes = 10 * panels + 1;
            unknowns[i] = 10.0 * panels * modes;
            double[] seconds = measure(one, panels, modes);
            for (int stage = 0; stage < STAGES.length; stage++) {
                ours[stage][i] = seconds[stage];
                paper[stage][i] = Paper.figure(name, panels, modes, stage);
            }
        }
        report.text("The exponent a in T = C unknowns^a, from 5 panels and 51 modes to 40 panels and 401 modes:");
        report.table("Stage", "Ours", "Fitted to the paper's table");
        for (int stage = 0; stage < STAGES.length; stage++) {
            report.row(
                    STAGES[stage],
                    MarkdownReport.format("%.2f", Times.exponent(unknowns, ours[stage])),
                    MarkdownReport.format("%.2f", Times.exponent(unknowns, paper[stage])));
        }
    }

    private static double[] measure(Case one, int panels, int modes) {
        Surface surface = Surface.uniform(one.geometry(), panels, SpeedTargets.TOLERANCE);
        double[] best = new double[STAGES.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            try (Operator operator = Operator.assemble(one.problem(), surface, modes / 2, Resources.defaults())) {
                FurtherSides side = new FurtherSides(one, operator, 1);
                List<BoundaryData> data = side.transform();
                List<Solution> solutions = side.solve(data);
                double[] seconds = {
                    operator.timing().assemblySeconds(),
                    operator.timing().factorSeconds(),
                    Times.seconds(side::transform) + Times.seconds(() -> side.transformBack(solutions)),
                    Times.seconds(() -> side.solve(data))
                };
                Arrays.setAll(best, stage -> Math.min(best[stage], seconds[stage]));
            }
        }
        return best;
    }
}
