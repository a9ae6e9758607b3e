package org.axibie.solver;

/** Boundary data given by code. It is called from several threads at once. */
@FunctionalInterface
public interface SurfaceFunction {
    Complex at(SurfacePoint point);

    /** Whether the value is the same all around each ring, so that one angle is enough. */
    default boolean axisymmetric() {
        return false;
    }
}
