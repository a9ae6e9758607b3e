package org.axibie.nodes.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.Vectors;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Complex;
import org.axibie.solver.PointSource;
import org.axibie.solver.Vector3;

/** The plane waves or point sources that Mode Decomposition is asked for. */
final class Excitations {
    private Excitations() {}

    static List<Excitation> fromSettings(Settings settings) {
        List<Excitation> cases = new ArrayList<>();
        if (settings.get(DataSettings.DATA) != DataSettings.Data.PLANE_WAVES) {
            for (String text : settings.get(DataSettings.SOURCES).split("\\|", -1)) {
                cases.add(new Excitation(sourceKind(settings), Vectors.sources(text, DataSettings.SOURCES.title())));
            }
        } else if (settings.get(DataSettings.WAVES) == DataSettings.Waves.ANGLES) {
            for (double angle : Numbers.list(settings.get(DataSettings.ANGLES), DataSettings.ANGLES.title())) {
                cases.add(Excitation.planeWave(Vectors.direction(angle, 0)));
            }
        } else {
            String what = DataSettings.DIRECTIONS.title();
            for (String text : Vectors.items(settings.get(DataSettings.DIRECTIONS))) {
                cases.add(Excitation.planeWave(Vectors.unit(Vectors.point(text, what), what)));
            }
        }
        return cases;
    }

    static List<Excitation> fromTable(Settings settings, Table table) {
        if (settings.get(DataSettings.DATA) == DataSettings.Data.PLANE_WAVES) {
            return DataSettings.POINTS.directions(settings, table, "Data").stream()
                    .map(Excitation::planeWave)
                    .toList();
        }
        table.requireRows("Data");
        List<Vector3> points = DataSettings.POINTS.read(settings, table, "Data");
        NumberColumn strength = NumberColumn.chosen(table, "Data", settings.get(DataSettings.STRENGTH), 1);
        List<PointSource> sources = IntStream.range(0, points.size())
                .mapToObj(row -> new PointSource(points.get(row), new Complex(strength.at(row), 0)))
                .toList();
        Excitation.Kind kind = sourceKind(settings);
        return settings.get(DataSettings.SEPARATE)
                ? sources.stream()
                        .map(source -> new Excitation(kind, List.of(source)))
                        .toList()
                : List.of(new Excitation(kind, sources));
    }

    private static Excitation.Kind sourceKind(Settings settings) {
        return settings.get(DataSettings.DATA) == DataSettings.Data.POINT_SOURCES
                ? Excitation.Kind.EXACT_SOURCE
                : Excitation.Kind.INCIDENT_SOURCE;
    }
}
