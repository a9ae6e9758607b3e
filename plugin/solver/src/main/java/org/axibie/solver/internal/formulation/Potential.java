package org.axibie.solver.internal.formulation;

import java.util.Arrays;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.kernel.Green;

/**
 * A field as layer potentials of the densities: the sum over components c and bodies b of single[c][b] S and
 * dipole[c][b] D, where D takes the normal out of the body.
 */
public record Potential(Equation equation, Complex[][] single, Complex[][] dipole) {
    static Potential zero(Equation equation, int components, int bodies) {
        Potential zero = new Potential(equation, new Complex[components][bodies], new Complex[components][bodies]);
        for (int c = 0; c < components; c++) {
            Arrays.fill(zero.single[c], Complex.ZERO);
            Arrays.fill(zero.dipole[c], Complex.ZERO);
        }
        return zero;
    }

    public Green green() {
        return new FreeSpace(equation);
    }
}
