package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Arc2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Levels in decibels against the angle from the +z axis, which points up. */
public final class PolarPlot {
    /** Nulls deeper than this below the peak are drawn at the centre, or they would squeeze the lobes. */
    private static final double DEEPEST_DECIBELS = 60;

    private PolarPlot() {}

    /** Each trace has degrees as x and decibels as y. Angles from 0 to 180 alone get half a disc. */
    public static Picture of(String title, String valueLabel, List<Trace> traces) {
        Scale data = Scale.around(traces.stream().map(Trace::y).toList(), false, 0);
        double depth = Math.max(10, Math.min(DEEPEST_DECIBELS, 1.15 * (data.high() - data.low())));
        double step = Scale.roundStep(depth / 6).doubleValue();
        double outer = Math.ceil(data.high() / step) * step;
        int rings = (int) Math.ceil((outer - data.high() + depth) / step);
        boolean half =
                traces.stream().flatMapToDouble(t -> Arrays.stream(t.x())).noneMatch(a -> a < 0 || a > 180.001);
        Legend legend = new Legend(traces);
        return Canvas.picture(title, canvas -> {
            double room = canvas.width() - legend.width(canvas) + 20;
            double radius = Math.min((room - 130) / (half ? 1 : 2), (canvas.height() - Canvas.TOP - 84) / 2);
            double x = room / 2 - (half ? radius / 2 : 0);
            double y = (canvas.height() + Canvas.TOP - 36) / 2;
            web(canvas, x, y, radius, rings, half);
            DoubleUnaryOperator reach = level -> radius * Math.max(0, 1 - (outer - level) / (rings * step));
            for (int i = 0; i < traces.size(); i++) {
                Trace trace = traces.get(i);
                LinePlot.draw(
                        canvas,
                        trace,
                        j -> x + reach.applyAsDouble(trace.y()[j]) * Math.sin(Math.toRadians(trace.x()[j])),
                        j -> y - reach.applyAsDouble(trace.y()[j]) * Math.cos(Math.toRadians(trace.x()[j])),
                        legend.colour(i));
            }
            for (int ring = 1; ring <= rings; ring++) {
                String label = Scale.number(outer - (rings - ring) * step) + (ring == rings ? " dB" : "");
                double width = canvas.textWidth(label, Canvas.SMALL);
                double level = y - radius * ring / rings + (half ? 0 : 9);
                canvas.fill(
                        new Rectangle2D.Double(x - 8 - width, level - 7, width + 4, 14), new Color(0xccffffff, true));
                canvas.text(label, x - 6, level, 1, Canvas.SMALL, Canvas.MUTED);
            }
            canvas.centred(valueLabel + " against the angle from +z", canvas.height() - 20, Canvas.LABEL, Canvas.INK);
            legend.draw(canvas);
        });
    }

    private static void web(Canvas canvas, double x, double y, double radius, int rings, boolean half) {
        for (int degrees = 0; degrees <= (half ? 180 : 330); degrees += 30) {
            double sine = Math.sin(Math.toRadians(degrees));
            double cosine = Math.cos(Math.toRadians(degrees));
            canvas.line(x, y, x + radius * sine, y - radius * cosine, Canvas.GRID);
            canvas.text(
                    degrees + "\u00b0",
                    x + (radius + 24) * sine,
                    y - (radius + 15) * cosine,
                    0.5,
                    Canvas.SMALL,
                    Canvas.INK);
        }
        for (int ring = 1; ring <= rings; ring++) {
            Arc2D arc = new Arc2D.Double();
            arc.setArcByCenter(x, y, radius * ring / rings, -90, half ? 180 : 360, Arc2D.CHORD);
            canvas.stroke(arc, 1, ring == rings ? Canvas.MUTED : Canvas.GRID);
        }
    }
}
