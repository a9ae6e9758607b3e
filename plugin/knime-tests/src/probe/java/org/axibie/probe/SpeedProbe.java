package org.axibie.probe;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Prints how long the largest case takes from the start of execution to its end, in a KNIME that has just started. */
public class SpeedProbe {
    @Test
    public void largestCase() throws Exception {
        try (Flow flow = Flow.open(ProbeApplication.folder("workflow"))) {
            flow.manager().addWorkflowVariables(false, new FlowVariable("panels", 80), new FlowVariable("modes", 200));
            long start = System.nanoTime();
            flow.execute();
            System.out.printf("%nExecuted in %d ms%n", (System.nanoTime() - start) / 1_000_000);
            for (NativeNodeContainer node : flow.nodes()) {
                System.out.printf(
                        "  %s: %d ms%n", node.getName(), node.getNodeTimer().getLastExecutionDuration());
            }
            assertEquals(800 * 401, Flow.table(flow.node("Solve"), 1).size());
        }
    }
}
