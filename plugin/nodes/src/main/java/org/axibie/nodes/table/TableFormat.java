package org.axibie.nodes.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored form of a list of tables. */
public final class TableFormat {
    private static final Envelope ENVELOPE = new Envelope("table", 0x41584254, 1);
    private static final String TYPE_CODES = "IDS";
    /** Cells or bytes that get room before any of them is read. */
    private static final int BLOCK = 1 << 12;

    private TableFormat() {}

    public static void write(List<Table> tables, OutputStream stream) throws IOException {
        ENVELOPE.write(stream, out -> {
            out.writeInt(tables.size());
            for (Table table : tables) {
                out.writeInt(table.rowCount());
                out.writeInt(table.columns().size());
                for (Column column : table.columns()) {
                    writeColumn(column, out);
                }
            }
        });
    }

    private static void writeColumn(Column column, DataOutput out) throws IOException {
        out.writeUTF(column.name());
        out.writeByte(TYPE_CODES.charAt(column.type().ordinal()));
        for (int row = 0; row < column.size(); row++) {
            if (column.type().numeric()) {
                out.writeDouble(column.doubleAt(row));
            } else {
                byte[] text = column.textAt(row).getBytes(StandardCharsets.UTF_8);
                out.writeInt(column.missing(row) ? -1 : text.length);
                out.write(text);
            }
        }
    }

    /** At least one table. No count in the store is trusted: room is made only for cells that were read. */
    public static List<Table> read(InputStream stream) throws IOException {
        DataInput in = ENVELOPE.read(stream);
        List<Table> tables = new ArrayList<>();
        try {
            for (int count = readCount(in, 1); count > 0; count--) {
                int rows = readCount(in, 0);
                List<Column> columns = new ArrayList<>();
                for (int left = readCount(in, 0); left > 0; left--) {
                    columns.add(readColumn(rows, in));
                }
                tables.add(new Table(columns));
            }
        } catch (UTFDataFormatException e) {
            throw ENVELOPE.damaged("a column's name is not text");
        }
        return tables;
    }

    private static int readCount(DataInput in, int least) throws IOException {
        int count = in.readInt();
        if (count < least) {
            throw ENVELOPE.damaged("it has a list of length " + count);
        }
        return count;
    }

    private static Column readColumn(int rows, DataInput in) throws IOException {
        String name = in.readUTF();
        int type = TYPE_CODES.indexOf(in.readByte());
        if (type < 0) {
            throw ENVELOPE.damaged("a column is of no known type");
        }
        ColumnSpec spec = new ColumnSpec(name, ColumnType.values()[type]);
        TableBuilder cells = new TableBuilder(new TableSpec(List.of(spec)), Math.min(rows, BLOCK));
        for (int row = 0; row < rows; row++) {
            if (spec.type().numeric()) {
                cells.add(in.readDouble());
            } else {
                cells.addText(readText(in));
            }
        }
        return cells.build().columns().get(0);
    }

    private static @Nullable String readText(DataInput in) throws IOException {
        int length = readCount(in, -1);
        byte[] text = {};
        while (text.length < length) {
            int done = text.length;
            text = Arrays.copyOf(text, (int) Math.min(length, BLOCK + 2L * done));
            in.readFully(text, done, text.length - done);
        }
        return length < 0 ? null : new String(text, StandardCharsets.UTF_8);
    }
}
