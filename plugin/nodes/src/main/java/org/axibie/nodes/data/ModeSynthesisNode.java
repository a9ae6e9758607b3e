package org.axibie.nodes.data;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Range;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Sums Fourier modes to values on the surface. */
public final class ModeSynthesisNode extends NodeDefinition {
    private static final Setting<Integer> ANGLES = Setting.integer(
            "angles",
            72,
            Range.of(1, Accuracy.MAX_COUNT),
            "Angles",
            "Points around the axis. The values are exact for any number.");
    private static final TableSpec VALUES =
            TableSpec.EMPTY.ints("case", "component", "node", "body").doubles("x", "y", "z", "r", "theta", "re", "im");

    public ModeSynthesisNode() {
        super("ModeSynthesis", "Mode Synthesis", "Sums Fourier modes to values on the surface.");
    }

    @Override
    public String help() {
        return """
                The inverse of Mode Decomposition: gives the boundary data or the density at every node and at \
                equally spaced angles. The density belongs to the integral equation; for u, du/dn or the charge on \
                the surface, use Flux.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(ANGLES);
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.CURVE, Port.table("Modes", "A modes table or a densities table."));
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Values", "One row per case, component, node and angle; theta is in radians."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("surface", "Surface", "The first case in colour on the surface."));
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
