package org.axibie.nodes.picture;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.Test;

public class PictureTest {
    private static final IntPredicate RED = rgb -> (rgb >> 16 & 255) > (rgb & 255) + 40;
    private static final IntPredicate BLUE = rgb -> (rgb & 255) > (rgb >> 16 & 255) + 40;

    private static Outline sphere(double radius) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(10);
        double[] nr = new double[40];
        double[] nz = new double[40];
        for (int i = 0; i < 40; i++) {
            int panel = i / 10;
            double t = Math.PI / 4 * (panel + (1 + rule.getPoint(i % 10)) / 2);
            nr[i] = Math.sin(t);
            nz[i] = -Math.cos(t);
        }
        double[] r = Arrays.stream(nr).map(v -> v * radius).toArray();
        return new Outline("sphere", r, Arrays.stream(nz).map(v -> v * radius).toArray(), nr, nz, 10, false);
    }

    private static int[] pixels(Picture picture) {
        return picture.image(600, 400).getRGB(0, 0, 600, 400, null, 0, 600);
    }

    private static List<String> labels(Scale scale) {
        return scale.ticks(6).stream()
                .map(tick -> tick.label() + tick.exponent())
                .toList();
    }

    private static Picture plane(DoubleBinaryOperator field, long shuffle) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < 41 * 41; i++) {
            int row = i / 41;
            points.add(new double[] {i % 41 / 10.0 - 2, row / 10.0 - 2});
        }
        Collections.shuffle(points, new Random(shuffle));
        return FieldPicture.of(
                "field",
                "u",
                points.stream().mapToDouble(p -> p[0]).toArray(),
                new double[points.size()],
                points.stream().mapToDouble(p -> p[1]).toArray(),
                points.stream()
                        .mapToDouble(p -> field.applyAsDouble(p[0], p[1]))
                        .toArray(),
                List.of(sphere(1)));
    }

    @Test
    public void ticksAreRound() {
        assertEquals(List.of("0", "0.2", "0.4", "0.6", "0.8", "1"), labels(Scale.linear(-0.05, 1.05)));
        assertEquals(List.of("0", "1\u00d710\u22129", "2\u00d710\u22129"), labels(Scale.linear(0, 2.5e-9)));
        assertEquals(
                List.of("10\u221215", "10\u221210", "10\u22125", "1"),
                labels(Scale.around(List.of(new double[] {1e-16, 0, 2}), true, 0)));
        assertEquals(List.of("1", "2"), labels(Scale.around(List.of(new double[] {1, 2}), false, 0.1)));
    }

    @Test
    public void magnitudesGetLighterAsTheyRise() {
        double before = 0;
        for (int i = 0; i <= 20; i++) {
            int rgb = ColourMap.RISING.rgb(i / 20.0);
            double luma = 0.2126 * (rgb >> 16) + 0.7152 * (rgb >> 8 & 255) + 0.0722 * (rgb & 255);
            assertTrue(luma > before);
            before = luma;
        }
    }

    @Test
    public void aSpikeIsCutOffAndMarked() {
        double[] values = new Random(1).doubles(1000).toArray();
        assertFalse(ColourBar.of(values).above());
        values[7] = 1e6;
        assertTrue(ColourBar.of(values).above());
        assertEquals(1, ColourBar.of(values).scale().high(), 0.05);
    }

    @Test
    public void panelsAreDrawnToTheirEnds() {
        Outline sphere = sphere(1);
        double[] z = sphere.resampled(sphere.z());
        assertEquals(-1, z[0], 1e-11);
        assertEquals(-Math.sqrt(0.5), z[sphere.samplesPerPanel()], 5e-12);
    }

    @Test
    public void aPlaneIsUprightWithMissingPointsBlankInAnyRowOrder() {
        DoubleBinaryOperator field = (x, z) -> Math.hypot(x, z) < 1 ? Double.NaN : z;
        BufferedImage image = plane(field, 1).image(600, 400);
        assertTrue(RED.test(image.getRGB(265, 70)));
        assertTrue(BLUE.test(image.getRGB(265, 325)));
        assertEquals(0xffffffff, image.getRGB(265, 160));
        assertArrayEquals(pixels(plane(field, 1)), pixels(plane(field, 2)));
    }

    @Test
    public void aNestedSurfaceShowsThroughTheOuterOne() {
        double[][] minus = new double[40][];
        double[][] plus = new double[40][];
        Arrays.fill(minus, new double[] {-1});
        Arrays.fill(plus, new double[] {1});
        BufferedImage image = SurfacePicture.of("", "", List.of(sphere(2), sphere(1)), List.of(minus, plus))
                .image(600, 400);
        assertTrue(RED.test(image.getRGB(247, 205)));
        assertTrue(BLUE.test(image.getRGB(115, 205)));
    }

    @Test
    public void anyValuesAtAnySizeGiveAPicture() {
        double[] awkward = {0, -1, 1, 1 + 1e-15, 1e-300, 1e150, -1e150, Double.NaN, Double.POSITIVE_INFINITY};
        Random random = new Random(2);
        for (int trial = 0; trial < 40; trial++) {
            double[][] data = new double[4][random.nextInt(5)];
            for (double[] column : data) {
                Arrays.setAll(column, i -> awkward[random.nextInt(awkward.length)]);
            }
            List<Trace> traces = List.of(Trace.line("a", data[0], data[1]), Trace.level("b", 1e-10));
            for (Picture picture : List.of(
                    LinePlot.of("t", new Axis("x", trial % 2 == 0), new Axis("y", trial % 3 == 0), traces),
                    PolarPlot.of("t", "dB", traces.subList(0, 1)),
                    FieldPicture.of("t", "u", data[0], data[1], data[2], data[3], List.of()),
                    CurvePicture.of("t", List.of(sphere(Math.pow(10, trial % 13 - 9)))))) {
                picture.image(1 + random.nextInt(40), 1 + random.nextInt(40));
                assertTrue(Arrays.stream(pixels(picture)).distinct().count() > 10);
            }
        }
    }
}
