package org.axibie.solver.geometry;

import static java.lang.Math.PI;
import static org.axibie.solver.geometry.Measures.assertRefused;
import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Random;
import org.axibie.solver.internal.mesh.AdaptiveMesh;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.junit.Test;

/** However narrow a feature of a formula is, the panels lie on it or the curve is refused. */
public class NarrowFeaturesTest {
    private static Body sphereWith(String term) {
        return Curves.formula("formula", "sin(t)+" + term, "-cos(t)", 0, PI);
    }

    /** By how much the panels are longer than a semicircle. */
    private static double detour(Body body) {
        Mesh mesh = AdaptiveMesh.of(new Meridian(Geometry.of(List.of(body))), 1e-8);
        double length = 0;
        for (int p = 0; p < mesh.panelCount(); p++) {
            length += mesh.panel(p).length;
        }
        return length - PI;
    }

    @Test
    public void panelsClimbEveryRidgeAndGroove() {
        Random random = new Random(2);
        for (int trial = 0; trial < 16; trial++) {
            double width = Math.pow(10, -4 - 2.5 * random.nextDouble());
            String x = "((t-" + (0.6 + 1.9 * random.nextDouble()) + ")/" + width + ")";
            String shape = List.of("exp(-x^2)", "max(0,1-abs(x))", "sech(x)", "(abs(x)<1)*(1-x^2)")
                    .get(trial % 4);
            double height = random.nextBoolean() ? 0.05 : -0.05;
            Body body = sphereWith(height + "*" + shape.replaceAll("\\bx\\b", x));
            // Up and down again, less the few widths of the semicircle that this replaces.
            assertEquals(shape + x, 0.1, detour(body), 30 * width);
        }
    }

    @Test
    public void aLowRidgeAddsItsShareToTheCapacitance() {
        // To first order in its slope, a ridge adds its volume over 4 pi: here 2 pi sin(1) h w sqrt(pi) / (4 pi).
        String radius = "(1+1e-6*exp(-((t-1)/1e-4)^2))";
        Body body = Curves.formula("formula", radius + "*sin(t)", "-" + radius + "*cos(t)", 0, PI);
        double gain = Math.sin(1) * 1e-10 * Math.sqrt(PI) / 2;
        assertEquals(gain, Measures.capacitance(body, 1e-12).value() - 1, 0.02 * gain);
    }

    @Test
    public void whatCannotBeFollowedIsRefused() {
        assertRefused("jumps from r = 0.943983", () -> sphereWith("-0.1*(1.2345<t<1.234501)"));
        assertRefused("jumps", () -> sphereWith("0.1*(abs(t-1)<1e-12)"));
        assertRefused("cusp", () -> sphereWith("0.1*max(0,1-abs(t-1.2345)/1e-13)"));
        assertRefused("jumps", () -> sphereWith("0.1*exp(-((t-1.2345)/1e-18)^2)"));
        assertRefused("not finite", () -> sphereWith("0.01*sqrt(abs(t-1)-1e-7)"));
        assertRefused("formula: r cannot be read", () -> sphereWith("("));
    }

    private record Ridge(double centre, double width, double named) implements ParametricCurve {
        private double ridge(double t) {
            return 0.05 * Math.exp(-Math.pow((t - centre) / width, 2));
        }

        @Override
        public double r(double t) {
            return Math.sin(t) + ridge(t);
        }

        @Override
        public double z(double t) {
            return Math.cos(t);
        }

        @Override
        public double dr(double t) {
            return Math.cos(t) - 2 * (t - centre) / (width * width) * ridge(t);
        }

        @Override
        public double dz(double t) {
            return -Math.sin(t);
        }

        @Override
        public double[] features() {
            return new double[] {named};
        }
    }

    @Test
    public void codeNamesItsFeatures() {
        for (double named : new double[] {1.2345, 1.2345 + 5e-6}) {
            assertEquals(0.1, detour(Curves.parametric("code", new Ridge(1.2345, 1e-6, named), 0, PI)), 3e-5);
        }
        assertRefused("feature is at t = NaN", () -> Curves.parametric("code", new Ridge(1, 1, Double.NaN), 0, PI));
    }
}
