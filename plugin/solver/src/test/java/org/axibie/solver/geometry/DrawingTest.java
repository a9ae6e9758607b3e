package org.axibie.solver.geometry;

import static java.lang.Math.PI;
import static org.axibie.solver.geometry.Measures.assertWarns;
import static org.axibie.solver.geometry.Measures.volume;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Random;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.junit.Test;

/** Drawings are taken as drawn and samples as curves, also within one outline. */
public class DrawingTest {
    private static final Samples ROD = Samples.at(0, 0, 10, 0, 10, 80, 5, 100, 0, 100);
    private static final Samples NOSE_CONE = Samples.at(0, 0, 10, 0, 10, 50, 0, 100);

    private static Samples arc(int count, double r, double z, double radius, double from, double to) {
        return Samples.of(count, u -> {
            double angle = Math.toRadians(from + u * (to - from));
            return new Point(r + radius * Math.cos(angle), z + radius * Math.sin(angle));
        });
    }

    private static void assertDrawn(Samples drawing) {
        for (int parts : new int[] {1, 2, 10}) {
            Body body = drawing.divided(parts).body();
            assertTrue(drawing.toString(), body.segments().stream().allMatch(Line.class::isInstance));
            assertEquals(drawing.toString(), 1, volume(body) / drawing.polygonVolume(), 2e-14);
            assertFalse(body.warnings().toString(), body.warnings().toString().contains("resolution"));
        }
    }

    @Test
    public void theTaperedRodAndTheNoseConeHaveTheirCapacitances() {
        // A solver with ring charges gives these seven digits.
        assertEquals(24.074796, Measures.capacitance(ROD.body(), 1e-8).value(), 1e-6);
        assertEquals(21.52555, Measures.capacitance(NOSE_CONE.body(), 1e-8).value(), 1e-5);
    }

    @Test
    public void drawingsStayAsDrawnWithAnyPointsAlongTheirSides() {
        assertDrawn(Samples.at(0, 0, 7, 0, 10, 15, 10, 80, 6, 100, 0, 110));
        assertDrawn(Samples.at(0, 0, 30, 0, 30, 100, 12, 150, 12, 190, 0, 190));
        assertDrawn(Samples.at(0, 0, 5, 0, 5, 30, 8, 60, 15, 80, 28, 95, 0, 95));
        assertDrawn(Samples.at(0, 0, 10, 1, 10, 5, 0, 6));
        assertDrawn(Samples.at(10, 0, 20, 0, 20, 100, 10, 100, 10, 80, 6, 50, 6, 40, 10, 20, 10, 0));
        assertDrawn(Samples.at(0, 0, 8, 0, 10, 10, 10, 100, 7, 115, 7, 160, 4, 180, 0, 190));
        assertDrawn(Samples.at(
                0, 0, 9, 0, 10, 1, 10, 20, 14, 20, 15, 21, 15, 59, 14, 60, 12, 60, 12, 89, 11, 90, 8, 90, 8, 119, 7,
                120, 0, 120));
    }

    @Test
    public void randomShaftsWithRoundCoordinatesStayAsDrawn() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            int r = 5 + random.nextInt(20);
            int z = 0;
            Samples shaft = Samples.at(0, 0, r, 0);
            for (int left = 1 + random.nextInt(12); left > 0; left--) {
                z += 5 + random.nextInt(40);
                shaft = shaft.then(Samples.at(r, z));
                r += (r < 8 || random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(4));
                z += random.nextBoolean() ? 0 : 1 + random.nextInt(15);
                shaft = shaft.then(Samples.at(r, z));
            }
            Samples drawing = shaft.then(Samples.at(r, z + 10, 0, z + 10));
            assertEquals("trial " + trial, 1, volume(drawing.body()) / drawing.polygonVolume(), 2e-14);
        }
    }

    @Test
    public void fewPointsOfACircleOrAnEllipseAreACurve() {
        double[] errors = {1e-11, 1e-13, 2e-14};
        int[] counts = {8, 12, 24};
        for (int k = 0; k < counts.length; k++) {
            Body ring = arc(counts[k] + 1, 3, 0, 1, 0, 360).body();
            assertEquals(1, volume(ring) / (6 * PI * PI), errors[k]);
            Body spheroid = Samples.of(counts[k], u -> new Point(Math.sin(PI * u), -4 * Math.cos(PI * u)))
                    .body();
            assertEquals(1, volume(spheroid) / (16 * PI / 3), errors[k]);
        }
    }

    @Test
    public void stationsOfASlenderBodyShowItsRoundEnds() {
        Body body = Samples.of(15, u -> new Point(2 * Math.sqrt(u * (1 - u)), 14 * u))
                .body();
        assertEquals(1, body.segments().size());
        assertEquals(0, body.segments().get(0).dz(0), 1e-13);
        assertEquals(1, volume(body) / (28 * PI / 3), 2e-13);
    }

    @Test
    public void aSampledFilletOrNoseLeavesTheDrawnSidesStraight() {
        double[] errors = {1e-3, 1e-6, 5e-14};
        int[] counts = {4, 7, 30};
        for (int k = 0; k < counts.length; k++) {
            Body filleted = Samples.at(0, 0, 10, 0)
                    .then(arc(counts[k], 7, 27, 3, 0, 90))
                    .then(Samples.at(0, 30))
                    .body();
            assertEquals(
                    List.of(true, true, false, true),
                    filleted.segments().stream().map(Line.class::isInstance).toList());
            // By Pappus's rule for the quarter disc.
            double exact = PI * (2700 + 147) + 2 * PI * (7 * 9 * PI / 4 + 9);
            assertEquals(1, volume(filleted) / exact, errors[k]);
        }
        Samples rims = arc(4, 28, 5, 5, -90, 0).then(arc(4, 28, 110, 5, 0, 90));
        Samples can = Samples.at(0, 0).then(rims).then(Samples.at(0, 115));
        assertEquals(5, can.body().segments().size());
        assertEquals(5, can.rounded(3).body().segments().size());
        Body shell = Samples.at(0, 0, 8, 0, 10, 10)
                .then(Samples.of(8, u -> new Point(10 * (1 - u * u), 60 + 30 * u)))
                .body();
        assertEquals(4, shell.segments().size());
        assertEquals(1, volume(shell) / (PI * (2440.0 / 3 + 5000 + 1600)), 1e-6);
    }

    @Test
    public void aDoubtIsToldWithTheSetting() {
        assertWarns("are taken as drawn", ROD.body());
        assertWarns("--join straight (in KNIME", NOSE_CONE.body());
        assertEquals(List.of(), ROD.body(Join.STRAIGHT, 1e-10).warnings());
        // A chord of n points on the unit semicircle sags by (pi / (n - 1))^2 / 8: over 1e-3 up to 36 points.
        assertWarns(
                "taken as samples of a curve, which is up to 0.001 from",
                Samples.of(36, Samples.SPHERE).body());
        assertEquals(List.of(), Samples.of(37, Samples.SPHERE).body().warnings());
    }
}
