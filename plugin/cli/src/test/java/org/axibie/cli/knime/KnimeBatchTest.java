package org.axibie.cli.knime;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.axibie.cli.workflow.Variable;
import org.axibie.solver.InvalidInputException;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Against a script that prints its arguments. The runs in real KNIME are in the module knime-tests. */
public class KnimeBatchTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Path installation(String launcher, int exitCode) throws IOException {
        Path home = temporary.newFolder().toPath().resolve("KNIME 5.8");
        Path script = home.resolve(launcher);
        Files.createDirectories(script.getParent());
        Files.writeString(script, """
                #!/bin/sh
                printf '%s\\n' "$@"
                cat "$5"/.metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs
                exit\s""" + exitCode);
        assertTrue(script.toFile().setExecutable(true));
        return home;
    }

    private int run(Path home, Path workflow, Variable... variables) {
        assumeTrue("The stand-in launcher needs a POSIX shell", Files.exists(Path.of("/bin/sh")));
        err.reset();
        return KnimeBatch.run(
                home,
                workflow,
                List.of(variables),
                Optional.empty(),
                new PrintStream(err, true, StandardCharsets.UTF_8));
    }

    private List<String> printed() {
        return err.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    public void passesTheWorkflowAndVariablesWithStatisticsOff() throws IOException {
        Path home = installation("knime", 0);
        Path folder = temporary.newFolder("my flow").toPath();
        run(
                home,
                folder,
                new Variable("n", Variable.Type.INTEGER, "3"),
                new Variable("data", Variable.Type.STRING, "max(x, 'y')"));
        assertTrue(
                printed().toString(),
                printed()
                        .containsAll(List.of(
                                "-workflowDir=" + folder,
                                "-nosave",
                                "-workflow.variable=n,3,int",
                                "-workflow.variable=data,'max(x, \\'y\\')',String",
                                "knime.sendAnonymousStatistics=false")));
        assertFalse(Files.exists(Path.of(printed().get(printed().indexOf("-data") + 1))));

        Path archive = temporary.newFile("a.knwf").toPath();
        run(home, archive);
        assertTrue(printed().contains("-workflowFile=" + archive));
    }

    @Test
    public void passesKnimesExitCodesOnAndExplainsTheOthers() throws IOException {
        Path folder = temporary.newFolder().toPath();
        for (int code : List.of(0, 2, 4, 3)) {
            assertEquals(code, run(installation("knime", code), folder));
        }
        assertTrue(printed().toString().contains("installed"));
        assertEquals(2, run(installation("knime", 5), folder));
        assertEquals(2, run(installation("knime", 13), folder));
        assertTrue(printed().toString().contains("org.knime.features.ap.batch"));
        assertEquals(4, run(installation("knime", 137), folder));
    }

    @Test
    public void findsTheLauncherOfEachSystem() throws IOException {
        for (String launcher : List.of("knime", "knime.exe", "Contents/MacOS/knime")) {
            Path home = installation(launcher, 0);
            Installation found = Installation.at(home);
            assertEquals(home.resolve(launcher), found.launcher());
            assertEquals(
                    home.resolve(launcher.contains("/") ? "Contents/Eclipse/plugins" : "plugins"), found.plugins());
            assertEquals(found, Installation.at(found.launcher()));
        }
    }

    @Test
    public void refusesAFolderWithoutKnime() {
        Path empty = temporary.getRoot().toPath();
        for (Path home : List.of(empty, empty.resolve("absent"))) {
            String message = assertThrows(InvalidInputException.class, () -> Installation.at(home))
                    .getMessage();
            assertTrue(message, message.contains(home.toString()));
        }
    }
}
