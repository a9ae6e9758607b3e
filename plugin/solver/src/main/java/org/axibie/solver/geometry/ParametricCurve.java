package org.axibie.solver.geometry;

/** A generating curve as functions of a parameter, with their exact derivatives. See {@link Curves#parametric}. */
public interface ParametricCurve {
    double r(double t);

    double z(double t);

    double dr(double t);

    double dz(double t);
}
