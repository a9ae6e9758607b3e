package org.axibie.probe;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.workflow.NativeNodeContainer;

/** KNIME's own nodes, which the probes put around ours. */
final class KnimeNodes {
    static final String LOOP_START = "org.knime.base.node.meta.looper.LoopStartCountNodeFactory";
    static final String LOOP_END = "org.knime.base.node.meta.looper.LoopEndNodeFactory";

    private KnimeNodes() {}

    /** A Table Creator with columns of one type. The cells come row after row, and an empty one is missing. */
    static NativeNodeContainer table(Flow flow, DataType type, List<String> columns, String... cells) throws Exception {
        return table(flow, Collections.nCopies(columns.size(), type), columns, cells);
    }

    static NativeNodeContainer table(Flow flow, List<DataType> types, List<String> columns, String... cells)
            throws Exception {
        NativeNodeContainer node = flow.add("org.knime.base.node.io.tablecreator.TableCreator2NodeFactory");
        NodeSettings all = flow.settings(node);
        NodeSettings model = all.getNodeSettings("model");
        int[] filled = IntStream.range(0, cells.length)
                .filter(i -> !cells[i].isEmpty())
                .toArray();
        model.addIntArray(
                "rowIndices", Arrays.stream(filled).map(i -> i / columns.size()).toArray());
        model.addIntArray(
                "columnIndices",
                Arrays.stream(filled).map(i -> i % columns.size()).toArray());
        model.addStringArray(
                "values", Arrays.stream(filled).mapToObj(i -> cells[i]).toArray(String[]::new));
        NodeSettingsWO properties = model.addNodeSettings("columnProperties");
        for (int i = 0; i < columns.size(); i++) {
            NodeSettingsWO column = properties.addNodeSettings(Integer.toString(i));
            column.addBoolean("UserSetValues", true);
            column.addString("MissValuePattern", "");
            column.addBoolean("ReadPossValsFromFile", false);
            column.addBoolean("SkipThisColumn", false);
            column.addString("ColumnName", columns.get(i));
            column.addDataType("ColumnClass", types.get(i));
        }
        flow.manager().loadNodeSettings(node.getID(), all);
        return node;
    }
}
