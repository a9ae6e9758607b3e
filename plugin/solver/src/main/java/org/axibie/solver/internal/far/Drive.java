package org.axibie.solver.internal.far;

import java.util.List;
import java.util.function.IntFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.mesh.Mesh;

/** The cases of a far-field problem on some panels, as right-hand sides of one mode at a time. */
public interface Drive {
    /**
     * A right-hand side, and after the solve its densities.
     *
     * @param values by plane, row and node
     * @param plus the factor with which it is the case's mode n, and minus that for mode -n
     * @param targets what it sets each constraint of mode 0 to
     */
    record Part(int owner, double[][][] values, Complex plus, Complex minus, List<Complex> targets) {}

    Mesh mesh();

    int count();

    /** The same cases on other panels, which the data may split further. */
    Drive on(Mesh other, Resources resources);

    /** Whether the cases are incident fields alone. */
    boolean incident();

    /** A bound on the data of mode n + 1 over that of mode n, at most 1. */
    double fall(int mode);

    /** What the panels and modes miss of the data, relative to it. */
    double error();

    /** For one thread: what gives a case's parts, by the index among these ascending modes. */
    IntFunction<Part[][]> parts(BlockSystem system, int[] modes);
}
