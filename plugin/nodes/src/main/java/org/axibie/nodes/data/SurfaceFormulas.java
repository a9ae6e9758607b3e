package org.axibie.nodes.data;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.settings.Vectors;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.internal.data.SurfaceFormula;
import org.axibie.solver.internal.formula.ComplexFormula;

/** Boundary data by formula: one per case, or one per case and body. */
final class SurfaceFormulas {
    private final List<List<ComplexFormula>> cases = new ArrayList<>();

    SurfaceFormulas(Settings settings) {
        for (List<String> texts :
                ComplexFormula.cases(settings.get(DataSettings.FORMULA), settings.get(DataSettings.FORMULA_IM))) {
            List<ComplexFormula> bodies = new ArrayList<>();
            for (List<String> body :
                    ComplexFormula.pairs(Vectors.items(texts.get(0)), Vectors.items(texts.get(1)), "bodies")) {
                bodies.add(ComplexFormula.parse(body.get(0), body.get(1), SurfaceFormula.VARIABLES));
            }
            cases.add(bodies);
        }
    }

    boolean usesWavenumber() {
        return cases.stream().flatMap(List::stream).anyMatch(formula -> formula.uses("k"));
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
            loads.add(Load.of(new SurfaceFormula(bodies, wavenumber, factor)));
        }
        return loads;
    }
}
