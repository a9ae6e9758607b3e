package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Influence;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;

/** Samples boundary data into modes, splitting panels until their polynomials carry it. */
public final class Decomposer {
    /** Data with an edge around the axis never converges, so the automatic choice stops here. */
    public static final int MOST_AUTOMATIC_MODES = 2000;

    /** The data may add this many panels: enough for dozens of jumps, and a stop for data that is all noise. */
    private static final int MOST_NEW_PANELS = 3000;

    /** The data's shares of the tolerance; the density is a little rougher than its data. */
    private static final double PANEL_SHARE = 0.2;

    private static final double MODE_SHARE = 0.1;

    /** Modes that fade on their way fall quickly, so three more digits cost little. */
    private static final double FADED_MODE_SHARE = 1e-3;

    /** Doubt from rounding below this shows in the tails, if at all. */
    private static final double LEAST_DOUBT = 1e-13;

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
    private final int wantedModes;
    private final Resources resources;

    private final List<Landmarks> landmarks = new ArrayList<>();

    /** The largest bound seen so far, by case and trace. */
    private final double[][] scales;

    /** What errors are relative to, by case and trace; see {@link Norm#of}. */
    private final double[][] sizes;

    private Mesh mesh;
    private Norm norm;

    /** By panel, case and trace. */
    private PanelData[][][] data = new PanelData[0][][];

    private Map<Span, PanelData[][]> known = new TreeMap<>();

    private Decomposer(Mesh mesh, List<Traces> loads, OptionalInt fixedModes, Resources resources) {
        this.mesh = mesh;
        this.loads = loads;
        this.fixedModes = fixedModes;
        this.resources = resources;
        scales = new double[loads.size()][2];
        sizes = new double[loads.size()][2];
        norm = new Norm(mesh);
        wantedModes = wantedModes();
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
        survey();
        guessScales();
        int most = Math.min(Mesh.MOST_PANELS / 2, mesh.panelCount() + MOST_NEW_PANELS);
        Mesh previous = mesh;
        double[] before = new double[mesh.panelCount()];
        Arrays.fill(before, Double.POSITIVE_INFINITY);
        while (true) {
            sample();
            double angular = worst(PanelData::angularError);
            double doubt = doubt();
            double goal = Math.max(PANEL_SHARE * Math.max(mesh.tolerance(), doubt), 4 * angular);
            double[] errors = new double[mesh.panelCount()];
            boolean[] reducible = new boolean[errors.length];
            Workers.run("Checking the data", errors.length, resources, p -> assess(p, goal, errors, reducible));
            Refinement refinement = new Refinement(mesh);
            for (int p = 0; p < errors.length && !mesh.fixed() && errors.length < most; p++) {
                // Noise, unlike a kink, is small, fills whole stretches, and does not fall when a panel is halved.
                boolean noise = errors[p] > goal
                        && errors[p] < 1e-7
                        && errors[p] > 0.3 * before[previous.panelAt(mesh.panel(p).from)]
                        && errors[Math.max(0, p - 1)] > goal
                        && errors[Math.min(errors.length - 1, p + 1)] > goal;
                if (reducible[p] && !noise) {
                    split(p, refinement);
                }
            }
            Mesh finer = refinement.apply();
            if (finer == mesh) {
                project(goal, errors);
                refuseUnbounded();
                return collect(Math.max(
                        Math.max(angular, doubt()), Arrays.stream(errors).max().orElse(0)));
            }
            previous = mesh;
            before = errors;
            mesh = finer;
        }
    }

    /** Finds the data's features, and ends panels at its edges. */
    private void survey() {
        Landmarks[] found = new Landmarks[loads.size()];
        Workers.run("Inspecting the data", found.length, Workers.part(resources, 0, 0), c -> {
            found[c] = loads.get(c).landmarks(mesh, resources);
            scales[c][0] = ModalValues.NORMALISATION * found[c].largest;
        });
        landmarks.addAll(List.of(found));
        if (!mesh.fixed()) {
            Refinement refinement = new Refinement(mesh);
            landmarks.forEach(one -> one.edges.forEach(refinement::endAt));
            mesh = refinement.apply();
        }
    }

    /** Where an edge turns back, the modes have a square root. Quarters toward it need half as many panels as halves. */
    private void split(int index, Refinement refinement) {
        Panel panel = mesh.panel(index);
        boolean atStart = isEdge(panel.from);
        if (atStart == isEdge(panel.to) || panel.width() < 4 * mesh.narrowest()) {
            refinement.split(index, 2);
        } else {
            refinement.endAt(atStart ? panel.from + panel.width() / 4 : panel.to - panel.width() / 4);
        }
    }

    private boolean isEdge(double position) {
        return landmarks.stream().anyMatch(one -> one.hasEdgeAt(position, mesh));
    }

    /** What the surveys left in doubt, relative to the integral of the data's size. */
    private double doubt() {
        double worst = 0;
        for (int c = 0; c < loads.size(); c++) {
            double mass = 0;
            for (PanelData[][] panel : data) {
                mass += panel[c][0].mass();
            }
            worst = Math.max(worst, relative(landmarks.get(c).doubt, mass));
        }
        return worst > LEAST_DOUBT ? worst : 0;
    }

    /** How many modes to take of data that does not converge: until they have faded far below the tolerance. */
    private int wantedModes() {
        if (fixedModes.isPresent()) {
            // The modes beyond the fixed ones tell the error.
            int fixed = fixedModes.getAsInt();
            return Math.max(fixed, Math.min(MOST_AUTOMATIC_MODES, Math.max(256, 4 * fixed)));
        }
        int modes = 4;
        while (modes < MOST_AUTOMATIC_MODES
                && !(mesh.influence().fadeBeyond(modes) <= Survey.negligible(mesh.tolerance()))) {
            modes++;
        }
        return modes;
    }

    /** A first look at a few angles, so that rings where the data is negligible are not resolved for their own sake. */
    private void guessScales() {
        RingSampler sampler = new RingSampler(mesh, 1, 0);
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

    private RingSampler ringSampler() {
        // A user who fixes the modes expects them right, whatever the tolerance.
        double tolerance = fixedModes.isPresent() ? Math.min(1e-11, mesh.tolerance()) : mesh.tolerance();
        return new RingSampler(mesh, tolerance, wantedModes);
    }

    private PanelSampler panelSampler(RingSampler rings, int load) {
        double[] least = {scales[load][0] / ModalValues.NORMALISATION, scales[load][1] / ModalValues.NORMALISATION};
        return new PanelSampler(rings, loads.get(load), landmarks.get(load), mesh, least);
    }

    private void sample() {
        data = new PanelData[mesh.panelCount()][][];
        AtomicLong bytes = new AtomicLong();

        Workers.run(
                "Sampling the data",
                data.length,
                resources,
                this::ringSampler,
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
        norm = new Norm(mesh);
        for (int c = 0; c < loads.size(); c++) {
            for (int t = 0; t < loads.get(c).count(); t++) {
                sizes[c][t] = mesh.influence().everywhere() ? scales[c][t] : size(c, t, PanelData::size);
            }
        }
    }

    private double size(int load, int trace, ToDoubleFunction<PanelData> largest) {
        return norm.ofPanels(p -> largest.applyAsDouble(data[p][load][trace]));
    }

    private PanelData[][] samplePanel(RingSampler sampler, Panel panel, AtomicLong bytes) {
        PanelData[][] old = known.get(new Span(panel.from, panel.to));
        PanelData[][] cases = old != null ? old : new PanelData[loads.size()][];
        for (int c = 0; c < cases.length; c++) {
            if (old == null) {
                Workers.checkCancelled(resources);
                cases[c] = panelSampler(sampler, c).sample(Stretch.whole(panel));
            }
            long size = 4L * Double.BYTES * (cases[c][0].values().maxMode + 1) * mesh.order() * cases[c].length;
            Memory.require(Memory.Use.SAMPLES, bytes.addAndGet(size), "The modes of the boundary data");
        }
        return cases;
    }

    private void assess(int p, double goal, double[] errors, boolean[] reducible) {
        boolean everywhere = mesh.influence().everywhere();
        double weight = mesh.panel(p).width() < mesh.finestDetail() ? norm.counted(p) : norm.errorWeight(p);
        for (int c = 0; c < loads.size(); c++) {
            for (int t = 0; t < data[p][c].length; t++) {
                Tail tail = data[p][c][t].tail(mesh, norm.roundingScale(p, scales[c][t], sizes[c][t]));
                double error = relative(tail.size() * weight, sizes[c][t]);
                // Only some conditions use the derivative, and on the surface its tail shows in the solve's estimate.
                boolean counts = t == 0 || !everywhere;
                errors[p] = counts ? Math.max(errors[p], error) : errors[p];
                // Roughness that the solve can bear is left to the projection.
                double roughness = norm.dataLeak(p) < 1 ? Math.max(tail.size(), jump(p, c, t)) : tail.size();
                double bearable = roughness == 0 ? 0 : roughness * weight / sizes[c][t] * norm.dataLeak(p);
                // Gradients near a jump need it enclosed in tiny panels.
                reducible[p] |=
                        everywhere && mesh.panel(p).width() > mesh.finestDetail() && jump(p, c, t) > goal * sizes[c][t];
                reducible[p] |= bearable * (counts ? 1 : DERIVATIVE_WEIGHT) > goal
                        && !(tail.noise() && roughness == tail.size());
            }
        }
    }

    /** The larger step from a panel to a neighbour across an edge, with a tenth counted, as its tail would be. */
    private double jump(int p, int load, int trace) {
        double jump = 0;
        for (int side = -1; side <= 1; side += 2) {
            int other = mesh.neighbour(p, side);
            if (other >= 0 && landmarks.get(load).hasEdgeAt(side < 0 ? mesh.panel(p).from : mesh.panel(p).to, mesh)) {
                jump = Math.max(
                        jump,
                        Interpolation.step(
                                        data[p][load][trace].values(),
                                        0,
                                        data[other][load][trace].values(),
                                        0,
                                        side,
                                        mesh)
                                / 10);
            }
        }
        return jump;
    }

    /** Replaces the data by its moments on the panels that do not resolve it, if the scope allows. */
    private void project(double goal, double[] errors) {
        Workers.run("Integrating the data", data.length, resources, this::ringSampler, (rings, p) -> {
            if (errors[p] > goal && norm.dataLeak(p) < 1) {
                errors[p] = 0;
                for (int c = 0; c < loads.size(); c++) {
                    double[] rounding = {
                        norm.roundingScale(p, scales[c][0], sizes[c][0]),
                        norm.roundingScale(p, scales[c][1], sizes[c][1])
                    };
                    double[] units = {sizes[c][0] / norm.errorWeight(p), sizes[c][1] / norm.errorWeight(p)};
                    Projection projection =
                            new Projection(panelSampler(rings, c), mesh.panel(p), rounding, units, goal / 2, resources);
                    data[p][c] = projection.traces;
                    errors[p] = Math.max(errors[p], Math.min(1, projection.error));
                }
            }
        });
    }

    private void refuseUnbounded() {
        for (int c = 0; c < loads.size(); c++) {
            Growth growth = new Growth(mesh);
            for (int p = 0; p < data.length; p++) {
                growth.add(Stretch.whole(mesh.panel(p)), data[p][c][0].largest());
            }
            growth.refuseIfUnbounded(landmarks.get(c));
        }
    }

    /** An error beyond the data's size, which may be zero so far, means that nothing is known. */
    private static double relative(double error, double size) {
        return error == 0 ? 0 : Math.min(1, error / size);
    }

    /** The worst of an error that all panels share, over all cases and traces, relative to each trace's size. */
    private double worst(ToDoubleFunction<PanelData> error) {
        double worst = 0;
        for (int c = 0; c < loads.size(); c++) {
            for (int t = 0; t < loads.get(c).count(); t++) {
                worst = Math.max(worst, relative(size(c, t, error), sizes[c][t]));
            }
        }
        return worst;
    }

    private double truncation(int maxMode, IntToDoubleFunction weight) {
        return worst(trace -> trace.values().maxMode > maxMode ? trace.values().largest(maxMode + 1, weight) : 0);
    }

    private int chooseModes() {
        Influence influence = mesh.influence();
        double allowed = (influence.everywhere() ? MODE_SHARE : FADED_MODE_SHARE) * mesh.tolerance();
        int low = 0;
        int high = MOST_AUTOMATIC_MODES;
        while (low < high) {
            int middle = (low + high) / 2;
            // A hundredth of the data's size stays even if it has faded, or else only rounding would be left to solve.
            if (truncation(middle, influence::fade) <= allowed
                    && (influence.everywhere() || truncation(middle, influence::share) <= 0.99)) {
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
        return new Result(mesh, cases, Math.max(error, truncation(maxMode, mesh.influence()::fade)));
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
