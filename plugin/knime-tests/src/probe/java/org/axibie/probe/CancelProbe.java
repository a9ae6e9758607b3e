package org.axibie.probe;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.Test;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Cancels nodes in the middle of long work. The delays depend on the machine, so they are printed, not asserted. */
public class CancelProbe {
    @Test
    public void assembly() throws Exception {
        try (Flow flow = Chain.create()) {
            flow.set(flow.node("CurveDefinition"), "panels", 200);
            flow.set(flow.node("MatrixAssembly"), "modes", 600);
            cancel(flow, flow.node("MatrixAssembly"));

            flow.set(flow.node("CurveDefinition"), "panels", 8);
            flow.set(flow.node("MatrixAssembly"), "modes", 2);
            flow.execute();
            Chain.assertField(flow, 0.25, 0.2);
            assertNoThreadOfOurs();
        }
    }

    @Test
    public void sweep() throws Exception {
        try (Flow flow = Flow.create()) {
            cancel(flow, flow.feed(flow.add("Sweep", "wavenumbers", "20:0.01:60"), flow.add("CurveDefinition")));
        }
    }

    @Test
    public void largeTable() throws Exception {
        try (Flow flow = Flow.create()) {
            NativeNodeContainer curve = flow.add("CurveDefinition", "panels", 300);
            cancel(flow, flow.feed(flow.add("ModeDecomposition", "formula", "exp(x)", "modes", 1000), curve));
        }
    }

    private static void cancel(Flow flow, NativeNodeContainer node) throws Exception {
        flow.manager().executeUpToHere(node.getID());
        while (!node.getNodeContainerState().isExecutionInProgress() || progress(node) <= 0.05) {
            assertTrue(flow.messages(), flow.manager().getNodeContainerState().isExecutionInProgress());
            Thread.sleep(5);
        }
        // Let the work get beyond its first steps.
        Thread.sleep(1000);
        long start = System.nanoTime();
        flow.manager().cancelExecution(node);
        assertTrue(flow.manager().waitWhileInExecution(2, TimeUnit.MINUTES));
        System.out.printf(
                "%n%s stopped %d ms after the cancel%n", node.getName(), (System.nanoTime() - start) / 1_000_000);
        assertFalse(node.getNodeContainerState().isExecuted());
        assertTrue(flow.messages(), flow.messages().contains("cancel"));
        assertNoThreadOfOurs();
        try (Stream<Path> files =
                Files.walk(flow.manager().getContextV2().getExecutorInfo().getTempFolder())) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.getFileName().toString().matches("(?i)(operator|axibie).*"))
                            .toList());
        }
    }

    private static double progress(NativeNodeContainer node) {
        Double progress = node.getProgressMonitor().getProgress();
        return progress == null ? 0 : progress;
    }

    /** No thread is in our code, bears our name, or belongs to an anonymous pool such as a library would start. */
    static void assertNoThreadOfOurs() {
        for (Map.Entry<Thread, StackTraceElement[]> thread :
                Thread.getAllStackTraces().entrySet()) {
            String name = thread.getKey().getName();
            assertFalse(name, name.matches("(?i).*axibie.*|pool-.*"));
            assertFalse(
                    name,
                    Arrays.stream(thread.getValue())
                            .anyMatch(
                                    frame -> frame.getClassName().matches("org\\.(axibie\\.(?!probe)|jtransforms).*")));
        }
    }
}
