package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/** One case's data on the panels of a mesh that is being refined, and how well they carry it. */
final class CaseSamples {
    /** A wiggle in a normal derivative changes the field by about a panel's length over its order, or less. */
    private static final double DERIVATIVE_WEIGHT = 0.05;

    /** A step between panels does as much to the solve as a tail of this share of it. */
    private static final double TAIL_PER_STEP = 0.1;

    /**
     * How one panel does, relative to the data's size.
     *
     * @param error what its polynomial misses
     * @param lasting what would still be missed if the polynomial had the data's moments
     * @param coarse whether splitting it is needed, and would help
     */
    record Verdict(double error, double lasting, boolean coarse) {
        static final Verdict PERFECT = new Verdict(0, 0, false);

        Verdict and(Verdict other) {
            return new Verdict(Math.max(error, other.error), Math.max(lasting, other.lasting), coarse || other.coarse);
        }
    }

    final Traces traces;
    final Landmarks landmarks;

    /** By trace: the largest bound seen so far, and what errors are relative to; see {@link Norm#of}. */
    private final double[] scales = new double[2];

    private final double[] sizes = new double[2];
    private Mesh coarser;
    private PanelData[][] known = new PanelData[0][];
    private Mesh mesh;
    private Norm norm;

    /** By panel and trace. */
    private PanelData[][] data = new PanelData[0][];

    /** Takes a first look, so that rings where the data is negligible are not resolved for their own sake. */
    CaseSamples(Traces traces, Mesh mesh, Norm norm, Resources resources) {
        this.traces = traces;
        this.mesh = mesh;
        coarser = mesh;
        this.norm = norm;
        landmarks = traces.landmarks(mesh, resources);
        scales[0] = ModalValues.NORMALISATION * landmarks.largest;
        RingSampler sampler = new RingSampler(mesh, 1, 0);
        for (int p = 0; p < mesh.panelCount(); p++) {
            for (int j = 0; j < 8; j++) {
                double[] values = sampler.at(traces, Pairs.Target.node(mesh.panel(p), j), 0.8 * j - 3);
                for (int i = 0; i < 2 * traces.count(); i++) {
                    double size = ModalValues.NORMALISATION * Math.abs(values[i]);
                    scales[i / 2] = size > scales[i / 2] && Double.isFinite(size) ? size : scales[i / 2];
                }
            }
        }
        share(scales);
    }

    private void share(double[] byTrace) {
        if (traces.alike()) {
            Arrays.fill(byTrace, Math.max(byTrace[0], byTrace[1]));
        }
    }

    /** Moves on to a mesh, each of whose panels is then to be sampled. */
    void begin(Mesh finer, Norm itsNorm) {
        coarser = mesh;
        known = data;
        mesh = finer;
        norm = itsNorm;
        data = new PanelData[mesh.panelCount()][];
    }

    /** Samples a panel unless the last mesh had it too, and tells about how many bytes it takes. */
    long sample(RingSampler rings, int p) {
        Panel panel = mesh.panel(p);
        int old = coarser.panelAt(panel.from);
        boolean same = old < known.length && coarser.panel(old).from == panel.from && coarser.panel(old).to == panel.to;
        data[p] = same ? known[old] : sampler(rings).sample(Stretch.whole(panel));
        return 4L * Double.BYTES * (data[p][0].values().maxMode + 1) * mesh.order() * traces.count();
    }

    private PanelSampler sampler(RingSampler rings) {
        double[] least = {scales[0] / ModalValues.NORMALISATION, scales[1] / ModalValues.NORMALISATION};
        return new PanelSampler(rings, traces, landmarks, mesh, least);
    }

    /** Takes the data's measure, once all panels are sampled. */
    void finish() {
        known = new PanelData[0][];
        for (int t = 0; t < traces.count(); t++) {
            for (PanelData[] panel : data) {
                scales[t] = Math.max(scales[t], panel[t].largest());
            }
            sizes[t] = mesh.influence().everywhere() ? scales[t] : size(t, PanelData::size);
        }
        share(scales);
        share(sizes);
    }

    private double size(int trace, ToDoubleFunction<PanelData> largest) {
        return norm.ofPanels(p -> largest.applyAsDouble(data[p][trace]));
    }

    /** An error beyond the data's size, which may be zero so far, means that nothing is known. */
    private static double relative(double error, double size) {
        return error == 0 ? 0 : Math.min(1, error / size);
    }

    /** The worst over the traces of an error that all panels share. */
    private double worst(ToDoubleFunction<PanelData> error) {
        double worst = 0;
        for (int t = 0; t < traces.count(); t++) {
            worst = Math.max(worst, relative(size(t, error), sizes[t]));
        }
        return worst;
    }

    /** What the sampled modes leave out. */
    double angularError() {
        return worst(PanelData::angularError);
    }

    /** What the modes beyond the highest hold, each with its weight. */
    double beyond(int highest, IntToDoubleFunction weight) {
        return worst(trace -> trace.values().maxMode > highest ? trace.values().largest(highest + 1, weight) : 0);
    }

    /** What the survey left in doubt, relative to the integral of the data's size. */
    double doubt() {
        double mass = 0;
        for (PanelData[] panel : data) {
            mass += panel[0].mass() + (traces.alike() ? panel[1].mass() : 0);
        }
        return relative(landmarks.doubt, mass);
    }

    Verdict judge(int p, double goal) {
        boolean everywhere = mesh.influence().everywhere();
        boolean finest = mesh.panel(p).width() < mesh.finestDetail();
        double weight = finest ? norm.counted(p) : norm.errorWeight(p);
        Verdict verdict = Verdict.PERFECT;
        for (int t = 0; t < traces.count(); t++) {
            Tail tail = data[p][t].tail(mesh, norm.roundingScale(p, scales[t], sizes[t]));
            double step = TAIL_PER_STEP * step(p, t);
            // Only some conditions use the derivative, and on the surface its tail shows in the solve's estimate.
            boolean counts = t == 0 || !everywhere || traces.alike();
            double allowed = goal * sizes[t] / (counts ? 1 : DERIVATIVE_WEIGHT);
            // From afar, roughness that the solve can bear is left to the projection. Nearby, the gradient needs every
            // step enclosed in tiny panels.
            boolean rough = !tail.noise() && tail.size() * weight * norm.dataLeak(p) > allowed;
            boolean stepped = everywhere
                    ? !finest && step > allowed
                    : norm.dataLeak(p) < 1 && step * weight * norm.dataLeak(p) > allowed;
            double error = counts ? tail.size() * weight : 0;
            verdict = verdict.and(new Verdict(
                    relative(error, sizes[t]), relative(error * norm.dataLeak(p), sizes[t]), rough || stepped));
        }
        return verdict;
    }

    /** The larger step from a panel to a neighbour across an edge. */
    private double step(int p, int trace) {
        double step = 0;
        for (int side = -1; side <= 1 && !landmarks.edges.isEmpty(); side += 2) {
            int other = mesh.neighbour(p, side);
            if (other >= 0 && landmarks.hasEdgeAt(side < 0 ? mesh.panel(p).from : mesh.panel(p).to, mesh)) {
                ModalValues beside = data[other][trace].values();
                step = Math.max(step, Interpolation.step(data[p][trace].values(), 0, beside, 0, side, mesh));
            }
        }
        return step;
    }

    /** Replaces the data on a panel by the polynomial with its moments, and tells their error. */
    double project(RingSampler rings, int p, double goal, Resources resources) {
        double[] rounding = new double[2];
        double[] units = new double[2];
        Arrays.setAll(rounding, t -> norm.roundingScale(p, scales[t], sizes[t]));
        Arrays.setAll(units, t -> sizes[t] / norm.errorWeight(p));
        Projection projection = new Projection(sampler(rings), mesh.panel(p), rounding, units, goal, resources);
        data[p] = projection.traces;
        return Math.min(1, projection.error);
    }

    void refuseUnbounded() {
        Growth growth = new Growth(mesh);
        for (int p = 0; p < data.length; p++) {
            growth.add(
                    Stretch.whole(mesh.panel(p)),
                    Math.max(data[p][0].largest(), traces.alike() ? data[p][1].largest() : 0));
        }
        growth.refuseIfUnbounded(landmarks);
    }

    /** Each trace on the whole mesh, up to a mode. */
    ModalValues[] joined(int maxMode) {
        ModalValues[] all = new ModalValues[traces.count()];
        Arrays.setAll(all, t -> joined(t, maxMode));
        return all;
    }

    private ModalValues joined(int trace, int maxMode) {
        boolean real = true;
        for (PanelData[] panel : data) {
            real &= panel[trace].values().real;
        }
        ModalValues all = ModalValues.zeros(maxMode, mesh.nodeCount(), real);
        for (int p = 0; p < data.length; p++) {
            ModalValues part = data[p][trace].values();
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
