package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertSays;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableFormat;
import org.axibie.nodes.table.TableSpec;
import org.junit.Test;

public class TableTest {
    private static final Table MIXED = new TableBuilder(
                    TableSpec.EMPTY.ints("n").doubles("x").strings("s"))
            .addAll(Integer.MAX_VALUE, -0.0)
            .addText("\u00b5, \"m\"")
            .addAll(Double.NaN, Double.NaN)
            .addText(null)
            .addAll(-3, Double.NEGATIVE_INFINITY)
            .addText("")
            .build();

    private static List<String> cells(Table table) {
        return table.columns().stream()
                .flatMap(column -> IntStream.range(0, column.size())
                        .mapToObj(row -> column.missing(row) ? "?" : column.textAt(row)))
                .toList();
    }

    @Test
    public void storedTablesKeepEveryCell() throws IOException {
        Table back = (Table) new Chain().stored(MIXED);
        assertEquals(MIXED.spec(), back.spec());
        assertEquals(List.of("2147483647", "?", "-3", "-0.0", "?", "-Infinity", "\u00b5, \"m\"", "?", ""), cells(back));
    }

    @Test
    public void everyDamagedByteIsNoticed() throws IOException {
        byte[] good = Chain.bytes(MIXED);
        for (int i = 0; i < good.length; i++) {
            byte[] flipped = good.clone();
            flipped[i] ^= 0x11;
            for (byte[] bad : List.of(flipped, Arrays.copyOf(good, i))) {
                assertSays(
                        assertThrows(IOException.class, () -> TableFormat.read(new ByteArrayInputStream(bad)))
                                .getMessage(),
                        "stored table",
                        "execute it again");
            }
        }
    }

    @Test
    public void repeatedAndComputedColumnsReadLikeStoredOnes() {
        Table table = Table.of(Column.ofInts("n", 1, 2).repeated(2, 6), Column.computed("x", 6, row -> row * 0.5));
        assertEquals(List.of("1", "2", "1", "0.5", "1.5", "2.5"), cells(table.filter(row -> row % 2 == 1)));
    }
}
