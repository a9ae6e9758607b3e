package org.axibie.nodes.scattering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.axibie.nodes.api.Context;
import org.axibie.solver.Forecast;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Ration;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work per wavenumber on all cores. Only the results are kept, and a failure loses no other.
 *
 * <p>Wavenumbers run side by side in lanes, each within a {@link Ration} of the memory. One that outgrows it runs again
 * with fewer lanes, and as a last resort alone on one thread. So what fits on one thread never fails on many.
 */
public final class Sweeper<T> {
    /** The work for one wavenumber. It must release its operator, use only its own context, and bear a rerun. */
    public interface Task<T> {
        T run(double wavenumber, Context context);

        /** The work's time if it has the whole context. The sweep's own pace makes up for what this leaves out. */
        default Forecast forecast(double wavenumber) {
            return Forecast.NONE;
        }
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
    private final Consumer<Outcome<T>> sink;
    private final SweepForecast outlook;
    private final AtomicReference<@Nullable Throwable> abort = new AtomicReference<>();

    /** Outcomes that wait for an earlier one, by index. Its lock also guards the sink and the fields below. */
    private final Map<Integer, Outcome<T>> waiting = new HashMap<>();

    private int delivered;
    private int next;

    /** The most lanes that the memory is thought to hold. */
    private int mostLanes;

    private Sweeper(double[] wavenumbers, Context context, Task<T> task, Consumer<Outcome<T>> sink) {
        this.sink = sink;
        this.wavenumbers = wavenumbers;
        this.context = context;
        this.task = task;
        mostLanes = context.threads();
        outlook = new SweepForecast(wavenumbers, task::forecast, context::forecast, System::nanoTime);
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
        while (delivered < wavenumbers.length) {
            next = delivered;
            runLanes(Math.min(mostLanes, wavenumbers.length - delivered - waiting.size()));
        }
    }

    /** Works until all is done, or until the lanes prove too many. */
    private void runLanes(int lanes) {
        List<Thread> threads = new ArrayList<>();
        for (int i = 1; i < lanes; i++) {
            Thread thread = new Thread(() -> work(lanes), "AxiBIE sweep " + i);
            threads.add(thread);
            thread.start();
        }
        work(lanes);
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

    private void work(int lanes) {
        try {
            for (int index = take(lanes); index >= 0; index = take(lanes)) {
                if (lanes == 1) {
                    runAlone(index);
                } else {
                    runInLane(index, lanes);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            abort.compareAndSet(null, new CancellationException("Cancelled."));
        } catch (RuntimeException | Error e) {
            abort.compareAndSet(null, e);
        } finally {
            synchronized (waiting) {
                waiting.notifyAll();
            }
        }
    }

    /** The next wavenumber's index, or -1 if this lane is to end. */
    private int take(int lanes) throws InterruptedException {
        synchronized (waiting) {
            while (abort.get() == null && lanes <= mostLanes) {
                if (next < delivered || waiting.containsKey(next)) {
                    next++;
                } else if (next == wavenumbers.length) {
                    break;
                } else if (waiting.size() < lanes || next == delivered) {
                    return next++;
                } else {
                    // Results must not pile up behind a slow wavenumber.
                    waiting.wait();
                }
            }
            return -1;
        }
    }

    private void runInLane(int index, int lanes) {
        double budget = Math.min(context.memoryBytes(), Memory.budget());
        int fitting = lanes / 2;
        try {
            Outcome<T> outcome = Ration.within(budget / lanes, () -> attempt(index, context.threads() / lanes));
            if (!ranOutOfMemory(outcome)) {
                deliver(index, outcome);
                return;
            }
        } catch (Ration.Exceeded e) {
            fitting = (int) Math.min(lanes - 1, budget / e.bytes);
        }
        synchronized (waiting) {
            mostLanes = Math.max(1, Math.min(mostLanes, fitting));
        }
    }

    private void runAlone(int index) {
        Outcome<T> outcome = attempt(index, context.threads());
        if (ranOutOfMemory(outcome) && context.threads() > 1) {
            // A run on one thread would not hold later results either.
            waiting.clear();
            outcome = attempt(index, 1);
        }
        deliver(index, outcome);
    }

    private static boolean ranOutOfMemory(Outcome<?> outcome) {
        RuntimeException failure = outcome.failure();
        return failure != null && failure.getCause() instanceof OutOfMemoryError;
    }

    private void deliver(int index, Outcome<T> outcome) {
        outlook.finished(index);
        synchronized (waiting) {
            waiting.put(index, outcome);
            for (Outcome<T> due = waiting.remove(delivered); due != null; due = waiting.remove(delivered)) {
                delivered++;
                sink.accept(due);
            }
            waiting.notifyAll();
            int done = delivered + waiting.size();
            context.progress((double) done / wavenumbers.length, done + " of " + wavenumbers.length + " wavenumbers");
        }
    }

    private Outcome<T> attempt(int index, int threads) {
        Share share = new Share(index, threads);
        share.checkCancelled();
        T value = null;
        RuntimeException failure = null;
        try {
            value = task.run(wavenumbers[index], share);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            failure = e;
        } catch (OutOfMemoryError e) {
            failure = new SolverException(
                    "The memory ran out. Loosen the tolerance, or give Java more memory (-Xmx).", e);
        }
        return share.outcome(wavenumbers[index], value, failure);
    }

    private final class Share extends SweepShare {
        private final int index;

        Share(int index, int threads) {
            super(context, threads);
            this.index = index;
        }

        @Override
        public void forecast(Forecast forecast) {
            // Lanes that share the cores finish so many wavenumbers in that time.
            int cores = Math.min(context.threads(), Runtime.getRuntime().availableProcessors());
            outlook.stepAhead(index, forecast, Math.max(1, (double) cores / threads()));
        }

        @Override
        public void progress(double fraction, String stage) {
            if (wavenumbers.length == 1) {
                context.progress(fraction, stage);
            }
        }

        /** All work asks this many times a second, which makes it the place to look at the clock. */
        @Override
        public boolean cancelled() {
            outlook.poll(Math.max(1, context.threads() / threads()));
            return abort.get() != null || context.cancelled();
        }
    }
}
