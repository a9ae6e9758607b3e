package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;

/** The colours of a plot's series, and the key to them at the right of the page. */
final class Legend {
    /** After Okabe and Ito's set, which readers with a colour deficiency tell apart. */
    private static final int[] DISTINCT = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x4d4d4d};

    private static final double ROW = 21;
    private static final int LONGEST_NAME = 30;

    private final List<Trace> traces;
    private final List<Color> colours = new ArrayList<>();

    Legend(List<Trace> traces) {
        this.traces = traces;
        long count = traces.stream().filter(t -> t.style() != Trace.Style.LEVEL).count();
        int next = 0;
        for (Trace trace : traces) {
            colours.add(trace.style() == Trace.Style.LEVEL ? Canvas.MUTED : colour(next++, (int) count));
        }
    }

    /** Many series are usually a family, so they get the colours of a scale in their order. */
    static Color colour(int index, int count) {
        return new Color(count <= DISTINCT.length ? DISTINCT[index] : ColourMap.RISING.rgb(0.9 * index / (count - 1)));
    }

    Color colour(int trace) {
        return colours.get(trace);
    }

    /** The room that the key needs to the right of the plot. */
    double width(Canvas canvas) {
        double widest = -1;
        for (int trace : listed(canvas)) {
            widest = Math.max(widest, canvas.textWidth(name(trace), Canvas.SMALL));
        }
        return widest < 0 ? 34 : widest + 66;
    }

    void draw(Canvas canvas) {
        double left = canvas.width() - width(canvas) + 18;
        double y = Canvas.TOP + 10;
        for (int trace : listed(canvas)) {
            Line2D sample = new Line2D.Double(left, y, left + 22, y);
            switch (traces.get(trace).style()) {
                case LINE -> canvas.stroke(sample, 2.2, colour(trace));
                case POINTS -> canvas.fill(Canvas.disc(left + 11, y, 4), colour(trace));
                case LEVEL -> canvas.dashed(sample, 1.4, colour(trace));
            }
            canvas.text(name(trace), left + 30, y, 0, Canvas.SMALL, Canvas.INK);
            y += ROW;
        }
    }

    /** The named series, or as many as fit, evenly chosen. */
    private List<Integer> listed(Canvas canvas) {
        List<Integer> named = new ArrayList<>();
        for (int trace = 0; trace < traces.size(); trace++) {
            if (!traces.get(trace).name().isEmpty()) {
                named.add(trace);
            }
        }
        int rows = (int) ((canvas.height() - 2 * Canvas.TOP) / ROW);
        if (named.size() <= rows) {
            return named;
        }
        List<Integer> chosen = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            chosen.add(named.get(row * (named.size() - 1) / (rows - 1)));
        }
        return chosen;
    }

    private String name(int trace) {
        String name = traces.get(trace).name();
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "\u2026" : name;
    }
}
