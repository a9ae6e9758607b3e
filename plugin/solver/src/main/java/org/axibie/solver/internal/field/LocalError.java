package org.axibie.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.operator.Formulation;
import org.axibie.solver.internal.work.Workers;

/** Estimates a field's error at a ring, relative to its largest value, from the tails of the densities nearby. */
public final class LocalError {
    /** Far from a panel its error still shows, through the solve, at about this share of its tail. */
    private static final double DISTANT_SHARE = 1e-3;

    private final Mesh mesh;

    /** By case and panel. */
    private final double[][] errors;

    /** The panels that could spoil the tolerance somewhere, and for each case the largest error of the others. */
    private final int[] suspects;

    private final double[] floors;

    /** The panels that could spoil the gradient by more than two digits beyond the tolerance. */
    private final int[] steep;

    private final double[] scales;
    private final double size;

    public LocalError(Mesh mesh, Formulation formulation, List<ModalValues[]> cases, Resources resources) {
        this.mesh = mesh;
        scales = FieldScale.of(mesh, formulation, cases, resources);
        errors = new double[cases.size()][mesh.panelCount()];
        Workers.run("Estimating the error", cases.size(), Workers.part(resources, 0, 0), i -> {
            ModalValues[] density = cases.get(i);
            if (formulation.potentials().size() > 1) {
                // Inside a penetrable body the field is the total one, which is about its double layer's density.
                scales[i] = Math.max(
                        scales[i],
                        density[0].largest(0)
                                * formulation.potentials().get(1).dipole()[0][0].abs());
            }
            for (int c = 0; c < density.length && scales[i] > 0; c++) {
                Tail[] tails = Tail.ofPanels(density[c], mesh.rule(), density[c].largest(0));
                for (int p = 0; p < tails.length; p++) {
                    double error = tails[p].size() * formulation.errorWeight(c, mesh.panel(p)) / scales[i];
                    errors[i][p] = Math.max(errors[i][p], error);
                }
            }
        });
        // The solve has vouched for every ordinary panel of a mesh that it was free to refine.
        IntPredicate suspect = p -> (mesh.fixed() || mesh.enclosesSingularity(mesh.panel(p)))
                && Arrays.stream(errors).anyMatch(byPanel -> byPanel[p] > mesh.tolerance());
        suspects = IntStream.range(0, mesh.panelCount()).filter(suspect).toArray();
        size = IntStream.range(0, mesh.curve().bodyCount())
                .mapToDouble(b -> mesh.curve().extent(b).size())
                .max()
                .orElseThrow();
        steep = IntStream.range(0, mesh.panelCount())
                .filter(p -> Arrays.stream(errors)
                        .anyMatch(byPanel -> slopeError(byPanel, p) * size > 100 * mesh.tolerance()))
                .toArray();
        floors = new double[cases.size()];
        for (int p = 0; p < mesh.panelCount(); p++) {
            for (int i = 0; i < floors.length && Arrays.binarySearch(suspects, p) < 0; i++) {
                floors[i] = Math.max(floors[i], Math.min(mesh.tolerance(), errors[i][p]));
            }
        }
    }

    /** A polynomial's slope is up to order^2 / length times its size, and the density is never better than rounded. */
    private double slopeError(double[] byPanel, int panel) {
        return (byPanel[panel] + 1e-16) * mesh.order() * mesh.order() / (4 * mesh.panel(panel).length);
    }

    /** The estimate for a gradient of this length, relative to it or to the field's largest value over the body's size. */
    double ofGradient(Place ring, int caseIndex, double gradient) {
        double worst = 0;
        for (int p : steep) {
            Panel panel = mesh.panel(p);
            double lengths = 1 + 4 * Math.max(0, ring.distance(panel.middle) - panel.reach) / panel.length;
            worst = Math.max(worst, slopeError(errors[caseIndex], p) / (lengths * lengths));
        }
        double scale = scales[caseIndex] / ModalValues.NORMALISATION;
        return scale == 0 ? 0 : worst * scale / Math.max(gradient, scale / size);
    }

    /** The estimate for each case. */
    public double[] at(Place ring) {
        double[] estimates = floors.clone();
        for (int p : suspects) {
            Panel panel = mesh.panel(p);
            double lengths = Math.max(0, ring.distance(panel.middle) - panel.reach) / panel.length;
            // A missed singularity acts like a small source; a missed polynomial of high degree, like a multipole.
            double share = mesh.enclosesSingularity(panel)
                    ? 1 / (1 + lengths)
                    : Math.max(DISTANT_SHARE, Math.pow(1 + 2 * lengths, -mesh.order()));
            for (int i = 0; i < estimates.length; i++) {
                estimates[i] = Math.max(estimates[i], share * errors[i][p]);
            }
        }
        return estimates;
    }
}
