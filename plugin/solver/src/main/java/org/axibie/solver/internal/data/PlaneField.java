package org.axibie.solver.internal.data;

import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.mesh.Place;

/** exp(ik d.x) for Helmholtz, exp(-k d.x) for Yukawa, and the uniform field d.x for Laplace; d is a unit vector. */
public record PlaneField(Equation equation, double loss, Vector3 travel) implements FieldTraces.FreeField {
    @Override
    public void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out) {
        double k = equation.wavenumber();
        // The origin's share is kept apart, so that its rounding is the same at every point.
        double far = travel.z() * origin;
        double near = travel.x() * x + travel.y() * y + travel.z() * height.z();
        double along = travel.x() * direction.x() + travel.y() * direction.y() + travel.z() * direction.z();
        Complex value = new Complex(far + near, 0);
        Complex slope = new Complex(along, 0);
        if (equation.kind() == Equation.Kind.HELMHOLTZ) {
            value = far == 0 ? Complex.phase(k * near) : Complex.phase(k * near).times(Complex.phase(k * far));
            value = loss == 0 ? value : value.times(Math.exp(-k * loss * (far + near)));
            slope = value.times(new Complex(-k * loss * along, k * along));
        } else if (equation.kind() == Equation.Kind.YUKAWA) {
            value = new Complex(Math.exp(-k * (far + near)), 0);
            slope = value.times(-k * along);
        }
        out[0] = value.re();
        out[1] = value.im();
        out[2] = slope.re();
        out[3] = slope.im();
    }

    @Override
    public boolean axisymmetric() {
        return travel.x() == 0 && travel.y() == 0;
    }
}
