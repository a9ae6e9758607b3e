package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.StoredValues;
import org.junit.Test;

/** Modes and densities as tables that users filter, edit, join and miswire. */
public class ModeTableTest {
    private static final Table TARGET = points(1.2, 0, 1.6);

    private final Chain chain = new Chain();
    private final PortValue sphere = chain.curve("tolerance=1e-8");

    private double solveAtTarget(PortValue operator, Table modes) {
        Table densities =
                shuffled(chain.run("Solve", Inputs.of(operator, modes)).table(0));
        return cell(
                chain.run("FieldEvaluation", Inputs.of(operator, densities, TARGET))
                        .table(0),
                "u_re",
                0);
    }

    private static Table shuffled(Table table) {
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, table.rowCount()).boxed().toList());
        Collections.shuffle(rows, new Random(1));
        return table.select(rows.stream().mapToInt(Integer::intValue).toArray());
    }

    private static Table edited(Table table, String name, IntToDoubleFunction cell) {
        return new Table(table.columns().stream()
                .map(column -> column.name().equals(name) ? Column.computed(name, table.rowCount(), cell) : column)
                .toList());
    }

    @Test
    public void modesFollowThePapersNormalisation() {
        Table modes = chain.run("ModeDecomposition", Inputs.of(sphere), "formula=sin(theta)*r")
                .table(0);
        for (int row = 0; row < modes.rowCount(); row++) {
            double mode = cell(modes, "mode", row);
            assertEquals(
                    Math.abs(mode) == 1 ? -mode * Math.sqrt(Math.PI / 2) * cell(modes, "r", row) : 0,
                    cell(modes, "im", row),
                    1e-14);
        }
        Table values = chain.run("ModeSynthesis", Inputs.of(sphere, shuffled(modes)), "angles=7")
                .table(0);
        assertArrayEquals(values.column("y").toDoubles(), values.column("re").toDoubles(), 1e-14);
    }

    @Test
    public void rowOrderMeansNothingAndAnAbsentModeIsZero() {
        Chain.Solved solved = chain.solve(sphere, "formula=1+x");
        assertEquals(0.5 + 0.15, solveAtTarget(solved.operator(), shuffled(solved.modes())), 1e-14);
        assertEquals(
                0.15,
                solveAtTarget(solved.operator(), solved.modes().filter(row -> cell(solved.modes(), "mode", row) != 0)),
                1e-14);
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void storedPortsSolveAlikeOnRefinedPanels() throws IOException {
        Chain.Solved solved = chain.solve(sphere, "data=point-sources", "sources=0,0,0.9");
        PortValue curve = chain.stored(sphere);
        assertEquals(sphere.details(), curve.details());
        PortValue again = chain.run("MatrixAssembly", Inputs.of(curve, chain.stored(solved.modes())))
                .outputs()
                .get(0);
        PortValue operator = chain.stored(again);
        assertEquals(solved.operator().details(), operator.details());
        assertEquals(
                1 / (4 * Math.PI * Math.hypot(1.2, 0.7)),
                solveAtTarget(operator, (Table) chain.stored(solved.modes())),
                5e-15);
    }

    @Test
    public void damagedPortsAreNamed() throws IOException {
        for (PortValue value : List.of(sphere, chain.solve(sphere).operator())) {
            byte[] bytes = Chain.bytes(value);
            bytes[bytes.length / 2] ^= 1;
            assertSays(
                    assertThrows(
                                    IOException.class,
                                    () -> StoredValues.read(value.kind(), new ByteArrayInputStream(bytes), chain))
                            .getMessage(),
                    "damaged");
        }
    }

    @Test
    public void faultyRowsAreRefusedByRow() {
        Chain.Solved solved = chain.solve(sphere);
        Table modes = solved.modes();
        Table doubled = modes.select(IntStream.concat(IntStream.range(0, modes.rowCount()), IntStream.of(4))
                .toArray());
        assertRefused(
                () -> solveAtTarget(solved.operator(), doubled),
                "Row " + doubled.rowCount(),
                "repeats case 1",
                "node 5");
        assertRefused(
                () -> solveAtTarget(solved.operator(), edited(modes, "re", row -> row == 2 ? Double.NaN : 1)),
                "Row 3",
                "'re' is missing");
        assertRefused(
                () -> solveAtTarget(solved.operator(), edited(modes, "mode", row -> 0.5)), "Row 1", "whole number");
        assertRefused(() -> solveAtTarget(solved.operator(), edited(modes, "mode", row -> 2e9)), "MB");
        assertRefused(() -> solveAtTarget(solved.operator(), modes.filter(row -> false)), "no rows");
        assertRefused(
                () -> chain.field(solved, points(2, 0, 0, 3, Double.NaN, 0)), "Row 2 of the Targets table", "'y'");
    }

    @Test
    public void aTableOfAnotherCurveIsRefused() {
        PortValue operator = chain.solve(sphere).operator();
        for (String other : List.of("radius=1.000001", "z0=1e-6", "shape=cylinder", "panels=7")) {
            Table modes = chain.run("ModeDecomposition", Inputs.of(chain.curve("tolerance=1e-8", other)))
                    .table(0);
            if (!other.startsWith("panels")) {
                assertRefused(() -> solveAtTarget(operator, modes), "another curve");
            }
            assertRefused(
                    () -> chain.run("MatrixAssembly", Inputs.of(chain.curve("panels=5"), modes)), "another curve");
        }
    }

    @Test
    public void dataOfAnotherEquationIsRefused() {
        PortValue operator =
                chain.solve(sphere, "equation=helmholtz", "wavenumber=2").operator();
        Function<String, Runnable> solving = data -> () -> solveAtTarget(
                operator,
                shuffled(chain.run("ModeDecomposition", Inputs.of(sphere), data.split(" "))
                        .table(0)));
        assertRefused(solving.apply("data=plane-waves equation=helmholtz wavenumber=3"), "k = 3", "k = 2");
        assertRefused(solving.apply("data=point-sources equation=yukawa wavenumber=2"), "Yukawa", "Helmholtz");
        assertRefused(solving.apply("formula=cos(k*z)"), "made for Laplace");
        assertRefused(solving.apply("data=velocity equation=helmholtz wavenumber=2"), "surface velocity", "Dirichlet");
    }

    @Test
    public void miswiredTablesAreRefused() {
        Chain.Solved one = chain.solve(sphere, "data=plane-waves", "angles=0");
        Chain.Solved other = chain.solve(sphere, "data=plane-waves", "angles=180", "condition=neumann");
        assertRefused(
                () -> chain.run("Flux", Inputs.of(one.operator(), other.densities())),
                "another problem",
                "Laplace, exterior Dirichlet");
        assertRefused(() -> chain.run("Flux", Inputs.of(one.operator(), one.modes())), "no densities table");
        assertRefused(() -> chain.run("Solve", Inputs.of(one.operator(), one.densities())), "has a densities table");
        assertRefused(
                () -> chain.run(
                        "FieldEvaluation",
                        Inputs.of(one.operator(), one.densities(), TARGET, other.cases()),
                        "field=total"),
                "does not describe case 1");
        assertRefused(
                () -> chain.run("Flux", Inputs.of(other.operator()), "capacitance=true"),
                "is for Laplace, exterior Neumann");
        assertRefused(() -> chain.run("FarField", Inputs.of(one.operator(), one.densities())), "Helmholtz");
        assertRefused(() -> chain.run("MatrixAssembly", Inputs.of(sphere)), "'Modes' connected", "highest mode");
    }

    @Test
    public void badDataIsRefusedByName() {
        assertRefused(() -> chain.solve(sphere, "formula=sqrt(z)"), "sqrt(z)", "not finite");
        assertRefused(() -> chain.solve(sphere, "formula=1;2"), "2 formulas", "bodies is 1");
        assertRefused(() -> chain.solve(sphere, "data=plane-waves", "angles=0:0.001:180", "modes=5000"), "rows", "MB");
    }

    private Table sampled(String... settings) {
        Table points = chain.run("SurfacePoints", Inputs.of(sphere), settings).table(0);
        assertEquals(
                4 * Math.PI, Arrays.stream(points.column("area").toDoubles()).sum(), 1e-13);
        return shuffled(points.with(
                Column.computed("value", points.rowCount(), row -> cell(points, "nx", row) * cell(points, "z", row))));
    }

    @Test
    public void valuesAtTheSurfacePointsAreData() {
        Table data = sampled("angles=12", "split=3");
        Table modes = chain.run("ModeDecomposition", Inputs.of(sphere, data), "data=table")
                .table(0);
        PortValue operator =
                chain.run("MatrixAssembly", Inputs.of(sphere, modes)).outputs().get(0);
        assertEquals(1.2 * 1.6 / 32, solveAtTarget(operator, modes), 5e-15);
        assertEquals(List.of(), chain.warnings);
        assertRefused(
                () -> chain.run("ModeDecomposition", Inputs.of(sphere, data.filter(row -> row > 0)), "data=table"),
                "Keep every row");
    }

    @Test
    public void valuesThatThePointsCannotResolveAreReported() {
        Table data = sampled("angles=16");
        chain.run(
                "ModeDecomposition",
                Inputs.of(sphere, edited(data, "value", row -> Math.abs(cell(data, "z", row) - 0.3))),
                "data=table");
        chain.run(
                "ModeDecomposition",
                Inputs.of(sphere, edited(data, "value", row -> Math.cos(8 * cell(data, "theta", row)))),
                "data=table");
        assertSays(chain.warnings.get(0), "more parts per panel");
        assertSays(chain.warnings.get(1), "more angles");
    }

    @Test
    public void joinedTablesMayDifferInPanelsModesAndColumns() {
        Table near = chain.run("ModeDecomposition", Inputs.of(sphere), "data=point-sources", "sources=0,0,0.9")
                .table(0);
        Table plain = edited(
                chain.run("ModeDecomposition", Inputs.of(sphere), "formula=x").table(0), "case", row -> 7);
        int first = near.rowCount();
        Table joined = new Table(near.spec().names().stream()
                .map(name -> Column.computed(
                        name,
                        first + plain.rowCount(),
                        row -> row < first
                                ? cell(near, name, row)
                                : plain.spec().has(name) ? cell(plain, name, row - first) : Double.NaN))
                .toList());
        PortValue operator =
                chain.run("MatrixAssembly", Inputs.of(sphere, joined)).outputs().get(0);
        Table field = chain.run(
                        "FieldEvaluation",
                        Inputs.of(
                                operator,
                                chain.run("Solve", Inputs.of(operator, joined)).table(0),
                                TARGET))
                .table(0);
        assertArrayEquals(new double[] {1, 7}, field.column("case").toDoubles(), 0);
        assertArrayEquals(
                new double[] {1 / (4 * Math.PI * Math.hypot(1.2, 0.7)), 0.15},
                field.column("u_re").toDoubles(),
                1e-14);
    }

    /** Saved tables hold these checksums. The values are the CRC-32 of the text that they are defined by. */
    @Test
    public void checksumColumnsNeverChange() {
        Table densities = chain.solve(sphere, "equation=helmholtz", "wavenumber=2", "data=plane-waves", "angles=0")
                .densities();
        assertEquals(924824519, densities.column("problem_id").intAt(0));
        assertEquals(554118411, densities.column("field_id").intAt(0));
    }
}
