package org.axibie.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Answers;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.junit.Test;

/** Outputs that answer a table row by row can be joined with it. A unit sphere at the potential V has the field V / R. */
public class RowIdentityTest {
    private final Chain chain = new Chain();

    /** As a Row Filter leaves them. */
    private final Table targets = Chain.points(0, 0, 2, 0, 4, 0)
            .with(Column.ofStrings("name", new String[] {"near", null}), Column.ofInts("u_re", 7, 8))
            .withRowIds(List.of("Row3", "Row1")::get);

    private static List<String> ids(Table table) {
        return IntStream.range(0, table.rowCount()).mapToObj(table::rowId).toList();
    }

    private static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(column)::textAt)
                .toList();
    }

    private static List<String> after(String column, Table table) {
        List<String> names = table.spec().names();
        return names.subList(names.indexOf(column) + 1, names.size());
    }

    private Chain.Solved sphere(String formula) {
        return chain.solve(chain.curve(), "formula=" + formula);
    }

    @Test
    public void oneCaseKeepsIdsAndColumns() {
        Table field = chain.field(sphere("1"), targets);
        assertEquals(ids(targets), ids(field));
        assertEquals(List.of("row_id", "name", "u_re (#1)"), after("error_estimate", field));
        assertEquals(List.of("near", ""), texts(field, "name"));
        assertEquals(List.of("7", "8"), texts(field, "u_re (#1)"));
        assertEquals(0.25, Chain.cell(field, "u_re", 1), 1e-10);
    }

    @Test
    public void severalCasesGetIdsOfTheirOwn() {
        Table field = chain.field(sphere("1 | 2"), targets);
        assertEquals(List.of("Row3 (case 1)", "Row1 (case 1)", "Row3 (case 2)", "Row1 (case 2)"), ids(field));
        assertEquals(List.of("Row3", "Row1", "Row3", "Row1"), texts(field, "row_id"));
        assertEquals(1, Chain.cell(field, "u_re", 2), 1e-10);
    }

    @Test
    public void noNewIdIsOneOfTheInputs() {
        Chain.Solved solved = sphere("1 | 2");
        List<String> endings =
                List.of("", " (case 1)", " (case 2)", " ((case 1))", " (case 1) (case 2)", " (((case 2)))");
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<String> given = endings.stream()
                    .filter(ending -> random.nextBoolean())
                    .map("a"::concat)
                    .toList();
            Table points = Chain.points(random.doubles(3L * given.size(), 2, 3).toArray());
            Set<String> made = new HashSet<>(ids(chain.field(solved, points.withRowIds(given::get))));
            assertEquals(2 * given.size(), made.size());
            assertTrue(made.toString(), Collections.disjoint(made, given));
        }
    }

    @Test
    public void aFieldServesAsTargetsAgain() {
        Chain.Solved solved = sphere("1 | 2");
        Table twice = chain.field(solved, chain.field(solved, targets));
        assertEquals("Row1 (case 2)", texts(twice, "row_id").get(7));
        assertEquals("Row1", texts(twice, "row_id (#1)").get(7));
    }

    @Test
    public void everyOtherNodeThatAnswersRowsDoesTheSame() {
        Table potential = chain.run("VolumePotential", Inputs.of(targets), "tolerance=1e-3")
                .table(0);
        Chain.Solved wave = chain.solve(chain.curve(), "data=plane-waves", "equation=helmholtz", "wavenumber=1");
        Inputs far = Inputs.of(wave.operator(), wave.densities(), wave.cases(), targets);
        Table amplitudes = chain.run("FarField", far, "directions=table").table(0);
        Inputs directions = Inputs.of(wave.curve(), targets);
        Table cases = chain.run(
                        "ModeDecomposition", directions, "data=plane-waves", "equation=helmholtz", "from_table=true")
                .table(1);
        for (Table output : List.of(potential, amplitudes, cases)) {
            assertEquals(ids(targets), ids(output));
            assertEquals(List.of("near", ""), texts(output, "name"));
        }
        Table pairs = Chain.table("r z r_src z_src weight", 1, 0, 1, 1, 5, 2, 0, 1, 1, 6)
                .withRowIds(targets::rowId);
        Table modes = chain.run("ModalGreen", Inputs.of(pairs), "modes=1").table(0);
        assertEquals(List.of("Row3 (mode 0)", "Row3 (mode 1)", "Row1 (mode 0)", "Row1 (mode 1)"), ids(modes));
        assertEquals(List.of("5.0", "5.0", "6.0", "6.0"), texts(modes, "weight"));
    }

    @Test
    public void settingsOfTheFirstReleaseKeepTheirColumnsAndStillJoinRightly() {
        for (String id : List.of("FieldEvaluation", "FarField", "VolumePotential", "ModalGreen", "ModeDecomposition")) {
            assertEquals(false, Settings.load(Catalogue.byId(id), Map.of()).get(Answers.KEEP_COLUMNS));
        }
        Table field = chain.field(sphere("1"), targets, "keep_columns=false");
        assertEquals(List.of(), after("error_estimate", field));
        assertEquals(ids(targets), ids(field));
    }
}
