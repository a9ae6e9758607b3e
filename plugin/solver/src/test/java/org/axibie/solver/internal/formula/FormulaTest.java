package org.axibie.solver.internal.formula;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.InvalidInputException;
import org.junit.Test;

public class FormulaTest {
    private static final List<String> XY = List.of("x", "y");

    private static void assertValue(double expected, String text) {
        assertEquals(text, expected, Formula.parse(text, XY).evaluate(3, 0.5), 1e-15 * Math.abs(expected));
    }

    private static void assertFault(String text, String... words) {
        String message = assertThrows(InvalidInputException.class, () -> Formula.parse(text, XY))
                .getMessage();
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }

    @Test
    public void operatorsBindAsMathematiciansReadThem() {
        assertValue(-9, "-x^2");
        assertValue(512, "2^3^2");
        assertValue(0.125, "2^-x");
        assertValue(18, "2*x**2");
        assertValue(1.5, "1/2*x");
        assertValue(-4, "1-2-x");
        assertValue(4, "1 - -x");
        assertValue(1, "1+1<x");
        assertValue(0, "0<x<2");
        assertValue(1, "0<y<=0.5");
        assertValue(1500.55, "1.5E3 + .5 + 5e-2");
        assertValue(-3 * Math.PI, "\u2212x\u00d7\u03c0");
    }

    @Test
    public void sumsOfSquaresBecomeTheRadiusAndKeepTheirValue() {
        List<String> variables = List.of("x", "y", "r");
        List<String> round = List.of("1-y*y+r-x^2", "(x/2)^2+0.25*y^2", "-3*x^2/7-3*y^2/7", "if(hypot(y,-x)<6,r,0)");
        for (String text : List.of("x^2-y^2", "x^2+2*y^2", "x+y", "(x-1)^2+y^2", "hypot(x,2*y)", "x*y+y*x")) {
            assertTrue(text, Formula.parse(text, variables).radial().uses("y"));
        }
        for (String text : round) {
            Formula formula = Formula.parse(text, variables);
            assertEquals(text, formula.evaluate(3, -4, 5), formula.radial().evaluate(0, 0, 5), 1e-14);
        }
    }

    @Test
    public void distancesFromOtherCentresKeepTheirValueInPolarForm() {
        List<String> variables = List.of("x", "y", "r", "theta");
        double[] point = {3, -4, 5, Math.atan2(-4, 3)};
        for (String text : List.of(
                "(x-1)^2+y^2",
                "hypot(2-x,y+0.5)",
                "hypot(y/2-1,(x+1)/2)",
                "-(x/2+1)^2-(0.5*(3-y))^2",
                "(x-1)*(x-1)+1.5*y^2",
                "x^2/2+(y+1)^2/3")) {
            Formula formula = Formula.parse(text, variables);
            assertTrue(text, formula.polar().uses("theta"));
            assertEquals(text, formula.evaluate(point), formula.polar().evaluate(point), 1e-13);
        }
    }

    @Test
    public void functionsHaveTheirKnownValues() {
        assertValue(0.5204998778130465, "erf(y)");
        assertValue(0.5493061443340548, "atanh(y)");
        assertValue(3 * Math.PI / 4, "atan2(x, -x)");
        assertValue(Math.PI / 6, "ArcSin(y)");
        assertValue(1, "ln(e) * log(e) * log10(10) * log2(2)");
        assertValue(3.5, "max(1, x, y) + min(1, x, y)");
        assertValue(1, "mod(-x, 2)");
        assertValue(0, "step(0) + step(-y) + sign(-x)");
        assertValue(7, "if(x > 0, 7, sqrt(-1))");
        assertEquals(2 * Math.PI, Formula.constant("2*pi"), 0);
    }

    @Test
    public void anUndefinedValueIsNeverHidden() {
        for (String text : List.of("sqrt(-x) > 0", "step(log(-x))", "0*sqrt(-x)", "max(1, sqrt(-x))", "if(0/0,1,2)")) {
            assertTrue(text, Double.isNaN(Formula.parse(text, XY).evaluate(3, 0)));
        }
    }

    @Test
    public void tellsWhichVariablesItUses() {
        Formula formula = Formula.parse("exp(y)", XY);
        assertTrue(formula.uses("y"));
        assertFalse(formula.uses("x"));
        assertFalse(formula.uses("z"));
    }

    @Test
    public void everyDerivativeMatchesADifferenceQuotient() {
        List<String> texts = new ArrayList<>(List.of("-x*x/(1+x)", "x^x", "(-x)^3", "if(x<y,x^2,sin(x))", "x<y"));
        for (Operation operation : Operation.values()) {
            String first = operation == Operation.ACOSH ? "2+x^2" : "0.9*x^2+0.05";
            if (operation.arguments() > 0) {
                texts.add(operation.label() + "(" + first + (operation.arguments() == 2 ? ",cos(x)-y/4)" : ")"));
            }
        }
        Random random = new Random(3);
        for (String text : texts) {
            Formula formula = Formula.parse(text, XY);
            for (int trial = 0; trial < 10; trial++) {
                double x = 0.2 + 0.75 * random.nextDouble();
                double y = random.nextDouble();
                double quotient = (formula.evaluate(x + 1e-6, y) - formula.evaluate(x - 1e-6, y)) / 2e-6;
                assertEquals(text, quotient, formula.derivative("x").evaluate(x, y), 1e-8 * (1 + Math.abs(quotient)));
            }
        }
        assertEquals(0, Formula.parse("sqrt(max(0,x))", XY).derivative("x").evaluate(-1, 0), 0);
    }

    @Test
    public void threadsShareOneFormula() {
        Formula formula = Formula.parse("x*x - y", XY);
        assertTrue(IntStream.range(0, 100_000).parallel().allMatch(i -> formula.evaluate(i, i) == i * (i - 1.0)));
    }

    @Test
    public void faultsNameThePositionAndTheMend() {
        assertFault("2x", "position 2", "2*x");
        assertFault("1+sin(x", "position 6", "never closed");
        assertFault("x)", "position 2", "Remove it");
        assertFault("x+", "position 3", "should follow");
        assertFault("x*/y", "position 3");
        assertFault("1+w", "position 3", "x, y");
        assertFault("X", "Letter case");
        assertFault("exp(i*x)", "imaginary part");
        assertFault("sine(x)", "no function sine", "sinh");
        assertFault("sin x", "round brackets");
        assertFault("atan2(x)", "takes 2 arguments");
        assertFault("0,5", "with a point");
        assertFault("1e999", "too large");
        assertFault(" ", "empty");
        assertFault("(".repeat(5000) + "1", "nested");
        assertFault("x+".repeat(5000) + "1", "too long");
    }

    @Test
    public void anyTextIsReadOrRefused() {
        String[] tokens = "x y 1 .5 e 2e + - * / ^ ( ) ) , < = sin max( if( pi # .".split(" ");
        Random random = new Random(5);
        int read = 0;
        for (int trial = 0; trial < 5000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, tokens.length).forEach(i -> text.append(tokens[i]));
            try {
                Formula.parse(text.toString(), XY).derivative("x").evaluate(1, 2);
                read++;
            } catch (InvalidInputException e) {
                assertTrue(e.getMessage(), e.getMessage().contains("position"));
            }
        }
        assertTrue(read > 100);
    }
}
