package org.axibie.nodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fills a table cell by cell, row after row. */
public final class TableBuilder {
    private final TableSpec spec;
    private final double[][] numbers;
    private final List<List<@Nullable String>> texts = new ArrayList<>();
    private int capacity;
    private int row;
    private int column;

    public TableBuilder(TableSpec spec) {
        this(spec, 16);
    }

    public TableBuilder(TableSpec spec, int expectedRows) {
        this.spec = spec;
        capacity = Math.max(1, expectedRows);
        numbers = new double[spec.columns().size()][];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = new double[capacity];
            texts.add(new ArrayList<>());
        }
    }

    /** Adds the next cell, of an integer or double column; NaN is a missing cell. */
    public TableBuilder add(double value) {
        if (row == capacity) {
            capacity *= 2;
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = Arrays.copyOf(numbers[i], capacity);
            }
        }
        numbers[column][row] = value;
        if (++column == numbers.length) {
            column = 0;
            row++;
        }
        return this;
    }

    /** Adds the next cells, of integer or double columns. */
    public TableBuilder addAll(double... values) {
        for (double value : values) {
            add(value);
        }
        return this;
    }

    /** Adds the next cell, of a string column; null is a missing cell. */
    public TableBuilder addText(@Nullable String value) {
        texts.get(column).add(value);
        return add(0);
    }

    public Table build() {
        if (column != 0) {
            throw new IllegalStateException("The last row is incomplete");
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            String name = spec.columns().get(i).name();
            double[] values = row == capacity ? numbers[i] : Arrays.copyOf(numbers[i], row);
            columns.add(
                    switch (spec.columns().get(i).type()) {
                        case INT -> ints(name, values);
                        case DOUBLE -> Column.ofDoubles(name, values);
                        case STRING -> Column.ofStrings(name, texts.get(i).toArray(new String[0]));
                    });
        }
        return new Table(columns);
    }

    private static Column ints(String name, double[] values) {
        int[] ints = new int[values.length];
        BitSet missing = new BitSet();
        for (int i = 0; i < ints.length; i++) {
            if (Double.isNaN(values[i])) {
                missing.set(i);
            }
            ints[i] = (int) values[i];
        }
        return Column.ofInts(name, ints, missing);
    }
}
