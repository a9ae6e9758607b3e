package org.axibie.nodes.picture;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model's section through the axis: its regions in colour, and its parts labelled with their conditions. */
public final class ModelPicture {
    /**
     * A stretch of a part.
     *
     * @param name empty for the mouth of a recess
     * @param style the number of its condition, or -1 for none
     * @param front the region to the right on the way along the points
     */
    public record Edge(String name, String label, int style, int front, int back, double[] r, double[] z) {}

    /** A solved region; number 0 is the outside. */
    public record Region(int number, String name, String label) {}

    /** The infinite plane, styled like an edge. */
    public record Plane(String label, int style, double z) {}

    private static final Color VOID = new Color(0xc9cdd2);
    private static final Color OUTSIDE = new Color(0xf2f8fd);
    private static final int[] FILLS = {0xffe29a, 0xa9dfc4, 0xf7bfcf, 0xb3cff5, 0xd9c2f0, 0xf9c59f, 0xd5e8a0, 0xa5e3ea};

    /** The conditions take the first so many of a legend's distinct colours. */
    private static final int STYLES = 7;

    /** A section that is more slender than this shows nothing to scale, and is stretched. */
    private static final double MOST_SLENDER = 8;

    /** Places that differ by this share of the model's size are the same. */
    private static final double ROUNDING = 1e-9;

    private static final double KEY_ROW = 19;
    private static final int MOST_KEY_ROWS = 6;

    private final List<Edge> edges;
    private final List<Region> regions;
    private final @Nullable Plane plane;
    private final double widest;
    private final Scale heights;

    private ModelPicture(List<Edge> edges, List<Region> regions, @Nullable Plane plane) {
        this.edges = edges;
        this.regions = regions;
        this.plane = plane;
        widest = Math.abs(
                Scale.around(edges.stream().map(Edge::r).toList(), false, 0).high());
        List<double[]> levels = new ArrayList<>(edges.stream().map(Edge::z).toList());
        levels.add(plane == null ? new double[0] : new double[] {plane.z()});
        double low = levels.stream().flatMapToDouble(Arrays::stream).min().orElseThrow();
        double high = levels.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
        heights = high - low > ROUNDING * widest
                ? Scale.linear(low, high)
                : Scale.linear(low - widest / 2, low + widest / 2);
    }

    public static Picture of(String title, List<Edge> edges, List<Region> regions, @Nullable Plane plane) {
        return edges.isEmpty()
                ? Picture.message("There is no part.")
                : Canvas.picture(title, new ModelPicture(edges, regions, plane)::paint);
    }

    private void paint(Canvas page) {
        Canvas canvas = new Canvas(page.graphics(), page.width(), page.height() - key(page));
        double tall = heights.high() - heights.low();
        double slender = Math.max(tall / (2 * widest), 2 * widest / tall);
        boolean stretched = slender > MOST_SLENDER;
        double margin = 0.09 * Math.max(2 * widest, tall);
        double reach = widest + (stretched ? 0.2 * widest : margin) * (plane == null ? 1 : 2);
        Scale across = Scale.linear(-reach, reach);
        Scale up = Scale.linear(
                heights.low() - (stretched ? 0.1 * tall : margin), heights.high() + (stretched ? 0.1 * tall : margin));
        List<Edge> drawn = new ArrayList<>(edges);
        if (plane != null) {
            drawn.add(new Edge("plane", plane.label(), plane.style(), -1, -1, new double[0], new double[0]));
        }
        double room =
                Callouts.width(canvas, drawn.stream().map(ModelPicture::lines).collect(Collectors.toSet()));
        Frame frame =
                stretched ? Frame.filling(canvas, across, up, room) : Frame.toScale(canvas, across, up, room, 0.45);
        if (plane != null) {
            double[] radii = {planeEnd(plane.z()), frame.across().high()};
            drawn.set(edges.size(), new Edge("plane", plane.label(), plane.style(), -1, -1, radii, new double[] {
                plane.z(), plane.z()
            }));
        }
        frame.inside(() -> section(frame, drawn));
        frame.axes(stretched ? "r   (not to the scale of z)" : "r", "z");
        Callouts.draw(frame, callouts(frame, drawn));
    }

    /** The plane reaches in to the first part that it meets. */
    private double planeEnd(double z) {
        double end = 0;
        for (Edge edge : edges) {
            for (int i = 0; i < edge.r().length; i++) {
                if (Math.abs(edge.z()[i] - z) <= ROUNDING * widest) {
                    end = Math.max(end, edge.r()[i]);
                }
            }
        }
        return end;
    }

    private void section(Frame frame, List<Edge> drawn) {
        Canvas canvas = frame.canvas();
        canvas.fill(frame.box(), VOID);
        for (Region region : regions) {
            canvas.fill(area(frame, region.number()), fill(region));
        }
        canvas.dashed(
                new Line2D.Double(
                        frame.x(0), frame.box().getY(), frame.x(0), frame.box().getMaxY()),
                0.8,
                Canvas.MUTED);
        for (Edge edge : drawn) {
            for (int side = -1; side <= 1; side += 2) {
                if (edge.name().isEmpty()) {
                    canvas.dashed(path(frame, edge, side), 1.2, Canvas.MUTED);
                } else {
                    canvas.stroke(path(frame, edge, side), edge.style() < 0 ? 1.2 : 2.6, colour(edge));
                }
            }
        }
        // The ends show junctions, and gaps where there should be one.
        for (Edge edge : edges) {
            int last = edge.r().length - 1;
            boolean ring = Math.hypot(edge.r()[0] - edge.r()[last], edge.z()[0] - edge.z()[last]) <= ROUNDING * widest;
            for (int end : new int[] {0, last}) {
                if (edge.r()[end] > 0 && !ring) {
                    canvas.fill(Canvas.disc(frame.x(edge.r()[end]), frame.y(edge.z()[end]), 2.4), Canvas.INK);
                }
            }
        }
    }

    /**
     * A region on both sides of the axis. Each of its edges and their mirror image enclose a band, which winds one way
     * if the region is in front and the other way if behind. The bands add up to the region, with no need to order them.
     */
    private Path2D area(Frame frame, int region) {
        Path2D area = new Path2D.Double(Path2D.WIND_NON_ZERO);
        List<Edge> border = new ArrayList<>(edges);
        if (region == 0) {
            double far = frame.across().high();
            border.add(new Edge("", "", -1, 0, -1, new double[] {far, far}, new double[] {
                frame.up().high(), plane == null ? frame.up().low() : plane.z()
            }));
        }
        for (Edge edge : border) {
            if ((edge.front() == region) != (edge.back() == region)) {
                int side = edge.front() == region ? 1 : -1;
                area.append(path(frame, edge, side), false);
                for (int i = edge.r().length - 1; i >= 0; i--) {
                    area.lineTo(frame.x(-side * edge.r()[i]), frame.y(edge.z()[i]));
                }
                area.closePath();
            }
        }
        return area;
    }

    private static Path2D path(Frame frame, Edge edge, int side) {
        return frame.line(edge.r(), edge.z(), side);
    }

    private static Color colour(Edge edge) {
        return edge.style() < 0 ? Canvas.INK : Legend.colour(edge.style() % STYLES, STYLES);
    }

    private static Color fill(Region region) {
        return region.number() == 0 ? OUTSIDE : new Color(FILLS[(region.number() - 1) % FILLS.length]);
    }

    private static List<String> lines(Edge edge) {
        return edge.name().isEmpty() ? List.of("mouth", "open") : List.of(edge.name(), edge.label());
    }

    /** One callout for the edges that share a name and a label. */
    private static List<Callouts.Callout> callouts(Frame frame, List<Edge> drawn) {
        Map<List<String>, Callouts.Callout> callouts = new LinkedHashMap<>();
        for (Edge edge : drawn) {
            List<Point2D> points = IntStream.range(0, edge.r().length)
                    .<Point2D>mapToObj(i -> new Point2D.Double(frame.x(edge.r()[i]), frame.y(edge.z()[i])))
                    .toList();
            callouts.computeIfAbsent(
                            lines(edge),
                            key -> new Callouts.Callout(key.get(0), key.get(1), colour(edge), new ArrayList<>()))
                    .spots()
                    .addAll(Callouts.spots(points));
        }
        return List.copyOf(callouts.values());
    }

    private boolean hasVoid() {
        Set<Integer> solved = regions.stream().map(Region::number).collect(Collectors.toSet());
        return plane != null
                || edges.stream().anyMatch(edge -> !solved.contains(edge.front()) || !solved.contains(edge.back()));
    }

    /** Draws the key to the regions at the foot of the page, and gives its height. */
    private double key(Canvas page) {
        int count = regions.size() + (hasVoid() ? 1 : 0);
        int columns = (count + MOST_KEY_ROWS - 1) / MOST_KEY_ROWS;
        int rows = (count + columns - 1) / columns;
        double width = (page.width() - 60) / columns;
        for (int i = 0; i < count; i++) {
            Region region = i < regions.size() ? regions.get(i) : new Region(-1, "void", "not solved");
            double x = 40 + i / rows * width;
            double y = page.height() - (rows - i % rows) * KEY_ROW + 4;
            Rectangle2D swatch = new Rectangle2D.Double(x, y - 6.5, 20, 13);
            page.fill(swatch, i < regions.size() ? fill(region) : VOID);
            page.stroke(swatch, 0.7, Canvas.MUTED);
            String text = region.name() + (region.label().isEmpty() ? "" : ":  " + region.label());
            page.text(page.shortened(text, Canvas.SMALL, width - 34), x + 28, y, 0, Canvas.SMALL, Canvas.INK);
        }
        return rows * KEY_ROW + 6;
    }
}
