package org.axibie.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.scattering.Sweeper;
import org.axibie.solver.SolverException;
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

    @Test
    public void outcomesKeepTheirOrderWarningsAndFailures() {
        List<Sweeper.Outcome<Double>> outcomes = Sweeper.run(HUNDRED, context, (k, share) -> {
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
    public void aCancelStopsEveryThread() {
        AtomicInteger begun = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Sweeper.run(HUNDRED, context, (k, share) -> {
                    threads.add(Thread.currentThread());
                    cancelled.set(true);
                    return begun.incrementAndGet();
                }));
        assertTrue(begun.get() <= 4);
        threads.remove(Thread.currentThread());
        assertFalse(threads.stream().anyMatch(Thread::isAlive));
    }
}
