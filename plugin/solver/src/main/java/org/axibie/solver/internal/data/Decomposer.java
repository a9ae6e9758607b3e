package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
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

    /** From afar the field at one target may be well below its size elsewhere, and a margin costs few panels. */
    private static final double DISTANT_PANEL_SHARE = 0.02;

    private static final double MODE_SHARE = 0.1;

    /** Where modes fade quickly on their way, up to this many more buy three more digits cheaply. */
    private static final int SPARE_MODES = 12;

    private static final double SPARE_MODE_SHARE = 1e-4;

    /** Doubt from rounding below this shows in the tails, if at all. */
    private static final double LEAST_DOUBT = 1e-13;

    /** Fewest panels on a body under arbitrary data, so that a narrow feature meets some node. */
    private static final int FEWEST_PANELS = 8;

    /** The values by case and trace, and the largest relative error among them. */
    public record Result(Mesh mesh, List<ModalValues[]> cases, double error) {}

    private final OptionalInt fixedModes;
    private final int wantedModes;
    private final Resources resources;
    private final CaseSamples[] cases;
    private Mesh mesh;
    private Norm norm;

    private Decomposer(Mesh start, List<Traces> loads, OptionalInt fixedModes, Resources resources) {
        this.fixedModes = fixedModes;
        this.resources = resources;
        mesh = start;
        Norm first = new Norm(start);
        norm = first;
        wantedModes = wantedModes(start, fixedModes);
        CaseSamples[] surveyed = new CaseSamples[loads.size()];
        Workers.run("Inspecting the data", surveyed.length, Workers.part(resources, 0, 0), c -> {
            surveyed[c] = new CaseSamples(loads.get(c), start, first, resources);
        });
        cases = surveyed;
    }

    public static Result run(Mesh start, List<Traces> loads, OptionalInt fixedModes, Resources resources) {
        Mesh mesh = start;
        double leastModes = 0;
        for (Traces load : loads) {
            mesh = Refinement.forWavenumber(load.arbitrary() ? withFewestPanels(mesh) : mesh, load.wavenumber());
            for (int b = 0; b < mesh.curve().edgeCount() && !load.axisymmetric(); b++) {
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
        double[] lengths = new double[mesh.curve().edgeCount()];
        for (int p = 0; p < mesh.panelCount(); p++) {
            lengths[mesh.panel(p).edge] += mesh.panel(p).length;
        }
        Refinement refinement = new Refinement(mesh);
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            refinement.split(p, (int) Math.round(FEWEST_PANELS * panel.length / lengths[panel.edge]));
        }
        return refinement.apply();
    }

    /** How many modes to take of data that does not converge: until they have faded far below the tolerance. */
    private static int wantedModes(Mesh mesh, OptionalInt fixedModes) {
        if (fixedModes.isPresent()) {
            // The modes beyond the fixed ones tell the error.
            int fixed = fixedModes.getAsInt();
            return Math.max(fixed, Math.min(MOST_AUTOMATIC_MODES, Math.max(256, 4 * fixed)));
        }
        int modes = mesh.influence().everywhere() ? MOST_AUTOMATIC_MODES : 4;
        while (modes < MOST_AUTOMATIC_MODES
                && !(mesh.influence().fadeBeyond(modes) <= Survey.negligible(mesh.tolerance()))) {
            modes++;
        }
        return modes;
    }

    private Result decompose() {
        endPanelsAtEdges();
        int most = Math.min(Mesh.MOST_PANELS / 2, mesh.panelCount() + MOST_NEW_PANELS);
        Mesh previous = mesh;
        double[] before = new double[mesh.panelCount()];
        Arrays.fill(before, Double.POSITIVE_INFINITY);
        while (true) {
            sample();
            double angular = worst(CaseSamples::angularError);
            double share = mesh.influence().everywhere() ? PANEL_SHARE : DISTANT_PANEL_SHARE;
            double goal = Math.max(Math.max(share * mesh.tolerance(), PANEL_SHARE * doubt()), 4 * angular);
            CaseSamples.Verdict[] verdicts = judge(goal);
            double[] errors = Arrays.stream(verdicts)
                    .mapToDouble(CaseSamples.Verdict::error)
                    .toArray();
            Refinement refinement = new Refinement(mesh);
            // Where the modes miss about as much as the data holds, no panels would help.
            boolean refining = !mesh.fixed() && errors.length < most && goal < 1;
            for (int p = 0; p < errors.length && refining; p++) {
                // Noise, unlike a kink, is small, fills whole stretches, and does not fall when a panel is halved.
                boolean noise = errors[p] > goal
                        && errors[p] < 1e-7
                        && errors[p] > 0.3 * before[previous.panelAt(mesh.panel(p).from)]
                        && errors[Math.max(0, p - 1)] > goal
                        && errors[Math.min(errors.length - 1, p + 1)] > goal;
                if (verdicts[p].coarse() && !noise) {
                    split(p, refinement);
                }
            }
            Mesh finer = refinement.apply();
            if (finer == mesh) {
                project(goal, verdicts, errors);
                Arrays.stream(cases).forEach(CaseSamples::refuseUnbounded);
                return collect(Arrays.stream(errors).reduce(Math.max(angular, doubt()), Math::max));
            }
            previous = mesh;
            before = errors;
            mesh = finer;
        }
    }

    private void endPanelsAtEdges() {
        if (!mesh.fixed()) {
            Refinement refinement = new Refinement(mesh);
            for (CaseSamples one : cases) {
                one.landmarks.edges.forEach(refinement::endAt);
            }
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
        return Arrays.stream(cases).anyMatch(one -> one.landmarks.hasEdgeAt(position, mesh));
    }

    private double worst(ToDoubleFunction<CaseSamples> error) {
        double worst = 0;
        for (CaseSamples one : cases) {
            worst = Math.max(worst, error.applyAsDouble(one));
        }
        return worst;
    }

    private double doubt() {
        double doubt = worst(CaseSamples::doubt);
        return doubt > LEAST_DOUBT ? doubt : 0;
    }

    private RingSampler ringSampler() {
        // A user who fixes the modes expects them right, whatever the tolerance.
        double tolerance = fixedModes.isPresent() ? Math.min(1e-11, mesh.tolerance()) : mesh.tolerance();
        return new RingSampler(mesh, tolerance, wantedModes);
    }

    private void sample() {
        norm = new Norm(mesh);
        for (CaseSamples one : cases) {
            one.begin(mesh, norm);
        }
        AtomicLong bytes = new AtomicLong();
        Workers.run("Sampling the data", mesh.panelCount(), resources, this::ringSampler, (rings, p) -> {
            for (CaseSamples one : cases) {
                Workers.checkCancelled(resources);
                Memory.require(
                        Memory.Use.SAMPLES, bytes.addAndGet(one.sample(rings, p)), "The modes of the boundary data");
            }
        });
        Arrays.stream(cases).forEach(CaseSamples::finish);
    }

    private CaseSamples.Verdict[] judge(double goal) {
        CaseSamples.Verdict[] verdicts = new CaseSamples.Verdict[mesh.panelCount()];
        Workers.run("Checking the data", verdicts.length, resources, p -> {
            verdicts[p] = CaseSamples.Verdict.PERFECT;
            for (CaseSamples one : cases) {
                verdicts[p] = verdicts[p].and(one.judge(p, goal));
            }
        });
        return verdicts;
    }

    /** Replaces the data by its moments on the panels that do not resolve it, if the scope allows. */
    private void project(double goal, CaseSamples.Verdict[] verdicts, double[] errors) {
        int[] rough = IntStream.range(0, errors.length)
                .filter(p -> errors[p] > goal && norm.dataLeak(p) < 1)
                .toArray();
        Workers.run("Sampling the data", rough.length, resources, this::ringSampler, (rings, i) -> {
            int p = rough[i];
            errors[p] = verdicts[p].lasting();
            for (CaseSamples one : cases) {
                errors[p] = Math.max(errors[p], one.project(rings, p, goal / 2, resources));
            }
        });
    }

    /** A model's data is the whole incident field, whose mode 1 is tiny at a low frequency, but scatters like mode 0. */
    private int leastMode() {
        return Arrays.stream(cases)
                        .anyMatch(
                                one -> one.traces.alike() && one.traces.wavenumber() > 0 && !one.traces.axisymmetric())
                ? 1
                : 0;
    }

    private int chooseModes() {
        int needed = modesFor(MODE_SHARE * mesh.tolerance());
        return mesh.influence().everywhere()
                ? needed
                : Math.min(needed + SPARE_MODES, modesFor(SPARE_MODE_SHARE * mesh.tolerance()));
    }

    private int modesFor(double allowed) {
        Influence influence = mesh.influence();
        int low = 0;
        int high = MOST_AUTOMATIC_MODES;
        while (low < high) {
            int middle = (low + high) / 2;
            // A hundredth of the data's size stays even if it has faded, or else only rounding would be left to solve.
            if (worst(one -> one.beyond(middle, influence::fade)) <= allowed
                    && (influence.everywhere() || worst(one -> one.beyond(middle, influence::share)) <= 0.99)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private Result collect(double error) {
        int maxMode = fixedModes.isPresent() ? fixedModes.getAsInt() : Math.max(leastMode(), chooseModes());
        long traces = Arrays.stream(cases).mapToLong(one -> one.traces.count()).sum();
        ModalValues.checkSize(maxMode, mesh.nodeCount(), traces);
        return new Result(
                mesh,
                Arrays.stream(cases).map(one -> one.joined(maxMode)).toList(),
                Math.max(error, worst(one -> one.beyond(maxMode, mesh.influence()::fade))));
    }
}
