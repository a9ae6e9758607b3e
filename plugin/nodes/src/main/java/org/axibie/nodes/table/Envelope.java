package org.axibie.nodes.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.zip.CRC32;

/**
 * The frame around stored content: a magic number, a format version, the length, the content and its CRC-32.
 *
 * @param what names the content in messages
 */
public record Envelope(String what, int magic, int version) {
    /** Writes the content. */
    public interface Content {
        void write(DataOutput out) throws IOException;
    }

    public void write(OutputStream stream, Content content) throws IOException {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        content.write(new DataOutputStream(buffer));
        byte[] bytes = buffer.toByteArray();
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(magic);
        out.writeInt(version);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeInt(checksum(bytes));
        out.flush();
    }

    /** The verified content. Nothing is read beyond the frame, and reading past its end is refused as damage. */
    public DataInput read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        try {
            if (in.readInt() != magic) {
                throw damaged("it does not start as one");
            }
            int found = in.readInt();
            if (found > version) {
                throw new IOException("The stored " + what + " has format version " + found
                        + ", from a later release of AxiBIE. Update AxiBIE, or reset the node and execute it again.");
            }
            byte[] bytes = in.readNBytes(Math.max(0, in.readInt()));
            if (in.readInt() != checksum(bytes) || found < 1) {
                throw damaged("its checksum is wrong");
            }
            return new DataInputStream(new SequenceInputStream(new ByteArrayInputStream(bytes), new InputStream() {
                @Override
                public int read() throws IOException {
                    throw damaged("it ends too early");
                }
            }));
        } catch (EOFException e) {
            throw damaged("it ends too early");
        }
    }

    /** The refusal of a store that is damaged in that way. */
    public IOException damaged(String how) {
        return new IOException("The stored " + what + " is damaged: " + how + ". Reset the node and execute it again.");
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
