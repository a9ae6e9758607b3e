package org.axibie.solver.internal.linalg;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Runs steps so that the JIT compiler treats each on its own. It would otherwise inline dozens of vector loops into one
 * method, and spend a second on that while everything else waits uncompiled. One instance serves one thread.
 */
public final class Stages {
    /** Read back from a volatile field, a step is of a class that the compiler cannot know. */
    private volatile @Nullable Runnable current;

    public void run(Runnable step) {
        current = step;
        Objects.requireNonNull(current).run();
    }
}
