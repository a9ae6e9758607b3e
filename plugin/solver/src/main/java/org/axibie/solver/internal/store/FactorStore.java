package org.axibie.solver.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.assembly.Elimination;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.NumberInput;
import org.axibie.solver.internal.linalg.NumberOutput;
import org.jspecify.annotations.Nullable;

/** Keeps each mode's factors on the heap while an allowance lasts, and the others in a temporary file. */
final class FactorStore implements AutoCloseable {
    private final Elimination elimination;
    private final Path folder;
    private final LuFactors[] @Nullable [] held;
    private final long[] positions;
    private long allowance;
    private long totalBytes;
    private long largestSpilled;
    private @Nullable SpillFile file;
    private boolean closed;

    FactorStore(Elimination elimination, int modes, long allowance, Path folder) {
        this.elimination = elimination;
        this.allowance = allowance;
        this.folder = folder;
        held = new LuFactors[modes][];
        positions = new long[modes];
    }

    void put(int mode, LuFactors[] factors) {
        long bytes = 0;
        for (LuFactors factor : factors) {
            bytes += factor.bytes();
        }
        try {
            SpillFile target;
            synchronized (this) {
                totalBytes += bytes;
                if (bytes <= allowance) {
                    allowance -= bytes;
                    held[mode] = factors;
                    return;
                }
                target = file == null ? new SpillFile(folder) : file;
                file = target;
                largestSpilled = Math.max(largestSpilled, bytes);
                positions[mode] = target.reserve(bytes);
            }
            write(factors, target.writer(positions[mode]));
        } catch (IOException e) {
            throw new SolverException(
                    "The operator is too large for the heap, and writing it to " + folder + " failed: "
                            + e.getMessage() + ". Free some disk space, choose another temporary folder, or give "
                            + "Java a larger heap (-Xmx).",
                    e);
        }
    }

    LuFactors[] get(int mode) {
        SpillFile source;
        synchronized (this) {
            if (closed) {
                throw new IllegalStateException("The operator was closed.");
            }
            LuFactors[] factors = held[mode];
            if (factors != null) {
                return factors;
            }
            source = Objects.requireNonNull(file);
        }
        try {
            return read(elimination, source.reader(positions[mode]));
        } catch (IOException e) {
            throw new SolverException(
                    "Reading the operator back from " + folder + " failed: " + e.getMessage() + ". Assemble it again.",
                    e);
        }
    }

    static void write(LuFactors[] factors, OutputStream stream) throws IOException {
        NumberOutput out = new NumberOutput(stream);
        for (LuFactors factor : factors) {
            factor.write(out);
        }
    }

    static LuFactors[] read(Elimination elimination, InputStream stream) throws IOException {
        NumberInput in = new NumberInput(stream);
        LuFactors[] factors = new LuFactors[elimination.factorCount()];
        for (int i = 0; i < factors.length; i++) {
            factors[i] = LuFactors.read(in, elimination.factorSize(i));
        }
        return factors;
    }

    synchronized long bytes() {
        return totalBytes;
    }

    /** The size of the largest mode on disk, or 0. */
    synchronized long largestSpilled() {
        return largestSpilled;
    }

    @Override
    public synchronized void close() {
        closed = true;
        Arrays.fill(held, null);
        if (file != null) {
            file.close();
        }
    }
}
