package org.axibie.solver.internal.linalg;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads what {@link NumberOutput} wrote. */
public final class NumberInput {
    private final DataInputStream in;
    private final ByteBuffer buffer =
            ByteBuffer.allocate(NumberOutput.BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    public NumberInput(InputStream in) {
        this.in = new DataInputStream(in);
    }

    public int[] readInts(int length) throws IOException {
        int[] values = new int[length];
        for (int done = 0; done < length; done += buffer.capacity() / Integer.BYTES) {
            int count = Math.min(length - done, buffer.capacity() / Integer.BYTES);
            in.readFully(buffer.array(), 0, count * Integer.BYTES);
            buffer.asIntBuffer().get(values, done, count);
        }
        return values;
    }

    /** Fills the array. */
    public void read(double[] values) throws IOException {
        for (int done = 0; done < values.length; done += buffer.capacity() / Double.BYTES) {
            int count = Math.min(values.length - done, buffer.capacity() / Double.BYTES);
            in.readFully(buffer.array(), 0, count * Double.BYTES);
            buffer.asDoubleBuffer().get(values, done, count);
        }
    }
}
