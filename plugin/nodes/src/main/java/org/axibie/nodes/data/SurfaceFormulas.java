package org.axibie.nodes.data;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Settings;
import org.axibie.solver.internal.formula.ComplexFormula;
import org.axibie.nodes.common.Vectors;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;

/** Boundary data by formula: one per case, or one per case and body. */
final class SurfaceFormulas {
    private static final List<String> VARIABLES = List.of("x", "y", "z", "r", "theta", "nx", "ny", "nz", "k");
    private static final List<String> AROUND_AXIS = List.of("x", "y", "theta", "nx", "ny");

    private final List<List<ComplexFormula>> cases = new ArrayList<>();

    SurfaceFormulas(Settings settings) {
        for (List<String> texts :
                ComplexFormula.cases(settings.get(DataSettings.FORMULA), settings.get(DataSettings.FORMULA_IM))) {
            List<ComplexFormula> bodies = new ArrayList<>();
            for (List<String> body :
                    ComplexFormula.pairs(Vectors.items(texts.get(0)), Vectors.items(texts.get(1)), "bodies")) {
                bodies.add(ComplexFormula.parse(body.get(0), body.get(1), VARIABLES));
            }
            cases.add(bodies);
        }
    }

    boolean usesWavenumber() {
        boolean uses = false;
        for (List<ComplexFormula> bodies : cases) {
            uses |= usesAny(bodies, List.of("k"));
        }
        return uses;
    }

    private static boolean usesAny(List<ComplexFormula> formulas, List<String> variables) {
        for (ComplexFormula formula : formulas) {
            for (String variable : variables) {
                if (formula.uses(variable)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One load per case: the formula times a factor. */
    List<Load> loads(int bodyCount, double wavenumber, Complex factor) {
        List<Load> loads = new ArrayList<>();
        for (List<ComplexFormula> bodies : cases) {
            if (bodies.size() != 1 && bodies.size() != bodyCount) {
                throw new InvalidInputException(
                        "The data has " + bodies.size() + " formulas, but the number of bodies is " + bodyCount
                                + ". Give one formula for all bodies, or one for each.");
            }
            loads.add(Load.of(new OnBodies(bodies, wavenumber, factor)));
        }
        return loads;
    }

    private record OnBodies(List<ComplexFormula> bodies, double wavenumber, Complex factor) implements SurfaceFunction {
        @Override
        public Complex at(SurfacePoint p) {
            Complex value = bodies.get(p.body() % bodies.size())
                    .at(p.x(), p.y(), p.z(), p.r(), p.theta(), p.nx(), p.ny(), p.nz(), wavenumber);
            return new Complex(
                    value.re() * factor.re() - value.im() * factor.im(),
                    value.re() * factor.im() + value.im() * factor.re());
        }

        @Override
        public boolean axisymmetric() {
            return !usesAny(bodies, AROUND_AXIS);
        }
    }
}
