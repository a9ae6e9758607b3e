package org.knime.core.node;

public class NotConfigurableException extends Exception {
    private static final long serialVersionUID = 1L;

    public NotConfigurableException(String message, Throwable cause) {}
}
