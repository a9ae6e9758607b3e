package org.axibie.solver.internal.data;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.axibie.solver.Complex;
import org.axibie.solver.Feature;
import org.axibie.solver.Resources;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

/** A user's function as the data of a boundary condition. */
public record FunctionTraces(SurfaceFunction function) implements Traces {
    /**
     * Far from the origin, rounding z to a double moves a node by more than this share of its radius. The data is then
     * interpolated between the two doubles on either side, since the rounding would be noise in it.
     */
    private static final double COARSE_HEIGHT = 1e-14;

    /** A named feature is looked for this many of its widths to either side. Its flanks lead on from there. */
    private static final int STEPS_AROUND = 2;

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

    @Override
    public Landmarks landmarks(Mesh mesh, Resources resources) {
        if (function instanceof SurfaceFormula formula) {
            return Survey.of(formula, mesh, resources);
        }
        Landmarks named = new Landmarks();
        for (Feature feature : function.features()) {
            Place centre = mesh.curve().ring(feature.centre());
            for (int p = 0; p < mesh.panelCount(); p++) {
                addWitnesses(mesh.panel(p), centre, feature.width(), named);
            }
        }

        return named.finish();
    }

    private static void addWitnesses(Panel panel, Place centre, double width, Landmarks named) {
        if (panel.within(centre, Math.max(STEPS_AROUND * width, panel.length))) {
            double t = panel.nearest(centre);
            double step = width / 4 / panel.shape.speed(t) * panel.width() / 2;
            for (int i = -4 * STEPS_AROUND; i <= 4 * STEPS_AROUND; i++) {
                named.add(new Landmarks.Witness(panel.from + (1 + t) / 2 * panel.width() + i * step, step, 0));
            }
        }
    }

    @Override
    public Arcs arcs(Pairs.Target ring, double origin, double negligible) {
        if (function instanceof SurfaceFormula formula) {
            return RingScan.of(formula, ring, origin, negligible);
        }
        NavigableSet<Double> cuts = new TreeSet<>();
        for (Feature feature : function.features()) {
            double theta = Math.atan2(feature.centre().y(), feature.centre().x());
            double step = feature.width() / ring.place().r();
            for (int i = -STEPS_AROUND; i <= STEPS_AROUND && step < 1; i++) {
                cuts.add(Math.IEEEremainder(theta + i * step, 2 * Math.PI));
            }
        }
        return Arcs.between(cuts, false, false);
    }

    private Complex at(Pairs.Target ring, double z, double theta, double cos, double sin) {
        double r = ring.place().r();
        double nr = ring.normalR();
        return function.at(
                new SurfacePoint(ring.edge(), r * cos, r * sin, z, r, theta, nr * cos, nr * sin, ring.normalZ()));
    }
}
