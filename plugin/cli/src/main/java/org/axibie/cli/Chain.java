package org.axibie.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Numbers;
import org.axibie.nodes.api.PortValue;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.common.EquationSettings;
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.ProblemSettings;
import org.axibie.nodes.curve.CurveDefinitionNode;
import org.axibie.nodes.data.ModeDecompositionNode;
import org.axibie.nodes.field.ErrorEvaluationNode;
import org.axibie.nodes.field.FieldEvaluationNode;
import org.axibie.nodes.field.FluxNode;
import org.axibie.nodes.io.TableFiles;
import org.axibie.nodes.scattering.FarFieldNode;
import org.axibie.nodes.scattering.SweepNode;
import org.axibie.nodes.solve.MatrixAssemblyNode;
import org.axibie.nodes.solve.SolveNode;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;

/** The nodes of {@code solve}, set from its flags and wired in the usual way. Wavenumbers may run side by side. */
final class Chain {
    private static final String CURVE = "--curve";
    private static final String TOTAL = "--total";
    private static final String VERBOSE = "--verbose";
    private static final NodeDefinition CURVE_NODE = new CurveDefinitionNode();
    private static final NodeDefinition DATA_NODE = new ModeDecompositionNode();
    private static final NodeDefinition ASSEMBLY_NODE = new MatrixAssemblyNode();
    private static final NodeDefinition SOLVE_NODE = new SolveNode();
    private static final NodeDefinition FIELD_NODE = new FieldEvaluationNode();
    private static final List<Flag> OWN_FLAGS = ownFlags();

    private final Arguments arguments;
    private final Terminal terminal;
    private final Report report;
    private final double[] wavenumbers;
    private final Settings curveSettings;
    private final Settings dataSettings;
    private final Settings assemblySettings;
    /** The targets or directions, for the reports that have them. */
    private final Table points;

    /** Checks the flags and reads the points, so that slips surface ahead of the work. */
    Chain(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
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

    private Settings settings(NodeDefinition node) {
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

    double[] wavenumbers() {
        return wavenumbers.clone();
    }

    PortValue curve(Context context) {
        return execute(CURVE_NODE, curveSettings, Inputs.of(), context)
                .outputs()
                .get(0);
    }

    /** The rows of one wavenumber, with the columns case and wavenumber in front. */
    Table solve(PortValue curve, double wavenumber, Context context) {
        Table rows =
                switch (report) {
                    case BACKSCATTER -> backscatter(curve, wavenumber, context);
                    case CAPACITANCE -> capacitance(curve, wavenumber, context);
                    default -> solveForData(curve, wavenumber, context);
                };
        List<Column> columns = new ArrayList<>(Output.without(rows, "case").columns());
        columns.add(0, rows.column("case"));
        columns.add(1, Column.ofDoubles("wavenumber", wavenumber).repeated(1, rows.rowCount()));
        return new Table(columns);
    }

    private Table solveForData(PortValue curve, double wavenumber, Context context) {
        Result data = execute(DATA_NODE, Wavenumbers.set(dataSettings, wavenumber), Inputs.of(curve), context);
        try (PortValue operator =
                assemble(Inputs.of(curve, data.table(0)), Wavenumbers.set(assemblySettings, wavenumber), context)) {
            Result solution = execute(SOLVE_NODE, SOLVE_NODE.defaults(), Inputs.of(operator, data.table(0)), context);
            describe(solution.table(1), wavenumber, "case", "panels", "modes", "unknowns", "error_estimate");
            return evaluate(operator, solution.table(0), data.table(1), context);
        }
    }

    private PortValue assemble(Inputs inputs, Settings settings, Context context) {
        return execute(ASSEMBLY_NODE, settings, inputs, context).outputs().get(0);
    }

    private Table evaluate(PortValue operator, Table densities, Table cases, Context context) {
        if (report == Report.FIELD) {
            Settings settings = settings(FIELD_NODE).with("field", arguments.has(TOTAL) ? "total" : "scattered");
            Result field = execute(FIELD_NODE, settings, Inputs.of(operator, densities, points, cases), context);
            return Output.without(field.table(0), "error_estimate");
        }
        if (report == Report.FLUX) {
            NodeDefinition node = new FluxNode();
            Result flux = execute(node, node.defaults().with("angles", 0), Inputs.of(operator, densities), context);
            return Output.without(flux.table(0), "charge");
        }
        if (report == Report.ERROR) {
            NodeDefinition node = new ErrorEvaluationNode();
            return execute(node, node.defaults(), Inputs.of(operator, densities, cases), context)
                    .table(0);
        }
        NodeDefinition node = new FarFieldNode();
        if (report == Report.CROSS_SECTIONS) {
            return execute(node, node.defaults().with("angles", "0"), Inputs.of(operator, densities, cases), context)
                    .table(1);
        }
        Inputs inputs = Inputs.of(operator, densities, cases, points);
        return Output.without(
                execute(node, node.defaults().with("directions", "table"), inputs, context)
                        .table(0),
                "angle_deg");
    }

    private Table capacitance(PortValue curve, double wavenumber, Context context) {
        // The data of unit potentials is constant, and with it the panels follow the gaps and the corners.
        Table unit = execute(DATA_NODE, DATA_NODE.defaults(), Inputs.of(curve), context)
                .table(0);
        try (PortValue operator =
                assemble(Inputs.of(curve, unit), Wavenumbers.set(assemblySettings, wavenumber), context)) {
            NodeDefinition node = new FluxNode();
            Table matrix = execute(node, node.defaults().with("capacitance", true), Inputs.of(operator), context)
                    .table(2);
            describe(matrix, wavenumber, "driven_body", "body", "error_estimate");
            return Table.of(
                    matrix.column("driven_body").renamed("case"), matrix.column("body"), matrix.column("capacitance"));
        }
    }

    /** The Sweep node keeps no table of modes, which for many angles would be most of the memory. */
    private Table backscatter(PortValue curve, double wavenumber, Context context) {
        NodeDefinition node = new SweepNode();
        Settings settings = settings(node)
                .with("wavenumbers", Numbers.plain(wavenumber))
                .with("angles", arguments.value(report.flag().name()));
        Table rows = execute(node, settings, Inputs.of(curve), context).table(0);
        describe(rows, wavenumber, "angle_deg", "error_estimate");
        return Table.of(
                Column.ofInts("case", IntStream.rangeClosed(1, rows.rowCount()).toArray()),
                rows.column("angle_deg"),
                rows.column("f_re"),
                rows.column("f_im"),
                rows.column("ts_db"));
    }

    private void describe(Table table, double wavenumber, String... columns) {
        for (int row = 0; arguments.has(VERBOSE) && row < table.rowCount(); row++) {
            StringBuilder line = new StringBuilder("wavenumber=" + Numbers.plain(wavenumber));
            for (String column : columns) {
                line.append(' ')
                        .append(column)
                        .append('=')
                        .append(Numbers.plain(table.column(column).doubleAt(row)));
            }
            terminal.note(line.toString());
        }
    }

    private static Result execute(NodeDefinition node, Settings settings, Inputs inputs, Context context) {
        try {
            return node.execute(settings, inputs, context);
        } catch (InvalidInputException e) {
            throw Arguments.inTermsOfFlags(node, e);
        }
    }
}
