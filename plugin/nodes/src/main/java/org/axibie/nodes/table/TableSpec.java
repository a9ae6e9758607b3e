package org.axibie.nodes.table;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** The columns of a table, in order. */
public record TableSpec(List<ColumnSpec> columns) {
    public static final TableSpec EMPTY = new TableSpec(List.of());

    public TableSpec {
        columns = List.copyOf(columns);
    }

    /** These columns followed by integer columns. */
    public TableSpec ints(String... names) {
        return plus(ColumnType.INT, names);
    }

    /** These columns followed by double columns. */
    public TableSpec doubles(String... names) {
        return plus(ColumnType.DOUBLE, names);
    }

    /** These columns followed by string columns. */
    public TableSpec strings(String... names) {
        return plus(ColumnType.STRING, names);
    }

    private TableSpec plus(ColumnType type, String... names) {
        List<ColumnSpec> all = new ArrayList<>(columns);
        for (String name : names) {
            all.add(new ColumnSpec(name, type));
        }
        return new TableSpec(all);
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (ColumnSpec column : columns) {
            names.add(column.name());
        }
        return names;
    }

    /** The position of the column of that name, else of the only one that differs in letter case, else -1. */
    public int indexOf(String name) {
        int found = -1;
        int matches = 0;
        for (int i = 0; i < columns.size(); i++) {
            String candidate = columns.get(i).name();
            if (candidate.equals(name)) {
                return i;
            }
            if (candidate.equalsIgnoreCase(name)) {
                found = i;
                matches++;
            }
        }
        return matches == 1 ? found : -1;
    }

    public boolean has(String name) {
        return indexOf(name) >= 0;
    }

    /** The position of a column that must exist; {@code table} names the table in the message. */
    public int require(String name, String table) {
        int index = indexOf(name);
        if (index < 0) {
            throw new InvalidInputException("The " + table + " table has no column '" + name + "'. Its columns are: "
                    + String.join(", ", names()) + ".");
        }
        return index;
    }

    /** The position of a column that must exist and hold numbers. */
    public int requireNumeric(String name, String table) {
        int index = require(name, table);
        if (!columns.get(index).type().numeric()) {
            throw new InvalidInputException("Column '" + name + "' of the " + table
                    + " table holds text. Convert it to numbers or choose another column.");
        }
        return index;
    }
}
