package org.axibie.solver.internal.data;

import org.axibie.solver.Equation;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Place;

/** The value and normal derivative of a known field, times a sign. */
public record FieldTraces(FreeField field, double sign) implements Traces {
    /** A solution in free space. */
    public interface FreeField {
        /**
         * Writes the real and imaginary parts of the value and of the derivative along a direction, at the point (x,
         * y, origin + z + zLow).
         */
        void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out);

        boolean axisymmetric();

        Equation equation();
    }

    @Override
    public int count() {
        return 2;
    }

    @Override
    public boolean axisymmetric() {
        return field.axisymmetric();
    }

    @Override
    public double wavenumber() {
        return field.equation().oscillation();
    }

    /** A screened source is felt only nearby. */
    @Override
    public boolean arbitrary() {
        return field.equation().kind() == Equation.Kind.YUKAWA;
    }

    @Override
    public void sample(Pairs.Target ring, double origin, double theta, double cos, double sin, double[] out) {
        double r = ring.place().r();
        Vector3 normal = new Vector3(ring.normalR() * cos, ring.normalR() * sin, ring.normalZ());
        field.evaluate(r * cos, r * sin, ring.place(), origin, normal, out);
        for (int i = 0; i < 4; i++) {
            out[i] *= sign;
        }
    }
}
