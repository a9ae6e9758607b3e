package org.axibie.bench;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Field;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Shapes;

/** Reciprocity and the optical theorem, which hold on bodies that have no series. */
final class Identities {
    private static final double WAVENUMBER = 4;

    private Identities() {}

    static void print(MarkdownReport report) {
        report.text(
                "k = %.0f, default tolerance. Reciprocity compares f(-b; a) with f(-a; b) among three oblique waves, "
                        + "relative to the largest. The optical theorem compares 4 pi Im f(a; a) / k with the integral of "
                        + "|f|^2, for bodies that absorb nothing.",
                WAVENUMBER);
        report.table("Body", "Condition", "Reciprocity", "Optical theorem");
        for (Body body : List.of(
                Shapes.spheroid(0.5, 1, 0).named("spheroid:a=0.5,c=1"),
                Shapes.cylinder(0.5, 2, 0).named("cylinder:radius=0.5,length=2"))) {
            for (Scattering.Material material :
                    List.of(Scattering.SOFT, Scattering.RIGID, Scattering.IMPEDANCE, Scattering.FLUID)) {
                row(report, body, material);
            }
        }
    }

    private static void row(MarkdownReport report, Body body, Scattering.Material material) {
        List<Vector3> waves = Case.onSphere(1, 3);
        Field field = Scattering.of(body, material, WAVENUMBER, waves, SpeedTargets.TOLERANCE)
                .field();
        Complex[][] back =
                field.farField(waves.stream().map(Scattering::reversed).toList());
        Complex[] forward = field.farFieldPerCase(waves);
        double[] scattered = field.scatteringCrossSection();
        RelativeError reciprocity = new RelativeError();
        double optical = 0;
        for (int a = 0; a < waves.size(); a++) {
            for (int b = 0; b < a; b++) {
                reciprocity.add(back[a][b], back[b][a]);
            }
            optical = Math.max(optical, Math.abs(4 * Math.PI * forward[a].im() / (WAVENUMBER * scattered[a]) - 1));
        }
        report.row(
                body.name(),
                material.name(),
                MarkdownReport.error(reciprocity.value()),
                material == Scattering.IMPEDANCE ? "absorbs" : MarkdownReport.error(optical));
    }
}
