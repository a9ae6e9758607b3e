package org.axibie.solver.geometry;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Point;
import org.junit.Test;

/** Profiles of 2,000 points, through the solver: they need few panels and give the closed forms. */
public class ProfileCapacitanceTest {
    private static void assertCapacitance(
            double exact, double error, int mostPanels, Samples samples, Join join, double tolerance) {
        Measures.Capacitance found = Measures.capacitance(samples.body(join, tolerance), tolerance);
        assertEquals(exact, found.value(), error * exact);
        assertTrue(found.panels() + " panels", found.panels() <= mostPanels);
    }

    @Test
    public void sphere() {
        Samples sphere = Samples.of(2000, Samples.SPHERE);
        assertCapacitance(1, 5e-14, 20, sphere, Join.AUTO, 1e-12);
        assertCapacitance(1, 1e-5, 20, sphere, Join.STRAIGHT, 1e-5);
        assertCapacitance(1, 2e-7, 20, sphere.rounded(6), Join.AUTO, 1e-6);
        assertCapacitance(1, 1e-4, 20, sphere.rounded(4), Join.AUTO, 1e-4);
    }

    @Test
    public void torus() {
        Samples torus = Samples.of(2000, u -> new Point(4 + Math.cos(2 * Math.PI * u), Math.sin(2 * Math.PI * u)));
        // From the series in toroidal functions.
        assertCapacitance(3.7276838927635435, 1e-13, 20, torus, Join.AUTO, 1e-10);
    }

    @Test
    public void hemisphere() {
        Samples hemisphere =
                Samples.of(700, u -> new Point(u, 0)).then(Samples.of(1300, u -> Samples.SPHERE.apply(0.5 + u / 2)));
        assertCapacitance(2 * (1 - 1 / Math.sqrt(3)), 1e-13, 120, hemisphere, Join.AUTO, 1e-10);
    }
}
