package org.axibie.nodes.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.Vector3;

/** The settings that choose the x, y and z columns of an input. */
public final class PointColumns {
    public static final TableSpec XYZ = TableSpec.EMPTY.doubles("x", "y", "z");

    private final List<Setting<String>> columns = new ArrayList<>();

    public PointColumns(int port) {
        for (String axis : XYZ.names()) {
            columns.add(Setting.column(
                    axis + "_column",
                    axis,
                    new Setting.ColumnSource(port, true, false),
                    "Column for " + axis,
                    "The " + axis + " coordinate" + ("z".equals(axis) ? ", along the axis." : ".")));
        }
    }

    public List<Setting<?>> settings() {
        return List.copyOf(columns);
    }

    /** The point of each row. */
    public List<Vector3> read(Settings settings, Table table, String tableName) {
        NumberColumn x = NumberColumn.of(table, tableName, settings.get(columns.get(0)));
        NumberColumn y = NumberColumn.of(table, tableName, settings.get(columns.get(1)));
        NumberColumn z = NumberColumn.of(table, tableName, settings.get(columns.get(2)));
        List<Vector3> points = new ArrayList<>(table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            points.add(new Vector3(x.at(row), y.at(row), z.at(row)));
        }
        return points;
    }

    /** The unit vector of each row; there is at least one. */
    public List<Vector3> directions(Settings settings, Table table, String tableName) {
        table.requireRows(tableName);
        List<Vector3> given = read(settings, table, tableName);
        return IntStream.range(0, given.size())
                .mapToObj(row -> Vectors.unit(given.get(row), "Row " + (row + 1) + " of the " + tableName + " table"))
                .toList();
    }
}
