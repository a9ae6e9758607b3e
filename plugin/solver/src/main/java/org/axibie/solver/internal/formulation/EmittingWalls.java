package org.axibie.solver.internal.formulation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Problem;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;

/**
 * Finds impedance walls that feed energy into the field. Under du/dn + i k L u = 0 the power that enters a body is
 * proportional to Re L |u|^2. Normals point out of each body, so the sign turns where the domain lies inside.
 */
public final class EmittingWalls {
    private EmittingWalls() {}

    /** A warning if any wall emits, else none. */
    public static List<String> warnings(Problem problem, Meridian curve) {
        Device device = curve.device();
        if (device != null) {
            return device.parts().stream()
                    .filter(part -> part.condition() != null
                            && part.condition().ofValue(Complex.ONE).im() < 0)
                    .map(
                            part -> "The part '" + part.name()
                                    + "' emits energy instead of absorbing it. In a model, an impedance with a positive real part absorbs on every wall.")
                    .distinct()
                    .toList();
        }
        if (!(problem.condition() instanceof Condition.Impedance impedance)) {
            return List.of();
        }
        int[] sides = IntStream.range(0, curve.edgeCount())
                .map(Formulations.sides(problem, curve)::sign)
                .toArray();
        int[] emitting = IntStream.range(0, sides.length)
                .filter(body -> sides[body] * impedance.re() < 0)
                .toArray();
        if (emitting.length == 0) {
            return List.of();
        }
        String given = "With an impedance whose real part is " + plain(impedance.re()) + ", ";
        String opposite = plain(-impedance.re());
        if (emitting.length == sides.length) {
            String reason = sides[0] < 0 ? ", because normals point out of the body and the field is inside it" : "";
            return List.of(given + "the wall emits energy instead of absorbing it" + reason + ". The opposite sign, "
                    + opposite + ", absorbs here.");
        }
        String bodies = IntStream.of(emitting)
                .mapToObj(body -> (body + 1) + " (" + curve.edge(body).name() + ")")
                .collect(Collectors.joining(", "));
        return List.of(given + "the wall of " + (emitting.length == 1 ? "body " : "the bodies ") + bodies
                + " emits energy instead of absorbing it. The opposite sign, " + opposite + ", absorbs there but emits "
                + "on the other walls: normals point out of each body, so an enclosing wall and a nested body cannot "
                + "both absorb with one impedance.");
    }

    private static String plain(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }
}
