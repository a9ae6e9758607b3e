package org.axibie.nodes.api;

import org.axibie.nodes.port.PortKind;

/** An input or output of a node. Only inputs can be optional. */
public record Port(PortKind kind, String name, String help, boolean optional) {
    public static Port table(String name, String help) {
        return new Port(PortKind.TABLE, name, help, false);
    }

    public static Port curve(String help) {
        return new Port(PortKind.CURVE, "Curve", help, false);
    }

    public static Port operator(String help) {
        return new Port(PortKind.OPERATOR, "Operator", help, false);
    }

    public Port asOptional() {
        return new Port(kind, name, help, true);
    }
}
