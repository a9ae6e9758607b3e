package org.axibie.solver.geometry;

import static java.lang.Math.PI;
import static org.axibie.solver.geometry.Measures.assertSound;
import static org.axibie.solver.geometry.Measures.assertWarns;
import static org.axibie.solver.geometry.Measures.volume;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.axibie.solver.Surface;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Words;
import org.junit.Test;

/** Points on a grid give about the body that was digitised, and about its number of panels. */
public class DigitisedTest {
    private static final Samples BLADDER = Samples.of(
                    141, u -> new Point(0.02 * Math.sqrt(u * (1 - u)), 0.14 * u - 0.07))
            .onGrid(0.00025, 0, 0);

    private static int panels(Body body) {
        return Surface.adaptive(Geometry.of(List.of(body)), 1e-10).panelCount();
    }

    private static void assertLike(Body exact, double volumeError, Body body) {
        assertSound(body);
        assertWarns("resolution of", body);
        assertEquals(
                body.warnings().toString(),
                exact.segments().size(),
                body.segments().size());
        assertEquals(1, volume(body) / volume(exact), volumeError);
        assertTrue(panels(body) + " panels", panels(body) <= 1.4 * panels(exact) + 2);
    }

    @Test
    public void theBladderIsASpheroidAgain() {
        Body body = BLADDER.body();
        assertLike(Shapes.spheroid(0.01, 0.07, 0), 5e-3, body);
        assertWarns("resolution of 0.00025 in r", body);
        // The prolate spheroid has e / acosh(c / a), with e^2 = c^2 - a^2.
        double exact = Math.sqrt(0.0048) / Math.log(7 + Math.sqrt(48));
        assertEquals(1, Measures.capacitance(body, 1e-8).value() / exact, 1e-3);
    }

    @Test
    public void straightStillMeansAsDrawn() {
        Body body = BLADDER.body(Join.STRAIGHT, 1e-10);
        assertEquals(1, volume(body) / BLADDER.polygonVolume(), 2e-14);
        assertWarns("joined as drawn", body);
    }

    @Test
    public void anyGridIsRecognisedAtAnyNumberOfPoints() {
        Random random = new Random(5);
        for (int trial = 0; trial < 24; trial++) {
            int count = (int) (12 * Math.pow(1000, trial / 23.0));
            double a = Math.pow(10, 6 * random.nextDouble() - 4);
            double c = a * (0.5 + 5 * random.nextDouble());
            double share = 0.002 + 0.02 * random.nextDouble();
            double step = share * Math.min(a, c);
            double aspect = new double[] {1, 2.3, 0}[trial % 3];
            Samples samples = Samples.of(count, u -> new Point(a * Math.sin(PI * u), -c * Math.cos(PI * u)))
                    .onGrid(step, aspect * step, random.nextDouble());
            assertLike(Shapes.spheroid(a, c, 0), 2 * share, samples.body());
            String named =
                    String.join(" ", samples.body().warnings()).replaceAll(".*?resolution of ([-0-9.e]+).*", "$1");
            assertEquals(step, Double.parseDouble(named), 0.005 * step);
        }
    }

    @Test
    public void ringsAndSignificantDigitsAreTheSameKind() {
        Samples ring = Samples.of(50, u -> new Point(3 + Math.cos(2 * PI * u), Math.sin(2 * PI * u)));
        assertLike(Shapes.torus(3, 1, 0), 2e-3, ring.rounded(2).body());
        Body ball = Samples.of(90, Samples.SPHERE)
                .mapped(p -> p.times(25))
                .mapped(p -> new Point(threeDigits(p.r()), threeDigits(p.z())))
                .body();
        assertLike(Shapes.sphere(25, 0), 1e-3, ball);
        assertWarns("3 digits (up to 0.1)", ball);
    }

    private static double threeDigits(double value) {
        return Math.abs(value) < 1e-12 ? 0 : Double.parseDouble(Words.number(value, 3));
    }

    @Test
    public void cornersAndTipsAreKept() {
        Samples cone = Samples.at(0, 0, 1, 0, 0, 3);
        Samples rod = Samples.at(0, 0, 1, 0, 1, 8, 0.5, 10, 0, 10);
        for (int parts : new int[] {7, 40, 2000}) {
            assertLike(
                    cone.body(),
                    2e-2,
                    cone.divided(parts).onGrid(0.0123, 0.0123, 0).body());
            assertLike(
                    rod.body(),
                    2e-2,
                    rod.divided(parts).onGrid(0.0123, 0.0123, 0).body());
        }
    }

    /** The two faces of a bowl are each within the noise of meeting at the rim. */
    @Test
    public void aThinWallKeepsItsThickness() {
        Random random = new Random(3);
        for (int wall = 3; wall <= 6; wall++) {
            double inner = 100 - wall;
            double opening = 1.2 + 1.2 * random.nextDouble();
            Samples bowl = Samples.of(400, u -> {
                double angle = opening * (1 - Math.abs(2 * u - 1)) * 399 / 398;
                return new Point(Math.sin(angle), -Math.cos(angle)).times(u < 0.5 ? 100 : inner);
            });
            double exact = 2 * PI / 3 * (1e6 - Math.pow(inner, 3)) * (1 - Math.cos(opening));
            assertEquals(1, volume(bowl.rounded(0).body()) / exact, 0.05);
        }
    }

    @Test
    public void pixelsThatWereTurnedUprightAreStillNoise() {
        double cos = Math.cos(0.03);
        double sin = Math.sin(0.03);
        Body body = Samples.of(140, u -> new Point(50 * Math.sin(PI * u), -150 * Math.cos(PI * u)))
                .mapped(p -> {
                    double x = Math.rint(p.r() * cos + p.z() * sin);
                    double y = Math.rint(p.z() * cos - p.r() * sin);
                    return new Point(p.r() < 1e-9 ? 0 : x * cos - y * sin, x * sin + y * cos);
                })
                .rounded(4)
                .body();
        assertLike(Shapes.spheroid(50, 150, 0), 1e-2, body);
    }

    @Test
    public void theCornersOfPixelsAreASmoothBody() {
        List<Point> corners = new ArrayList<>(List.of(new Point(0, -60)));
        for (int row = -60; row < 60; row++) {
            double width = Math.rint(30 * Math.sqrt(1 - Math.pow((row + 0.5) / 60, 2)));
            corners.addAll(List.of(new Point(width, row), new Point(width, row + 1)));
        }
        corners.add(new Point(0, 60));
        assertLike(Shapes.spheroid(30, 60, 0), 5e-3, new Samples(corners).body());
    }

    @Test
    public void stepsAndExactStationsAreNotDigitised() {
        List<Point> horn = new ArrayList<>(List.of(new Point(0, 0)));
        for (int step = 0; step < 25; step++) {
            double radius = Math.rint(50 * Math.exp(0.08 * step)) / 10;
            horn.addAll(List.of(new Point(radius, 4 * step), new Point(radius, 4 * step + 4)));
        }
        horn.add(new Point(0, 100));
        assertEquals(1, volume(new Samples(horn).body()) / new Samples(horn).polygonVolume(), 1e-14);
        Samples vase = Samples.at(0, 0).then(Samples.of(10, u -> new Point(20 + 6 * Math.sin(8 * u), 100 * u)));
        assertFalse(vase.then(Samples.at(0, 100)).body().warnings().toString().contains("resolution"));
        Samples fish = new Samples(DoubleStream.of(0, 3, 8, 14, 22, 31, 42, 55, 66, 78, 87, 94, 100)
                .mapToObj(z -> new Point(0.03 * Math.sqrt(z) * (100 - z), z))
                .toList());
        assertFalse(fish.body().warnings().toString().contains("resolution"));
        Samples stations =
                Samples.of(200, Samples.SPHERE).rounded(4).mapped(p -> new Point(Math.sqrt(1 - p.z() * p.z()), p.z()));
        assertFalse(stations.body().warnings().toString().contains("resolution"));
    }
}
