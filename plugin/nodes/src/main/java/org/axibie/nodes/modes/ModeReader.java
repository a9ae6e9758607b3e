package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Model;
import org.axibie.solver.Modes;
import org.axibie.solver.Surface;

/** Reads a modes or densities table whose rows may have been filtered, reordered, edited or joined with others. */
public final class ModeReader {
    /** Rows between two looks at the cancel button: a few milliseconds. */
    private static final int CANCEL_MASK = 0xFFFF;

    private final Table table;
    private final String name;
    private final Context context;
    private final NodeColumns nodes;
    private final int[] modeOfRow;

    private int incompleteModes;

    private ModeReader(Table table, String name, Surface curve, Context context) {
        this.table = table;
        this.name = name;
        this.context = context;
        modeOfRow = NumberColumn.of(table, name, "mode").allWhole();
        nodes = new NodeColumns(table, name, curve);
    }

    /** The blocks in order of case and component. All have the same highest mode; those of a case share their panels. */
    public static List<ModeBlock> read(Table table, String name, Surface curve, Context context) {
        Optional<ModeTables.Content> content = table.origin(ModeTables.Content.class);
        if (content.isPresent()
                && sameCurve(content.get().blocks().get(0).value().surface(), curve)) {
            return content.get().blocks();
        }
        return new ModeReader(table, name, curve, context).blocks(curve);
    }

    private static boolean sameCurve(Surface made, Surface curve) {
        boolean sameShape = made.model().isEmpty() && curve.model().isEmpty()
                ? made.geometry() == curve.geometry()
                : made.model().map(Model::id).equals(curve.model().map(Model::id));
        return sameShape
                && made.tolerance() == curve.tolerance()
                && made.fixed() == curve.fixed()
                && (!curve.fixed() || made.samePanels(curve));
    }

    private List<ModeBlock> blocks(Surface curve) {
        table.requireRows(name);
        int maxMode = 0;
        for (int mode : modeOfRow) {
            maxMode = Math.max(maxMode, Math.abs(mode));
        }
        SortedMap<Integer, int[]> cases =
                NumberColumn.ifPresent(table, name, "case", 1).groups();
        List<ModeBlock> blocks = new ArrayList<>();
        for (Map.Entry<Integer, int[]> rows : cases.entrySet()) {
            Surface surface = nodes.surfaceOf(rows.getValue());
            ModeTables.requireRoom(
                    name, cases.size(), surface, maxMode, table.spec().has("dn_re") ? 4 : 2, context);
            for (Map.Entry<Integer, int[]> part : components(rows.getValue()).entrySet()) {
                int[] partRows = part.getValue();
                checkDuplicates(partRows, rows.getKey(), surface.nodeCount(), maxMode);
                Map<String, Double> tags = tags(partRows);
                surface = surface.within(ScopeColumns.read(tags));
                Modes derivative = hasDerivative(partRows) ? values("dn_", partRows, surface, maxMode) : null;
                blocks.add(new ModeBlock(
                        rows.getKey(), part.getKey(), values("", partRows, surface, maxMode), derivative, tags));
            }
        }
        if (incompleteModes > 0) {
            context.warn("In the " + name + " table " + incompleteModes
                    + " of the modes have rows for only some of the nodes. The other values are taken as zero.");
        }
        return blocks;
    }

    private Map<Integer, int[]> components(int[] rows) {
        return table.spec().has("component")
                ? NumberColumn.of(table, name, "component").groups(rows)
                : Map.of(1, rows);
    }

    private void checkDuplicates(int[] rows, int caseNumber, int nodeCount, int maxMode) {
        BitSet seen = new BitSet();
        int[] filled = new int[2 * maxMode + 1];
        for (int row : rows) {
            int line = modeOfRow[row] + maxMode;
            int slot = line * nodeCount + nodes.nodeAt(row);
            if (seen.get(slot)) {
                throw new InvalidInputException("Row " + (row + 1) + " of the " + name + " table repeats case "
                        + caseNumber + ", mode " + (line - maxMode) + ", node " + (nodes.nodeAt(row) + 1)
                        + ". Remove the duplicate, or give joined tables different case numbers.");
            }
            seen.set(slot);
            filled[line]++;
        }
        for (int count : filled) {
            incompleteModes += count > 0 && count < nodeCount ? 1 : 0;
        }
    }

    /** Joining tables with and without the derivative leaves it missing for whole cases. */
    private boolean hasDerivative(int[] rows) {
        if (!table.spec().has("dn_re")) {
            return false;
        }
        NumberColumn cells = NumberColumn.of(table, name, "dn_re");
        return Arrays.stream(rows).anyMatch(row -> !Double.isNaN(cells.orMissing(row)));
    }

    private Modes values(String prefix, int[] rows, Surface surface, int maxMode) {
        NumberColumn re = NumberColumn.of(table, name, prefix + "re");
        NumberColumn im = NumberColumn.of(table, name, prefix + "im");
        Modes modes = new Modes(surface, maxMode);
        for (int row : rows) {
            if ((row & CANCEL_MASK) == 0) {
                context.checkCancelled();
            }
            modes.set(modeOfRow[row], nodes.nodeAt(row), re.at(row), im.at(row));
        }
        return modes;
    }

    private Map<String, Double> tags(int[] rows) {
        Map<String, Double> tags = new HashMap<>();
        for (String tag : ModeTables.TAGS) {
            if (table.spec().has(tag)) {
                NumberColumn cells = NumberColumn.of(table, name, tag);
                boolean keepLargest = ModeTables.DATA_ERROR.equals(tag);
                double value = Double.NaN;
                for (int row : rows) {
                    double cell = cells.orMissing(row);
                    if (Double.isNaN(value) || (cell > value && keepLargest)) {
                        value = cell;
                    } else if (Math.abs(cell - value) > 0 && !keepLargest) {
                        throw cells.refusal(
                                row,
                                "differs from the earlier rows of its case. Give joined tables different case numbers");
                    }
                }
                if (!Double.isNaN(value)) {
                    tags.put(tag, value);
                }
            }
        }
        return tags;
    }
}
