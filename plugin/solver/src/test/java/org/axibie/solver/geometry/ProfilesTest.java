package org.axibie.solver.geometry;

import static java.lang.Math.PI;
import static org.axibie.solver.geometry.Measures.assertRefused;
import static org.axibie.solver.geometry.Measures.assertSound;
import static org.axibie.solver.geometry.Measures.assertWarns;
import static org.axibie.solver.geometry.Measures.knots;
import static org.axibie.solver.geometry.Measures.offUnitSphere;
import static org.axibie.solver.geometry.Measures.volume;
import static org.axibie.solver.geometry.Samples.SPHERE;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.Words;
import org.junit.Test;

public class ProfilesTest {
    private static void assertShape(int segments, double volume, double relativeError, Body body) {
        assertSound(body);
        assertEquals(segments, body.segments().size());
        assertEquals(1, volume(body) / volume, relativeError);
    }

    private static void assertFewPieces(Body body) {
        assertEquals(1, body.segments().size());
        assertTrue(knots(body) + " knots", knots(body) < 10);
    }

    @Test
    public void exactSamplesOfASphereGiveTheSphere() {
        for (Samples samples : List.of(
                Samples.of(2000, SPHERE),
                Samples.of(25, SPHERE).reversed(),
                Samples.of(400, u -> new Point(2 * Math.sqrt(u * (1 - u)), 2 * u - 1)))) {
            Body body = samples.body();
            assertSound(body);
            assertFewPieces(body);
            assertEquals(0, offUnitSphere(body), 3e-13);
            assertEquals("square to the axis", 0, body.segments().get(0).dz(0), 1e-14);
            assertEquals(
                    "long chords leave a doubt",
                    samples.points().size() < 2000 ? 1 : 0,
                    body.warnings().size());
        }
    }

    @Test
    public void ringsArePeriodic() {
        Body body = Samples.of(40, u -> new Point(4 + Math.cos(2 * PI * u), -Math.sin(2 * PI * u)))
                .body();
        assertShape(1, 8 * PI * PI, 1e-13, body);
        Segment ring = body.segments().get(0);
        assertEquals(0, Point.velocity(ring, 0).distance(Point.velocity(ring, 1)), 1e-13);
    }

    @Test
    public void roundedPointsAreSmoothedAndTheSuitableToleranceIsNamed() {
        for (int decimals = 4; decimals <= 6; decimals++) {
            Samples samples = Samples.of(2000, SPHERE).rounded(decimals);
            double unit = Math.pow(10, -decimals);
            for (Join join : Join.values()) {
                Body body = samples.body(join, 1.01 * unit);
                assertFewPieces(body);
                assertEquals("the errors average out", 0, offUnitSphere(body), 0.4 * unit);
                assertEquals(0.75 * unit, body.deviation(), 0.25 * unit);
                assertEquals(List.of(), body.warnings());
            }
            assertWarns("error of about " + Words.number(unit / 2, 1), samples.body());
        }
    }

    @Test
    public void pixelStepsAreSmoothed() {
        Body body = Samples.of(4000, SPHERE).rounded(3).body(Join.AUTO, 1e-2);
        assertFewPieces(body);
        assertEquals(0, offUnitSphere(body), 1e-3);
    }

    @Test
    public void aFinePolygonIsSmoothedOnlyWithinTheTolerance() {
        int sides = 600;
        double polygonVolume = 4 * PI / 3 * Math.pow(Math.cos(PI / sides / 2), 2);
        Samples samples = Samples.of(sides + 1, SPHERE);
        Body smoothed = samples.body(Join.STRAIGHT, 1e-4);
        assertFewPieces(smoothed);
        assertShape(1, polygonVolume, 1e-8, smoothed);
        assertEquals("two thirds of the sag", Math.pow(PI / sides, 2) / 12, smoothed.deviation(), 1e-7);
        Body exact = samples.body(Join.STRAIGHT, 1e-10);
        assertShape(sides, polygonVolume, 1e-14, exact);
        assertWarns("A tolerance of 1e-5 suits", exact);
    }

    @Test
    public void aCylinderIsTheSameHoweverItIsDrawn() {
        for (Samples samples : List.of(
                Samples.at(0, 0, 1, 0, 1, 2, 0, 2),
                Samples.at(0, 2, 0.5, 2, 1, 2, 1, 2, 1, 1.7, 1, 0.2, 1, 0, 0, 0, 0, 0),
                Samples.at(1, 0, 1, 2, 0, 2, 0, 1, 0, 0, 1, 0),
                Samples.at(0, 1, 0, 0, 1, 0, 1, 2, 0, 2))) {
            for (Join join : List.of(Join.AUTO, Join.STRAIGHT)) {
                assertShape(3, 2 * PI, 1e-14, samples.body(join, 1e-10));
                assertEquals(List.of(), samples.body(join, 1e-10).warnings());
            }
        }
        assertShape(
                4,
                3 * PI,
                1e-14,
                Samples.at(1.5, 0, 2, 0, 2, 1, 1, 1, 1, 0, 1.1, 0, 1.2, 0, 1.3, 0, 1.5, 0)
                        .body());
    }

    @Test
    public void endsOffTheAxisAreCapped() {
        Body body = Samples.at(1, 2, 1, 0).body();
        assertShape(3, 2 * PI, 1e-14, body);
        assertWarns("at r = 1, z = 0 and at r = 1, z = 2, and is capped", body);
        assertWarns(
                "moved onto it",
                Samples.of(30, u -> SPHERE.apply(u * 3.1416 / PI)).body());
    }

    @Test
    public void autoKeepsDrawnTurnsOfAnySize() {
        for (double degrees : new double[] {1, 29, 31}) {
            Samples samples = Samples.at(0, 0, 2, 0, 2, 1, 2 - Math.tan(Math.toRadians(degrees)), 2, 0, 2);
            assertEquals(4, samples.body().segments().size());
            assertEquals(4, samples.body(Join.STRAIGHT, 1e-10).segments().size());
            assertEquals(1, samples.body(Join.SMOOTH, 1e-10).segments().size());
        }
        Body hemisphere = Samples.at(0, 0)
                .then(Samples.of(20, u -> SPHERE.apply(0.5 + u / 2)))
                .body();
        assertShape(2, 2 * PI / 3, 1e-13, hemisphere);
        assertEquals(PI / 2, Measures.turnInto(hemisphere, 1), 1e-10);
    }

    @Test
    public void aLongWallBetweenSampledEndsStaysStraight() {
        for (int count : new int[] {30, 500}) {
            Samples capsule = Samples.of(count, u -> SPHERE.apply(u / 2))
                    .then(Samples.of(count, u -> SPHERE.apply(0.5 + u / 2).plus(new Point(0, 2))));
            assertShape(3, 10 * PI / 3, 5e-14, capsule.body());
            assertShape(3, 10 * PI / 3, 1e-6, capsule.rounded(6).body(Join.AUTO, 1e-5));
        }
    }

    @Test
    public void aSplineDoesNotOvershootBesideCrowdedPoints() {
        Body body = Samples.at(0, 0, 1, 0, 1, 1, 1, 1.001, 1.0003, 1.002, 1.0004, 1.003, 1, 2, 0, 2)
                .body();
        assertEquals(0, Measures.largest(body, (r, z) -> Math.max(0, r - 1)), 0.01);
    }

    @Test
    public void aShallowConeKeepsItsTip() {
        Samples cone = Samples.at(0, 0).then(Samples.of(50, u -> new Point(1 - u, 0.1 * u)));
        assertShape(2, PI / 30, 1e-14, cone.body());
    }

    @Test
    public void randomShapesStayWithinTheToleranceInAnyUnitAndPlace() {
        Random random = new Random(7);
        for (int trial = 0; trial < 24; trial++) {
            double scale = Math.pow(10, 12 * random.nextDouble() - 9);
            double centre = trial % 2 == 0 ? 0 : 3;
            double z0 = 50 * random.nextGaussian();
            double ripple = 0.15 * random.nextDouble();
            int lobes = 1 + random.nextInt(6);
            double uneven = 0.1 * random.nextDouble();
            double tolerance = Math.pow(10, -4 - random.nextInt(7));
            Samples samples = Samples.of(300 + random.nextInt(500), u -> {
                double t = (centre == 0 ? PI : 2 * PI) * (u + uneven * Math.sin(2 * PI * u));
                double p = 1 + ripple * Math.cos(lobes * t);
                return new Point(centre + p * Math.sin(t), z0 - p * Math.cos(t)).times(scale);
            });
            Body body = (random.nextBoolean() ? samples : samples.reversed()).body(Join.AUTO, tolerance);
            assertSound(body);
            double off = Measures.largest(body, (r, z) -> {
                Point local = new Point(r / scale - centre, z / scale - z0);
                return local.length() - 1 - ripple * Math.cos(lobes * Math.atan2(local.r(), -local.z()));
            });
            assertEquals("trial " + trial, 0, off, tolerance / 2);
            assertTrue("trial " + trial, off * scale <= 2 * body.deviation() + 1e-12 * scale);
            assertTrue(knots(body) + " knots", knots(body) < 80);
        }
    }

    @Test
    public void arcsAreExactInEitherDirection() {
        assertShape(1, 4 * PI / 3, 1e-14, Samples.at(0, 1, 0, -1).withArcs(0, 1));
        assertShape(2, 8 * PI * PI, 1e-14, Samples.at(3, 0, 5, 0, 3, 0).withArcs(0, 1, 1));
        Samples capsule = Samples.at(0, 0, 1, 1, 1, 2, 1, 3, 0, 4);
        assertShape(3, 10 * PI / 3, 1e-14, capsule.withArcs(Double.NaN, 1, 0, Double.NaN, 1));
        assertShape(3, 10 * PI / 3, 1e-14, capsule.reversed().withArcs(0, 1, 0, 0, 1));
        Samples dimpled = Samples.at(0, 0, 2, 0, 2, 2, 1, 2, 0, 1);
        assertShape(4, 8 * PI - 2 * PI / 3, 1e-14, dimpled.withArcs(0, 0, 0, 0, -1));
        assertRefused("point 5 has radius 0.5", () -> dimpled.withArcs(0, 0, 0, 0, 0.5));
        assertRefused("where its arc ends", () -> capsule.withArcs(1, 0, 0, 1, 0));
        assertRefused("cusp", () -> Samples.at(0, 0, 1, 0, 0, 1).withArcs(0, 0, -1));
    }

    @Test
    public void whatIsNoBodyIsRefusedWithThePlace() {
        assertRefused(
                "point 3 has r = -1", () -> Samples.at(0, 0, 1, 1, -1, 2, 0, 3).body());
        assertRefused(
                "mid-course at r = 0, z = 2",
                () -> Samples.at(0, 0, 1, 1, 0, 2, 1, 3, 0, 4).body());
        assertRefused(
                "itself at r = 1.5, z = 0.5",
                () -> Samples.at(1, 0, 2, 1, 2, 0, 1, 1, 1, 0).body());
        assertRefused("cusp", () -> Samples.at(0, 0, 3, 0, 1, 0, 1, 1, 0, 1).body());
        assertRefused("no area", () -> Samples.at(0, 0, 1, 0).body());
        assertRefused(
                "point 2 has r = NaN",
                () -> Samples.at(0, 0, Double.NaN, 1, 0, 2).body());
        assertRefused("at least two", () -> Samples.at(1, 1).body());
        assertRefused(
                "repeat the first point",
                () -> Samples.at(2, 0, 2, 1, 1, 1, 1, -1, 2, -0.5).body());
    }
}
