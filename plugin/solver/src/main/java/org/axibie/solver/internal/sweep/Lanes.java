package org.axibie.solver.internal.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.axibie.solver.Forecast;
import org.axibie.solver.Resources;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.ForecastListener;
import org.axibie.solver.internal.work.Ration;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Runs one piece of work per wavenumber on all cores. Only the results are kept, and a failure loses no other.
 *
 * <p>Wavenumbers run side by side in lanes, each within a {@link Ration} of the memory. One that outgrows it runs again
 * with fewer lanes, and as a last resort alone on one thread. So what fits on one thread never fails on many.
 */
public final class Lanes<T> {
    /** What one wavenumber gave: a value or a failure. */
    public record Ending<T>(
            double wavenumber, @Nullable T value, @Nullable RuntimeException failure) {}

    private final double[] wavenumbers;
    private final Resources whole;
    private final BiFunction<Double, Resources, T> task;
    private final Consumer<Ending<T>> sink;
    private final boolean keepsAll;
    private final SweepForecast outlook;
    private final AtomicReference<@Nullable Throwable> abort = new AtomicReference<>();

    /** Endings that wait for an earlier one, by index. Its lock also guards the sink and the fields below. */
    private final Map<Integer, Ending<T>> waiting = new HashMap<>();

    private int delivered;
    private int next;

    /** The most lanes that the memory is thought to hold. */
    private int mostLanes;

    /**
     * The sink gets each ending as soon as those before it are there, one at a time but from any thread.
     *
     * @param keepsAll whether the sink keeps the endings anyway, so that no lane need wait for a slow one
     */
    public Lanes(
            double[] wavenumbers,
            Resources whole,
            BiFunction<Double, Resources, T> task,
            DoubleFunction<Forecast> model,
            Consumer<Ending<T>> sink,
            boolean keepsAll) {
        this.keepsAll = keepsAll;
        this.sink = sink;
        this.wavenumbers = wavenumbers;
        this.whole = whole;
        this.task = task;
        mostLanes = whole.threads();
        outlook = new SweepForecast(
                wavenumbers, model, rest -> ForecastListener.tell(whole.progress(), rest), System::nanoTime);
    }

    /** No thread outlives the call. */
    public void runAll() {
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
                } else if (keepsAll || waiting.size() < lanes || next == delivered) {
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
        double budget = Math.min(whole.memoryBytes(), Ration.bytes());
        int fitting = lanes / 2;
        try {
            Ending<T> ending = Ration.within(budget / lanes, () -> attempt(index, whole.threads() / lanes));
            if (!ranOutOfMemory(ending)) {
                deliver(index, ending);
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
        Ending<T> ending = attempt(index, whole.threads());
        if (ranOutOfMemory(ending) && whole.threads() > 1) {
            // A run on one thread would not hold later results either.
            waiting.clear();
            ending = attempt(index, 1);
        }
        deliver(index, ending);
    }

    private static boolean ranOutOfMemory(Ending<?> ending) {
        RuntimeException failure = ending.failure();
        return failure != null && failure.getCause() instanceof OutOfMemoryError;
    }

    private void deliver(int index, Ending<T> ending) {
        outlook.finished(index);
        synchronized (waiting) {
            waiting.put(index, ending);
            for (Ending<T> due = waiting.remove(delivered); due != null; due = waiting.remove(delivered)) {
                delivered++;
                sink.accept(due);
            }
            waiting.notifyAll();
            int done = delivered + waiting.size();
            whole.progress()
                    .report((double) done / wavenumbers.length, done + " of " + wavenumbers.length + " wavenumbers");
        }
    }

    private Ending<T> attempt(int index, int threads) {
        // The whole memory budget, since that decides the batches of modes and with them the rounding.
        Resources share = whole.withThreads(threads).withProgress(new Listener(index, threads));
        Workers.checkCancelled(share);
        T value = null;
        RuntimeException failure = null;
        try {
            value = task.apply(wavenumbers[index], share);
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            failure = e;
        } catch (OutOfMemoryError e) {
            failure = new SolverException(
                    "The memory ran out. Loosen the tolerance, or give Java more memory (-Xmx).", e);
        }
        return new Ending<>(wavenumbers[index], value, failure);
    }

    private final class Listener implements ForecastListener {
        private final int index;
        private final int threads;

        Listener(int index, int threads) {
            this.index = index;
            this.threads = threads;
        }

        @Override
        public void forecast(Forecast forecast) {
            // Lanes that share the cores finish so many wavenumbers in that time.
            int cores = Math.min(whole.threads(), Runtime.getRuntime().availableProcessors());
            outlook.stepAhead(index, forecast, Math.max(1, (double) cores / threads));
        }

        @Override
        public void report(double fraction, String stage) {
            if (wavenumbers.length == 1) {
                whole.progress().report(fraction, stage);
            }
        }

        /** All work asks this many times a second, which makes it the place to look at the clock. */
        @Override
        public boolean cancelled() {
            outlook.poll(Math.max(1, whole.threads() / threads));
            return abort.get() != null || whole.progress().cancelled();
        }
    }
}
