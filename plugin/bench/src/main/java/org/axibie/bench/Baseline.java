package org.axibie.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.axibie.solver.SolverException;

/**
 * The least that the paper's algorithm could cost here with free assembly: OpenBLAS's LU of every mode's dense matrix,
 * on all cores, in whichever way is fastest.
 *
 * @param products the dense products that apply all real modes to one right-hand side
 */
record Baseline(Times factoring, Times products) {
    private static final int REPEATS = 3;

    /** A sound LU of these well-conditioned matrices solves to a few roundings. */
    private static final double SOUND = 1e-12;

    private static final Set<String> WIDE_KERNELS = Set.of("SkylakeX", "Cooperlake", "SapphireRapids");

    /** Measures and reports every way, and returns the fastest. */
    static Baseline measure(MarkdownReport report, int order, int count, boolean complex) {
        report.text(
                "Baseline: OpenBLAS %s of %d matrices of order %d, best (median) of %d after a warm-up, with no "
                        + "inherited OpenBLAS settings.",
                complex ? "zgetrf" : "dgetrf", count, order, REPEATS);
        report.table("Kernel", "Threads", "LU", "Error of a solve", "Products, all modes");
        List<Baseline> ways = new ArrayList<>();
        String detected = "";
        for (boolean threaded : new boolean[] {false, true}) {
            List<String> lines = run(order, count, complex, threaded, "");
            detected = kernel(lines);
            ways.add(read(report, lines, threaded));
        }
        // A processor that is newer than OpenBLAS, or disguised by a virtual machine, may get too narrow a kernel.
        if (!WIDE_KERNELS.contains(detected) && hasAvx512()) {
            for (boolean threaded : new boolean[] {false, true}) {
                ways.add(read(report, run(order, count, complex, threaded, "SkylakeX"), threaded));
            }
        }
        Comparator<Times> faster = Comparator.comparingDouble(Times::best);
        return new Baseline(
                ways.stream().map(Baseline::factoring).min(faster).orElseThrow(),
                ways.stream().map(Baseline::products).min(faster).orElseThrow());
    }

    private static List<String> run(int order, int count, boolean complex, boolean threaded, String kernel) {
        int cores = Runtime.getRuntime().availableProcessors();
        ProcessBuilder builder = Child.java(
                // Zero lifts JavaCPP's limits, which follow the heap. The threaded LU overflows Java's usual stack.
                List.of("-Xss64m", "-Dorg.bytedeco.javacpp.maxBytes=0", "-Dorg.bytedeco.javacpp.maxPhysicalBytes=0"),
                OpenBlasRun.class,
                order,
                count,
                complex ? 2 : 1,
                threaded ? 1 : cores,
                REPEATS);
        configure(builder.environment(), threaded ? cores : 1, kernel);
        return Child.output(builder);
    }

    /** Inherited settings could force a slow kernel, small blocks or few threads, and so flatter us. */
    static void configure(Map<String, String> environment, int threads, String kernel) {
        environment.keySet().removeIf(name -> name.matches("(OPENBLAS|GOTO|GOTOBLAS|OMP)_.*"));
        environment.put("OPENBLAS_NUM_THREADS", String.valueOf(threads));
        // At this level it names its kernel.
        environment.put("OPENBLAS_VERBOSE", "2");
        if (!kernel.isEmpty()) {
            environment.put("OPENBLAS_CORETYPE", kernel);
        }
    }

    private static String kernel(List<String> lines) {
        return Child.after("Core:", lines).orElse("fixed when OpenBLAS was built");
    }

    private static Baseline read(MarkdownReport report, List<String> lines, boolean threaded) {
        double[] results = Child.results(lines);
        if (!(results[2] < SOUND)) {
            throw new SolverException("OpenBLAS's factors are wrong with its kernel " + kernel(lines)
                    + ": a solve errs by " + results[2] + ". There is no baseline on this machine.");
        }
        Baseline way = new Baseline(new Times(results[0], results[1]), new Times(results[3], results[4]));
        report.row(
                kernel(lines),
                threaded ? "all cores on each matrix" : "one matrix per core",
                way.factoring,
                MarkdownReport.error(results[2]),
                Double.isNaN(results[3]) ? "" : way.products);
        return way;
    }

    private static boolean hasAvx512() {
        Path processors = Path.of("/proc/cpuinfo");
        try {
            return Files.isReadable(processors) && Files.readString(processors).contains("avx512vl");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
