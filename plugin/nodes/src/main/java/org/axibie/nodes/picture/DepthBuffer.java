package org.axibie.nodes.picture;

import java.util.Arrays;

/** Pixels that keep the value and the brightness of the nearest triangle drawn on them. */
final class DepthBuffer {
    /** A corner of a triangle, at pixel coordinates. */
    record Vertex(double x, double y, double nearness, double value, double light) {}

    private final int columns;
    private final int rows;
    private final float[] nearness;
    private final float[] light;
    private final double[] values;

    DepthBuffer(int columns, int rows) {
        this.columns = columns;
        this.rows = rows;
        nearness = new float[columns * rows];
        light = new float[columns * rows];
        values = new double[columns * rows];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
        Arrays.fill(values, Double.NaN);
    }

    void triangle(Vertex a, Vertex b, Vertex c) {
        double area = twiceArea(a, b, c.x, c.y);
        int left = (int) Math.max(0, Math.ceil(Math.min(a.x, Math.min(b.x, c.x))));
        int right = (int) Math.min(columns - 1, Math.max(a.x, Math.max(b.x, c.x)));
        int top = (int) Math.max(0, Math.ceil(Math.min(a.y, Math.min(b.y, c.y))));
        int bottom = (int) Math.min(rows - 1, Math.max(a.y, Math.max(b.y, c.y)));
        for (int y = top; y <= bottom; y++) {
            for (int x = left; x <= right; x++) {
                double shareA = twiceArea(b, c, x, y) / area;
                double shareB = twiceArea(c, a, x, y) / area;
                double shareC = 1 - shareA - shareB;
                double near = shareA * a.nearness + shareB * b.nearness + shareC * c.nearness;
                int pixel = y * columns + x;
                // The slack closes the cracks that rounding would leave along shared edges.
                if (Math.min(shareA, Math.min(shareB, shareC)) >= -1e-9 && near > nearness[pixel]) {
                    nearness[pixel] = (float) near;
                    light[pixel] = (float) (shareA * a.light + shareB * b.light + shareC * c.light);
                    values[pixel] = shareA * a.value + shareB * b.value + shareC * c.value;
                }
            }
        }
    }

    private static double twiceArea(Vertex a, Vertex b, double x, double y) {
        return (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x);
    }

    double[] values() {
        return values;
    }

    /** The lit colours. Surface without a value is grey, and the background is transparent. */
    int[] pixels(ColourBar colours) {
        int[] pixels = new int[values.length];
        for (int i = 0; i < pixels.length; i++) {
            if (nearness[i] > Float.NEGATIVE_INFINITY) {
                pixels[i] = ColourBar.lit(Double.isFinite(values[i]) ? colours.argb(values[i]) : 0xd0d0d0, light[i]);
            }
        }
        return pixels;
    }
}
