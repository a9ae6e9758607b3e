package org.axibie.nodes.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.axibie.solver.InvalidInputException;

/** Decodes a text file, whatever program saved it. */
final class TextFile {
    /** Enough bytes to tell UTF-16 by its zeros. */
    private static final int SAMPLE = 4096;

    /** What decoding leaves for an invalid sequence. */
    private static final char INVALID = '\uFFFD';

    private TextFile() {}

    /** The file's text, with line feeds for line ends and no byte-order marks. */
    static String read(Path file) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InvalidInputException("Cannot read " + file + ": " + FileErrors.reason(e) + ".", e);
        }
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new InvalidInputException(file + " is a workbook or an archive. Save the table as CSV.");
        }
        String text = decode(bytes);
        if (text.indexOf(0) >= 0) {
            throw new InvalidInputException(file + " is not a text file. Save the table as CSV.");
        }
        // Joined files keep their marks in the middle, and DOS programs end a file with Control-Z.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    private static String decode(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (mostlyZero(bytes, 1)) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        if (mostlyZero(bytes, 0)) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        // Text in a legacy code page has far more invalid sequences than valid ones; UTF-8 with a stray byte has few.
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf(INVALID) < 0
                || text.chars().map(c -> c == INVALID ? -1 : c >= 0x80 ? 1 : 0).sum() > 0) {
            return text;
        }
        // Digits and separators are the same in every legacy code page, so a wrong guess touches only labels.
        return new String(bytes, Charset.forName("windows-1252"));
    }

    /** Whether most bytes at the even or the odd positions are zero, as in UTF-16 text made of digits. */
    private static boolean mostlyZero(byte[] bytes, int parity) {
        int length = Math.min(bytes.length, SAMPLE);
        int zeros = 0;
        for (int i = parity; i < length; i += 2) {
            zeros += bytes[i] == 0 ? 1 : 0;
        }
        return 4 * zeros > length;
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
