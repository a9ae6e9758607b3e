package org.axibie.solver.internal.adaptation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.assembly.MatrixPlan;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.formulation.RightHandSide;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.store.ModalSystem;

/** A system and its solution, after refining the panels until the estimated error meets the tolerance. */
public record Adaptation(ModalSystem system, JudgedSolution solution) {
    /** Each round refines by several levels, so this many reach the narrowest panels. */
    private static final int MOST_ROUNDS = 12;

    /** Stop after this many rounds in a row that did not halve the best error: what is left is noise. */
    private static final int PATIENCE = 3;

    /** Starts from the given panels. The caller owns the system. */
    public static Adaptation run(
            Problem problem, Mesh mesh, int maxMode, List<RightHandSide> data, Resources resources) {
        BlockSystem formulation = Formulations.of(problem, mesh.curve());
        return refine(problem, formulation, forWaves(mesh, formulation, data), maxMode, data, resources);
    }

    private static Mesh forWaves(Mesh mesh, BlockSystem formulation, List<RightHandSide> data) {
        return choose(
                mayMove -> Refinement.forWavenumber(mesh, formulation.oscillations(), mayMove), formulation, data);
    }

    private static Adaptation refine(
            Problem problem,
            BlockSystem formulation,
            Mesh mesh,
            int maxMode,
            List<RightHandSide> data,
            Resources resources) {
        Adaptation current = solveOn(problem, formulation, mesh, maxMode, data, resources);
        double best = current.solution.worst();
        int stalled = 0;
        for (int round = 1; round < MOST_ROUNDS && stalled < PATIENCE; round++) {
            if (mesh.fixed() || current.solution.worst() <= mesh.tolerance()) {
                break;
            }
            Adaptation coarse = current;
            Optional<Mesh> finer = coarse.ifItFits(() -> coarse.refined(data), maxMode, resources);
            if (finer.isEmpty()) {
                break;
            }
            // Two operators at once would need twice the memory.
            current.system.close();
            current = solveOn(problem, formulation, finer.get(), maxMode, data, resources);
            stalled = current.solution.worst() < best / 2 ? 0 : stalled + 1;
            best = Math.min(best, current.solution.worst());
        }
        return current;
    }

    /** The refinement with moved panel ends, which is cheaper, unless the data has a kink at one of the old ends. */
    private static Mesh choose(Function<Boolean, Mesh> refinement, BlockSystem formulation, List<RightHandSide> data) {
        Mesh nested = refinement.apply(false);
        Mesh moved = refinement.apply(true);
        boolean serves = moved.panelCount() < nested.panelCount()
                && data.stream()
                        .allMatch(side -> side.loss(formulation, side.on(moved), ModalValues.MOST_MODES)
                                < moved.tolerance() / 10);
        return serves ? moved : nested;
    }

    /**
     * The finer mesh, unless it or its densities would not fit. A result that says how far it got is worth more than a
     * refusal of the next step.
     */
    private Optional<Mesh> ifItFits(Supplier<Mesh> refinement, int maxMode, Resources resources) {
        try {
            Mesh finer = refinement.get();
            if (finer == system.mesh && maxMode <= system.maxMode) {
                return Optional.empty();
            }
            ModalValues.checkSize(maxMode, finer.nodeCount(), 2L * solution.estimates.length);
            MatrixPlan.checkFits(finer, system.formulation, resources);
            return Optional.of(finer);
        } catch (InvalidInputException tooLarge) {
            return Optional.empty();
        }
    }

    private Mesh refined(List<RightHandSide> data) {
        return choose(solution::refined, system.formulation, data);
    }

    /** A solution to the tolerance from the system itself if it can give one, else from a temporary, finer one. */
    public static JudgedSolution improve(ModalSystem system, List<RightHandSide> data, Resources resources) {
        JudgedSolution first = new JudgedSolution(system, data, resources);
        Mesh mesh = system.mesh;
        if (mesh.fixed() || first.worst() <= mesh.tolerance()) {
            return first;
        }
        // The data's own panels were made for it; failing that, the system's are refined.
        boolean dataLost = Arrays.stream(first.losses).max().orElse(0) > mesh.tolerance() / 2;
        int maxMode = data.stream().mapToInt(side -> side.value().maxMode).max().orElse(0);
        Adaptation coarse = new Adaptation(system, first);
        Optional<Mesh> start = coarse.ifItFits(
                () -> forWaves(dataLost ? finest(data) : coarse.refined(data), system.formulation, data),
                maxMode,
                resources);
        if (start.isEmpty() || !dataLost && start.get() == mesh) {
            return first;
        }
        // The caller's system stays in memory, and one that spills holds half of the budget.
        long budget = resources.memoryBytes();
        long left = system.bytes() > budget ? budget / 2 : budget - system.bytes();
        Resources beside = resources.withMemoryBytes(Math.max(1 + budget / 4, left));
        Adaptation finer = refine(system.problem, system.formulation, start.get(), maxMode, data, beside);
        finer.system.close();
        return finer.solution;
    }

    /** The mesh with the most panels among the cases. */
    public static Mesh finest(List<RightHandSide> data) {
        return data.stream()
                .map(RightHandSide::mesh)
                .max(Comparator.comparingInt(Mesh::panelCount))
                .orElseThrow();
    }

    private static Adaptation solveOn(
            Problem problem,
            BlockSystem formulation,
            Mesh mesh,
            int maxMode,
            List<RightHandSide> data,
            Resources resources) {
        ModalSystem system = ModalSystem.build(problem, formulation, mesh, maxMode, resources);
        try {
            return new Adaptation(system, new JudgedSolution(system, data, resources));
        } catch (RuntimeException | Error e) {
            system.close();
            throw e;
        }
    }
}
