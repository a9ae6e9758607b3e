package org.axibie.cli.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.axibie.solver.InvalidInputException;

/** The variables, nodes and connections in a workflow's main file. */
public final class Workflow {
    /** A wire into input {@code port} of {@code node}; port 0 carries only flow variables. */
    record Connection(Outlet from, int node, int port) {}

    private final Path folder;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final SortedMap<Integer, Config> nodeEntries = new TreeMap<>();
    private final List<Connection> connections = new ArrayList<>();

    private Workflow(Path folder) {
        this.folder = folder;
    }

    public static Workflow read(Path folder) {
        Config config = Config.read(folder, WorkflowFolder.MAIN_FILE);
        if (!config.hasChild("nodes")) {
            throw config.damaged("it has no list of nodes");
        }
        Workflow workflow = new Workflow(folder);
        for (Config entry : config.list("workflow_variables")) {
            for (Variable.Type type : Variable.Type.values()) {
                if (type.name().equals(entry.text("class"))) {
                    String name = entry.text("name");
                    workflow.variables.put(
                            name, new Variable(name, type, entry.find("value").orElse("")));
                }
            }
        }
        for (Config entry : config.list("nodes")) {
            if (workflow.nodeEntries.put(entry.integer("id"), entry) != null) {
                throw entry.damaged("another node has the same id");
            }
        }
        for (Config entry : config.list("connections")) {
            Outlet from = new Outlet(entry.integer("sourceID"), entry.integer("sourcePort"));
            Connection connection = new Connection(from, entry.integer("destID"), entry.integer("destPort"));
            if (!workflow.nodeEntries.containsKey(from.node())
                    || !workflow.nodeEntries.containsKey(connection.node())) {
                throw entry.damaged("it joins a node that does not exist");
            }
            workflow.connections.add(connection);
        }
        return workflow;
    }

    public Path folder() {
        return folder;
    }

    /** The variable that the user named. */
    public Variable variable(String name) {
        Variable variable = variables.get(name);
        if (variable == null) {
            throw new InvalidInputException("The workflow has no variable '" + name + "'. "
                    + (variables.isEmpty()
                            ? "It has none."
                            : "It has: " + String.join(", ", variables.keySet()) + "."));
        }
        return variable;
    }

    /** The connected output that the user named as NODE_ID or NODE_ID:PORT. */
    public Outlet outlet(String name) {
        List<Outlet> found = connections.stream()
                .filter(connection -> connection.port() > 0)
                .map(Connection::from)
                .filter(outlet ->
                        name.equals(String.valueOf(outlet.node())) || name.equals(outlet.node() + ":" + outlet.port()))
                .distinct()
                .toList();
        if (found.isEmpty()) {
            throw new InvalidInputException("--input " + name + " names no node that feeds another. A node's ID is"
                    + " the number after # in the name of its folder.");
        }
        if (found.size() > 1) {
            throw new InvalidInputException("Several outputs of node " + name + " are in use. Name one, as in --input "
                    + name + ":" + found.get(0).port() + "=FILE.");
        }
        return found.get(0);
    }

    List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    List<Connection> into(int node) {
        return connections.stream()
                .filter(connection -> connection.node() == node)
                .toList();
    }

    List<Connection> connections() {
        return connections;
    }

    /** Reads the nodes: each after those that feed it, and otherwise by ID. */
    Map<Integer, SavedNode> readNodes() {
        Map<Integer, SavedNode> ordered = new LinkedHashMap<>();
        while (ordered.size() < nodeEntries.size()) {
            Map.Entry<Integer, Config> next = nodeEntries.entrySet().stream()
                    .filter(entry -> !ordered.containsKey(entry.getKey()))
                    .filter(entry -> into(entry.getKey()).stream()
                            .allMatch(wire -> ordered.containsKey(wire.from().node())))
                    .findFirst()
                    .orElseThrow(() -> new UnloadableWorkflowException("The workflow's connections form a circle."));
            ordered.put(next.getKey(), SavedNode.read(folder, next.getValue()));
        }
        return ordered;
    }
}
