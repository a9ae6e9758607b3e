package org.axibie.nodes.scattering;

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
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.common.ProblemSettings;
import org.axibie.nodes.table.TableSpec;

/** Gives the target strength over wavenumbers and angles. */
public final class SweepNode extends NodeDefinition {
    private static final Setting<String> WAVENUMBERS = Setting.text(
                    "wavenumbers", "0.5:0.5:10", "Wavenumbers", "One, a comma list, or from:step:to.")
            .when(EquationSettings.GIVEN, EquationSettings.Given.WAVENUMBER);
    private static final Setting<String> FREQUENCIES = Setting.text(
                    "frequencies", "100:100:2000", "Frequencies", "In hertz: one, a comma list, or from:step:to.")
            .when(EquationSettings.GIVEN, EquationSettings.Given.FREQUENCY);
    private static final Setting<String> ANGLES = Setting.text(
                    "angles",
                    "90",
                    "Angles",
                    "Between +z and the incident wave's direction of travel, in degrees: one, a comma list,"
                            + " or from:step:to.")
            .withFlag("--backscatter");
    private static final Setting<Double> BISTATIC = Setting.number(
            "bistatic_angle",
            0,
            Range.ANY,
            "Bistatic angle",
            "Between the transmitter and the receiver, in degrees, in the plane of the axis; 0 is" + " backscatter.");
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(EquationSettings.GIVEN, WAVENUMBERS, FREQUENCIES, EquationSettings.SOUND_SPEED, ANGLES, BISTATIC)
            .add(ProblemSettings.CONDITIONS)
            .add(Accuracy.MODES)
            .build();
    private static final TableSpec RESULTS = TableSpec.EMPTY
            .doubles(
                    "wavenumber",
                    "frequency",
                    "angle_deg",
                    "f_re",
                    "f_im",
                    "ts_db",
                    "scattering",
                    "extinction",
                    "error_estimate")
            .ints("tolerance_met")
            .strings("message");

    public SweepNode() {
        super("Sweep", "Sweep", "Gives the target strength against wavenumber or frequency, and angle.");
    }

    @Override
    public String help() {
        return """
                Scatters a unit plane wave off the bodies for every wavenumber and angle, to the curve's tolerance. \
                All angles share one factorization. Wavenumbers run side by side on all cores and only those being \
                worked on are held, so a long sweep needs no more memory than a short one.

                A wavenumber that fails keeps its rows, with missing values and the cause in the column message. One \
                that misses the tolerance has tolerance_met 0. Either gives a warning and loses no other; the node \
                fails only if every wavenumber fails.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.CURVE);
    }

    @Override
    public List<Port> outputs() {
        return List.of(Port.table(
                "Target strength",
                "One row per wavenumber and angle, with the scattering and extinction cross-sections."));
    }

    @Override
    public List<View> views() {
        return List.of(new View(
                "target-strength",
                "Target strength",
                "Against wavenumber or frequency; against angle if there are more angles."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(RESULTS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
