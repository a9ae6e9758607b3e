package org.axibie.nodes.solve;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.ModeTables;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Solves for the densities of every case. */
public final class SolveNode extends NodeDefinition {
    private static final Setting<Boolean> REFINE = Setting.bool(
            "refine",
            true,
            "Refine if the tolerance is missed",
            "Factors a finer operator for this run when the given one cannot resolve the data. Fixed"
                    + " panels and modes are never refined.");
    private static final TableSpec REPORT = TableSpec.EMPTY
            .ints("case")
            .doubles("error_estimate", "tolerance")
            .ints("tolerance_met", "panels", "modes", "unknowns");

    public SolveNode() {
        super("Solve", "Solve", "Solves for the density of every case and estimates its error.");
    }

    @Override
    public String help() {
        return """
                Applies the factored operator to each case of the modes table. The error estimate needs no exact \
                solution and is relative to the field's largest value.

                If the estimate is above the curve's tolerance the node fails. If you fixed the panels or the modes \
                it warns with the estimate instead.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(REFINE, Accuracy.ONLY_WARN);
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.OPERATOR, Port.table("Modes", "The boundary data, from Mode Decomposition."));
    }

    @Override
    public List<Port> outputs() {
        return List.of(
                Port.table("Densities", "One row per case, component, mode and node."),
                Port.table("Accuracy", "The error estimate and the size of each case; tolerance_met is 1 or 0."));
    }

    @Override
    public List<View> views() {
        return List.of(
                new View("density", "Density", "The first case's density in colour on the surface."),
                new View("spectrum", "Mode spectrum", "The size of each mode of the density."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(ModeTables.DENSITIES, REPORT);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
