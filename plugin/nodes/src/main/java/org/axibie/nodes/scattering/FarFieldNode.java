package org.axibie.nodes.scattering;

import java.util.List;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Label;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Range;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingList;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.View;
import org.axibie.nodes.common.PointColumns;
import org.axibie.nodes.common.Ports;
import org.axibie.nodes.table.TableSpec;

/** Gives far-field amplitudes, target strengths and cross-sections. */
public final class FarFieldNode extends NodeDefinition {
    enum Directions implements Choice {
        @Label("Angles from the axis (bistatic)")
        ANGLES,
        @Label("Back towards each wave's origin (monostatic)")
        BACKSCATTER,
        @Label("From the input table")
        TABLE
    }

    private static final int CASES = 2;
    private static final int TABLE = 3;
    private static final Setting<Directions> DIRECTIONS =
            Setting.choice("directions", Directions.ANGLES, "Directions", "Where the field is observed.");
    private static final Setting<String> ANGLES = Setting.text(
                    "angles",
                    "0:1:360",
                    "Angles",
                    "From +z, in degrees: one, a comma list, or from:step:to. Beyond 180 they go on round the"
                            + " other side.")
            .when(DIRECTIONS, Directions.ANGLES);
    private static final Setting<Double> AZIMUTH = Setting.number(
                    "azimuth", 0, Range.ANY, "Azimuth", "Of the plane of the angles, in degrees from +x towards +y.")
            .when(DIRECTIONS, Directions.ANGLES);
    private static final PointColumns POINTS = new PointColumns(TABLE);
    private static final List<Setting<?>> SETTINGS = new SettingList()
            .add(DIRECTIONS, ANGLES, AZIMUTH)
            .addWhen(POINTS.settings(), DIRECTIONS, Directions.TABLE)
            .build();
    private static final TableSpec AMPLITUDES =
            TableSpec.EMPTY.ints("case").doubles("angle_deg", "x", "y", "z", "f_re", "f_im", "ts_db");
    private static final TableSpec SECTIONS =
            TableSpec.EMPTY.ints("case").doubles("scattering", "extinction", "absorption", "backscattering");

    public FarFieldNode() {
        super("FarField", "Far Field", "Gives the far-field amplitude, the target strength and the cross-sections.");
    }

    @Override
    public String help() {
        return """
                Far from the bodies the solution of an exterior Helmholtz problem tends to f exp(ikR)/R. ts_db is 20 \
                log10 |f|, which is the target strength re 1 square metre when lengths are in metres. For \
                backscatter, angle_deg is the angle between +z and the incident wave's direction of travel.

                The scattering cross-section is the integral of |f|^2 over all directions. For a plane wave, \
                extinction is 4 pi / k times the imaginary part of the forward amplitude, absorption is their \
                difference, and backscattering is |f|^2 towards the wave's origin.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return SETTINGS;
    }

    @Override
    public List<Port> inputs() {
        return List.of(
                Ports.OPERATOR,
                Ports.DENSITIES,
                Ports.cases("Needed for backscatter and extinction."),
                Port.table("Directions", "One direction a row, of any length.").asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(
                Port.table("Far field", "One row per case and direction."),
                Port.table("Cross-sections", "One row per case, as areas."));
    }

    @Override
    public List<View> views() {
        return List.of(new View("polar", "Polar plot", "The target strength against the angle."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(AMPLITUDES, SECTIONS);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
