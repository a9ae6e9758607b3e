package org.axibie.nodes.green;

import java.util.List;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Label;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.EquationSettings;
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Integrates the Green's function against a source density. */
public final class VolumePotentialNode extends NodeDefinition {
    enum Source implements Choice {
        @Label("Formula")
        FORMULA,
        @Label("Table on a grid")
        TABLE
    }

    private static final Setting<Source> SOURCE =
            Setting.choice("source", Source.FORMULA, "Source density", "Where the density comes from.");
    private static final Setting<String> FORMULA = Setting.text(
                    "formula", "exp(-40*((x-0.1)^2+y^2+z^2))", "Real part", "In x y z r theta k.")
            .withFlag("--source")
            .when(SOURCE, Source.FORMULA);
    private static final Setting<String> FORMULA_IM = Setting.text(
                    "formula_im", "0", "Imaginary part", "In x y z r theta k.")
            .withFlag("--source-im")
            .when(SOURCE, Source.FORMULA);
    private static final Setting<String> REGION = Setting.text(
                    "region",
                    "1, -1, 1",
                    "Region",
                    "The cylinder that is integrated over: its radius, lowest z and highest z.")
            .withFlag("--region")
            .when(SOURCE, Source.FORMULA);
    private static final Setting<String> R_COLUMN =
            column("source_r_column", "r", "Source column for r", "The grid starts on the axis.");
    private static final Setting<String> Z_COLUMN =
            column("source_z_column", "z", "Source column for z", "The height.");
    private static final Setting<String> THETA_COLUMN = column(
            "source_theta_column",
            "",
            "Source column for theta",
            "Equally spaced angles around the whole circle, in radians. Without it the density does"
                    + " not vary around the axis.");
    private static final Setting<String> VALUE =
            column("value_column", "value", "Source column for the real part", "The density.");
    private static final Setting<String> VALUE_IM =
            column("value_im_column", "", "Source column for the imaginary part", "Without it the density is real.");
    private static final PointColumns POINTS = new PointColumns(0);
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(EquationSettings.ALL)
            .add(SOURCE, FORMULA, FORMULA_IM, REGION, R_COLUMN, Z_COLUMN, THETA_COLUMN, VALUE, VALUE_IM)
            .add(POINTS.settings())
            .add(Accuracy.TOLERANCE, Accuracy.ONLY_WARN)
            .build();
    private static final TableSpec VALUES = PointColumns.XYZ.doubles("u_re", "u_im", "error_estimate");

    public VolumePotentialNode() {
        super("VolumePotential", "Volume Potential", "Gives the free-space field of a source density.");
    }

    private static Setting<String> column(String key, String fallback, String label, String help) {
        return Setting.column(key, fallback, new Setting.ColumnSource(1, true, fallback.isEmpty()), label, help)
                .when(SOURCE, Source.TABLE);
    }

    @Override
    public String help() {
        return """
                Integrates the Green's function times the density over a cylinder about the axis, for targets inside \
                or outside it.

                A table gives the density at every combination of its values of r, z and theta, in any row order; r \
                and z need not be equally spaced. It is interpolated smoothly, and its extent is the cylinder. The \
                estimate then includes how far the grid leaves the density in doubt.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.TARGETS,
                Port.table("Source", "The density on a grid in r, z and theta.").asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Potential", "One row per target, in the targets' order."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("field", "Field", "A map for a plane grid, otherwise a plot along the targets."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(VALUES);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
