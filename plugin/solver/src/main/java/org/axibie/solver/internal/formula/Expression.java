package org.axibie.solver.internal.formula;

import java.util.Map;

/** A node of a parsed formula. */
sealed interface Expression {
    Expression ZERO = new Constant(0);

    double value(double[] variables);

    boolean uses(int variable);

    Expression derivative(int variable);

    record Constant(double number) implements Expression {
        @Override
        public double value(double[] variables) {
            return number;
        }

        @Override
        public boolean uses(int variable) {
            return false;
        }

        @Override
        public Expression derivative(int variable) {
            return ZERO;
        }
    }

    record Variable(int index) implements Expression {
        @Override
        public double value(double[] variables) {
            return variables[index];
        }

        @Override
        public boolean uses(int variable) {
            return index == variable;
        }

        @Override
        public Expression derivative(int variable) {
            return new Constant(index == variable ? 1 : 0);
        }
    }

    /** An operation on a and b; one with a single argument ignores b. */
    record Call(Operation operation, Expression a, Expression b) implements Expression {
        /** The call, or its value if that is known already. */
        static Expression of(Operation operation, Expression a, Expression b) {
            if (a instanceof Constant first && b instanceof Constant second) {
                return new Constant(operation.apply(first.number(), second.number()));
            }
            return operation == Operation.CHAIN && (isZero(a) || isZero(b)) ? ZERO : new Call(operation, a, b);
        }

        private static boolean isZero(Expression expression) {
            return expression instanceof Constant constant && constant.number() == 0;
        }

        @Override
        public double value(double[] variables) {
            return operation.apply(a.value(variables), b.value(variables));
        }

        @Override
        public boolean uses(int variable) {
            return a.uses(variable) || b.uses(variable);
        }

        @Override
        public Expression derivative(int variable) {
            Map<String, Expression> names =
                    Map.of("a", a, "b", b, "da", a.derivative(variable), "db", b.derivative(variable));
            return new Parser(operation.derivative(), names, Operation.CHAIN).parse();
        }
    }

    /** if(condition, a, b). Only the chosen branch is evaluated, so the other need not be defined. */
    record Choice(Expression condition, Expression a, Expression b) implements Expression {
        @Override
        public double value(double[] variables) {
            double test = condition.value(variables);
            return Double.isNaN(test) ? test : (test != 0 ? a : b).value(variables);
        }

        @Override
        public boolean uses(int variable) {
            return condition.uses(variable) || a.uses(variable) || b.uses(variable);
        }

        @Override
        public Expression derivative(int variable) {
            return new Choice(condition, a.derivative(variable), b.derivative(variable));
        }
    }
}
