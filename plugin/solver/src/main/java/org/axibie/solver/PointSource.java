package org.axibie.solver;

/** The equation's Green's function about a position, times a strength. */
public record PointSource(Vector3 position, Complex strength) {
    public PointSource {
        if (!Double.isFinite(position.length() + strength.abs())) {
            throw new InvalidInputException(
                    "A point source's position or strength is not finite. Give finite numbers.");
        }
    }
}
