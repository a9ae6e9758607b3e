package org.axibie.solver.geometry;

import static org.axibie.solver.geometry.Measures.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Point;
import org.junit.Test;

public class ContourTest {
    private static void assertEnds(Contour contour, int segments, double... ends) {
        assertEquals(segments, contour.segments().size());
        Segment first = contour.segments().get(0);
        Segment last = contour.segments().get(segments - 1);
        double[] found = {first.r(0), first.z(0) + contour.zOffset(), last.r(1), last.z(1) + contour.zOffset()};
        assertArrayEquals(ends, found, 1e-13);
    }

    private static Contour straight(double... coordinates) {
        Samples samples = Samples.at(coordinates);
        return Contour.points("c", samples.r(), samples.z(), Join.AUTO, 1e-8);
    }

    private static void assertSame(Body body, Contour contour) {
        assertEquals(body.segments().size(), contour.segments().size());
        assertEquals(body.zOffset(), contour.zOffset(), 0);
        assertEquals(body.deviation(), contour.deviation(), 0);
        for (int i = 0; i < body.segments().size(); i++) {
            for (double u : new double[] {0, 0.3, 1}) {
                assertEquals(
                        Point.on(body.segments().get(i), u),
                        Point.on(contour.segments().get(i), u));
            }
        }
    }

    @Test
    public void theNamedSheetsLieWhereTheyAreSaidTo() {
        assertEnds(Shapes.disc(2, 5), 1, 0, 5, 2, 5);
        assertEnds(Shapes.annulus(1, 2, -1), 1, 1, -1, 2, -1);
        assertEnds(Shapes.tube(1, 4, 1), 1, 1, -1, 1, 3);
        assertEnds(Shapes.bowl(2, 60, 1), 1, 0, -1, Math.sqrt(3), 0);
        assertEnds(Shapes.bowl(2, 180, 0), 1, 0, -2, 0, 2);
        assertEquals(2, Point.on(Shapes.bowl(2, 150, 0).segments().get(0), 0.4).length(), 1e-15);
        assertRefused("smaller than outer", () -> Shapes.annulus(2, 1, 0));
        assertRefused("in degrees", () -> Shapes.bowl(1, 181, 0));
    }

    @Test
    public void openCurvesAreNotCapped() {
        assertEnds(straight(1, 3, 2, 3), 1, 1, 3, 2, 3);
        assertEnds(straight(0, 0, 1, 0, 1, 2), 2, 0, 0, 1, 2);
        assertEnds(Contour.formula("f", "t", "7", 0, 2), 1, 0, 7, 2, 7);
        assertEnds(Contour.formula("f", "cosh(t)", "t", -1, 1), 1, Math.cosh(1), -1, Math.cosh(1), 1);
        assertEquals(List.of(), straight(1, 0, 1, 2).warnings());
    }

    @Test
    public void anOpenSampledCurveIsFollowed() {
        Samples cap = Samples.of(60, u -> Samples.SPHERE.apply(0.2 + u / 2));
        Contour contour = Contour.points("c", cap.r(), cap.z(), Join.AUTO, 1e-8);
        assertEquals(1, contour.segments().size());
        assertEquals(1, Point.on(contour.segments().get(0), 0.377).length(), 1e-8);
    }

    @Test
    public void aContourMayTouchTheAxisAtACorner() {
        List<Contour> pairs = List.of(
                Contour.linesAndArcs("c", new double[3], new double[] {-2, 0, 2}, new double[] {0, 1, 1}),
                Contour.formula("c", "abs(sin(pi*t/2))", "t", -2, 2));
        for (Contour pair : pairs) {
            assertEnds(pair, 2, 0, -2, 0, 2);
            assertEquals(0, pair.segments().get(0).r(1), 0);
            assertEquals(0, pair.segments().get(1).r(0), 0);
            assertEquals(1, pair.segments().get(1).r(0.5), 1e-13);
        }
        assertEnds(straight(0, 0, 1, 1, 0, 2, 1, 3, 0, 4), 4, 0, 0, 0, 4);
    }

    @Test
    public void sidesAlongTheAxisAreDropped() {
        assertEnds(straight(0, -1, 0, 0, 1, 1, 0, 2, 0, 3, 1, 3), 3, 0, 0, 1, 3);
        assertEnds(Contour.formula("c", "max(0,abs(t)-1)", "t", -2, 2), 2, 1, -2, 1, 2);
        assertRefused("lies along the axis", () -> straight(0, 0, 0, 1));
    }

    @Test
    public void aPositiveArcBetweenLevelEndsBulgesUpwards() {
        for (double[] r : new double[][] {{1, 3}, {3, 1}}) {
            Contour arch = Contour.linesAndArcs("c", r, new double[2], new double[] {0, 1});
            assertEquals(1, arch.segments().get(0).z(0.5), 1e-15);
        }
    }

    @Test
    public void whatOutlinesABodyGivesItsSegments() {
        Samples ring = Samples.of(50, u -> new Point(4 + Math.cos(2 * Math.PI * u), -Math.sin(2 * Math.PI * u)));
        Samples ball = Samples.of(200, Samples.SPHERE);
        for (Samples samples : List.of(ring, ball, ball.rounded(2), Samples.at(0, 5, 1, 5, 1, 3, 0, 3))) {
            for (Join join : Join.values()) {
                assertSame(
                        Profiles.points("c", samples.r(), samples.z(), join, 1e-6),
                        Contour.points("c", samples.r(), samples.z(), join, 1e-6));
            }
        }
        assertSame(Curves.formula("c", "1-abs(t)", "9-t", -1, 1), Contour.formula("c", "1-abs(t)", "9-t", -1, 1));
    }

    @Test
    public void whatNoModelCanHoldIsRefused() {
        assertRefused("crosses the axis", () -> Contour.formula("c", "t", "t", -1, 1));
        assertRefused("only at a corner", () -> Contour.formula("c", "t^2", "t", -1, 2));
        assertRefused("cusp", () -> Contour.formula("c", "1+t^2", "t^3", -1, 1));
    }

    @Test
    public void refusalsOfBodiesPointToModelsAndSheets() {
        assertRefused("need a model", () -> Geometry.of(List.of(Shapes.sphere(1, 0), Shapes.sphere(1, 2))));
        assertRefused("need a model", () -> Curves.formula("c", "abs(sin(t))", "t", 0, 2 * Math.PI));
        Measures.assertWarns("--sheet", Curves.formula("c", "1", "t", 0, 1));
    }
}
