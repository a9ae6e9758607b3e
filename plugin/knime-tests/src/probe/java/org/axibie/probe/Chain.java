package org.axibie.probe;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/** The exterior Laplace problem of a sphere, evaluated at (0, 0, 4) and (3, 0, 4), which come as integer columns. */
final class Chain {
    private Chain() {}

    static Flow create() throws Exception {
        Flow flow = Flow.create();
        wire(flow, KnimeNodes.table(flow, IntCell.TYPE, List.of("x", "y", "z"), "0", "0", "4", "3", "0", "4"));
        return flow;
    }

    /** The operator does not depend on the data, so new data needs no new factorization. */
    static void wire(Flow flow, NativeNodeContainer targets) throws Exception {
        NativeNodeContainer curve = flow.add("CurveDefinition");
        NativeNodeContainer modes = flow.feed(flow.add("ModeDecomposition", "formula", "1"), curve);
        NativeNodeContainer operator = flow.feed(flow.add("MatrixAssembly", "modes", 2), curve);
        NativeNodeContainer solve = flow.feed(flow.add("Solve"), operator, modes);
        flow.feed(flow.add("FieldEvaluation"), operator, solve, targets);
    }

    static void assertField(Flow flow, double... expected) {
        assertArrayEquals(expected, Flow.column(flow.node("FieldEvaluation"), "u_re"), 1e-10);
    }
}
