package org.axibie.nodes.common;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.table.TableSpec;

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
}
