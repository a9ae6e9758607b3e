package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The bodies' section through the axis, to scale, with panel ends, nodes and outward normals on its right half. */
public final class CurvePicture {
    /** Normals are drawn at least this many pixels apart, however fine the panels are. */
    private static final double NORMAL_SPACING = 34;

    private CurvePicture() {}

    public static Picture of(String title, List<Outline> bodies) {
        if (bodies.isEmpty()) {
            return Picture.message("There is no curve.");
        }
        List<double[]> radii = bodies.stream().map(b -> b.resampled(b.r())).toList();
        double widest = Scale.around(radii, false, 0).high();
        Scale heights =
                Scale.around(bodies.stream().map(b -> b.resampled(b.z())).toList(), false, 0);
        double margin = 0.09 * Math.max(1.5 * widest, heights.high() - heights.low());
        Scale across = Scale.linear(-widest - margin, widest + margin);
        Scale up = Scale.linear(heights.low() - margin, heights.high() + margin);
        // The stretches of one part share an entry.
        List<Trace> key = new ArrayList<>();
        int[] entry = new int[bodies.size()];
        for (int i = 0; i < entry.length; i++) {
            Outline body = bodies.get(i);
            String name = body.onModel() ? body.name() : entry.length > 1 ? i + 1 + ": " + body.name() : "";
            if (key.stream().noneMatch(trace -> trace.name().equals(name))) {
                key.add(Trace.line(name, body.r(), body.z()));
            }
            entry[i] = key.stream().map(Trace::name).toList().indexOf(name);
        }
        Legend legend = new Legend(key);
        // A nested body is narrower than the one around it, and is drawn over it.
        List<Integer> widestFirst = IntStream.range(0, bodies.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -Scale.around(List.of(radii.get(i)), false, 0).high()))
                .toList();
        return Canvas.picture(title, canvas -> {
            Frame frame = Frame.toScale(canvas, across, up, legend.width(canvas), 0.6);
            frame.grid();
            for (int i : widestFirst) {
                section(frame, bodies.get(i), legend.colour(entry[i]));
            }
            canvas.dashed(
                    new Line2D.Double(
                            frame.x(0),
                            frame.box().getY(),
                            frame.x(0),
                            frame.box().getMaxY()),
                    1,
                    Canvas.MUTED);
            for (int i = 0; i < bodies.size(); i++) {
                marks(frame, bodies.get(i), legend.colour(entry[i]));
            }
            frame.axes("r   (rings: panel ends, dots: nodes, arrows: normals)", "z");
            legend.draw(canvas);
        });
    }

    private static void section(Frame frame, Outline body, Color colour) {
        for (int side = -1; side <= 1; side += 2) {
            Path2D path = frame.section(body, side);
            if (!body.onModel()) {
                frame.canvas().fill(path, Color.WHITE);
                frame.canvas().fill(path, translucent(colour, side > 0 ? 44 : 20));
            }
            frame.canvas().stroke(path, side > 0 ? 1.6 : 1.2, side > 0 ? colour : translucent(colour, 110));
        }
    }

    private static void marks(Frame frame, Outline body, Color colour) {
        Canvas canvas = frame.canvas();
        double[] r = body.resampled(body.r());
        double[] z = body.resampled(body.z());
        double[] nr = body.resampled(body.nr());
        double[] nz = body.resampled(body.nz());
        double travelled = NORMAL_SPACING / 2;
        for (int i = 1; i < r.length; i++) {
            travelled += Math.hypot(frame.x(r[i]) - frame.x(r[i - 1]), frame.y(z[i]) - frame.y(z[i - 1]));
            if (travelled >= NORMAL_SPACING) {
                double length = 19 / Math.hypot(nr[i], nz[i]);
                canvas.arrow(frame.x(r[i]), frame.y(z[i]), length * nr[i], -length * nz[i], Canvas.MUTED);
                travelled %= NORMAL_SPACING;
            }
        }
        for (int i = 0; i < body.r().length; i++) {
            canvas.fill(Canvas.disc(frame.x(body.r()[i]), frame.y(body.z()[i]), 1.9), colour);
        }
        for (int panel = 0; panel <= body.panels(); panel++) {
            int end = Math.min(r.length - 1, panel * body.samplesPerPanel());
            canvas.fill(Canvas.disc(frame.x(r[end]), frame.y(z[end]), 3.4), Color.WHITE);
            canvas.stroke(Canvas.disc(frame.x(r[end]), frame.y(z[end]), 3.4), 1.3, Canvas.INK);
        }
    }

    private static Color translucent(Color colour, int opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }
}
