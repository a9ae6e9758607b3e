package org.axibie.nodes.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.figure.Figures;
import org.axibie.nodes.modes.AngleColumn;
import org.axibie.nodes.modes.ModeBlock;
import org.axibie.nodes.modes.ModeTables;
import org.axibie.nodes.modes.NodeColumns;
import org.axibie.nodes.settings.Accuracy;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Modes;
import org.axibie.solver.Resources;
import org.axibie.solver.Surface;

/** One case of boundary data that the user gave at the Surface Points. */
final class SampledData {
    private static final String NAME = "Data";

    private final Surface surface;
    private final double[][] re;
    private final double[][] im;
    private final int angles;
    private final double largest;

    private SampledData(Surface surface, double[][] re, double[][] im) {
        this.surface = surface;
        this.re = re;
        this.im = im;
        angles = re[0].length;
        largest = Math.max(Double.MIN_NORMAL, distance(new double[re.length][angles], new double[re.length][angles]));
    }

    /** The modes of every case, each tagged with how well the points resolve it. */
    static List<ModeBlock> decompose(Table table, Surface curve, Settings settings, Context context) {
        table.requireRows(NAME);
        Surface surface = new NodeColumns(table, NAME, curve)
                .surfaceOf(IntStream.range(0, table.rowCount()).toArray());
        SortedMap<Integer, SampledData> cases = new TreeMap<>();
        NumberColumn.chosen(table, NAME, settings.get(DataSettings.CASE), 1)
                .groups()
                .forEach((number, rows) -> cases.put(number, gather(table, rows, surface, settings)));
        Resources resources = Work.resources(context);
        int available =
                cases.values().stream().mapToInt(SampledData::highestMode).min().orElseThrow();
        int maxMode = settings.fixed(Accuracy.MODES)
                .orElseGet(() -> Math.min(
                        available,
                        cases.values().stream()
                                .mapToInt(data -> data.modesNeeded(resources))
                                .max()
                                .orElseThrow()));
        if (maxMode > available) {
            throw new InvalidInputException("Modes up to " + maxMode + " need at least " + (2 * maxMode + 1)
                    + " angles, but the Data table resolves them only up to " + available
                    + ". Take more angles in Surface Points, or fewer modes.");
        }
        List<ModeBlock> blocks = new ArrayList<>();
        cases.forEach((number, data) -> {
            Modes modes = Modes.fromSamples(surface, data.re, data.im, maxMode, resources);
            double around = data.errorAroundAxis(modes, resources);
            double along = data.errorAlongCurve();
            if (Math.max(around, along) > surface.tolerance()) {
                context.missedAtFixedResolution("Case " + number + " of the Data table has "
                        + Accuracy.excess(Math.max(around, along), surface.tolerance()) + ". Take more "
                        + (around > along ? "angles" : "parts per panel")
                        + " in Surface Points, give the values more digits, or loosen the tolerance.");
            }
            blocks.add(new ModeBlock(number, 1, modes, null, Map.of(ModeTables.DATA_ERROR, Math.max(around, along))));
        });
        return blocks;
    }

    private static SampledData gather(Table table, int[] rows, Surface surface, Settings settings) {
        NodeColumns nodes = new NodeColumns(table, NAME, surface);
        NumberColumn theta = NumberColumn.of(table, NAME, "theta");
        NumberColumn real = NumberColumn.of(table, NAME, settings.get(DataSettings.VALUE));
        NumberColumn imaginary = NumberColumn.chosen(table, NAME, settings.get(DataSettings.VALUE_IM), 0);
        AngleColumn circle = new AngleColumn(theta, rows);
        if (rows.length < (long) surface.nodeCount() * circle.count()) {
            throw new InvalidInputException("The Data table has " + rows.length + " rows for a case, but "
                    + surface.nodeCount() + " nodes at " + circle.count() + " angles need "
                    + (long) surface.nodeCount() * circle.count() + ". Keep every row of Surface Points.");
        }
        double[][] re = new double[surface.nodeCount()][circle.count()];
        double[][] im = new double[surface.nodeCount()][circle.count()];
        BitSet seen = new BitSet();
        for (int row : rows) {
            int node = nodes.nodeAt(row);
            int angle = circle.indexAt(row);
            if (seen.get(node * circle.count() + angle)) {
                throw theta.refusal(
                        row,
                        "repeats an angle of node " + (node + 1)
                                + ". Remove the duplicate, or choose the column for the case");
            }
            seen.set(node * circle.count() + angle);
            re[node][angle] = real.at(row);
            im[node][angle] = imaginary.at(row);
        }
        return new SampledData(surface, re, im);
    }

    private int highestMode() {
        return (angles - 1) / 2;
    }

    /** Per n, the most that the modes n and -n add to the data, relative to its largest value. */
    private double[] shares(Resources resources) {
        int top = highestMode();
        double[] sizes = Figures.sizes(Modes.fromSamples(surface, re, im, top, resources));
        return IntStream.rangeClosed(0, top)
                .mapToDouble(n -> (sizes[top + n] + sizes[top - n]) / Math.sqrt(2 * Math.PI) / largest)
                .toArray();
    }

    private int modesNeeded(Resources resources) {
        double[] shares = shares(resources);
        double dropped = 0;
        int needed = highestMode();
        // A tenth of the tolerance leaves the rest to the solution.
        while (needed > 0 && dropped + shares[needed] < surface.tolerance() / 10) {
            dropped += shares[needed--];
        }
        return needed;
    }

    /** What the modes leave of the samples, or if that is larger the two highest modes, which stand for those unseen. */
    private double errorAroundAxis(Modes modes, Resources resources) {
        Modes.Samples back = modes.synthesize(angles, resources);
        double error = distance(back.re(), back.im()) / largest;
        double[] shares = shares(resources);
        for (int n = Math.max(1, shares.length - 2); n < shares.length; n++) {
            error = Math.max(error, shares[n]);
        }
        return error;
    }

    private double distance(double[][] otherRe, double[][] otherIm) {
        double distance = 0;
        for (int node = 0; node < re.length; node++) {
            for (int j = 0; j < re[node].length; j++) {
                distance =
                        Math.max(distance, Math.hypot(re[node][j] - otherRe[node][j], im[node][j] - otherIm[node][j]));
            }
        }
        return distance;
    }

    /** The two highest Legendre coefficients on any panel, which stand for those that its nodes cannot see. */
    private double errorAlongCurve() {
        int order = surface.order();
        double error = 0;
        for (int degree = order - 2; degree < order; degree++) {
            double[] weights = legendreProjection(order, degree);
            for (int first = 0; first < re.length; first += order) {
                for (int j = 0; j < angles; j++) {
                    double sumRe = 0;
                    double sumIm = 0;
                    for (int i = 0; i < order; i++) {
                        sumRe += weights[i] * re[first + i][j];
                        sumIm += weights[i] * im[first + i][j];
                    }
                    error = Math.max(error, Math.hypot(sumRe, sumIm) / largest);
                }
            }
        }
        return error;
    }

    /** (n + 1/2) w_i P_n(x_i) at the Gauss nodes. */
    private static double[] legendreProjection(int order, int degree) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(order);
        double[] weights = new double[order];
        for (int i = 0; i < order; i++) {
            double below = 0;
            double value = 1;
            for (int n = 0; n < degree; n++) {
                double above = ((2 * n + 1) * rule.getPoint(i) * value - n * below) / (n + 1);
                below = value;
                value = above;
            }
            weights[i] = (degree + 0.5) * rule.getWeight(i) * value;
        }
        return weights;
    }
}
