package org.axibie.nodes.data;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.Cases;
import org.axibie.nodes.common.ModeTables;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Turns boundary data into Fourier modes at the curve's nodes. */
public final class ModeDecompositionNode extends NodeDefinition {
    public ModeDecompositionNode() {
        super("ModeDecomposition", "Mode Decomposition", "Turns boundary data into Fourier modes around the axis.");
    }

    @Override
    public String help() {
        return """
                Mode n of f is the integral of f exp(-i n theta) / sqrt(2 pi). The node refines the panels and adds \
                modes until the data is resolved to the curve's tolerance.

                A formula or a table is the right-hand side of the operator's boundary condition. Point sources as \
                the exact solution lie outside the domain and give a problem whose answer is known. With an incident \
                field, the solution is the scattered field, and the total field meets the condition with zero data. \
                A surface velocity v along the outward normal becomes du/dn = i k rho c v, so that u is the \
                pressure, for time dependence exp(-i omega t).

                Data that depends on the equation records it in the table, and an operator for another equation or \
                wavenumber refuses it. A formula depends on it only if it uses k.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return DataSettings.ALL;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.CURVE,
                Port.table("Data", "Values at the Surface Points, or positions of sources, or directions.")
                        .asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(
                Port.table("Modes", "One row per case, mode and node."),
                Port.table("Cases", "The plane wave or the sources of each case."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("spectrum", "Mode spectrum", "The size of each mode of the data."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(ModeTables.modesSpec(false, false), Cases.SPEC);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
