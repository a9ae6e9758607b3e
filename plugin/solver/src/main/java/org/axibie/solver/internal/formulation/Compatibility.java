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
    public static double check(BlockSystem formulation, RightHandSide data, int caseNumber) {
        Mesh mesh = data.mesh();
        ModalValues flux = data.derivative() == null ? data.value() : data.derivative();
        double[] bounds = flux.bounds(0);
        double[][] sums = new double[formulation.edges][3];
        for (int i = 0; i < bounds.length; i++) {
            int body = mesh.edgeOf(i);
            double[] region = sums[
                    formulation.sides.sign(body) < 0
                            ? body
                            : mesh.curve().geometry().parent(body)];
            double weight = ModalValues.NORMALISATION * mesh.areaWeight(i);
            region[0] -= formulation.sides.sign(body) * weight * flux.re(0)[i];
            region[1] -= formulation.sides.sign(body) * weight * flux.im(0)[i];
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
                        mesh.curve().edge(body).name(),
                        sums[body][1] == 0 ? sums[body][0] : net));
            }
            worst = net == 0 ? worst : Math.max(worst, net / sums[body][2]);
        }
        return worst;
    }

    /**
     * The same for a model, from its solution: the mean of u over a pin's edges has taken up the net flux. It is returned
     * relative to the field's size.
     */
    public static double check(
            BlockSystem system, Mesh mesh, ModalValues u, double scale, double error, int caseNumber) {
        double worst = 0;
        for (BlockSystem.Pin pin : system.pins()) {
            double mean = u.mean(mesh, pin.edges()::contains).abs();
            // The pin is one more condition, so the solve's own error shows in it too.
            if (mean > 10 * Math.max(error, mesh.tolerance()) * scale) {
                throw new InvalidInputException(
                        "The data of case " + caseNumber
                                + " is not compatible: the walls of the closed region beside the part '"
                                + mesh.curve().edge(pin.edges().get(0)).name()
                                + "' let a net flux in or out, and a harmonic field has none. Balance the data and the charges, or give one wall a Dirichlet condition.");
            }
            worst = mean == 0 ? worst : Math.max(worst, mean / scale);
        }
        return worst;
    }
}
