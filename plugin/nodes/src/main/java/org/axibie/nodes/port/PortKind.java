package org.axibie.nodes.port;

/** What passes through a port. */
public enum PortKind {
    TABLE,
    CURVE,
    OPERATOR
}
