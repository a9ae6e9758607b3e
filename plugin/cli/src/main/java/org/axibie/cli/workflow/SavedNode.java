package org.axibie.cli.workflow;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;
import org.axibie.solver.InvalidInputException;

/**
 * A node as a workflow's files describe it.
 *
 * @param definition empty unless it is an AxiBIE node
 */
record SavedNode(int id, String name, Optional<NodeDefinition> definition, Config config) {
    private static final String FACTORY_PACKAGE = "org.axibie.knime.";

    static SavedNode read(NodeEntry entry, WorkflowFiles files, ConfigReader configs) {
        Config config = configs.read(entry.file());
        String name = config.find("node-name")
                .or(() -> config.find("name"))
                .orElse(entry.folder().replaceFirst("( \\(#\\d+\\))?/$", ""));
        String factory = entry.container() ? "" : config.text("factory");
        Optional<NodeDefinition> definition = Catalogue.byFactoryName(factory);
        // Other nodes' settings can be large, and are not needed again.
        SavedNode node =
                new SavedNode(entry.id(), name, definition, definition.isPresent() ? config : new Config(entry.file()));
        if (factory.startsWith(FACTORY_PACKAGE) && node.definition().isEmpty()) {
            throw new UnloadableWorkflowException(
                    node.title() + " is unknown to this release (" + factory + "). Update AxiBIE.");
        }
        if (entry.innerFiles().stream().filter(files::has).map(configs::read).anyMatch(SavedNode::isOurs)) {
            throw new UnloadableWorkflowException(
                    node.title() + " is a metanode or component with AxiBIE nodes in it, which"
                            + " the embedded runner does not open. Expand it in KNIME, or use --knime.");
        }
        return node;
    }

    private static boolean isOurs(Config settings) {
        return settings.find("factory").orElse("").startsWith(FACTORY_PACKAGE);
    }

    String title() {
        return name + " (#" + id + ")";
    }

    /** The settings as variables override them. Those that the node exposes are added to {@code flowing}. */
    Settings settings(Map<String, String> workflowVariables, Map<String, String> flowing) {
        NodeDefinition node = definition.orElseThrow();
        Config model = config.child("model");
        Map<String, Object> values = new HashMap<>(model.entries());
        if (values.containsKey(Settings.VERSION_KEY)) {
            values.put(Settings.VERSION_KEY, model.integer(Settings.VERSION_KEY));
        }
        try {
            Settings.load(node, values);
        } catch (InvalidInputException e) {
            throw new UnloadableWorkflowException(title() + ": " + e.getMessage(), e);
        }
        // KNIME saves the bindings one level deeper than its earliest format, which it still reads.
        Config variables = config.child("variables");
        Map<String, Config> bindings = (variables.hasChild("tree") ? variables.child("tree") : variables).children();
        bindings.forEach((key, binding) -> binding.find("used_variable").ifPresent(variable -> {
            String value = flowing.getOrDefault(variable, workflowVariables.get(variable));
            if (value == null) {
                throw new UnloadableWorkflowException(title() + " takes " + key + " from the variable " + variable
                        + ", which neither the workflow nor an AxiBIE node before it defines. Make it a workflow"
                        + " variable, or use --knime.");
            }
            values.put(key, value);
        }));
        bindings.forEach((key, binding) -> binding.find("exposed_variable")
                .filter(variable -> values.containsKey(key))
                .ifPresent(variable -> flowing.put(variable, String.valueOf(values.get(key)))));
        return Settings.load(node, values);
    }
}
