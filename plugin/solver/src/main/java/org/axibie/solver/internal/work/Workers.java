package org.axibie.solver.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.axibie.solver.Forecast;
import org.axibie.solver.Progress;
import org.axibie.solver.Resources;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on threads that end before the call returns. A task must not depend on who runs it. */
public final class Workers {
    private Workers() {}

    /** Ends the work if the user has cancelled it. */
    public static void checkCancelled(Resources resources) {
        if (resources.progress().cancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException("Cancelled.");
        }
    }

    /** The same resources for a step that covers a share of the whole work, from the given fraction on. */
    public static Resources part(Resources resources, double from, double share) {
        Progress whole = resources.progress();
        return resources.withProgress(new ForecastListener() {
            @Override
            public void report(double fraction, String stage) {
                if (share > 0) {
                    whole.report(from + share * fraction, stage);
                }
            }

            @Override
            public void forecast(Forecast forecast) {
                ForecastListener.tell(whole, forecast);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        });
    }

    /** Runs the tasks 0 to count - 1. */
    public static void run(String stage, int count, Resources resources, IntConsumer task) {
        run(stage, count, resources, () -> task, IntConsumer::accept);
    }

    /** Runs the tasks 0 to count - 1, giving each thread its own scratch object. */
    public static <S> void run(
            String stage, int count, Resources resources, Supplier<S> scratch, ObjIntConsumer<S> task) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        // Listeners may repaint, so they hear about a hundred reports a stage.
        int stride = Math.max(1, count / 100);
        Pace pace = new Pace(stage, count, System::nanoTime);
        Runnable loop = () -> {
            try {
                S own = null;
                for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkCancelled(resources);
                    if (i % stride == 0) {
                        resources.progress().report((double) i / count, stage);
                    }
                    pace.begin(i).ifPresent(rest -> ForecastListener.tell(resources.progress(), rest));
                    own = own == null ? scratch.get() : own;
                    task.accept(own, i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> helpers = new ArrayList<>();
        for (int t = 1; t < Math.min(count, resources.threads()); t++) {
            Thread helper = new Thread(loop, "AxiBIE worker");
            helper.setDaemon(true);
            helper.start();
            helpers.add(helper);
        }
        loop.run();
        joinAll(helpers);
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static void joinAll(List<Thread> helpers) {
        boolean interrupted = Thread.interrupted();
        for (Thread helper : helpers) {
            while (helper.isAlive()) {
                if (interrupted) {
                    helpers.forEach(Thread::interrupt);
                }
                try {
                    helper.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
