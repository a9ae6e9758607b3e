package org.axibie.nodes.study;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.ErrorNorms;
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.common.ProblemSettings;
import org.axibie.nodes.table.TableSpec;

/** Measures the error against point sources over numbers of panels and modes. */
public final class ConvergenceStudyNode extends NodeDefinition {
    private static final Setting<String> PANELS = Setting.text(
            "panel_list",
            "5, 10, 20, 40",
            "Panels",
            "Numbers of 10-node panels, equal in arc length: a comma list, or from:step:to.");
    private static final Setting<String> MODES =
            Setting.text("mode_list", "5, 10, 20, 40", "Highest modes", "Values of N: a comma list, or from:step:to.");
    private static final Setting<String> SOURCES = Setting.text(
            "sources",
            "0.1, 0.05, 0.2",
            "Point sources",
            "The exact solution; they lie outside the domain. Each is x, y, z and, unless it is 1,"
                    + " the strength. Semicolons part them.");
    private static final PointColumns POINTS = new PointColumns(1);
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(ProblemSettings.ALL)
            .add(SOURCES, PANELS, MODES)
            .add(POINTS.settings())
            .add(ErrorNorms.THRESHOLD)
            .build();
    private static final TableSpec ERRORS =
            TableSpec.EMPTY.ints("panels", "modes", "unknowns").doubles("max_error", "l2_error", "error_estimate");

    public ConvergenceStudyNode() {
        super("ConvergenceStudy", "Convergence Study", "Gives the error against the numbers of panels and modes.");
    }

    @Override
    public String help() {
        return """
                Solves a problem whose exact solution is the field of point sources, for every pair of a number of \
                panels and a highest mode, and measures the error as Error Evaluation does. Only the curve's shape \
                is used: its panels and tolerance are set aside. The threshold applies to the smallest error of the \
                study.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.CURVE,
                Port.table("Targets", "Where the error is measured. Without it the node chooses points in the domain.")
                        .asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table(
                "Errors",
                "One row per number of panels and highest mode, with Solve's estimate beside the true" + " error."));
    }

    @Override
    public List<View> views() {
        return List.of(
                new View("convergence", "Convergence", "The error against the panels, one line per highest mode."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(ERRORS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
