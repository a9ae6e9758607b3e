package org.axibie.solver.internal.formulation;

import java.util.Arrays;
import org.axibie.solver.Complex;

/** Tables of complex factors. */
final class Tables {
    private Tables() {}

    static Complex[][] zeros(int rows, int columns) {
        Complex[][] table = new Complex[rows][columns];
        for (Complex[] row : table) {
            Arrays.fill(row, Complex.ZERO);
        }
        return table;
    }

    static boolean isZero(Complex value) {
        return value.re() == 0 && value.im() == 0;
    }

    static boolean isZero(Complex[] values) {
        for (Complex value : values) {
            if (!isZero(value)) {
                return false;
            }
        }
        return true;
    }

    static boolean isReal(Complex[][] table) {
        for (Complex[] row : table) {
            for (Complex value : row) {
                if (value.im() != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    static Complex inverse(Complex value) {
        return new Complex(value.re(), -value.im()).times(1 / (value.re() * value.re() + value.im() * value.im()));
    }
}
