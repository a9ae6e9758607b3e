package org.axibie.solver.internal.far;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.mesh.Mesh;

/**
 * A far field and how good it is.
 *
 * @param amplitudes by case and slot
 * @param power by case, if it was wanted
 * @param error relative to the largest amplitude, rounding included
 * @param atRounding whether their terms cancel so far that rounding, and nothing else, keeps them from the tolerance
 * @param mesh the finest panels that a mode took
 */
public record FarSolution(
        Complex[][] amplitudes,
        double[] power,
        double error,
        boolean atRounding,
        Mesh mesh,
        int maxMode,
        List<String> warnings) {}
