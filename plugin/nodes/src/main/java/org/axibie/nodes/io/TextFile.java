package org.axibie.nodes.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** A text file within the limits, whatever program saved it. It can be read again and again, and is not held whole. */
final class TextFile {
    /** Enough bytes to tell UTF-16 by its zeros. */
    private static final int HEAD = 4096;
    /** Characters that are kept as a sample: many lines, even below a long preamble. */
    private static final int SAMPLE = 1 << 16;
    /** What decoding leaves for an invalid sequence. */
    private static final char INVALID = '\uFFFD';

    private final Path path;
    private final String mend;
    /** All that a pipe or device gave; empty for an ordinary file. */
    private final List<byte[]> blocks = new ArrayList<>();

    private Charset charset;
    private int filledLines;
    private boolean hasQuotes;
    private boolean anyInvalid;

    private TextFile(Path path, String mend) throws IOException {
        this.path = path;
        this.mend = mend;
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(HEAD);
            charset = charset(head);
            if (!Files.isRegularFile(path)) {
                hold(head, in);
            } else if (Files.size(path) > TableLimits.BYTES) {
                throw TableLimits.tooLarge(path);
            }
        }
        survey();
    }

    /** The mend is the sentence that tells how to save a file that is not text.  */
    static TextFile open(Path path, String mend) throws IOException {
        return new TextFile(path, mend);
    }

    Path path() {
        return path;
    }

    /** How many lines are not empty. */
    int filledLines() {
        return filledLines;
    }

    boolean hasQuotes() {
        return hasQuotes;
    }

    boolean damagedOrLegacy() {
        return anyInvalid;
    }

    /** The start of the text. */
    String sample() throws IOException {
        char[] sample = new char[SAMPLE];
        int length = 0;
        try (Reader in = reader(false)) {
            for (int count = 0; count >= 0 && length < SAMPLE; length += Math.max(0, count)) {
                count = in.read(sample, length, SAMPLE - length);
            }
        }
        return new String(sample, 0, length);
    }

    /** The text from its start, as {@link PlainTextReader} gives it. */
    Reader reader(boolean singleSpaced) throws IOException {
        InputStream in = blocks.isEmpty()
                ? Files.newInputStream(path)
                : new SequenceInputStream(Collections.enumeration(
                        blocks.stream().map(ByteArrayInputStream::new).toList()));
        return new PlainTextReader(new InputStreamReader(in, charset), singleSpaced);
    }

    private void hold(byte[] head, InputStream rest) throws IOException {
        blocks.add(head);
        long size = head.length;
        // A short block was cut by the end, and a terminal would wait for a second one.
        for (boolean more = head.length == HEAD; more; ) {
            byte[] block = rest.readNBytes(SAMPLE);
            blocks.add(block);
            size += block.length;
            more = block.length == SAMPLE;
            if (size > TableLimits.pipeBytes()) {
                throw new InvalidInputException(path + " gives more than the limit of "
                        + TableLimits.megabytes(TableLimits.pipeBytes())
                        + " for a pipe or device in this heap. Save the table as a file, and name that.");
            }
        }
    }

    /** Counts the lines, holds them to the limits, and tells UTF-8 from a legacy code page. */
    private void survey() throws IOException {
        char[] buffer = new char[SAMPLE];
        int line = 1;
        int length = 0;
        long characters = 0;
        long validOverInvalid = 0;

        try (Reader in = reader(false)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    char c = buffer[i];
                    if (c == 0) {
                        throw notText();
                    }
                    if (line > TableLimits.LINES) {
                        throw new InvalidInputException(path + " has more lines than the limit of "
                                + TableLimits.count(TableLimits.LINES) + ". Split it.");
                    }
                    if (c == '\n') {
                        line++;
                        length = 0;
                    } else if (++length == 1) {
                        filledLines++;
                    } else if (length > TableLimits.ROW_CHARACTERS) {
                        throw new InvalidInputException(path + ", line " + line + ": it is longer than the limit of "
                                + TableLimits.count(TableLimits.ROW_CHARACTERS)
                                + " characters. Put each row on a line of its own.");
                    }
                    hasQuotes |= c == '"';
                    if (c >= 0x80) {
                        anyInvalid |= c == INVALID;
                        validOverInvalid += c == INVALID ? -1 : 1;
                    }
                }
                // A file can grow while it is read.
                characters += count;
                if (characters > TableLimits.BYTES) {
                    throw TableLimits.tooLarge(path);
                }
            }
        }
        // Text in a legacy code page has far more invalid sequences than valid ones; UTF-8 with a stray byte has few.
        // Digits and separators are the same in every legacy code page, so a wrong guess touches only labels.
        if (charset.equals(StandardCharsets.UTF_8) && anyInvalid && validOverInvalid <= 0) {
            charset = Charset.forName("windows-1252");
        }
    }

    private Charset charset(byte[] head) {
        if (startsWith(head, 'P', 'K', 3, 4) || startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(path + " is a workbook or an archive. " + mend);
        }
        Charset found = StandardCharsets.UTF_8;
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            found = Charset.forName("UTF-32");
        } else if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            found = StandardCharsets.UTF_16;
        } else if (mostlyZero(head, 1)) {
            found = StandardCharsets.UTF_16LE;
        } else if (mostlyZero(head, 0)) {
            found = StandardCharsets.UTF_16BE;
        }
        if (new String(head, found).indexOf(0) >= 0) {
            throw notText();
        }
        return found;
    }

    private InvalidInputException notText() {
        return new InvalidInputException(path + " is not a text file. " + mend);
    }

    /** Whether most bytes at the even or the odd positions are zero, as in UTF-16 text made of digits. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int zeros = 0;
        for (int i = parity; i < bytes.length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return 4 * zeros > bytes.length;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }
}
