package org.axibie.knime.port;

import java.util.LinkedHashSet;
import java.util.Set;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.ColumnType;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;

/**
 * The KNIME cells of one column. Most columns of a modes table repeat a few values, and KNIME keeps recent tables in
 * memory, so equal numbers share a cell.
 */
final class ColumnCells {
    /** KNIME's own limit on the distinct texts that a domain lists. */
    private static final int MAX_DOMAIN_VALUES = 60;

    /** Several slots for each node of a large curve, so that few values collide. */
    private static final int SLOT_BITS = 13;

    private final Column column;
    private final long[] slotValues = new long[1 << SLOT_BITS];
    private final @Nullable DataCell[] slotCells = new DataCell[1 << SLOT_BITS];

    ColumnCells(Column column) {
        this.column = column;
    }

    DataCell at(int row) {
        if (column.type() == ColumnType.STRING) {
            return column.missing(row) ? DataType.getMissingCell() : new StringCell(column.textAt(row));
        }
        double value = column.doubleAt(row);
        long bits = Double.doubleToRawLongBits(value);
        // Fibonacci hashing: the factor is 2^64 over the golden ratio.
        int slot = (int) ((bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L >>> (Long.SIZE - SLOT_BITS));
        DataCell cell = slotCells[slot];
        if (cell == null || slotValues[slot] != bits) {
            cell = number(value);
            slotCells[slot] = cell;
            slotValues[slot] = bits;
        }
        return cell;
    }

    private DataCell number(double value) {
        if (Double.isNaN(value)) {
            return DataType.getMissingCell();
        }
        return column.type() == ColumnType.INT ? new IntCell((int) value) : new DoubleCell(value);
    }

    /** The bounds or the distinct texts, which KNIME's plots and filters rely on. */
    DataColumnDomain domain() {
        return (column.type().numeric() ? bounds() : texts()).createDomain();
    }

    private DataColumnDomainCreator bounds() {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < column.size(); row++) {
            double value = column.doubleAt(row);
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
        return min <= max ? new DataColumnDomainCreator(number(min), number(max)) : new DataColumnDomainCreator();
    }

    private DataColumnDomainCreator texts() {
        Set<DataCell> values = new LinkedHashSet<>();
        for (int row = 0; row < column.size(); row++) {
            if (!column.missing(row) && values.add(at(row)) && values.size() > MAX_DOMAIN_VALUES) {
                return new DataColumnDomainCreator();
            }
        }
        return new DataColumnDomainCreator(values.toArray(new DataCell[0]));
    }
}
