package org.axibie.cli.released;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingKind;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.ColumnSpec;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.InvalidInputException;

/** The lines of a {@link Listing} for the nodes: factories, ports, views, settings, choices and output columns. */
final class NodeListing {
    private NodeListing() {}

    static List<String> ofCatalogue() {
        List<String> lines = new ArrayList<>();
        for (NodeDefinition node : Catalogue.all()) {
            Set<String> facts = new TreeSet<>();
            facts.add("factory " + node.factoryName());
            facts.add("workflow");
            addPorts(node, facts);
            node.views().forEach(view -> facts.add("view " + view.key()));
            for (Setting<?> setting : node.settings()) {
                String key = "setting " + setting.key();
                facts.add(key + " " + setting.storedDefault().getClass().getSimpleName());
                setting.choices().forEach(choice -> facts.add(key + " choice " + choice.key()));
            }
            addColumns(node, facts);
            facts.forEach(fact -> lines.add("node " + node.id() + ": " + fact));
        }
        return lines;
    }

    private static void addPorts(NodeDefinition node, Set<String> facts) {
        for (int i = 0; i < node.inputs().size(); i++) {
            Port port = node.inputs().get(i);
            facts.add("input " + (i + 1) + " " + port.kind() + " " + port.name());
            if (!port.optional()) {
                facts.add("workflow" + Listing.REQUIRES + "input " + (i + 1));
            }
        }
        for (int i = 0; i < node.outputs().size(); i++) {
            Port port = node.outputs().get(i);
            facts.add("output " + (i + 1) + " " + port.kind() + " " + port.name());
        }
    }

    /** Columns come and go with switches and choices, so every pair of those is tried. */
    private static void addColumns(NodeDefinition node, Set<String> facts) {
        List<Map.Entry<String, Object>> changes = new ArrayList<>();
        for (Setting<?> setting : node.settings()) {
            setting.choices().forEach(choice -> changes.add(Map.entry(setting.key(), choice.key())));
            if (setting.kind() == SettingKind.BOOLEAN) {
                changes.add(Map.entry(setting.key(), !(Boolean) setting.storedDefault()));
            }
        }
        columns(node, node.defaults()).forEach(column -> facts.add(column + " by default"));
        for (Map.Entry<String, Object> first : changes) {
            Settings changed = node.defaults().with(first.getKey(), first.getValue());
            for (Map.Entry<String, Object> second : changes) {
                facts.addAll(columns(node, changed.with(second.getKey(), second.getValue())));
            }
        }
    }

    private static List<String> columns(NodeDefinition node, Settings settings) {
        List<TableSpec> specs;
        try {
            specs = node.configure(settings, List.of());
        } catch (InvalidInputException settingsClash) {
            return List.of();
        }
        List<String> columns = new ArrayList<>();
        for (int port = 0; port < specs.size(); port++) {
            for (ColumnSpec column : specs.get(port).columns()) {
                columns.add("output " + (port + 1) + " column " + column.name() + " " + column.type());
            }
        }
        return columns;
    }
}
