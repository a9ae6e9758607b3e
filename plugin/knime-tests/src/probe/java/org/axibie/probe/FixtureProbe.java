package org.axibie.probe;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** Opens the workflow that release 1.0.0 saved executed. */
public class FixtureProbe {
    @Test
    public void itsTablesAndOperatorStillServe() throws Exception {
        try (Flow flow = Flow.open(ProbeApplication.folder("workflow"))) {
            assertTrue(flow.manager().getNodeContainerState().isExecuted());
            double[] saved = Flow.column(flow.node("FieldEvaluation"), "u_re");
            flow.manager().resetAndConfigureNode(flow.node("FieldEvaluation").getID());
            flow.execute();
            assertArrayEquals(saved, Flow.column(flow.node("FieldEvaluation"), "u_re"), 1e-7);

            flow.set(flow.node("ModeDecomposition"), "formula", "1");
            flow.execute();
            assertEquals(-4 * Math.PI, Flow.column(flow.node("Flux"), "flux_re")[0], 1e-5);
            assertEquals(0, flow.node("MatrixAssembly").getNodeTimer().getNrExecsSinceStart());
        }
    }
}
