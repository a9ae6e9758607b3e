package org.axibie.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Field;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Shapes;

/** The solver against the sphere's series, at oblique incidence and the default tolerance. */
final class SphereCheck {
    private static final Vector3 DIRECTION = new Vector3(0.6, 0.3, 0.74).unit();

    /** With the first zeros of j_1', j_0, j_2' and j_1 and the tenth of j_0, which are interior resonances. */
    private static final double[] WAVENUMBERS = {
        1e-3, 0.1, 1, 2.081575977818101, Math.PI, 3.342093657365694, 4.493409457909064, 10, 10 * Math.PI, 100
    };

    /** Gas has a wavenumber 4.3 times that outside, which makes larger spheres too slow for a routine check. */
    private static final double GAS_LIMIT = 10;

    private static final List<Scattering.Material> MATERIALS = List.of(
            Scattering.SOFT, Scattering.RIGID, Scattering.IMPEDANCE, Scattering.FLUID, Scattering.GAS, Scattering.WEAK);

    /** Errors relative to the largest value, and the solver's own estimate. */
    record Errors(double far, double near, double estimate) {}

    private SphereCheck() {}

    static void print(MarkdownReport report, double largest) {
        report.text(
                "Each cell is the error of the far field, then of the near field. A star marks a solve that said it "
                        + "missed the tolerance.");
        report.table(Stream.concat(Stream.of("ka"), MATERIALS.stream().map(Scattering.Material::name))
                .toArray(String[]::new));
        for (double k : Arrays.stream(WAVENUMBERS).filter(one -> one <= largest).toArray()) {
            List<Object> row = new ArrayList<>(List.of(MarkdownReport.format(k < 1 ? "%s" : "%.4g", k)));
            for (Scattering.Material material : MATERIALS) {
                row.add(material == Scattering.GAS && k > GAS_LIMIT ? "not run" : cell(errors(material, k)));
            }
            report.row(row.toArray());
        }
    }

    private static String cell(Errors errors) {
        return MarkdownReport.format(
                "%.0e, %.0e%s", errors.far, errors.near, errors.estimate > SpeedTargets.TOLERANCE ? " *" : "");
    }

    static Errors errors(Scattering.Material material, double k) {
        Scattering solved = Scattering.of(Shapes.sphere(1, 0), material, k, List.of(DIRECTION), SpeedTargets.TOLERANCE);
        SphereSeries series = new SphereSeries(k, material.condition());
        List<Vector3> directions = new ArrayList<>(Case.onSphere(1, 40));
        directions.addAll(List.of(DIRECTION, Scattering.reversed(DIRECTION)));
        Complex[] amplitudes = solved.field().farField(directions)[0];
        RelativeError far = new RelativeError();
        for (int i = 0; i < amplitudes.length; i++) {
            far.add(amplitudes[i], series.far(cosine(directions.get(i))));
        }
        List<Vector3> targets = DoubleStream.of(0.5, 1.000001, 1.01, 2)
                .mapToObj(radius -> Case.onSphere(radius, 12))
                .flatMap(List::stream)
                .toList();
        Field.Values values = solved.field().at(targets, false);
        RelativeError near = new RelativeError();
        for (int i = 0; i < targets.size(); i++) {
            Vector3 target = targets.get(i);
            if (target.length() > 1 || material.condition() instanceof Condition.Transmission) {
                near.add(values.u(0, i), series.near(target.length(), cosine(target)));
            }
        }
        return new Errors(far.value(), near.value(), solved.errorEstimate());
    }

    private static double cosine(Vector3 point) {
        return (point.x() * DIRECTION.x() + point.y() * DIRECTION.y() + point.z() * DIRECTION.z()) / point.length();
    }
}
