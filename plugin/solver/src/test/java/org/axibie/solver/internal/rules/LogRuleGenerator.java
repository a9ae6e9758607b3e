package org.axibie.solver.internal.rules;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.FieldVector;

/**
 * Prints the table in {@link LogRule}: the generalized Gaussian rule for x^j and x^j log x on [0, 1]. It starts from
 * a Gauss rule in sqrt(x) and moves that rule's moments along a line to the exact ones. The functions form a Chebyshev
 * system, so every point of the line has a rule, and Newton's method follows it.
 */
public final class LogRuleGenerator {
    /** The moment equations lose about 45 digits for 16 nodes. */
    private static final DfpField FIELD = new DfpField(90);

    private LogRuleGenerator() {}

    public static void main(String[] arguments) {
        for (double value : generate(Integer.parseInt(arguments[0]))) {
            System.out.println(value + ",");
        }
    }

    /** The nodes, then the weights. */
    static double[] generate(int order) {
        GaussRule gauss = new GaussRule(order);
        FieldVector<Dfp> rule = new ArrayFieldVector<>(FIELD, 2 * order);
        FieldVector<Dfp> exact = new ArrayFieldVector<>(FIELD, 2 * order);
        for (int i = 0; i < order; i++) {
            double root = (1 + gauss.nodes[i]) / 2;
            rule.setEntry(i, FIELD.newDfp(root * root));
            rule.setEntry(order + i, FIELD.newDfp(root * gauss.weights[i]));
            exact.setEntry(i, FIELD.getOne().divide(i + 1));
            exact.setEntry(order + i, FIELD.getOne().divide((i + 1) * (i + 1)).negate());
        }
        double stride = 1;
        boolean arrived = false;
        while (!arrived) {
            FieldVector<Dfp> moments = moments(rule, jacobian(rule));
            FieldVector<Dfp> goal = moments.add(exact.subtract(moments).mapMultiply(FIELD.newDfp(stride)));
            Optional<FieldVector<Dfp>> next = newton(rule, goal);
            arrived = next.isPresent() && stride == 1;
            stride = next.isPresent() ? Math.min(1, 2 * stride) : stride / 4;
            rule = next.orElse(rule);
        }
        return Arrays.stream(rule.toArray())
                .mapToDouble(value -> Double.parseDouble(value.toString()))
                .toArray();
    }

    private static Optional<FieldVector<Dfp>> newton(FieldVector<Dfp> start, FieldVector<Dfp> goal) {
        FieldVector<Dfp> rule = start;
        for (int iteration = 0; iteration < 15; iteration++) {
            FieldMatrix<Dfp> jacobian = jacobian(rule);
            FieldVector<Dfp> step =
                    new FieldLUDecomposition<>(jacobian).getSolver().solve(goal.subtract(moments(rule, jacobian)));
            double change = Arrays.stream(step.ebeDivide(rule).toArray())
                    .mapToDouble(value -> Math.abs(value.toDouble()))
                    .max()
                    .orElseThrow();
            if (change > 0.5) {
                break;
            }
            rule = rule.add(step);
            if (change < 1e-20) {
                return Optional.of(rule);
            }
        }
        return Optional.empty();
    }

    /** The moments are linear in the weights. */
    private static FieldVector<Dfp> moments(FieldVector<Dfp> rule, FieldMatrix<Dfp> jacobian) {
        FieldVector<Dfp> weights = rule.copy();
        for (int i = 0; i < rule.getDimension() / 2; i++) {
            weights.setEntry(i, FIELD.getZero());
        }
        return jacobian.operate(weights);
    }

    private static FieldMatrix<Dfp> jacobian(FieldVector<Dfp> rule) {
        int order = rule.getDimension() / 2;
        FieldMatrix<Dfp> jacobian = new Array2DRowFieldMatrix<>(FIELD, 2 * order, 2 * order);
        for (int i = 0; i < order; i++) {
            Dfp x = rule.getEntry(i);
            Dfp log = DfpMath.log(x);
            Dfp power = FIELD.getOne();
            for (int j = 0; j < order; j++) {
                Dfp lower = rule.getEntry(order + i).multiply(power).divide(x);
                jacobian.setEntry(j, i, lower.multiply(j));
                jacobian.setEntry(order + j, i, lower.multiply(log.multiply(j).add(1)));
                jacobian.setEntry(j, order + i, power);
                jacobian.setEntry(order + j, order + i, power.multiply(log));
                power = power.multiply(x);
            }
        }
        return jacobian;
    }
}
