package org.knime.core.node;

import java.awt.Component;
import java.util.Map;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.VariableType;

public abstract class NodeDialogPane {
    protected NodeDialogPane() {}

    protected final native void addTab(String title, Component component);

    public native FlowVariableModel createFlowVariableModel(String key, VariableType<?> type);

    protected native void loadSettingsFrom(NodeSettingsRO settings, PortObjectSpec[] specs)
            throws NotConfigurableException;

    protected abstract void saveSettingsTo(NodeSettingsWO settings) throws InvalidSettingsException;

    public final native Map<String, FlowVariable> getAvailableFlowVariables(VariableType<?>[] types);

    public native void onOpen();
}
