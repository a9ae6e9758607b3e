package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.util.List;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.solver.SolverException;
import org.junit.Test;

/** Where accuracy is needed, on a unit sphere whose halves x > 0 and x < 0 are at 1 and -1. */
public class ScopeTest {
    private static final String HALVES = "formula=sign(x)";

    private final Chain chain = new Chain();
    private final PortValue sphere = chain.curve("shape=sphere");

    /** The potential inside, on the line through the halves' poles. */
    private static double exact(double x) {
        return (1 - (1 - x * x) / Math.sqrt(1 + x * x)) / x;
    }

    @Test
    public void everywhereIsTheDefaultAndAnEdgeFailsItWithAdvice() {
        assertFalse(chain.solve(sphere, "formula=x").densities().spec().has("scope_distance"));
        assertSays(
                assertThrows(SolverException.class, () -> chain.solve(sphere, HALVES))
                        .getMessage(),
                "around the axis",
                "Accuracy is needed");
    }

    @Test
    public void theScopeTravelsInStoredTablesAndNearerTargetsAreReported() throws IOException {
        Chain.Solved solved = chain.solve(sphere, HALVES, "side=interior", "accuracy=beyond", "accuracy_distance=0.4");
        PortValue operator = chain.stored(solved.operator());
        Table densities = chain.run("Solve", Inputs.of(operator, chain.stored(solved.modes())))
                .table(0);
        Chain.Solved again = new Chain.Solved(
                sphere, solved.modes(), solved.cases(), operator, (Table) chain.stored(densities), solved.accuracy());
        assertEquals(exact(0.55), cell(chain.field(again, points(0.55, 0, 0)), "u_re", 0), 2e-14);
        assertEquals(List.of(), chain.warnings);

        Table near = chain.field(again, points(0.55, 0, 0, 0.9, 0, 0), "only_warn=true");
        assertSays(chain.warnings.get(0), "at 1 of 2 targets", "at least 0.4");
        assertEquals(exact(0.9), cell(near, "u_re", 1), cell(near, "error_estimate", 1));
    }

    @Test
    public void onTheAxisTwoModesServe() {
        Chain.Solved solved = chain.solve(
                sphere, HALVES, "side=interior", "accuracy=beyond", "accuracy_near_axis=true", "accuracy_radius=0");
        assertEquals(1, cell(solved.accuracy(), "modes", 0), 0);
        assertEquals(1.5, cell(chain.field(solved, points(0, 0, 0), "gradient=true"), "ux_re", 0), 1e-13);
        assertThrows(SolverException.class, () -> chain.field(solved, points(0.1, 0, 0)));
    }

    @Test
    public void theFarFieldGivesFluxesButNoTargetsAndNoSurface() {
        Chain.Solved solved = chain.solve(sphere, "formula=step(x)", "accuracy=far-field");
        Table flux = chain.run("Flux", Inputs.of(solved.operator(), solved.densities()))
                .table(0);
        assertEquals(-2 * Math.PI, cell(flux, "flux_re", 0), 2e-13);
        assertSays(chain.warnings.get(0), "Surface table");
        assertThrows(SolverException.class, () -> chain.field(solved, points(3, 0, 0)));
    }

    @Test
    public void modesThatWereCutForALowerWavenumberAreRefused() {
        Table modes = chain.run("ModeDecomposition", Inputs.of(sphere), HALVES, "accuracy=far-field")
                .table(0);
        assertRefused(
                () -> chain.run("MatrixAssembly", Inputs.of(sphere, modes), "equation=helmholtz", "wavenumber=5"),
                "wavenumbers up to 0");
    }
}
