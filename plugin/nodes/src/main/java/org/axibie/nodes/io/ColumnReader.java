package org.axibie.nodes.io;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import org.axibie.nodes.table.Column;
import org.axibie.solver.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Gathers one column of a file: as numbers, or in a second pass as text if a cell turned out to be none. */
final class ColumnReader {
    /** What a string and its array take in the heap beside the characters. */
    private static final int STRING_BYTES = 48;

    private final String name;
    private final int index;
    private final NumberReader numbers;
    private final boolean gapsAllowed;
    private int[] integers = {};
    private double[] values = {};
    private @Nullable String[] texts = {};
    private @Nullable InvalidInputException notNumbers;

    ColumnReader(String name, int index, NumberReader numbers, boolean gapsAllowed) {
        this.name = name;
        this.index = index;
        this.numbers = numbers;
        this.gapsAllowed = gapsAllowed;
    }

    String name() {
        return name;
    }

    boolean isText() {
        return notNumbers != null;
    }

    void startDoubles(int rows) {
        values = new double[rows];
    }

    void startIntegers(int rows) {
        integers = new int[rows];
    }

    void startTexts(int rows) {
        integers = new int[0];
        values = new double[0];
        texts = new String[rows];
    }

    void readNumber(Row row, int at) {
        values[at] = numbers.read(row, index, name, gapsAllowed);
    }

    /** Reads a number, or makes this a column of text. Gives the bytes that it took if integers no longer do. */
    long tryNumber(Row row, int at) {
        if (isText()) {
            return 0;
        }
        double value;
        try {
            value = numbers.read(row, index, name, gapsAllowed);
        } catch (InvalidInputException e) {
            notNumbers = e;
            return 0;
        }
        if (values.length == 0 && value == (int) value) {
            integers[at] = (int) value;
            return 0;
        }
        long taken = (long) (Double.BYTES - Integer.BYTES) * integers.length;
        if (values.length == 0) {
            values = Arrays.stream(integers).asDoubleStream().toArray();
            integers = new int[0];
        }
        values[at] = value;
        return taken;
    }

    /** Makes this a column of text if its decimal mark is in doubt. */
    void tryMark() {
        try {
            if (!isText()) {
                numbers.requireCertainMark();
            }
        } catch (InvalidInputException e) {
            notNumbers = e;
        }
    }

    /** Reads a cell as text, and gives the bytes that it takes. A label that repeats is held once. */
    long readText(Row row, int at) {
        String cell = row.cell(index);
        // An accent can be saved with its letter or after it, and both spell the same label.
        String text =
                NumberReader.isGap(cell) ? null : Normalizer.normalize(CsvWriter.unguarded(cell), Normalizer.Form.NFC);
        boolean repeats = at > 0 && Objects.equals(text, texts[at - 1]);
        texts[at] = repeats ? texts[at - 1] : text;
        return repeats ? 0 : STRING_BYTES + (long) Character.BYTES * cell.length();
    }

    void refuseIfMostlyNumbers() {
        long count = Arrays.stream(texts)
                .filter(text -> text != null && Numeral.of(text) != null)
                .count();
        if (notNumbers != null && 2 * count > texts.length) {
            throw notNumbers;
        }
    }

    Column doubles(int rows) {
        values = Arrays.copyOf(values, rows);
        return Column.ofDoubles(name, values);
    }

    /** The column as text, as integers if every cell is whole, or else as doubles. */
    Column ofItsKind(int rows) {
        if (isText()) {
            return Column.ofStrings(name, texts);
        }
        if (values.length > 0) {
            return doubles(rows);
        }
        integers = Arrays.copyOf(integers, rows);
        return Column.ofInts(name, integers);
    }
}
