package org.axibie.probe;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Workflows that were saved executed. The data z on the unit sphere has the field z / R^3. */
public class StoreProbe {
    private static Path saved() throws Exception {
        try (Flow flow = Chain.create()) {
            flow.execute();
            flow.save();
            return flow.folder();
        }
    }

    static Path store(Path workflow) throws IOException {
        try (Stream<Path> files = Files.walk(workflow)) {
            return files.filter(file -> file.getFileName().toString().startsWith("operator-"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    public void solvesNewDataWithoutFactoringAgain() throws Exception {
        Path folder = saved();
        for (int scale = 1; scale <= 2; scale++) {
            try (Flow flow = Flow.open(folder)) {
                assertTrue(flow.manager().getNodeContainerState().isExecuted());
                NativeNodeContainer assembly = flow.node("MatrixAssembly");
                assertTrue(assembly.getOutPort(1).getPortObject().getSummary().contains("Laplace"));
                flow.set(flow.node("ModeDecomposition"), "formula", scale + "*z");
                flow.execute();
                Chain.assertField(flow, scale * 4 / 64.0, scale * 4 / 125.0);
                assertEquals(0, assembly.getNodeTimer().getNrExecsSinceStart());
                flow.save();
            }
        }
    }

    @Test
    public void evaluatesTheDensitiesThatKnimeReadFromDisk() throws Exception {
        try (Flow flow = Flow.open(saved())) {
            flow.manager().resetAndConfigureNode(flow.node("FieldEvaluation").getID());
            flow.execute();
            Chain.assertField(flow, 0.25, 0.2);
        }
    }

    @Test
    public void aChangedByteIsNoticed() throws Exception {
        assertRefusedThenMended(bytes -> {
            bytes[bytes.length / 2] ^= 1;
            return bytes;
        });
    }

    @Test
    public void aTruncatedStoreIsNoticed() throws Exception {
        assertRefusedThenMended(bytes -> Arrays.copyOf(bytes, bytes.length / 2));
    }

    @Test
    public void aMissingStoreIsNoticed() throws Exception {
        Path folder = saved();
        Files.delete(store(folder));
        assertRefusedThenMended(folder, "missing");
    }

    private static void assertRefusedThenMended(UnaryOperator<byte[]> damage) throws Exception {
        Path folder = saved();
        Files.write(store(folder), damage.apply(Files.readAllBytes(store(folder))));
        assertRefusedThenMended(folder, "damaged");
    }

    private static void assertRefusedThenMended(Path folder, String word) throws Exception {
        try (Flow flow = Flow.open(folder)) {
            flow.manager().resetAndConfigureNode(flow.node("Solve").getID());
            assertFalse(flow.manager().executeAllAndWaitUntilDone());
            assertTrue(flow.messages(), flow.messages().contains(word));
            flow.manager().resetAndConfigureNode(flow.node("MatrixAssembly").getID());
            flow.execute();
            Chain.assertField(flow, 0.25, 0.2);
        }
    }
}
