package org.axibie.cli.workflow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.axibie.solver.InvalidInputException;

/** The variables, nodes and connections in a workflow's main file. */
public final class Workflow implements AutoCloseable {
    /** A wire into input {@code port} of {@code node}; port 0 carries only flow variables. */
    record Connection(Outlet from, int node, int port) {}

    private final WorkflowFiles files;
    private final ConfigReader configs;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final SortedMap<Integer, NodeEntry> nodeEntries = new TreeMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private final Map<Integer, List<Connection>> into = new HashMap<>();
    private final Map<Integer, List<Connection>> outOf = new HashMap<>();

    private Workflow(WorkflowFiles files) {
        this.files = files;
        configs = new ConfigReader(files);
        Config config = configs.read(WorkflowFiles.MAIN_FILE);
        if (!config.hasChild("nodes")) {
            throw config.damaged("it has no list of nodes");
        }
        config.list("workflow_variables").forEach(this::addVariable);
        NodeEntry.Reader nodes = new NodeEntry.Reader(files, configs);
        for (Config entry : config.list("nodes")) {
            if (nodeEntries.put(entry.integer("id"), nodes.read(entry)) != null) {
                throw entry.damaged("another node has the same id");
            }
        }
        config.list("connections").forEach(this::addConnection);
    }

    /** Opens a folder or a .knwf file. */
    public static Workflow open(Path location) {
        WorkflowFiles files = WorkflowLimits.withinHeap(() -> WorkflowFiles.at(location));
        try {
            return WorkflowLimits.withinHeap(() -> new Workflow(files));
        } catch (RuntimeException e) {
            files.close();
            throw e;
        }
    }

    private void addVariable(Config entry) {
        for (Variable.Type type : Variable.Type.values()) {
            if (type.name().equals(entry.text("class"))) {
                String name = entry.text("name");
                variables.put(name, new Variable(name, type, entry.find("value").orElse("")));
            }
        }
    }

    private void addConnection(Config entry) {
        Outlet from = new Outlet(entry.integer("sourceID"), entry.integer("sourcePort"));
        Connection connection = new Connection(from, entry.integer("destID"), entry.integer("destPort"));
        if (!nodeEntries.containsKey(from.node()) || !nodeEntries.containsKey(connection.node())) {
            throw entry.damaged("it joins a node that does not exist");
        }
        connections.add(connection);
        into.computeIfAbsent(connection.node(), node -> new ArrayList<>()).add(connection);
        outOf.computeIfAbsent(from.node(), node -> new ArrayList<>()).add(connection);
    }

    /** The folder that the plan's relative file names start from. It lasts until the workflow is closed. */
    public Path folderFor(Plan plan) {
        return WorkflowLimits.withinHeap(() -> {
            Set<String> names = new HashSet<>(plan.dataFiles());
            Path folder = files.folderWith(names);
            return names.addAll(plan.profiles(folder)) ? files.folderWith(names) : folder;
        });
    }

    /** Refuses an archive that KNIME could not unpack within the limits. */
    public void requireFitForKnime() {
        files.requireFitForKnime();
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
        return into.getOrDefault(node, List.of());
    }

    List<Connection> outOf(int node) {
        return outOf.getOrDefault(node, List.of());
    }

    /** Reads the nodes: each after those that feed it, and otherwise by ID. */
    Map<Integer, SavedNode> readNodes() {
        Map<Integer, SavedNode> ordered = new LinkedHashMap<>();
        Map<Integer, Integer> wiresFed = new HashMap<>();
        Queue<Integer> ready = new PriorityQueue<>();
        nodeEntries.keySet().stream().filter(id -> into(id).isEmpty()).forEach(ready::add);
        while (!ready.isEmpty()) {
            int id = ready.remove();
            ordered.put(id, SavedNode.read(Objects.requireNonNull(nodeEntries.get(id)), files, configs));
            for (Connection wire : outOf(id)) {
                if (wiresFed.merge(wire.node(), 1, Integer::sum)
                        == into(wire.node()).size()) {
                    ready.add(wire.node());
                }
            }
        }
        if (ordered.size() < nodeEntries.size()) {
            throw new UnloadableWorkflowException("The workflow's connections form a circle.");
        }
        return ordered;
    }

    @Override
    public void close() {
        files.close();
    }
}
