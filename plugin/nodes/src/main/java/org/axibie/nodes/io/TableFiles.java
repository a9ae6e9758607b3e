package org.axibie.nodes.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The one reader of tables in text files. It finds the encoding, separator, decimal mark and header by itself. Where a
 * file is ambiguous or faulty it throws {@link InvalidInputException}, naming the line and the cause.
 */
public final class TableFiles {
    private final Sheet sheet;
    private final Layout layout;
    private final List<Column> columns = new ArrayList<>();
    private final BitSet taken = new BitSet();

    private TableFiles(Path file, List<String> required) {
        sheet = Sheet.read(file);
        layout = Layout.find(sheet, required);
    }

    /** Just the named columns, as doubles without gaps. A file with no header must have them in this order. */
    public static Table read(Path file, List<String> required) {
        TableFiles reader = new TableFiles(file, required);
        reader.addNamed(required, List.of());
        return new Table(reader.columns);
    }

    /**
     * Every column: the required ones as {@link #read(Path, List)} gives them, those of the optional ones that exist
     * as doubles with gaps, and the rest as integers, doubles or text, named without their units.
     */
    public static Table readAll(Path file, List<String> required, List<String> optional) {
        TableFiles reader = new TableFiles(file, required);
        reader.addNamed(required, optional);
        reader.addOthers(required.isEmpty());
        return new Table(reader.columns);
    }

    private void addNamed(List<String> required, List<String> optional) {
        NumberReader numbers = new NumberReader(sheet);
        List<String> names = new ArrayList<>(required);
        names.addAll(optional);
        for (String name : names) {
            int index = layout.indexOf(sheet, name);
            if (index >= 0) {
                taken.set(index);
                columns.add(Column.ofDoubles(name, numbers.read(layout.data(), index, name, !required.contains(name))));
            }
        }
        numbers.requireCertainMark();
        requireOneLengthUnit();
    }

    /** Units are not converted, so columns in different ones would distort the shape. */
    private void requireOneLengthUnit() {
        Heading first = null;
        for (int index = taken.nextSetBit(0); index >= 0; index = taken.nextSetBit(index + 1)) {
            Heading heading = layout.headings().get(index);
            if (heading.lengthUnit().isEmpty()) {
                continue;
            }
            if (first == null) {
                first = heading;
            } else if (!first.lengthUnit().equals(heading.lengthUnit())) {
                throw sheet.fault(
                        layout.headerLine(),
                        first.name() + " is in " + first.unit() + " but " + heading.name() + " is in " + heading.unit()
                                + ". Units are not converted: give all lengths in one.");
            }
        }
    }

    /** With {@code anyMayMatter}, text in a column that mostly holds numbers is refused as a slip. */
    private void addOthers(boolean anyMayMatter) {
        Set<String> names = new HashSet<>();
        columns.forEach(column -> names.add(column.name()));
        for (int index = taken.nextClearBit(0);
                index < layout.headings().size();
                index = taken.nextClearBit(index + 1)) {
            String name = layout.headings().get(index).name();
            if (name.isEmpty()) {
                continue;
            }
            if (!names.add(name)) {
                if (anyMayMatter) {
                    throw sheet.fault(layout.headerLine(), "two columns are named " + name + ". Rename or remove one.");
                }
                continue;
            }
            try {
                columns.add(numbers(index, name));
            } catch (InvalidInputException notNumbers) {
                if (anyMayMatter && mostlyNumbers(index)) {
                    throw notNumbers;
                }
                columns.add(texts(index, name));
            }
        }
    }

    private Column numbers(int index, String name) {
        NumberReader numbers = new NumberReader(sheet);
        double[] values = numbers.read(layout.data(), index, name, true);
        numbers.requireCertainMark();
        int[] whole = new int[values.length];
        for (int row = 0; row < values.length; row++) {
            whole[row] = (int) values[row];
            if (whole[row] != values[row]) {
                return Column.ofDoubles(name, values);
            }
        }
        return Column.ofInts(name, whole);
    }

    private boolean mostlyNumbers(int index) {
        List<Row> rows = layout.data();
        return 2
                        * rows.stream()
                                .filter(row -> Numeral.of(row.cell(index)) != null)
                                .count()
                > rows.size();
    }

    private Column texts(int index, String name) {
        @Nullable String[] texts = new String[layout.data().size()];
        for (int row = 0; row < texts.length; row++) {
            String cell = layout.data().get(row).cell(index);
            texts[row] = NumberReader.isGap(cell) ? null : CsvWriter.unguarded(cell);
        }
        return Column.ofStrings(name, texts);
    }
}
