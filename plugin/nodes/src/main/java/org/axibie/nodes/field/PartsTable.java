package org.axibie.nodes.field;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.modes.Cases;
import org.axibie.nodes.modes.Densities;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.RadiationSettings;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Complex;
import org.axibie.solver.Field;
import org.axibie.solver.PartResult;
import org.axibie.solver.Radiation;
import org.axibie.solver.Scope;
import org.axibie.solver.Vector3;

/** The table of a model's results by case and part. */
final class PartsTable {
    static final TableSpec SPEC = TableSpec.EMPTY
            .ints("case")
            .strings("part")
            .doubles("area", "mean_re", "mean_im", "flux_re", "flux_im", "charge_re", "charge_im", "charge")
            .doubles("power", "impedance_re", "impedance_im", "field_max", "field_x", "field_y", "field_z")
            .doubles("spl_db", "directivity_db");

    private static final Complex UNKNOWN = new Complex(Double.NaN, Double.NaN);
    private static final Vector3 NOWHERE = new Vector3(Double.NaN, Double.NaN, Double.NaN);

    private PartsTable() {}

    /** {@code coulombs} is what one unit of the library's charge has. */
    static Table of(Densities densities, List<Excitation> cases, double coulombs, Settings settings, Context context) {
        Scope scope = densities.surface().scope();
        if (!scope.equals(Scope.EVERYWHERE)) {
            context.warn("The power, the impedance and the strongest field are left out, because Mode Decomposition"
                    + " was asked for accuracy only away from the surface. Ask for it everywhere.");
        }
        Field field = densities.field(context);
        List<List<PartResult>> results =
                field.parts(Cases.loads(cases, densities.problem().equation()));
        boolean radiates = Radiation.exists(densities.problem(), densities.surface())
                && Double.isInfinite(scope.radius())
                && !cases.stream().allMatch(Excitation::incident);
        List<Radiation> sound = radiates ? Radiation.of(field, RadiationSettings.direction(settings)) : List.of();
        TableBuilder table = new TableBuilder(SPEC);
        Map<String, String> warnings = new LinkedHashMap<>();
        for (int index = 0; index < results.size(); index++) {
            boolean heard = radiates && !cases.get(index).incident();
            for (PartResult part : results.get(index)) {
                addPart(part, coulombs, table.add(densities.number(index)));
                table.addAll(
                        heard ? sound.get(index).level(settings.get(RadiationSettings.REFERENCE)) : Double.NaN,
                        heard ? sound.get(index).directivity() : Double.NaN);
                warning(part).ifPresent(message -> warnings.putIfAbsent(part.name(), message));
            }
        }
        warnings.values().forEach(context::warn);
        return table.build();
    }

    private static void addPart(PartResult part, double coulombs, TableBuilder table) {
        Complex impedance = part.radiationImpedance().orElse(UNKNOWN);
        Vector3 at = part.strongestAt().orElse(NOWHERE);
        table.addText(part.name())
                .addAll(
                        part.area(),
                        part.mean().re(),
                        part.mean().im(),
                        part.flux().re(),
                        part.flux().im())
                .addAll(part.charge().re(), part.charge().im(), part.charge().re() * coulombs)
                .addAll(part.power(), impedance.re(), impedance.im())
                .addAll(part.strongestField().orElse(Double.NaN), at.x(), at.y(), at.z());
    }

    private static Optional<String> warning(PartResult part) {
        if (Double.isNaN(part.flux().re())) {
            return Optional.of("The Dirichlet data jumps on or at the edge of the part '" + part.name()
                    + "', so its flux is infinite and left out. Leave a gap there.");
        }
        return part.strongestAt()
                .filter(at -> Double.isInfinite(part.strongestField().orElse(0)))
                .map(at -> "The field is infinite on the sharp edge of the part '" + part.name() + "' at r = "
                        + Numbers.brief(Math.hypot(at.x(), at.y())) + ", z = " + Numbers.brief(at.z())
                        + ". Round that edge to get a finite field_max; the other results hold.");
    }
}
