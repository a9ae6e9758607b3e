package org.axibie.nodes.view;

import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;

/** The layouts of the tables that a view keeps. */
public final class ViewTables {
    public static final TableSpec HEADER = TableSpec.EMPTY.strings("kind", "title", "x", "y");
    public static final TableSpec OUTLINE =
            TableSpec.EMPTY.ints("body").strings("name").ints("closed", "order").doubles("r", "z", "nr", "nz");
    public static final TableSpec VALUES = TableSpec.EMPTY.doubles("value");
    public static final TableSpec POINTS = TableSpec.EMPTY.doubles("x", "y", "z", "u_re");

    private ViewTables() {}

    public static Table header(String kind, String title, String x, String y) {
        return new TableBuilder(HEADER)
                .addText(kind)
                .addText(title)
                .addText(x)
                .addText(y)
                .build();
    }
}
