package org.axibie.cli.workflow;

import org.axibie.nodes.text.Numbers;
import org.axibie.solver.InvalidInputException;

/** A workflow variable. Its value is spelled as Java parses that type. */
public record Variable(String name, Type type, String value) {
    /** The types that KNIME allows for workflow variables, under its names. */
    public enum Type {
        INTEGER,
        DOUBLE,
        STRING
    }

    /** The variable with a value that the user typed. */
    public Variable withValue(String text) {
        if (type == Type.STRING) {
            return new Variable(name, type, text);
        }
        double number = Numbers.parse(text, "Variable " + name);
        if (type == Type.INTEGER && number != (int) number) {
            throw new InvalidInputException("Variable " + name + " takes a whole number, but got '" + text + "'.");
        }
        return new Variable(
                name, type, type == Type.INTEGER ? Integer.toString((int) number) : Double.toString(number));
    }
}
