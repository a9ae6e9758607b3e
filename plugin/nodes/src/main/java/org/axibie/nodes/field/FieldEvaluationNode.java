package org.axibie.nodes.field;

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
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Evaluates the solution and its gradient at points. */
public final class FieldEvaluationNode extends NodeDefinition {
    enum Part implements Choice {
        @Label("The solution (scattered field)")
        SCATTERED,
        @Label("Total field, with the incident one")
        TOTAL
    }

    private static final int TARGETS = 2;
    private static final int CASES = 3;
    private static final PointColumns POINTS = new PointColumns(TARGETS);
    private static final Setting<Boolean> GRADIENT = Setting.bool(
                    "gradient", false, "Gradient", "Adds the derivatives in x, y and z.")
            .withFlag("--gradient");
    private static final Setting<Part> PART = Setting.choice(
            "field",
            Part.SCATTERED,
            "Field",
            "The total field needs the Cases input. Inside a penetrable body both give the total" + " field.");
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(POINTS.settings())
            .add(GRADIENT, PART, Accuracy.ONLY_WARN)
            .build();
    private static final TableSpec VALUES = TableSpec.EMPTY.ints("case").doubles("x", "y", "z", "u_re", "u_im");

    public FieldEvaluationNode() {
        super("FieldEvaluation", "Field Evaluation", "Gives the field and its gradient at any points.");
    }

    @Override
    public String help() {
        return """
                Targets may lie at any distance from the surface, on it, or on the axis. Those outside the domain \
                come back with missing values and one warning. Targets on one ring about the axis share their work.

                error_estimate is the error of evaluating the density at that target, relative to the field's \
                largest value; it adds to the error that Solve reports. Targets at which it misses the tolerance are \
                reported.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.OPERATOR, Ports.DENSITIES, Ports.TARGETS, Ports.cases("Needed for the total field."));
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Field", "One row per case and target, in the targets' order."));
    }

    @Override
    public List<View> views() {
        return List.of(new View(
                "field", "Field", "The first case: a map for a plane grid, otherwise a plot along the targets."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(
                (settings.get(GRADIENT) ? VALUES.doubles("ux_re", "ux_im", "uy_re", "uy_im", "uz_re", "uz_im") : VALUES)
                        .doubles("error_estimate"));
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
