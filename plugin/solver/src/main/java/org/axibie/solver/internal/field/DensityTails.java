package org.axibie.solver.internal.field;

import java.util.Arrays;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Norm;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.mesh.Mesh;

/** What the panels miss of one density, and by panel the error in the field per unit of that. */
public record DensityTails(Tail[] tails, double[] weights, double size) {
    /**
     * The tails of a part of a density, which has the rounding errors of the whole. A model's du/dn grows without bound
     * toward corners, so it is first brought to the units of u, where rounding is that of the field on all panels.
     */
    public static DensityTails of(
            BlockSystem system, Norm norm, int component, ModalValues part, ModalValues whole, double fieldScale) {
        Mesh mesh = norm.mesh();
        double[] weights = new double[mesh.panelCount()];
        Arrays.setAll(weights, p -> system.errorWeight(component, mesh, p));
        if (system.kind != BlockSystem.Kind.TRACES) {
            return new DensityTails(norm.tails(part, whole), weights, size(norm, whole));
        }
        ModalValues scaled = whole.weighted(mesh.order(), p -> weights[p]);
        Tail[] tails = norm.tails(part == whole ? scaled : part.weighted(mesh.order(), p -> weights[p]), fieldScale);
        Arrays.fill(weights, 1);
        return new DensityTails(tails, weights, size(norm, scaled));
    }

    private static double size(Norm norm, ModalValues density) {
        return norm.mesh().influence().everywhere() ? density.largest(0) : norm.of(density);
    }
}
