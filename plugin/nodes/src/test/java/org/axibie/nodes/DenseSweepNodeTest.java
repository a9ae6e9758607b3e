package org.axibie.nodes;

import static org.axibie.nodes.Chain.cell;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.CurveValue;
import org.axibie.solver.Surface;
import org.junit.Test;

/** Every column of the Sweep node's interpolated rows. */
public class DenseSweepNodeTest {
    private final Chain chain = new Chain();

    private static double solved(Table table) {
        return Arrays.stream(table.column("solved").toDoubles()).sum();
    }

    private static Complex complex(Table table, String name, int row) {
        return new Complex(cell(table, name + "_re", row), cell(table, name + "_im", row));
    }

    @Test
    public void echoesAndCrossSectionsOfAnAbsorbingSphereMatchTheSeries() {
        Table table = chain.run(
                        "Sweep",
                        Inputs.of(chain.curve("tolerance=1e-6")),
                        "wavenumbers=0.5:0.01:3",
                        "angles=0, 180",
                        "condition=impedance",
                        "impedance=0.5")
                .table(0);
        assertTrue(solved(table) + " rows", solved(table) < table.rowCount() / 4.0);
        for (int row = 0; row < table.rowCount(); row++) {
            double k = cell(table, "wavenumber", row);
            boolean solved = cell(table, "solved", row) == 1;
            double allowed = solved ? 1e-6 : cell(table, "error_estimate", row);
            Complex exact = SphereSeries.amplitude(k, -1, n -> new Complex(0, 0.5 * k));
            double extinction = 4
                    * Math.PI
                    / k
                    * SphereSeries.amplitude(k, 1, n -> new Complex(0, 0.5 * k)).getImaginary();
            assertTrue(allowed <= 1e-6 && cell(table, "tolerance_met", row) == 1);
            assertEquals(0, complex(table, "f", row).subtract(exact).abs(), allowed * exact.abs());
            assertEquals(20 * Math.log10(exact.abs()), cell(table, "ts_db", row), 9 * allowed);
            assertEquals(extinction, cell(table, "extinction", row), allowed * extinction);
            assertEquals(!solved, table.column("panels").missing(row));
        }
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void aPistonsRadiationMatchesThatWithAllRowsSolved() {
        PortValue piston = new CurveValue(Surface.of(Models.piston().build(), 1e-4));
        Table some = chain.run("Sweep", Inputs.of(piston), "data=model", "wavenumbers=0.5:0.05:3")
                .table(0);
        Table all = chain.run("Sweep", Inputs.of(piston), "data=model", "wavenumbers=0.5:0.05:3", "solve_all=true")
                .table(0);
        assertTrue(solved(some) + " rows", solved(some) < 30);
        for (int row = 0; row < all.rowCount(); row++) {
            Complex impedance = complex(all, "impedance", row);
            assertEquals(0, complex(some, "impedance", row).subtract(impedance).abs(), 1e-4 * impedance.abs());
            assertEquals(1, cell(some, "power", row) / cell(all, "power", row), 1e-4);
            assertEquals(cell(all, "spl_db", row), cell(some, "spl_db", row), 4.4e-4);
            assertEquals(cell(all, "directivity_db", row), cell(some, "directivity_db", row), 4.4e-4);
        }
    }

    @Test
    public void settingsOfTheFirstReleaseSolveEveryRowAndKeepTheirColumns() {
        NodeDefinition node = Catalogue.byId("Sweep");
        Settings saved =
                Settings.load(node, Map.of(Settings.VERSION_KEY, 1, "wavenumbers", "0.1:0.01:0.5", "angles", "0"));
        Table table = node.execute(saved, Inputs.of(chain.curve("tolerance=1e-3")), chain)
                .table(0);
        assertEquals("modes", table.columns().get(table.columns().size() - 1).name());
        assertEquals(41, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            assertFalse(table.column("panels").missing(row));
        }
    }
}
