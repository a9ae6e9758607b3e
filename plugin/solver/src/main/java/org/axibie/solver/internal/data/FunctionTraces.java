package org.axibie.solver.internal.data;

import org.axibie.solver.Complex;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Place;

/** A user's function as the data of a boundary condition. */
public record FunctionTraces(SurfaceFunction function) implements Traces {
    /**
     * Far from the origin, rounding z to a double moves a node by more than this share of its radius. The data is then
     * interpolated between the two doubles on either side, since the rounding would be noise in it.
     */
    private static final double COARSE_HEIGHT = 1e-14;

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
        Place height = ring.place().plus(0, origin);
        Complex value = at(ring, height.z(), theta, cos, sin);
        if (Math.abs(height.zLow()) > COARSE_HEIGHT * ring.place().r()) {
            double step = Math.copySign(Math.ulp(height.z()), height.zLow());
            Complex change = at(ring, height.z() + step, theta, cos, sin).minus(value);
            // A change this large between neighbouring doubles is a jump, which is not to be smeared.
            if (change.abs() < 1e-3 * Math.abs(value.re()) + 1e-3 * Math.abs(value.im())) {
                value = value.plus(change.times(height.zLow() / step));
            }
        }
        out[0] = value.re();
        out[1] = value.im();
    }

    private Complex at(Pairs.Target ring, double z, double theta, double cos, double sin) {
        double r = ring.place().r();
        double nr = ring.normalR();
        return function.at(
                new SurfacePoint(ring.body(), r * cos, r * sin, z, r, theta, nr * cos, nr * sin, ring.normalZ()));
    }
}
