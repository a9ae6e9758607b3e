package org.axibie.nodes.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/** The page of a picture, with the type and strokes that all pictures share. */
record Canvas(Graphics2D graphics, double width, double height) {
    static final Color INK = new Color(0x24292f);
    static final Color MUTED = new Color(0x6a737d);
    static final Color GRID = new Color(0xe6e9ed);
    static final float SMALL = 12.5f;
    static final float LABEL = 14f;
    static final double TOP = 52;

    // A smaller window gets the whole page scaled down, so that the layout never runs out of room.
    private static final double LEAST_WIDTH = 560;
    private static final double LEAST_HEIGHT = 380;

    static Picture picture(String title, Consumer<Canvas> painter) {
        return (target, width, height) -> {
            if (width <= 0 || height <= 0) {
                return;
            }
            Graphics2D graphics = (Graphics2D) target.create(0, 0, width, height);
            try {
                graphics.setColor(Color.WHITE);
                graphics.fillRect(0, 0, width, height);
                graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
                graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
                graphics.setRenderingHint(
                        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
                graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
                graphics.setRenderingHint(
                        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                double zoom = Math.min(1, Math.min(width / LEAST_WIDTH, height / LEAST_HEIGHT));
                graphics.scale(zoom, zoom);
                Canvas canvas = new Canvas(graphics, width / zoom, height / zoom);
                canvas.centred(title, 24, 17f, INK);
                painter.accept(canvas);
            } finally {
                graphics.dispose();
            }
        };
    }

    void note(String text) {
        centred(text, height / 2, LABEL, MUTED);
    }

    /** A line across the page, in smaller type if it would not fit. */
    void centred(String text, double y, float size, Color colour) {
        float fitting = (float) Math.min(size, size * (width - 24) / Math.max(1, textWidth(text, size)));
        text(text, width / 2, y, 0.5, fitting, colour);
    }

    /** The text, cut short if it is wider than the room. */
    String shortened(String text, float size, double room) {
        double width = textWidth(text, size);
        return width <= room
                ? text
                : text.substring(0, Math.max(0, (int) (text.length() * room / width) - 2)) + "\u2026";
    }

    double textWidth(String text, float size) {
        return font(size).getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    }

    /** Text centred on y; the alignment is 0 for text that starts at x and 1 for text that ends there. */
    void text(String text, double x, double y, double alignment, float size, Color colour) {
        graphics.setFont(font(size));
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - alignment * textWidth(text, size)), (float) (y + 0.36 * size));
    }

    double tickWidth(Scale.Tick tick) {
        return textWidth(tick.label(), SMALL) + textWidth(tick.exponent(), 0.76f * SMALL);
    }

    void tick(Scale.Tick tick, double x, double y, double alignment) {
        double left = x - alignment * tickWidth(tick);
        text(tick.label(), left, y, 0, SMALL, INK);
        text(tick.exponent(), left + textWidth(tick.label(), SMALL), y - 0.42 * SMALL, 0, 0.76f * SMALL, INK);
    }

    /** A label that reads upwards, centred on the point. */
    void upright(String text, double x, double y) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(text, x, y, 0.5, LABEL, INK);
        graphics.setTransform(before);
    }

    void stroke(Shape shape, double thickness, Color colour) {
        graphics.setStroke(new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(colour);
        graphics.draw(shape);
    }

    void dashed(Shape shape, double thickness, Color colour) {
        float[] dashes = {7, 5};
        graphics.setStroke(
                new BasicStroke((float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        graphics.setColor(colour);
        graphics.draw(shape);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    void line(double x0, double y0, double x1, double y1, Color colour) {
        stroke(new Line2D.Double(x0, y0, x1, y1), 1, colour);
    }

    static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    void arrow(double x, double y, double dx, double dy, Color colour) {
        double head = Math.min(0.5, 6 / Math.hypot(dx, dy));
        double backX = x + (1 - head) * dx;
        double backY = y + (1 - head) * dy;
        stroke(new Line2D.Double(x, y, backX, backY), 1.2, colour);
        Path2D tip = new Path2D.Double();
        tip.moveTo(x + dx, y + dy);
        tip.lineTo(backX - 0.45 * head * dy, backY + 0.45 * head * dx);
        tip.lineTo(backX + 0.45 * head * dy, backY - 0.45 * head * dx);
        fill(tip, colour);
    }

    /** Stretches pixels, given row by row with their opacity, over the box. */
    void raster(int[] pixels, int columns, Rectangle2D box) {
        int rows = pixels.length / columns;
        BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB_PRE);
        image.setRGB(0, 0, columns, rows, pixels, 0, columns);
        AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
        place.scale(box.getWidth() / columns, box.getHeight() / rows);
        graphics.drawImage(image, place, null);
    }

    private static Font font(float size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, 12).deriveFont(size);
    }
}
