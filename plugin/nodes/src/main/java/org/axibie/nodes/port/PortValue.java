package org.axibie.nodes.port;

import java.io.IOException;
import java.io.OutputStream;

/** A table, curve or operator. Immutable, so nodes may share it across threads. */
public interface PortValue extends AutoCloseable {
    PortKind kind();

    /** One line. */
    String summary();

    /** Several lines of plain text, for the port's view. */
    default String details() {
        return summary();
    }

    /** Writes the value with a format version and a checksum. The stream stays open. */
    void write(OutputStream out) throws IOException;

    /** Frees any temporary file. The value must not be used afterwards. */
    @Override
    default void close() {}
}
