package org.axibie.nodes.scattering;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.axibie.nodes.api.Context;
import org.axibie.solver.SolverException;
import org.jspecify.annotations.Nullable;

/** Runs one piece of work per wavenumber on all cores. Only the results are kept, and a failure loses no other. */
public final class Sweeper<T> {
    /** The work for one wavenumber. It must release its operator, and use only the context that it is given. */
    public interface Task<T> {
        T run(double wavenumber, Context context);
    }

    /**
     * What one wavenumber gave.
     *
     * @param value null if it failed
     * @param failure null unless it failed
     * @param warnings what it passed to {@link Context#warn}
     * @param misses what it passed to {@link Context#missedTolerance}
     * @param fixedMisses what it passed to {@link Context#missedAtFixedResolution}
     */
    public record Outcome<T>(
            double wavenumber,
            @Nullable T value,
            @Nullable RuntimeException failure,
            List<String> warnings,
            List<String> misses,
            List<String> fixedMisses) {}

    private final double[] wavenumbers;
    private final Context context;
    private final Task<T> task;
    private final int workers;
    private final Consumer<Outcome<T>> sink;
    /** Outcomes that wait for an earlier one, by index. Its lock also guards the sink and {@link #delivered}. */
    private final Map<Integer, Outcome<T>> waiting = new HashMap<>();

    private final AtomicInteger started = new AtomicInteger();

    private final AtomicReference<@Nullable Throwable> abort = new AtomicReference<>();

    private int delivered;

    private Sweeper(double[] wavenumbers, Context context, Task<T> task, Consumer<Outcome<T>> sink) {
        this.sink = sink;
        this.wavenumbers = wavenumbers;
        this.context = context;
        this.task = task;
        workers = Math.max(1, Math.min(context.threads(), wavenumbers.length));
    }

    /** The outcomes in the order of the wavenumbers. No thread outlives the call. */
    public static <T> List<Outcome<T>> run(double[] wavenumbers, Context context, Task<T> task) {
        List<Outcome<T>> outcomes = new ArrayList<>();
        stream(wavenumbers, context, task, outcomes::add);
        return outcomes;
    }

    /** Hands each outcome to the sink as soon as those before it are there, one at a time but from any thread. */
    public static <T> void stream(double[] wavenumbers, Context context, Task<T> task, Consumer<Outcome<T>> sink) {
        new Sweeper<>(wavenumbers, context, task, sink).runAll();
    }

    private void runAll() {
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < workers; i++) {
            Thread thread = new Thread(this::work, "AxiBIE sweep " + i);
            threads.add(thread);
            thread.start();
        }
        work();
        threads.forEach(this::await);
        Throwable cause = abort.get();
        if (cause instanceof Error error) {
            throw error;
        }
        if (cause instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                abort.compareAndSet(null, new CancellationException("Cancelled."));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void work() {
        try {
            for (int next = started.getAndIncrement(); next < wavenumbers.length; next = started.getAndIncrement()) {
                deliver(next, attempt(wavenumbers[next]));
            }
        } catch (RuntimeException | Error e) {
            abort.compareAndSet(null, e);
        }
    }

    private void deliver(int index, Outcome<T> outcome) {
        synchronized (waiting) {
            waiting.put(index, outcome);
            for (Outcome<T> due = waiting.remove(delivered); due != null; due = waiting.remove(delivered)) {
                delivered++;
                sink.accept(due);
            }
            int done = delivered + waiting.size();
            context.progress((double) done / wavenumbers.length, done + " of " + wavenumbers.length + " wavenumbers");
        }
    }

    private Outcome<T> attempt(double wavenumber) {
        Share share = new Share();
        share.checkCancelled();
        T value = null;
        RuntimeException failure = null;
        try {
            value = task.run(wavenumber, share);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            failure = e;
        } catch (OutOfMemoryError e) {
            failure = new SolverException(
                    "The memory ran out. Loosen the tolerance, or give Java more memory (-Xmx).", e);
        }
        return new Outcome<>(
                wavenumber,
                value,
                failure,
                List.copyOf(share.warnings),
                List.copyOf(share.misses),
                List.copyOf(share.fixedMisses));
    }

    /** One worker's share of the threads and the memory. */
    private final class Share implements Context {
        private final List<String> warnings = new CopyOnWriteArrayList<>();
        private final List<String> misses = new CopyOnWriteArrayList<>();
        private final List<String> fixedMisses = new CopyOnWriteArrayList<>();

        @Override
        public void warn(String message) {
            warnings.add(message);
        }

        @Override
        public void missedTolerance(String message) {
            misses.add(message);
        }

        @Override
        public void missedAtFixedResolution(String message) {
            fixedMisses.add(message);
        }

        @Override
        public void progress(double fraction, String stage) {
            if (wavenumbers.length == 1) {
                context.progress(fraction, stage);
            }
        }

        @Override
        public boolean cancelled() {
            return abort.get() != null || context.cancelled();
        }

        @Override
        public Path workflowFolder() {
            return context.workflowFolder();
        }

        @Override
        public Path temporaryFolder() {
            return context.temporaryFolder();
        }

        @Override
        public int threads() {
            return Math.max(1, context.threads() / workers);
        }

        @Override
        public long memoryBytes() {
            return context.memoryBytes() / workers;
        }
    }
}
