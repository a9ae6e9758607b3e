package org.axibie.nodes.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class CsvWriterTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void everyDoubleReadsBackExactly() throws IOException {
        double[] values = new Random(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        Path file = folder.getRoot().toPath().resolve("new/values.csv");
        try (AtomicFile out = new AtomicFile(file)) {
            new CsvWriter(out.stream()).append(Table.of(Column.ofDoubles("u", values)));
            out.commit();
        }
        assertArrayEquals(
                values, TableFiles.read(file, List.of("u")).column("u").toDoubles(), 0);
    }

    @Test
    public void textStaysTextAndTheHeaderComesOnce() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        CsvWriter csv = new CsvWriter(bytes);
        csv.append(Table.of(Column.ofStrings("name", new String[] {"=1+1"}), Column.ofDoubles("u", -2)));
        csv.append(Table.of(Column.ofStrings("name", new String[] {"a,\"b\""}), Column.ofDoubles("u", Double.NaN)));
        assertEquals("name,u\n'=1+1,-2\n\"a,\"\"b\"\"\",\n", bytes.toString(UTF_8));
        Path file = Files.write(folder.newFile().toPath(), bytes.toByteArray());
        Column names = TableFiles.readAll(file, List.of(), List.of()).column("name");
        assertEquals(List.of("=1+1", "a,\"b\""), List.of(names.textAt(0), names.textAt(1)));
    }

    @Test
    public void anUncommittedFileLeavesTheOldOneAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.newFile("out.csv").toPath(), "old");
        try (AtomicFile out = new AtomicFile(file)) {
            out.stream().write('x');
        }
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"out.csv"}, folder.getRoot().list());
    }
}
