package org.axibie.solver.internal.quadrature;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.axibie.solver.internal.kernel.Channels;
import org.axibie.solver.internal.kernel.Kernels;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.PanelShape;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.rules.FinitePartRule;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.rules.LogRule;

/**
 * Integrates kernels over panels: for a target and a panel, the weights of the panel's nodes in every mode. A distant
 * target takes the nodes themselves. For a near one the density's interpolant is integrated on intervals that grow
 * with their distance from the target. Requests are batched, so the results arrive late, and at the latest on flush.
 */
public final class PanelIntegrator {
    /** Receives parts of the weights, which it must add up. */
    public interface Sink {
        /** The weights of the panel's nodes begin at the offset; row and column are those of the request. */
        void add(int row, int column, int mode, int output, double[] weights, int offset);
    }

    private static final GaussRule GRADED = GaussRule.SIXTEEN;

    /** The target stays outside the ellipse with this axis in interval lengths: rho = 3.3, and rho^-32 = 3e-17. */
    private static final double ELLIPSE = 1.8;

    /** The logarithmic rule spans at most this many decay lengths, r / n or 1 / |k|. */
    private static final double LOG_RULE_SPAN = 8;

    /** The same for the finite-part rule, whose error is then 1e-14. */
    private static final double FINITE_PART_SPAN = 2.5;

    /** An interval spans at most so many radians of the wave: the kernel and the density then have twice as many. */
    private static final double LONGEST_PHASE = 9;

    /** Weights that are summed in registers at once. */
    private static final int SUMS = 10;

    /** The lanes of one request, or of a part of it. */
    private static final class Run {
        int row;
        int column;
        int lastMode;
        int start;
        int end;
        boolean onNodes;
    }

    private final GaussRule rule;
    private final Kernels kernels;
    private final Channels channels;
    private final Sink sink;
    private final int firstMode;
    private final IntPredicate wanted;
    private final double wavenumber;
    private final double oscillation;
    private final boolean finitePart;
    private final Pairs pairs = new Pairs(Pairs.BATCH);
    private final Run[] runs = new Run[Pairs.BATCH / SUMS + 1];
    private final double[][] basis;
    private final double[] nodeValues;
    private final Run request = new Run();
    private int runCount;
    private boolean runOpen;

    public PanelIntegrator(GaussRule rule, List<Term> terms, int channelCount, int firstMode, Sink sink) {
        this(rule, terms, channelCount, firstMode, mode -> true, sink);
    }

    /** The same for only some ascending modes. */
    public PanelIntegrator(GaussRule rule, List<Term> terms, int channelCount, int[] modes, Sink sink) {
        this(rule, terms, channelCount, modes[0], mode -> Arrays.binarySearch(modes, mode) >= 0, sink);
    }

    private PanelIntegrator(
            GaussRule rule, List<Term> terms, int channelCount, int firstMode, IntPredicate wanted, Sink sink) {
        this.rule = rule;
        this.wanted = wanted;
        this.firstMode = firstMode;
        this.sink = sink;
        kernels = new Kernels(terms, Pairs.BATCH);
        channels = new Channels(kernels, channelCount);
        wavenumber = kernels.wavenumber();
        double highest = 0;
        for (Term term : terms) {
            highest = Math.max(highest, term.green().k().re());
        }
        oscillation = highest;
        finitePart = kernels.hypersingular();
        basis = new double[rule.order][Pairs.BATCH];
        nodeValues = new double[rule.order];
        Arrays.setAll(runs, i -> new Run());
    }

    public int planes() {
        return kernels.planes();
    }

    /** Requests the weights, up to the last mode, of a panel that the target does not lie on. */
    public void add(Pairs.Target target, Panel panel, int row, int column, int lastMode) {
        boolean onNodes = !panel.isNear(target.place());
        begin(row, column, lastMode, onNodes);
        if (onNodes) {
            reserve(rule.order);
            for (int j = 0; j < rule.order; j++) {
                pairs.add(target, panel, j);
            }
            return;
        }
        double t = panel.nearest(target.place());
        Place foot = panel.at(t);
        Foot from = new Foot(
                target,
                panel,
                t,
                foot.r(),
                target.place().minusR(foot),
                target.place().minusZ(foot));
        march(from, -1, 0);
        march(from, 1, 0);
    }

    /** Requests the weights of a panel for one of its own nodes. */
    public void addOwn(Panel panel, int node, int row, int column, int lastMode) {
        begin(row, column, lastMode, false);
        double r = panel.nodes[node].r();
        double t = rule.nodes[node];
        Foot from = new Foot(Pairs.Target.node(panel, node), panel, t, r, 0, 0);
        if (finitePart) {
            addFinitePart(
                    from, Math.min(r / 2, FINITE_PART_SPAN / Math.max(lastMode / r, wavenumber)) / panel.speed[node]);
            return;
        }
        // The kernel is smooth + log x smooth only well inside the target's mirror image across the axis.
        double span = Math.min(r, LOG_RULE_SPAN / Math.max(lastMode / r, wavenumber));
        // The rule has half the degree of the graded one, so it spans half as much of a wave.
        span = Math.min(span, LONGEST_PHASE / 2 / oscillation);
        for (int direction = -1; direction <= 1; direction += 2) {
            double inner = Math.min(1 - direction * t, Math.min(stretch(), span / panel.speed[node]));
            reserve(LogRule.NODES.length);
            for (int i = 0; i < LogRule.NODES.length; i++) {
                addPoint(from, direction * inner * LogRule.NODES[i], inner * LogRule.WEIGHTS[i]);
            }
            march(from, direction, inner);
        }
    }

    /** The rule needs the same span on both sides, and has half the degree of the logarithmic one. */
    private void addFinitePart(Foot from, double span) {
        // Equal spans would repeat their rounding errors along a tube, where those add up to a leak.
        double stagger = 0.9 + 0.1 * Math.sin(1e3 * (from.t() + from.panel().from));
        double inner = stagger * Math.min(1 - Math.abs(from.t()), Math.min(stretch() / 2, span));
        for (int direction = -1; direction <= 1; direction += 2) {
            reserve(FinitePartRule.NODES.length);
            for (int i = 0; i < FinitePartRule.NODES.length; i++) {
                addPoint(from, direction * inner * FinitePartRule.NODES[i], inner * FinitePartRule.WEIGHTS[i]);
            }
            march(from, direction, inner);
        }
    }

    /** The rules suit polynomials of 16 nodes. Those of more are integrated on intervals that are shorter by this factor. */
    private double stretch() {
        return Math.min(1, (double) GRADED.order / rule.order);
    }

    /** A point t of the panel, its radius, and the chord from it to the target. */
    private record Foot(Pairs.Target target, Panel panel, double t, double r, double gapR, double gapZ) {}

    private void march(Foot foot, int direction, double start) {
        PanelShape shape = foot.panel().shape;
        double end = 1 - direction * foot.t();
        double done = start;
        while (done < end) {
            double u = direction * done;
            double t = foot.t() + u;
            double awayR = u * shape.slopeR(foot.t(), t) - foot.gapR();
            double awayZ = u * shape.slopeZ(foot.t(), t) - foot.gapZ();
            double speed = shape.speed(t);
            double receding = direction * (awayR * shape.slopeR(t, t) + awayZ * shape.slopeZ(t, t)) / speed;
            double distance = Math.sqrt(awayR * awayR + awayZ * awayZ);
            double allowed = 2 * (ELLIPSE * distance + receding) / ((ELLIPSE * ELLIPSE - 1) * speed);
            allowed = Math.min(allowed, Math.min(2 * stretch(), LONGEST_PHASE / (oscillation * speed)));
            // The floor only ends the loop where the curve passes through the target.
            double step = Math.min(end - done, Math.max(allowed, 1e-20 + 1e-15 * done));
            reserve(GRADED.order);
            for (int i = 0; i < GRADED.order; i++) {
                addPoint(foot, direction * (done + step * (1 + GRADED.nodes[i]) / 2), step * GRADED.weights[i] / 2);
            }
            done = step == end - done ? end : done + step;
        }
    }

    private void addPoint(Foot foot, double u, double weight) {
        PanelShape shape = foot.panel().shape;
        double t = foot.t() + u;
        double chordR = u * shape.slopeR(foot.t(), t);
        double slopeR = shape.slopeR(t, t);
        double slopeZ = shape.slopeZ(t, t);
        double speed = Math.sqrt(slopeR * slopeR + slopeZ * slopeZ);
        int lane = pairs.add(foot.target(), foot.panel().edge);
        // Rounding must not put a point that is next to the axis on or across it.
        pairs.sourceR[lane] = Math.max(foot.r() + chordR, 1e-17 * Math.abs(chordR));
        pairs.dr[lane] = foot.gapR() - chordR;
        pairs.dz[lane] = foot.gapZ() - u * shape.slopeZ(foot.t(), t);
        pairs.sourceNormalR[lane] = slopeZ / speed;
        pairs.sourceNormalZ[lane] = -slopeR / speed;
        pairs.sourceSpeed[lane] = speed;
        pairs.weight[lane] = weight * speed * pairs.sourceR[lane];
        rule.basis(t, nodeValues);
        for (int j = 0; j < rule.order; j++) {
            basis[j][lane] = nodeValues[j];
        }
    }

    private void begin(int row, int column, int lastMode, boolean onNodes) {
        request.row = row;
        request.column = column;
        request.lastMode = lastMode;
        request.onNodes = onNodes;
        runOpen = false;
    }

    private void reserve(int lanes) {
        if (pairs.count + lanes > pairs.capacity) {
            flush();
        }
        if (!runOpen) {
            Run run = runs[runCount++];
            run.row = request.row;
            run.column = request.column;
            run.lastMode = request.lastMode;
            run.onNodes = request.onNodes;
            run.start = pairs.count;
            runOpen = true;
        }
        runs[runCount - 1].end = pairs.count + lanes;
    }

    /** Completes all requests. */
    public void flush() {
        int last = -1;
        for (int i = 0; i < runCount; i++) {
            last = Math.max(last, runs[i].lastMode);
        }
        if (last >= firstMode) {
            kernels.prepare(pairs, firstMode, last);
            channels.weigh(pairs);
            for (int mode = firstMode; mode <= last; mode++) {
                if (wanted.test(mode)) {
                    deliver(mode);
                }
            }
        }
        pairs.count = 0;
        runCount = 0;
        runOpen = false;
    }

    private void deliver(int mode) {
        kernels.load(mode);
        for (int output = 0; output < channels.outputs(); output++) {
            if (channels.isZero(output)) {
                continue;
            }
            double[] values = channels.combine(output);
            for (int i = 0; i < runCount; i++) {
                Run run = runs[i];
                if (mode > run.lastMode) {
                    continue;
                }
                if (run.onNodes) {
                    sink.add(run.row, run.column, mode, output, values, run.start);
                } else {
                    for (int node = 0; node < rule.order; node += SUMS) {
                        project(values, run.start, run.end, Math.min(node, rule.order - SUMS));
                    }
                    sink.add(run.row, run.column, mode, output, nodeValues, 0);
                }
            }
        }
    }

    /** Sums the values against ten basis polynomials in one pass, since a floating-point sum is not vectorised. */
    private void project(double[] values, int from, int to, int node) {
        double[] b0 = basis[node];
        double[] b1 = basis[node + 1];
        double[] b2 = basis[node + 2];
        double[] b3 = basis[node + 3];
        double[] b4 = basis[node + 4];
        double[] b5 = basis[node + 5];
        double[] b6 = basis[node + 6];
        double[] b7 = basis[node + 7];
        double[] b8 = basis[node + 8];
        double[] b9 = basis[node + 9];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        double s9 = 0;
        for (int j = from; j < to; j++) {
            double value = values[j];
            s0 += value * b0[j];
            s1 += value * b1[j];
            s2 += value * b2[j];
            s3 += value * b3[j];
            s4 += value * b4[j];
            s5 += value * b5[j];
            s6 += value * b6[j];
            s7 += value * b7[j];
            s8 += value * b8[j];
            s9 += value * b9[j];
        }
        nodeValues[node] = s0;
        nodeValues[node + 1] = s1;
        nodeValues[node + 2] = s2;
        nodeValues[node + 3] = s3;
        nodeValues[node + 4] = s4;
        nodeValues[node + 5] = s5;
        nodeValues[node + 6] = s6;
        nodeValues[node + 7] = s7;
        nodeValues[node + 8] = s8;
        nodeValues[node + 9] = s9;
    }
}
