package org.axibie.nodes.table;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The stored form of a list of tables. */
public final class TableFormat {
    private static final Envelope ENVELOPE = new Envelope("table", 0x41584254, 1);
    private static final String TYPE_CODES = "IDS";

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

    public static List<Table> read(InputStream stream) throws IOException {
        DataInput in = ENVELOPE.read(stream);
        List<Table> tables = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            int rows = in.readInt();
            List<Column> columns = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                columns.add(readColumn(rows, in));
            }
            tables.add(new Table(columns));
        }
        return tables;
    }

    private static Column readColumn(int rows, DataInput in) throws IOException {
        ColumnSpec spec = new ColumnSpec(in.readUTF(), ColumnType.values()[TYPE_CODES.indexOf(in.readByte())]);
        TableBuilder cells = new TableBuilder(new TableSpec(List.of(spec)), rows);
        for (int row = 0; row < rows; row++) {
            if (spec.type().numeric()) {
                cells.add(in.readDouble());
            } else {
                int length = in.readInt();
                byte[] text = new byte[Math.max(0, length)];
                in.readFully(text);
                cells.addText(length < 0 ? null : new String(text, StandardCharsets.UTF_8));
            }
        }
        return cells.build().columns().get(0);
    }
}
