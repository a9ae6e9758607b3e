package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Mirror;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.work.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Which blocks the modes' matrices have, and where they are kept. Blocks are numbered by falling last mode, so each
 * mode stores a leading run of them in one array, every block as its outputs in turn, each order^2 values row by row.
 * With a {@link Mirror} the plan is of half the panels, and the array has the even blocks and then the odd ones.
 */
public final class MatrixPlan {
    /** A dense LU of this order takes about as long as the merges would. */
    private static final int FEWEST_MERGED = 500;

    public final Mesh mesh;
    public final BlockSystem formulation;
    final int planes;

    /** The real square arrays in a block: one for each equation, density and plane. */
    final int outputs;

    public final Elimination elimination;
    final List<PanelPair> links;
    final @Nullable Mirror mirror;

    /** The links for the sources' images in the mirror. */
    final List<PanelPair> images = new ArrayList<>();

    /** The codes of each merge's blocks, by row and column of panels. */
    final List<int[][]> fronts = new ArrayList<>();

    /** The codes of the remaining matrix's blocks. */
    final int[][] remaining;

    /** The panels of the remaining matrix, in its order. */
    final List<Panel> remainingPanels = new ArrayList<>();

    /** The squares of the widths of the remaining matrix's block rows, summed over the modes: the LU's products. */
    final double skylineSquares;

    private final int[] blockCounts;
    private final double[] skyline;

    /** Plans the matrices up to a mode. Without compression they are the plain Nyström matrices, in the curve's order. */
    public MatrixPlan(Mesh mesh, BlockSystem formulation, int maxMode, boolean compress, Resources resources) {
        this(mesh, formulation, maxMode, compress, compress, resources);
    }

    /** For matrices that are solved once. Merges would cost a small one more than they save. */
    public static MatrixPlan forOneSolve(Mesh mesh, BlockSystem formulation, int maxMode, Resources resources) {
        return new MatrixPlan(
                mesh,
                formulation,
                maxMode,
                true,
                mesh.nodeCount() * formulation.components() > FEWEST_MERGED,
                resources);
    }

    private MatrixPlan(
            Mesh mesh, BlockSystem formulation, int maxMode, boolean compress, boolean merge, Resources resources) {
        this.mesh = mesh;
        this.formulation = formulation;
        planes = formulation.real() ? 1 : 2;
        outputs = formulation.components() * formulation.components() * planes;
        mirror = compress ? mesh.mirror() : null;
        int halves = mirror == null ? 1 : 2;
        double cut = Green.cut(mesh.tolerance());
        Merger merger = new Merger(mesh, mesh.panelCount() / halves, formulation, cut);
        if (merge && !mesh.fixed()) {
            merger.mergeAll(resources);
        }
        int[] left = IntStream.range(0, merger.panels.length)
                .filter(p -> merger.panels[p] != null)
                .toArray();
        // Mode 0 is dense.
        Memory.checkMatrix(
                (double) left.length * mesh.order() * formulation.components(),
                halves * ((double) left.length * left.length + 2.0 * merger.links.size()) * blockLength());
        PanelPair.Block[][] blocks = merger.blocks(left, resources);
        int[] order = PanelOrder.narrowest(blocks, compress ? maxMode : 0);
        skyline = PanelOrder.sumOverRows(blocks, order, maxMode, 1);
        skylineSquares = halves * PanelOrder.sumOverRows(blocks, order, maxMode, 2)[maxMode + 1];
        PanelPair.Block[][] sorted = new PanelPair.Block[left.length][left.length];
        int[] ordered = new int[left.length];
        for (int i = 0; i < left.length; i++) {
            ordered[i] = left[order[i]];
            remainingPanels.add(merger.panel(ordered[i]));
            for (int j = 0; j < left.length; j++) {
                sorted[i][j] = blocks[order[i]][order[j]];
            }
        }
        elimination = new Elimination(mesh.order(), formulation.components(), merger.merges, ordered, halves);

        links = merger.links;
        links.sort(Comparator.comparingInt(link -> -Math.min(maxMode, link.lastStoredMode())));
        blockCounts = new int[maxMode + 2];
        int slot = 0;
        for (PanelPair link : links) {
            link.slot = slot;
            slot += link.blocks();
            if (mirror != null) {
                images.add(link.image(mirror, formulation, cut));
            }
            if (link.lastStoredMode() >= 0) {
                blockCounts[Math.min(maxMode, link.lastStoredMode())] = slot;
            }
        }
        for (int n = maxMode; n >= 0; n--) {
            blockCounts[n] = Math.max(blockCounts[n], blockCounts[n + 1]);
        }
        remaining = codes(sorted);
        merger.fronts.forEach(front -> fronts.add(codes(front)));
    }

    /** A block's code is twice its slot, plus one if it is stored transposed. */
    private static int[][] codes(PanelPair.Block[][] blocks) {
        int[][] codes = new int[blocks.length][blocks.length];
        for (int i = 0; i < blocks.length; i++) {
            for (int j = 0; j < blocks.length; j++) {
                codes[i][j] = 2 * blocks[i][j].slot() + (blocks[i][j].transposed() ? 1 : 0);
            }
        }
        return codes;
    }

    /** Whether a mode stores the block. */
    boolean has(int mode, int code) {
        return code / 2 < blockCounts[mode];
    }

    /** Refuses a mesh whose matrices would not fit in the heap. */
    public static void checkFits(Mesh mesh, BlockSystem formulation, Resources resources) {
        // Three complex matrices take 48 bytes an entry, so a mesh that has room for 52 fits even without merges.
        // For a larger one, only planning tells how many unknowns the merges leave.
        double unknowns = (double) mesh.nodeCount() * formulation.components();
        if (!Memory.fits(Memory.Use.MATRIX, 52 * unknowns * unknowns)) {
            Objects.requireNonNull(new MatrixPlan(mesh, formulation, 0, true, resources));
        }
    }

    /** The values in a block. */
    int blockLength() {
        return outputs * mesh.order() * mesh.order();
    }

    /** Where one output of the block in a slot begins. */
    int offset(int slot, int output) {
        return (slot * outputs + output) * mesh.order() * mesh.order();
    }

    /** The length of a mode's array of blocks. Without merges it has room for the skyline, so the factors can stay in it. */
    public int assembledLength(int mode) {
        return elimination.halves()
                * Math.max(blockCounts[mode], fronts.isEmpty() ? (int) (2 * skyline[mode]) : 0)
                * blockLength();
    }

    /** The part of a mode's array that holds the even (0) or the odd blocks; without a mirror, all of it. */
    Slice half(Slice blocks, int half) {
        int length = blocks.length() / elimination.halves();
        return new Slice(blocks.array(), blocks.start() + half * length, length);
    }

    /** The size of a mode's factors, if pivoting does not widen them. */
    public long factorBytes(int mode) {
        double blocks = 2 * skyline[mode];
        for (int[][] front : fronts) {
            blocks += 2 * front.length - 1;
        }
        return (long) (elimination.halves() * blocks * blockLength() * Double.BYTES);
    }

    /** The size of the matrices in which one thread factors: the remaining one, and two for the largest front. */
    public long workBytes() {
        long front = fronts.stream().mapToInt(blocks -> blocks.length).max().orElse(0);
        return ((long) remaining.length * remaining.length + 2 * front * front) * blockLength() * Double.BYTES;
    }

    /** Copies a block into rows that are indexed by plane and row, or back from them. */
    void copy(Slice blocks, int code, double[][][] rows, int firstRow, int firstColumn, boolean back) {
        int p = mesh.order();
        int components = formulation.components();
        for (int output = 0; output < outputs; output++) {
            double[][] plane = rows[output % planes];
            int top = firstRow + output / planes / components * p;
            int left = firstColumn + output / planes % components * p;
            double[] values = blocks.array();
            int at = blocks.start() + offset(code / 2, output);
            int rowStep = code % 2 == 1 ? 1 : p;
            int columnStep = code % 2 == 1 ? p : 1;
            for (int i = 0; i < p; i++) {
                if (back) {
                    scatter(plane[top + i], left, values, at + i * rowStep, columnStep, p);
                } else {
                    gather(values, at + i * rowStep, columnStep, plane[top + i], left, p);
                }
            }
        }
    }

    private static void gather(double[] values, int at, int step, double[] row, int left, int count) {
        if (step == 1) {
            System.arraycopy(values, at, row, left, count);
            return;
        }
        for (int j = 0; j < count; j++) {
            row[left + j] = values[at + j * step];
        }
    }

    private static void scatter(double[] row, int left, double[] values, int at, int step, int count) {
        for (int j = 0; j < count; j++) {
            values[at + j * step] = row[left + j];
        }
    }
}
