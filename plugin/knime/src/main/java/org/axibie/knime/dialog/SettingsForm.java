package org.axibie.knime.dialog;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One row a setting, showing only those that apply. It knows nothing of KNIME. */
final class SettingsForm {
    /** A flow variable that a setting follows. It has no value until the node that makes it has run. */
    record Variable(String name, @Nullable String value) {}

    private final NodeDefinition node;
    private final List<Row> rows = new ArrayList<>();
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final JPanel panel = new JPanel(new BorderLayout());
    private Settings loaded;
    private Map<String, Variable> followed = Map.of();

    SettingsForm(NodeDefinition node, Path workflowFolder, Function<Setting<?>, JComponent> variableButton) {
        this.node = node;
        loaded = node.defaults();
        for (Setting<?> setting : node.settings()) {
            Editor editor = Editor.of(setting, workflowFolder, this::refresh);
            rows.add(new Row(setting, editor, variableButton.apply(setting), grid, rows.size()));
        }
        grid.setBorder(BorderFactory.createEmptyBorder(8, 8, 8, 8));
        panel.add(grid, BorderLayout.NORTH);
        int width = grid.getPreferredSize().width;
        show(loaded, List.of());
        // KNIME sizes the window once, so make it wide enough for the rows that other choices reveal.
        panel.add(Box.createRigidArea(new Dimension(width, 0)), BorderLayout.SOUTH);
    }

    JComponent panel() {
        return panel;
    }

    void show(Settings settings, List<Optional<TableSpec>> inputs) {
        loaded = settings;
        for (Row row : rows) {
            row.editor().show(settings.stored(row.key()), inputs);
        }
        refresh();
    }

    /** Sets the variables that settings follow, by the settings' keys. */
    void follow(Map<String, Variable> variables) {
        followed = variables;
        refresh();
    }

    /** What the user entered. It is refused if a setting that applies is malformed or out of range. */
    Settings settings() {
        Settings effective = effective();
        Settings entered = loaded;
        for (Row row : rows) {
            try {
                entered = entered.with(row.key(), row.editor().text());
            } catch (InvalidInputException e) {
                if (effective.applies(row.setting()) && !followed.containsKey(row.key())) {
                    throw e;
                }
            }
        }
        if (followed.isEmpty()) {
            // With variables the values are not final; the node checks them when it is configured.
            entered.validate();
        }
        return entered;
    }

    /** The settings as the node would see them, leaving out whatever does not parse. */
    private Settings effective() {
        Settings settings = node.defaults();
        for (Row row : rows) {
            Variable variable = followed.get(row.key());
            String value = variable == null ? null : variable.value();
            try {
                settings = settings.with(row.key(), value == null ? row.editor().text() : value);
            } catch (InvalidInputException e) {
                settings = settings.with(row.key(), loaded.stored(row.key()));
            }
        }
        return settings;
    }

    private void refresh() {
        Settings effective = effective();
        for (Row row : rows) {
            row.update(effective.applies(row.setting()), followed.get(row.key()));
        }
        panel.revalidate();
        panel.repaint();
    }
}
