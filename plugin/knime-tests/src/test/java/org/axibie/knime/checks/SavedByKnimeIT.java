package org.axibie.knime.checks;

import static org.junit.Assume.assumeFalse;

import java.nio.file.Path;
import org.junit.Before;
import org.junit.Test;

/** Every test workflow, after KNIME has executed and saved it. */
public class SavedByKnimeIT {
    private static Path executed;
    private static Path embedded;

    @Before
    public void executeAndSaveOnce() throws Exception {
        Knime.installed();
        if (executed == null) {
            Path folder = Project.fresh("executed");
            embedded = Project.fresh("embedded");
            for (Path workflow : Project.workflows()) {
                Project.copy(workflow, folder.resolve(workflow.getFileName()));
                Axibie.run(0, workflow, "--out", embedded.resolve(workflow.getFileName()));
            }
            Probes.run("ExamplesProbe", "-Dprobe.executed=" + folder, "-Dprobe.embedded=" + embedded);
            executed = folder;
        }
    }

    @Test
    public void theEmbeddedRunnerReadsWhatKnimeSaved() throws Exception {
        Path again = Project.fresh("embedded-again");
        for (Path workflow : Project.workflows()) {
            Path name = workflow.getFileName();
            Axibie.run(0, executed.resolve(name), "--out", again.resolve(name));
        }
        Axibie.assertSameResults(embedded, again);
    }

    @Test
    public void everyDialogAndViewOpens() throws Exception {
        assumeFalse(
                "Needs a display: run under xvfb-run",
                "Linux".equals(System.getProperty("os.name")) && System.getenv("DISPLAY") == null);
        Probes.run(
                "WindowsProbe", "-Dprobe.executed=" + executed, "-Dprobe.screenshots=" + Project.fresh("screenshots"));
    }
}
