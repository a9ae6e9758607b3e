package org.axibie.solver.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.axibie.solver.InvalidInputException;

/**
 * Reads a formula by recursive descent. From loose to tight: comparisons, sums, products, signs, powers. So -x^2 is
 * -(x^2), 2^3^2 is 2^(3^2), and 0 &lt; x &lt; 1 asks for both.
 */
final class Parser {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    // Parsing and evaluation recurse; these bounds keep both within a thread's usual stack.
    private static final int MOST_OPERANDS = 2000;
    private static final int DEEPEST = 100;

    private final String original;
    private final String text;
    private final Map<String, Expression> names;
    private final Operation product;
    private int position;
    private int operands;
    private int depth;

    Parser(String text, Map<String, Expression> names, Operation product) {
        this.original = text;
        // The minus, times and space characters of word processors.
        this.text = text.replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00d7', '*')
                .replace('\u00b7', '*')
                .replace('\u00a0', ' ');
        this.names = names;
        this.product = product;
    }

    Expression parse() {
        if (text.isBlank()) {
            throw new InvalidInputException("The formula is empty. Give a number or an expression, such as 1 or 2*pi.");
        }
        Expression term = comparison();
        if (more()) {
            throw unexpected();
        }
        return term;
    }

    private Expression comparison() {
        Expression left = sum();
        Expression all = left;
        int repeated = 0;
        for (boolean first = true; ; first = false) {
            String sign = relation();
            if (sign.isEmpty()) {
                return all;
            }
            // The middle of a < b < c is used twice, so it counts twice; nested, it would double at each level.
            operands += repeated;
            int before = operands;
            Expression right = sum();
            repeated = operands - before;
            Expression holds =
                    switch (sign) {
                        case "<" -> Expression.Call.of(Operation.LESS, left, right);
                        case ">" -> Expression.Call.of(Operation.LESS, right, left);
                        case "<=" -> Expression.Call.of(Operation.AT_MOST, left, right);
                        case ">=" -> Expression.Call.of(Operation.AT_MOST, right, left);
                        case "==" -> Expression.Call.of(Operation.EQUAL, left, right);
                        default -> Expression.Call.of(Operation.UNEQUAL, left, right);
                    };
            all = first ? holds : Expression.Call.of(Operation.TIMES, all, holds);
            left = right;
        }
    }

    private String relation() {
        for (String sign : List.of("<=", ">=", "==", "!=", "<>", "<", ">")) {
            if (take(sign)) {
                return sign;
            }
        }
        return "";
    }

    private Expression sum() {
        Expression term = product();
        while (true) {
            if (take("+")) {
                term = Expression.Call.of(Operation.PLUS, term, product());
            } else if (take("-")) {
                term = Expression.Call.of(Operation.MINUS, term, product());
            } else {
                return term;
            }
        }
    }

    private Expression product() {
        Expression term = signed();
        while (true) {
            if (take("*")) {
                term = Expression.Call.of(product, term, signed());
            } else if (take("/")) {
                term = Expression.Call.of(Operation.DIVIDE, term, signed());
            } else {
                return term;
            }
        }
    }

    private Expression signed() {
        if (++depth > DEEPEST || ++operands > MOST_OPERANDS) {
            throw fault(
                    position,
                    "it is too long or too deeply nested",
                    "Keep to " + MOST_OPERANDS + " operands and " + DEEPEST + " levels, or give a table of values.");
        }
        Expression term;
        if (take("-")) {
            term = Expression.Call.of(Operation.NEGATE, signed(), Expression.ZERO);
        } else if (take("+")) {
            term = signed();
        } else {
            term = operand();
            if (take("^") || take("**")) {
                term = Expression.Call.of(Operation.POW, term, signed());
            }
        }
        depth--;
        return term;
    }

    private Expression operand() {
        if (!more()) {
            throw fault(position, "it ends where a value should follow", "Add a number, a name or a bracket.");
        }
        int start = position;
        if (take("(")) {
            Expression inner = comparison();
            close(start);
            return inner;
        }
        Matcher number = NUMBER.matcher(text).region(start, text.length());
        if (number.lookingAt()) {
            position = number.end();
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) {
                throw fault(start, number.group() + " is too large", "Numbers end at 1.7e308.");
            }
            return new Expression.Constant(value);
        }
        if (!Character.isLetter(text.charAt(start))) {
            throw fault(start, "'" + text.charAt(start) + "' stands where a value should", "Put a number or a name.");
        }
        while (position < text.length()
                && (Character.isLetterOrDigit(text.charAt(position)) || text.charAt(position) == '_')) {
            position++;
        }
        return named(text.substring(start, position).replace("\u03c0", "pi").replace("\u03b8", "theta"), start);
    }

    private Expression named(String name, int start) {
        Expression variable = names.get(name);
        if (variable != null) {
            return variable;
        }
        if (name.equalsIgnoreCase("pi") || name.equals("e")) {
            return new Expression.Constant(name.equals("e") ? Math.E : Math.PI);
        }
        if (name.equalsIgnoreCase("if")) {
            List<Expression> parts = arguments(name, start, 3, false);
            return new Expression.Choice(parts.get(0), parts.get(1), parts.get(2));
        }
        Operation function = Operation.named(name);
        if (function == null) {
            throw unknown(name, start);
        }
        List<Expression> parts = arguments(name, start, function.arguments(), function.repeats());
        Expression term = Expression.Call.of(function, parts.get(0), parts.size() > 1 ? parts.get(1) : Expression.ZERO);
        for (int i = 2; i < parts.size(); i++) {
            term = Expression.Call.of(function, term, parts.get(i));
        }
        return term;
    }

    private List<Expression> arguments(String name, int start, int wanted, boolean orMore) {
        if (!take("(")) {
            throw fault(start, name + " is a function", "Put its argument in round brackets: " + name + "(...).");
        }
        int opening = position - 1;
        List<Expression> parts = new ArrayList<>();
        do {
            parts.add(comparison());
        } while (take(","));
        close(opening);
        if (parts.size() < wanted || (parts.size() > wanted && !orMore)) {
            String count = (orMore ? "at least " : "") + wanted + (wanted == 1 ? " argument" : " arguments");
            throw fault(
                    start,
                    name + " takes " + count + ", not " + parts.size(),
                    "Commas part arguments; decimals have a point.");
        }
        return parts;
    }

    private void close(int opening) {
        if (!take(")")) {
            throw more() ? unexpected() : fault(opening, "this bracket is never closed", "Add a ')'.");
        }
    }

    private InvalidInputException unknown(String name, int start) {
        if (take("(") && name.length() > 1) {
            List<String> functions = new ArrayList<>(List.of("if"));
            for (Operation operation : Operation.values()) {
                if (operation.arguments() > 0) {
                    functions.add(operation.label());
                }
            }
            return fault(start, "there is no function " + name, "Use one of " + String.join(", ", functions) + ".");
        }
        String mend = names.isEmpty()
                ? "Only numbers, pi and functions of them are allowed here."
                : "The variables here are " + String.join(", ", names.keySet()) + ", and pi.";
        if (name.equals("i") || name.equals("j")) {
            mend += " Formulas are real: give the imaginary part as a formula of its own.";
        } else if (names.containsKey(name.toLowerCase(Locale.ROOT))) {
            mend += " Letter case matters.";
        }
        return fault(start, "the name " + name + " is unknown", mend);
    }

    /** The fault where an operator or the end should follow. */
    private InvalidInputException unexpected() {
        char found = text.charAt(position);
        if (Character.isLetterOrDigit(found) || found == '(') {
            return fault(position, "an operator is missing before '" + found + "'", "Write a product with *, as 2*x.");
        }
        String mend =
                switch (found) {
                    case ')' -> "Remove it, or add the '(' that it closes.";
                    case ',' -> "Write decimals with a point, as 0.5.";
                    case '=' -> "Give only the right-hand side; to compare, write ==.";
                    case '&', '|' -> "Join conditions with * for 'and' and max for 'or'.";
                    default -> "The operators are + - * / ^ and < <= > >= == !=.";
                };
        return fault(position, "'" + found + "' is out of place", mend);
    }

    private InvalidInputException fault(int at, String cause, String mend) {
        // A long formula is quoted only around the fault.
        int from = original.length() > 120 ? Math.max(0, at - 40) : 0;
        int to = Math.min(original.length(), from + 120);
        String quoted = (from > 0 ? "..." : "") + original.substring(from, to) + (to < original.length() ? "..." : "");
        return new InvalidInputException(
                "In the formula \"" + quoted + "\" at position " + (at + 1) + ": " + cause + ". " + mend);
    }

    /** Skips blanks and tells whether anything follows. */
    private boolean more() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    private boolean take(String token) {
        boolean found = more() && text.startsWith(token, position);
        if (found) {
            position += token.length();
        }
        return found;
    }
}
