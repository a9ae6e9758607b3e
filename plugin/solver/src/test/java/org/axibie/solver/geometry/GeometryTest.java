package org.axibie.solver.geometry;

import static org.axibie.solver.geometry.Measures.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.axibie.solver.internal.curve.Point;
import org.junit.Test;

public class GeometryTest {
    private static int[] parents(Body... bodies) {
        Geometry geometry = Geometry.of(List.of(bodies));
        return IntStream.range(0, bodies.length).map(geometry::parent).toArray();
    }

    private static byte[] stored(Geometry geometry) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        geometry.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static Geometry restored(byte[] bytes) throws IOException {
        return Geometry.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    @Test
    public void findsWhichBodyLiesDirectlyInWhich() {
        assertArrayEquals(
                new int[] {2, -1, 1, 4, 1, -1},
                parents(
                        Shapes.sphere(0.2, 0),
                        Shapes.cylinder(9, 9, 0),
                        Shapes.wavyBlock(0),
                        Shapes.torus(4, 0.5, 0),
                        Shapes.torus(4, 1, 0),
                        Shapes.cone(1, 1, 7)));
    }

    @Test
    public void bodyInACupIsNotNested() {
        Body cup = Samples.at(0, 0, 2, 0, 2, 3, 1, 3, 1, 1, 0, 1).body();
        assertArrayEquals(new int[] {-1, -1}, parents(cup, Shapes.sphere(0.5, 2)));
    }

    @Test
    public void aGapOfABillionthIsToldFromContact() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double s = Math.pow(10, 12 * random.nextDouble() - 9);
            double z0 = 100 * s * random.nextGaussian();
            double minor = s * (0.1 + 0.3 * random.nextDouble());
            double latitude = 1.4 * random.nextDouble() - 0.7;
            Body ball = Shapes.sphere(s, z0);
            for (int side : new int[] {1, -1}) {
                // A tube that lies against the ball from outside or inside.
                for (double gap : new double[] {1e-9, 0, -1e-9}) {
                    double reach = s + side * (minor + gap * s);
                    Body ring = Shapes.torus(reach * Math.cos(latitude), minor, z0 + reach * Math.sin(latitude));
                    Body bead = Shapes.sphere(minor, z0 + reach);
                    for (Body other : List.of(ring, bead)) {
                        if (gap > 0) {
                            assertArrayEquals(new int[] {-1, side > 0 ? -1 : 0}, parents(ball, other));
                        } else {
                            assertRefused("(sphere) and body 2 (" + other.name(), () -> parents(ball, other));
                        }
                    }
                }
            }
        }
    }

    @Test
    public void thinShellsAndFlatFacesAreToldFromContact() {
        assertArrayEquals(new int[] {1, -1}, parents(Shapes.sphere(1, 0), Shapes.sphere(1 + 1e-9, 0)));
        assertArrayEquals(new int[] {-1, -1}, parents(Shapes.cylinder(1, 1, 0), Shapes.cylinder(2, 1, 1 + 1e-9)));
        assertRefused("overlap or touch", () -> parents(Shapes.cylinder(1, 1, 0), Shapes.cylinder(2, 1, 1)));
        assertRefused("overlap or touch", () -> parents(Shapes.wavyBlock(0), Shapes.wavyBlock(0)));
        assertRefused("r = 0.866025, z = 0.5", () -> parents(Shapes.sphere(1, 0), Shapes.sphere(1, 1)));
        assertRefused("no body", () -> Geometry.of(List.of()));
    }

    @Test
    public void storedFormRestoresEveryBit() throws IOException {
        Geometry geometry = Geometry.of(List.of(
                Shapes.starfishTorus(0.1),
                Samples.of(300, Samples.SPHERE).rounded(5).body(),
                Samples.at(1, 7, 1, 9, 0, 10).withArcs(0, 0, 1.3)));
        Geometry copy = restored(stored(geometry));
        assertArrayEquals(stored(geometry), stored(copy));
        assertEquals(1, copy.parent(0));
        for (int i = 0; i < 3; i++) {
            Body before = geometry.bodies().get(i);
            Body after = copy.bodies().get(i);
            assertEquals(before.warnings(), after.warnings());
            assertEquals(before.deviation(), after.deviation(), 0);
            for (int k = 0; k < before.segments().size(); k++) {
                for (double u = 0; u <= 1; u += 0.0371) {
                    assertEquals(
                            Point.on(before.segments().get(k), u),
                            Point.on(after.segments().get(k), u));
                    assertEquals(
                            Point.velocity(before.segments().get(k), u),
                            Point.velocity(after.segments().get(k), u));
                }
            }
        }
    }

    /** Spells out format 1, which must open in every release. */
    @Test
    public void readsTheFirstFormat() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        writeInts(out, 1, 1);
        out.writeUTF("pencil");
        out.writeInt(4);
        out.writeByte(3);
        writeDoubles(out, 0, 1, 1);
        out.write(new byte[] {-1, 1});
        writeDoubles(out, 0);
        out.write(new byte[] {0, 1});
        writeDoubles(out, 1, 0, 1, 1);
        out.writeByte(4);
        out.writeInt(1);
        writeDoubles(out, 1);
        out.writeBoolean(false);
        for (double rise : new double[] {0, 2}) {
            writeDoubles(out, 1, 1 + rise);
            out.writeInt(1);
            writeDoubles(out, rise);
        }
        out.writeByte(2);
        writeDoubles(out, 1, 3, 0, 4, Math.PI / 2);
        out.writeBoolean(false);
        writeDoubles(out, 5, 0);
        writeInts(out, 0, -1);
        Body body = restored(bytes.toByteArray()).bodies().get(0);
        assertEquals(5, body.zOffset(), 0);
        assertEquals(Math.PI * (3 + 4.0 / 3), Measures.volume(body), 1e-13);
    }

    private static void writeInts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }

    private static void writeDoubles(DataOutputStream out, double... values) throws IOException {
        for (double value : values) {
            out.writeDouble(value);
        }
    }

    @Test
    public void laterAndTruncatedFormsAreRefused() throws IOException {
        byte[] bytes = stored(Geometry.of(List.of(Shapes.sphere(1, 0))));
        assertThrows(IOException.class, () -> restored(Arrays.copyOf(bytes, bytes.length - 5)));
        bytes[3] = 9;
        assertTrue(assertThrows(IOException.class, () -> restored(bytes))
                .getMessage()
                .contains("later release"));
    }
}
