package org.axibie.knime.node;

import org.jspecify.annotations.Nullable;

/** A failure whose message says all that the user needs. KNIME's console shows it without a stack trace. */
final class NodeFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NodeFailure(@Nullable String message) {
        super(message, null, false, false);
    }

    /** The console prints this below the message, where it would only repeat it. */
    @Override
    public String toString() {
        return "";
    }
}
