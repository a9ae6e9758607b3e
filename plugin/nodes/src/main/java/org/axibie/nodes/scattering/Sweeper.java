package org.axibie.nodes.scattering;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.settings.Work;
import org.axibie.solver.Forecast;
import org.axibie.solver.Resources;
import org.axibie.solver.Sweep;
import org.jspecify.annotations.Nullable;

/** A {@link Sweep} whose work runs nodes. Each wavenumber gets a context of its own, which keeps its messages. */
public final class Sweeper {
    /** A {@link Sweep.Task} on a context. */
    public interface Task<T> {
        T run(double wavenumber, Context context);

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
            List<String> fixedMisses) {
        /** Another value with the same messages. */
        public Outcome<T> withValue(T other) {
            return new Outcome<>(wavenumber, other, failure, warnings, misses, fixedMisses);
        }
    }

    private Sweeper() {}

    /** Hands each outcome to the sink as soon as those before it are there, one at a time but from any thread. */
    public static <T> void stream(double[] wavenumbers, Context context, Task<T> task, Consumer<Outcome<T>> sink) {
        Sweep.Task<Outcome<T>> work = new Sweep.Task<>() {
            @Override
            public Outcome<T> run(double wavenumber, Resources share) {
                return Sweeper.run(task, wavenumber, context, share);
            }

            @Override
            public Forecast forecast(double wavenumber) {
                return task.forecast(wavenumber);
            }
        };
        Sweep.stream(wavenumbers, Work.resources(context), work, outcome -> sink.accept(unwrap(outcome)));
    }

    /** Runs one wavenumber on a context of its own, within its share of the whole context's resources. */
    public static <T> Outcome<T> run(Task<T> task, double wavenumber, Context whole, Resources share) {
        return new Share(whole.workflowFolder(), share).run(task, wavenumber);
    }

    /** What {@link #run} gave, or the failure that it left to the sweep. */
    public static <T> Outcome<T> unwrap(Sweep.Outcome<Outcome<T>> outcome) {
        return outcome.value()
                .orElseGet(() -> new Outcome<>(
                        outcome.wavenumber(), null, outcome.failure().orElseThrow(), List.of(), List.of(), List.of()));
    }

    private static final class Share implements Context {
        private final List<String> warnings = new CopyOnWriteArrayList<>();
        private final List<String> misses = new CopyOnWriteArrayList<>();
        private final List<String> fixedMisses = new CopyOnWriteArrayList<>();
        private final Path folder;
        private final Resources resources;

        Share(Path folder, Resources resources) {
            this.folder = folder;
            this.resources = resources;
        }

        <T> Outcome<T> run(Task<T> task, double wavenumber) {
            try {
                return new Outcome<>(wavenumber, task.run(wavenumber, this), null, warnings, misses, fixedMisses);
            } catch (RuntimeException e) {
                // These are the sweep's to handle: it stops, or tries again with more room.
                if (e instanceof CancellationException || e.getCause() instanceof OutOfMemoryError) {
                    throw e;
                }
                return new Outcome<>(wavenumber, null, e, warnings, misses, fixedMisses);
            }
        }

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
            resources.progress().report(fraction, stage);
        }

        @Override
        public void forecast(Forecast forecast) {
            resources.progress().forecast(forecast);
        }

        @Override
        public boolean cancelled() {
            return resources.progress().cancelled();
        }

        @Override
        public Path workflowFolder() {
            return folder;
        }

        @Override
        public Path temporaryFolder() {
            return resources.spillFolder();
        }

        @Override
        public int threads() {
            return resources.threads();
        }

        @Override
        public long memoryBytes() {
            return resources.memoryBytes();
        }
    }
}
