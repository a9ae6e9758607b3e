package org.axibie.nodes.api;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.ColumnSpec;
import org.axibie.nodes.table.ColumnType;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableSpec;

/**
 * What an output takes over from the input that it answers.
 *
 * @param added the columns after the node's own: the input's row IDs and then those of the sources; or none
 * @param sources the input's columns with which the output ends
 */
public record Carried(Answers answers, List<ColumnSpec> added, List<Integer> sources) {
    private static final String ROW_ID = "row_id";

    static Carried of(Answers answers, Settings settings, List<Setting<?>> declared, TableSpec input, TableSpec own) {
        if (!settings.get(Answers.KEEP_COLUMNS)) {
            return new Carried(answers, List.of(), List.of());
        }
        List<Integer> sources = new ArrayList<>(
                IntStream.range(0, input.columns().size()).boxed().toList());
        for (Setting<?> setting : declared) {
            // A coordinate that the output has under the same name is not repeated.
            String chosen = settings.stored(setting.key()).toString();
            if (setting.applies(settings) && setting.key().equalsIgnoreCase(chosen + "_column") && own.has(chosen)) {
                sources.remove(Integer.valueOf(input.indexOf(chosen)));
            }
        }
        Set<String> taken = new HashSet<>(own.names());
        List<ColumnSpec> added = new ArrayList<>(List.of(new ColumnSpec(free(ROW_ID, taken), ColumnType.STRING)));
        for (int source : sources) {
            ColumnSpec column = input.columns().get(source);
            added.add(new ColumnSpec(free(column.name(), taken), column.type()));
        }
        return new Carried(answers, List.copyOf(added), List.copyOf(sources));
    }

    /** Numbers a name that is taken, as KNIME's own nodes do. */
    private static String free(String name, Set<String> taken) {
        String free = name;
        for (int number = 1; !taken.add(free); number++) {
            free = String.format(Locale.ROOT, "%s (#%d)", name, number);
        }
        return free;
    }

    TableSpec spec(TableSpec own) {
        List<ColumnSpec> columns = new ArrayList<>(own.columns());
        columns.addAll(added);
        return new TableSpec(columns);
    }

    Table table(Table own, Table input) {
        int rows = own.rowCount();
        int count = input.rowCount();
        int each = answers.adjacent() && count > 0 ? rows / count : 1;
        List<Column> columns = new ArrayList<>(own.columns());
        int[] all = IntStream.range(0, added.isEmpty() ? 0 : count).toArray();
        for (int i = 0; i < added.size(); i++) {
            Column column = i == 0
                    ? Column.ofStrings(
                            ROW_ID, IntStream.of(all).mapToObj(input::rowId).toArray(String[]::new))
                    : input.columns().get(sources.get(i - 1)).select(all);
            columns.add(column.renamed(added.get(i).name()).repeated(each, rows));
        }
        return new Table(columns).withRowIds(rows == count ? input::rowId : numbered(own, input));
    }

    /** IDs such as "Row3 (case 2)". None is an ID of the input, so that a join on them pairs no rows rather than wrong ones. */
    private IntFunction<String> numbered(Table own, Table input) {
        String mark = " (" + answers.counter() + " ";
        while (occurs(mark, input)) {
            mark = mark.replaceFirst("\\(", "((");
        }
        String before = mark;
        String after = ")".repeat(mark.lastIndexOf('('));
        Column counter = own.column(answers.counter());
        return row -> input.rowId(answers.source(row, own.rowCount(), input.rowCount()))
                + before
                + counter.textAt(row)
                + after;
    }

    private static boolean occurs(String mark, Table table) {
        return IntStream.range(0, table.rowCount())
                .anyMatch(row -> table.rowId(row).contains(mark));
    }
}
