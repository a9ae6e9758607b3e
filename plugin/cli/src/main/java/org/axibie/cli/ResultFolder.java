package org.axibie.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.axibie.cli.workflow.Step;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.io.ResultFiles;
import org.axibie.solver.InvalidInputException;

/** The folder of {@code run --out}. */
final class ResultFolder {
    private final ResultFiles files;

    ResultFolder(Path folder) {
        files = new ResultFiles(folder, Output::writer);
        requireWritable(folder);
    }

    /** Refuses a place that cannot be written ahead of the work, but makes nothing yet. */
    static void requireWritable(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InvalidInputException("--out needs a folder that can be written, but " + existing + " is none.");
        }
    }

    /** Tables come first, so that they are there even if pictures cannot be drawn. */
    void write(Map<Step, Result> results, Terminal terminal) {
        results.forEach((step, result) -> files.writeTables(String.valueOf(step.id()), step.node(), result.outputs()));
        try {
            results.forEach(this::writeViews);
        } catch (LinkageError | InternalError noFonts) {
            terminal.fail(
                    "The tables are written, but this Java cannot draw the views (" + noFonts
                            + "). Install fontconfig and a font.",
                    Terminal.FAILED);
        }
    }

    private void writeViews(Step step, Result result) {
        for (int view = 0; view < result.views().size(); view++) {
            files.writeView(
                    String.valueOf(step.id()),
                    step.node(),
                    view,
                    result.views().get(view).get());
        }
    }
}
