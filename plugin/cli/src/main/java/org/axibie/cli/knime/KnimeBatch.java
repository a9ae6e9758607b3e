package org.axibie.cli.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.axibie.cli.workflow.TemporaryFolder;
import org.axibie.cli.workflow.Variable;
import org.axibie.nodes.io.FileErrors;
import org.axibie.solver.InvalidInputException;

/** Hands a workflow to KNIME's batch executor, which resets and executes it and leaves it unsaved. */
public final class KnimeBatch {
    private static final int BAD_INPUT = 2;
    private static final int UNLOADABLE = 3;
    private static final int FAILED = 4;
    private static final Set<Integer> KNIME_CODES = Set.of(0, BAD_INPUT, UNLOADABLE, FAILED);

    /** KNIME's exit code from 5.9 on when the batch feature is missing, and Eclipse's when it cannot start the application. */
    private static final Set<Integer> NO_APPLICATION = Set.of(5, 13);

    private KnimeBatch() {}

    /**
     * Runs the workflow and gives the exit code. All that KNIME prints goes to {@code err}.
     *
     * @param workflow a folder or a .knwf file
     * @param out gets a CSV per output table and a PNG per view of the AxiBIE nodes
     */
    public static int run(Path home, Path workflow, List<Variable> overrides, Optional<Path> out, PrintStream err) {
        Installation knime = Installation.at(home);
        // With a workspace of its own, a run neither waits for the user's nor changes it.
        try (TemporaryFolder workspace = TemporaryFolder.create("axibie-knime")) {
            forbidStatistics(workspace);
            int code = launch(command(knime, workspace, workflow, overrides, out), workspace, err);
            return explained(code, knime, err);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot start " + knime.launcher() + ": " + FileErrors.reason(e) + ".", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return FAILED;
        }
    }

    /** In batch mode KNIME sends usage statistics without having asked, unless the workspace forbids it. */
    public static void forbidStatistics(TemporaryFolder workspace) throws IOException {
        Files.writeString(
                workspace.placeFor(
                        ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.knime.workbench.core.prefs"),
                "eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n");
    }

    private static List<String> command(
            Installation knime,
            TemporaryFolder workspace,
            Path workflow,
            List<Variable> overrides,
            Optional<Path> out) {
        List<String> command = new ArrayList<>(List.of(
                knime.launcher().toString(),
                "--launcher.suppressErrors",
                "-nosplash",
                "-consoleLog",
                "-data",
                workspace.path().toString(),
                "-application",
                "org.knime.product.KNIME_BATCH_APPLICATION",
                "-reset",
                "-nosave",
                "-failonloaderror",
                (Files.isDirectory(workflow) ? "-workflowDir=" : "-workflowFile=")
                        + workflow.toAbsolutePath().normalize()));
        for (Variable variable : overrides) {
            String type =
                    switch (variable.type()) {
                        case INTEGER -> "int";
                        case DOUBLE -> "double";
                        case STRING -> "String";
                    };
            command.add("-workflow.variable=" + quoted(variable.name()) + "," + quoted(variable.value()) + "," + type);
        }
        // Without the first flag, -vmargs would replace the heap size and all else in knime.ini.
        out.ifPresent(folder -> command.addAll(
                List.of("--launcher.appendVmargs", "-vmargs", "-Daxibie.out=" + folder.toAbsolutePath())));
        return command;
    }

    /** KNIME splits at commas outside quotes. Unlike double quotes, single ones survive Windows' command line. */
    private static String quoted(String text) {
        if (text.matches("[\\w.+-]+")) {
            return text;
        }
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }

    private static int launch(List<String> command, TemporaryFolder workspace, PrintStream err)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        // If this program is told to stop, KNIME must not go on alone.
        Thread stop = new Thread(() -> {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
            process.onExit().join();
            workspace.close();
        });
        Runtime.getRuntime().addShutdownHook(stop);
        process.getOutputStream().close();
        try (InputStream output = process.getInputStream()) {
            output.transferTo(err);
        }
        return process.waitFor();
    }

    private static int explained(int code, Installation knime, PrintStream err) {
        if (code == UNLOADABLE && !knime.has("org.axibie.knime")) {
            err.println("AxiBIE does not seem to be installed in this KNIME. See docs/installing.md.");
        }
        if (NO_APPLICATION.contains(code)) {
            err.println("KNIME could not start its batch executor. From KNIME 5.9 on, install the feature"
                    + " org.knime.features.ap.batch first. See docs/batch.md.");
            return BAD_INPUT;
        }
        if (!KNIME_CODES.contains(code)) {
            err.println("KNIME ended unexpectedly, with exit code " + code + ".");
            return FAILED;
        }
        return code;
    }
}
