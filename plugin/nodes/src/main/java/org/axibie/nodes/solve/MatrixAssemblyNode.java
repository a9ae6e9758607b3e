package org.axibie.nodes.solve;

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
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.common.ProblemSettings;
import org.axibie.nodes.table.TableSpec;

/** Assembles and factors the matrix of every mode. */
public final class MatrixAssemblyNode extends NodeDefinition {
    private static final List<Setting<?>> SETTINGS =
            new SettingList().add(ProblemSettings.ALL).add(Accuracy.MODES).build();

    public MatrixAssemblyNode() {
        super(
                "MatrixAssembly",
                "Matrix Assembly and Factorization",
                "Sets up the problem once, for any number of right-hand sides.");
    }

    @Override
    public String help() {
        return """
                Discretises the boundary integral equation for each Fourier mode and factors it. This is the costly \
                step. The result is saved with the workflow, and Solve reuses it for new data.

                Connect the modes table, and the panels and the number of modes follow the data, so that the curve's \
                tolerance drives the whole chain. Without it, give the highest mode. An operator that exceeds the \
                memory is kept on disk.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.CURVE,
                Port.table("Modes", "The data to be solved for, from Mode Decomposition.")
                        .asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.operator("The factored matrices, with their problem and curve."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("panels", "Panels", "The panels after refinement for the wavelength and the data."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(TableSpec.EMPTY);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
