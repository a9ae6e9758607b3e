package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;

/** Samples boundary data into modes, splitting panels until their polynomials carry it. */
public final class Decomposer {
    /** Data with an edge around the axis never converges, so the automatic choice stops here. */
    private static final int MOST_AUTOMATIC_MODES = 2000;

    /** The data may add this many panels: enough for dozens of jumps, and a stop for data that is all noise. */
    private static final int MOST_NEW_PANELS = 3000;

    /** The data's shares of the tolerance; the density is a little rougher than its data. */
    private static final double PANEL_SHARE = 0.2;

    private static final double MODE_SHARE = 0.1;

    /** A wiggle in a normal derivative changes the field by about a panel's length over its order, or less. */
    private static final double DERIVATIVE_WEIGHT = 0.05;

    /** Fewest panels on a body under arbitrary data, so that a narrow feature meets some node. */
    private static final int FEWEST_PANELS = 8;

    /** The values by case and trace, and the largest relative error among them. */
    public record Result(Mesh mesh, List<ModalValues[]> cases, double error) {}

    private record Span(double from, double to) implements Comparable<Span> {
        @Override
        public int compareTo(Span other) {
            return from != other.from ? Double.compare(from, other.from) : Double.compare(to, other.to);
        }
    }

    private final List<Traces> loads;
    private final OptionalInt fixedModes;
    private final Resources resources;

    /** The largest bound seen so far, by case and trace. */
    private final double[][] scales;

    private Mesh mesh;

    /** By panel, case and trace. */
    private PanelData[][][] data = new PanelData[0][][];

    private Map<Span, PanelData[][]> known = new TreeMap<>();

    private Decomposer(Mesh mesh, List<Traces> loads, OptionalInt fixedModes, Resources resources) {
        this.mesh = mesh;
        this.loads = loads;
        this.fixedModes = fixedModes;
        this.resources = resources;
        scales = new double[loads.size()][2];
    }

    public static Result run(Mesh start, List<Traces> loads, OptionalInt fixedModes, Resources resources) {
        Mesh mesh = start;
        double leastModes = 0;
        for (Traces load : loads) {
            mesh = Refinement.forWavenumber(load.arbitrary() ? withFewestPanels(mesh) : mesh, load.wavenumber());
            for (int b = 0; b < mesh.curve().bodyCount() && !load.axisymmetric(); b++) {
                leastModes = Math.max(
                        leastModes, load.wavenumber() * mesh.curve().extent(b).radius() / 2);
            }
        }
        int expected = fixedModes.orElse((int) Math.min(MOST_AUTOMATIC_MODES, leastModes));
        ModalValues.checkSize(expected, mesh.nodeCount(), loads.size());
        return new Decomposer(mesh, loads, fixedModes, resources).decompose();
    }

    private static Mesh withFewestPanels(Mesh mesh) {
        if (mesh.fixed()) {
            return mesh;
        }
        double[] lengths = new double[mesh.curve().bodyCount()];
        for (int p = 0; p < mesh.panelCount(); p++) {
            lengths[mesh.panel(p).body] += mesh.panel(p).length;
        }
        Refinement refinement = new Refinement(mesh);
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            refinement.split(p, (int) Math.round(FEWEST_PANELS * panel.length / lengths[panel.body]));
        }
        return refinement.apply();
    }

    private Result decompose() {
        guessScales();
        int most = Math.min(Mesh.MOST_PANELS / 2, mesh.panelCount() + MOST_NEW_PANELS);
        Mesh previous = mesh;
        double[] before = new double[mesh.panelCount()];
        Arrays.fill(before, Double.POSITIVE_INFINITY);
        while (true) {
            sample();
            double angular = largest(PanelData::angularError);
            double goal = Math.max(PANEL_SHARE * mesh.tolerance(), 4 * angular);
            double[] errors = new double[mesh.panelCount()];
            boolean[] reducible = new boolean[errors.length];
            Workers.run("Checking the data", errors.length, resources, p -> assess(p, goal, errors, reducible));
            Refinement refinement = new Refinement(mesh);
            for (int p = 0; p < errors.length && !mesh.fixed() && errors.length < most; p++) {
                // Noise, unlike a kink, is small, fills whole stretches, and does not fall when a panel is halved.
                boolean noise = errors[p] < 1e-7
                        && errors[p] > 0.3 * before[previous.panelAt(mesh.panel(p).from)]
                        && errors[Math.max(0, p - 1)] > goal
                        && errors[Math.min(errors.length - 1, p + 1)] > goal;
                refinement.split(p, reducible[p] && !noise ? 2 : 1);
            }
            Mesh finer = refinement.apply();
            if (finer == mesh) {
                refuseUnbounded();
                return collect(Math.max(angular, Arrays.stream(errors).max().orElse(0)));
            }
            previous = mesh;
            before = errors;
            mesh = finer;
        }
    }

    /** A first look at a few angles, so that rings where the data is negligible are not resolved for their own sake. */
    private void guessScales() {
        RingSampler sampler = new RingSampler(mesh.curve().origin(), 1);
        for (int c = 0; c < loads.size(); c++) {
            for (int p = 0; p < mesh.panelCount(); p++) {
                for (int j = 0; j < 8; j++) {
                    double[] values = sampler.at(loads.get(c), Pairs.Target.node(mesh.panel(p), j), 0.8 * j - 3);
                    for (int i = 0; i < 2 * loads.get(c).count(); i++) {
                        double size = ModalValues.NORMALISATION * Math.abs(values[i]);
                        scales[c][i / 2] = size > scales[c][i / 2] && Double.isFinite(size) ? size : scales[c][i / 2];
                    }
                }
            }
        }
    }

    private void sample() {
        // A user who fixes the modes expects them right, whatever the tolerance.
        double tolerance = fixedModes.isPresent() ? Math.min(1e-11, mesh.tolerance()) : mesh.tolerance();
        data = new PanelData[mesh.panelCount()][][];
        AtomicLong bytes = new AtomicLong();
        Workers.run(
                "Sampling the data",
                data.length,
                resources,
                () -> new RingSampler(mesh.curve().origin(), tolerance),
                (sampler, p) -> data[p] = samplePanel(sampler, mesh.panel(p), bytes));
        known = new TreeMap<>();
        for (int p = 0; p < data.length; p++) {
            known.put(new Span(mesh.panel(p).from, mesh.panel(p).to), data[p]);
            for (int c = 0; c < loads.size(); c++) {
                for (int t = 0; t < data[p][c].length; t++) {
                    scales[c][t] = Math.max(scales[c][t], data[p][c][t].largest());
                }
            }
        }
    }

    private PanelData[][] samplePanel(RingSampler sampler, Panel panel, AtomicLong bytes) {
        PanelData[][] old = known.get(new Span(panel.from, panel.to));
        PanelData[][] cases = old != null ? old : new PanelData[loads.size()][];
        for (int c = 0; c < cases.length; c++) {
            if (old == null) {
                Workers.checkCancelled(resources);
                double[] least = {scales[c][0] / ModalValues.NORMALISATION, scales[c][1] / ModalValues.NORMALISATION};
                cases[c] = PanelData.sample(sampler, loads.get(c), panel, mesh.rule(), least);
            }
            long size = 4L * Double.BYTES * (cases[c][0].values().maxMode + 1) * mesh.order() * cases[c].length;
            Memory.require(Memory.Use.SAMPLES, bytes.addAndGet(size), "The modes of the boundary data");
        }
        return cases;
    }

    private void assess(int p, double goal, double[] errors, boolean[] reducible) {
        Panel panel = mesh.panel(p);
        for (int c = 0; c < loads.size(); c++) {
            for (int t = 0; t < data[p][c].length; t++) {
                PanelData trace = data[p][c][t];
                Tail tail = Tail.ofPanels(trace.values(), mesh.rule(), scales[c][t])[0];
                // Extrapolating to an end magnifies rounding; an error of 1e-13 there means nothing.
                if (trace.endError() / 3 > Math.max(tail.size(), 3e-14 * scales[c][t])) {
                    tail = new Tail(trace.endError() / 3, true, 0, false);
                }
                double error = relative(tail.size() * (panel.width() < mesh.finestDetail() ? panel.width() : 1), c, t);
                // Only some conditions use the derivative, and for those its tail shows again in the solve's estimate.
                errors[p] = t == 0 ? Math.max(errors[p], error) : errors[p];
                reducible[p] |= error * (t == 0 ? 1 : DERIVATIVE_WEIGHT) > goal && !tail.noise();
            }
        }
    }

    /** Errors are relative to the largest value, so data that has none would seem to meet any tolerance. */
    private void refuseUnbounded() {
        for (int c = 0; c < loads.size(); c++) {
            double nearby = 0;
            int peak = 0;
            for (int p = 0; p < data.length; p++) {
                double largest = data[p][c][0].largest();
                peak = largest > data[peak][c][0].largest() ? p : peak;
                nearby = mesh.panel(p).width() > 1000 * mesh.finestDetail() ? Math.max(nearby, largest) : nearby;
            }
            // Bounded data does not double over the last three decades of approach, and neither does a logarithm.
            if (mesh.panel(peak).width() < mesh.finestDetail() && data[peak][c][0].largest() > 2 * nearby) {
                Place place = mesh.panel(peak).middle;
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "The boundary data is not finite: it grows without bound near r = %.6g, z = %.6g on body %d. "
                                + "Mend the formula, or move the source off the surface.",
                        place.r(),
                        place.z() + mesh.curve().origin(),
                        mesh.panel(peak).body + 1));
            }
        }
    }

    private double relative(double error, int load, int trace) {
        return error == 0 ? 0 : error / scales[load][trace];
    }

    /** The largest of a measure over all panels, cases and traces, relative to each trace's scale. */
    private double largest(ToDoubleFunction<PanelData> measure) {
        double largest = 0;
        for (PanelData[][] panel : data) {
            for (int c = 0; c < loads.size(); c++) {
                for (int t = 0; t < panel[c].length; t++) {
                    largest = Math.max(largest, relative(measure.applyAsDouble(panel[c][t]), c, t));
                }
            }
        }
        return largest;
    }

    private double truncation(int maxMode) {
        return largest(
                trace -> trace.values().maxMode > maxMode ? trace.values().largest(maxMode + 1) : 0);
    }

    private int chooseModes() {
        int low = 0;
        int high = MOST_AUTOMATIC_MODES;
        while (low < high) {
            int middle = (low + high) / 2;
            if (truncation(middle) <= MODE_SHARE * mesh.tolerance()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Result collect(double error) {
        int maxMode = fixedModes.isPresent() ? fixedModes.getAsInt() : chooseModes();
        ModalValues.checkSize(
                maxMode,
                mesh.nodeCount(),
                loads.stream().mapToLong(Traces::count).sum());
        List<ModalValues[]> cases = new ArrayList<>();
        for (int c = 0; c < loads.size(); c++) {
            ModalValues[] traces = new ModalValues[loads.get(c).count()];
            for (int t = 0; t < traces.length; t++) {
                traces[t] = join(c, t, maxMode);
            }
            cases.add(traces);
        }
        return new Result(mesh, cases, Math.max(error, truncation(maxMode)));
    }

    private ModalValues join(int load, int trace, int maxMode) {
        boolean real = true;
        for (PanelData[][] panel : data) {
            real &= panel[load][trace].values().real;
        }
        ModalValues all = ModalValues.zeros(maxMode, mesh.nodeCount(), real);
        for (int p = 0; p < data.length; p++) {
            ModalValues part = data[p][load][trace].values();
            int last = Math.min(maxMode, part.maxMode);
            for (int n = real ? 0 : -last; n <= last; n++) {
                for (int i = 0; i < part.nodes; i++) {
                    all.re(n)[p * part.nodes + i] = part.re(n)[i];
                    all.im(n)[p * part.nodes + i] = part.imSign(n) * part.im(n)[i];
                }
            }
        }
        return all;
    }
}
