package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;

/** Assembles and factors as many modes at once as the memory holds. All modes of a pair of rings share their work. */
public final class Batches {
    private Batches() {}

    /** The most that some modes take at once. A mode's blocks are dropped as its factors appear. */
    public static long bytes(MatrixPlan plan, int... modes) {
        long bytes = 0;
        for (int mode : modes) {
            bytes += Math.max((long) Double.BYTES * plan.assembledLength(mode), plan.factorBytes(mode));
        }
        return bytes;
    }

    /** The size of a batch whose factors are dropped before the next. A fifth of the budget is left to the densities. */
    public static long streamedBytes(MatrixPlan plan, Resources resources) {
        return (long) (0.8 * resources.memoryBytes()) - plan.workBytes();
    }

    /** Runs of the modes that take at most so many bytes, or have one mode. */
    public static List<int[]> split(MatrixPlan plan, int[] modes, long limit) {
        List<int[]> batches = new ArrayList<>();
        for (int first = 0; first < modes.length; ) {
            int end = first + 1;
            long bytes = bytes(plan, modes[first]);
            while (end < modes.length && bytes + bytes(plan, modes[end]) <= limit) {
                bytes += bytes(plan, modes[end++]);
            }
            batches.add(Arrays.copyOfRange(modes, first, end));
            first = end;
        }
        return batches;
    }

    /**
     * Hands the factors of each of some ascending modes to the sink, with the mode's index among them, from any thread.
     *
     * @return the seconds that the assembly took
     */
    public static double factor(MatrixPlan plan, int[] modes, Resources resources, ObjIntConsumer<LuFactors[]> sink) {
        long started = System.nanoTime();
        Slice[] blocks = Assembler.assemble(plan, modes, Workers.part(resources, 0, 0.5));
        double seconds = (System.nanoTime() - started) / 1e9;
        Workers.run(
                "Factoring",
                blocks.length,
                Memory.forThreads(Workers.part(resources, 0.5, 0.5), plan.workBytes()),
                () -> new ModeFactorizer(plan, resources),
                (factorizer, i) -> {
                    LuFactors[] factors = factorizer.factor(modes[i], blocks[i]);
                    blocks[i] = Slice.EMPTY;
                    sink.accept(factors, i);
                });
        return seconds;
    }
}
