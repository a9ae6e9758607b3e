package org.axibie.solver.campaign;

import java.util.Random;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;

/** Draws from every equation, side and condition. */
final class Problems {
    private Problems() {}

    /** The wavenumber times the unit of length lies between 0.01 and 8. */
    static Problem draw(Random random, double unit) {
        Side side = Side.values()[random.nextInt(2)];
        Equation.Kind kind = random.nextBoolean() ? Equation.Kind.HELMHOLTZ : Equation.Kind.values()[random.nextInt(3)];
        Equation equation = new Equation(kind, 8 * Math.pow(800, -Math.pow(random.nextDouble(), 2)) / unit);
        int choice = random.nextInt(4);
        Condition condition = choice % 2 == 0 ? new Condition.Dirichlet() : new Condition.Neumann();
        if (choice == 2 && kind == Equation.Kind.LAPLACE) {
            condition = new Condition.SingleLayerDirichlet();
        } else if (choice == 2 && kind == Equation.Kind.HELMHOLTZ) {
            double absorbing = 2 * random.nextDouble() * (side == Side.EXTERIOR ? 1 : -1);
            condition = new Condition.Impedance(absorbing, random.nextGaussian());
        } else if (choice == 3 && kind == Equation.Kind.HELMHOLTZ) {
            side = Side.EXTERIOR;
            condition = new Condition.Transmission(
                    Math.pow(10, 4 * random.nextDouble() - 3), Math.pow(2, 2.5 * random.nextDouble() - 1));
        }
        return new Problem(equation, side, condition);
    }

    /** Whether the solution is fixed only up to a constant. */
    static boolean floats(Problem problem) {
        return problem.equation().kind() == Equation.Kind.LAPLACE
                && problem.side() == Side.INTERIOR
                && problem.condition() instanceof Condition.Neumann;
    }
}
