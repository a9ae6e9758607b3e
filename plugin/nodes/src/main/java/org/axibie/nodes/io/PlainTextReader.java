package org.axibie.nodes.io;

import java.io.IOException;
import java.io.Reader;

/** Passes text on with line feeds for line ends and without byte-order marks. */
final class PlainTextReader extends Reader {
    private final Reader in;
    private final boolean singleSpaced;
    private char previous;

    /** With {@code singleSpaced}, each run of spaces and tabs becomes one space. */
    PlainTextReader(Reader in, boolean singleSpaced) {
        this.in = in;
        this.singleSpaced = singleSpaced;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int end = offset;
        while (end == offset && length > 0) {
            int count = in.read(buffer, offset, length);
            if (count < 0) {
                return -1;
            }
            for (int i = offset; i < offset + count; i++) {
                char c = singleSpaced && buffer[i] == '\t' ? ' ' : buffer[i];
                // Joined files keep their marks in the middle, and DOS programs end a file with Control-Z.
                if (c == '\uFEFF' || c == '\u001A') {
                    continue;
                }
                if (!(c == '\n' && previous == '\r') && !(singleSpaced && c == ' ' && previous == ' ')) {
                    buffer[end++] = c == '\r' ? '\n' : c;
                }
                previous = c;
            }
        }
        return end - offset;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
