package org.axibie.solver.campaign;

import java.util.List;
import java.util.function.Function;
import org.axibie.solver.Complex;
import org.axibie.solver.Load;
import org.axibie.solver.Problem;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/**
 * One random problem with its exact answers.
 *
 * @param surface in the scope in which the problem is solved
 * @param field u and its three derivatives at each target; null in place of derivatives that are not known
 * @param leastScale a value that the field is known to reach in the scope, if the targets do not show it
 * @param fluxes each body's flux and what its error is relative to, or null
 * @param farField the amplitude in a direction, or null
 */
record Trial(
        String description,
        Problem problem,
        Surface surface,
        Load load,
        List<Vector3> targets,
        List<Complex[]> field,
        double leastScale,
        Fluxes fluxes,
        Function<Vector3, Complex> farField) {
    record Fluxes(Complex[] byBody, double scale) {}
}
