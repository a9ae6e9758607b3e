package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.PointSource;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.mesh.Place;

/** The field of point sources. With a loss, the wavenumber of waves is k (1 + i loss). */
public record SourceField(Equation equation, double loss, List<PointSource> sources) implements FieldTraces.FreeField {
    @Override
    public void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out) {
        Arrays.fill(out, 0);
        double k = equation.wavenumber();
        for (PointSource source : sources) {
            double dx = x - source.position().x();
            double dy = y - source.position().y();
            double dz = (origin - source.position().z() + height.z()) + height.zLow();
            double distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
            double along = (dx * direction.x() + dy * direction.y() + dz * direction.z()) / distance;
            Complex value = source.strength().times(1 / (4 * Math.PI * distance));
            // G' / G = ik - 1 / R for waves, and -k - 1 / R otherwise.
            Complex rate = new Complex(-k - 1 / distance, 0);
            if (equation.kind() == Equation.Kind.HELMHOLTZ) {
                value = value.times(Complex.phase(k * distance)).times(loss == 0 ? 1 : Math.exp(-k * loss * distance));
                rate = new Complex(-1 / distance - k * loss, k);
            } else if (equation.kind() == Equation.Kind.YUKAWA) {
                value = value.times(Math.exp(-k * distance));
            }
            Complex slope = value.times(rate);
            out[0] += value.re();
            out[1] += value.im();
            out[2] += along * slope.re();
            out[3] += along * slope.im();
        }
    }

    @Override
    public boolean axisymmetric() {
        for (PointSource source : sources) {
            if (source.position().x() != 0 || source.position().y() != 0) {
                return false;
            }
        }
        return true;
    }
}
