package org.axibie.nodes.figure;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.text.Numbers;
import org.axibie.nodes.view.ViewData;
import org.axibie.nodes.view.ViewTables;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Vector3;

/** The data of a model's view: its edges, regions and plane, with their labels. */
public final class ModelFigure {
    private ModelFigure() {}

    public static ViewData of(Model model) {
        TableBuilder edges = new TableBuilder(ViewTables.EDGES);
        int number = 0;
        for (Model.Edge edge : model.edges()) {
            boolean mouth = edge.part() == Model.NONE;
            String name = mouth ? "" : model.partNames().get(edge.part());
            String condition = edge.condition().map(ModelFigure::describe).orElse("interface")
                    + (!mouth && edge.front() == edge.back() ? ", sheet" : "");
            for (Vector3 point : edge.points()) {
                edges.addAll(number, edge.front(), edge.back(), style(edge.condition()))
                        .addText(name)
                        .addText(condition)
                        .addAll(point.x(), point.z());
            }
            number++;
        }
        TableBuilder regions = new TableBuilder(ViewTables.REGIONS);
        for (int region = model.outsideSolved() ? 0 : 1;
                region < model.regionNames().size();
                region++) {
            regions.add(region).addText(model.regionNames().get(region)).addText(describe(model, region));
        }
        TableBuilder plane = new TableBuilder(ViewTables.PLANE);
        model.planeCondition()
                .ifPresent(condition -> plane.add(style(Optional.of(condition)))
                        .addText(describe(condition))
                        .add(model.planeHeight().orElseThrow()));
        Table solved = regions.build();
        String title = count(model.partNames().size(), "part") + ", " + count(solved.rowCount(), "solved region");
        return ViewData.of(ViewTables.header("model", title, "", ""), edges.build(), solved, plane.build());
    }

    private static String count(int count, String thing) {
        return count + " " + thing + (count == 1 ? "" : "s");
    }

    private static int style(Optional<PartCondition> condition) {
        return condition
                .map(given -> PartCondition.names().indexOf(given.name()))
                .orElse(-1);
    }

    private static String describe(PartCondition condition) {
        StringJoiner text = new StringJoiner(", ").add(condition.name());
        condition.keys().stream()
                .filter(key -> !"0".equals(condition.get(key)))
                .forEach(key -> text.add(key + " " + condition.get(key)));
        return text.toString();
    }

    /** The keys that are off their default in this region or in the outside. */
    private static String describe(Model model, int region) {
        return Medium.KEYS.stream()
                .filter(key -> model.medium(region).get(key) != Medium.UNIT.get(key)
                        || model.medium(0).get(key) != Medium.UNIT.get(key))
                .map(key -> key + " " + Numbers.plain(model.medium(region).get(key)))
                .collect(Collectors.joining(", "));
    }
}
