package org.axibie.nodes.curve;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Range;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Lists the points at which boundary data can be given as a table. */
public final class SurfacePointsNode extends NodeDefinition {
    private static final Setting<Integer> ANGLES = Setting.integer(
            "angles",
            64,
            Range.of(1, Accuracy.MAX_COUNT),
            "Angles",
            "Points around the axis. Modes up to N need at least 2N + 1; data that does not vary"
                    + " around the axis needs 1.");
    private static final Setting<Integer> SPLIT = Setting.integer(
            "split",
            1,
            Range.of(1, 1000),
            "Parts per panel",
            "Splits each panel, for data that varies faster than the shape.");
    private static final TableSpec POINTS = TableSpec.EMPTY
            .ints("node", "body")
            .doubles("x", "y", "z", "r", "theta", "nx", "ny", "nz", "area", "panel_from", "panel_to");

    public SurfacePointsNode() {
        super(
                "SurfacePoints",
                "Surface Points",
                "Lists the surface points at which you can compute boundary data yourself.");
    }

    @Override
    public String help() {
        return """
                Gives every node of the curve at equally spaced angles, with its outward normal and its share of the \
                area, so that the sum of a value times the area is its surface integral.

                Append a column of values with any node, keep the columns node, r, z, theta, panel_from and \
                panel_to, and pass the table to Mode Decomposition.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ANGLES, SPLIT);
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.CURVE);
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Points", "One row per node and angle; theta is in radians."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(POINTS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
