package org.axibie.nodes;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.api.SharedMachine;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** Nodes that begin while another has the memory. */
public class SharedMachineTest {
    private final SharedMachine machine = new SharedMachine(() -> 2);
    private final ExecutorService host = Executors.newCachedThreadPool();
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private final CompletableFuture<Boolean> waits = new CompletableFuture<>();
    private volatile boolean cancelled;

    /** It leaves each of the others 2 MB. */
    private final Context context = new Context() {
        @Override
        public void warn(String message) {
            throw new AssertionError(message);
        }

        @Override
        public void progress(double fraction, String stage) {
            if (stage.startsWith("Waiting")) {
                waits.complete(true);
            }
        }

        @Override
        public boolean cancelled() {
            return cancelled;
        }

        @Override
        public long memoryBytes() {
            return 16_000_000;
        }
    };

    @Before
    public void letANodeTakeTheMemory() {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        host.submit(() -> machine.run(context, () -> begun.complete(true) && release.join()));
        begun.join();
    }

    @After
    public void end() {
        release.complete(true);
        host.shutdown();
    }

    private double[] sweep(String wavenumbers) {
        Settings settings = Chain.settings("Sweep", "wavenumbers=" + wavenumbers, "angles=90");
        return Catalogue.byId("Sweep")
                .execute(settings, Inputs.of(new Chain().curve("tolerance=1e-6")), context)
                .table(0)
                .column("f_re")
                .toDoubles();
    }

    @Test
    public void aSmallOneRunsAtOnceOnItsShareOfTheThreads() throws Exception {
        assertEquals(1, (int) machine.run(context, machine::threads));
        assertArrayEquals(sweep("0.1"), machine.run(context, () -> sweep("0.1")), 0);
        assertFalse(waits.isDone());
    }

    @Test(timeout = 120_000)
    public void aLargeOneWaitsAndGivesTheSameBits() throws Exception {
        Future<double[]> large = host.submit(() -> machine.run(context, () -> sweep("1, 20, 21")));
        waits.get();
        assertFalse(large.isDone());
        release.complete(true);
        assertArrayEquals(sweep("1, 20, 21"), large.get(), 0);
    }

    @Test(timeout = 120_000)
    public void oneThatWaitsCanBeCancelled() throws Exception {
        Future<double[]> large = host.submit(() -> machine.run(context, () -> sweep("20")));
        waits.get();
        cancelled = true;
        assertTrue(assertThrows(ExecutionException.class, large::get).getCause() instanceof CancellationException);
    }
}
