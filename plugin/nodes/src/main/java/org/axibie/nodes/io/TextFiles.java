package org.axibie.nodes.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.axibie.solver.InvalidInputException;

/** Reads a small text file whole, in any encoding that a table file may have. */
public final class TextFiles {
    /** Room for 50,000 points at full precision. A parser's tree takes a hundred times the text's size. */
    private static final int MOST_CHARACTERS = 2_000_000;

    private TextFiles() {}

    /** The text, with line feeds for line ends and without byte-order marks; {@code mend} says how to save it. */
    public static String read(Path file, String mend, Consumer<String> warn) {
        try {
            TextFile opened = TextFile.open(file, mend);
            if (opened.damagedOrLegacy()) {
                warn.accept(file
                        + " is not valid UTF-8, so letters beyond ASCII in its names may be wrong. Save it as UTF-8.");
            }
            return whole(opened);
        } catch (IOException e) {
            throw TableFiles.unreadable(file, e);
        }
    }

    private static String whole(TextFile file) throws IOException {
        try (Reader in = file.reader(false)) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 13];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw new InvalidInputException(
                            file.path() + " is longer than the limit of " + TableLimits.count(MOST_CHARACTERS)
                                    + " characters. Put long lists of points in files of their own.");
                }
            }
            return text.toString();
        }
    }
}
