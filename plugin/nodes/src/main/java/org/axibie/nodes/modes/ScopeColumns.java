package org.axibie.nodes.modes;

import java.util.List;
import java.util.Map;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.Scope;

/** The columns by which a modes or densities table says that it is accurate only away from the surface. */
public final class ScopeColumns {
    private static final String DISTANCE = "scope_distance";
    private static final String RADIUS = "scope_radius";
    private static final String WAVENUMBER = "scope_wavenumber";

    static final List<String> NAMES = List.of(DISTANCE, RADIUS, WAVENUMBER);

    /** Stands for infinity, which tables and files carry badly. */
    private static final double UNLIMITED = -1;

    private ScopeColumns() {}

    public static TableSpec addTo(TableSpec spec) {
        return spec.doubles(DISTANCE, RADIUS, WAVENUMBER);
    }

    public static boolean areIn(TableSpec spec) {
        return spec.has(DISTANCE);
    }

    static double cell(String column, Scope scope) {
        double value = DISTANCE.equals(column)
                ? scope.distance()
                : RADIUS.equals(column) ? scope.radius() : scope.wavenumber();
        return Double.isInfinite(value) ? UNLIMITED : value;
    }

    /** The scope in a block's tags. Without a distance it is everywhere. */
    static Scope read(Map<String, Double> tags) {
        return Scope.beyond(value(tags, DISTANCE), value(tags, RADIUS), value(tags, WAVENUMBER));
    }

    private static double value(Map<String, Double> tags, String column) {
        double value = tags.getOrDefault(column, 0.0);
        return value == UNLIMITED ? Double.POSITIVE_INFINITY : value;
    }
}
