package org.axibie.cli;

import org.axibie.nodes.api.Settings;
import org.axibie.nodes.settings.EquationSettings;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.InvalidInputException;

/** The rule for {@code --wavenumber}: Laplace's equation has none, and the others have no default. */
final class Wavenumbers {
    static final String FLAG = "--wavenumber";

    private Wavenumbers() {}

    /** The wavenumbers that go with the equation in these settings; just 0 for Laplace's. */
    static double[] of(Arguments arguments, Settings settings) {
        EquationSettings.Kind equation = settings.get(EquationSettings.EQUATION);
        double[] values = arguments.has(FLAG) ? Numbers.list(arguments.value(FLAG), FLAG) : new double[] {0};
        if (equation == EquationSettings.Kind.LAPLACE) {
            if (values.length > 1 || values[0] != 0) {
                throw new InvalidInputException(
                        "Laplace's equation has no wavenumber. Add --equation helmholtz or yukawa, or drop " + FLAG
                                + ".");
            }
            return values;
        }
        if (!arguments.has(FLAG)) {
            throw new InvalidInputException("--equation " + equation.key() + " needs " + FLAG + ".");
        }
        for (double value : values) {
            if (value <= 0) {
                throw new InvalidInputException(
                        FLAG + " must be above 0, but is " + Numbers.plain(value) + ". For 0, use --equation laplace.");
            }
        }
        return values;
    }

    /** The settings with a wavenumber from {@link #of}. */
    static Settings set(Settings settings, double wavenumber) {
        return wavenumber == 0 ? settings : settings.with(EquationSettings.WAVENUMBER.key(), wavenumber);
    }
}
