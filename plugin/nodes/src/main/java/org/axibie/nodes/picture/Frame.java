package org.axibie.nodes.picture;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** A box on the page with two scales. */
record Frame(Canvas canvas, Rectangle2D box, Scale across, Scale up) {
    private static final double BOTTOM = 58;

    /** The largest frame that leaves room for the labels, and that much to its right. */
    static Frame filling(Canvas canvas, Scale across, Scale up, double right) {
        double height = canvas.height() - Canvas.TOP - BOTTOM;
        double left = 46 + widest(canvas, up.ticks(height / 48));
        return new Frame(
                canvas, new Rectangle2D.Double(left, Canvas.TOP, canvas.width() - left - right, height), across, up);
    }

    /** A centred frame in which a length is the same across and up. A scale grows if the box would be a sliver. */
    static Frame toScale(Canvas canvas, Scale across, Scale up, double right, double leastShare) {
        Rectangle2D room = filling(canvas, across, up, right).box;
        double wide = across.high() - across.low();
        double tall = up.high() - up.low();
        double unit = Math.min(room.getWidth() / wide, room.getHeight() / tall);
        double width = Math.max(unit * wide, leastShare * room.getWidth());
        double height = Math.max(unit * tall, leastShare * room.getHeight());
        Rectangle2D box =
                new Rectangle2D.Double(room.getCenterX() - width / 2, room.getCenterY() - height / 2, width, height);
        return new Frame(canvas, box, spanning(across, width / unit), spanning(up, height / unit));
    }

    private static Scale spanning(Scale scale, double length) {
        return Scale.linear(scale.at(0.5) - length / 2, scale.at(0.5) + length / 2);
    }

    static double widest(Canvas canvas, List<Scale.Tick> ticks) {
        return ticks.stream().mapToDouble(canvas::tickWidth).max().orElse(0);
    }

    double x(double value) {
        return box.getX() + across.share(value) * box.getWidth();
    }

    double y(double value) {
        return box.getMaxY() - up.share(value) * box.getHeight();
    }

    void grid() {
        for (Scale.Tick tick : acrossTicks()) {
            double x = box.getX() + tick.share() * box.getWidth();
            canvas.line(x, box.getY(), x, box.getMaxY(), Canvas.GRID);
        }
        for (Scale.Tick tick : upTicks()) {
            double y = box.getMaxY() - tick.share() * box.getHeight();
            canvas.line(box.getX(), y, box.getMaxX(), y, Canvas.GRID);
        }
    }

    void axes(String acrossLabel, String upLabel) {
        canvas.stroke(box, 1, Canvas.MUTED);
        for (Scale.Tick tick : acrossTicks()) {
            double x = box.getX() + tick.share() * box.getWidth();
            canvas.line(x, box.getMaxY(), x, box.getMaxY() + 4, Canvas.MUTED);
            canvas.tick(tick, x, box.getMaxY() + 16, 0.5);
        }
        for (Scale.Tick tick : upTicks()) {
            double y = box.getMaxY() - tick.share() * box.getHeight();
            canvas.line(box.getX() - 4, y, box.getX(), y, Canvas.MUTED);
            canvas.tick(tick, box.getX() - 8, y, 1);
        }
        canvas.text(acrossLabel, box.getCenterX(), box.getMaxY() + 39, 0.5, Canvas.LABEL, Canvas.INK);
        canvas.upright(upLabel, box.getX() - 26 - widest(canvas, upTicks()), box.getCenterY());
    }

    private List<Scale.Tick> acrossTicks() {
        double spacing = Math.max(64, 16 + widest(canvas, across.ticks(box.getWidth() / 64)));
        return across.ticks(box.getWidth() / spacing);
    }

    private List<Scale.Tick> upTicks() {
        return up.ticks(box.getHeight() / 48);
    }

    /** Draws without spilling over the box. */
    void inside(Runnable painter) {
        Shape before = canvas.graphics().getClip();
        canvas.graphics().clip(box);
        painter.run();
        canvas.graphics().setClip(before);
    }

    /** A body's section on one side of the axis: side is 1 or -1. */
    Path2D section(Outline body, int side) {
        return line(body.resampled(body.r()), body.resampled(body.z()), side);
    }

    /** The line through points on one side of the axis. */
    Path2D line(double[] r, double[] z, int side) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(side * r[0]), y(z[0]));
        for (int i = 1; i < r.length; i++) {
            path.lineTo(x(side * r[i]), y(z[i]));
        }
        return path;
    }
}
