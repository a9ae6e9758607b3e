package org.axibie.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.SolverException;

/** The runs that users wait for, each as one whole cold command beside an older launcher, with its answer checked. */
final class UserRuns {
    private static final double DEFAULT_TOLERANCE = SpeedTargets.TOLERANCE;

    /** A command is repeated, up to so often, until it has taken this long in all. The best time counts. */
    private static final int MOST_REPEATS = 5;

    private static final double ENOUGH_SECONDS = 10;

    /**
     * A command, and how many times faster than with the older launcher it is to be.
     *
     * @param heap the limit on this launcher's heap, which then also has no temporary folder; or empty
     * @param against the run that the older launcher does in its place, or its own name
     */
    private record Run(String name, String flags, double tolerance, double target, String heap, String against) {
        Run(String name, String flags, double tolerance, double target) {
            this(name, flags, tolerance, target, "", name);
        }

        List<String> arguments() {
            return List.of(("solve --equation helmholtz --tolerance " + tolerance + " " + flags).split(" "));
        }
    }

    private static final List<String> COLUMNS = List.of("wavenumber", "angle_deg", "f_re", "f_im");

    private static final String SPHERE = "sphere";

    private static final List<Run> RUNS = List.of(
            new Run(SPHERE, rigid("sphere:radius=1", 100, "90"), DEFAULT_TOLERANCE, 10, "1g", SPHERE),
            new Run(
                    "egg",
                    rigid("formula:r=sin(t)*(1+0.2*cos(t)),z=-cos(t),from=0,to=pi", 100, "90"),
                    DEFAULT_TOLERANCE,
                    6),
            new Run("sphere-300", rigid("sphere:radius=1", 300, "90"), DEFAULT_TOLERANCE, 1.0 / 3, "8g", SPHERE),
            new Run(
                    "weak-sweep",
                    spheroid(Scattering.WEAK, wavenumber(12) + ":" + wavenumber(2) + ":" + wavenumber(400.1)),
                    1e-3,
                    15),
            new Run("gas", spheroid(Scattering.GAS, wavenumber(120)), 1e-4, 4),
            new Run("cylinder", rigid("cylinder:radius=1,length=2", 3, "0:15:90"), DEFAULT_TOLERANCE, 3),
            new Run("long-cylinder", rigid("cylinder:radius=1,length=4", 20, "0:1:180"), 1e-4, 5));

    /** One row of a command's output. */
    record Echo(double wavenumber, double angle, Complex amplitude) {}

    private record Timed(double seconds, List<Echo> echoes) {}

    private final Path older;
    private final Map<String, Timed> olderRuns = new HashMap<>();

    private UserRuns(Path older) {
        this.older = older;
    }

    private static String rigid(String curve, int wavenumber, String angles) {
        return "--curve " + curve + " --condition neumann --wavenumber " + wavenumber + " --backscatter " + angles;
    }

    /** The spheroid of Jech et al. at broadside. */
    private static String spheroid(Scattering.Material material, String wavenumbers) {
        Condition.Transmission ratios = (Condition.Transmission) material.condition();
        return "--curve spheroid:a=0.01,c=0.07 --condition transmission --density-ratio " + ratios.densityRatio()
                + " --speed-ratio " + ratios.speedRatio() + " --wavenumber " + wavenumbers + " --backscatter 90";
    }

    private static String wavenumber(double kilohertz) {
        return Double.toString(JechBenchmark.wavenumber(kilohertz));
    }

    private static Run named(String name) {
        return RUNS.stream()
                .filter(run -> run.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("There is no run '" + name + "'. Give some of "
                        + String.join(", ", RUNS.stream().map(Run::name).toList()) + ", or none for all."));
    }

    static void print(MarkdownReport report, Path older, List<String> names) {
        List<Run> runs =
                names.isEmpty() ? RUNS : names.stream().map(UserRuns::named).toList();
        if (!Files.isRegularFile(older) || !Files.isExecutable(older)) {
            throw new InvalidInputException(
                    older + " is no launcher. Give the path of the script axibie in a checkout of an older release.");
        }
        UserRuns bench = new UserRuns(older.toAbsolutePath());
        // These build the launchers if need be.
        Child.output(Child.launcher(List.of("--version")));
        List<String> version = Child.output(bench.olderLauncher(List.of("--version")));
        report.machine();
        report.text(
                "Whole cold commands beside %s, the best of up to %d. The error is relative to the largest amplitude at its "
                        + "wavenumber: against the series for a sphere, and otherwise against the older launcher.",
                version.get(version.size() - 1), MOST_REPEATS);
        report.table("Run", "Older", "Now", "Times faster", "Target", "Met", "Error", "Tolerance", "Answer");
        runs.forEach(run -> bench.compare(report, run));
    }

    private ProcessBuilder olderLauncher(List<String> arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(older.toString()), arguments.stream()).toList());
        builder.environment().remove("AXIBIE_OPTS");
        return builder;
    }

    private void compare(MarkdownReport report, Run run) {
        ProcessBuilder launcher = Child.launcher(run.arguments());
        String nowhere = "no-such-folder-" + UUID.randomUUID();
        launcher.environment()
                .put("AXIBIE_OPTS", run.heap.isEmpty() ? "" : "-Xmx" + run.heap + " -Djava.io.tmpdir=" + nowhere);
        Timed now = time(launcher);
        Timed before = olderRuns.computeIfAbsent(
                run.against, name -> time(olderLauncher(named(name).arguments())));
        double error =
                error(now.echoes, run.against.equals(SPHERE) ? series(now.echoes.get(0).wavenumber) : before.echoes);
        double gain = before.seconds / now.seconds;
        report.row(
                run.name + (run.heap.isEmpty() ? "" : ", with -Xmx" + run.heap + " and no disk"),
                MarkdownReport.format(
                        "%.3g s%s", before.seconds, run.against.equals(run.name) ? "" : " for " + run.against),
                MarkdownReport.format("%.3g s", now.seconds),
                MarkdownReport.format("%.3g", gain),
                MarkdownReport.format("at least %.3g", run.target),
                SpeedTargets.verdict(gain >= run.target),
                MarkdownReport.error(error),
                MarkdownReport.format("%.0e", run.tolerance),
                error <= run.tolerance ? "right" : "**wrong**");
    }

    private static List<Echo> series(double wavenumber) {
        return List.of(new Echo(wavenumber, 90, new SphereSeries(wavenumber, new Condition.Neumann()).far(-1)));
    }

    private static Timed time(ProcessBuilder launcher) {
        List<String> lines = new ArrayList<>();
        double best = Double.POSITIVE_INFINITY;
        double total = 0;
        for (int i = 0; i < MOST_REPEATS && total < ENOUGH_SECONDS; i++) {
            lines.clear();
            double seconds = Times.seconds(() -> lines.addAll(Child.output(launcher)));
            best = Math.min(best, seconds);
            total += seconds;
        }
        return new Timed(best, read(lines));
    }

    /** The rows of the table among a command's lines, which include its notes. A missing number is NaN. */
    static List<Echo> read(List<String> lines) {
        List<String> header = List.of();
        List<Echo> echoes = new ArrayList<>();
        for (String line : lines) {
            List<String> cells = List.of(line.split(",", -1));
            if (cells.containsAll(COLUMNS)) {
                header = cells;
            } else if (cells.size() == header.size() && cells.get(0).matches("\\d+")) {
                double[] numbers = COLUMNS.stream()
                        .map(header::indexOf)
                        .map(cells::get)
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray();
                echoes.add(new Echo(numbers[0], numbers[1], new Complex(numbers[2], numbers[3])));
            }
        }
        if (echoes.isEmpty()) {
            throw new SolverException("A launcher printed no echoes:\n" + String.join("\n", lines));
        }
        return echoes;
    }

    /** The worst error at any wavenumber, over the largest true amplitude there. Infinite if the rows do not match. */
    static double error(List<Echo> computed, List<Echo> truth) {
        if (computed.size() != truth.size()) {
            return Double.POSITIVE_INFINITY;
        }
        Map<Double, RelativeError> errors = new HashMap<>();
        for (int i = 0; i < truth.size(); i++) {
            Echo ours = computed.get(i);
            Echo theirs = truth.get(i);
            if (ours.wavenumber != theirs.wavenumber || ours.angle != theirs.angle) {
                return Double.POSITIVE_INFINITY;
            }
            errors.computeIfAbsent(ours.wavenumber, k -> new RelativeError()).add(ours.amplitude, theirs.amplitude);
        }
        return errors.values().stream().mapToDouble(RelativeError::value).max().orElseThrow();
    }
}
