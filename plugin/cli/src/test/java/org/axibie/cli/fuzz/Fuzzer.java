package org.axibie.cli.fuzz;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.axibie.cli.workflow.UnloadableWorkflowException;
import org.axibie.solver.InvalidInputException;

/**
 * Feeds a parser seeded inputs, each of which must end in a result or a plain refusal. The system property axibie.fuzz
 * multiplies their number, and axibie.fuzz.seed draws others.
 *
 * @param megabytes what one input may allocate in all, garbage included
 */
record Fuzzer(String name, int quickCount, int megabytes) {
    /** For work that makes much short-lived garbage. A run in a small heap shows whether it holds too much. */
    static final int ANY_GARBAGE = Integer.MAX_VALUE;

    /** Only a hang takes this long, however busy the machine is. */
    private static final int PATIENCE_SECONDS = 60;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    interface Parsing {
        void run() throws IOException;
    }

    /** One input, as a failure shows it, and what is done with it. */
    record Trial(String input, Parsing parsing) {}

    interface Trials {
        Trial draw(Random random) throws IOException;
    }

    void run(Trials trials) throws IOException, InterruptedException {
        int count = quickCount * Integer.getInteger("axibie.fuzz", 1);
        SplittableRandom seeds = new SplittableRandom(Long.getLong("axibie.fuzz.seed", 1));
        Map<String, String> faults = new TreeMap<>();
        int results = 0;
        int refusals = 0;
        for (int i = 0; i < count; i++) {
            Trial trial = trials.draw(new Random(seeds.nextLong()));
            FutureTask<Boolean> task = new FutureTask<>(() -> givesResult(trial));
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
            try {
                boolean result = task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
                results += result ? 1 : 0;
                refusals += result ? 0 : 1;
            } catch (ExecutionException e) {
                faults.putIfAbsent(place(e.getCause()), e.getCause() + " on input " + i + ": " + shown(trial));
            } catch (TimeoutException e) {
                Throwable hang = new Throwable();
                hang.setStackTrace(thread.getStackTrace());
                faults.put(place(hang), "no end on input " + i + ": " + shown(trial));
                break;
            }
        }
        System.out.println(name + ": " + count + " inputs, " + results + " results, " + refusals + " refusals");
        assertEquals(
                name,
                "",
                String.join(
                        "\n", faults.entrySet().stream().map(Object::toString).toList()));
        assertTrue(name + " meets both good and bad input", results > count / 50 && refusals > count / 50);
    }

    private boolean givesResult(Trial trial) throws IOException {
        boolean result = true;
        try {
            trial.parsing().run();
        } catch (InvalidInputException | UnloadableWorkflowException | IOException refusal) {
            if (!isPlain(String.valueOf(refusal.getMessage()))) {
                throw refusal;
            }
            result = false;
        }
        long allocated = THREADS.getCurrentThreadAllocatedBytes() / 1_000_000;
        assertTrue("allocates " + allocated + " MB", allocated <= megabytes);
        return result;
    }

    /** A sentence for users. No input here is large enough to fill the heap honestly. */
    private static boolean isPlain(String message) {
        return message.contains(".")
                && message.contains(" ")
                && !message.contains("Exception")
                && !message.contains(": null.")
                && !message.contains("Java heap");
    }

    /** Where in our code a fault arose, so that each is reported once. */
    private static String place(Throwable fault) {
        for (StackTraceElement frame : fault.getStackTrace()) {
            if (frame.getClassName().startsWith("org.axibie")) {
                return frame.toString();
            }
        }
        return fault.getClass().getName();
    }

    private static String shown(Trial trial) {
        return trial.input().substring(0, Math.min(600, trial.input().length()));
    }
}
