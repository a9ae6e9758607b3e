package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.ColumnSpec;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.Modes;
import org.axibie.solver.Surface;

/** The layouts of the modes and densities tables, and their making. */
public final class ModeTables {
    public static final String DATA_ERROR = "data_error";
    public static final String EQUATION = "equation";
    public static final String WAVENUMBER = "wavenumber";
    public static final String SIDE = "side";
    public static final String FIELD_ID = "field_id";
    public static final String PROBLEM_ID = "problem_id";
    public static final String FORMULATION_ID = "formulation_id";

    static final List<String> TAGS = Stream.concat(
                    Stream.of(DATA_ERROR, EQUATION, WAVENUMBER, SIDE, FIELD_ID, PROBLEM_ID, FORMULATION_ID),
                    ScopeColumns.NAMES.stream())
            .toList();

    private static final TableSpec VALUES =
            TableSpec.EMPTY.ints("case", "mode", "node").doubles("r", "z", "panel_from", "panel_to", "re", "im");

    public static final TableSpec DENSITIES = VALUES.ints("component", PROBLEM_ID, FIELD_ID, FORMULATION_ID);

    /** What a table made here shows. A table that is passed on untouched need not be read row by row. */
    record Content(List<ModeBlock> blocks) {}

    private ModeTables() {}

    /**
     * The columns of a modes table.
     *
     * @param knownField whether it holds both traces of plane waves or point sources, or a model's two right-hand sides
     * @param equation whether the data depends on the equation
     */
    public static TableSpec modesSpec(boolean knownField, boolean equation) {
        TableSpec spec =
                (knownField ? VALUES.doubles("dn_re", "dn_im").ints(FIELD_ID, SIDE) : VALUES).doubles(DATA_ERROR);
        return equation ? spec.ints(EQUATION).doubles(WAVENUMBER) : spec;
    }

    /** Refuses a table of this many blocks that would not fit in memory, and gives its rows. */
    public static int requireRoom(
            String name, int blocks, Surface surface, double maxMode, int numbersPerRow, Context context) {
        return Work.requireRoom(
                name,
                blocks * (2 * maxMode + 1) * surface.nodeCount(),
                numbersPerRow,
                "cases, modes or panels",
                context);
    }

    /** The table of blocks that share their panels and highest mode. It shows their values without copying them. */
    public static Table write(TableSpec spec, List<ModeBlock> blocks) {
        Modes first = blocks.get(0).value();
        int nodes = first.surface().nodeCount();
        int maxMode = first.maxMode();
        int blockRows = Math.multiplyExact(nodes, 2 * maxMode + 1);
        int rows = Math.multiplyExact(blockRows, blocks.size());
        for (ModeBlock block : blocks) {
            if (block.value().maxMode() != maxMode || !block.value().surface().samePanels(first.surface())) {
                throw new IllegalArgumentException("The cases differ in their panels or modes");
            }
        }
        Table positions = NodeColumns.of(first.surface(), 1, rows);
        List<Column> columns = new ArrayList<>();
        for (ColumnSpec column : spec.columns()) {
            String name = column.name();
            columns.add(
                    switch (name) {
                        case "node", "r", "z", "panel_from", "panel_to" -> positions.column(name);
                        case "mode" ->
                            Column.ofInts(
                                            name,
                                            IntStream.rangeClosed(-maxMode, maxMode)
                                                    .toArray())
                                    .repeated(nodes, rows);
                        case "re", "im", "dn_re", "dn_im" -> values(name, blocks, rows);
                        default -> constants(column, blocks).repeated(blockRows, rows);
                    });
        }
        return new Table(columns).withOrigin(new Content(List.copyOf(blocks)));
    }

    private static Column values(String name, List<ModeBlock> blocks, int rows) {
        Modes[] parts = new Modes[blocks.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = name.startsWith("dn")
                    ? Objects.requireNonNull(blocks.get(i).derivative())
                    : blocks.get(i).value();
        }
        boolean real = name.endsWith("re");
        int nodes = parts[0].surface().nodeCount();
        int maxMode = parts[0].maxMode();
        return Column.computed(name, rows, row -> {
            int line = row / nodes;
            int block = line / (2 * maxMode + 1);
            int mode = line - block * (2 * maxMode + 1) - maxMode;
            return real ? parts[block].re(mode, row - line * nodes) : parts[block].im(mode, row - line * nodes);
        });
    }

    private static Column constants(ColumnSpec column, List<ModeBlock> blocks) {
        TableBuilder cells = new TableBuilder(new TableSpec(List.of(column)));
        for (ModeBlock block : blocks) {
            cells.add(
                    switch (column.name()) {
                        case "case" -> block.caseNumber();
                        case "component" -> block.component();
                        default ->
                            ScopeColumns.NAMES.contains(column.name())
                                    ? ScopeColumns.cell(
                                            column.name(),
                                            block.value().surface().scope())
                                    : block.tag(column.name());
                    });
        }
        return cells.build().columns().get(0);
    }
}
