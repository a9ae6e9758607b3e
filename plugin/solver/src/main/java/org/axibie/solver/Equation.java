package org.axibie.solver;

import org.jspecify.annotations.Nullable;

/** The differential equation, with the Green's function 1/(4 pi R), exp(ikR)/(4 pi R) or exp(-kR)/(4 pi R). */
public record Equation(Kind kind, double wavenumber) {
    /** The equation's family. */
    public enum Kind {
        LAPLACE,
        HELMHOLTZ,
        YUKAWA
    }

    public Equation {
        if (kind == Kind.LAPLACE) {
            wavenumber = 0;
        } else if (!(wavenumber > 0 && Double.isFinite(wavenumber))) {
            throw new InvalidInputException("The wavenumber is " + wavenumber
                    + ". Give a finite one above zero, or choose the Laplace equation for zero.");
        }
    }

    public static Equation laplace() {
        return new Equation(Kind.LAPLACE, 0);
    }

    public static Equation helmholtz(double wavenumber) {
        return new Equation(Kind.HELMHOLTZ, wavenumber);
    }

    public static Equation yukawa(double wavenumber) {
        return new Equation(Kind.YUKAWA, wavenumber);
    }

    /** The wavenumber of the solutions' oscillation: zero unless this is the Helmholtz equation. */
    public double oscillation() {
        return kind == Kind.HELMHOLTZ ? wavenumber : 0;
    }

    // Written out because the generated methods cost a cold start tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Equation that && kind == that.kind && wavenumber == that.wavenumber;
    }

    @Override
    public int hashCode() {
        return 31 * kind.ordinal() + Double.hashCode(wavenumber);
    }
}
