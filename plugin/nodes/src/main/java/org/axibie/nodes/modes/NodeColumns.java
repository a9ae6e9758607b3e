package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.values.CurveValue;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Surface;

/** The columns by which a table names its panels and nodes: node, r, z, panel_from and panel_to. */
public final class NodeColumns {
    /** Above the rounding of a spreadsheet's 15 digits; relative to the curve's length. */
    private static final double POSITION_SLACK = 1e-11;

    private static final double HEIGHT_SLACK = 1e-14;

    private final Surface curve;
    private final String tableName;
    private final int[] nodeOfRow;
    private final NumberColumn r;
    private final NumberColumn z;
    private final NumberColumn from;
    private final NumberColumn to;
    private final boolean hasPanels;
    private Surface last;

    public NodeColumns(Table table, String tableName, Surface curve) {
        this.curve = curve;
        this.tableName = tableName;
        NumberColumn node = NumberColumn.of(table, tableName, "node");
        nodeOfRow = node.allWhole();
        for (int row = 0; row < nodeOfRow.length; row++) {
            if (nodeOfRow[row] < 1) {
                throw node.refusal(row, "must be at least 1, but is " + nodeOfRow[row]);
            }
        }
        r = NumberColumn.of(table, tableName, "r");
        z = NumberColumn.of(table, tableName, "z");
        from = NumberColumn.ifPresent(table, tableName, "panel_from", 0);
        to = NumberColumn.ifPresent(table, tableName, "panel_to", 0);
        hasPanels = table.spec().has("panel_from") && table.spec().has("panel_to");
        last = curve;
    }

    /** The columns for rows that run through the nodes again and again, {@code each} rows to a node. */
    public static Table of(Surface surface, int each, int rows) {
        TableBuilder nodes =
                new TableBuilder(TableSpec.EMPTY.ints("node", "body").doubles("r", "z", "panel_from", "panel_to"));
        for (int i = 0; i < surface.nodeCount(); i++) {
            Surface.Node at = surface.node(i);
            int panel = i / surface.order();
            nodes.addAll(i + 1, at.body() + 1, at.r(), at.z(), surface.panelFrom(panel), surface.panelTo(panel));
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : nodes.build().columns()) {
            columns.add(column.repeated(each, rows));
        }
        return new Table(columns);
    }

    /** The node of a row, counted from 0. */
    public int nodeAt(int row) {
        return nodeOfRow[row] - 1;
    }

    /** The panels that these rows lie on. Rows that do not lie on the curve are refused. */
    public Surface surfaceOf(int[] rows) {
        if (hasPanels && !liesOn(last, rows)) {
            last = liesOn(curve, rows) ? curve : rebuild(rows);
        }
        checkPositions(last, rows);
        return last;
    }

    private boolean liesOn(Surface surface, int[] rows) {
        double[] starts = new double[surface.nodeCount()];
        double[] ends = new double[starts.length];
        for (int node = 0; node < starts.length; node++) {
            starts[node] = surface.panelFrom(node / surface.order());
            ends[node] = surface.panelTo(node / surface.order());
        }
        for (int row : rows) {
            int node = nodeAt(row);
            if (node >= starts.length || from.at(row) != starts[node] || to.at(row) != ends[node]) {
                return false;
            }
        }
        return true;
    }

    private Surface rebuild(int[] rows) {
        if (curve.fixed()) {
            throw anotherCurve("its panels are not the curve's " + curve.panelCount() + " fixed ones");
        }
        TreeMap<Double, Double> panels = new TreeMap<>();
        double previous = Double.NaN;
        for (int row : rows) {
            if (from.at(row) != previous) {
                previous = from.at(row);
                panels.put(previous, to.at(row));
            }
        }
        try {
            return curve.withPanels(
                    panels.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
                    panels.values().stream().mapToDouble(Double::doubleValue).toArray());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "The " + tableName
                            + " table was made for another curve, or has lost all rows of some panels: its panels do"
                            + " not cover this curve. Connect the curve that it was made for, keep every node of at"
                            + " least one mode, and do not round panel_from and panel_to.",
                    e);
        }
    }

    private void checkPositions(Surface surface, int[] rows) {
        Surface.Node[] nodes = new Surface.Node[surface.nodeCount()];
        double length = 0;
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = surface.node(i);
            length += nodes[i].weight();
        }
        for (int row : rows) {
            int index = nodeAt(row);
            if (index >= nodes.length) {
                throw anotherCurve("row " + (row + 1) + " has node " + (index + 1) + ", but there are " + nodes.length);
            }
            Surface.Node at = nodes[index];
            double slack = POSITION_SLACK * (length + at.r()) + HEIGHT_SLACK * Math.abs(at.z());
            if (Math.abs(r.at(row) - at.r()) > slack || Math.abs(z.at(row) - at.z()) > slack) {
                throw anotherCurve("row " + (row + 1) + " has node " + (index + 1) + " at r = " + r.at(row) + ", z = "
                        + z.at(row) + ", but here it lies at r = " + at.r() + ", z = " + at.z());
            }
        }
    }

    private InvalidInputException anotherCurve(String evidence) {
        return new InvalidInputException("The " + tableName + " table was made for another curve than "
                + new CurveValue(curve).summary() + ": " + evidence + ". Connect the same "
                + (curve.model().isPresent() ? "Model" : "Curve") + " Definition to both branches.");
    }
}
