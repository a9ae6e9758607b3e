package org.axibie.knime.dialog;

import java.util.HashMap;
import java.util.Map;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;
import org.axibie.solver.InvalidInputException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;

/** A node's settings in KNIME's store: one flat entry a key, which is what lets a flow variable set any of them. */
public final class SavedSettings {
    private SavedSettings() {}

    public static void write(Settings settings, NodeSettingsWO saved) {
        settings.save().forEach((key, value) -> {
            if (value instanceof Integer whole) {
                saved.addInt(key, whole);
            } else if (value instanceof Double number) {
                saved.addDouble(key, number);
            } else if (value instanceof Boolean truth) {
                saved.addBoolean(key, truth);
            } else {
                saved.addString(key, value.toString());
            }
        });
    }

    public static Settings read(NodeDefinition node, NodeSettingsRO saved) throws InvalidSettingsException {
        try {
            return Settings.load(node, values(node, saved));
        } catch (InvalidInputException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    private static Map<String, Object> values(NodeDefinition node, NodeSettingsRO saved)
            throws InvalidSettingsException {
        Map<String, Object> values = new HashMap<>();
        for (Map.Entry<String, Object> fallback : node.defaults().save().entrySet()) {
            String key = fallback.getKey();
            if (!saved.containsKey(key)) {
                continue;
            }
            if (fallback.getValue() instanceof Integer) {
                values.put(key, saved.getInt(key));
            } else if (fallback.getValue() instanceof Double) {
                values.put(key, saved.getDouble(key));
            } else if (fallback.getValue() instanceof Boolean) {
                values.put(key, saved.getBoolean(key));
            } else {
                values.put(key, saved.getString(key));
            }
        }
        return values;
    }
}
