package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Series on linear or logarithmic axes: spectra, errors, conditioning, convergence and sweeps. */
public final class LinePlot {
    /** More points than this are a curve, and marks would only clutter it. */
    private static final int MOST_MARKED = 40;

    private LinePlot() {}

    public static Picture of(String title, Axis x, Axis y, List<Trace> traces) {
        Scale across = Scale.around(traces.stream().map(Trace::x).toList(), x.logarithmic(), 0.025);
        Scale up = Scale.around(traces.stream().map(Trace::y).toList(), y.logarithmic(), 0.06);
        Legend legend = new Legend(traces);
        return Canvas.picture(title, canvas -> {
            Frame frame = Frame.filling(canvas, across, up, legend.width(canvas));
            frame.grid();
            int shown = 0;
            for (int i = 0; i < traces.size(); i++) {
                Trace trace = traces.get(i);
                if (trace.style() != Trace.Style.LEVEL) {
                    shown += draw(
                            canvas, trace, j -> frame.x(trace.x()[j]), j -> frame.y(trace.y()[j]), legend.colour(i));
                } else if (Double.isFinite(frame.y(trace.y()[0]))) {
                    double level = frame.y(trace.y()[0]);
                    canvas.dashed(
                            new Line2D.Double(
                                    frame.box().getX(), level, frame.box().getMaxX(), level),
                            1.4,
                            legend.colour(i));
                }
            }
            frame.axes(x.label(), y.label());
            legend.draw(canvas);
            if (shown == 0) {
                canvas.note(y.logarithmic() ? "No value is above zero." : "There are no values.");
            }
        });
    }

    /** Draws a series whose points lie at these places on the page, and returns how many could be shown. */
    static int draw(Canvas canvas, Trace trace, IntToDoubleFunction x, IntToDoubleFunction y, Color colour) {
        int count = Math.min(trace.x().length, trace.y().length);
        boolean[] visible = new boolean[count + 2];
        for (int i = 0; i < count; i++) {
            visible[i + 1] = Double.isFinite(x.applyAsDouble(i) + y.applyAsDouble(i));
        }
        Path2D path = new Path2D.Double();
        int shown = 0;
        for (int i = 0; i < count; i++) {
            if (!visible[i + 1]) {
                continue;
            }
            shown++;
            if (visible[i]) {
                path.lineTo(x.applyAsDouble(i), y.applyAsDouble(i));
            } else {
                path.moveTo(x.applyAsDouble(i), y.applyAsDouble(i));
            }
            boolean alone = !visible[i] && !visible[i + 2];
            if (alone || count <= MOST_MARKED || trace.style() == Trace.Style.POINTS) {
                canvas.fill(
                        Canvas.disc(x.applyAsDouble(i), y.applyAsDouble(i), count <= MOST_MARKED ? 3.8 : 2.4), colour);
            }
        }
        if (trace.style() == Trace.Style.LINE) {
            canvas.stroke(path, 1.9, colour);
        }
        return shown;
    }
}
