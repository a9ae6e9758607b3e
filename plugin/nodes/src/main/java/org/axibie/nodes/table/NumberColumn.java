package org.axibie.nodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.InvalidInputException;

/** A numeric column of a user's table, whose faulty cells are refused by row. */
public final class NumberColumn {
    private final Column column;
    private final String tableName;

    private NumberColumn(Column column, String tableName) {
        this.column = column;
        this.tableName = tableName;
    }

    public static NumberColumn of(Table table, String tableName, String name) {
        return new NumberColumn(table.columns().get(table.spec().requireNumeric(name, tableName)), tableName);
    }

    /** As {@link #of}, but the empty name stands for a column that holds {@code fallback}. */
    public static NumberColumn chosen(Table table, String tableName, String name, double fallback) {
        return name.isEmpty()
                ? new NumberColumn(Column.ofDoubles(name, fallback).repeated(1, table.rowCount()), tableName)
                : of(table, tableName, name);
    }

    /** As {@link #of}, but a column that the table lacks holds {@code fallback}. */
    public static NumberColumn ifPresent(Table table, String tableName, String name, double fallback) {
        return chosen(table, tableName, table.spec().has(name) ? name : "", fallback);
    }

    /** The cell, or NaN if it is missing. */
    public double orMissing(int row) {
        return column.doubleAt(row);
    }

    /** The cell, which must be finite. */
    public double at(int row) {
        double value = column.doubleAt(row);
        if (!Double.isFinite(value)) {
            throw refusal(
                    row,
                    (Double.isNaN(value) ? "is missing or not a number" : "is infinite")
                            + ". Fill in the cell or remove the row");
        }
        return value;
    }

    /** The cell, which must be a whole number. */
    public int wholeAt(int row) {
        double value = at(row);
        if (value != (int) value || value == Integer.MIN_VALUE) {
            throw refusal(row, "must be a whole number of ordinary size, but is " + Numbers.plain(value));
        }
        return (int) value;
    }

    /** All cells, which must be finite. */
    public double[] all() {
        double[] values = new double[column.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = at(row);
        }
        return values;
    }

    /** All cells, which must be whole numbers. */
    public int[] allWhole() {
        int[] values = new int[column.size()];
        for (int row = 0; row < values.length; row++) {
            values[row] = wholeAt(row);
        }
        return values;
    }

    /** All rows, grouped by their whole number in this column. */
    public SortedMap<Integer, int[]> groups() {
        int[] rows = new int[column.size()];
        Arrays.setAll(rows, row -> row);
        return groups(rows);
    }

    /** The given rows, grouped by their whole number in this column. */
    public SortedMap<Integer, int[]> groups(int[] rows) {
        // Tables mostly hold long runs of one number, which are moved as a whole.
        SortedMap<Integer, List<int[]>> runs = new TreeMap<>();
        for (int start = 0, end = 0; start < rows.length; start = end) {
            int key = wholeAt(rows[start]);
            while (end < rows.length && column.doubleAt(rows[end]) == key) {
                end++;
            }
            runs.computeIfAbsent(key, absent -> new ArrayList<>()).add(Arrays.copyOfRange(rows, start, end));
        }
        SortedMap<Integer, int[]> groups = new TreeMap<>();
        runs.forEach((key, parts) -> groups.put(
                key,
                parts.size() == 1
                        ? parts.get(0)
                        : parts.stream().flatMapToInt(Arrays::stream).toArray()));
        return groups;
    }

    /** The exception for a cell; {@code fault} follows the column's name. */
    public InvalidInputException refusal(int row, String fault) {
        return new InvalidInputException(
                "Row " + (row + 1) + " of the " + tableName + " table: '" + column.name() + "' " + fault + ".");
    }
}
