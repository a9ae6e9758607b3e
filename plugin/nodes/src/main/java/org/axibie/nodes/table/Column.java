package org.axibie.nodes.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A named column over a primitive array, which is not copied and must not change afterwards. A missing cell is NaN in
 * a double column and null in a string column.
 */
public final class Column {
    private static final int[] NO_INTS = {};
    private static final double[] NO_DOUBLES = {};
    private static final String[] NO_STRINGS = {};

    private final ColumnSpec spec;
    private final Cells cells;
    private final int size;
    /** Rows that each stored value fills before the next one; 0 when every row is stored. */
    private final int run;

    private record Cells(
            int count,
            int[] ints,
            double[] doubles,
            @Nullable String[] strings,
            BitSet missingInts,
            @Nullable IntToDoubleFunction computed) {
        Cells(int count, int[] ints, double[] doubles, @Nullable String[] strings, BitSet missingInts) {
            this(count, ints, doubles, strings, missingInts, null);
        }
    }

    private Column(ColumnSpec spec, Cells cells, int size, int run) {
        this.spec = spec;
        this.cells = cells;
        this.size = size;
        this.run = run;
    }

    private Column(String name, ColumnType type, Cells cells) {
        this(new ColumnSpec(name, type), cells, cells.count(), 0);
    }

    public static Column ofInts(String name, int... values) {
        return ofInts(name, values, new BitSet());
    }

    public static Column ofInts(String name, int[] values, BitSet missing) {
        return new Column(name, ColumnType.INT, new Cells(values.length, values, NO_DOUBLES, NO_STRINGS, missing));
    }

    public static Column ofDoubles(String name, double... values) {
        return new Column(name, ColumnType.DOUBLE, new Cells(values.length, NO_INTS, values, NO_STRINGS, new BitSet()));
    }

    /** A double column that works out each cell from its row when asked, and so takes no memory. */
    public static Column computed(String name, int rows, IntToDoubleFunction cell) {
        return new Column(
                name, ColumnType.DOUBLE, new Cells(rows, NO_INTS, NO_DOUBLES, NO_STRINGS, new BitSet(), cell));
    }

    public static Column ofStrings(String name, @Nullable String[] values) {
        return new Column(name, ColumnType.STRING, new Cells(values.length, NO_INTS, NO_DOUBLES, values, new BitSet()));
    }

    /** A column of {@code rows} rows that cycles through these cells, each {@code each} times, in no extra memory. */
    public Column repeated(int each, int rows) {
        if (run != 0 || (rows > 0 && (each < 1 || size == 0))) {
            throw new IllegalArgumentException("Column " + name() + " cannot be repeated");
        }
        return new Column(spec, cells, rows, each);
    }

    public Column renamed(String name) {
        return new Column(new ColumnSpec(name, spec.type()), cells, size, run);
    }

    public ColumnSpec spec() {
        return spec;
    }

    public String name() {
        return spec.name();
    }

    public ColumnType type() {
        return spec.type();
    }

    public int size() {
        return size;
    }

    private int at(int row) {
        return run == 0 ? row : row / run % cells.count;
    }

    public boolean missing(int row) {
        return switch (spec.type()) {
            case INT -> cells.missingInts.get(at(row));
            case DOUBLE -> Double.isNaN(doubleAt(row));
            case STRING -> cells.strings[at(row)] == null;
        };
    }

    /** The cell of an integer column. */
    public int intAt(int row) {
        return cells.ints[at(row)];
    }

    /** The cell of an integer or double column; NaN when missing. */
    public double doubleAt(int row) {
        int index = at(row);
        if (cells.computed != null) {
            return cells.computed.applyAsDouble(index);
        }
        if (cells.ints == NO_INTS) {
            return cells.doubles[index];
        }
        return cells.missingInts.get(index) ? Double.NaN : cells.ints[index];
    }

    /** The cell of any column as text, at full precision; empty when missing. */
    public String textAt(int row) {
        if (missing(row)) {
            return "";
        }
        return switch (spec.type()) {
            case INT -> Integer.toString(intAt(row));
            case DOUBLE -> Double.toString(doubleAt(row));
            case STRING -> String.valueOf(cells.strings[at(row)]);
        };
    }

    /** A copy of the cells of an integer or double column, with NaN for the missing ones. */
    public double[] toDoubles() {
        double[] values = new double[size];
        int period = run == 0 ? size : (int) Math.min(size, (long) run * cells.count);
        for (int row = 0; row < period; row++) {
            values[row] = doubleAt(row);
        }
        for (int done = period; done < size; done += Math.min(done, size - done)) {
            System.arraycopy(values, 0, values, done, Math.min(done, size - done));
        }
        return values;
    }

    /** The given rows, in the given order. */
    public Column select(int[] rows) {
        if (type() == ColumnType.DOUBLE) {
            return ofDoubles(
                    name(), Arrays.stream(rows).mapToDouble(this::doubleAt).toArray());
        }
        int[] ints = new int[rows.length];
        @Nullable String[] strings = new String[rows.length];
        BitSet missing = new BitSet();
        for (int i = 0; i < rows.length; i++) {
            if (missing(rows[i])) {
                missing.set(i);
            } else if (type() == ColumnType.INT) {
                ints[i] = intAt(rows[i]);
            } else {
                strings[i] = textAt(rows[i]);
            }
        }
        return type() == ColumnType.INT ? ofInts(name(), ints, missing) : ofStrings(name(), strings);
    }
}
