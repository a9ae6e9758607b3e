package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.linalg.Slice;
import org.axibie.solver.internal.work.Workers;

/**
 * Zeroed memory for many modes, cut from a few large arrays. The garbage collector never moves those, whereas it would
 * copy an array for each mode several times over, which cost a third of the set-up.
 */
final class Slabs {
    /** About this many arrays let the threads share the zeroing, and let finished modes be freed along the way. */
    private static final int COUNT = 4;

    /** 128 MB: a fragmented heap still has room for it, and it is large enough for any collector to leave in place. */
    private static final long LONGEST = 1 << 24;

    private Slabs() {}

    /** A slice of each length. */
    static Slice[] allocate(int[] lengths, Resources resources) {
        long total = Arrays.stream(lengths).asLongStream().sum();
        long goal = Math.min(total / COUNT, Math.min(LONGEST, resources.memoryBytes() / (8 * Double.BYTES)));
        List<Integer> firsts = new ArrayList<>();
        long filled = goal;
        for (int i = 0; i < lengths.length; i++) {
            if (filled >= goal) {
                firsts.add(i);
                filled = 0;
            }
            filled += lengths[i];
        }
        firsts.add(lengths.length);
        Slice[] slices = new Slice[lengths.length];
        Workers.run("Allocating", firsts.size() - 1, Workers.part(resources, 0, 0), slab -> {
            double[] array = new double
                    [Arrays.stream(lengths, firsts.get(slab), firsts.get(slab + 1))
                            .sum()];
            int start = 0;
            for (int i = firsts.get(slab); i < firsts.get(slab + 1); i++) {
                slices[i] = new Slice(array, start, lengths[i]);
                start += lengths[i];
            }
        });
        return slices;
    }
}
