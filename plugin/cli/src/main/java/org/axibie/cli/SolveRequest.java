package org.axibie.cli;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.curve.CurveDefinitionNode;
import org.axibie.nodes.data.ModeDecompositionNode;
import org.axibie.nodes.field.FieldEvaluationNode;
import org.axibie.nodes.io.TableFiles;
import org.axibie.nodes.settings.EquationSettings;
import org.axibie.nodes.settings.PointColumns;
import org.axibie.nodes.settings.ProblemSettings;
import org.axibie.nodes.solve.MatrixAssemblyNode;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Vector3;

/** The flags of {@code solve}, checked and turned into the settings of its nodes. */
final class SolveRequest {
    private static final String CURVE = "--curve";
    private static final String TOTAL = "--total";
    private static final String VERBOSE = "--verbose";

    static final NodeDefinition CURVE_NODE = new CurveDefinitionNode();
    static final NodeDefinition DATA_NODE = new ModeDecompositionNode();
    static final NodeDefinition ASSEMBLY_NODE = new MatrixAssemblyNode();
    static final NodeDefinition FIELD_NODE = new FieldEvaluationNode();

    private static final List<Flag> OWN_FLAGS = ownFlags();

    private final Arguments arguments;
    private final Report report;
    private final double[] wavenumbers;
    private final Settings curveSettings;
    private final Settings dataSettings;
    private final Settings assemblySettings;
    /** The targets or directions, for the reports that have them. */
    private final Table points;

    /** Checks the flags and reads the points, so that slips surface ahead of the work. */
    SolveRequest(Arguments arguments) {
        this.arguments = arguments;
        arguments.require(CURVE);
        report = Report.of(arguments);
        curveSettings = arguments.checked(
                CURVE_NODE,
                settings(CURVE_NODE)
                        .with("shape", "list")
                        .with("curves", String.join("\n", arguments.all(CURVE)) + "\n"));
        assemblySettings = arguments.checked(ASSEMBLY_NODE, settings(ASSEMBLY_NODE));
        checkReport();
        checkCondition();
        wavenumbers = Wavenumbers.of(arguments, assemblySettings);
        DataFlags.check(arguments, report);
        dataSettings = arguments.checked(DATA_NODE, DataFlags.apply(arguments, settings(DATA_NODE)));
        points = report == Report.FIELD || report == Report.FAR_FIELD
                ? TableFiles.read(arguments.path(report.flag().name()), PointColumns.XYZ.names())
                : Table.of();
    }

    private static List<Flag> ownFlags() {
        List<Flag> flags = new ArrayList<>();
        flags.add(
                Flag.repeatable(
                        CURVE,
                        "SPEC",
                        "A body: sphere:radius=1, spheroid:a=0.25,c=1, cylinder:radius=1,length=2, cone:radius=1,height=2,"
                                + " hemisphere:radius=1, torus:major=2,minor=1, wavy-block or starfish-torus, each with z0= to move it;"
                                + " formula:r=sin(t),z=-cos(t),from=0,to=pi; or a file with the columns r and z. Repeat it for several."));
        flags.addAll(DataFlags.ALL);
        for (Report report : Report.values()) {
            flags.add(report.flag());
        }
        flags.add(Flag.of(TOTAL, "", "With --targets, prints the total field instead of the scattered one."));
        flags.add(Flag.of(VERBOSE, "", "Reports the panels, the modes and the error estimate on standard error."));
        flags.add(
                Flag.of(Wavenumbers.FLAG, "K", "One, a comma list, or from:step:to. Needed for Helmholtz and Yukawa."));
        return List.copyOf(flags);
    }

    static List<Flag> flags() {
        List<Flag> flags = new ArrayList<>(OWN_FLAGS);
        flags.add(Flag.of("--panels", "P", "Fixes P panels of 10 nodes, equal in arc length."));
        flags.add(Flag.of("--modes", "N", "Keeps the Fourier modes -N to N."));
        return Flag.including(flags, ASSEMBLY_NODE, CURVE_NODE, DATA_NODE, FIELD_NODE);
    }

    /** A node's defaults with the flags that it declares. */
    Settings settings(NodeDefinition node) {
        return arguments.settings(node, OWN_FLAGS);
    }

    private void checkReport() {
        String name = report.flag().name();
        EquationSettings.Kind equation = assemblySettings.get(EquationSettings.EQUATION);
        boolean exterior = assemblySettings.get(ProblemSettings.SIDE) == ProblemSettings.Domain.EXTERIOR;
        need(
                !report.isFarField() || (equation == EquationSettings.Kind.HELMHOLTZ && exterior),
                name,
                "--equation helmholtz and the exterior side");
        need(report != Report.ERROR || arguments.has(DataFlags.EXACT_SOURCE), name, DataFlags.EXACT_SOURCE);
        for (String flag : List.of("--gradient", TOTAL)) {
            need(
                    report == Report.FIELD || !arguments.has(flag),
                    flag,
                    Report.FIELD.flag().name());
        }
        need(
                !arguments.has(TOTAL) || arguments.has(DataFlags.PLANE_WAVE) || arguments.has(DataFlags.POINT_SOURCE),
                TOTAL,
                DataFlags.PLANE_WAVE + " or " + DataFlags.POINT_SOURCE);
        if (report == Report.BACKSCATTER) {
            Numbers.list(arguments.value(name), name);
        }
    }

    /** A dialog shows its defaults, but here a forgotten parameter would go unseen. */
    private void checkCondition() {
        ProblemSettings.Boundary condition = assemblySettings.get(ProblemSettings.CONDITION);
        need(
                condition != ProblemSettings.Boundary.IMPEDANCE || arguments.has("--impedance"),
                "--condition impedance",
                "--impedance");
        need(
                condition != ProblemSettings.Boundary.TRANSMISSION
                        || arguments.has("--density-ratio")
                        || arguments.has("--speed-ratio"),
                "--condition transmission",
                "--density-ratio or --speed-ratio; one that is left out is 1");
    }

    private static void need(boolean satisfied, String flag, String what) {
        if (!satisfied) {
            throw new InvalidInputException(flag + " needs " + what + ".");
        }
    }

    Report report() {
        return report;
    }

    double[] wavenumbers() {
        return wavenumbers.clone();
    }

    Table points() {
        return points;
    }

    List<Vector3> targets() {
        return new PointColumns(0).read(FIELD_NODE.defaults(), points, "Targets");
    }

    /** Whether the total field is printed, and the tolerance chooses the panels and the modes. */
    boolean totalAtFreeResolution() {
        return arguments.has(TOTAL) && !arguments.has("--panels") && !arguments.has("--modes");
    }

    boolean verbose() {
        return arguments.has(VERBOSE);
    }

    Settings curve() {
        return curveSettings;
    }

    Settings data(double wavenumber) {
        return Wavenumbers.set(dataSettings, wavenumber);
    }

    Settings assembly(double wavenumber) {
        return Wavenumbers.set(assemblySettings, wavenumber);
    }

    Settings field() {
        return settings(FIELD_NODE)
                .with("strict_gradient", true)
                .with("field", arguments.has(TOTAL) ? "total" : "scattered");
    }

    String backscatterAngles() {
        return arguments.value(Report.BACKSCATTER.flag().name());
    }
}
