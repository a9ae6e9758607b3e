package org.axibie.probe;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.Test;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Executes and saves every test workflow, and compares the cells in KNIME's tables with the embedded runner's. */
public class ExamplesProbe {
    @Test
    public void loadExecuteSaveReopenAndExecuteAgain() throws Exception {
        for (Path folder : Flow.in(ProbeApplication.folder("executed"))) {
            try (Flow flow = Flow.open(folder)) {
                assertEquals(folder.toString(), "", flow.messages());
                flow.execute();
                flow.save();
            }
            try (Flow flow = Flow.open(folder)) {
                assertTrue(flow.manager().getNodeContainerState().isExecuted());
                assertTablesAsEmbedded(flow);
                // From Solve on, the nodes now work on the curves, operators and tables that KNIME read from disk.
                flow.nodes().stream()
                        .filter(node -> Flow.factory(node).endsWith(".SolveNodeFactory"))
                        .forEach(node -> flow.manager().resetAndConfigureNode(node.getID()));
                flow.execute();
                assertTablesAsEmbedded(flow);
                flow.save();
            }
        }
        CancelProbe.assertNoThreadOfOurs();
    }

    private static void assertTablesAsEmbedded(Flow flow) throws IOException {
        Path results = ProbeApplication.folder("embedded").resolve(flow.folder().getFileName());
        for (NativeNodeContainer node : flow.nodes()) {
            for (int port = 1; port < node.getNrOutPorts(); port++) {
                if (node.getOutPort(port).getPortObject() instanceof BufferedDataTable table) {
                    String name = node.getOutPort(port).getPortName().toLowerCase(Locale.ROOT);
                    String pattern = node.getID().getIndex() + "-*-" + name.replaceAll("[^a-z0-9]+", "-") + ".csv";
                    try (DirectoryStream<Path> files = Files.newDirectoryStream(results, pattern)) {
                        assertCells(files.iterator().next(), table);
                    }
                }
            }
        }
    }

    private static void assertCells(Path csv, BufferedDataTable table) throws IOException {
        List<String> lines = Files.readAllLines(csv);
        assertEquals(
                csv.toString(), lines.get(0), String.join(",", table.getSpec().getColumnNames()));
        assertEquals(csv.toString(), lines.size() - 1, table.size());
        int line = 1;
        for (DataRow row : table) {
            String text = lines.get(line++);
            // Splits at the commas that are outside quotes, which is too slow for the long tables that have none.
            String[] fields = text.split(text.indexOf('"') < 0 ? "," : ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1);
            for (int i = 0; i < fields.length; i++) {
                DataCell cell = row.getCell(i);
                String place = csv + ", line " + line;
                if (cell instanceof DoubleValue number) {
                    assertEquals(place, Double.parseDouble(fields[i]), number.getDoubleValue(), 0);
                } else {
                    assertEquals(place, fields[i].replace("\"", ""), cell.isMissing() ? "" : cell.toString());
                }
            }
        }
    }
}
