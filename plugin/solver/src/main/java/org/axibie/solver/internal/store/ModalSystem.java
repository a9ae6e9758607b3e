package org.axibie.solver.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.assembly.Border;
import org.axibie.solver.internal.assembly.Elimination;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.formulation.RightHandSide;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;

/** The factored matrices of the modes 0 to maxMode; mode -n shares the matrix of mode n. */
public final class ModalSystem implements AutoCloseable {
    public final Problem problem;
    public final Mesh mesh;
    public final int maxMode;
    public final BlockSystem formulation;

    /** An estimate of the largest norm among the inverses. */
    public final double amplification;

    final Elimination elimination;
    final FactorStore store;
    double assemblySeconds;
    double factorSeconds;
    private final boolean real;

    ModalSystem(
            Problem problem,
            BlockSystem formulation,
            Mesh mesh,
            int maxMode,
            double amplification,
            Elimination elimination,
            FactorStore store) {
        this.problem = problem;
        this.mesh = mesh;
        this.maxMode = maxMode;
        this.amplification = amplification;
        this.elimination = elimination;
        this.store = store;
        this.formulation = formulation;
        real = formulation.real();
    }

    /** Assembles and factors, on panels that are first split to suit the wavelength unless they are fixed. */
    public static ModalSystem build(Problem problem, Mesh mesh, int maxMode, Resources resources) {
        return build(problem, Formulations.of(problem, mesh.curve()), mesh, maxMode, resources);
    }

    public static ModalSystem build(
            Problem problem, BlockSystem formulation, Mesh mesh, int maxMode, Resources resources) {
        Mesh fine = Refinement.forWavenumber(mesh, formulation.oscillations());
        return SystemBuilder.build(problem, formulation, fine, maxMode, resources);
    }

    /** The densities, by case and component, for right-hand sides on this mesh. */
    public List<ModalValues[]> solve(List<RightHandSide> cases, Resources resources) {
        ModalValues.checkSize(maxMode, mesh.nodeCount(), (long) cases.size() * formulation.components());
        List<ModalValues[]> densities = new ArrayList<>();
        for (RightHandSide side : cases) {
            ModalValues[] components = new ModalValues[formulation.components()];
            Arrays.setAll(components, c -> ModalValues.unfilled(maxMode, mesh.nodeCount(), real && side.real()));
            densities.add(components);
        }
        // Each thread holds one mode's factors if they come from the disk.
        Resources room = Memory.forThreads(resources, store.largestSpilled());
        Workers.run("Solving", maxMode + 1, room, mode -> solveMode(mode, cases, densities));
        return densities;
    }

    private void solveMode(int mode, List<RightHandSide> cases, List<ModalValues[]> densities) {
        List<double[][]> sides = new ArrayList<>();
        for (int i = 0; i < cases.size(); i++) {
            ModalValues[] density = densities.get(i);
            for (int n = density[0].real ? mode : -mode; n <= mode; n += Math.max(1, 2 * mode)) {
                double[][] re = new double[density.length][mesh.nodeCount()];
                double[][] im = new double[density.length][mesh.nodeCount()];
                for (int c = 0; c < density.length; c++) {
                    density[c].put(n, re[c], im[c]);
                }
                if (cases.get(i).fill(formulation, n, re, im)) {
                    sides.add(re);
                    sides.add(im);
                }
            }
        }
        if (!sides.isEmpty()) {
            elimination.solve(store.get(mode), sides.toArray(new double[0][][]));
        }
        if (mode == 0 && !formulation.constraints().isEmpty()) {
            Border border = new Border(formulation, mesh, elimination, store.get(0));
            for (int i = 0; i < cases.size(); i++) {
                RightHandSide data = cases.get(i);
                border.impose(
                        j -> data.target(formulation.constraints().get(j)),
                        Arrays.stream(densities.get(i))
                                .map(density -> density.re(0))
                                .toArray(double[][]::new),
                        Arrays.stream(densities.get(i))
                                .map(density -> density.im(0))
                                .toArray(double[][]::new));
            }
        }
    }

    public long bytes() {
        return store.bytes();
    }

    public double assemblySeconds() {
        return assemblySeconds;
    }

    public double factorSeconds() {
        return factorSeconds;
    }

    @Override
    public void close() {
        store.close();
    }
}
