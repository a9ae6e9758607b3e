package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.axibie.nodes.Models.DIRICHLET;
import static org.axibie.nodes.Models.NEUMANN;
import static org.axibie.nodes.Models.curve;
import static org.axibie.nodes.Models.inputs;
import static org.axibie.nodes.Models.sphere;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Conductors and dielectrics through the nodes, against closed forms. */
public class ModelStaticsTest {
    private final Chain chain = new Chain();

    private Result withoutDensities(Model.Builder model, String... assignments) {
        PortValue operator = chain.run("MatrixAssembly", Inputs.of(curve(model)), "modes=0")
                .outputs()
                .get(0);
        return chain.run("PartResults", Inputs.of(operator), assignments);
    }

    @Test
    public void aLayeredCapacitorGivesItsChargeAndFieldFromStoredValues() throws IOException {
        Chain.Solved solved = Models.solveStored(chain, curve(Models.capacitor(3)), "data=model");
        Result result = chain.run(
                "PartResults",
                Inputs.of(solved.operator(), solved.densities()),
                "capacitance=true",
                "length_unit=0.001");
        double capacitance = 18.0 / 13;
        Table parts = result.table(0);
        assertEquals("outer", parts.column("part").textAt(2));
        assertEquals(Math.PI, cell(parts, "area", 0), 1e-10);
        assertEquals(3, cell(parts, "mean_re", 0), 1e-9);
        assertEquals(-3 * capacitance, cell(parts, "charge_re", 2) / (4 * Math.PI), 1e-9);
        assertEquals(3 * capacitance * 1.11265005620e-13, cell(parts, "charge", 0), 1e-22);
        assertEquals(3 * capacitance / 0.25, cell(parts, "field_max", 0), 1e-6);
        assertTrue(
                parts.column("field_max").missing(1) && parts.column("spl_db").missing(0));
        Table matrix = result.table(1);
        assertArrayEquals(
                new double[] {capacitance, -capacitance, -capacitance, capacitance},
                matrix.column("capacitance").toDoubles(),
                1e-10);
        assertEquals(
                List.of("outer", "inner"),
                List.of(
                        matrix.column("part").textAt(1),
                        matrix.column("driven_part").textAt(1)));
        Table field = chain.run(
                        "FieldEvaluation",
                        Inputs.of(solved.operator(), solved.densities(), points(0, 0.95, 0)),
                        "field=total",
                        "gradient=true")
                .table(0);
        assertEquals(3 * capacitance * (1 / 0.95 - 1), cell(field, "u_re", 0), 1e-9);
        assertEquals(-3 * capacitance / (0.95 * 0.95), cell(field, "uy_re", 0), 1e-7);
        assertEquals(List.of(), chain.warnings);
        assertSays(solved.operator().details(), "Laplace on a model", "layer, interface", "Regions: gap, glass");
    }

    @Test
    public void aFloatingChargeSurvivesTheTables() throws IOException {
        Model.Builder ball = Model.builder()
                .part("ball", sphere(2, 0), PartCondition.of("floating").with("charge", 5));
        Chain.Solved solved = Models.solveStored(chain, curve(ball), "data=model");
        assertEquals(
                5 / (8 * Math.PI), cell(chain.run("PartResults", inputs(solved)).table(0), "mean_re", 0), 1e-11);
    }

    @Test
    public void aTorusHasTheCapacitanceOfItsSeriesAndZenosPolarizability() {
        Model.Builder ring = Model.builder().part("ring", Contour.of(Shapes.torus(4, 1, 0)), DIRICHLET);
        Result result = withoutDensities(ring, "capacitance=true", "polarizability=true");
        assertEquals(3.7276838927635435, cell(result.table(1), "capacitance", 0), 1e-10);
        assertEquals(156.53, cell(result.table(2), "axial_re", 0), 0.01);
        assertEquals(972.21, cell(result.table(2), "transverse_re", 0), 0.01);
    }

    @Test
    public void aConductorOnTheGroundHasNoCapacitance() {
        Model.Builder post = Model.builder().plane(0, DIRICHLET).part("post", Shapes.bowl(1, 90, 0), DIRICHLET);
        assertTrue(withoutDensities(post, "capacitance=true")
                .table(1)
                .column("capacitance")
                .missing(0));
        assertSays(chain.warnings.toString(), "'post' touches");
    }

    @Test
    public void aSharpEdgeIsNamed() {
        Chain.Solved solved = chain.solve(
                curve(Model.builder().part("plate", Shapes.disc(1, 0), DIRICHLET.with("data", 1))), "data=model");
        Table parts = chain.run("PartResults", inputs(solved)).table(0);
        assertEquals(8, cell(parts, "charge_re", 0), 1e-9);
        assertEquals(Double.POSITIVE_INFINITY, cell(parts, "field_max", 0), 0);
        assertSays(chain.warnings.toString(), "sharp edge", "'plate'", "r = 1");
    }

    @Test
    public void aUniformFieldNeedsItsCasesAndIsStrongestAtThePoles() {
        Chain.Solved solved = chain.solve(
                curve(Model.builder().part("ball", sphere(1, 0), DIRICHLET)), "data=plane-waves", "angles=90");
        Table parts = chain.run("PartResults", inputs(solved)).table(0);
        assertEquals(3, cell(parts, "field_max", 0), 1e-7);
        assertEquals(1, Math.abs(cell(parts, "field_x", 0)), 1e-4);
        assertEquals(2 - 0.25, cell(chain.field(solved, points(2, 0, 0), "field=total"), "u_re", 0), 1e-10);
        assertRefused(() -> chain.run("PartResults", Inputs.of(solved.operator(), solved.densities())), "'Cases'");
    }

    @Test
    public void pointSourcesCheckMixedConditionsInEveryRegion() {
        Model.Builder model = Model.builder()
                .part("skin", sphere(2, 0))
                .region("inside", 0, 1.9, Medium.UNIT)
                .part("a", sphere(0.5, 0), DIRICHLET)
                .part("b", sphere(0.3, 1.2), NEUMANN);
        Chain.Solved solved = chain.solve(curve(model), "data=point-sources");
        assertEquals(0, cell(chain.run("ErrorEvaluation", inputs(solved)).table(0), "max_error", 0), 1e-10);
        Table inside = chain.run(
                        "ErrorEvaluation",
                        Inputs.of(solved.operator(), solved.densities(), solved.cases(), points(1, 0, 0, 3, 0, 0)))
                .table(0);
        assertEquals(2, cell(inside, "targets", 0), 0);
        Chain.Solved grounded = chain.solve(curve(model.plane(-3, DIRICHLET)), "data=point-sources");
        assertEquals(0, cell(chain.run("ErrorEvaluation", inputs(grounded)).table(0), "max_error", 0), 1e-10);
    }

    @Test
    public void tablesOfAnotherModelAreRefusedThoughTheirNodesAgree() throws IOException {
        Chain.Solved one = Models.solveStored(
                chain, curve(Model.builder().part("ball", sphere(1, 0), DIRICHLET)), "data=plane-waves");
        Chain.Solved other =
                chain.solve(curve(Model.builder().part("ball", sphere(1, 0), NEUMANN)), "data=plane-waves");
        Chain.Solved plain = chain.solve(chain.curve(), "data=plane-waves");
        assertRefused(() -> chain.run("Solve", Inputs.of(other.operator(), one.modes())), "not made for this model");
        assertRefused(() -> chain.run("Solve", Inputs.of(other.operator(), plain.modes())), "made for");
        assertRefused(() -> chain.run("Solve", Inputs.of(plain.operator(), one.modes())), "made for");
        assertRefused(
                () -> chain.run("PartResults", Inputs.of(other.operator(), one.densities(), one.cases())),
                "another problem");
        Table bare = new Table(one.modes().columns().stream()
                .filter(column -> !"equation".equals(column.name()))
                .toList());
        assertRefused(() -> chain.run("Solve", Inputs.of(one.operator(), bare)), "has lost");
        assertRefused(() -> chain.run("PartResults", inputs(plain)), "Use Flux");
        assertRefused(() -> chain.run("ModeDecomposition", Inputs.of(plain.curve()), "data=model"), "plain bodies");
        assertRefused(() -> chain.run("Sweep", Inputs.of(plain.curve()), "data=model"), "plain bodies");
    }

    @Test
    public void theOtherNodesServeAModelOrRefuseItByName() {
        PortValue curve = curve(Models.capacitor(1));
        Chain.Solved solved = chain.solve(curve, "data=model", "side=interior");
        assertSays(chain.warnings.toString(), "'Side' is not used");
        Table points = chain.run("SurfacePoints", Inputs.of(curve), "split=2", "angles=1")
                .table(0);
        assertEquals(
                4 * Math.PI * (0.25 + 0.36 + 0.81 + 1),
                Arrays.stream(points.column("area").toDoubles()).sum(),
                1e-9);
        Table values = chain.run("ModeSynthesis", Inputs.of(curve, solved.densities()), "angles=1")
                .table(0);
        Table inner = values.filter(row -> cell(values, "body", row) == 1 && cell(values, "component", row) == 1);
        assertEquals(1, cell(inner, "re", 0), 1e-9);
        assertRefused(() -> chain.run("Conditioning", Inputs.of(curve)), "for a model");
        assertRefused(() -> chain.run("ModeDecomposition", Inputs.of(curve)), "'Formula'", "in its parts");
        assertRefused(() -> chain.run("Flux", inputs(solved)), "Part Results");
        assertRefused(() -> chain.run("FarField", inputs(solved)), "Laplace on a model");
        assertRefused(() -> chain.run("ConvergenceStudy", Inputs.of(curve)), "Convergence Study takes no model");
        assertRefused(() -> chain.run("Sweep", Inputs.of(curve), "wavenumbers=1"), "no far field");
        assertRefused(() -> withoutDensities(Models.capacitor(1), "polarizability=true"));
        assertRefused(
                () -> withoutDensities(
                        Model.builder().part("a", sphere(1, 0), DIRICHLET).part("a", sphere(1, 3), NEUMANN),
                        "capacitance=true"),
                "named 'a'");
    }
}
