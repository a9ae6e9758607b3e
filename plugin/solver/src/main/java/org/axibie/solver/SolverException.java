package org.axibie.solver;

/** Valid input whose solution failed, as on a full disk or a singular matrix. The message is meant for the user. */
public class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }

    public SolverException(String message, Throwable cause) {
        super(message, cause);
    }
}
