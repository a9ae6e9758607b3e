package org.axibie.knime.port;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.table.ColumnSpec;
import org.axibie.nodes.table.ColumnType;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.InvalidInputException;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;

/** Reads a KNIME table into plain columns. Whatever is not a number becomes text. */
final class TableReader {
    /** Rows between two looks at progress and cancel: a few milliseconds of work. */
    static final int ROWS_PER_CHECK = 4096;

    private TableReader() {}

    static TableSpec spec(DataTableSpec spec) {
        List<ColumnSpec> columns = new ArrayList<>();
        for (int i = 0; i < spec.getNumColumns(); i++) {
            DataColumnSpec column = spec.getColumnSpec(i);
            columns.add(new ColumnSpec(column.getName(), type(column.getType())));
        }
        return new TableSpec(columns);
    }

    private static ColumnType type(DataType type) {
        if (type.isCompatible(IntValue.class)) {
            return ColumnType.INT;
        }
        return type.isCompatible(DoubleValue.class) ? ColumnType.DOUBLE : ColumnType.STRING;
    }

    static Table read(BufferedDataTable table, Context context) {
        if (table.size() >= Integer.MAX_VALUE) {
            throw new InvalidInputException(
                    "An input table has " + table.size() + " rows, which is too many. Split it with a chunk loop.");
        }
        int rows = (int) table.size();
        TableSpec spec = spec(table.getDataTableSpec());
        ColumnType[] types = spec.columns().stream().map(ColumnSpec::type).toArray(ColumnType[]::new);
        TableBuilder builder = new TableBuilder(spec, rows);
        String[] ids = new String[rows];
        try (CloseableRowIterator iterator = table.iterator()) {
            for (int row = 0; row < rows; row++) {
                if (row % ROWS_PER_CHECK == 0) {
                    context.checkCancelled();
                    context.progress((double) row / rows, "Reading a table");
                }
                DataRow cells = iterator.next();
                ids[row] = cells.getKey().getString();
                for (int i = 0; i < types.length; i++) {
                    add(cells.getCell(i), types[i], builder);
                }
            }
        }
        return builder.build().withRowIds(row -> ids[row]);
    }

    private static void add(DataCell cell, ColumnType type, TableBuilder builder) {
        if (type == ColumnType.STRING) {
            builder.addText(cell.isMissing() ? null : cell.toString());
        } else if (cell.isMissing()) {
            builder.add(Double.NaN);
        } else {
            builder.add(
                    type == ColumnType.INT ? ((IntValue) cell).getIntValue() : ((DoubleValue) cell).getDoubleValue());
        }
    }
}
