package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.formulation.Coupling;
import org.axibie.solver.internal.kernel.Channels;
import org.axibie.solver.internal.kernel.Kernels;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.mesh.Mirror;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.quadrature.PanelIntegrator;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** Computes the blocks of some modes. All modes of a pair of rings come from one recursion. */
public final class Assembler {
    private final MatrixPlan plan;
    private final Coupling coupling;

    /** The mirror, if the sources are their images in it. */
    private final @Nullable Mirror mirror;

    /** Whether the blocks hold nothing yet. */
    private final boolean fresh;

    /** The planes of these terms, which may be real in a complex matrix. */
    private final int planes;

    private final int[] modes;

    private final int last;

    /** Each mode's blocks, and by mode the index among them. */
    private final Slice[] values;

    private final int[] indices;
    private final int order;

    /** The rows of a distant block that go into one batch: all, unless they are too long. */
    private final int rows;

    private final PanelIntegrator integrator;
    private final Kernels kernels;
    private final Pairs pairs;
    private final Pairs exchanged;
    private final Channels forward;
    private final Channels reverse;

    /** A near link's blocks by mode. They are summed here, in cache, and not in every mode's large array. */
    private final double[][] nearBlocks;

    private Assembler(MatrixPlan plan, Coupling coupling, boolean images, int[] modes, Slice[] values) {
        this.plan = plan;
        this.coupling = coupling;
        mirror = images ? plan.mirror : null;
        fresh = !images && coupling == plan.formulation.couplings().get(0);
        this.modes = modes;
        last = modes[modes.length - 1];
        indices = new int[last + 1];
        for (int i = 0; i < modes.length; i++) {
            indices[modes[i]] = i;
        }
        this.values = values;
        order = plan.mesh.order();
        List<Term> terms = coupling.terms;
        int channels = plan.outputs / plan.planes;
        integrator = new PanelIntegrator(plan.mesh.rule(), terms, channels, modes, this::addRow);
        nearBlocks = new double[values.length][2 * plan.blockLength()];
        rows = order * order <= Pairs.BATCH ? order : Integer.highestOneBit(Pairs.BATCH / order);
        int capacity = linksInBatch(order) * rows * order;
        kernels = new Kernels(terms, capacity);
        planes = kernels.planes();
        pairs = new Pairs(capacity);
        exchanged = new Pairs(capacity);
        forward = new Channels(kernels, channels);
        reverse = new Channels(kernels, channels);
    }

    private static int linksInBatch(int order) {
        return Math.max(1, Pairs.BATCH / (order * order));
    }

    /** The blocks of some ascending modes, laid out as the plan says. */
    public static Slice[] assemble(MatrixPlan plan, int[] modes, Resources resources) {
        Slice[] values =
                Slabs.allocate(IntStream.of(modes).map(plan::assembledLength).toArray(), resources);
        List<Coupling> couplings = plan.formulation.couplings();
        int passes = couplings.size() * plan.elimination.halves();
        for (int i = 0; i < passes; i++) {
            Resources part = Workers.part(resources, (double) i / passes, 1.0 / passes);
            add(plan, couplings.get(i % couplings.size()), i >= couplings.size(), modes, values, part);
        }
        return values;
    }

    private static void add(
            MatrixPlan plan, Coupling coupling, boolean images, int[] modes, Slice[] values, Resources resources) {
        int last = modes[modes.length - 1];
        List<List<PanelPair>> tasks = new ArrayList<>();
        List<PanelPair> distant = new ArrayList<>();
        for (PanelPair link : images ? plan.images : plan.links) {
            boolean jumps = link.first == link.second
                    && coupling == plan.formulation.couplings().get(0);
            if (link.lastMode < modes[0] || !jumps && !coupling.joins(link.first.edge, link.second.edge)) {
                continue;
            }
            if (link.near) {
                tasks.add(List.of(link));
            } else {
                distant.add(link);
            }
        }
        distant.sort(Comparator.comparingInt(link -> -Math.min(last, link.lastMode)));
        int step = linksInBatch(plan.mesh.order());
        for (int i = 0; i < distant.size(); i += step) {
            tasks.add(distant.subList(i, Math.min(distant.size(), i + step)));
        }
        // A thread has kernels for near links and for distant ones, and a near link's blocks in every mode.
        double scratch = 2 * Kernels.bytes(coupling.terms, plan.mesh, last)
                + 2.0 * values.length * plan.blockLength() * Double.BYTES;
        Workers.run(
                "Assembling",
                tasks.size(),
                Memory.forThreads(resources, scratch),
                () -> new Assembler(plan, coupling, images, modes, values),
                (assembler, task) -> assembler.run(tasks.get(task)));
    }

    private void run(List<PanelPair> links) {
        PanelPair link = links.get(0);
        if (!link.near) {
            for (int row = 0; row < order; row += rows) {
                distantBlocks(links, row);
            }
            return;
        }
        int length = link.blocks() * plan.blockLength();
        int top = Math.min(last, link.lastMode);
        Rows.clear(nearBlocks, 0, nearBlocks.length, length);
        for (int i = 0; i < order; i++) {
            boolean joined = coupling.joins(link.first.edge, link.second.edge);
            if (link.first != link.second) {
                integrator.add(target(link.first, i), link.second, i, 0, top);
                integrator.add(target(link.second, i), link.first, i, 1, top);
            } else if (joined && (coupling.mirrored || mirror != null)) {
                integrator.add(target(link.first, i), link.first, i, 0, top);
            } else if (joined) {
                integrator.addOwn(link.first, i, i, 0, top);
            }
            if (link.first == link.second && fresh) {
                addJump(link.first, i);
            }
        }
        integrator.flush();
        for (int n = 0; n < values.length && modes[n] <= top; n++) {
            put(nearBlocks[n], 0, values[n], plan.offset(link.slot, 0), length);
        }
    }

    private Pairs.Target target(Panel panel, int node) {
        Pairs.Target target = Pairs.Target.node(panel, node);
        if (mirror != null) {
            return target.mirroredTo(mirror.image(target.place()));
        }
        return coupling.mirrored ? target.mirrored() : target;
    }

    private void put(double[] source, int from, Slice blocks, int at, int length) {
        for (int half = 0; half < plan.elimination.halves(); half++) {
            int start = plan.half(blocks, half).start() + at;
            if (fresh) {
                System.arraycopy(source, from, blocks.array(), start, length);
            } else {
                add(mirror != null && half == 1 ? -1 : 1, source, from, blocks.array(), start, length);
            }
        }
    }

    private static void add(double sign, double[] source, int from, double[] array, int at, int length) {
        for (int j = 0; j < length; j++) {
            array[at + j] += sign * source[from + j];
        }
    }

    /** The plan's number for an output of these terms. */
    private int planned(int output) {
        return planes == plan.planes ? output : 2 * output;
    }

    private void addJump(Panel panel, int node) {
        int components = plan.formulation.components();
        double taper = panel.taper(panel.rule.nodes[node]);
        for (int output = 0; output < plan.outputs; output++) {
            int row = output / plan.planes / components;
            int column = output / plan.planes % components;
            Complex jump = plan.formulation.jump[row][column][panel.edge].plus(
                    plan.formulation.taperedJump[row][column][panel.edge].times(taper));
            int at = plan.offset(0, output) + node * order + node;
            for (double[] blocks : nearBlocks) {
                blocks[at] += output % plan.planes == 0 ? jump.re() : jump.im();
            }
        }
    }

    private void addRow(int row, int block, int mode, int output, double[] weights, int offset) {
        double[] blocks = nearBlocks[indices[mode]];
        int at = plan.offset(block, planned(output)) + row * order;
        for (int j = 0; j < order; j++) {
            blocks[at + j] += weights[offset + j];
        }
    }

    /** The links come with the highest last mode first. */
    private void distantBlocks(List<PanelPair> links, int firstRow) {
        pairs.count = 0;
        exchanged.count = 0;
        for (PanelPair link : links) {
            addPairs(link, firstRow);
        }
        int top = Math.min(last, links.get(0).lastMode);
        kernels.prepare(pairs, modes[0], top);
        forward.weigh(pairs);
        reverse.weigh(exchanged);
        for (int i = 0; i < modes.length && modes[i] <= top; i++) {
            kernels.load(modes[i]);
            store(links, modes[i], forward, 0, firstRow);
            store(links, modes[i], reverse, 1, firstRow);
        }
    }

    private void addPairs(PanelPair link, int firstRow) {
        Pairs.Target[] others = new Pairs.Target[order];
        for (int j = 0; j < order; j++) {
            others[j] = target(link.second, j);
        }
        for (int i = firstRow; i < firstRow + rows; i++) {
            Pairs.Target target = target(link.first, i);
            for (int j = 0; j < order; j++) {
                pairs.add(target, link.second, j);
                exchanged.add(others[j], link.first, i);
            }
        }
    }

    private void store(List<PanelPair> links, int mode, Channels channels, int block, int firstRow) {
        int length = rows * order;
        Slice blocks = values[indices[mode]];
        for (int output = 0; output < channels.outputs(); output++) {
            if (!channels.isZero(output)) {
                double[] lanes = channels.combine(output);
                for (int i = 0; i < links.size() && links.get(i).lastMode >= mode; i++) {
                    put(
                            lanes,
                            i * length,
                            blocks,
                            plan.offset(links.get(i).slot + block, planned(output)) + firstRow * order,
                            length);
                }
            }
        }
    }
}
