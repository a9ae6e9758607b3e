package org.axibie.solver.internal.volume;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Cells that follow a source. The worst ones are halved across r or z, or get twice the angles, whichever they miss
 * most, so a jump along a coordinate costs only a few dozen cells, or two if a formula tells where it is. Cells that
 * would need too many modes are handed to the sectors, and stay empty here.
 */
final class SourceTree {
    /** The region starts as 2^5 cells, with this many angles. */
    private static final int FIRST_LEVELS = 5;

    private static final int FIRST_ANGLES = 64;

    /** The budget: a few seconds of a cheap formula. */
    static final long MOST_SAMPLES = 120_000_000;

    private static final int MOST_LEAVES = 6000;

    /** A round takes the cells within this factor of the worst. */
    static final double ROUND = 16;

    /** Samples this many times sparser than those that resolve a feature still see it. */
    private static final int BALANCE = 4;

    /** A cell below this share of the region sees every feature that the first samples could have found. */
    private static final double FINEST_BALANCE = 1.0 / 128;

    /** A cell, with either its samples or its halves. */
    private static final class Node {
        final Cell cell;
        int angles;
        int axis;
        boolean handedOver;
        List<Node> halves = List.of();

        @Nullable
        Samples samples;

        Node(Cell cell, int angles) {
            this.cell = cell;
            this.angles = angles;
        }

        Samples samples() {
            return Objects.requireNonNull(samples);
        }

        List<Node> split(int across, double cut, int lowerAngles, int upperAngles) {
            axis = across;
            samples = null;
            halves = List.of(
                    new Node(cell.part(axis, cut, 0), lowerAngles), new Node(cell.part(axis, cut, 1), upperAngles));
            return halves;
        }

        List<Node> halve(int across, int lowerAngles, int upperAngles) {
            return split(across, cell.along(across).at(0), lowerAngles, upperAngles);
        }
    }

    private final Scene scene;
    private final Sectors sectors;
    private final Node root;
    private List<Node> leaves;
    private long spent;

    /** With the share of the source's potential that a cell may leave out. */
    SourceTree(Scene scene, Sectors sectors, double negligibleShare, Resources resources) {
        this.scene = scene;
        this.sectors = sectors;
        root = new Node(scene.region(), FIRST_ANGLES);
        leaves = List.of(root);
        splitAll(FIRST_LEVELS, scene.density().isSymmetric() ? CellSampler.FEWEST_ANGLES : FIRST_ANGLES, resources);
        if (bound() == 0 && !scene.density().isInspected()) {
            // Look three times more closely in every direction before taking the source for zero.
            splitAll(3, 4 * FIRST_ANGLES, resources);
        }
        inspect(leaves, negligibleShare * bound(), resources);
    }

    private void splitAll(int levels, int angles, Resources resources) {
        for (int level = 0; level < levels; level++) {
            leaves = leaves.stream()
                    .flatMap(leaf -> leaf.halve(leaf.cell.longerAxis(), angles, angles).stream())
                    .toList();
        }
        forEach(leaves, resources, (sampler, node) -> sampler.sample(node.cell, node.angles, 0));
    }

    private void sample(List<Node> nodes, double negligible, Resources resources) {
        forEach(nodes, resources, (sampler, node) -> sampler.sample(node.cell, node.angles, negligible));
        inspect(nodes, negligible, resources);
    }

    private void inspect(List<Node> nodes, double negligible, Resources resources) {
        forEach(
                nodes,
                resources,
                (sampler, node) -> sampler.inspect(node.cell, node.angles, node.samples(), negligible));
        spent += nodes.stream().mapToLong(node -> node.samples().cost()).sum();
    }

    private void forEach(List<Node> nodes, Resources resources, BiFunction<CellSampler, Node, Samples> task) {
        Workers.run(
                "Sampling the source",
                nodes.size(),
                Workers.part(resources, 0, 0),
                () -> new CellSampler(scene, resources),
                (sampler, i) -> nodes.get(i).samples = task.apply(sampler, nodes.get(i)));
    }

    private double strength(Node leaf) {
        return leaf.samples().mean() * leaf.cell.influence(leaf.cell.r().to(), scene.equation());
    }

    /** About the largest potential that the source could have if nothing cancelled. */
    double bound() {
        return leaves.stream().mapToDouble(this::strength).sum();
    }

    /**
     * The potential of what the cells miss. The high modes are felt only close to a cell: their share falls like
     * the inverse of the distance, so over a patch of cells it adds in squares.
     */
    double error() {
        double sum = 0;
        double near = 0;
        for (Node leaf : leaves) {
            sum += leaf.samples().error();
            near = Math.hypot(near, leaf.samples().near());
        }
        return sum + near;
    }

    /** Points in the strongest cells, where the potential is about at its largest. */
    List<PolarPoint> peaks(int count) {
        return leaves.stream()
                .sorted(Comparator.comparingDouble(leaf -> -strength(leaf)))
                .limit(count)
                .map(leaf -> leaf.samples().peak())
                .toList();
    }

    /**
     * Refines the worst cells once, and tells whether that was needed, useful and within the budget.
     *
     * @param negligible the potential that a cell may drop; its halves get too few angles to find that again
     */
    boolean refine(double allowed, double negligible, Resources resources) {
        double error = error();
        double mendable = leaves.stream().mapToDouble(SourceTree::gain).sum();
        if (error <= allowed
                || mendable
                        <= leaves.stream()
                                        .mapToDouble(leaf -> leaf.samples().error())
                                        .sum()
                                / 4) {
            return false;
        }
        List<Node> worstFirst = new ArrayList<>(leaves);
        worstFirst.sort(Comparator.comparingDouble(leaf -> -gain(leaf)));
        // Above zero even where the quotient underflows: a cell that was handed over must not be sampled again.
        double least = Math.max(Double.MIN_VALUE, gain(worstFirst.get(0)) / ROUND);
        // The stand-ins take as much memory again as the leaves.
        long bytes = 2
                * leaves.stream()
                        .mapToLong(leaf -> leaf.samples().coefficients().bytes())
                        .sum();
        long planned = spent;
        List<Node> fresh = new ArrayList<>();
        List<Node> next = new ArrayList<>();
        List<Sector> handed = new ArrayList<>();
        for (Node leaf : worstFirst) {
            double gain = gain(leaf);
            boolean wanted = gain >= least && error > allowed / 2;
            planned += wanted ? 2 * leaf.samples().cost() : 0;
            bytes += wanted ? 2 * leaf.samples().coefficients().bytes() : 0;
            if (wanted && leaf.samples().needsSectors()) {
                handed.add(handOver(leaf));
                next.add(leaf);
            } else if (wanted
                    && planned <= MOST_SAMPLES
                    && bytes <= resources.memoryBytes()
                    && leaves.size() + fresh.size() / 2 < MOST_LEAVES) {
                error -= gain / 2;
                fresh.addAll(refined(leaf));
            } else {
                next.add(leaf);
            }
        }
        sample(fresh, negligible, resources);
        next.addAll(fresh);
        leaves = next;
        sectors.add(handed, negligible, resources);
        resources.progress().report(Math.min(1, (double) spent / MOST_SAMPLES), "Sampling the source");
        return !fresh.isEmpty() || !handed.isEmpty();
    }

    private static Sector handOver(Node leaf) {
        leaf.handedOver = true;
        leaf.angles = CellSampler.FEWEST_ANGLES;
        leaf.samples =
                Samples.symmetric(Coefficients.zeros(0, 1), 0, leaf.samples().peak(), new double[3], 0, 0, 0);
        return Sector.ring(leaf.cell);
    }

    /**
     * Refines the cells that are far coarser than one they touch, and tells whether there were any. The flank of a
     * narrow feature could lie between their samples.
     */
    boolean balance(double negligible, Resources resources) {
        List<Node> fresh = new ArrayList<>();
        List<Node> next = new ArrayList<>();
        int[] angles = new int[leaves.size()];
        int[] axes = new int[leaves.size()];
        for (int i = 0; i < axes.length; i++) {
            Workers.checkCancelled(resources);
            Node leaf = leaves.get(i);
            angles[i] = leaf.handedOver ? leaf.angles : anglesBeside(leaf);
            axes[i] = leaf.handedOver ? -1 : coarseAxis(leaf);
        }
        long planned = spent
                + IntStream.range(0, axes.length)
                        .filter(i -> axes[i] >= 0 || angles[i] > leaves.get(i).angles)
                        .mapToLong(i -> CellSampler.cost(2 * angles[i]))
                        .sum();
        if (planned == spent || planned > 2 * MOST_SAMPLES || leaves.size() >= MOST_LEAVES) {
            return false;
        }
        for (int i = 0; i < axes.length; i++) {
            Node leaf = leaves.get(i);
            if (axes[i] >= 0) {
                int[] halves = leaf.samples().anglesOfHalves()[axes[i]];
                fresh.addAll(leaf.halve(axes[i], halves[0], halves[1]));
            } else {
                (angles[i] > leaf.angles ? fresh : next).add(leaf);
                leaf.angles = angles[i];
            }
        }
        sample(fresh, negligible, resources);
        next.addAll(fresh);
        leaves = next;
        return true;
    }

    /** Enough angles to see what the leaf's neighbours resolve next to it. */
    private int anglesBeside(Node leaf) {
        int angles = leaf.angles;
        for (Node other : leaves) {
            int across = other.angles > BALANCE * angles ? leaf.cell.touchesAcross(other.cell) : -1;
            if (across >= 0) {
                int side = other.cell.along(across).from()
                                < leaf.cell.along(across).from()
                        ? 1
                        : 0;
                angles = Math.max(angles, other.samples().anglesOfHalves()[across][side] / BALANCE);
            }
        }
        return angles;
    }

    /** The axis along which a leaf is far longer than a neighbour, or -1. */
    private int coarseAxis(Node leaf) {
        for (int axis = 0; axis < 2; axis++) {
            double length = leaf.cell.along(axis).length();
            for (int i = 0;
                    i < leaves.size()
                            && length > FINEST_BALANCE * root.cell.along(axis).length();
                    i++) {
                Cell other = leaves.get(i).cell;
                // Lengths differ by powers of two, give or take rounding.
                if (length > 1.5 * BALANCE * other.along(axis).length() && leaf.cell.touchesAcross(other) == 1 - axis) {
                    return axis;
                }
            }
        }
        return -1;
    }

    private static List<Node> refined(Node leaf) {
        int direction = direction(leaf);
        if (direction == Sector.AROUND) {
            leaf.angles = Math.min(CellSampler.MOST_ANGLES, 2 * leaf.angles);
            return List.of(leaf);
        }
        int[] angles = leaf.samples().anglesOfHalves()[direction];
        double cut = leaf.samples().cuts()[direction];
        int most = Math.max(angles[0], angles[1]);
        return Double.isNaN(cut) ? leaf.halve(direction, angles[0], angles[1]) : leaf.split(direction, cut, most, most);
    }

    private static double gain(Node leaf) {
        return gain(leaf, direction(leaf));
    }

    private static int direction(Node leaf) {
        int axis = gain(leaf, 0) >= gain(leaf, 1) ? 0 : 1;
        return gain(leaf, Sector.AROUND) > gain(leaf, axis) ? Sector.AROUND : axis;
    }

    /** The error that refining in a direction could remove. Sampling again also brings back dropped modes. */
    private static double gain(Node leaf, int direction) {
        Samples samples = leaf.samples();
        double error = samples.errors()[direction];
        boolean possible;
        if (direction == Sector.AROUND) {
            error += samples.dropped();
            possible = leaf.angles < CellSampler.MOST_ANGLES;
        } else {
            possible = leaf.cell.along(direction).canBeHalved() || !Double.isNaN(samples.cuts()[direction]);
        }
        return possible && error > samples.rounding() ? error : 0;
    }

    /** The tree as it is now, with the stand-ins of its inner boxes. */
    SourceBox boxes(Resources resources) {
        return box(root, resources);
    }

    private static SourceBox box(Node node, Resources resources) {
        Workers.checkCancelled(resources);
        if (node.halves.isEmpty()) {
            return new SourceBox(
                    node.cell, node.samples().coefficients(), node.samples().size(), List.of());
        }
        return SourceBox.join(
                node.cell, node.axis, box(node.halves.get(0), resources), box(node.halves.get(1), resources));
    }
}
