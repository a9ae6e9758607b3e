package org.axibie.cli.workflow;

/** A workflow that is missing, damaged or beyond the embedded runner. The message is meant for the user. */
public final class UnloadableWorkflowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnloadableWorkflowException(String message) {
        super(message);
    }

    UnloadableWorkflowException(String message, Throwable cause) {
        super(message, cause);
    }
}
