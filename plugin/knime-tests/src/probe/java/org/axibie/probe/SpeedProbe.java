package org.axibie.probe;

import static org.junit.Assert.assertEquals;

import org.junit.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Prints how long the largest case takes to execute, in a KNIME that has just started and then again. */
public class SpeedProbe {
    @Test
    public void largestCase() throws Exception {
        try (Flow flow = Flow.open(ProbeApplication.folder("workflow"))) {
            flow.manager().addWorkflowVariables(false, new FlowVariable("panels", 80), new FlowVariable("modes", 200));
            time(flow, "First");
            flow.manager().resetAndConfigureAll();
            time(flow, "Second");
        }
    }

    private static void time(Flow flow, String which) throws InterruptedException {
        // The compiler is still busy with KNIME's start-up, which does not count.
        Thread.sleep(2000);
        long start = System.nanoTime();
        flow.execute();
        System.out.printf("%n%s execution: %d ms%n", which, (System.nanoTime() - start) / 1_000_000);
        for (NativeNodeContainer node : flow.nodes()) {
            System.out.printf(
                    "  %s: %d ms%n", node.getName(), node.getNodeTimer().getLastExecutionDuration());
        }
        assertEquals(800 * 401, Flow.table(flow.node("Solve"), 1).size());
    }
}
