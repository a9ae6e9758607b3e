package org.axibie.solver.internal.formulation;

import org.axibie.solver.Condition;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;

/** Compiles a problem on plain bodies or on a model into its block system. */
public final class Formulations {
    private Formulations() {}

    /** The system of a new operator. */
    public static BlockSystem of(Problem problem, Meridian curve) {
        return curve.device() == null
                ? BodyEquations.of(problem, curve, Tuning.current(problem, curve))
                : first(problem, curve);
    }

    /** The system as it was first released, which is what densities and operators mean if they name none. */
    public static BlockSystem first(Problem problem, Meridian curve) {
        Device device = curve.device();
        if (device == null) {
            return BodyEquations.of(problem, curve, FirstRelease.tuning(problem, curve.geometry()));
        }
        if (problem.side() != Side.EXTERIOR || !(problem.condition() instanceof Condition.Dirichlet)) {
            throw new InvalidInputException(
                    "A model has its own regions and conditions, so it takes no side or condition. Solve the model's own problem.");
        }
        device.require(problem.equation());
        return TraceEquations.of(problem.equation(), curve, device);
    }

    /** The domains of a problem, without its equations. */
    public static Sides sides(Problem problem, Meridian curve) {
        return Sides.of(curve, problem.side(), problem.condition() instanceof Condition.Transmission);
    }
}
