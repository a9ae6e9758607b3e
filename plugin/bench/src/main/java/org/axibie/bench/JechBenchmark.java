package org.axibie.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import org.axibie.solver.Echo;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.jspecify.annotations.Nullable;

/** The target strengths of Jech et al. 2015 (doi:10.1121/1.4937607), in the CSV file of the echoSMs project. */
final class JechBenchmark {
    /** Far below the 0.01 dB, or 1e-3, to which the file is rounded, even in the dips of the spectrum. */
    private static final double TOLERANCE = 1e-6;

    /** Still far below the rounding of the file. */
    private static final double SPHEROID_TOLERANCE = 1e-5;

    private static final double[] GAS_KILOHERTZ = {12, 18, 38, 70, 120, 200, 400};

    /** A sphere looks alike from every side, and along the axis it needs only mode 0. */
    private static final Target SPHERE = new Target("Sphere", Shapes.sphere(0.01, 0), new Vector3(0, 0, 1), TOLERANCE);

    private static final Target SPHEROID =
            new Target("ProlateSpheroid", Shapes.spheroid(0.01, 0.07, 0), new Vector3(1, 0, 0), SPHEROID_TOLERANCE);

    private record Target(String name, Body body, Vector3 direction, double tolerance) {
        Echo solve(Scattering.Material material, double kilohertz, double to) {
            Problem problem =
                    new Problem(Equation.helmholtz(wavenumber(kilohertz)), Side.EXTERIOR, material.condition());
            return solve(problem, Surface.adaptive(Geometry.of(List.of(body)), to));
        }

        Echo solve(Problem problem, Surface surface) {
            return Echo.withoutCrossSections(
                            problem,
                            surface,
                            List.of(direction),
                            List.of(Scattering.reversed(direction)),
                            OptionalInt.empty(),
                            Resources.defaults())
                    .get(0);
        }
    }

    private JechBenchmark() {}

    static void compare(MarkdownReport report, Path file, int step) {
        List<List<String>> rows = read(file);
        report.text(
                "Our target strength less the published one, in dB. The change is that of ours at a tolerance a hundred "
                        + "times tighter.");
        report.table(
                "Column",
                "Frequencies",
                "kHz",
                "Median difference",
                "Largest",
                "At kHz",
                "Ours there",
                "Its change",
                "Above 0.1 dB");
        column(report, rows, SPHERE, "Rigid", Scattering.RIGID, 1);
        column(report, rows, SPHERE, "PressureRelease", Scattering.SOFT, 1);
        column(report, rows, SPHERE, "Gas", Scattering.GAS, 1);
        column(report, rows, SPHERE, "WeaklyScattering", Scattering.WEAK, 1);
        Medium weak = fluid(1028.9, 1480.3);
        shelled(report, rows, "PressureRelease", weak, null);
        shelled(report, rows, "Gas", fluid(1070, 1570), fluid(1.24, 345));
        shelled(report, rows, "WeaklyScattering", weak, fluid(1031, 1483.3));
        column(report, rows, SPHEROID, "Rigid", Scattering.RIGID, 1);
        column(report, rows, SPHEROID, "PressureRelease", Scattering.SOFT, 1);
        column(report, rows, SPHEROID, "WeaklyScattering", Scattering.WEAK, step);
    }

    private static List<List<String>> read(Path file) {
        try {
            List<List<String>> rows = Files.readAllLines(file).stream()
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.strip().split(",", -1)))
                    .toList();
            if (rows.size() < 2 || !rows.get(0).get(0).endsWith("Frequency_kHz")) {
                throw new InvalidInputException(
                        file + " does not start with the column Frequency_kHz. Give Benchmark_Frequency_TS.csv.");
            }
            return rows;
        } catch (IOException e) {
            throw new InvalidInputException(
                    "Cannot read " + file + " as text. Give the path of Benchmark_Frequency_TS.csv.");
        }
    }

    private record Point(double kilohertz, double ours, double difference) {}

    private static void column(
            MarkdownReport report,
            List<List<String>> rows,
            Target target,
            String kind,
            Scattering.Material material,
            int step) {
        column(
                report,
                rows,
                target.name + "_" + kind,
                step,
                (kilohertz, share) -> strength(target.solve(material, kilohertz, share * target.tolerance)));
    }

    private static Medium fluid(double density, double speed) {
        return Medium.UNIT.with("density", density).with("sound_speed", speed);
    }

    /** A sphere with a shell a tenth of its radius thick, around a fluid core, or a soft one if that is null. */
    private static void shelled(
            MarkdownReport report, List<List<String>> rows, String kind, Medium shell, @Nullable Medium core) {
        Model.Builder builder = Model.builder()
                .outside(fluid(1026.8, Scattering.WATER_SPEED))
                .part("skin", Contour.of(SPHERE.body))
                .region("shell", 0, 0.0095, shell);
        Contour inner = Contour.of(Shapes.sphere(0.009, 0));
        Model model = (core == null
                        ? builder.part("core", inner, PartCondition.of("dirichlet"))
                        : builder.part("core", inner).region("core", 0, 0, core))
                .build();
        column(report, rows, "ShellSphere_" + kind, 1, (kilohertz, share) -> {
            Problem problem = model.problem(Equation.helmholtz(wavenumber(kilohertz)));
            return strength(SPHERE.solve(problem, Surface.of(model, share * TOLERANCE)));
        });
    }

    private static double strength(Echo echo) {
        return Echo.targetStrength(echo.amplitude());
    }

    static double wavenumber(double kilohertz) {
        return 2000 * Math.PI * kilohertz / Scattering.WATER_SPEED;
    }

    /** The strength is a function of the kilohertz and of a factor on the tolerance. */
    private static void column(
            MarkdownReport report, List<List<String>> rows, String name, int step, DoubleBinaryOperator strength) {
        int column = rows.get(0).indexOf(name);
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < rows.size(); i += step) {
            double kilohertz = number(rows.get(i), 0);
            double published = number(rows.get(i), column);
            if (!Double.isNaN(kilohertz + published)) {
                double ours = strength.applyAsDouble(kilohertz, 1);
                points.add(new Point(kilohertz, ours, ours - published));
            }
        }
        if (points.isEmpty()) {
            throw new InvalidInputException(
                    "The file has no numbers under " + name + ". Give Benchmark_Frequency_TS.csv.");
        }
        String range =
                MarkdownReport.format("%.0f to %.0f", points.get(0).kilohertz, points.get(points.size() - 1).kilohertz);
        points.sort(Comparator.comparingDouble(point -> -Math.abs(point.difference)));
        Point worst = points.get(0);
        report.row(
                name,
                points.size(),
                range,
                MarkdownReport.format("%.4f", Math.abs(points.get(points.size() / 2).difference)),
                MarkdownReport.format("%+.4f", worst.difference),
                MarkdownReport.format("%.0f", worst.kilohertz),
                MarkdownReport.format("%.3f", worst.ours),
                MarkdownReport.format("%.0e", Math.abs(worst.ours - strength.applyAsDouble(worst.kilohertz, 0.01))),
                points.stream()
                        .filter(point -> Math.abs(point.difference) > 0.1)
                        .count());
    }

    /** NaN where the file has NA or nothing. */
    private static double number(List<String> row, int column) {
        boolean present = column >= 0 && column < row.size() && row.get(column).matches("-?\\d+(\\.\\d*)?");
        return present ? Double.parseDouble(row.get(column)) : Double.NaN;
    }

    /** The column that the benchmark leaves blank, at two tolerances. */
    static void gasSpheroid(MarkdownReport report, double highest) {
        report.text("The gas-filled spheroid at broadside: target strength in dB, at the tolerances 1e-4 and 1e-7.");
        report.table("kHz", "At 1e-4", "Panels", "At 1e-7", "Panels", "Difference");
        for (double kilohertz :
                Arrays.stream(GAS_KILOHERTZ).filter(one -> one <= highest).toArray()) {
            Echo coarse = SPHEROID.solve(Scattering.GAS, kilohertz, 1e-4);
            Echo fine = SPHEROID.solve(Scattering.GAS, kilohertz, 1e-7);
            report.row(
                    MarkdownReport.format("%.0f", kilohertz),
                    MarkdownReport.format("%.6f", strength(coarse)),
                    coarse.quality().panels(),
                    MarkdownReport.format("%.6f", strength(fine)),
                    fine.quality().panels(),
                    MarkdownReport.error(Math.abs(strength(coarse) - strength(fine))));
        }
    }
}
