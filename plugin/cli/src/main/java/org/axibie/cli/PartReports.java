package org.axibie.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.field.PartResultsNode;
import org.axibie.nodes.model.BodyModel;
import org.axibie.nodes.settings.RadiationSettings;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;

/** The reports that come from the node Part Results. */
final class PartReports {
    private static final NodeDefinition NODE = new PartResultsNode();
    private static final String ANGLE = "--radiation-angle";
    private static final String REFERENCE = "--reference-pressure";

    static final List<Flag> FLAGS = List.of(
            Flag.of(
                    ANGLE,
                    "DEGREES",
                    "With --radiation, the angle from +z at which the level and the directivity are given. The default is 0."),
            Flag.of(
                    REFERENCE,
                    "P",
                    "With --radiation, the root-mean-square pressure of 0 dB. The default is 2e-5; in water, give 1e-6."));

    private final Report report;
    private final Settings settings;

    PartReports(Arguments arguments, Report report) {
        this.report = report;
        Settings given = NODE.defaults()
                .with("capacitance", report == Report.CAPACITANCE)
                .with("polarizability", report == Report.POLARIZABILITY);
        given = withFlag(given, RadiationSettings.ANGLE, ANGLE, arguments);
        settings = withFlag(given, RadiationSettings.REFERENCE, REFERENCE, arguments);
    }

    private Settings withFlag(Settings given, Setting<Double> setting, String flag, Arguments arguments) {
        if (!arguments.has(flag)) {
            return given;
        }
        if (report != Report.RADIATION) {
            throw new InvalidInputException(
                    flag + " needs " + Report.RADIATION.flag().name() + ".");
        }
        double value = Numbers.parse(arguments.value(flag), flag);
        if (!setting.range().contains(value)) {
            throw new InvalidInputException(flag + " must be " + setting.range().describe() + ".");
        }
        return given.with(setting.key(), value);
    }

    /** The node's table for the report, with all its columns. */
    Table table(Inputs inputs, Context context) {
        Context host = report == Report.ELECTRODES ? context : new WithoutFieldStrength(context);
        return Chain.execute(NODE, settings, inputs, host)
                .table(report == Report.CAPACITANCE ? 1 : report == Report.POLARIZABILITY ? 2 : 0);
    }

    /** The columns that are printed. */
    Table printed(Table table, Subject subject) {
        Table rows = subject.bodies().isPresent() && table.spec().has("part")
                ? byBody(table, subject.bodies().get())
                : table;
        String part = subject.bodies().isPresent() ? "body" : "part";
        return switch (report) {
            case CAPACITANCE -> pick(rows, "case", part, "capacitance");
            case FLUX -> pick(rows, "case", part, "flux_re", "flux_im");
            case POLARIZABILITY ->
                pick(
                        rows.with(Column.ofInts("case", 1)),
                        "case",
                        "axial_re",
                        "axial_im",
                        "transverse_re",
                        "transverse_im");
            case RADIATION ->
                pick(rows, "case", "part", "impedance_re", "impedance_im", "power", "spl_db", "directivity_db");
            case ELECTRODES -> electrodes(rows);
            default -> pick(rows, "case", "part", "area", "mean_re", "mean_im", "flux_re", "flux_im");
        };
    }

    private static Table pick(Table table, String... names) {
        return new Table(Arrays.stream(names).map(table::column).toList());
    }

    private static Table electrodes(Table parts) {
        Table rows = parts.filter(row -> !parts.column("field_max").missing(row));
        if (rows.rowCount() == 0) {
            throw new InvalidInputException(
                    "--electrodes needs a dirichlet or floating part. For other parts, use --parts.");
        }
        return pick(rows, "case", "part")
                .with(
                        rows.column("mean_re").renamed("potential"),
                        rows.column("charge_re").renamed("charge"),
                        rows.column("field_max"),
                        rows.column("field_x"),
                        rows.column("field_y"),
                        rows.column("field_z"));
    }

    /** With the bodies' numbers, and fluxes along the normal out of each body. */
    private static Table byBody(Table table, BodyModel bodies) {
        int[] numbers = IntStream.range(0, table.rowCount())
                .map(row -> Integer.parseInt(table.column("part").textAt(row)))
                .toArray();
        return new Table(table.columns().stream()
                        .map(column -> column.name().startsWith("flux_")
                                ? Column.computed(
                                        column.name(),
                                        numbers.length,
                                        row -> bodies.fluxSign(numbers[row] - 1) * column.doubleAt(row))
                                : column)
                        .toList())
                .with(Column.ofInts("body", numbers));
    }

    /** Drops the warnings about a column that is not printed. */
    private record WithoutFieldStrength(Context host) implements Context {
        @Override
        public void warn(String message) {
            if (!message.contains("field_max")) {
                host.warn(message);
            }
        }

        @Override
        public void missedTolerance(String message) {
            host.missedTolerance(message);
        }

        @Override
        public void missedAtFixedResolution(String message) {
            host.missedAtFixedResolution(message);
        }

        @Override
        public void progress(double fraction, String stage) {
            host.progress(fraction, stage);
        }

        @Override
        public void forecast(Forecast forecast) {
            host.forecast(forecast);
        }

        @Override
        public boolean cancelled() {
            return host.cancelled();
        }

        @Override
        public int threads() {
            return host.threads();
        }

        @Override
        public long memoryBytes() {
            return host.memoryBytes();
        }
    }
}
