package org.knime.core.node;

import javax.swing.event.ChangeListener;

public class FlowVariableModel {
    private FlowVariableModel() {}

    public native String getInputVariableName();

    public native void addChangeListener(ChangeListener listener);
}
