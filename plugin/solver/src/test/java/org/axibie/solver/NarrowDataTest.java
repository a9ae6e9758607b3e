package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Narrow features and edges of boundary data, judged by its integral, which has a closed form. */
public class NarrowDataTest {
    private static final Body SPHERE = Shapes.sphere(1, 0);
    private static final double TWO_PI = 2 * Math.PI;

    private static Decomposition decompose(Surface surface, SurfaceFunction data) {
        return Decomposition.of(surface, List.of(Load.of(data)), OptionalInt.empty(), Solved.RESOURCES);
    }

    private static SurfaceFunction formula(String text) {
        return SurfaceFunction.formula(text, "", Equation.laplace());
    }

    private static Surface far(double tolerance, Body body) {
        return Solved.surface(tolerance, body).within(Scope.farField(0));
    }

    private static double integral(Decomposition data) {
        Modes modes = data.cases().get(0).value();
        double sum = 0;
        for (int i = 0; i < modes.surface().nodeCount(); i++) {
            sum += modes.surface().node(i).r() * modes.surface().node(i).weight() * modes.re(0, i);
        }
        return Math.sqrt(TWO_PI) * sum;
    }

    private static void assertIntegral(double exact, double error, Surface surface, String text) {
        Decomposition data = decompose(surface, formula(text));
        assertTrue(text + " has the estimate " + data.errorEstimate(), data.errorEstimate() <= surface.tolerance());
        assertEquals(text, 1, integral(data) / exact, error);
    }

    /** A spot once lay between the only four nodes of a panel that were asked whether a mode matters. */
    @Test
    public void spotsGivenByCodeAreResolvedWhereverTheyMeetANode() {
        Random random = new Random(3);
        for (int i = 0; i < 8; i++) {
            Vector3 c = i == 0
                    ? new Vector3(0.6, 0.64, 0.48)
                    : new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            SurfaceFunction spot = p -> new Complex(Math.exp(-1e4 * square(p, c)), 0);
            assertEquals(1, integral(decompose(Solved.surface(1e-6, SPHERE), spot)) / (Math.PI * 1e-4), 1e-6);
        }
    }

    private static double square(SurfacePoint p, Vector3 c) {
        return Math.pow(p.x() - c.x(), 2) + Math.pow(p.y() - c.y(), 2) + Math.pow(p.z() - c.z(), 2);
    }

    @Test
    public void codeCanNameFeaturesThatNoSampleWouldMeet() {
        Vector3 c = new Vector3(0.6, 0.64, 0.48);
        double w = 1e-5;
        SurfaceFunction spot = named(p -> new Complex(Math.exp(-square(p, c) / (w * w)), 0), new Feature(c, w));
        assertEquals(1, integral(decompose(far(1e-8, SPHERE), spot)) / (Math.PI * w * w), 2e-11);
        SurfaceFunction disc = named(p -> new Complex(square(p, c) < w * w ? 1 : 0, 0), new Feature(c, w));
        assertEquals(1, integral(decompose(far(1e-6, SPHERE), disc)) / (Math.PI * w * w), 3e-7);
        SurfaceFunction ring = named(p -> new Complex(Math.abs(p.z() - 0.48) < w ? 1 : 0, 0), new Feature(c, w));
        assertEquals(1, integral(decompose(far(1e-8, SPHERE), ring)) / (2 * TWO_PI * w), 4e-9);
    }

    private static SurfaceFunction named(SurfaceFunction data, Feature feature) {
        return new SurfaceFunction() {
            @Override
            public Complex at(SurfacePoint point) {
                return data.at(point);
            }

            @Override
            public List<Feature> features() {
                return List.of(feature);
            }
        };
    }

    @Test
    public void broadEdgesOfCodeNeedNoNames() {
        SurfaceFunction cap = p -> new Complex(p.x() > 0.5 ? 1 : 0, 0);
        assertEquals(Math.PI, integral(decompose(far(1e-8, SPHERE), cap)), 1e-9);
    }

    @Test
    public void ringsOfAnyWidthHaveTheirArea() {
        for (int digits = 2; digits <= 12; digits += 2) {
            double width = Math.pow(10, -digits);
            // The edges are placed to a rounding.
            double error = 1e-14 / width;
            String ring = "0.3<z<0.3+" + width;
            assertIntegral(TWO_PI * width, error, far(Math.max(1e-10, error), SPHERE), ring);
            assertIntegral(TWO_PI * width, error, Solved.surface(Math.max(1e-10, error), SPHERE), ring);
        }
    }

    @Test
    public void ringsAndStripesAreFoundOnOtherBodies() {
        Surface cylinder = far(1e-8, Shapes.cylinder(2, 6, 100));
        assertIntegral(2 * TWO_PI * 1e-5, 1e-7, cylinder, "101<z<101.00001");
        assertIntegral(TWO_PI * 2e-5, 1e-9, cylinder, "(nz>0.5)*(abs(r-1)<1e-5)");
        assertIntegral(1e-6 * (2 * 6 + 2 * 2), 1e-8, cylinder, "1<theta<1+1e-6");
        assertIntegral(2 * TWO_PI * 3e-4, 1e-9, cylinder, "mod(z-97.5,2)<1e-4");
        // Both sides of the tube, at the radii 1 and 3.
        assertIntegral(
                4 * TWO_PI * Math.sqrt(Math.PI) * 1e-6, 2e-11, far(1e-8, Shapes.torus(2, 1, 0)), "exp(-1e12*z^2)");
    }

    @Test
    public void edgesThatNeverTurnBackOrThatWiggleAreFound() {
        Surface sphere = far(1e-8, SPHERE);
        assertIntegral(TWO_PI * 1e-4, 6e-11, sphere, "0.3<z+1e-4*theta<0.3001");
        assertIntegral(TWO_PI * 1e-4, 6e-11, sphere, "0.3<z+1e-4*atan2(y,x)<0.3001");
        assertIntegral(TWO_PI * 1e-5 / Math.sqrt(1 + 1e-8), 4e-10, sphere, "0.3<z+1e-4*x*sign(y)<0.30001");
        assertIntegral(Math.sqrt(Math.PI) * 1e-5, 6e-12, sphere, "0<theta<exp(-((z-0.3)/1e-5)^2)");
        assertIntegral(TWO_PI * Math.sqrt(Math.PI) * 1e-6, 2e-10, sphere, "exp(-((0.6*x+0.8*z-0.1)/1e-6)^2)");
        assertIntegral(Math.PI * 1e-8, 2e-14, sphere, "exp(-(1e4*y)^2)*exp(-(1e4*z)^2)*(x>0)/(1+5e-9)");
    }

    @Test
    public void discsOnAndNearTheAxisAreFoundHoweverTheyAreWritten() {
        Surface cylinder = far(1e-10, Shapes.cylinder(1, 2, 0));
        for (String disc : List.of(
                "x^2+y^2<0.25", "hypot(x-1e-4,y)<0.5", "(x-0.01)^2+(y+0.02)^2<0.25", "x^2*1.01+y^2/1.01<0.25")) {
            assertIntegral(Math.PI / 4, 3e-14, cylinder, "(z>0)*(" + disc + ")");
        }
    }

    @Test
    public void removableSingularitiesAndPolarAnglesAreNoObstacle() {
        Surface sphere = Solved.surface(1e-10, SPHERE);
        // The sine integral of 1.
        assertIntegral(2 * TWO_PI * 0.946083070367183, 1e-14, sphere, "sin(z)/z");
        assertIntegral(TWO_PI * Math.PI, 1e-13, Solved.surface(1e-7, SPHERE), "acos(z)");
        assertIntegral(TWO_PI * (1 - Math.cos(0.01)), 1e-10, sphere, "acos(z)<0.01");
        assertIntegral(Math.PI * Math.PI, 1e-14, sphere, "sqrt(x^2+y^2)");
    }

    @Test
    public void whatCannotBeResolvedIsReported() {
        for (String text :
                List.of("z==0.3", "0.3<z<0.3+1e-15", "sign(x)", "1+(abs(x-0.5)<1e-9)", "1+exp(-1e18*(x-0.5)^2)")) {
            double estimate =
                    decompose(Solved.surface(1e-3, SPHERE), formula(text)).errorEstimate();
            assertTrue(text + " has the estimate " + estimate, estimate > 0.1);
        }
        assertTrue(decompose(Solved.panels(10, SPHERE), formula("0.3<z<0.3001")).errorEstimate() > 0.1);
    }

    @Test
    public void aFormulaWithoutValueOnANarrowRingIsRefused() {
        SurfaceFunction data = formula("sqrt(abs(z-0.3)-1e-5)");
        assertThrows(InvalidInputException.class, () -> decompose(Solved.surface(1e-6, SPHERE), data));
    }
}
