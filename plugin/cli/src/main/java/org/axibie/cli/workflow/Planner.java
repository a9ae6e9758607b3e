package org.axibie.cli.workflow;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.axibie.cli.workflow.Workflow.Connection;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.io.TableFiles;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;

/** Sorts a workflow's nodes into those that run, those that are skipped and those that are refused. */
final class Planner {
    private final Workflow workflow;
    private final Map<Outlet, Path> files;
    private final Map<Integer, SavedNode> nodes;

    Planner(Workflow workflow, Map<Outlet, Path> files) {
        this.workflow = workflow;
        this.files = files;
        nodes = workflow.readNodes();
    }

    Plan plan(List<Variable> overrides) {
        Map<String, String> variables = new HashMap<>();
        workflow.variables().forEach(variable -> variables.put(variable.name(), variable.value()));
        overrides.forEach(variable -> variables.put(variable.name(), variable.value()));
        List<String> notes = notes();
        List<Step> steps = new ArrayList<>();
        // Per node, the variables that it and the nodes before it expose. They hide the workflow's.
        Map<Integer, Map<String, String>> exposed = new HashMap<>();
        long passed = 0;
        for (SavedNode node : nodes.values()) {
            Map<String, String> flowing = new HashMap<>();
            for (Connection wire : workflow.into(node.id())) {
                Map<String, String> arriving = exposed.getOrDefault(wire.from().node(), Map.of());
                arriving.forEach(flowing::putIfAbsent);
                passed += arriving.size();
                if (passed > WorkflowLimits.PASSED_VARIABLES) {
                    throw new UnloadableWorkflowException("The workflow's wires pass on more variables than the limit"
                            + " of " + WorkflowLimits.count(WorkflowLimits.PASSED_VARIABLES)
                            + ". Expose fewer settings, or use --knime.");
                }
            }
            if (node.definition().isPresent()) {
                steps.add(step(node, variables, flowing));
            }
            exposed.put(node.id(), flowing);
        }
        if (steps.isEmpty()) {
            throw new UnloadableWorkflowException("The workflow has no AxiBIE node.");
        }
        Map<Outlet, Table> standIns = new HashMap<>();
        files.forEach((outlet, file) -> standIns.put(outlet, read(outlet, file, steps)));
        return new Plan(steps, standIns, notes);
    }

    /** Other nodes are skipped if wires lead from them to an AxiBIE node, in whichever direction, else refused. */
    private List<String> notes() {
        Set<Integer> attached = new HashSet<>();
        Deque<Integer> reached = new ArrayDeque<>();
        nodes.values().stream().filter(node -> node.definition().isPresent()).forEach(node -> reached.add(node.id()));
        while (!reached.isEmpty()) {
            int id = reached.remove();
            if (attached.add(id)) {
                workflow.into(id).forEach(wire -> reached.add(wire.from().node()));
                workflow.outOf(id).forEach(wire -> reached.add(wire.node()));
            }
        }
        List<String> notes = new ArrayList<>();
        for (SavedNode node : nodes.values()) {
            if (!attached.contains(node.id())) {
                throw new UnloadableWorkflowException(node.title() + " is not an AxiBIE node and is not connected to"
                        + " one, so the embedded runner cannot run it. Remove it, or use --knime.");
            }
            if (node.definition().isEmpty()
                    && files.keySet().stream().noneMatch(outlet -> outlet.node() == node.id())) {
                notes.add(node.title() + " is skipped: it is not an AxiBIE node.");
            }
        }
        return notes;
    }

    private Step step(SavedNode node, Map<String, String> variables, Map<String, String> flowing) {
        NodeDefinition definition = node.definition().orElseThrow();
        Map<Integer, Outlet> sources = new HashMap<>();
        for (Connection wire : workflow.into(node.id())) {
            checkWire(wire, node, definition);
            if (wire.port() > 0 && sources.put(wire.port() - 1, wire.from()) != null) {
                throw new UnloadableWorkflowException(
                        "Input " + wire.port() + " of " + node.title() + " is connected twice.");
            }
        }
        for (int port = 0; port < definition.inputs().size(); port++) {
            Port input = definition.inputs().get(port);
            if (!input.optional() && !sources.containsKey(port)) {
                throw new UnloadableWorkflowException(
                        node.title() + " needs its input '" + input.name() + "' connected.");
            }
        }
        try {
            Settings settings = node.settings(variables, flowing);
            settings.validate();
            return new Step(node.id(), node.title(), definition, settings, Map.copyOf(sources));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(node.title() + ": " + e.getMessage(), e);
        }
    }

    private void checkWire(Connection wire, SavedNode node, NodeDefinition definition) {
        SavedNode source = Objects.requireNonNull(nodes.get(wire.from().node()));
        if (wire.port() == 0) {
            if (source.definition().isEmpty()) {
                throw new UnloadableWorkflowException(
                        source.title() + " is not an AxiBIE node but feeds flow variables to " + node.title()
                                + ". Use workflow variables and --set, or --knime.");
            }
            return;
        }
        Optional<PortKind> wanted = kind(definition.inputs(), wire.port());
        if (source.definition().isEmpty()) {
            if (!wanted.equals(Optional.of(PortKind.TABLE)) || !files.containsKey(wire.from())) {
                String standIn = wanted.equals(Optional.of(PortKind.TABLE))
                        ? "Give its table with --input " + source.id() + "=FILE, or use"
                        : "Use";
                throw new UnloadableWorkflowException(source.title() + " is not an AxiBIE node but feeds "
                        + node.title() + ". " + standIn + " --knime.");
            }
        } else if (wanted.isEmpty()
                || !wanted.equals(
                        kind(source.definition().get().outputs(), wire.from().port()))) {
            throw new UnloadableWorkflowException("Output " + wire.from().port() + " of " + source.title()
                    + " does not fit input " + wire.port() + " of " + node.title() + ".");
        }
    }

    private static Optional<PortKind> kind(List<Port> ports, int number) {
        return number >= 1 && number <= ports.size()
                ? Optional.of(ports.get(number - 1).kind())
                : Optional.empty();
    }

    /** Reads a stand-in, looking for the numeric columns that the settings of the nodes it feeds have chosen. */
    private Table read(Outlet outlet, Path file, List<Step> steps) {
        Set<String> columns = new LinkedHashSet<>();
        boolean used = false;
        for (Step step : steps) {
            for (Map.Entry<Integer, Outlet> source : step.sources().entrySet()) {
                if (source.getValue().equals(outlet)
                        && step.node().inputs().get(source.getKey()).kind() == PortKind.TABLE) {
                    used = true;
                    columns.addAll(numericColumns(step, source.getKey()));
                }
            }
        }
        if (!used) {
            throw new InvalidInputException("--input " + outlet.node() + ": "
                    + Objects.requireNonNull(nodes.get(outlet.node())).title() + " feeds no table to an AxiBIE node.");
        }
        return TableFiles.readAll(file, List.copyOf(columns), List.of());
    }

    private static List<String> numericColumns(Step step, int port) {
        List<String> columns = new ArrayList<>();
        for (Setting<?> setting : step.node().settings()) {
            boolean chosenHere = setting.columnSource()
                    .filter(source -> source.port() == port && source.numeric() && !source.optional())
                    .isPresent();
            if (chosenHere && setting.applies(step.settings())) {
                columns.add(step.settings().stored(setting.key()).toString());
            }
        }
        return columns;
    }
}
