package org.axibie.solver.internal.data;

import org.axibie.solver.Complex;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.internal.kernel.Pairs;

/** A user's function as the data of a boundary condition. */
public record FunctionTraces(SurfaceFunction function) implements Traces {
    @Override
    public int count() {
        return 1;
    }

    @Override
    public boolean axisymmetric() {
        return function.axisymmetric();
    }

    @Override
    public double wavenumber() {
        return 0;
    }

    @Override
    public boolean arbitrary() {
        return true;
    }

    @Override
    public void sample(Pairs.Target ring, double origin, double theta, double cos, double sin, double[] out) {
        double r = ring.place().r();
        double z = ring.place().z() + origin;
        double nr = ring.normalR();
        Complex value = function.at(
                new SurfacePoint(ring.body(), r * cos, r * sin, z, r, theta, nr * cos, nr * sin, ring.normalZ()));
        out[0] = value.re();
        out[1] = value.im();
    }
}
