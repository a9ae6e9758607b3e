package org.axibie.solver.internal.topology;

import static java.lang.Math.PI;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.topology.Topology.Part;
import org.junit.Test;

/** Random stacks of bodies with partitions and inclusions, whose regions have known volumes. */
public class RandomModelsTest {
    private static final int TRIALS = 300;

    /** Bodies one above the other, most of which touch. Lengths are in units of the scale. */
    private static final class Stack {
        final Sketch sketch = new Sketch();
        final List<Double> volumes = new ArrayList<>();
        final Random random;
        final double scale;
        final double origin;
        final boolean onPlane;
        double top;
        boolean flatWallOnTop;

        Stack(long seed) {
            random = new Random(seed * 7919);
            random.nextDouble();
            scale = Math.pow(10, 12 * random.nextDouble() - 6);
            origin = random.nextBoolean()
                    ? 0
                    : scale * Math.pow(10, 6 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
            onPlane = random.nextInt(3) == 0;
            if (onPlane) {
                sketch.plane(origin);
            }
            for (int left = 1 + random.nextInt(5); left > 0; left--) {
                if (random.nextInt(4) == 0) {
                    top += between(0.001, 1);
                    flatWallOnTop = false;
                }
                if (random.nextBoolean()) {
                    ball(between(0.2, 2));
                } else {
                    can(random.nextBoolean() ? 1 : between(0.2, 2), between(0.2, 2));
                }
            }
            Collections.shuffle(sketch.parts, random);
        }

        double between(double low, double high) {
            return low + (high - low) * random.nextDouble();
        }

        double z(double height) {
            return origin + scale * height;
        }

        void part(Contour contour, boolean hasCondition) {
            sketch.parts.add(new Part("p" + sketch.parts.size(), contour, hasCondition));
        }

        void region(double r, double height, double volume) {
            sketch.region("r" + volumes.size(), scale * r, z(height));
            volumes.add(volume);
        }

        void ball(double a) {
            double centre = top + a;
            double whole = 4 * PI / 3 * a * a * a;
            part(Sketch.sphere(scale * a, z(centre)), random.nextBoolean());
            double angle = between(0.5, 2.6);
            double sine = Math.sin(angle);
            double cosine = Math.cos(angle);
            switch (random.nextInt(4)) {
                case 0 -> {
                    double cap = PI / 3 * a * a * a * (1 - cosine) * (1 - cosine) * (2 + cosine);
                    part(Shapes.disc(scale * a * sine, z(centre + a * cosine)), random.nextBoolean());
                    region(0, centre + 0.95 * a, cap);
                    region(0, centre - 0.95 * a, whole - cap);
                }
                case 1 -> {
                    double bore = a * sine * between(0.1, 0.9);
                    double half = Math.sqrt(a * a - bore * bore);
                    part(Shapes.tube(scale * bore, 2 * scale * half, z(centre)), random.nextBoolean());
                    region(0.95 * a, centre, 4 * PI / 3 * half * half * half);
                    region(0, centre, whole - 4 * PI / 3 * half * half * half);
                }
                case 2 -> {
                    double minor = a * between(0.02, 0.2);
                    double major = (a - minor) * sine;
                    double height = centre + (a - minor) * cosine;
                    part(Sketch.torus(scale * major, scale * minor, z(height)), random.nextBoolean());
                    region(major, height, 2 * PI * PI * major * minor * minor);
                    region(0, centre, whole - 2 * PI * PI * major * minor * minor);
                }
                default -> {
                    part(Shapes.annulus(scale * a * sine, scale * 3, z(centre + a * cosine)), true);
                    region(0, centre, whole);
                }
            }
            top += 2 * a;
            flatWallOnTop = false;
        }

        void can(double a, double length) {
            double centre = top + length / 2;
            flatWallOnTop = !flatWallOnTop && random.nextBoolean();
            part(Sketch.cylinder(scale * a, scale * length, z(centre)), flatWallOnTop);
            double share = between(0.1, 0.9);
            double whole = PI * a * a * length;
            switch (random.nextInt(3)) {
                case 0 -> {
                    part(Shapes.tube(scale * a * share, scale * length, z(centre)), random.nextBoolean());
                    region(0, centre, whole * share * share);
                    region(0.95 * a, centre, whole * (1 - share * share));
                }
                case 1 -> {
                    part(Shapes.disc(scale * a, z(top + share * length)), random.nextBoolean());
                    region(a / 2, top + 0.05 * length, whole * share);
                    region(0, top + 0.95 * length, whole * (1 - share));
                }
                default -> {
                    part(Shapes.annulus(scale * a * share / 2, scale * a * share, z(centre)), true);
                    region(0, centre, whole);
                }
            }
            top += length;
        }
    }

    @Test
    public void eachDomainIsClosedAndHasItsVolume() {
        for (int trial = 0; trial < TRIALS; trial++) {
            Stack stack = new Stack(trial);
            String name = "trial " + trial;
            Topology topology = stack.sketch.build();
            double cube = Math.pow(stack.scale, 3);
            double tolerance = 1e-11 + 200 * Math.ulp(stack.origin) / stack.scale;
            assertEquals(name, stack.volumes.size() + 1, topology.domains().size());
            double total = 0;
            for (int i = 0; i < stack.volumes.size(); i++) {
                assertEquals(name, stack.volumes.get(i), Sketch.volume(topology, i + 1) / cube, tolerance);
                assertEquals(name, 0, Sketch.opening(topology, i + 1) / stack.scale / stack.scale, 1e-12);
                total += stack.volumes.get(i);
            }
            assertEquals(name, -total, Sketch.volume(topology, 0) / cube, tolerance);
            assertTrue(
                    name + topology.warnings(),
                    topology.warnings().stream().noneMatch(warning -> warning.contains("is moved")));
        }
    }

    /** Shapes on a lattice meet in every degenerate way. Returns the counts and volumes, or nothing if it is refused. */
    private static double[] onLattice(int trial, double scale, double origin, double jitter) {
        Random random = new Random(trial * 7919L);
        Random noise = new Random(trial);
        DoubleUnaryOperator length = whole -> scale * (whole + jitter * noise.nextGaussian());
        Sketch sketch = new Sketch();
        for (int left = 2 + random.nextInt(3); left > 0; left--) {
            double a = length.applyAsDouble(1 + random.nextInt(3));
            double b = length.applyAsDouble(1 + random.nextInt(2));
            double z = origin + length.applyAsDouble(random.nextInt(5) - 2);
            List<Contour> shapes = List.of(
                    Sketch.sphere(a, z),
                    Sketch.cylinder(a, 2 * b, z),
                    Sketch.torus(a + b, b, z),
                    Shapes.disc(a, z),
                    Shapes.tube(a, 2 * b, z),
                    Shapes.annulus(a, a + b, z),
                    Shapes.bowl(a, 90, z),
                    Contour.of(Shapes.cone(a, 2 * b, z)));
            sketch.wall("p" + left, shapes.get(random.nextInt(shapes.size())));
        }
        if (random.nextInt(3) == 0) {
            sketch.plane(origin + scale * (random.nextInt(5) - 3));
        }
        if (random.nextBoolean()) {
            sketch.region("r", scale * 2 * random.nextDouble(), origin + scale * (4 * random.nextDouble() - 2));
        }
        try {
            Topology topology = sketch.build();
            int last = topology.domains().size() - 1;
            double volume = Sketch.volume(topology, last) / Math.pow(scale, 3);
            assertTrue(last == 0 || (volume > 0 && Math.abs(Sketch.opening(topology, last)) < 1e-12 * scale * scale));
            return new double[] {topology.vertices().size(), topology.edges().size(), last, volume};
        } catch (InvalidInputException e) {
            return new double[0];
        }
    }

    @Test
    public void theOutcomeDependsOnNeitherScaleNorPlaceNorLastDigits() {
        int accepted = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] exact = onLattice(trial, 1, 0, 0);
            accepted += exact.length > 0 ? 1 : 0;
            assertArrayEquals("trial " + trial, exact, onLattice(trial, 1.37e-6, 0.3, 0), 1e-6);
            assertArrayEquals("trial " + trial, exact, onLattice(trial, 7.7e5, -3e6, 1e-7), 1e-3);
        }
        assertTrue("accepted " + accepted, accepted > TRIALS / 5);
    }

    private static byte[] bytes(Topology topology) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        topology.write(new DataOutputStream(bytes));
        return bytes.toByteArray();
    }

    private static Topology read(byte[] bytes) throws IOException {
        return Topology.read(new DataInputStream(new ByteArrayInputStream(bytes)));
    }

    @Test
    public void theStoredFormIsExact() throws IOException {
        for (int trial = 0; trial < 30; trial++) {
            Topology topology = new Stack(trial).sketch.build();
            Topology restored = read(bytes(topology));
            assertArrayEquals(bytes(topology), bytes(restored));
            assertEquals(topology.vertices(), restored.vertices());
            for (int domain = 0; domain < topology.domains().size(); domain++) {
                assertEquals(Sketch.volume(topology, domain), Sketch.volume(restored, domain), 0);
            }
        }
    }

    @Test
    public void damageGivesAnIoExceptionOrUsableIndices() throws IOException {
        byte[] whole = bytes(new Sketch()
                .plane(0)
                .wall("pit", Shapes.bowl(4, 90, 0))
                .wall("ball", Sketch.sphere(1, 0))
                .build());
        for (int at = 0; at < whole.length; at++) {
            byte[] cut = Arrays.copyOf(whole, at);
            assertThrows(IOException.class, () -> read(cut));
            byte[] changed = whole.clone();
            changed[at] ^= 0x44;
            try {
                Topology topology = read(changed);
                for (Topology.Edge edge : topology.edges()) {
                    assertTrue(Math.max(edge.from(), edge.to())
                            < topology.vertices().size());
                    assertTrue(Math.max(edge.front(), edge.back())
                            < topology.domains().size());
                }
            } catch (IOException e) {
                assertTrue(e.getMessage(), e.getMessage().contains("damaged"));
            }
        }
    }
}
