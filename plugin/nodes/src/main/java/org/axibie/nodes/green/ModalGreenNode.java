package org.axibie.nodes.green;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Range;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.Accuracy;
import org.axibie.nodes.common.EquationSettings;
import org.axibie.nodes.table.TableSpec;

/** Gives the Fourier modes of the Green's function between rings. */
public final class ModalGreenNode extends NodeDefinition {
    private static final Setting<Integer> MODES = Setting.integer(
                    "modes",
                    20,
                    Range.of(0, Accuracy.MAX_COUNT),
                    "Highest mode",
                    "Gives the modes 0 to N. Mode -n equals mode n.")
            .withFlag("--modes");
    private static final Setting<Boolean> FROM_TABLE =
            Setting.bool("from_table", true, "Take the pairs from the input table", "Otherwise give one pair here.");
    private static final Setting<String> PAIR = Setting.text(
                    "pair", "1, 0, 1, 0.1", "Pair", "r, z of the target, then r, z of the source.")
            .when(FROM_TABLE, false);
    private static final TableSpec PAIRS = TableSpec.EMPTY.doubles("r", "z", "r_src", "z_src");
    private static final List<Setting<String>> COLUMNS = List.of(
            column("r", "The target's distance from the axis."),
            column("z", "The target's height."),
            column("r_src", "The source's distance from the axis."),
            column("z_src", "The source's height."));
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(EquationSettings.ALL)
            .add(MODES, FROM_TABLE, PAIR)
            .add(List.copyOf(COLUMNS))
            .build();
    private static final TableSpec VALUES =
            PAIRS.ints("mode").doubles("g_re", "g_im", "dg_dr_src_re", "dg_dr_src_im", "dg_dz_src_re", "dg_dz_src_im");

    public ModalGreenNode() {
        super(
                "ModalGreen",
                "Modal Green's Function",
                "Gives all Fourier modes of the Green's function between two rings.");
    }

    private static Setting<String> column(String name, String help) {
        return Setting.column(
                        name + "_column", name, new Setting.ColumnSource(0, true, false), "Column for " + name, help)
                .when(FROM_TABLE, true);
    }

    @Override
    public String help() {
        return """
                Mode n is the integral of G exp(-i n theta) / sqrt(2 pi) over the angle theta between the target and \
                the source. The derivatives are in the source's r and z. Errors are small relative to the pair's \
                largest mode.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(Port.table("Pairs", "One target ring and one source ring a row.")
                .asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table("Modes", "One row per pair and mode."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("decay", "Decay", "The size of each mode, for the first pairs."));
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
