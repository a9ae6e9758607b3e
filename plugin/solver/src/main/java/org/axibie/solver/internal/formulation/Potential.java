package org.axibie.solver.internal.formulation;

import org.axibie.solver.Complex;
import org.axibie.solver.internal.kernel.FreeSpace;

/**
 * A field as layer potentials of the densities: the sum over components c and edges e of single[c][e] S and
 * dipole[c][e] D, where D takes the edge's normal.
 *
 * @param parity the sign of the sources' images in the plane z = 0, or 0 for none
 */
public record Potential(FreeSpace green, Complex[][] single, Complex[][] dipole, int parity) {
    static Potential zero(FreeSpace green, int components, int edges, int parity) {
        return new Potential(green, Tables.zeros(components, edges), Tables.zeros(components, edges), parity);
    }

    /** Whether an edge has no part in the field. */
    public boolean omits(int edge) {
        for (int c = 0; c < single.length; c++) {
            if (!Tables.isZero(single[c][edge]) || !Tables.isZero(dipole[c][edge])) {
                return false;
            }
        }
        return true;
    }

    /** Whether real densities give a real field. */
    public boolean real() {
        return green.k().re() == 0 && Tables.isReal(single) && Tables.isReal(dipole);
    }
}
