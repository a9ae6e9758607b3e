package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.SolverException;
import org.junit.Test;

/** Laplace and Yukawa problems through the nodes, against closed forms. */
public class PotentialTest {
    private static final double EPSILON_0 = 8.8541878188e-12;

    private final Chain chain = new Chain();

    private double error(Chain.Solved solved, String... settings) {
        Table errors = chain.run(
                        "ErrorEvaluation", Inputs.of(solved.operator(), solved.densities(), solved.cases()), settings)
                .table(0);
        return Arrays.stream(errors.column("max_error").toDoubles()).max().orElseThrow();
    }

    @Test
    public void fieldAndGradientOfADipoleOnASphere() {
        Table field = chain.field(
                chain.solve(chain.curve(), "formula=x"),
                points(2, 0, 0, 0, 0, 0, 0.6, 0, 0.8, 0, 0, 3, 0.1, 0, 0),
                "gradient=true");
        assertEquals(0.25, cell(field, "u_re", 0), 1e-14);
        assertEquals(-0.25, cell(field, "ux_re", 0), 1e-14);
        assertTrue(field.column("u_re").missing(1) && field.column("uz_im").missing(4));
        assertEquals(0.6, cell(field, "u_re", 2), 1e-13);
        assertEquals(1.0 / 27, cell(field, "ux_re", 3), 3e-15);
        assertEquals(1, chain.warnings.size());
        assertSays(chain.warnings.get(0), "2 of 5 targets", "row 2");
    }

    @Test
    public void pointSourcesAreReproducedForEveryEquationAndSide() {
        PortValue curve = chain.curve("shape=spheroid", "a=0.7", "tolerance=1e-8");
        for (String equation : List.of("laplace", "helmholtz", "yukawa")) {
            for (String condition : List.of("condition=dirichlet", "condition=neumann")) {
                String chosen = "equation=" + equation;
                assertEquals(
                        chosen + condition,
                        0,
                        error(chain.solve(
                                curve,
                                chosen,
                                condition,
                                "data=point-sources",
                                "sources=0.1,0,0.2; 0,0.1,-0.3,2,1 | 0,0,0")),
                        3e-10);
                assertEquals(
                        chosen + condition,
                        0,
                        error(chain.solve(
                                curve, chosen, condition, "data=point-sources", "sources=2,1,0.5", "side=interior")),
                        3e-11);
            }
        }
        assertEquals(1, chain.warnings.size());
        assertSays(chain.warnings.get(0), "up to a constant");
    }

    @Test
    public void errorsAreMeasuredAgainstAFormulaAndATable() {
        Chain.Solved solved = chain.solve(chain.curve(), "formula=1|z", "single_layer=true");
        assertEquals(0, error(solved, "reference=formula", "formula=(r^2+z^2)^-0.5 | z*(r^2+z^2)^-1.5"), 5e-14);
        Inputs inputs = Inputs.of(
                solved.operator(),
                solved.densities(),
                null,
                Chain.table("case x y z u_re", 1, 2, 0, 0, 0.5, 1, 0, 4, 0, 0.3, 2, 0, 0, 2, 0.25));
        Table errors = chain.run("ErrorEvaluation", inputs, "reference=table", "case_column=case")
                .table(0);
        assertEquals(0.1, cell(errors, "max_error", 0), 1e-14);
        assertEquals(0.05 / Math.hypot(0.5, 0.3), cell(errors, "l2_error", 0), 1e-14);
        assertEquals(0, cell(errors, "max_error", 1), 2e-14);
        assertSays(
                assertThrows(
                                SolverException.class,
                                () -> chain.run(
                                        "ErrorEvaluation",
                                        inputs,
                                        "reference=table",
                                        "case_column=case",
                                        "threshold=0.01"))
                        .getMessage(),
                "case 1",
                "1.0e-01",
                "0.01");
    }

    @Test
    public void sourcesLieOutsideAndInsideAShell() {
        PortValue shell = chain.curve("shape=list", "curves=sphere:radius=2; sphere:radius=1", "tolerance=1e-8");
        assertEquals(
                0, error(chain.solve(shell, "data=point-sources", "sources=0.2,0,0; 4,1,0", "side=interior")), 2e-12);
    }

    @Test
    public void sourcesOnTheWrongSideAreRefused() {
        PortValue sphere = chain.curve("tolerance=1e-4");
        assertRefused(() -> chain.solve(sphere, "data=point-sources", "sources=0,0,3"), "wrong side");
        assertRefused(
                () -> chain.solve(sphere, "data=incident-sources", "sources=0,0,3|0,0,0"), "case 2", "wrong side");
        assertRefused(() -> chain.solve(sphere, "data=point-sources", "sources=0,0,3;0,0,0"), "neither side");
        assertRefused(() -> chain.run("ConvergenceStudy", Inputs.of(sphere), "side=interior"), "outside the domain");
    }

    @Test
    public void sphericalCapacitorInMillimetres() {
        PortValue curve = chain.run("CurveDefinition", Inputs.of(null, chain.curve("radius=2")), "radius=1")
                .outputs()
                .get(0);
        Chain.Solved solved = chain.solve(curve, "formula=0; 10", "side=interior");
        Result flux = chain.run(
                "Flux",
                Inputs.of(solved.operator(), solved.densities()),
                "capacitance=true",
                "length_unit=0.001",
                "permittivity=3",
                "angles=2");
        // C = 4 pi epsilon a b / (b - a), and u = 20 / R - 10.
        double farads = 4 * Math.PI * 3 * EPSILON_0 * 0.002;
        assertArrayEquals(
                new double[] {2, -2, -2, 2}, flux.table(2).column("capacitance").toDoubles(), 1e-13);
        assertEquals(1, cell(flux.table(2), "farads", 0) / farads, 5e-14);
        assertArrayEquals(
                new double[] {-10 * farads, 10 * farads},
                flux.table(0).column("charge").toDoubles(),
                1e-13 * farads);
        Table surface = flux.table(1);
        for (int row = 0; row < surface.rowCount(); row++) {
            boolean inner = cell(surface, "body", row) == 2;
            assertEquals(inner ? 10 : 0, cell(surface, "u_re", row), 5e-12);
            assertEquals(inner ? 20 : -5, cell(surface, "charge_density", row) / (3000 * EPSILON_0), 3e-10);
        }
    }

    @Test
    public void hemisphereFromATableOfLinesAndArcs() {
        Table profile = Table.of(
                Column.ofInts("radial", 0, 1, 0),
                Column.ofInts("axial", 0, 0, 1),
                Column.ofDoubles("bend", Double.NaN, Double.NaN, 1));
        PortValue curve = chain.run(
                        "CurveDefinition",
                        Inputs.of(profile),
                        "shape=table",
                        "r_column=radial",
                        "z_column=axial",
                        "arc_column=bend")
                .outputs()
                .get(0);
        PortValue operator = chain.run("MatrixAssembly", Inputs.of(curve), "modes=0")
                .outputs()
                .get(0);
        assertEquals(
                2 * (1 - 1 / Math.sqrt(3)),
                cell(chain.run("Flux", Inputs.of(operator), "capacitance=true").table(2), "capacitance", 0),
                1e-14);
    }

    @Test
    public void conductingSphereInAUniformField() {
        Chain.Solved solved = chain.solve(chain.curve(), "data=plane-waves", "angles=90");
        Table field = chain.field(solved, points(2, 0, 0, 0.6, 0.8, 0), "field=total", "gradient=true");
        assertArrayEquals(new double[] {1.75, 0}, field.column("u_re").toDoubles(), 2e-13);
        assertEquals(1.25, cell(field, "ux_re", 0), 2e-14);
    }

    @Test
    public void groundedSphereNearACharge() {
        Table sources = Chain.table("x y z q", 3, 0, 0, 2, 0, 0, -4, 1);
        PortValue curve = chain.curve();
        Table modes = chain.run(
                        "ModeDecomposition",
                        Inputs.of(curve, sources),
                        "data=incident-sources",
                        "from_table=true",
                        "strength_column=q",
                        "separate_cases=true")
                .table(0);
        PortValue operator =
                chain.run("MatrixAssembly", Inputs.of(curve, modes)).outputs().get(0);
        Table flux = chain.run(
                        "Flux",
                        Inputs.of(
                                operator,
                                chain.run("Solve", Inputs.of(operator, modes)).table(0)),
                        "angles=0")
                .table(0);
        // The image of q at distance d is -q / d.
        assertArrayEquals(new double[] {2.0 / 3, 0.25}, flux.column("flux_re").toDoubles(), 3e-14);
    }

    @Test
    public void fixedPanelsWarnWithTheEstimate() {
        Chain.Solved solved = chain.solve(chain.curve("shape=wavy-block", "panels=3"), "formula=exp(3*z)");
        assertEquals(0, cell(solved.accuracy(), "tolerance_met", 0), 0);
        assertSays(
                String.join(" ", chain.warnings),
                "The tolerance is not reached",
                Numbers.rough(cell(solved.accuracy(), "error_estimate", 0)));
    }

    @Test
    public void modesCutInTheDataAreNotPassedOffAsResolved() {
        PortValue curve = chain.curve();
        Table modes = chain.run("ModeDecomposition", Inputs.of(curve), "formula=exp(x)", "modes=2")
                .table(0);
        PortValue operator =
                chain.run("MatrixAssembly", Inputs.of(curve, modes)).outputs().get(0);
        Table accuracy = chain.run("Solve", Inputs.of(operator, modes)).table(1);
        // The first mode dropped is 2 I_3(1) / e = 0.016 of the largest value.
        assertTrue(cell(accuracy, "error_estimate", 0) > 0.005);
        assertEquals(0, cell(accuracy, "tolerance_met", 0), 0);
    }

    @Test
    public void newDataThatMissesTheToleranceFailsOrIsRefined() {
        Chain.Solved solved = chain.solve(chain.curve(), "formula=1");
        Result data =
                chain.run("ModeDecomposition", Inputs.of(solved.curve()), "data=point-sources", "sources=0.3,0,0.7");
        Inputs inputs = Inputs.of(solved.operator(), data.table(0));
        assertSays(
                assertThrows(SolverException.class, () -> chain.run("Solve", inputs, "refine=false"))
                        .getMessage(),
                "not reached");
        assertEquals(
                0,
                cell(
                        chain.run("Solve", inputs, "refine=false", "only_warn=true")
                                .table(1),
                        "tolerance_met",
                        0),
                0);
        Table densities = chain.run("Solve", inputs).table(0);
        assertEquals(
                0,
                cell(
                        chain.run("ErrorEvaluation", Inputs.of(solved.operator(), densities, data.table(1)))
                                .table(0),
                        "max_error",
                        0),
                4e-14);
    }

    @Test
    public void panelsAreRefinedUnderFixedModes() {
        PortValue curve = chain.curve();
        PortValue operator = chain.run("MatrixAssembly", Inputs.of(curve), "modes=30")
                .outputs()
                .get(0);
        Result data = chain.run("ModeDecomposition", Inputs.of(curve), "data=point-sources", "sources=0.1,0,0.9");
        Result solved = chain.run("Solve", Inputs.of(operator, data.table(0)));
        double error = cell(
                chain.run("ErrorEvaluation", Inputs.of(operator, solved.table(0), data.table(1)))
                        .table(0),
                "max_error",
                0);
        assertEquals(30, cell(solved.table(1), "modes", 0), 0);
        assertTrue("error " + error, error < 1e-14 && error < cell(solved.table(1), "error_estimate", 0));
        assertSays(chain.warnings.get(0), "not reached", "more panels or modes");
    }

    @Test
    public void theGradientAtACornerIsReported() {
        chain.field(
                chain.solve(chain.curve("shape=cylinder", "tolerance=1e-6")),
                points(2, 0, 0, 1, 0, 1),
                "gradient=true");
        assertEquals(1, chain.warnings.size());
        assertSays(chain.warnings.get(0), "gradient", "1 of 2 targets", "row 2");
    }

    @Test
    public void anInteriorNeumannSolutionIsComparedUpToItsConstant() {
        Chain.Solved solved = chain.solve(chain.curve(), "formula=nz", "side=interior", "condition=neumann");
        assertEquals(0, error(solved, "reference=formula", "formula=z+5"), 1e-14);
        Inputs oneTarget = Inputs.of(solved.operator(), solved.densities(), null, points(0, 0, 0.5));
        assertRefused(() -> chain.run("ErrorEvaluation", oneTarget, "reference=formula"), "at least two");
    }
}
