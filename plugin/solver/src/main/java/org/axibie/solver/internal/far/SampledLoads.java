package org.axibie.solver.internal.far;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.Scope;
import org.axibie.solver.internal.data.Decomposer;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Traces;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.RightHandSide;
import org.axibie.solver.internal.mesh.Mesh;

/** Any data, sampled anew whenever the panels change. */
public final class SampledLoads implements Drive {
    private static final Complex PLAIN = new Complex(1 / ModalValues.NORMALISATION, 0);

    private final List<Traces> loads;
    private final boolean incident;
    private final OptionalInt maxMode;
    private final Scope scope;
    private final Decomposer.Result data;

    /** Samples them for a scope, which is a far field's. */
    public SampledLoads(
            Mesh mesh, Scope scope, List<Traces> loads, boolean incident, OptionalInt maxMode, Resources resources) {
        this.loads = loads;
        this.incident = incident;
        this.maxMode = maxMode;
        this.scope = scope;
        data = Decomposer.run(mesh.within(scope), loads, maxMode, resources);
    }

    @Override
    public Mesh mesh() {
        return data.mesh();
    }

    @Override
    public int count() {
        return loads.size();
    }

    @Override
    public Drive on(Mesh other, Resources resources) {
        return new SampledLoads(other, scope, loads, incident, maxMode, resources);
    }

    @Override
    public boolean incident() {
        return incident;
    }

    @Override
    public double fall(int mode) {
        return mode < data.cases().get(0)[0].maxMode ? 1 : 0;
    }

    @Override
    public double error() {
        return data.error();
    }

    @Override
    public IntFunction<Part[][]> parts(BlockSystem system, int[] modes) {
        return index -> {
            ModalValues[] traces = data.cases().get(index);
            RightHandSide side = new RightHandSide(mesh(), traces[0], traces.length > 1 ? traces[1] : null);
            Part[][] parts = new Part[modes.length][];
            for (int i = 0; i < modes.length; i++) {
                Part upper = part(system, index, side, modes[i]);
                parts[i] =
                        modes[i] == 0 ? new Part[] {upper} : new Part[] {upper, part(system, index, side, -modes[i])};
            }
            return parts;
        };
    }

    private Part part(BlockSystem system, int index, RightHandSide side, int mode) {
        double[][][] values = new double[2][system.components()][mesh().nodeCount()];
        side.fill(system, mode, values[0], values[1]);
        return new Part(
                index,
                values,
                mode < 0 ? Complex.ZERO : PLAIN,
                mode < 0 ? PLAIN : Complex.ZERO,
                mode == 0 ? system.constraints().stream().map(side::target).toList() : List.of());
    }
}
