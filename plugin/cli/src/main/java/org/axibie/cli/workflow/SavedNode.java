package org.axibie.cli.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

    static SavedNode read(Path workflow, Config entry) {
        int id = entry.integer("id");
        String file = entry.text("node_settings_file");
        Config config = Config.read(workflow, file);
        String folder = file.substring(0, Math.max(0, file.lastIndexOf('/')));
        String name =
                config.find("node-name").or(() -> config.find("name")).orElse(folder.replaceFirst(" \\(#\\d+\\)$", ""));
        boolean container = !"NativeNode".equals(entry.find("node_type").orElse("NativeNode"));
        String factory = container ? "" : config.text("factory");
        SavedNode node = new SavedNode(id, name, Catalogue.byFactoryName(factory), config);
        if (factory.startsWith(FACTORY_PACKAGE) && node.definition().isEmpty()) {
            throw new UnloadableWorkflowException(
                    node.title() + " is unknown to this release (" + factory + "). Update AxiBIE.");
        }
        if (container && holdsOurNodes(workflow.resolve(folder), config)) {
            throw new UnloadableWorkflowException(
                    node.title() + " is a metanode or component with AxiBIE nodes in it, which"
                            + " the embedded runner does not open. Expand it in KNIME, or use --knime.");
        }
        return node;
    }

    private static boolean holdsOurNodes(Path folder, Config config) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> path.endsWith("settings.xml")).toList()) {
                if (Files.readString(file, StandardCharsets.ISO_8859_1).contains(FACTORY_PACKAGE)) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException e) {
            throw config.damaged("its folder cannot be read");
        }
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
