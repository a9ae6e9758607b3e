package org.axibie.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;

/** A real and an imaginary formula in the same variables, of which the first three are x, y and z. */
public record ComplexFormula(Formula re, Formula im) {
    /** The variables of a formula at a point in space. */
    public static final List<String> SPACE = List.of("x", "y", "z", "r", "theta", "k");

    /** Finds the components of the normal in a formula on a surface. */
    public static final Pattern NORMAL = Pattern.compile("\\bn[xyz]\\b", Pattern.CASE_INSENSITIVE);

    /** An empty imaginary part is 0. */
    public static ComplexFormula parse(String re, String im, List<String> variables) {
        return new ComplexFormula(
                Formula.parse(re.strip(), variables), Formula.parse(im.isBlank() ? "0" : im.strip(), variables));
    }

    /** Pairs the parts of two texts. A text of one part serves every part of the other. */
    public static List<List<String>> pairs(String[] re, String[] im, String parts) {
        int count = Math.max(re.length, im.length);
        if (Math.min(re.length, im.length) != 1 && re.length != im.length) {
            throw new InvalidInputException("The real part is given for " + re.length + " " + parts
                    + " and the imaginary part for " + im.length + ". Give each once, or equally often.");
        }
        List<List<String>> pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pairs.add(List.of(re[i % re.length], im[i % im.length]));
        }
        return pairs;
    }

    /** The real and the imaginary text of each case; bars part the cases. */
    public static List<List<String>> cases(String re, String im) {
        return pairs(re.split("\\|", -1), im.split("\\|", -1), "cases");
    }

    public boolean uses(String variable) {
        return re.uses(variable) || im.uses(variable);
    }

    /** The value, which must be finite. */
    public Complex at(double... variables) {
        return new Complex(finite(re, variables), finite(im, variables));
    }

    /** The value of a formula in the variables {@link #SPACE}, with theta in [0, 2 pi). */
    public Complex inSpace(double x, double y, double z, double wavenumber) {
        double theta = Math.atan2(y, x);
        return at(x, y, z, Math.hypot(x, y), theta < 0 ? theta + 2 * Math.PI : theta, wavenumber);
    }

    private static double finite(Formula formula, double[] variables) {
        double value = formula.evaluate(variables);
        if (!Double.isFinite(value)) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The formula '%s' is not finite at (%.6g, %.6g, %.6g): it gives %s. Change it so that it has a "
                            + "value everywhere.",
                    formula.text(),
                    variables[0],
                    variables[1],
                    variables[2],
                    value));
        }
        return value;
    }
}
