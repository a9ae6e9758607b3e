package org.knime.core.node.workflow;

public final class VariableTypeRegistry {
    private VariableTypeRegistry() {}

    public static native VariableTypeRegistry getInstance();

    public native VariableType<?>[] getAllTypes();
}
