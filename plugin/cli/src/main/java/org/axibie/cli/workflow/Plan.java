package org.axibie.cli.workflow;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.SettingKind;
import org.axibie.nodes.curve.ModelDefinitionNode;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;

/**
 * What the embedded runner will do.
 *
 * @param steps each after those that feed it
 * @param standIns the tables that replace outputs
 * @param notes one per node that is skipped
 */
public record Plan(List<Step> steps, Map<Outlet, Table> standIns, List<String> notes) {
    /** Checks the wiring and every setting and reads the stand-ins, so that slips surface ahead of the work. */
    public static Plan of(Workflow workflow, List<Variable> overrides, Map<Outlet, Path> standIns) {
        return WorkflowLimits.withinHeap(() -> new Planner(workflow, standIns).plan(overrides));
    }

    /** Whatever may name a file that a step reads: the file settings, and each item of a list of curves. */
    Set<String> dataFiles() {
        Set<String> names = new HashSet<>();
        for (Step step : steps) {
            for (Setting<?> setting : step.node().settings()) {
                if ((setting.kind() == SettingKind.FILE || setting.kind() == SettingKind.LINES)
                        && setting.applies(step.settings())) {
                    String text = step.settings().stored(setting.key()).toString();
                    Stream.concat(text.lines(), Arrays.stream(text.split(";")))
                            .forEach(name -> names.add(name.strip()));
                }
            }
        }
        return names;
    }

    /** The files that the steps' models name in turn, once the {@link #dataFiles} are in the folder. */
    Set<String> profiles(Path folder) {
        Set<String> names = new HashSet<>();
        for (Step step : steps) {
            try {
                if (step.node() instanceof ModelDefinitionNode) {
                    names.addAll(ModelDefinitionNode.profiles(step.settings(), folder));
                }
            } catch (InvalidInputException | InvalidPathException faulty) {
                // The node refuses such a model itself, under its own name.
                continue;
            }
        }
        return names;
    }
}
