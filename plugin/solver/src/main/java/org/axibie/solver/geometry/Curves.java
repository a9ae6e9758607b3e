package org.axibie.solver.geometry;

import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.curve.Purpose;
import org.axibie.solver.internal.parametric.FormulaCurve;
import org.axibie.solver.internal.parametric.ParametricFit;

/** Bodies from parametric curves. */
public final class Curves {
    private Curves() {}

    /**
     * The body of a curve that is closed or runs from axis to axis, in either direction. An end off the axis is capped
     * with a warning. Kinks become corners, and a parameter with zero or infinite speed is replaced by the arc length.
     * The body holds Chebyshev series, and no reference to the curve. The curve is sampled, so it must name its narrow
     * {@linkplain ParametricCurve#features features}.
     *
     * @throws InvalidInputException if the curve is not finite, jumps, or does not bound a solid body
     */
    public static Body parametric(String name, ParametricCurve curve, double from, double to) {
        return new Body(ParametricFit.outline(name, curve, from, to, Purpose.BODY));
    }

    /**
     * The body of two formulas in t, such as {@code "sin(t)"} and {@code "-cos(t)"}, as {@link #parametric} makes it.
     * Formulas are inspected, so each of their features is either followed or refused, however narrow it is.
     *
     * @throws InvalidInputException if a formula cannot be read, or the curve is refused
     */
    public static Body formula(String name, String r, String z, double from, double to) {
        return parametric(name, new FormulaCurve(name, r, z), from, to);
    }
}
