package org.axibie.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.axibie.solver.internal.data.Traces;
import org.axibie.solver.internal.far.Drive;
import org.axibie.solver.internal.far.FarSolution;
import org.axibie.solver.internal.far.FarSolver;
import org.axibie.solver.internal.far.PlaneWaves;
import org.axibie.solver.internal.far.Receivers;
import org.axibie.solver.internal.far.SampledLoads;
import org.axibie.solver.internal.formulation.EmittingWalls;
import org.axibie.solver.internal.mesh.Mesh;

/** Hands a far-field problem to the solver: plane waves as they are, and other loads to be sampled. */
final class FarProblem {
    private FarProblem() {}

    static FarSolution solve(
            Problem problem,
            Surface surface,
            List<Load> loads,
            Receivers receivers,
            OptionalInt maxMode,
            Resources resources) {
        Radiation.require(problem, surface);
        Mesh mesh = surface.mesh();
        // This also refuses a wave that does not suit the model.
        List<Traces> traces = loads.stream().map(load -> load.traces(mesh)).toList();
        List<Vector3> travel = new ArrayList<>();
        loads.forEach(load -> load.travel(problem.equation()).ifPresent(travel::add));
        boolean driven = surface.model()
                .filter(model -> !Response.drivenParts(model).isEmpty())
                .isPresent();
        Drive drive = travel.size() == loads.size() && !driven
                ? PlaneWaves.of(problem, mesh, travel, receivers)
                : new SampledLoads(
                        mesh,
                        Scope.farField(surface.highestWavenumber(problem)),
                        traces,
                        loads.stream().allMatch(Load::isIncident),
                        maxMode,
                        resources);
        return new FarSolver(problem, drive, receivers, maxMode, surface.tolerance(), resources).solve();
    }

    static Quality quality(Problem problem, FarSolution solution) {
        return new Quality(
                solution.error(),
                solution.atRounding(),
                solution.mesh().panelCount(),
                solution.maxMode(),
                Stream.concat(
                                EmittingWalls.warnings(problem, solution.mesh().curve()).stream(),
                                solution.warnings().stream())
                        .toList());
    }
}
