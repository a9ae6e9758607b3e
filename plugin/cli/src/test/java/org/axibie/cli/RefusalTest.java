package org.axibie.cli;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Bad arguments exit with 2 and a message that names the cause. */
public class RefusalTest {
    private static final String SPHERE = "solve --curve sphere:radius=1 ";
    private static final String WAVES = SPHERE + "--equation helmholtz --wavenumber 1 ";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private static void refused(String command, String... cause) {
        Invocation.of(command).refuses(2, cause);
    }

    @Test
    public void everyCommandHasHelp() {
        for (String command : List.of("run", "solve", "green", "potential")) {
            assertTrue(Invocation.of(command + " --help").exits(0).out().contains("  --out "));
        }
        assertTrue(Invocation.of("--help").exits(0).out().contains("potential"));
    }

    @Test
    public void malformedCommandLines() {
        refused("slove", "no command 'slove'");
        refused(SPHERE + "--dat 1 --flux", "no flag --dat");
        refused(SPHERE + "--data --flux", "--data needs a value");
        refused(SPHERE + "--data x + y --flux", "'+' belongs to no flag");
        refused(SPHERE + "--data 1 --flux --panels 2 --panels 3", "--panels is given more than once");
        refused(SPHERE + "--data 1 --flux --side left", "--side must be one of exterior, interior");
        refused(SPHERE + "--data 1 --flux --tolerance -1", "--tolerance must be");
        refused(SPHERE + "--data 1 --flux --panels 2.5", "--panels must be a whole number");
        refused(SPHERE + "--data 1 --flux --panels 0", "--panels must be from 1");
        refused(SPHERE + "--data 1 --flux --modes -1", "--modes must be from 0");
        refused(SPHERE + "--data 1 --flux --threads 0", "--threads");
        refused(SPHERE + "--data 1 --flux --threads 1,2", "--threads");
    }

    @Test
    public void missingFlags() {
        refused("solve --data 1 --flux", "needs --curve");
        refused(SPHERE + "--flux", "needs boundary data");
        refused(SPHERE + "--data 1", "--targets");
        refused(SPHERE + "--data 1 --flux --equation yukawa", "needs --wavenumber");
        refused(WAVES + "--data 1 --flux --condition impedance", "needs --impedance");
        refused("green --pairs p.csv", "needs --modes");
        refused("potential --source 1 --targets t.csv", "needs --region");
        refused("run", "needs a workflow");
    }

    @Test
    public void flagsThatWouldBeIgnored() {
        refused(SPHERE + "--data 1 --flux --wavenumber 2", "no wavenumber");
        refused(WAVES + "--data 1 --flux --impedance 2", "--impedance has no effect");
        refused(WAVES + "--data 1 --plane-wave 0,0,1 --flux", "--data and --plane-wave");
        refused(WAVES + "--data 1 --backscatter 0", "--data and --backscatter");
        refused(WAVES + "--data 1 --flux --gradient", "--gradient needs --targets");
        refused(WAVES + "--data 1 --flux --cross-sections", "Keep one");
        refused(SPHERE + "--backscatter 0", "--equation helmholtz");
    }

    @Test
    public void badShapesAndData() {
        refused("solve --curve sphere:radius=-1 --data 1 --flux", "radius");
        refused("solve --curve torus:major=1,minor=2 --data 1 --flux", "axis");
        refused(SPHERE + "--data sin(x --flux", "sin(x", "never closed");
        refused(SPHERE + "--data sqrt(z) --flux", "finite");
        refused(SPHERE + "--data 1 --targets absent.csv", "absent.csv");
    }

    @Test
    public void aRefusalKeepsTheEarlierResults() throws IOException {
        Path out = Files.writeString(folder.newFile("u.csv").toPath(), "earlier");
        Invocation.of(SPHERE + "--data sqrt(z) --flux --out ?", out).refuses(2);
        assertEquals("earlier", Files.readString(out));
        assertArrayEquals(new String[] {"u.csv"}, folder.getRoot().list());
        Invocation.of(SPHERE + "--data 1 --flux --out ?", folder.getRoot()).refuses(2, "it is a folder");
    }

    @Test
    public void runningOutOfMemoryInAWorkerIsPutInWords() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayOutputStream(), new PrintStream(err));
        terminal.fail("", new ExecutionException(new OutOfMemoryError()));
        new Invocation(terminal.exitCode(), "", err.toString()).exits(4, "Out of memory", "AXIBIE_OPTS");
    }
}
