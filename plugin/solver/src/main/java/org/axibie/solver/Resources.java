package org.axibie.solver;

import java.nio.file.Path;
import org.axibie.solver.internal.work.Memory;

/**
 * What a call may use. Its threads end before it returns. Results do not depend on the thread count, and the memory
 * budget changes only their rounding.
 *
 * @param threads the most threads, the caller's included; fewer run where their work arrays would not fit
 * @param memoryBytes the heap that an operator may fill; a larger one is factored in batches and kept on disk
 * @param spillFolder where such an operator's self-deleting file goes
 * @param progress hears progress and may cancel
 */
public record Resources(int threads, long memoryBytes, Path spillFolder, Progress progress) {
    public Resources {
        if (threads < 1 || memoryBytes < 1) {
            throw new InvalidInputException("The thread count and the memory budget must be at least 1.");
        }
    }

    /** All cores, and half of the heap: the rest is for tables, work arrays and the garbage collector. */
    public static Resources defaults() {
        Runtime runtime = Runtime.getRuntime();
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        return new Resources(runtime.availableProcessors(), Memory.budget(), temporary, Progress.NONE);
    }

    public Resources withThreads(int count) {
        return new Resources(count, memoryBytes, spillFolder, progress);
    }

    public Resources withMemoryBytes(long bytes) {
        return new Resources(threads, bytes, spillFolder, progress);
    }

    public Resources withSpillFolder(Path folder) {
        return new Resources(threads, memoryBytes, folder, progress);
    }

    public Resources withProgress(Progress listener) {
        return new Resources(threads, memoryBytes, spillFolder, listener);
    }
}
