package org.axibie.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Surface;

/** The speed targets, each as a ratio of two times from the same run. */
final class SpeedTargets {
    /** The product's default, which sets how much of the high modes' matrices is dropped. */
    static final double TOLERANCE = 1e-10;

    private static final int PANELS = 80;
    private static final int NODES = 10 * PANELS;
    private static final int LAPLACE_MODES = 200;
    private static final int HELMHOLTZ_MODES = 100;

    /** On two cores the compiler competes with the solver, and takes about this many runs to finish. */
    private static final int WARM_UPS = 10;

    private static final int REPEATS = 7;
    private static final int MANY = 100;

    private final MarkdownReport report;
    private final List<String> errors = new ArrayList<>();

    SpeedTargets(MarkdownReport report) {
        this.report = report;
    }

    void headline() {
        report.machine();
        Baseline real = Baseline.measure(report, NODES, LAPLACE_MODES + 1, false);
        firstCase(real, false);
        finish();
    }

    void all() {
        report.machine();
        Baseline real = Baseline.measure(report, NODES, LAPLACE_MODES + 1, false);
        Baseline complex = Baseline.measure(report, NODES, HELMHOLTZ_MODES + 1, true);
        Times warm = firstCase(real, true);
        atMost("the same as one cold ./axibie solve", cold(Case.LAPLACE, LAPLACE_MODES), real.factoring(), 1.5);
        Times two = Resources.defaults().threads() == 2 ? warm : setUp(Case.LAPLACE, LAPLACE_MODES, 2);
        atLeast("its set-up on one thread, against two", setUp(Case.LAPLACE, LAPLACE_MODES, 1), two, 1.8);
        atMost(
                Case.HELMHOLTZ.title() + ", 201 modes: set-up",
                warm(Case.HELMHOLTZ, HELMHOLTZ_MODES),
                complex.factoring(),
                0.6);
        atMost("the same as one cold ./axibie solve", cold(Case.HELMHOLTZ, HELMHOLTZ_MODES), complex.factoring(), 4);
        atMost(
                Case.LAPLACE_TORUS.title() + ", 401 modes: set-up",
                warm(Case.LAPLACE_TORUS, LAPLACE_MODES),
                real.factoring(),
                2);
        finish();
    }

    private Times firstCase(Baseline real, boolean many) {
        report.text(
                "AxiBIE with %d panels at the default tolerance: best (median) of %d, warm ones after %d warm-ups. Set-up "
                        + "is panels, assembly and factorization. Ratios are of the best times.",
                PANELS, REPEATS, WARM_UPS);
        report.table("Case", "Measured", "Against", "Ratio", "Target", "Met");
        Times warm = warm(Case.LAPLACE, LAPLACE_MODES);
        atMost(Case.LAPLACE.title() + ", 401 modes (320,800 unknowns): set-up", warm, real.factoring(), 0.25);
        try (Operator operator = assemble(Case.LAPLACE, LAPLACE_MODES, Resources.defaults())) {
            // A solve is too short to be compiled in a few runs.
            Times single = Times.of(10 * WARM_UPS, REPEATS, new FurtherSides(Case.LAPLACE, operator, 1)::run);
            atMost("a further right-hand side with its FFTs, against dense products", single, real.products(), 0.4);
            if (many) {
                Times all = Times.of(WARM_UPS / 2, REPEATS, new FurtherSides(Case.LAPLACE, operator, MANY)::run);
                atLeast("one right-hand side, against each of 100 at once", single, all.per(MANY), 4);
                Times alone = solveAlone(operator, 1);
                Times each = solveAlone(operator, MANY);
                // This row explains the one above; it has no target of its own.
                report.row(
                        "the same without the FFTs",
                        alone,
                        each,
                        MarkdownReport.format("%.2f", alone.best() / each.best()),
                        "",
                        "");
            }
            double stored = operator.storedBytes() / 1e6;
            double dense = (LAPLACE_MODES + 1.0) * NODES * NODES * Double.BYTES / 1e6;
            report.row(
                    "its stored operator, against dense",
                    MarkdownReport.format("%.0f MB", stored),
                    MarkdownReport.format("%.0f MB", dense),
                    MarkdownReport.format("%.2f", stored / dense),
                    "at most 200 MB",
                    verdict(stored <= 200));
        }
        return warm;
    }

    private static Times solveAlone(Operator operator, int count) {
        FurtherSides sides = new FurtherSides(Case.LAPLACE, operator, count);
        List<BoundaryData> data = sides.transform();
        return Times.of(1, REPEATS, () -> sides.solve(data)).per(count);
    }

    private void finish() {
        report.text("Errors against point charges: %s.", String.join("; ", errors));
    }

    private static Operator assemble(Case one, int maxMode, Resources resources) {
        return Operator.assemble(one.problem(), Surface.uniform(one.geometry(), PANELS, TOLERANCE), maxMode, resources);
    }

    private static Times setUp(Case one, int maxMode, int threads) {
        Resources resources = Resources.defaults().withThreads(threads);
        return Times.of(
                WARM_UPS, REPEATS, () -> assemble(one, maxMode, resources).close());
    }

    private Times warm(Case one, int maxMode) {
        Times times = setUp(one, maxMode, Resources.defaults().threads());
        try (Operator operator = assemble(one, maxMode, Resources.defaults())) {
            errors.add(one.name() + " " + MarkdownReport.error(one.error(operator)));
        }
        return times;
    }

    /** The whole launcher, up to the error at its own targets. An unmeasured first run builds it if need be. */
    private Times cold(Case one, int maxMode) {
        List<String> sources = one.charges().stream()
                .map(charge -> MarkdownReport.format(
                        "%s,%s,%s,%s,0",
                        charge.position().x(),
                        charge.position().y(),
                        charge.position().z(),
                        charge.strength().re()))
                .toList();
        List<String> arguments = new ArrayList<>(List.of(
                "solve",
                "--curve=" + one.curve(),
                "--side=" + one.side().name().toLowerCase(Locale.ROOT),
                "--panels=" + PANELS,
                "--modes=" + maxMode,
                "--exact-source=" + String.join(";", sources),
                "--error"));
        if (one.equation().oscillation() > 0) {
            arguments.addAll(List.of(
                    "--equation=helmholtz", "--wavenumber=" + one.equation().wavenumber()));
        }
        ProcessBuilder launcher = Child.launcher(arguments);
        launcher.environment().remove("AXIBIE_OPTS");
        String row = Child.after("1,", Child.output(launcher)).orElseThrow();
        errors.add(one.name() + ", cold " + MarkdownReport.error(Double.parseDouble(row.split(",")[1])));
        return Times.of(0, REPEATS, () -> Child.output(launcher));
    }

    private void atMost(String name, Times measured, Times against, double target) {
        double ratio = measured.best() / against.best();
        report.row(
                name,
                measured,
                against,
                MarkdownReport.format("%.2f", ratio),
                "at most " + target,
                verdict(ratio <= target));
    }

    private void atLeast(String name, Times measured, Times against, double target) {
        double ratio = measured.best() / against.best();
        report.row(
                name,
                measured,
                against,
                MarkdownReport.format("%.2f", ratio),
                "at least " + target,
                verdict(ratio >= target));
    }

    static String verdict(boolean met) {
        return met ? "yes" : "**no**";
    }
}
