package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.Kernels;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a potential's modes at many rings. The rings are halved recursively into boxes. Panels at least a box's
 * side away are summed on its grid alone, and reach its rings by interpolation.
 */
public final class RingTree {
    /** Takes the modes of one ring, laid out as {@link Sources} says. It is called from several threads. */
    public interface Receiver {
        void accept(int ring, double[] modes);
    }

    /** At a distance of one side, interpolation gains a factor 3 + sqrt 8 with each node. */
    private static final double GAIN_PER_NODE = 5.8;

    /** A box spans at most this many radians of a wave per node of its side, which interpolates to rounding. */
    private static final double PHASE_PER_NODE = 0.22;

    /** The most rings in one thread's task, and in one direct sum. */
    private static final int LARGEST_TASK = 8192;

    private static final int LARGEST_SUM = 256;

    private final Sources sources;
    private final Place[] rings;
    private final Receiver receiver;
    private final GaussRule rule;

    /** The field of the panels that enclosing boxes have dealt with. */
    private record Background(Box box, double[][] values) {}

    private RingTree(Sources sources, Place[] rings, Receiver receiver) {
        this.sources = sources;
        this.rings = rings;
        this.receiver = receiver;
        double digits = Math.log(100 / sources.mesh.tolerance()) / Math.log(GAIN_PER_NODE);
        rule = new GaussRule((int) Math.min(20, Math.ceil(digits)));
    }

    public static void evaluate(Sources sources, Place[] rings, Resources resources, Receiver receiver) {
        RingTree tree = new RingTree(sources, rings, receiver);
        List<int[]> tasks = new ArrayList<>();
        // Sixteen tasks or more keep the threads busy; the number does not depend on them, nor do the results.
        tree.divide(IntStream.range(0, rings.length).toArray(), Math.min(LARGEST_TASK, rings.length / 16 + 1), tasks);
        int[] panels = IntStream.range(0, sources.mesh.panelCount())
                .filter(p -> !sources.potential.omits(sources.mesh.panel(p).edge))
                .toArray();
        Workers.run(
                "Evaluating the field",
                tasks.size(),
                Memory.forThreads(resources, Kernels.bytes(sources.terms, sources.mesh, sources.maxMode)),
                () -> new RingSums(sources, resources),
                (sums, task) -> tree.descend(sums, tasks.get(task), panels, null));
    }

    private void divide(int[] members, int most, List<int[]> tasks) {
        if (members.length > most) {
            for (int[] half : halves(members, new Box(rings, members))) {
                divide(half, most, tasks);
            }
        } else if (members.length > 0) {
            tasks.add(members);
        }
    }

    /** Splits by place, or by count where the rings coincide. */
    private List<int[]> halves(int[] members, Box box) {
        int[] lower =
                Arrays.stream(members).filter(i -> box.inLowerHalf(rings[i])).toArray();
        if (lower.length == 0 || lower.length == members.length) {
            int half = members.length / 2;
            return List.of(Arrays.copyOf(members, half), Arrays.copyOfRange(members, half, members.length));
        }
        return List.of(
                lower,
                Arrays.stream(members).filter(i -> !box.inLowerHalf(rings[i])).toArray());
    }

    private void descend(RingSums sums, int[] members, int[] panels, @Nullable Background inherited) {
        Box box = new Box(rings, members);
        Place[] grid = box.grid(rule);
        // A grid pays only if it stands for clearly more rings than it has nodes.
        if (panels.length == 0 || members.length < 1.5 * grid.length + 1) {
            finish(sums, members, panels, inherited);
            return;
        }
        // A box too small for a double to place rings in is summed directly.
        boolean usable = sources.oscillation * box.side() <= PHASE_PER_NODE * rule.order
                && box.side() > 1e-13 * (Math.abs(grid[0].z()) + grid[0].r());
        IntPredicate distant = p -> usable && box.distance(sources.mesh.panel(p)) >= box.side();
        int[] far = Arrays.stream(panels).filter(distant).toArray();
        Background background = inherited;
        if (far.length > 0) {
            background = new Background(box, modesAt(sums, grid, far, inherited));
        }
        int[] near = Arrays.stream(panels).filter(distant.negate()).toArray();
        for (int[] half : halves(members, box)) {
            descend(sums, half, near, background);
        }
    }

    private void finish(RingSums sums, int[] members, int[] panels, @Nullable Background background) {
        for (int first = 0; first < members.length; first += LARGEST_SUM) {
            Place[] places = new Place[Math.min(LARGEST_SUM, members.length - first)];
            for (int i = 0; i < places.length; i++) {
                places[i] = rings[members[first + i]];
            }
            double[][] modes = modesAt(sums, places, panels, background);
            for (int i = 0; i < places.length; i++) {
                receiver.accept(members[first + i], modes[i]);
            }
        }
    }

    private double[][] modesAt(RingSums sums, Place[] places, int[] panels, @Nullable Background background) {
        double[][] modes = new double[places.length][sources.width()];
        if (background != null) {
            background.box().interpolate(rule, background.values(), places, modes);
        }
        sums.addTo(modes, places, panels);
        return modes;
    }
}
