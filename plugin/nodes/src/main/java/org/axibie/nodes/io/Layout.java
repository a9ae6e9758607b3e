package org.axibie.nodes.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.axibie.solver.InvalidInputException;

/**
 * Where the table lies in a sheet, below any title.
 *
 * @param headerLine the line of the header, or of the first row if there is none
 */
record Layout(int headerLine, List<Heading> headings, List<Row> data) {
    /** Rows that are searched for a header. No preamble is longer, and a large table has no header further down. */
    private static final int PREAMBLE = 500;

    private static final List<String> SUMMARY_WORDS =
            List.of("total", "totals", "grand total", "sum", "average", "mean");

    /** The table whose header names the required columns, or which has just those columns and no header. */
    static Layout find(Sheet sheet, List<String> required) {
        if (sheet.rows().isEmpty()) {
            throw new InvalidInputException(sheet.file() + " is empty." + (required.isEmpty() ? "" : needs(required)));
        }
        if (required.isEmpty()) {
            return below(sheet, headerAboveNumbers(sheet));
        }
        List<Row> rows = sheet.rows();
        int header = -1;
        for (int i = 0; i < Math.min(rows.size(), PREAMBLE); i++) {
            Row row = rows.get(i);
            if (row.numbers() < row.filled()
                    && missing(headings(sheet, row), required).isEmpty()) {
                // A comment can mention the columns ahead of the true header.
                header = i;
            }
            if (header >= 0 && (!rows.get(header).comment() || (!row.comment() && row.numbers() > 0))) {
                break;
            }
        }
        return header < 0 ? headerless(sheet, required) : below(sheet, header);
    }

    /** With no names to look for: the first row of text that is as wide as the row of numbers that follows. */
    private static int headerAboveNumbers(Sheet sheet) {
        List<Row> rows = sheet.rows();
        int header = -1;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (row.numbers() == 0) {
                header = header >= 0 && isUnits(row) ? header : i;
            } else if (!row.comment()
                    && header >= 0
                    && rows.get(header).cells().size() >= row.cells().size()) {
                return header;
            }
        }
        throw sheet.fault(rows.get(0).line(), "there is no header with rows of numbers below it. Name the columns.");
    }

    private static Layout below(Sheet sheet, int headerIndex) {
        List<Row> rows = sheet.rows();
        Row header = rows.get(headerIndex);
        List<Heading> headings = headings(sheet, header);
        for (Row above : rows.subList(0, headerIndex)) {
            if (!above.comment() && above.numbers() >= Math.max(2, headings.size())) {
                throw sheet.fault(
                        above.line(),
                        "numbers stand above the header of line " + header.line()
                                + ". Move the header to the top, or remove them.");
            }
        }
        List<Row> data = new ArrayList<>();
        for (Row row : rows.subList(headerIndex + 1, rows.size())) {
            if (row.comment() || row.cells().equals(header.cells())) {
                continue;
            }
            if (data.isEmpty() && isUnits(row)) {
                for (int i = 0; i < headings.size(); i++) {
                    Heading heading = headings.get(i);
                    String unit = heading.unit().isEmpty() ? Heading.unitIn(row.cell(i)) : heading.unit();
                    headings.set(i, new Heading(heading.text(), heading.name(), unit));
                }
            } else if (row.cells().size() > headings.size()) {
                throw sheet.fault(
                        row.line(),
                        row.quoted() + " has " + row.cells().size() + " cells, but the header has "
                                + headings.size() + ". "
                                + (sheet.separator() == ','
                                        ? "Write decimals with a point, or separate the cells with semicolons."
                                        : "Give every column a name."));
            } else {
                data.add(row);
            }
        }
        if (data.isEmpty()) {
            throw sheet.fault(header.line(), "there are no rows below the header.");
        }
        refuseSummary(sheet, data.get(data.size() - 1));
        return new Layout(header.line(), headings, data);
    }

    /** A spreadsheet's last row can sum up the others, and would pass for one more point. */
    private static void refuseSummary(Sheet sheet, Row last) {
        for (String cell : last.cells()) {
            if (SUMMARY_WORDS.contains(cell.toLowerCase(Locale.ROOT).replace(":", ""))) {
                throw sheet.fault(last.line(), last.quoted() + " seems to sum up the rows above. Remove or rename it.");
            }
        }
    }

    private static boolean isUnits(Row row) {
        return row.numbers() == 0
                && row.cells().stream()
                        .anyMatch(cell ->
                                "-".equals(cell) || !Heading.unitIn(cell).isEmpty());
    }

    private static Layout headerless(Sheet sheet, List<String> required) {
        List<Row> data = new ArrayList<>();
        for (Row row : sheet.rows()) {
            if (data.isEmpty() && row.numbers() < row.filled()) {
                requireTitle(sheet, row, required);
            } else if (!row.comment()) {
                if (row.cells().size() > required.size()
                        || (data.isEmpty() && row.cells().size() < required.size())) {
                    throw sheet.fault(
                            row.line(),
                            row.quoted() + " has " + row.cells().size()
                                    + (row.cells().size() == 1 ? " cell" : " cells")
                                    + " and no header names the columns."
                                    + needs(required));
                }
                data.add(row);
            }
        }
        if (data.isEmpty()) {
            throw sheet.fault(sheet.rows().get(0).line(), "no rows of numbers follow." + needs(required));
        }
        return new Layout(data.get(0).line(), required.stream().map(Heading::of).toList(), data);
    }

    /** Refuses text above the numbers that may be a header with other names, or a first row with a bad cell. */
    private static void requireTitle(Sheet sheet, Row row, List<String> required) {
        List<Heading> headings = headings(sheet, row);
        List<String> missing = missing(headings, required);
        boolean namesSome = missing.size() < required.size();
        boolean asWide = !row.comment() && row.cells().size() == required.size() && !isUnits(row);
        if (!row.comment() && row.numbers() > 0 && (asWide || row.numbers() >= required.size())) {
            throw sheet.fault(
                    row.line(),
                    row.quoted() + " is neither a header nor a row of " + required.size() + " numbers."
                            + needs(required));
        }
        if (namesSome || asWide) {
            throw sheet.fault(
                    row.line(),
                    "the header " + row.quoted() + " has no column " + String.join(" or ", missing) + "."
                            + needs(required));
        }
    }

    private static List<Heading> headings(Sheet sheet, Row row) {
        List<Heading> headings = new ArrayList<>();
        for (String cell : row.cells()) {
            int last = headings.size() - 1;
            if (sheet.separator() == ' ' && last >= 0 && (cell.startsWith("(") || cell.startsWith("["))) {
                headings.set(last, Heading.of(headings.get(last).text() + " " + cell));
            } else {
                headings.add(Heading.of(cell));
            }
        }
        return headings;
    }

    private static List<String> missing(List<Heading> headings, List<String> names) {
        List<String> missing = new ArrayList<>(names);
        for (Heading heading : headings) {
            missing.removeIf(name -> heading.match(name) > 0);
        }
        return missing;
    }

    private static String needs(List<String> required) {
        StringJoiner names = new StringJoiner(", ", " The file needs the columns ", ".");
        required.forEach(names::add);
        return names.toString();
    }

    /** The position of the column that fits a name best, or -1. */
    int indexOf(Sheet sheet, String name) {
        int found = -1;
        int best = 0;
        int rival = -1;
        for (int i = 0; i < headings.size(); i++) {
            int match = headings.get(i).match(name);
            if (match > best) {
                found = i;
                best = match;
                rival = -1;
            } else if (match == best && match > 0) {
                rival = i;
            }
        }
        if (rival >= 0) {
            throw sheet.fault(
                    headerLine,
                    "columns " + (found + 1) + " and " + (rival + 1) + " could both be " + name
                            + ". Rename or remove one.");
        }
        return found;
    }
}
