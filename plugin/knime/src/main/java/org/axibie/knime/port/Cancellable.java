package org.axibie.knime.port;

import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.axibie.nodes.api.Context;

/** Streams that look for a cancel before each block, since an operator can take many seconds to copy. */
final class Cancellable {
    private Cancellable() {}

    static InputStream input(InputStream stream, Context context) {
        return new FilterInputStream(stream) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                context.checkCancelled();
                return in.read(bytes, offset, length);
            }
        };
    }

    static OutputStream output(OutputStream stream, Context context) {
        return new FilterOutputStream(stream) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                context.checkCancelled();
                out.write(bytes, offset, length);
            }
        };
    }
}
