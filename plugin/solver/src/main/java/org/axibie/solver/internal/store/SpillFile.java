package org.axibie.solver.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A temporary file that leaves nothing behind. Where the system allows, it loses its name as soon as it is open, so
 * that not even a killed process leaves it. It is no FileChannel, which an interrupt would close for all its users.
 */
final class SpillFile {
    private final Path path;
    private final RandomAccessFile file;
    private long length;

    SpillFile(Path folder) throws IOException {
        path = Files.createTempFile(folder, "axibie-operator", ".tmp");
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
        } finally {
            if (!path.toFile().delete()) {
                path.toFile().deleteOnExit();
            }
        }
    }

    /** Sets aside so many bytes, and tells where they begin. */
    synchronized long reserve(long bytes) {
        length += bytes;
        return length - bytes;
    }

    OutputStream writer(long start) {
        return new OutputStream() {
            private long position = start;

            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                synchronized (file) {
                    file.seek(position);
                    file.write(bytes, offset, count);
                }
                position += count;
            }
        };
    }

    InputStream reader(long start) {
        return new InputStream() {
            private long position = start;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int count) throws IOException {
                synchronized (file) {
                    file.seek(position);
                    int got = file.read(bytes, offset, count);
                    position += Math.max(0, got);
                    return got;
                }
            }
        };
    }

    void close() {
        try {
            file.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            path.toFile().deleteOnExit();
        }
    }
}
