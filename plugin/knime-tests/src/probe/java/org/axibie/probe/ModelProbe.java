package org.axibie.probe;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.knime.core.data.DataType;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.workflow.NativeNodeContainer;

/**
 * Models in KNIME. A ball of radius 1 at potential 1, in a coat of radius 2 and permittivity e, has the charge 4 pi /
 * (1 / (2 e) + 1 / 2).
 */
public class ModelProbe {
    private static final String COATED_BALL = """
            [[part]]
            name = "Kugel ø"
            curve = "sphere"
            condition = "dirichlet"
            data = 1

            [[part]]
            name = "coat"
            curve = "sphere:radius=2"

            [[region]]
            name = "glass"
            at = [0, 1.5]
            permittivity = 4
            """;
    private static final double CHARGE = 4 * Math.PI / (1 / 8.0 + 1 / 2.0);

    /** The operator does not depend on the data, so new data needs no new factorization. */
    private static void wire(Flow flow, NativeNodeContainer model) throws Exception {
        NativeNodeContainer modes = flow.feed(flow.add("ModeDecomposition", "data", "model"), model);
        NativeNodeContainer operator = flow.feed(flow.add("MatrixAssembly", "modes", 0), model);
        NativeNodeContainer results =
                flow.feed(flow.add("PartResults"), operator, flow.feed(flow.add("Solve"), operator, modes));
        flow.manager().addConnection(modes.getID(), 2, results.getID(), 3);
    }

    private static void assertCharge(Flow flow, double expected) {
        assertEquals("", flow.messages());
        assertEquals(expected, Flow.column(flow.node("PartResults"), "charge_re")[0], 1e-9);
    }

    @Test
    public void aModelComesFromKnimeTablesWithMissingCells() throws Exception {
        DataType text = StringCell.TYPE;
        DataType whole = IntCell.TYPE;
        DataType real = DoubleCell.TYPE;
        try (Flow flow = Flow.create()) {
            NativeNodeContainer parts = KnimeNodes.table(
                    flow,
                    List.of(text, text, whole, whole, real, text, real),
                    List.of("name", "curve", "r", "z", "arc_radius", "condition", "data"),
                    String.join(",", "ball,sphere,,,,dirichlet,1", "coat,,0,-2,,,", "coat,,2,0,2,,", "coat,,0,2,2,,")
                            .split(",", -1));
            NativeNodeContainer regions = KnimeNodes.table(
                    flow,
                    List.of(text, whole, real, whole),
                    List.of("name", "r", "z", "permittivity"),
                    "glass,0,1.5,4".split(","));
            wire(flow, flow.feed(flow.add("ModelDefinition", "source", "tables"), parts, regions));
            flow.execute();
            assertCharge(flow, CHARGE);
        }
    }

    @Test
    public void aMistypedKeyIsReportedWithItsLine() throws Exception {
        try (Flow flow = Flow.create()) {
            flow.add("ModelDefinition", "text", COATED_BALL.replace("condition", "conditon"));
            assertFalse(flow.manager().executeAllAndWaitUntilDone());
            assertTrue(flow.messages(), flow.messages().matches("(?si).*line 4.*'?condition.*"));
        }
    }

    @Test
    public void aReopenedWorkflowNeedsNeitherTheModelsFileNorAnotherFactorization() throws Exception {
        Path folder;
        try (Flow flow = Flow.create()) {
            folder = flow.folder();
            Files.writeString(folder.resolve("ball.toml"), COATED_BALL);
            wire(flow, flow.add("ModelDefinition", "source", "file", "file", "ball.toml"));
            flow.execute();
            assertCharge(flow, CHARGE);
            flow.save();
        }
        Files.delete(folder.resolve("ball.toml"));
        try (Flow flow = Flow.open(folder)) {
            NativeNodeContainer assembly = flow.node("MatrixAssembly");
            assertTrue(
                    flow.node("ModelDefinition").getOutPort(1).getPortSummary().contains("2 parts"));
            // By reciprocity, a unit source at the distance R takes off the potential that the ball makes there.
            flow.set(flow.node("ModeDecomposition"), "data", "incident-sources", "sources", "0, 0, 8");
            flow.execute();
            assertCharge(flow, CHARGE - CHARGE / (4 * Math.PI * 8));
            assertEquals(0, assembly.getNodeTimer().getNrExecsSinceStart());
            try (CloseableRowIterator rows =
                    Flow.table(flow.node("PartResults"), 1).iterator()) {
                assertEquals("Kugel ø", rows.next().getCell(1).toString());
            }
        }
    }
}
