package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The colours of a picture's values. A pointed end of the bar says that some values lie beyond it. */
record ColourBar(Scale scale, ColourMap map, boolean below, boolean above) {
    /** The room to leave at the right of the picture. */
    static final double WIDTH = 136;

    private static final double THICKNESS = 16;

    /** Colours for the finite values. A spike, as at a source or an edge, is cut off if it would flatten the rest. */
    static ColourBar of(double[] values) {
        int stride = 1 + values.length / 100_000;
        double[] sample = new double[values.length / stride + 1];
        int count = 0;
        int finite = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            if (Double.isFinite(value)) {
                least = Math.min(least, value);
                most = Math.max(most, value);
                if (finite++ % stride == 0) {
                    sample[count++] = value;
                }
            }
        }
        if (count == 0) {
            return new ColourBar(Scale.linear(0, 1), ColourMap.RISING, false, false);
        }
        // Variation beyond the ninth digit of a constant is noise, which should not fill the colour scale.
        if (most - least < 1e-9 * Math.abs(most)) {
            return new ColourBar(Scale.linear(most, most), ColourMap.RISING, false, false);
        }
        Arrays.sort(sample, 0, count);
        double low = sample[count / 100];
        double high = sample[count - 1 - count / 100];
        double bulk = high > low ? high - low : most - least;
        low = low - least > bulk / 2 ? low : least;
        high = most - high > bulk / 2 ? high : most;
        boolean signed = Math.min(-low, high) > 0.15 * Math.max(-low, high);
        Scale scale = signed ? Scale.linear(Math.min(low, -high), Math.max(-low, high)) : Scale.linear(low, high);
        return new ColourBar(
                scale, signed ? ColourMap.SIGNED : ColourMap.RISING, least < scale.low(), most > scale.high());
    }

    /** The opaque colour of a value; transparent if it is missing. */
    int argb(double value) {
        return Double.isFinite(value) ? 0xff000000 | map.rgb(scale.share(value)) : 0;
    }

    /** The colours of an image, given row by row. Magnitudes get light contours at round values; waves need none. */
    int[] withContours(double[] field, int columns) {
        double step = Scale.roundStep((scale.high() - scale.low()) / 20).doubleValue();
        int[] pixels = new int[field.length];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = argb(field[i]);
            if (map == ColourMap.SIGNED || i % columns == 0 || i < columns) {
                continue;
            }
            double slope = Math.hypot(field[i] - field[i - 1], field[i] - field[i - columns]);
            double level = step * Math.rint(field[i] / step);
            // Contours are about a pixel wide. They are left out at the ends of the scale, where a field may be flat,
            // and where they would come closer than three pixels.
            double cover = 0.45 * (1 - Math.abs(field[i] - level) / slope);
            if (cover > 0 && slope < step / 3 && Math.abs(scale.share(level) - 0.5) < 0.49) {
                pixels[i] = lit(pixels[i], 1 + cover);
            }
        }
        return pixels;
    }

    /** An opaque colour darkened by a brightness below 1, or mixed with white by one above 1. */
    static int lit(int colour, double brightness) {
        int result = 0xff000000;
        for (int shift = 0; shift < 24; shift += 8) {
            double channel = colour >> shift & 255;
            double lit = brightness <= 1 ? channel * brightness : channel + (255 - channel) * (brightness - 1);
            result |= (int) Math.min(255, lit) << shift;
        }
        return result;
    }

    /** Draws the bar to the right of the box. */
    void draw(Canvas canvas, Rectangle2D beside, String label) {
        double height = Math.max(beside.getHeight(), 220) - 2 * THICKNESS;
        Rectangle2D bar =
                new Rectangle2D.Double(beside.getMaxX() + 20, beside.getCenterY() - height / 2, THICKNESS, height);
        int[] pixels = new int[256];
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = argb(scale.at(1 - i / 255.0));
        }
        canvas.raster(pixels, 1, bar);
        canvas.stroke(bar, 0.8, Canvas.MUTED);
        if (above) {
            point(canvas, bar, bar.getY(), -1);
        }
        if (below) {
            point(canvas, bar, bar.getMaxY(), 1);
        }
        List<Scale.Tick> ticks = scale.ticks(height / 50);
        for (Scale.Tick tick : ticks) {
            double y = bar.getMaxY() - tick.share() * height;
            canvas.line(bar.getMaxX(), y, bar.getMaxX() + 4, y, Canvas.MUTED);
            canvas.tick(tick, bar.getMaxX() + 8, y, 0);
        }
        canvas.upright(label, bar.getMaxX() + 24 + Frame.widest(canvas, ticks), bar.getCenterY());
    }

    private void point(Canvas canvas, Rectangle2D bar, double base, int downwards) {
        Path2D tip = new Path2D.Double();
        tip.moveTo(bar.getX(), base);
        tip.lineTo(bar.getCenterX(), base + downwards * THICKNESS);
        tip.lineTo(bar.getMaxX(), base);
        canvas.fill(tip, new Color(map.rgb(downwards > 0 ? 0 : 1)));
    }
}
