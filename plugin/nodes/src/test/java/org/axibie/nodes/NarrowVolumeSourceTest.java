package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertSays;
import static org.axibie.nodes.Chain.cell;
import static org.axibie.nodes.Chain.points;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.SolverException;
import org.junit.Test;

/** Sources that lie between the Volume Potential node's first samples. */
public class NarrowVolumeSourceTest {
    private final Chain chain = new Chain();
    private final Table target = points(0, 0, 3);

    /** Outside, a Gaussian radiates like a point source of its charge times exp(-k^2 w^2 / 4). */
    @Test
    public void narrowSpotInTheImaginaryPartRadiates() {
        Table field = chain.run(
                        "VolumePotential",
                        Inputs.of(target),
                        "equation=helmholtz",
                        "wavenumber=2",
                        "formula=0",
                        "formula_im=k*exp(-((x-0.3)^2+(y-0.4)^2+z^2)/1e-8)/(pi*1e-8)^1.5")
                .table(0);
        double distance = Math.hypot(0.5, 3);
        double size = 2 * Math.exp(-1e-8) / (4 * Math.PI * distance);
        assertEquals(-size * Math.sin(2 * distance), cell(field, "u_re", 0), 5e-13 * size);
        assertEquals(size * Math.cos(2 * distance), cell(field, "u_im", 0), 5e-13 * size);
    }

    @Test
    public void layerThinnerThanRoundingFails() {
        assertSays(
                assertThrows(
                                SolverException.class,
                                () -> chain.run("VolumePotential", Inputs.of(target), "formula=abs(z-0.3)<1e-17"))
                        .getMessage(),
                "above the tolerance");
    }

    /** The potential of a grid on the unit cylinder that is 1 at one point of its side, at a height's index. */
    private double singleCell(int heights, int angles, int index) {
        TableBuilder grid = new TableBuilder(TableSpec.EMPTY.doubles("r", "z", "theta", "value"));
        for (int row = 0; row < 2 * (heights + 1) * angles; row++) {
            int height = row / 2 / angles;
            int angle = row / 2 % angles;
            double value = height == index && angle == angles - 1 ? row % 2 : 0;
            grid.addAll((double) (row % 2), (double) height / heights, 2 * Math.PI * angle / angles, value);
        }
        Inputs inputs = Inputs.of(points(0, 0, 1e6), grid.build());
        Table field = chain.run("VolumePotential", inputs, "source=table", "source_theta_column=theta")
                .table(0);
        assertSays(chain.warnings.remove(0), "finer grid");
        return cell(field, "u_re", 0);
    }

    /** Between two radii the density is r, so a cell's charge is its height times its angle over 3. */
    @Test
    public void singleCellOfATableIsKept() {
        // The interpolant of this point has the integral of 1.2046 steps, by the midpoint rule on its formula.
        assertEquals(1.2046, 6e6 * 300 * singleCell(300, 1, 137), 5e-4);
        // All of the first 64 angles fall on zeros of this grid.
        assertEquals(0.5, 6e6 * 128 * singleCell(1, 128, 1), 1e-5);
    }
}
