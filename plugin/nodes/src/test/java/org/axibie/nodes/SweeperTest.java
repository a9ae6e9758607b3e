package org.axibie.nodes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.scattering.Sweeper;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Ration;
import org.junit.Test;

public class SweeperTest {
    private static final double[] HUNDRED =
            IntStream.range(0, 100).asDoubleStream().toArray();

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();
    private final Context context = new Context() {
        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }

        @Override
        public boolean cancelled() {
            return cancelled.get();
        }

        @Override
        public int threads() {
            return 4;
        }
    };

    private static <T> List<Sweeper.Outcome<T>> sweep(double[] wavenumbers, Context context, Sweeper.Task<T> task) {
        List<Sweeper.Outcome<T>> outcomes = new ArrayList<>();
        Sweeper.stream(wavenumbers, context, task, outcomes::add);
        return outcomes;
    }

    @Test
    public void outcomesKeepTheirOrderWarningsAndFailures() {
        List<Sweeper.Outcome<Double>> outcomes = sweep(HUNDRED, context, (k, share) -> {
            share.warn("at " + k);
            if (k == 7) {
                throw new SolverException("seven");
            }
            return 2 * k;
        });
        assertEquals("seven", outcomes.get(7).failure().getMessage());
        for (int i = 0; i < HUNDRED.length; i++) {
            assertEquals(i == 7 ? null : (Double) (2.0 * i), outcomes.get(i).value());
            assertEquals(List.of("at " + HUNDRED[i]), outcomes.get(i).warnings());
        }
    }

    @Test
    public void workThatOutgrowsItsRationRunsAgainInFewerLanes() {
        Random random = new Random(3);
        double[] needs = DoubleStream.of(HUNDRED)
                .map(k -> Memory.budget() * k / 100 * random.nextDouble())
                .toArray();
        AtomicLong held = new AtomicLong();
        List<Sweeper.Outcome<Boolean>> outcomes = sweep(needs, context, (bytes, share) -> {
            Ration.draw(Memory.Use.OPERATOR, bytes);
            boolean fits = held.addAndGet((long) bytes) <= Memory.budget();
            LockSupport.parkNanos(1_000_000);
            held.addAndGet(-(long) bytes);
            return fits && share.memoryBytes() == context.memoryBytes();
        });
        assertArrayEquals(
                needs,
                outcomes.stream().mapToDouble(Sweeper.Outcome::wavenumber).toArray(),
                0);
        assertTrue(outcomes.stream().allMatch(Sweeper.Outcome::value));
    }

    @Test
    public void workThatRunsOutOfMemoryIsTriedAloneOnOneThread() {
        AtomicInteger running = new AtomicInteger();
        Thread caller = Thread.currentThread();
        List<Sweeper.Outcome<Double>> outcomes = sweep(HUNDRED, context, (k, share) -> {
            boolean alone = running.incrementAndGet() == 1 && Thread.currentThread() == caller;
            running.decrementAndGet();
            if (k == 7 || k % 10 == 0 && !(alone && share.threads() == 1)) {
                throw new OutOfMemoryError();
            }
            return k;
        });
        assertTrue(outcomes.get(7).failure().getMessage().contains("-Xmx"));
        for (int i = 0; i < HUNDRED.length; i++) {
            assertEquals(i == 7 ? null : (Double) HUNDRED[i], outcomes.get(i).value());
        }
    }

    /** The budget takes the first operators whole, and the last ones only in batches. */
    @Test
    public void theSweepNodeGivesTheSameBitsOnAnyNumberOfThreads() {
        double[] alone = echoes(1, 3_000_000);
        assertArrayEquals(alone, echoes(4, 3_000_000), 0);
        assertFalse("The batches must matter.", Arrays.equals(alone, echoes(1, 750_000)));
    }

    private static double[] echoes(int threads, long memoryBytes) {
        Context context = new Context() {
            @Override
            public void warn(String message) {
                throw new AssertionError(message);
            }

            @Override
            public int threads() {
                return threads;
            }

            @Override
            public long memoryBytes() {
                return memoryBytes;
            }
        };
        Settings settings = Chain.settings("Sweep", "wavenumbers=1, 2, 4, 8", "angles=30, 90", "condition=neumann");
        return Catalogue.byId("Sweep")
                .execute(settings, Inputs.of(new Chain().curve("tolerance=1e-8")), context)
                .table(0)
                .column("f_re")
                .toDoubles();
    }

    @Test
    public void aCancelStopsEveryThread() {
        AtomicInteger begun = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> sweep(HUNDRED, context, (k, share) -> {
                    threads.add(Thread.currentThread());
                    cancelled.set(true);
                    return begun.incrementAndGet();
                }));
        assertTrue(begun.get() <= 4);
        threads.remove(Thread.currentThread());
        assertFalse(threads.stream().anyMatch(Thread::isAlive));
    }
}
