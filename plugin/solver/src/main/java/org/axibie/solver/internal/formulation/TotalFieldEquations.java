package org.axibie.solver.internal.formulation;

import java.util.Optional;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Problem;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.mesh.Meridian;

/**
 * One density for an incident wave on rigid or absorbing bodies: the total field u, whose Green's formula must cancel
 * the wave inside them. It costs an eighth of {@link BodyEquations}' two densities to factor, but each mode is singular at
 * the wavenumbers where the inside resonates. So it serves only where each mode is checked, and is never stored.
 */
public final class TotalFieldEquations {
    private TotalFieldEquations() {}

    /** The equations of an exterior problem, if it has a Neumann or an impedance condition on plain bodies. */
    public static Optional<BlockSystem> of(Problem problem, Meridian curve) {
        Condition condition = problem.condition();
        if (!(condition instanceof Condition.Neumann || condition instanceof Condition.Impedance)) {
            return Optional.empty();
        }
        double k = problem.equation().wavenumber();
        Complex admittance = condition instanceof Condition.Impedance given
                ? new Complex(-k * given.im(), k * given.re())
                : Complex.ZERO;
        Sides sides = Formulations.sides(problem, curve);
        BlockSystem system = new BlockSystem(0, 1, BlockSystem.Kind.GIVEN_FIELD, sides);
        // The scattered field is D u - S du/dn, and du/dn = -admittance u.
        Potential scattered = Potential.zero(FreeSpace.of(problem.equation()), 1, system.edges, 0);
        for (int b = 0; b < system.edges; b++) {
            scattered.dipole()[0][b] = new Complex(sides.sign(b), 0);
            scattered.single()[0][b] = admittance.times(sides.sign(b));
        }
        for (int b = 0; b < system.edges; b++) {
            system.addValue(0, b, scattered, -sides.sign(b), Complex.ONE);
            system.fromValue[0][b] = Complex.ONE;
        }
        system.potentials.add(scattered);
        return Optional.of(system.finish());
    }
}
