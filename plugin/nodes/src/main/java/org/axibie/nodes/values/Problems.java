package org.axibie.nodes.values;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Surface;

/** Problems in words and as the numbers by which tables name them. */
public final class Problems {
    /** The formulation of release 1.0.0, whose tables name none. */
    public static final int FIRST_FORMULATION = 1;

    private Problems() {}

    public static String describe(Equation equation) {
        return switch (equation.kind()) {
            case LAPLACE -> "Laplace";
            case HELMHOLTZ -> "Helmholtz with k = " + Numbers.plain(equation.wavenumber());
            case YUKAWA -> "Yukawa with k = " + Numbers.plain(equation.wavenumber());
        };
    }

    /** A model has its own sides and conditions, so only its equation is named. */
    public static String describe(Problem problem, Surface surface) {
        return surface.model().isPresent() ? describe(problem.equation()) + " on a model" : describe(problem);
    }

    public static String describe(Problem problem) {
        String parameters = Arrays.stream(parameters(problem.condition()))
                .mapToObj(Numbers::plain)
                .collect(Collectors.joining(", "));
        return describe(problem.equation()) + ", " + problem.side().name().toLowerCase(Locale.ROOT) + " "
                + name(problem.condition()) + (parameters.isEmpty() ? "" : " (" + parameters + ")");
    }

    /**
     * The value of a densities table's column problem_id. Saved tables hold it, so it never changes. It covers any later
     * formulation too, so that a table which loses its column formulation_id cannot pass for one of release 1.0.0.
     */
    public static int id(Problem problem, int formulation) {
        double[] parameters = Arrays.copyOf(parameters(problem.condition()), 3);
        parameters[2] = problem.equation().wavenumber();
        return fingerprint(
                problem.equation().kind().name()
                        + problem.side().name()
                        + name(problem.condition())
                        + (formulation == FIRST_FORMULATION ? "" : formulation),
                parameters);
    }

    /** The same on a surface. It covers a model with all its parts, media and data. */
    public static int id(Problem problem, Surface surface, int formulation) {
        int id = id(problem, formulation);
        return surface.model()
                .map(model -> fingerprint("model", new double[] {id, model.id()}))
                .orElse(id);
    }

    /** A positive number that tells apart what differs in the text or in any of the values. */
    public static int fingerprint(String text, double[] values) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        for (double value : values) {
            // Adding 0 turns -0 into 0.
            crc.update(Long.toHexString(Double.doubleToLongBits(value + 0.0)).getBytes(StandardCharsets.UTF_8));
        }
        // Nine digits survive any spreadsheet.
        return (int) (crc.getValue() % 999_999_999) + 1;
    }

    private static String name(Condition condition) {
        if (condition instanceof Condition.Dirichlet) {
            return "Dirichlet";
        }
        if (condition instanceof Condition.SingleLayerDirichlet) {
            return "single-layer Dirichlet";
        }
        if (condition instanceof Condition.Neumann) {
            return "Neumann";
        }
        return condition instanceof Condition.Impedance ? "impedance" : "transmission";
    }

    private static double[] parameters(Condition condition) {
        if (condition instanceof Condition.Impedance impedance) {
            return new double[] {impedance.re(), impedance.im()};
        }
        if (condition instanceof Condition.Transmission ratios) {
            return new double[] {ratios.densityRatio(), ratios.speedRatio()};
        }
        return new double[0];
    }
}
