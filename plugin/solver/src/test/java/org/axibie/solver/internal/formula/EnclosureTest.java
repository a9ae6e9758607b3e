package org.axibie.solver.internal.formula;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.Test;

public class EnclosureTest {
    private static final List<String> VARIABLES = List.of("s", "t");

    private static Enclosure in(Formula formula, double s0, double s1, double t0, double t1) {
        return formula.enclose(Enclosure.linear(2, 0, s0, s1), Enclosure.linear(2, 1, t0, t1));
    }

    private static String randomFormula(Random random, int depth) {
        if (depth == 0) {
            return List.of("s", "t", "s", "t", "0.3", "2", "3", "(-1.5)").get(random.nextInt(8));
        }
        String a = randomFormula(random, depth - 1);
        String b = randomFormula(random, random.nextInt(depth));
        List<Operation> functions = Arrays.stream(Operation.values())
                .filter(operation -> operation.arguments() > 0)
                .toList();
        Operation function = functions.get(random.nextInt(functions.size()));
        return switch (random.nextInt(8)) {
            case 0 -> "if(" + a + "<" + b + "," + randomFormula(random, depth - 1) + ",s)";
            case 1, 2, 3 ->
                "(" + a + List.of("+", "-", "*", "/", "^", "<", ">=").get(random.nextInt(7)) + b + ")";
            default -> function.label() + "(" + a + (function.arguments() == 2 ? "," + b : "") + ")";
        };
    }

    @Test
    public void rangesHoldTheValuesOfRandomFormulas() {
        Random random = new Random(5);
        int checked = 0;
        for (int i = 0; i < 5000; i++) {
            Formula formula = Formula.parse(randomFormula(random, 1 + random.nextInt(3)), VARIABLES);
            double s = 4 * random.nextDouble() - 2;
            double t = 4 * random.nextDouble() - 2;
            double side = Math.pow(10, 0.5 - 3 * random.nextDouble());
            Enclosure box = in(formula, s, s + side, t, t + side);
            for (int j = 0; j < 10; j++) {
                double value = formula.evaluate(s + side * random.nextDouble(), t + side * random.nextDouble());
                double slack = 1e-12 * (1 + Math.abs(value)) + 4 * box.noise();
                // A negative base has a power only at whole exponents, which is no range.
                if (Math.abs(value) < 1e8 && !formula.text().matches(".*(\\^|pow).*[st].*")) {
                    checked++;
                    assertTrue(
                            formula.text() + " at " + s + ", " + t + ", " + side + ": " + value + " in " + box.range(),
                            value >= box.range().low() - slack
                                    && value <= box.range().high() + slack);
                }
            }
        }
        assertTrue(checked > 25_000);
    }

    /** Two points in each of the boxes that are left when nothing above 1e-12 is hidden. */
    private static void halve(Formula formula, double from, double to, List<Double> points) {
        if (in(formula, from, to, 0, 0).hidden() > 1e-12 && to - from > 1e-15) {
            halve(formula, from, (from + to) / 2, points);
            halve(formula, (from + to) / 2, to, points);
        } else {
            points.addAll(List.of((3 * from + to) / 4, (from + 3 * to) / 4));
        }
    }

    @Test
    public void halvingMeetsEveryKindOfNarrowPeakInFewSteps() {
        for (String peak : List.of(
                "exp(-U^2)",
                "exp(-U*U)",
                "1/(1+U^2)",
                "sech(U)",
                "(1+U^2)^-1.5",
                "abs(U)<1",
                "-1<U<1",
                "max(0,1-abs(U))",
                "if(U^2<1,1-U^2,0)",
                "(tanh(U+1)-tanh(U-1))/2",
                "(erf(U+1)-erf(U-1))/2",
                "step(U+1)-step(U-1)",
                "floor(1.5/(1+U^2))",
                "1/hypot(1,U)",
                "atan2(1,U^2)",
                "sqrt(max(0,1-U^2))")) {
            for (double width : new double[] {1e-2, 1e-5, 1e-9}) {
                Formula formula = Formula.parse("s+(" + peak.replace("U", "((s-0.37)/" + width + ")") + ")", VARIABLES);
                List<Double> points = new ArrayList<>();
                halve(formula, -1, 1, points);
                assertTrue(formula.text() + ": " + points.size(), points.size() < 800);
                assertTrue(formula.text(), points.stream().anyMatch(s -> formula.evaluate(s, 0) - s > 0.1));
            }
        }
    }

    @Test
    public void repeatedSquaringIsSeenAsSteep() {
        String text = "cos(s-0.37)";
        for (int i = 0; i < 30; i++) {
            text = "(" + text + ")^2";
        }
        assertEquals(1, in(Formula.parse(text, VARIABLES), -1, 1, 0, 0).hidden(), 0);
    }

    @Test
    public void smoothFormulasAndSwitchesThatDoNotMatterHideNothing() {
        for (String text : List.of("s*t+1", "exp(s)*sin(t)", "(s>5)*(t>0)", "abs(s+2)", "if(s<3,t,1/t)")) {
            assertEquals(
                    text, 0, in(Formula.parse(text, VARIABLES), -1, 1, -1, 1).hidden(), 0);
        }
    }

    @Test
    public void ridgesCrossButSpotsDoNot() {
        for (String ridge : List.of("t>s/2", "s*exp(-(1e4*t)^2)", "0<t<1e-4", "(t>s)+(t>-s)", "abs(t-s)<1e-4")) {
            assertTrue(ridge, in(Formula.parse(ridge, VARIABLES), -1, 1, -1, 1).onlyCrosses());
        }
        for (String spot : List.of("s>0", "s^2+t^2<1e-8", "(t>s)*(t>-s)", "exp(-1e8*(s^2+t^2))", "(t>s)+(t>-s)>1.5")) {
            assertFalse(spot, in(Formula.parse(spot, VARIABLES), -1, 1, -1, 1).onlyCrosses());
        }
    }
}
