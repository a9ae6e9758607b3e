package org.axibie.solver.internal.data;

import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Mesh;

/** Boundary data as a function on the surface: a value, and for a known field also its normal derivative. */
public interface Traces {
    /** 1 for a value alone, 2 with the normal derivative. */
    int count();

    /** Whether the two traces are of one kind and unit, as those of a model are, and so share their size. */
    default boolean alike() {
        return false;
    }

    boolean axisymmetric();

    /** The wavenumber of the data's oscillation if it is known, else 0. */
    double wavenumber();

    /** Whether the data may hide narrow features, which a known field cannot: its sources are felt from afar. */
    boolean arbitrary();

    /** Writes the real and imaginary part of each trace. The origin is the height from which the place counts. */
    void sample(Pairs.Target ring, double origin, double theta, double cos, double sin, double[] out);

    /** What is known of the data's features along the curve. */
    default Landmarks landmarks(Mesh mesh, Resources resources) {
        return new Landmarks();
    }

    /** What is known of its features on one ring. Those lower than the negligible height need not be found. */
    default Arcs arcs(Pairs.Target ring, double origin, double negligible) {
        return Arcs.WHOLE;
    }
}
