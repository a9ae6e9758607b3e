package org.axibie.nodes.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.axibie.solver.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A text file split into rows of cells, at the separator that suits it best. */
record Sheet(TextFile text, char separator) {
    /** In order of preference. A space stands for any run of white space. */
    private static final String SEPARATORS = "\t;,| ";
    /** Longer text is cut short in a message. */
    private static final int QUOTE_LENGTH = 60;

    private static final String MEND = "Save the table as CSV.";

    /** The file at each separator, in order of preference, for a table with too few numbers to tell by. */
    static List<Sheet> candidates(Path file) throws IOException {
        TextFile text = TextFile.open(file, MEND);
        return SEPARATORS
                .chars()
                .mapToObj(separator -> new Sheet(text, (char) separator))
                .toList();
    }

    static Sheet read(Path file) throws IOException {
        TextFile text = TextFile.open(file, MEND);
        String sample = text.sample();
        List<String> lines = sample.lines().toList();
        char best = firstPresent(sample.strip());
        int bestScore = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            int score = score(lines, separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return new Sheet(text, best);
    }

    Path file() {
        return text.path();
    }

    /** The separator to fall back on: the most preferred one in the last line, which is the least likely a title. */
    private static char firstPresent(String text) {
        int lastLine = text.lastIndexOf('\n') + 1;
        for (char separator : SEPARATORS.toCharArray()) {
            if (text.indexOf(separator, lastLine) >= 0) {
                return separator;
            }
        }
        return ',';
    }

    /** The digits that end up in numbers, on lines with several. The wrong separator leaves many in text. */
    private static int score(List<String> lines, char separator) {
        int score = 0;
        for (String line : lines) {
            int numbers = 0;
            int digits = 0;
            for (String field : separator == ' ' ? Patterns.SPACES.split(line) : line.split("\\" + separator)) {
                String cell = strip(field.replace("\"", ""));
                if (Numeral.of(cell) != null) {
                    numbers++;
                    digits += (int) cell.chars().filter(Character::isDigit).count();
                }
            }
            score += numbers > 1 ? digits : 0;
        }
        return score;
    }

    /** Starts a pass over the rows. */
    Rows rows() throws IOException {
        // With room for the quotation marks and the line end, so that any single line within the limit passes.
        int room = 2 * TableLimits.ROW_CHARACTERS;
        return new Rows(CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator > ' ' && text.hasQuotes())
                .maxBufferSize(room)
                .build(
                        CsvRecordHandler.builder()
                                .maxFields(room)
                                .maxFieldSize(TableLimits.ROW_CHARACTERS)
                                .maxRecordSize(TableLimits.ROW_CHARACTERS)
                                .build(),
                        text.reader(separator == ' ')));
    }

    /** The rows in turn. */
    final class Rows implements AutoCloseable {
        private final CsvReader<CsvRecord> reader;
        private final Iterator<CsvRecord> records;
        private int line;

        private Rows(CsvReader<CsvRecord> reader) {
            this.reader = reader;
            records = reader.iterator();
        }

        /** The next row, or null after the last. */
        @Nullable
        Row next() {
            Row row = null;
            try {
                while (row == null && records.hasNext()) {
                    CsvRecord record = records.next();
                    line = (int) record.getStartingLineNumber();
                    row = row(line, record.getFields());
                }
            } catch (CsvParseException e) {
                if (e.getCause() instanceof OutOfMemoryError) {
                    throw TableLimits.beyondHeap(file());
                }
                throw fault(
                        line + 1,
                        "a quotation mark is out of place, or opens a cell that runs past the limit of "
                                + TableLimits.count(TableLimits.ROW_CHARACTERS)
                                + " characters for a row. Close or remove it.");
            }
            return row;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }

    /** The row, or null if it is blank or mere decoration. */
    private @Nullable Row row(int line, List<String> fields) {
        if (fields.size() > TableLimits.COLUMNS) {
            throw fault(
                    line,
                    "it has more cells than the limit of " + TableLimits.count(TableLimits.COLUMNS)
                            + " columns. Put each row on a line of its own, or leave out columns.");
        }
        List<String> cells = new ArrayList<>(fields.size());
        for (String field : fields) {
            if (field.indexOf('\n') >= 0
                    && field.indexOf(separator) >= 0
                    && Patterns.SWALLOWED_ROW.matcher(field).find()) {
                throw fault(line, "a quotation mark opens a cell that runs on over the next rows. Close or remove it.");
            }
            String cell = strip(field);
            if (separator != ' ' || !cell.isEmpty()) {
                cells.add(cell);
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (cells.isEmpty() || isDecoration(cells)) {
            return null;
        }
        boolean comment = isComment(cells);
        if (comment) {
            cells.set(0, cells.get(0).replaceFirst("^[#%/]+\\s*", ""));
            if (separator == ' ' && cells.get(0).isEmpty()) {
                cells.remove(0);
            }
        }
        return new Row(line, cells, comment);
    }

    /** A code fence, a rule under a header, or the line that tells Excel the separator. */
    private static boolean isDecoration(List<String> cells) {
        if (cells.get(0).startsWith("```") || cells.get(0).regionMatches(true, 0, "sep=", 0, 4)) {
            return true;
        }
        for (String cell : cells) {
            if (!cell.isEmpty()
                    && !(cell.length() >= 3 && "-=:".indexOf(cell.charAt(2)) >= 0 && cell.matches("[-=:]+"))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isComment(List<String> cells) {
        String first = cells.get(0);
        if (first.startsWith("#")) {
            // A spreadsheet's error value starts alike, and its row must not vanish.
            return !(Patterns.ERROR_VALUE.matcher(first).matches() && cells.size() > 1);
        }
        return first.startsWith("%") || first.startsWith("//");
    }

    /** Without white space at the ends, no-break and zero-width spaces included. */
    private static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isSpace(cell.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B';
    }

    /** Units are not converted, so columns in different ones would distort the shape. */
    void requireOneLengthUnit(int line, List<Heading> headings) {
        Heading first = null;
        for (Heading heading : headings) {
            if (heading.lengthUnit().isEmpty()) {
                continue;
            }
            if (first == null) {
                first = heading;
            } else if (!first.lengthUnit().equals(heading.lengthUnit())) {
                throw fault(
                        line,
                        first.name() + " is in " + first.unit() + " but " + heading.name() + " is in " + heading.unit()
                                + ". Units are not converted: give all lengths in one.");
            }
        }
    }

    /** A refusal that names the file and the line. */
    InvalidInputException fault(int line, String cause) {
        return new InvalidInputException(file() + ", line " + line + ": " + cause);
    }

    static String quote(String text) {
        String line = text.replaceAll("\\p{Cc}", " ");
        return "'" + (line.length() > QUOTE_LENGTH ? line.substring(0, QUOTE_LENGTH) + "..." : line) + "'";
    }

    private static final class Patterns {
        static final Pattern SPACES = Pattern.compile("[ \t]+");
        static final Pattern SWALLOWED_ROW = Pattern.compile("\n[^\\d\n]*+\\d.*?[\t;,| ][-+.]?\\d");
        static final Pattern ERROR_VALUE = Pattern.compile("#{4,}|#N/?[A-Z]|#[\\p{Lu}/0\u00A1\u00BF]+[!?]");
    }
}
