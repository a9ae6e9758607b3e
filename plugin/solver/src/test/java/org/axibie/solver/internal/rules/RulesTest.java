package org.axibie.solver.internal.rules;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.Test;

/** The rules against exact integrals. */
public class RulesTest {
    private static double integrate(double[] nodes, double[] weights, DoubleUnaryOperator function) {
        return IntStream.range(0, nodes.length)
                .mapToDouble(i -> weights[i] * function.applyAsDouble(nodes[i]))
                .sum();
    }

    @Test
    public void theLogRuleIsExactForPowersWithAndWithoutALogarithm() {
        for (int j = 0; j < 16; j++) {
            int power = j;
            assertEquals(1.0 / (j + 1), integrate(LogRule.NODES, LogRule.WEIGHTS, x -> Math.pow(x, power)), 3e-16);
            assertEquals(
                    -1.0 / ((j + 1) * (j + 1)),
                    integrate(LogRule.NODES, LogRule.WEIGHTS, x -> Math.pow(x, power) * Math.log(x)),
                    3e-16);
        }
    }

    @Test
    public void theGeneratorFindsTheOnePointRule() {
        // w = 1 and w log x = -1.
        assertArrayEquals(new double[] {Math.exp(-1), 1}, LogRuleGenerator.generate(1), 1e-16);
    }

    @Test
    public void gaussRulesAreExactUpToTwiceTheirOrder() {
        for (GaussRule rule : List.of(GaussRule.TEN, GaussRule.SIXTEEN, new GaussRule(151))) {
            for (int j = 0; j < rule.order; j++) {
                int power = 2 * j;
                assertEquals(2.0 / (power + 1), integrate(rule.nodes, rule.weights, x -> Math.pow(x, power)), 2e-15);
            }
        }
    }

    @Test
    public void theFinitePartRuleIsExactForItsFunctions() {
        for (int power = -2; power < 16; power += 2) {
            double plain = 0;
            double logarithmic = 0;
            for (int i = 0; i < FinitePartRule.NODES.length; i++) {
                double term = FinitePartRule.WEIGHTS[i] * Math.pow(FinitePartRule.NODES[i], power);
                plain += term;
                logarithmic += term * Math.log(FinitePartRule.NODES[i]);
            }
            assertEquals(1.0 / (power + 1), plain, 2e-13);
            if (power >= 0) {
                assertEquals(-1.0 / ((power + 1) * (power + 1)), logarithmic, 2e-13);
            }
        }
    }
}
