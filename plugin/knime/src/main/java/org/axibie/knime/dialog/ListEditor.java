package org.axibie.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.table.ColumnSpec;
import org.axibie.nodes.table.TableSpec;

/** Chooses one of a setting's options, or a column of an input table. */
final class ListEditor implements Editor {
    private record Item(String value, String label) {
        @Override
        public String toString() {
            return label;
        }
    }

    private final Setting<?> setting;
    private final JComboBox<Item> box = new JComboBox<>();

    ListEditor(Setting<?> setting, Runnable changed) {
        this.setting = setting;
        DefaultListCellRenderer renderer = new DefaultListCellRenderer();
        // A column's name is the user's text, which Swing must not take for HTML.
        renderer.putClientProperty("html.disable", true);
        box.setRenderer(renderer);
        box.setMaximumRowCount(16);
        box.addActionListener(event -> changed.run());
    }

    @Override
    public JComponent input() {
        return box;
    }

    @Override
    public void show(Object stored, List<Optional<TableSpec>> inputs) {
        List<Item> items = new ArrayList<>();
        setting.choices().forEach(choice -> items.add(new Item(choice.key(), choice.label())));
        String value = stored.toString();
        String absent = " (connect a table)";
        Setting.ColumnSource source = setting.columnSource().orElse(null);
        if (source != null) {
            TableSpec table = table(source, inputs);
            if (source.optional()) {
                items.add(new Item("", "(none)"));
            }
            for (ColumnSpec column : table.columns()) {
                if (column.type().numeric() || !source.numeric()) {
                    items.add(new Item(column.name(), column.name()));
                }
            }
            if (table.has(value)) {
                value = table.names().get(table.indexOf(value));
                absent = " (not numeric)";
            } else if (!table.columns().isEmpty()) {
                absent = " (not in the table)";
            }
        }
        select(items, value, absent);
    }

    /** The columns to choose from; none if the input is not connected. */
    static TableSpec table(Setting.ColumnSource source, List<Optional<TableSpec>> inputs) {
        return source.port() < inputs.size() ? inputs.get(source.port()).orElse(TableSpec.EMPTY) : TableSpec.EMPTY;
    }

    /** A saved column that the table lacks stays selected, so that opening the dialog changes nothing. */
    private void select(List<Item> items, String value, String absent) {
        DefaultComboBoxModel<Item> model = new DefaultComboBoxModel<>(items.toArray(new Item[0]));
        Item selected = items.stream()
                .filter(item -> item.value().equals(value))
                .findFirst()
                .orElse(new Item(value, value + absent));
        if (!items.contains(selected)) {
            model.addElement(selected);
        }
        model.setSelectedItem(selected);
        box.setModel(model);
    }

    @Override
    public String text() {
        return box.getSelectedItem() instanceof Item item ? item.value() : "";
    }
}
