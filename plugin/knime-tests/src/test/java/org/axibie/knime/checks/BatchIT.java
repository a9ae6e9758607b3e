package org.axibie.knime.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Before;
import org.junit.Test;

/** {@code axibie run --knime}, and so KNIME's batch executor, against the embedded runner. */
public class BatchIT {
    private Path knime;
    private Path scratch;

    @Before
    public void install() throws Exception {
        knime = Knime.installed();
        scratch = Project.fresh("batch runs");
    }

    private Path copyOf(String name) throws IOException {
        Path copy = scratch.resolve(name);
        Project.copy(Project.ROOT.resolve("test-workflows").resolve(name), copy);
        return copy;
    }

    private static Path archive(Path folder) throws IOException {
        Path archive = folder.resolveSibling(folder.getFileName() + ".knwf");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : Project.files(folder, "")) {
                zip.putNextEntry(new ZipEntry(
                        folder.getParent().relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
        return archive;
    }

    private void assertSameAsEmbedded(Path workflow, String... settings) throws IOException {
        Path embedded = scratch.resolve(workflow.getFileName() + " embedded");
        Path batch = scratch.resolve(workflow.getFileName() + " batch");
        List<Object> line = new ArrayList<>(List.of(workflow));
        for (String setting : settings) {
            line.addAll(List.of("--set", setting));
        }
        line.addAll(List.of("--out", embedded));
        String notes = Axibie.run(0, line.toArray());
        line.set(line.size() - 1, batch);
        line.addAll(List.of("--knime", knime));
        for (String message : Axibie.run(0, line.toArray()).lines().toList()) {
            // KNIME may warn only of what the nodes themselves report in both runners.
            String text = message.substring(message.lastIndexOf('\t') + 1).strip();
            assertFalse(workflow + ": " + message, message.matches("(WARN|ERROR).*") && !notes.contains(text));
        }
        Axibie.assertSameResults(embedded, batch);
    }

    @Test
    public void everyWorkflowGivesTheEmbeddedRunnersNumbers() throws IOException {
        for (Path workflow : Project.workflows()) {
            Path copy = copyOf(workflow.getFileName().toString());
            assertSameAsEmbedded(copy);
            assertEquals(
                    Project.files(workflow, "").size(), Project.files(copy, "").size());
        }
    }

    @Test
    public void anArchiveBringsItsDataFile() throws IOException {
        assertSameAsEmbedded(archive(copyOf("capacitor-from-table")));
        assertSameAsEmbedded(archive(copyOf("toroid-over-ground")));
    }

    @Test
    public void variablesReachTheNodes() throws IOException {
        assertSameAsEmbedded(archive(copyOf("laplace-interior")), "panels=30", "modes=90");
        assertSameAsEmbedded(copyOf("target-strength-frequency"), "frequencies=12000, 38000");
    }

    @Test
    public void aFailedErrorEvaluationExitsWith4() throws IOException {
        String messages = Axibie.run(4, copyOf("laplace-interior"), "--set", "panels=2", "--knime", knime);
        assertTrue(messages, messages.contains("Error Evaluation"));
        assertFalse(messages, messages.contains("\tat "));
    }

    @Test
    public void aKnimeWithoutTheFeatureExitsWith3AndSaysSo() throws IOException {
        Path bare = scratch.resolve(Knime.home().getFileName().toString());
        Project.copy(Knime.home().toRealPath(), bare);
        String messages = Axibie.run(3, copyOf("laplace-interior"), "--knime", bare);
        assertTrue(messages, messages.contains("installing.md"));
    }
}
