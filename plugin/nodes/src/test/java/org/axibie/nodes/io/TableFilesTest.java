package org.axibie.nodes.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.axibie.nodes.table.ColumnType;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TableFilesTest {
    private static final List<String> RZ = List.of("r", "z");
    private static final String ROWS = "0,-1.5\n0.75,2\n1.125,1250\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.newFile().toPath(), bytes);
    }

    private Path file(String text) throws IOException {
        return file(text.getBytes(UTF_8));
    }

    private static void assertClean(String what, Path file) {
        Table table = TableFiles.read(file, RZ);
        assertArrayEquals(what, new double[] {0, 0.75, 1.125}, table.column("r").toDoubles(), 0);
        assertArrayEquals(what, new double[] {-1.5, 2, 1250}, table.column("z").toDoubles(), 0);
    }

    private void assertClean(String... texts) throws IOException {
        for (String text : texts) {
            assertClean(text, file(text));
        }
    }

    private void assertRefused(String text, String cause) throws IOException {
        Path file = file(text);
        String message = assertThrows(cause, InvalidInputException.class, () -> TableFiles.read(file, RZ))
                .getMessage();
        assertTrue(message, message.startsWith(file.toString()) && message.contains(cause));
    }

    @Test
    public void everyEncodingGivesTheSameTable() throws IOException {
        String text = "Ma\u00DFe\r\nr [\u00B5m],z [\u00B5m]\r\n" + ROWS;
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            assertClean(name, file(("\uFEFF" + text).getBytes(Charset.forName(name))));
        }
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "IBM850")) {
            assertClean(name, file(text.getBytes(Charset.forName(name))));
        }
    }

    @Test
    public void separatorsAndDecimalMarksAreFound() throws IOException {
        for (String header : List.of("r,z\n", "")) {
            String clean = header + ROWS;
            for (String separator : List.of(";", "\t", " ", "   ", " | ", "; ")) {
                assertClean(
                        clean.replace(",", separator),
                        clean.replace(",", separator).replace('.', ','));
            }
            assertClean(clean, clean.replace(",", ", "), clean.replace("\n", "\r"), clean.replace("\n", ",\r\n\r\n"));
        }
        assertClean(
                "\"r\",\"z\"\n\"0\",\"-1,5\"\n\"0,75\", \"2\"\n\"1,125\",\"1250\"",
                "sep=;\nr;z\n0;\u22121,5\n7,5E-1;\uFF12\n1,125;1.250,0\n;\n",
                "r,z\n0,-1.5D0\n.75,+2.\n1.125,\"1,250.0\"\n",
                "r;z\n0;-1,5\n0,75;2\n1,125;1\u00A0250\n");
    }

    @Test
    public void theHeaderIsFoundInAnySpelling() throws IOException {
        for (String header : List.of(
                "R , Z",
                "r [mm],z [mm]",
                "r (m),Z(m)",
                "r/mm,z/mm",
                "r_mm,z_mm",
                "r in mm,z in mm",
                "r,z\nmm,mm",
                "r,z\n-,-",
                "r,z\n[in],[in]",
                "Nose cone, sheet 2\n\nPoints,3\nr,z",
                "# r,z",
                "# exported today\n% by a script",
                "Nose cone",
                "```csv\nr,z")) {
            assertClean(header + "\n" + ROWS);
        }
        assertClean(
                "note,Z,r\n\"tip, \"\"sharp\"\"\",-1.5,0\n,2,0.75\nend,1250,1.125\n",
                ",r,z\n0,0,-1.5\n1,0.75,2\n2,1.125,1250\n",
                "# r [mm]  z [mm]\n  0  -1.5\n# shoulder\n  0.75  2\n  1.125  1250\n",
                "| r | z |\n|---|---|\n| 0 | -1.5 |\n| 0.75 | 2 |\n| 1.125 | 1250 |\n",
                "r,z\n0,-1.5\n\uFEFFr,z\n0.75,2\n1.125,1250\n");
    }

    @Test
    public void aBadCellIsNamedByItsLine() throws IOException {
        for (String cell : List.of("NaN", "Infinity", "n/a", "#DIV/0!", "#N/A", "1e999", "(2)", "1f", "10\u00B2")) {
            assertRefused("r,z\n\n0,1\n" + cell + ",2\n", "line 4: r is '" + cell + "'");
            assertRefused(cell + ",2\n0,1\n", "line 1");
        }
        assertRefused("r,z\n0,1\n2,\n", "line 3: there is no value for z");
        assertRefused("r,z\nn/a,n/a\n2,1\n", "line 2");
        assertRefused("r [mm];z [mm]\n0 mm;1 mm\n", "line 2: r is '0 mm'");
        assertRefused("0,\n2,1\n", "line 1");
        assertRefused("r,z,note\n0,1,\"tip\n1,2,a\n2,3,b\n", "line 2: a quotation mark");
    }

    @Test
    public void ambiguityIsRefusedNotGuessed() throws IOException {
        assertRefused("r,z\n0,5,1,5\n", "line 2: '0, 5, 1, 5' has 4 cells");
        assertRefused("r;z\n0,5;1\n1.250;2\n", "line 3");
        assertRefused("r\tz\n1,250\t1\n", "decimals or thousands");
        assertRefused("r;z\n1.250;1\n", "decimals or thousands");
        assertRefused("r [mm],z [m]\n0,1\n", "r is in mm but z is in m");
        assertRefused("r,z\nmm,in\n0,1\n", "r is in mm but z is in in");
        assertRefused("name,r,z\na,0,1\nb,1,1\nTotal,1,2\n", "line 4");
        assertRefused("r,z,z\n0,1,2\n", "columns 2 and 3");
        assertRefused("x,y\n0,1\n", "no column r or z");
        assertRefused("height width\n0 1\n", "no column r or z");
        assertRefused("r,-z\n0,1\n", "no column z");
        assertRefused("r\n0,5\n1,5\n", "no column z");
        assertRefused("1,0,1\n2,1,1\n", "has 3 cells and no header");
        assertRefused("0,1\nr,z\n1,1\n", "above the header");
    }

    @Test
    public void aFileWithoutATableIsRefused() throws IOException {
        assertRefused("", "is empty");
        assertRefused("r,z\n", "no rows below the header");
        assertRefused("r;z\n", "no rows");
        assertRefused("PK\u0003\u0004....", "workbook");
        assertRefused("abc\u0000def", "not a text file");
    }

    @Test
    public void eachLimitIsNamed() throws IOException {
        assertRefused("r,z\n0," + "1".repeat(1_000_000), "line 2: it is longer than the limit of 1,000,000");
        assertRefused("r,z\n" + "0,".repeat(20_000), "line 2: it has more cells than the limit of 20,000");
        assertRefused("r,z\n0,1" + "\n".repeat(10_000_000), "more lines than the limit of 10,000,000");
        for (String separator : List.of(",", "\t")) {
            assertRefused(
                    ("r,z\n0,1\n0,\"" + "a\n".repeat(1_500_000)).replace(",", separator),
                    "line 3: a quotation mark is out of place, or opens a cell that runs past the limit of 1,000,000");
        }
    }

    @Test
    public void longCellsAreNoTrouble() throws IOException {
        for (String part : List.of(" (", "_", ".000")) {
            assertClean("r,z,\"1" + part.repeat(100_000) + "\"\n" + ROWS);
        }
        assertClean("r,z,note\n0,-1.5,\"a,\n" + "1a".repeat(100_000) + "\"\n0.75,2\n1.125,1250\n");
    }

    @Test
    public void aLabelIsTheSameHoweverItsAccentIsSaved() throws IOException {
        Table table = TableFiles.readAll(file("body,r,z\n\u00E9,0,1\ne\u0301,1,1\n"), RZ, List.of());
        assertEquals("\u00E9", table.column("body").textAt(0));
        assertEquals("\u00E9", table.column("body").textAt(1));
    }

    @Test
    public void otherColumnsKeepTheirKind() throws IOException {
        Table table = TableFiles.readAll(
                file("Title\nBody;R [mm];z [mm];Arc;n\ncore;0;1,5;;1\ncase;1;2;0,5;2\n"), RZ, List.of("arc", "absent"));
        assertEquals(List.of("r", "z", "arc", "Body", "n"), table.spec().names());
        assertArrayEquals(new double[] {Double.NaN, 0.5}, table.column("arc").toDoubles(), 0);
        assertEquals("case", table.column("body").textAt(1));
        assertEquals(ColumnType.INT, table.column("n").type());
    }

    @Test
    public void aTableOfUnknownColumnsIsReadBelowItsTitle() throws IOException {
        String text = "Modes\nmode,value\n0,0.5\n1,1.5\n";
        assertArrayEquals(
                new double[] {0.5, 1.5},
                TableFiles.readAll(file(text), List.of(), List.of())
                        .column("value")
                        .toDoubles(),
                0);
        Path slip = file(text + "2,l.5\n");
        assertTrue(assertThrows(InvalidInputException.class, () -> TableFiles.readAll(slip, List.of(), List.of()))
                .getMessage()
                .contains("line 5"));
    }
}
