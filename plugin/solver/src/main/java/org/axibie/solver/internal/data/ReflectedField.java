package org.axibie.solver.internal.data;

import org.axibie.solver.Equation;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Place;

/** A field plus its image, times the parity, in the plane at the origin's height. */
public record ReflectedField(FieldTraces.FreeField direct, int parity) implements FieldTraces.FreeField {
    @Override
    public void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out) {
        double[] image = new double[4];
        direct.evaluate(
                x, y, height.mirrored(), origin, new Vector3(direction.x(), direction.y(), -direction.z()), image);
        direct.evaluate(x, y, height, origin, direction, out);
        Rows.addScaled(out, parity, image, 0, image.length);
    }

    @Override
    public boolean axisymmetric() {
        return direct.axisymmetric();
    }

    @Override
    public Equation equation() {
        return direct.equation();
    }
}
