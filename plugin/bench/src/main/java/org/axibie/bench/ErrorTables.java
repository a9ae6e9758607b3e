package org.axibie.bench;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Operator;
import org.axibie.solver.PointSource;
import org.axibie.solver.Resources;
import org.axibie.solver.Surface;

/** The paper's seven tables of error against panels and modes. */
final class ErrorTables {
    /** The tightest tolerance, so that only entries below rounding are dropped from the matrices. */
    private static final double TOLERANCE = 1e-15;

    private ErrorTables() {}

    static void print(MarkdownReport report, List<Case> cases) {
        report.text(
                "Each cell is our error, then the paper's in brackets; ours is bold where it is worse. wavy-block and "
                        + "starfish-torus are our own shapes, of the size of the paper's.");
        cases.forEach(one -> print(report, one));
    }

    private static void print(MarkdownReport report, Case one) {
        report.heading(one.title());
        List<String> header = new ArrayList<>(List.of("Panels"));
        Paper.MODES.forEach(modes -> header.add(modes + " modes"));
        report.table(header.toArray(new String[0]));
        double best = Double.POSITIVE_INFINITY;
        double paperBest = Double.POSITIVE_INFINITY;
        for (int panels : Paper.PANELS) {
            List<Object> row = new ArrayList<>(List.of(panels));
            for (int modes : Paper.MODES) {
                double ours = error(one, panels, modes);
                double paper = Paper.figure(one.name(), panels, modes, 0);
                best = Math.min(best, ours);
                paperBest = paper < paperBest ? paper : paperBest;
                String mark = ours > paper ? "**" : "";
                row.add(mark
                        + MarkdownReport.error(ours)
                        + mark
                        + (Double.isNaN(paper) ? "" : " (" + MarkdownReport.error(paper) + ")"));
            }
            report.row(row.toArray());
        }
        String decay = MarkdownReport.format("The data's modes fall by a factor of %.2f each", decay(one));
        // With waves, the paper's first column is ruled by the modes below k r, which do not fall at all.
        if (one.equation().wavenumber() < 2 * Math.PI) {
            double ratio = Paper.figure(one.name(), 80, 51, 0) / Paper.figure(one.name(), 80, 25, 0);
            decay += MarkdownReport.format(", the paper's errors by %.2f", Math.pow(ratio, 1.0 / 13));
        }
        report.text("Best: %s (%s). %s.", MarkdownReport.error(best), MarkdownReport.error(paperBest), decay);
    }

    static double error(Case one, int panels, int modes) {
        Surface surface = Surface.uniform(one.geometry(), panels, TOLERANCE);
        try (Operator operator = Operator.assemble(one.problem(), surface, modes / 2, Resources.defaults())) {
            return one.error(operator);
        }
    }

    /** On a ring at the distance d from a charge, high modes fall like exp(-n eta), cosh eta = 1 + d^2 / (2 r r'). */
    private static double decay(Case one) {
        Surface surface = Surface.uniform(one.geometry(), 80, TOLERANCE);
        double cosh = Double.POSITIVE_INFINITY;
        for (PointSource charge : one.charges()) {
            double r = Math.hypot(charge.position().x(), charge.position().y());
            for (int i = 0; i < surface.nodeCount(); i++) {
                Surface.Node node = surface.node(i);
                double gap =
                        Math.hypot(node.r() - r, node.z() - charge.position().z());
                cosh = Math.min(cosh, 1 + gap * gap / (2 * r * node.r()));
            }
        }
        return cosh - Math.sqrt(cosh * cosh - 1);
    }
}
