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
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.SolverException;
import org.junit.Test;

/** The nodes beside the main chain, against closed forms. */
public class StudyTest {
    private final Chain chain = new Chain();

    @Test
    public void targetPointsLieWhereAsked() {
        Table plane = chain.run(
                        "TargetPoints",
                        Inputs.of(),
                        "plane=yz",
                        "centre=1,2,3",
                        "width=2",
                        "height=4",
                        "width_points=3",
                        "height_points=2")
                .table(0);
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3}, plane.column("y").toDoubles(), 0);
        assertArrayEquals(new double[] {1, 1, 1, 5, 5, 5}, plane.column("z").toDoubles(), 0);
        assertArrayEquals(
                new double[] {2, 3, 4, 5},
                chain.run("TargetPoints", Inputs.of(), "layout=line", "points=4")
                        .table(0)
                        .column("z")
                        .toDoubles(),
                1e-15);
        Table sphere = chain.run("TargetPoints", Inputs.of(), "layout=sphere").table(0);
        assertEquals(
                3, Math.hypot(Math.hypot(cell(sphere, "x", 17), cell(sphere, "y", 17)), cell(sphere, "z", 17)), 1e-14);
        assertRefused(
                () -> chain.run("TargetPoints", Inputs.of(), "width_points=100000", "height_points=100000"),
                "10,000,000,000 rows");
    }

    @Test
    public void singularValuesOfTheSphere() {
        // The interior double-layer operator has the eigenvalues -1/2 - 1/(2 (2l + 1)), for l from the mode up.
        Table values = chain.run("Conditioning", Inputs.of(chain.curve("panels=6")), "side=interior", "mode_list=0:1:3")
                .table(0);
        for (int mode = 0; mode <= 3; mode++) {
            assertEquals(0.5 + 0.5 / (2 * mode + 1), cell(values, "largest", mode), 2e-8);
            assertEquals(0.5, cell(values, "smallest", mode), 0.02);
        }
    }

    @Test
    public void theErrorFallsWithPanelsAndModes() {
        Inputs spheroid = Inputs.of(chain.curve("shape=spheroid", "a=0.5"));
        double[] errors = chain.run(
                        "ConvergenceStudy", spheroid, "panel_list=2,16", "mode_list=2,20", "threshold=1e-11")
                .table(0)
                .column("max_error")
                .toDoubles();
        assertTrue(Arrays.toString(errors), errors[1] > 1e-8 && errors[2] > 1e-4 && errors[3] < 1e-11);
        assertThrows(
                SolverException.class,
                () -> chain.run("ConvergenceStudy", spheroid, "panel_list=2", "mode_list=2", "threshold=1e-11"));
    }

    @Test
    public void modesOfTheGreensFunctionSumToIt() {
        Table modes = chain.run(
                        "ModalGreen",
                        Inputs.of(Chain.table("r z r_src z_src", 1, 0, 2, 1)),
                        "equation=helmholtz",
                        "wavenumber=3",
                        "modes=60")
                .table(0);
        ToDoubleFunction<String> sum =
                name -> (2 * Arrays.stream(modes.column(name).toDoubles()).sum() - cell(modes, name, 0))
                        / Math.sqrt(2 * Math.PI);
        double distance = Math.sqrt(2);
        assertEquals(Math.sin(3 * distance) / (4 * Math.PI * distance), sum.applyAsDouble("g_im"), 1e-15);
        double slope = -(3 * Math.sin(3 * distance) + Math.cos(3 * distance) / distance) / (8 * Math.PI);
        assertEquals(slope, sum.applyAsDouble("dg_dr_src_re"), 2e-15);
        assertEquals(slope, sum.applyAsDouble("dg_dz_src_re"), 2e-15);
        assertRefused(
                () -> chain.run("ModalGreen", Inputs.of(Chain.table("r z r_src z_src", 1, 0, 2, 1, 1, 0, 1, 0))),
                "Row 2 of the Pairs table");
    }

    /** The potential of exp(-25 R^2). */
    private static double gaussian(double distance) {
        return Math.sqrt(Math.PI) / 500 * Erf.erf(5 * distance) / distance;
    }

    @Test
    public void volumePotentialOfAGaussianByFormulaAndByTable() {
        Table targets = points(0.1, 0, 0.2, 3.1, 4, 0);
        double[] exact = {gaussian(0.2), gaussian(5)};
        Table byFormula = chain.run(
                        "VolumePotential",
                        Inputs.of(targets),
                        "formula=exp(-25*((x-0.1)^2+y^2+z^2))",
                        "region=1.2,-1.2,1.2",
                        "tolerance=1e-8")
                .table(0);
        assertArrayEquals(exact, byFormula.column("u_re").toDoubles(), 1e-13 * exact[0]);

        TableBuilder builder = new TableBuilder(TableSpec.EMPTY.doubles("r", "z", "theta", "value"));
        for (int i = 0; i < 41 * 61 * 20; i++) {
            double r = i % 41 / 40.0;
            double z = i / 41 % 61 / 30.0 - 1;
            double theta = i / (41 * 61) * Math.PI / 10;
            builder.addAll(r, z, theta, Math.exp(-25 * (r * r - 0.2 * r * Math.cos(theta) + 0.01 + z * z)));
        }
        Table grid = builder.build();
        String[] settings = {"source=table", "source_theta_column=theta", "tolerance=1e-4"};
        assertArrayEquals(
                exact,
                chain.run("VolumePotential", Inputs.of(targets, grid), settings)
                        .table(0)
                        .column("u_re")
                        .toDoubles(),
                3e-7 * exact[0]);
        assertEquals(List.of(), chain.warnings);
        chain.run("VolumePotential", Inputs.of(targets, grid.filter(row -> row % 41 % 5 == 0)), settings);
        assertSays(chain.warnings.get(0), "finer grid");
        assertRefused(
                () -> chain.run("VolumePotential", Inputs.of(targets, grid.filter(row -> row != 99)), settings),
                "not a full grid");
    }

    @Test
    public void longStudiesSaySoThroughTheirProgressBeforeTheyBegin() {
        assertFirstProgress("list fewer modes", "Conditioning", "mode_list=0:1:3000");
        assertFirstProgress(
                "numbers of panels",
                "ConvergenceStudy",
                "equation=yukawa",
                "wavenumber=3",
                "panel_list=10:10:150",
                "mode_list=2000");
    }

    private static void assertFirstProgress(String remedy, String id, String... assignments) {
        Context impatient = new Context() {
            @Override
            public void warn(String message) {
                throw new AssertionError(message);
            }

            @Override
            public void progress(double fraction, String stage) {
                throw new CancellationException(stage);
            }

            @Override
            public int threads() {
                return 1;
            }
        };
        Inputs curve = Inputs.of(new Chain().curve("panels=150"));
        String said = assertThrows(
                        CancellationException.class,
                        () -> Catalogue.byId(id).execute(Chain.settings(id, assignments), curve, impatient))
                .getMessage();
        Chain.assertSays(said, "forecast to take about", remedy);
    }
}
