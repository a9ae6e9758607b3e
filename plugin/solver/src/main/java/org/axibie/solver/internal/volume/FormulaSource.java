package org.axibie.solver.internal.volume;

import org.axibie.solver.Complex;
import org.axibie.solver.VolumePotential;
import org.axibie.solver.internal.formula.ComplexFormula;

/** A source that keeps its formula, so that the solver can inspect it. */
public record FormulaSource(ComplexFormula formula, double wavenumber) implements VolumePotential.Source {
    @Override
    public Complex at(double x, double y, double z) {
        return formula.inSpace(x, y, z, wavenumber);
    }
}
