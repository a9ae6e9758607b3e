package org.axibie.solver.internal.linalg;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Writes arrays to a stream in bulk, little-endian. */
public final class NumberOutput {
    /** Large enough to amortise a system call, small enough to stay in cache. */
    static final int BUFFER_BYTES = 1 << 16;

    private final OutputStream out;
    private final ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public NumberOutput(OutputStream out) {
        this.out = out;
    }

    public void write(int[] values) throws IOException {
        for (int done = 0; done < values.length; done += BUFFER_BYTES / Integer.BYTES) {
            int count = Math.min(values.length - done, BUFFER_BYTES / Integer.BYTES);
            buffer.asIntBuffer().put(values, done, count);
            out.write(buffer.array(), 0, count * Integer.BYTES);
        }
    }

    public void write(Slice values) throws IOException {
        for (int done = 0; done < values.length(); done += BUFFER_BYTES / Double.BYTES) {
            int count = Math.min(values.length() - done, BUFFER_BYTES / Double.BYTES);
            buffer.asDoubleBuffer().put(values.array(), values.start() + done, count);
            out.write(buffer.array(), 0, count * Double.BYTES);
        }
    }
}
