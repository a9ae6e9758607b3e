package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Labels in a column beside a frame, each with a line to its curve. They never cover the drawing or each other. */
final class Callouts {
    /** A label of two lines, and the points on the page that it may point to. */
    record Callout(String name, String label, Color colour, List<Point2D> spots) {
        double height() {
            return spots.stream().mapToDouble(Point2D::getY).average().orElseThrow();
        }
    }

    private static final double GAP = 30;
    private static final double BOTTOM = 20;
    private static final double TWO_LINES = 36;
    private static final double ONE_LINE = 14;
    private static final double WIDEST_SHARE = 0.32;
    private static final int SPOTS = 15;

    private Callouts() {}

    /** The room that labels, each a name and its second line, need to the right of the frame. */
    static double width(Canvas canvas, Set<List<String>> labels) {
        boolean crowded = labels.size() * TWO_LINES > canvas.height() - Canvas.TOP - BOTTOM;
        double widest = labels.stream()
                .mapToDouble(lines -> crowded
                        ? canvas.textWidth(String.join(": ", lines), Canvas.SMALL)
                        : Math.max(
                                canvas.textWidth(lines.get(0), Canvas.LABEL),
                                canvas.textWidth(lines.get(1), Canvas.SMALL)))
                .max()
                .orElse(0);
        return Math.min(WIDEST_SHARE * canvas.width(), widest) + GAP + 12;
    }

    /** Points spread evenly over the middle of a line. Near its ends, a label could mean the next curve. */
    static List<Point2D> spots(List<Point2D> line) {
        double[] along = new double[line.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + line.get(i).distance(line.get(i - 1));
        }
        List<Point2D> spots = new ArrayList<>();
        for (int spot = 0, i = 0; spot < SPOTS; spot++) {
            double wanted = along[along.length - 1] * (0.2 + 0.6 * spot / (SPOTS - 1));
            while (i + 1 < along.length && along[i] < wanted) {
                i++;
            }
            Point2D to = line.get(i);
            Point2D from = line.get(Math.max(0, i - 1));
            double back = (along[i] - wanted) / Math.max(Double.MIN_NORMAL, to.distance(from));
            spots.add(new Point2D.Double(
                    to.getX() + back * (from.getX() - to.getX()), to.getY() + back * (from.getY() - to.getY())));
        }
        return spots;
    }

    static void draw(Frame frame, List<Callout> all) {
        Canvas canvas = frame.canvas();
        double top = Canvas.TOP;
        double bottom = canvas.height() - BOTTOM;
        int fitting = Math.max(2, (int) ((bottom - top) / ONE_LINE));
        List<Callout> shown = all.stream()
                .limit(fitting)
                .sorted(Comparator.comparingDouble(Callout::height))
                .toList();
        double row = Math.min(TWO_LINES, (bottom - top) / shown.size());
        double x = frame.box().getMaxX() + GAP;
        double room = canvas.width() - x - 8;
        double[] ys =
                spread(shown.stream().mapToDouble(Callout::height).toArray(), row, top + row / 2, bottom - row / 2);
        for (int i = 0; i < ys.length; i++) {
            Callout callout = shown.get(i);
            Point2D start = new Point2D.Double(x - 5, ys[i]);
            Point2D spot = Collections.min(callout.spots(), Comparator.comparingDouble(start::distance));
            canvas.stroke(new Line2D.Double(start, spot), 0.7, Canvas.MUTED);
            canvas.fill(Canvas.disc(spot.getX(), spot.getY(), 3), Color.WHITE);
            canvas.stroke(Canvas.disc(spot.getX(), spot.getY(), 3), 1.2, callout.colour());
            if (row < TWO_LINES) {
                canvas.text(
                        canvas.shortened(callout.name() + ": " + callout.label(), Canvas.SMALL, room),
                        x,
                        ys[i],
                        0,
                        Canvas.SMALL,
                        callout.colour());
            } else {
                canvas.text(
                        canvas.shortened(callout.name(), Canvas.LABEL, room),
                        x,
                        ys[i] - 7,
                        0,
                        Canvas.LABEL,
                        Canvas.INK);
                canvas.text(
                        canvas.shortened(callout.label(), Canvas.SMALL, room),
                        x,
                        ys[i] + 8,
                        0,
                        Canvas.SMALL,
                        callout.colour());
            }
        }
        if (all.size() > fitting) {
            canvas.text("and " + (all.size() - fitting) + " more", x, bottom + 10, 0, Canvas.SMALL, Canvas.MUTED);
        }
    }

    /** Places at least a row apart and near the wanted ones, which ascend: the mean of pushing them down and up. */
    private static double[] spread(double[] wanted, double row, double first, double last) {
        int count = wanted.length;
        double[] down = wanted.clone();
        double[] up = wanted.clone();
        for (int i = 1; i < count; i++) {
            down[i] = Math.max(down[i], down[i - 1] + row);
            up[count - 1 - i] = Math.min(up[count - 1 - i], up[count - i] - row);
        }
        return IntStream.range(0, count)
                .mapToDouble(i ->
                        Math.max(first + i * row, Math.min(last - (count - 1 - i) * row, (down[i] + up[i]) / 2)))
                .toArray();
    }
}
