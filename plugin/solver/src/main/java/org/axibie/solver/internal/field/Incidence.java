package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.PointSource;
import org.axibie.solver.Side;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.data.PlaneField;
import org.axibie.solver.internal.data.ReflectedField;
import org.axibie.solver.internal.data.SourceField;
import org.axibie.solver.internal.formulation.ModelTraces;
import org.axibie.solver.internal.formulation.Sides;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.topology.Device;
import org.jspecify.annotations.Nullable;

/** Places known fields in a model: in the outside's medium, each source in its domain, and with the plane's reflection. */
public final class Incidence {
    private final Meridian curve;
    private final Device device;
    private final Locator locator;

    public Incidence(Mesh mesh) {
        curve = mesh.curve();
        device = Objects.requireNonNull(curve.device());
        locator = new Locator(mesh, Sides.of(curve, Side.EXTERIOR, false), 0);
    }

    /** The parts' own data with an incident field. */
    public ModelTraces incident(FieldTraces.FreeField field) {
        if (!device.outsideSolved()) {
            throw new InvalidInputException(
                    "Incident fields come from the outside, and this model's outside is void. Drive it by its parts' data.");
        }
        FieldTraces.@Nullable FreeField[] byDomain = new FieldTraces.FreeField[device.domainCount()];
        if (field instanceof SourceField given) {
            Map<Integer, List<PointSource>> groups = new TreeMap<>();
            given.sources()
                    .forEach(source -> groups.computeIfAbsent(domain(source), none -> new ArrayList<>())
                            .add(source));
            groups.forEach((domain, sources) ->
                    byDomain[domain] = placed(new SourceField(field.equation(), 0, sources), domain));
        } else {
            if (device.plane() != null
                    && field.equation().kind() != Equation.Kind.LAPLACE
                    && ((PlaneField) field).travel().z() > 0) {
                throw new InvalidInputException(
                        "The plane wave travels upward, and so would come out of the plane. Give a direction with z at most 0, which is an angle from 90 to 180 degrees.");
            }
            byDomain[0] = placed(field, 0);
        }
        return ModelTraces.of(curve, field.equation(), true, byDomain);
    }

    private int domain(PointSource source) {
        int domain = locator.locate(curve.ring(source.position())).region();
        if (device.regionOf(domain) != 0) {
            String where = domain == Sides.NOWHERE
                    ? "where nothing is solved"
                    : "in the region '"
                            + device.regions().get(device.regionOf(domain)).name() + "'";
            throw new InvalidInputException(title(source) + " lies " + where
                    + ". Incident sources are supported only in the outside: move it there.");
        }
        return domain;
    }

    private static String title(PointSource source) {
        Vector3 at = source.position();
        return "The point source at (" + at.x() + ", " + at.y() + ", " + at.z() + ")";
    }

    /** The data that makes a field the solution. */
    public ModelTraces matching(FieldTraces.FreeField field) {
        for (int domain = 0; domain < device.domainCount(); domain++) {
            if (!device.medium(domain).equals(device.medium(0))
                    || device.medium(domain).get("sound_speed")
                            != device.regions().get(0).medium().get("sound_speed")) {
                throw new InvalidInputException(
                        "A known field is the exact solution only in one medium, and the region '"
                                + device.regions().get(device.regionOf(domain)).name()
                                + "' has another. Take the field as an incident one.");
            }
        }
        for (Device.Part part : device.parts()) {
            if (part.condition() != null && part.condition().floating()) {
                throw new InvalidInputException("A known field is not constant on the floating part '" + part.name()
                        + "', so it is not the exact solution. Take it as an incident field.");
            }
        }
        for (PointSource source : field instanceof SourceField given ? given.sources() : List.<PointSource>of()) {
            Place ring = curve.ring(source.position());
            if (isSolved(ring) || device.plane() != null && isSolved(ring.mirrored())) {
                throw new InvalidInputException(
                        title(source) + (isSolved(ring) ? "" : " has an image in the plane that")
                                + " lies in a solved region. As the exact solution, sources must lie where nothing is solved.");
            }
        }
        device.require(field.equation());
        return ModelTraces.matching(curve, placed(field, 0));
    }

    private boolean isSolved(Place ring) {
        return locator.locate(ring).region() != Sides.NOWHERE;
    }

    private FieldTraces.FreeField placed(FieldTraces.FreeField field, int domain) {
        double loss = device.medium(domain).damping();
        FieldTraces.FreeField lossy = field instanceof SourceField given
                ? new SourceField(field.equation(), loss, given.sources())
                : new PlaneField(field.equation(), loss, ((PlaneField) field).travel());
        return device.parity(domain) == 0 ? lossy : new ReflectedField(lossy, device.parity(domain));
    }
}
