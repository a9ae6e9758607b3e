package org.axibie.solver.internal.formulation;

import java.util.Locale;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.mesh.Mesh;

/** The condition on interior Neumann data for the Laplace equation: what flows into a region must flow out. */
public final class Compatibility {
    private Compatibility() {}

    /** Refuses data whose net flux is beyond its own accuracy, and returns the net flux relative to the gross. */
    public static double check(Formulation formulation, RightHandSide data, int caseNumber) {
        Mesh mesh = data.mesh();
        ModalValues flux = data.derivative() == null ? data.value() : data.derivative();
        double[] bounds = flux.bounds(0);
        double[][] sums = new double[formulation.bodies][3];
        for (int i = 0; i < bounds.length; i++) {
            int body = mesh.bodyOf(i);
            double[] region = sums[
                    formulation.side(body) < 0 ? body : mesh.curve().geometry().parent(body)];
            double weight = ModalValues.NORMALISATION * mesh.areaWeight(i);
            region[0] -= formulation.side(body) * weight * flux.re(0)[i];
            region[1] -= formulation.side(body) * weight * flux.im(0)[i];
            region[2] += weight * bounds[i];
        }
        double scale = flux.largest(0);
        double allowed = 10 * Math.max(mesh.tolerance(), 1e-14);
        for (Tail tail : Tail.ofPanels(flux, mesh.rule(), scale)) {
            // Panels that the user fixed may be too coarse to integrate good data.
            allowed = mesh.fixed() && scale > 0 ? Math.max(allowed, tail.size() / scale) : allowed;
        }
        double worst = 0;
        for (int body = 0; body < sums.length; body++) {
            double net = Math.hypot(sums[body][0], sums[body][1]);
            if (net > allowed * sums[body][2]) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "The Neumann data of case %d is not compatible: the net flux out of the region inside body %d "
                                + "(%s) is %.6g, and a harmonic field has none. Subtract the data's mean.",
                        caseNumber,
                        body + 1,
                        mesh.curve().body(body).name(),
                        sums[body][1] == 0 ? sums[body][0] : net));
            }
            worst = net == 0 ? worst : Math.max(worst, net / sums[body][2]);
        }
        return worst;
    }
}
