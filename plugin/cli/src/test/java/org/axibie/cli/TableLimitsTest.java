package org.axibie.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Large and endless table files, in a small heap. */
public class TableLimitsTest {
    private static final String SOLVE = "solve --curve sphere --data 1 --targets ";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private SmallHeap small() {
        return new SmallHeap(folder.getRoot().toPath());
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve("table.csv"), text);
    }

    @Test
    public void aMillionRowsLoad() throws IOException, InterruptedException {
        write("case,mode,node,re,im\n" + "1,2,3,0.5,0.25\n".repeat(1_000_000));
        assertEquals(
                "1000000 rows, 5 columns",
                small().run(SmallHeap.ReadTable.class, "table.csv", "").exits(0).out());
    }

    @Test
    public void aTableWithinTheLimitsMayNotFitTheHeap() throws IOException, InterruptedException {
        write("x,y,z\n" + "2,0,0\n".repeat(9_000_000));
        small().axibie(SOLVE + "table.csv").refuses(2, "does not fit in the Java heap", "-Xmx");
    }

    @Test
    public void aFilePastTheLimitIsNotRead() throws IOException, InterruptedException {
        try (RandomAccessFile file =
                new RandomAccessFile(write("2,0,0\n".repeat(1000)).toFile(), "rw")) {
            file.setLength(1_000_000_001);
        }
        small().axibie(SOLVE + "table.csv").refuses(2, "limit of 1,000 MB", "Split it");
    }

    @Test
    public void endlessFilesAreRefused() throws IOException, InterruptedException {
        assumeTrue("This system has no /dev/zero and /dev/stdin", Files.exists(Path.of("/dev/zero")));
        Invocation.of(SOLVE + "/dev/zero").refuses(2, "not a text file");
        small().run(Main.class, SOLVE + "/dev/stdin", "2,0,0\n").refuses(2, "for a pipe or device", "Save the table");
    }
}
