package org.axibie.solver;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.junit.Test;

public class ModalGreenReferenceTest {
    @Test
    public void matchesQuadratureAtThirtyFourDigits() throws IOException {
        for (List<ReferenceFile.Row> pair : ReferenceFile.groups("modal-green.csv", 5)) {
            check(pair, 1e-13);
        }
    }

    /** Rounding R to a double moves exp(ikR) by about 1e-16 k R, which no method in doubles avoids. */
    @Test
    public void matchesAtTinyGapsOnTheAxisAndForHighModesAndWavenumbers() throws IOException {
        for (List<ReferenceFile.Row> pair : ReferenceFile.groups("modal-green-extremes.csv", 5)) {
            ReferenceFile.Row row = pair.get(0);
            double phase = row.at(0) * Math.hypot(row.at(1) + row.at(3), row.at(2) - row.at(4));
            check(pair, Math.max(1e-13, row.name().equals("helmholtz") ? 4e-16 * phase : 0));
        }
    }

    /** Each of the three quantities counts against its own largest mode. */
    private static void check(List<ReferenceFile.Row> pair, double tolerance) {
        ReferenceFile.Row last = pair.get(pair.size() - 1);
        Equation equation = new Equation(Equation.Kind.valueOf(last.name().toUpperCase(Locale.ROOT)), last.at(0));
        ModalGreen.Values values =
                ModalGreen.of(equation, last.at(1), last.at(2), last.at(3), last.at(4), (int) last.at(5));
        List<IntFunction<Complex>> quantities = List.of(values::g, values::dr, values::dz);
        for (int q = 0; q < quantities.size(); q++) {
            double largest = 0;
            double error = 0;
            for (ReferenceFile.Row row : pair) {
                Complex truth = row.complex(6 + 2 * q);
                largest = Math.max(largest, truth.abs());
                error = Math.max(
                        error,
                        quantities.get(q).apply((int) row.at(5)).minus(truth).abs());
            }
            assertEquals("quantity " + q + " of " + last, 0, error, tolerance * largest);
        }
    }
}
