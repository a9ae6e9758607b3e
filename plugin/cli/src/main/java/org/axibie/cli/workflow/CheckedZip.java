package org.axibie.cli.workflow;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file whose headers are not taken on trust. {@link ZipFile} checks neither sizes nor checksums. */
record CheckedZip(ZipFile zip, List<? extends ZipEntry> entries) {
    // The records at the end of a zip file, as PKWARE's format gives them: their signatures and lengths.
    private static final int END = 0x06054B50;
    private static final int END_BYTES = 22;
    private static final int LOCATOR = 0x07064B50;
    private static final int LOCATOR_BYTES = 20;
    private static final int END_64 = 0x06064B50;
    private static final int END_64_BYTES = 56;
    private static final int LONGEST_COMMENT = 0xFFFF;

    /** Packing adds a few bytes a block. Far more is padding, which would take time and give nothing. */
    private static final int PACKING_SLACK = 4096;

    static CheckedZip open(Path location) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(location.toFile(), "r")) {
            requireModestDirectory(file, location);
        }
        ZipFile zip = null;
        try {
            zip = new ZipFile(location.toFile());
            requireModest(zip.size(), 0, location);
            CheckedZip checked = new CheckedZip(zip, Collections.list(zip.entries()));
            zip = null;
            return checked;
        } catch (EOFException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ZipException("its list of entries cannot be read");
        } finally {
            if (zip != null) {
                zip.close();
            }
        }
    }

    /** {@link ZipFile} makes room for whatever list of entries the end of the file announces. */
    private static void requireModestDirectory(RandomAccessFile file, Path location) throws IOException {
        long start = Math.max(0, file.length() - LOCATOR_BYTES - END_BYTES - 2L * LONGEST_COMMENT);
        ByteBuffer tail = read(file, start, (int) (file.length() - start));
        for (int at = tail.limit() - END_BYTES; at >= 0; at--) {
            if (tail.getInt(at) != END) {
                continue;
            }
            long directoryBytes = Integer.toUnsignedLong(tail.getInt(at + 12));
            if (directoryBytes <= start + at) {
                requireModest(0, directoryBytes, location);
            }
            if (at >= LOCATOR_BYTES && tail.getInt(at - LOCATOR_BYTES) == LOCATOR) {
                long place = tail.getLong(at - LOCATOR_BYTES + 8);
                if (place >= 0 && place <= file.length() - END_64_BYTES) {
                    ByteBuffer end = read(file, place, END_64_BYTES);
                    if (end.getInt(0) == END_64) {
                        requireModest(end.getLong(32), end.getLong(40), location);
                    }
                }
            }
            if (at + END_BYTES + Short.toUnsignedInt(tail.getShort(at + 20)) == tail.limit()) {
                return;
            }
        }
    }

    private static ByteBuffer read(RandomAccessFile file, long start, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(start);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void requireModest(long entries, long directoryBytes, Path location) {
        if (Long.compareUnsigned(entries, WorkflowLimits.ENTRIES) > 0
                || Long.compareUnsigned(directoryBytes, WorkflowLimits.DIRECTORY_BYTES) > 0) {
            throw new UnloadableWorkflowException(location + " lists more than the limit of "
                    + WorkflowLimits.count(WorkflowLimits.ENTRIES) + " entries, or of "
                    + WorkflowLimits.megabytes(WorkflowLimits.DIRECTORY_BYTES)
                    + " for their names. Reset the workflow and export it again.");
        }
    }

    /** The entry's content. Reading fails as soon as it passes its stated size, or ends with another checksum. */
    InputStream open(ZipEntry entry) throws IOException {
        if (entry.getSize() < 0 || entry.getCompressedSize() / 2 - PACKING_SLACK > entry.getSize()) {
            throw mismatch(entry);
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count;
                try {
                    count = super.read(bytes, offset, length);
                } catch (EOFException | ZipException e) {
                    throw mismatch(entry);
                }
                left -= Math.max(0, count);
                if (left < 0 || (count < 0 && (left > 0 || getChecksum().getValue() != entry.getCrc()))) {
                    throw mismatch(entry);
                }
                return count;
            }
        };
    }

    private static ZipException mismatch(ZipEntry entry) {
        return new ZipException(
                "the archive's entry " + entry.getName() + " does not have the size or checksum that it states");
    }

    void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
