package org.axibie.cli.workflow;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.axibie.nodes.table.Table;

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
        return new Planner(workflow, standIns).plan(overrides);
    }
}
