package org.axibie.solver.internal.operator;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;

/** A system and its solution, after refining the panels until the estimated error meets the tolerance. */
public record Adaptation(ModalSystem system, Attempt attempt) {
    /** Each round refines by several levels, so this many reach the narrowest panels. */
    private static final int MOST_ROUNDS = 12;

    /** Stop after this many rounds in a row that did not halve the best error: what is left is noise. */
    private static final int PATIENCE = 3;

    /** Starts from the given panels. The caller owns the system. */
    public static Adaptation run(
            Problem problem, Mesh mesh, int maxMode, List<RightHandSide> data, Resources resources) {
        Formulation formulation = Formulations.of(problem, mesh.curve());
        Mesh start = choose(
                mayMove -> Refinement.forWavenumber(mesh, formulation.oscillation(), mayMove), formulation, data);
        Adaptation current = solveOn(problem, start, maxMode, data, resources);
        double best = current.attempt.worst();
        int stalled = 0;
        for (int round = 1; round < MOST_ROUNDS && stalled < PATIENCE; round++) {
            if (mesh.fixed() || current.attempt.worst() <= mesh.tolerance()) {
                break;
            }
            Mesh coarse = current.system.mesh;
            Mesh finer = current.refinedIfItFits(data, resources);
            if (finer == coarse) {
                break;
            }
            // Two operators at once would need twice the memory.
            current.system.close();
            current = solveOn(problem, finer, maxMode, data, resources);
            stalled = current.attempt.worst() < best / 2 ? 0 : stalled + 1;
            best = Math.min(best, current.attempt.worst());
        }
        return current;
    }

    /** The refinement with moved panel ends, which is cheaper, unless the data has a kink at one of the old ends. */
    private static Mesh choose(Function<Boolean, Mesh> refinement, Formulation formulation, List<RightHandSide> data) {
        Mesh nested = refinement.apply(false);
        Mesh moved = refinement.apply(true);
        boolean serves = moved.panelCount() < nested.panelCount()
                && data.stream()
                        .allMatch(side -> side.loss(formulation, side.on(moved), ModalValues.MOST_MODES)
                                < moved.tolerance() / 10);
        return serves ? moved : nested;
    }

    /** A result that says how far it got is worth more than a refusal of the next step. */
    private Mesh refinedIfItFits(List<RightHandSide> data, Resources resources) {
        try {
            Mesh finer = choose(attempt::refined, system.formulation, data);
            if (finer != system.mesh) {
                ModalValues.checkSize(system.maxMode, finer.nodeCount(), 2L * attempt.estimates.length);
                Layout.checkFits(finer, system.formulation, resources);
            }
            return finer;
        } catch (InvalidInputException tooLarge) {
            return system.mesh;
        }
    }

    /** A solution to the tolerance from the system itself if it can give one, else from a temporary, finer one. */
    public static Attempt improve(ModalSystem system, List<RightHandSide> data, Resources resources) {
        Attempt first = new Attempt(system, data, resources);
        Mesh mesh = system.mesh;
        if (mesh.fixed() || first.worst() <= mesh.tolerance()) {
            return first;
        }
        // The data's own panels were made for it; failing that, the system's are refined.
        boolean dataLost = Arrays.stream(first.losses).max().orElse(0) > mesh.tolerance() / 2;
        Mesh start = dataLost ? finest(data) : choose(first::refined, system.formulation, data);
        if (!dataLost && start == mesh) {
            return first;
        }
        int maxMode = data.stream().mapToInt(side -> side.value().maxMode).max().orElse(0);
        Adaptation finer = run(system.problem, start, maxMode, data, resources);
        finer.system.close();
        return finer.attempt;
    }

    /** The mesh with the most panels among the cases. */
    public static Mesh finest(List<RightHandSide> data) {
        return data.stream()
                .map(RightHandSide::mesh)
                .max(Comparator.comparingInt(Mesh::panelCount))
                .orElseThrow();
    }

    private static Adaptation solveOn(
            Problem problem, Mesh mesh, int maxMode, List<RightHandSide> data, Resources resources) {
        ModalSystem system = ModalSystem.build(problem, mesh, maxMode, resources);
        try {
            return new Adaptation(system, new Attempt(system, data, resources));
        } catch (RuntimeException | Error e) {
            system.close();
            throw e;
        }
    }
}
