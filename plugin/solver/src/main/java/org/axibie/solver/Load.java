package org.axibie.solver;

import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.data.FunctionTraces;
import org.axibie.solver.internal.data.Traces;

/** What drives one case. */
public final class Load {
    final Traces traces;

    private Load(Traces traces) {
        this.traces = traces;
    }

    /** The right-hand side of the boundary condition; for transmission, the jump of u from inside to outside. */
    public static Load of(SurfaceFunction data) {
        return new Load(new FunctionTraces(data));
    }

    /** The data that makes a field, whose sources are outside the domain, the exact solution. */
    public static Load matching(KnownField solution) {
        return new Load(new FieldTraces(solution.field, 1));
    }

    /** An incident field: the solution is the scattered field, and their sum meets the condition with zero data. */
    public static Load incident(KnownField wave) {
        return new Load(new FieldTraces(wave.field, -1));
    }

    /** The data and charges that a model's parts carry. Formulas take k from the equation. */
    public static Load ofModel(Equation equation) {
        throw new UnsupportedOperationException();
    }
}
