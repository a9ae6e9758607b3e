package org.axibie.nodes.field;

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

/** Gives the flux and charge of each body, the values on the surface and the capacitance matrix. */
public final class FluxNode extends NodeDefinition {
    private static final Setting<Double> PERMITTIVITY = Setting.number(
            "permittivity", 1, Range.POSITIVE, "Relative permittivity", "Of the medium between the bodies.");
    private static final Setting<Double> UNIT = Setting.number(
            "length_unit",
            1,
            Range.POSITIVE,
            "Unit of length in metres",
            "0.001 if the curve is in millimetres. Only charges and farads depend on it.");
    private static final Setting<Integer> ANGLES = Setting.integer(
            "angles",
            36,
            Range.of(0, Accuracy.MAX_COUNT),
            "Angles on the surface",
            "Points around the axis in the Surface table. With 0 that table is left empty, which is" + " quicker.");
    private static final Setting<Boolean> CAPACITANCE = Setting.bool(
            "capacitance", false, "Capacitance matrix", "Needs a Laplace Dirichlet operator, and no densities.");
    private static final TableSpec FLUX = TableSpec.EMPTY.ints("case", "body").doubles("flux_re", "flux_im", "charge");
    private static final TableSpec SURFACE = TableSpec.EMPTY
            .ints("case", "node", "body")
            .doubles("x", "y", "z", "r", "theta", "u_re", "u_im", "dudn_re", "dudn_im", "charge_density");
    private static final TableSpec MATRIX =
            TableSpec.EMPTY.ints("body", "driven_body").doubles("capacitance", "farads", "error_estimate");

    public FluxNode() {
        super("Flux", "Flux", "Gives the charge of each body, the surface charge density and the capacitance matrix.");
    }

    @Override
    public String help() {
        return """
                The flux is the integral of du/dn over a body, with the normal pointing out of it. For u in volts, \
                charge is the charge in coulombs on the side that faces the domain, and charge_density is in \
                coulombs per square metre. Both are missing for the Helmholtz equation, where the Surface table \
                gives the pressure and its normal derivative.

                An entry of the capacitance matrix is the charge on body when driven_body is at 1 volt and all \
                others are at 0. The column capacitance gives it as a length, so that a lone sphere's is its radius.""";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(PERMITTIVITY, UNIT, ANGLES, CAPACITANCE, Accuracy.ONLY_WARN);
    }

    @Override
    public List<Port> inputs() {
        return List.of(Ports.OPERATOR, Ports.DENSITIES.asOptional());
    }

    @Override
    public List<Port> outputs() {
        return List.of(
                Port.table("Flux", "One row per case and body."),
                Port.table("Surface", "One row per case, node and angle; theta is in radians."),
                Port.table("Capacitance", "One row per pair of bodies, if asked for."));
    }

    @Override
    public List<View> views() {
        return List.of(new View(
                "surface",
                "Surface",
                "The first case in colour on the surface: the charge density, or for Helmholtz the size" + " of u."));
    }

    @Override
    protected List<TableSpec> outputSpecs(Settings settings) {
        return List.of(FLUX, SURFACE, MATRIX);
    }

    @Override
    protected Result run(Settings settings, Inputs inputs, Context context) {
        throw new UnsupportedOperationException("This node is declared but cannot run yet.");
    }
}
