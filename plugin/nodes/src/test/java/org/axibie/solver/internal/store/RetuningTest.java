package org.axibie.solver.internal.store;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.cell;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.axibie.nodes.Chain;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.modes.Densities;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.OperatorValue;
import org.axibie.solver.Complex;
import org.axibie.solver.Density;
import org.axibie.solver.Field;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.BodyEquations;
import org.axibie.solver.internal.formulation.Tuning;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.MeshFormat;
import org.junit.Test;

/** Operators and densities of a release that is tuned otherwise. The test is in this package to build them. */
public class RetuningTest {
    private static final double K = 1.5;
    private static final String WAVES = "equation=helmholtz wavenumber=" + K + " ";
    private static final double ACCURACY = 2e-13;
    private static final Vector3 TARGET = new Vector3(1.2, 0, 1.6);
    private static final Table TARGETS = Chain.points(TARGET.x(), TARGET.y(), TARGET.z());

    private final Chain chain = new Chain();
    private final Resources resources = Work.resources(chain);

    /** The exact solution is the field of a source at 0, 0, 0.2. */
    private Chain.Solved solve(String problem) {
        PortValue curve = chain.curve("shape=list", "curves=sphere;sphere:radius=0.5,z0=-3", "panels=9");
        return chain.solve(curve, (problem + " data=point-sources sources=0,0,0.2").split(" +"));
    }

    private static void assertExact(double k, Complex u) {
        double distance = Math.hypot(1.2, 1.4);
        assertEquals(
                0,
                u.times(4 * Math.PI * distance)
                        .minus(Complex.phase(k * distance))
                        .abs(),
                ACCURACY);
    }

    /** The same problem and panels with other choices, stored and read again. */
    private OperatorValue retuned(Chain.Solved solved, int densities, double length) throws IOException {
        Operator usual = ((OperatorValue) solved.operator()).operator();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        usual.surface().write(new DataOutputStream(bytes));
        Mesh mesh = MeshFormat.read(new DataInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        Tuning tuning = Tuning.of(
                densities,
                new Complex(0.3, 1.4),
                List.of(length, 7 * length).subList(0, mesh.curve().edgeCount()));
        BlockSystem formulation = BodyEquations.of(usual.problem(), mesh.curve(), tuning);
        bytes.reset();
        SystemFormat.write(SystemBuilder.build(usual.problem(), formulation, mesh, 0, resources), bytes);
        Operator read = Operator.read(new ByteArrayInputStream(bytes.toByteArray()), resources);
        assertEquals(tuning.id(), read.formulationId());
        return (OperatorValue) chain.stored(new OperatorValue(read, false));
    }

    private Table densities(PortValue operator, Table modes) throws IOException {
        return (Table)
                chain.stored(chain.run("Solve", Inputs.of(operator, modes)).table(0));
    }

    private Complex field(PortValue operator, Table densities) {
        Table field = chain.run("FieldEvaluation", Inputs.of(operator, densities, TARGETS))
                .table(0);
        int last = field.rowCount() - 1;
        return new Complex(cell(field, "u_re", last), cell(field, "u_im", last));
    }

    private static Table withFormulation(Table table, IntToDoubleFunction cell) {
        return withoutFormulation(table).with(Column.computed("formulation_id", table.rowCount(), cell));
    }

    private static Table withoutFormulation(Table table) {
        return new Table(table.columns().stream()
                .filter(column -> !"formulation_id".equals(column.name()))
                .toList());
    }

    private static Table joined(Table first, Table second) {
        int rows = first.rowCount();
        return new Table(first.spec().names().stream()
                .map(name -> Column.computed(
                        name,
                        rows + second.rowCount(),
                        row -> row < rows
                                ? cell(first, name, row)
                                : "case".equals(name) ? 2 : cell(second, name, row - rows)))
                .toList());
    }

    private void checkEveryPairing(String problem, double k, int count) throws IOException {
        Chain.Solved usual = solve(problem);
        OperatorValue operator = retuned(usual, count, 0.21);
        Table densities = densities(operator, usual.modes());
        assertExact(k, field(operator, densities));
        assertExact(k, field(operator, usual.densities()));
        assertExact(k, field(operator, withoutFormulation(usual.densities())));
        assertRefused(() -> field(usual.operator(), densities), "formulation", "operator that solved them");
        OperatorValue third = retuned(usual, count, 0.22);
        assertRefused(() -> field(third, densities), "formulation");
        for (PortValue either : List.of(operator, usual.operator())) {
            assertRefused(() -> field(either, withoutFormulation(densities)), "keep the column 'formulation_id'");
        }
        assertRefused(() -> field(operator, joined(densities, usual.densities())), "mixes the formulations", "case 2");
    }

    @Test
    public void otherLengthsGiveTheRightFieldOrARefusal() throws IOException {
        checkEveryPairing("side=exterior", 0, 1);
        checkEveryPairing(WAVES, K, 1);
        checkEveryPairing(WAVES + "condition=transmission density_ratio=2 speed_ratio=0.8", K, 2);
    }

    @Test
    public void anotherCountAndCouplingGiveTheRightFieldOrARefusal() throws IOException {
        checkEveryPairing("condition=neumann", 0, 2);
        checkEveryPairing(WAVES + "condition=impedance", K, 2);
    }

    @Test
    public void refiningARetunedOperatorGivesDensitiesThatItEvaluates() throws IOException {
        PortValue curve = chain.curve("tolerance=1e-11");
        OperatorValue operator = retuned(chain.solve(curve), 1, 0.21);
        Table modes = chain.run(
                        "ModeDecomposition", Inputs.of(curve), "data=point-sources", "sources=0,0,0.2;0,0,-0.95,1e-3,0")
                .table(0);
        Table densities = densities(operator, modes);
        assertNotEquals(operator.operator().surface().nodeCount(), densities.rowCount());
        Complex second = new Complex(1e-3 / (4 * Math.PI * Math.hypot(1.2, 2.55)), 0);
        assertExact(0, field(operator, densities).minus(second));
    }

    @Test
    public void aFormulationThatIsUnknownAsksForANewerRelease() {
        Chain.Solved solved = solve("side=exterior");
        Table densities = solved.densities();
        assertRefused(() -> field(solved.operator(), withFormulation(densities, row -> 2)), "newer AxiBIE");
        assertRefused(() -> field(solved.operator(), withFormulation(densities, row -> 1.5)), "whole number");
        assertExact(0, field(solved.operator(), joined(densities, withFormulation(densities, row -> Double.NaN))));
    }

    @Test
    public void densitiesInCodeCarryTheirFormulation() throws IOException {
        Chain.Solved usual = solve("side=exterior");
        OperatorValue port = retuned(usual, 1, 0.21);
        Operator operator = port.operator();
        Problem problem = operator.problem();
        Density solved = Densities.read(densities(port, usual.modes()), operator, chain)
                .cases()
                .get(0);
        Density first =
                Densities.read(usual.densities(), operator, chain).cases().get(0);
        Density plain = new Density(
                problem, Collections.singletonList(first.components().get(0)));
        assertEquals(1, plain.formulationId());
        for (Density density : List.of(
                solved,
                plain,
                new Density(problem, solved.components()),
                operator.density(
                        solved.formulationId(), List.of(solved.components().get(0))))) {
            assertExact(
                    0,
                    Field.of(List.of(density), resources)
                            .at(List.of(TARGET), false)
                            .u(0, 0));
        }
        assertRefused(() -> Field.of(List.of(solved, plain), resources), "different formulations");
    }
}
