package org.axibie.solver.internal.far;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Traces;
import org.axibie.solver.internal.field.WaveModes;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.formulation.ModelTraces;
import org.axibie.solver.internal.formulation.RightHandSide;
import org.axibie.solver.internal.formulation.TotalFieldEquations;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.FarMesh;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Place;

/**
 * Unit plane waves, whose modes are Bessel functions and need no sampling. Modes n and -n differ only by a phase.
 *
 * @param travel unit vectors
 */
public record PlaneWaves(Mesh mesh, Equation equation, List<Vector3> travel) implements Drive {
    /** A field with the value 1 and no derivative, or the other way round. Data is linear in the two. */
    private record Unit(Equation equation, int trace) implements FieldTraces.FreeField {
        @Override
        public void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out) {
            Arrays.fill(out, 0);
            out[2 * trace] = 1;
        }

        @Override
        public boolean axisymmetric() {
            return true;
        }
    }

    /** On the first guess of panels for these receivers, unless the given ones are fixed. */
    public static PlaneWaves of(Problem problem, Mesh given, List<Vector3> travel, Receivers receivers) {
        if (given.fixed()) {
            return new PlaneWaves(given, problem.equation(), travel);
        }
        Meridian curve = given.curve();
        double k = problem.equation().wavenumber();
        // The floor is for a body that does not differ from its surroundings at all.
        double contrast = problem.condition() instanceof Condition.Transmission ratios
                ? Math.min(1, 1e-6 + Math.abs(ratios.densityRatio() - 1) + Math.abs(ratios.speedRatio() - 1))
                : 1;
        // An echo is what is left of terms that cancel: along the waves, and for a weak scatterer within each of them.
        double left = contrast / (1 + k * curve.extent(0).size() / 2);
        if (TotalFieldEquations.of(problem, curve).isPresent()) {
            // With one density, some mode is always near enough to a resonance to magnify errors, up to about 30 times.
            left /= Math.min(30, 1 + k * curve.radius() / 2);
        }
        List<Vector3> directions = receivers.all();
        directions.addAll(travel);
        double along = receivers.power() ? 1 : 0;
        for (Vector3 unit : directions) {
            along = Math.max(along, Math.abs(unit.z()));
        }
        FarMesh.Waves waves = new FarMesh.Waves(
                Formulations.of(problem, curve).oscillations(),
                along,
                receivers.power() ? 1 : Receivers.across(directions),
                contrast);
        return new PlaneWaves(
                FarMesh.of(curve, Math.max(Mesh.TIGHTEST, given.tolerance() * left), waves),
                problem.equation(),
                travel);
    }

    @Override
    public int count() {
        return travel.size();
    }

    @Override
    public Drive on(Mesh other, Resources resources) {
        return new PlaneWaves(other, equation, travel);
    }

    @Override
    public boolean incident() {
        return true;
    }

    @Override
    public double fall(int mode) {
        return Receivers.fall(mesh, equation.wavenumber() * Receivers.across(travel), mode);
    }

    @Override
    public double error() {
        return 0;
    }

    @Override
    public IntFunction<Part[][]> parts(BlockSystem system, int[] modes) {
        double k = equation.wavenumber();
        int parity = system.outer().parity();
        WaveModes.Form data = new WaveModes.Form(traces(0), traces(1));
        WaveModes.Form rows = new WaveModes.Form(
                RightHandSide.ofTraces(system, mesh, data.ofValue()),
                RightHandSide.ofTraces(system, mesh, data.ofSlope()));
        WaveModes wave = new WaveModes(mesh, k, parity, rows, modes[modes.length - 1]);
        return index -> {
            Vector3 unit = travel.get(index);
            double azimuth = Math.atan2(unit.y(), unit.x());
            double shift = k * unit.z() * mesh.curve().origin();
            wave.aim(unit.z(), Math.hypot(unit.x(), unit.y()));
            Part[][] parts = new Part[modes.length][1];
            for (int i = 0; i < modes.length; i++) {
                int n = modes[i];
                double[][][] values = new double[2][system.components()][mesh.nodeCount()];
                wave.write(n, values);
                parts[i][0] = new Part(
                        index,
                        values,
                        WaveModes.turned(n, -n * azimuth).times(Complex.phase(shift)),
                        n == 0 ? Complex.ZERO : WaveModes.turned(n, n * azimuth).times(Complex.phase(shift)),
                        n == 0 && !system.constraints().isEmpty() ? targets(system, data, unit) : List.of());
            }
            return parts;
        };
    }

    /** The data's two functions by node, for a unit value (0) or a unit normal derivative (1) of the incident field. */
    private Complex[][] traces(int trace) {
        Unit unit = new Unit(equation, trace);
        Traces data = mesh.curve().device() == null
                ? new FieldTraces(unit, -1)
                : ModelTraces.of(mesh.curve(), equation, false, new FieldTraces.FreeField[] {unit});
        Complex[][] values = new Complex[2][mesh.nodeCount()];
        double[] out = new double[4];
        for (int node = 0; node < mesh.nodeCount(); node++) {
            data.sample(Pairs.Target.node(mesh.panel(node / mesh.order()), node % mesh.order()), 0, 0, 1, 0, out);
            values[0][node] = new Complex(out[0], out[1]);
            values[1][node] = new Complex(out[2], out[3]);
        }
        return values;
    }

    private List<Complex> targets(BlockSystem system, WaveModes.Form data, Vector3 unit) {
        WaveModes wave =
                new WaveModes(mesh, equation.wavenumber(), system.outer().parity(), data, 0);
        wave.aim(unit.z(), Math.hypot(unit.x(), unit.y()));
        ModalValues first = ModalValues.zeros(0, mesh.nodeCount(), false);
        ModalValues second = ModalValues.zeros(0, mesh.nodeCount(), false);
        wave.write(0, new double[][][] {{first.re(0), second.re(0)}, {first.im(0), second.im(0)}});
        return system.constraints().stream()
                .map(new RightHandSide(mesh, first, second)::target)
                .toList();
    }
}
