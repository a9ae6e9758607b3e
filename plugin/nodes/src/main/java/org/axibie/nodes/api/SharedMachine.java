package org.axibie.nodes.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;
import org.axibie.solver.internal.work.Ration;

/**
 * The cores and the heap, for nodes that a host runs side by side. One node at a time may take the whole memory budget. The
 * others run meanwhile if they need little, and otherwise wait for their turn. No result depends on which it was.
 */
public final class SharedMachine {
    /** The share of the budget for all those others together. The budget is half the heap, so they fit beside it. */
    private static final double FOR_OTHERS = 0.25;

    /** A cancel is noticed within this time. */
    private static final long WAIT_MILLISECONDS = 50;

    /** A node's work, which may be called off and begun again. */
    public interface Job<T> {
        T run() throws IOException;
    }

    private final IntSupplier threadLimit;
    private final ReentrantLock whole = new ReentrantLock(true);
    private final AtomicInteger working = new AtomicInteger();

    /** The host runs at most as many nodes at once as its limit on threads. */
    public SharedMachine(IntSupplier threadLimit) {
        this.threadLimit = threadLimit;
    }

    /** One node's threads, for the step that it is about to begin. */
    public int threads() {
        int all = Math.min(threadLimit.getAsInt(), Runtime.getRuntime().availableProcessors());
        return Math.max(1, all / Math.max(1, working.get()));
    }

    public <T> T run(Context context, Job<T> job) throws IOException {
        if (whole.hasQueuedThreads() || !whole.tryLock()) {
            try {
                return Ration.within(FOR_OTHERS * context.memoryBytes() / threadLimit.getAsInt(), () -> unchecked(job));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            } catch (Ration.Exceeded tooLarge) {
                awaitTurn(context);
            }
        }
        try {
            return counted(job);
        } finally {
            whole.unlock();
        }
    }

    private void awaitTurn(Context context) {
        context.progress(0, "Waiting for memory that another AxiBIE node is using");
        try {
            while (!whole.tryLock(WAIT_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                context.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled.");
        }
    }

    private <T> T unchecked(Job<T> job) {
        try {
            return counted(job);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private <T> T counted(Job<T> job) throws IOException {
        working.incrementAndGet();
        try {
            return job.run();
        } finally {
            working.decrementAndGet();
        }
    }
}
