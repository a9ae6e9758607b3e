package org.axibie.cli.workflow;

import java.util.Locale;
import java.util.function.Supplier;
import org.axibie.solver.internal.work.Memory;

/** How large a workflow may be. docs/files.md states the same figures. */
final class WorkflowLimits {
    /** An executed node takes about ten entries. */
    static final int ENTRIES = 200_000;
    /** The list of entries is held in the heap. This leaves 200 bytes for each. */
    static final long DIRECTORY_BYTES = 40_000_000;
    /** What the embedded runner unpacks: profiles, of which a million points take 40 MB. */
    static final long UNPACKED_BYTES = 50_000_000;
    /** What KNIME unpacks: everything, with the stored operators. */
    static final long ARCHIVE_BYTES = 100_000_000_000L;
    /** A main file takes about 1 kB a node, and a node's settings about 4 kB. */
    static final int XML_FILE_BYTES = 20_000_000;
    /** Room for 10 kB a node. */
    static final long XML_BYTES = 100_000_000;
    /** As many as a file of the largest size has when KNIME writes it. */
    static final int XML_ELEMENTS = 500_000;
    /** Settings nest about ten deep. */
    static final int XML_DEPTH = 100;
    /** With those in metanodes and components. Large workflows have hundreds. */
    static final int NODES = 10_000;
    /** Each variable counts once for each wire that it passes: a hundred along a chain of the most nodes. */
    static final int PASSED_VARIABLES = 1_000_000;
    /** Deeper folders would outgrow a path on Windows many times over. */
    static final int METANODE_DEPTH = 50;

    private static final long MEGABYTE = 1_000_000;

    private WorkflowLimits() {}

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String megabytes(long bytes) {
        return count(bytes / MEGABYTE) + " MB";
    }

    /** Reads a part of a workflow, which may be within the limits and still too large for a small heap. */
    static <T> T withinHeap(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (OutOfMemoryError e) {
            throw new UnloadableWorkflowException("The workflow does not fit in the Java heap of "
                    + megabytes(Memory.heap()) + ". Allow more, as with AXIBIE_OPTS=-Xmx8g.");
        }
    }
}
