package org.axibie.solver.geometry;

import static java.lang.Math.PI;
import static org.axibie.solver.geometry.Measures.assertRefused;
import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class ShapesTest {
    private static void assertVolume(double expected, Body body) {
        Measures.assertSound(body);
        assertEquals(body.name(), 1, Measures.volume(body) / expected, 1e-14);
    }

    @Test
    public void volumesAreTheClassicalOnesInAnyUnitAndPlace() {
        for (double s : new double[] {1e-9, 1, 1e3}) {
            double cube = s * s * s;
            double z0 = 1e7 * s;
            assertVolume(4 * PI / 3 * cube, Shapes.sphere(s, z0));
            assertVolume(PI / 12 * cube, Shapes.spheroid(s / 4, s, z0));
            assertVolume(3 * PI * cube, Shapes.cylinder(s, 3 * s, z0));
            assertVolume(8 * PI * PI * cube, Shapes.torus(4 * s, s, z0));
            assertVolume(PI * cube, Shapes.cone(s, 3 * s, z0));
            assertVolume(2 * PI / 3 * cube, Shapes.hemisphere(s, z0));
        }
    }

    @Test
    public void wavyShapesFollowTheirFormulas() {
        Body block = Shapes.wavyBlock(0);
        Body starfish = Shapes.starfishTorus(0);
        Measures.assertSound(block);
        Measures.assertSound(starfish);
        assertEquals(
                0,
                Measures.largest(block, (r, z) -> Math.hypot(r, z) - 0.68 - 0.07 * Math.cos(8 * Math.atan2(r, -z))),
                1e-15);
        assertEquals(
                0,
                Measures.largest(
                        starfish,
                        (r, z) -> Math.hypot(r - 0.35, z) - 0.12 - 0.03 * Math.cos(5 * Math.atan2(z, r - 0.35))),
                1e-15);
    }

    @Test
    public void radiusKeepsItsDigitsAtThePoles() {
        double step = Math.scalb(1.0, -40);
        for (Body body : new Body[] {
            Shapes.sphere(1, 0),
            Samples.at(0, -1, 0, 1).withArcs(0, 1),
            Samples.of(50, Samples.SPHERE).body()
        }) {
            Segment segment = body.segments().get(0);
            assertEquals(1, segment.r(step) / (step * segment.dr(0)), 2e-14);
            assertEquals(-1, segment.r(1 - step) / (step * segment.dr(1)), 2e-14);
        }
    }

    @Test
    public void needlesAndDiscsAreBodies() {
        assertVolume(4 * PI / 3 * 1e-12, Shapes.spheroid(1e-6, 1, 0));
        assertVolume(4 * PI / 3 * 1e-6, Shapes.spheroid(1, 1e-6, 0));
        assertVolume(PI * 1e-9, Shapes.cylinder(1, 1e-9, 0));
        assertVolume(PI / 3 * 1e-10, Shapes.cone(1e-5, 1, 0));
    }

    @Test
    public void badSizesAreRefusedByName() {
        assertRefused("sphere: radius is -1", () -> Shapes.sphere(-1, 0));
        assertRefused("cylinder: length is 0", () -> Shapes.cylinder(1, 0, 0));
        assertRefused("spheroid: c is NaN", () -> Shapes.spheroid(1, Double.NaN, 0));
        assertRefused("z0 is Infinity", () -> Shapes.wavyBlock(Double.POSITIVE_INFINITY));
        assertRefused("touches the axis", () -> Shapes.torus(1, 1, 0));
        assertRefused("crosses the axis", () -> Shapes.torus(1, 2, 0));
        assertRefused("unit of length", () -> Shapes.sphere(1e200, 0));
    }
}
