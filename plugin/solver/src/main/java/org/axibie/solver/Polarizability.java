package org.axibie.solver;

/**
 * The dipole moment that a unit uniform field induces in a model, scaled so that a conducting sphere of radius a has
 * 4 pi a^3. The Dirichlet parts count as one uncharged conductor, each floating part as another, and all data as zero.
 */
public final class Polarizability {
    private final Complex axial;
    private final Complex transverse;
    private final double errorEstimate;

    private Polarizability(Complex axial, Complex transverse, double errorEstimate) {
        this.axial = axial;
        this.transverse = transverse;
        this.errorEstimate = errorEstimate;
    }

    /**
     * Solves the Laplace equation on a model's surface.
     *
     * @throws InvalidInputException if the surface has no model, or the model has a plane or a void outside
     */
    public static Polarizability of(Surface surface, Resources resources) {
        throw new UnsupportedOperationException();
    }

    /** For a field along the axis. */
    public Complex axial() {
        return axial;
    }

    /** For a field across the axis. */
    public Complex transverse() {
        return transverse;
    }

    /** That of the solutions; above the surface's tolerance, that was missed. */
    public double errorEstimate() {
        return errorEstimate;
    }
}
