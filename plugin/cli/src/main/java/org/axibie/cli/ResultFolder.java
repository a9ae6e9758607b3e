package org.axibie.cli;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.axibie.cli.workflow.Step;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.io.AtomicFile;
import org.axibie.nodes.io.CsvWriter;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.SolverException;

/** The folder of {@code run --out}. Files are named by node ID, node and port or view: 4-solve-densities.csv. */
final class ResultFolder {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 640;

    private interface Content {
        void write(OutputStream out) throws IOException;
    }

    private final Path folder;

    /** Refuses a place that cannot be written ahead of the work, but makes nothing yet. */
    ResultFolder(Path folder) {
        this.folder = folder;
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
        results.forEach(this::writeTables);
        try {
            results.forEach(this::writeViews);
        } catch (LinkageError | InternalError noFonts) {
            terminal.fail(
                    "The tables are written, but this Java cannot draw the views (" + noFonts
                            + "). Install fontconfig and a font.",
                    Terminal.FAILED);
        }
    }

    private void writeTables(Step step, Result result) {
        for (int port = 0; port < result.outputs().size(); port++) {
            if (result.outputs().get(port) instanceof Table table) {
                write(step, step.node().outputs().get(port).name(), ".csv", out -> new CsvWriter(out).append(table));
            }
        }
    }

    private void writeViews(Step step, Result result) {
        ImageIO.setUseCache(false);
        for (int view = 0; view < result.views().size(); view++) {
            BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = image.createGraphics();
            step.node().draw(view, result.views().get(view).get(), graphics, WIDTH, HEIGHT);
            graphics.dispose();
            write(step, step.node().views().get(view).key(), ".png", out -> ImageIO.write(image, "png", out));
        }
    }

    private void write(Step step, String part, String extension, Content content) {
        String name = step.id() + "-" + step.node().id().replaceAll("(?<=.)(?=[A-Z])", "-") + "-" + part;
        Path path = folder.resolve(name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-") + extension);
        try (AtomicFile file = new AtomicFile(path)) {
            content.write(file.stream());
            file.commit();
        } catch (IOException e) {
            throw new SolverException(Output.cannotWrite(path, e), e);
        }
    }
}
