package org.axibie.nodes.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Segment;

/** Finds a point in each space that curves enclose, so that it can be named as a region. */
final class Enclosures {
    /** A place in the half plane, and the width of the free space around it. */
    record Spot(double r, double z, double room) {
        Vector3 point() {
            return new Vector3(r, 0, z);
        }
    }

    /** Steps along a segment, on each of which its height is taken to rise or to fall. */
    private static final int STEPS = 64;

    /** Where level lines run between two heights at which a space can begin. They avoid the round shares, where curves touch. */
    private static final double[] LEVELS = {0.13, 0.47, 0.87};

    /** A narrower space, as a share of its distance from the axis, is two curves that coincide. */
    private static final double NARROWEST = 1e-7;

    /** Ends that are nearer than this share of their distance from the axis close a ring. */
    private static final double CLOSING = 1e-9;

    /** Fine enough to tell the sides of a curve at that distance. */
    private static final double TOLERANCE = 1e-9;

    /** Closed curves have a space of their own. Of sheets that are about equally wide, the tallest holds the others. */
    private static final Comparator<Contour> OUTSIDE_IN = Comparator.comparing(Enclosures::closed)
            .thenComparing(contour -> (float) widest(contour))
            .thenComparing(contour ->
                    turns(contour).max().orElseThrow() - turns(contour).min().orElseThrow())
            .reversed();

    private final List<Contour> contours;
    private final List<Spot> spots = new ArrayList<>();
    private final Model model;

    /** Curves in the order of their bodies, whose numbers name them in refusals. */
    Enclosures(List<Contour> contours) {
        this.contours = contours;
        // A model refuses a part beside which nothing is solved, so the curves are added from the outside in.
        List<Integer> order = IntStream.range(0, contours.size())
                .boxed()
                .sorted(Comparator.comparing(contours::get, OUTSIDE_IN))
                .toList();
        for (int count = 1; count <= contours.size(); count++) {
            List<Integer> drawn = order.subList(0, count);
            Surface surface = Surface.of(probe(drawn), TOLERANCE);
            for (Spot spot : candidates(drawn.stream().map(contours::get).toList())) {
                if (surface.regionAt(spot.point()) == Model.NONE) {
                    spots.add(spot);
                    surface = Surface.of(probe(drawn), TOLERANCE);
                }
            }
        }
        model = probe(order);
    }

    /** One for each enclosed space. */
    List<Spot> spots() {
        return spots;
    }

    /** Whether the unbounded space touches a curve. */
    boolean facesOutside(int contour) {
        int part = model.partNames().indexOf(BodyModel.name(contour));
        return model.edges().stream().anyMatch(edge -> edge.part() == part && edge.front() == 0);
    }

    /** Whether a curve runs from the axis to the axis, or is a ring. */
    static boolean closed(Contour contour) {
        Segment first = contour.segments().get(0);
        Segment last = contour.segments().get(contour.segments().size() - 1);
        return first.r(0) == 0 && last.r(1) == 0
                || Math.hypot(first.r(0) - last.r(1), first.z(0) - last.z(1)) <= CLOSING * first.r(0);
    }

    /** Whether a closed curve goes round a spot. */
    static boolean holds(Contour contour, Spot spot) {
        return crossings(contour, spot.z()).filter(r -> r > spot.r()).count() % 2 == 1;
    }

    private Model probe(List<Integer> drawn) {
        Model.Builder builder = Model.builder();
        drawn.forEach(i -> builder.part(BodyModel.name(i), contours.get(i), PartCondition.of("dirichlet")));
        for (int i = 0; i < spots.size(); i++) {
            builder.region("space " + (i + 1), spots.get(i).r(), spots.get(i).z(), Medium.UNIT);
        }
        return builder.build();
    }

    private static double widest(Contour contour) {
        return contour.segments().stream()
                .flatMapToDouble(
                        segment -> IntStream.rangeClosed(0, STEPS).mapToDouble(i -> segment.r((double) i / STEPS)))
                .max()
                .orElseThrow();
    }

    /** The middles between the crossings of level lines, the roomiest first. Every space has some. */
    private static List<Spot> candidates(List<Contour> contours) {
        double[] heights = contours.stream()
                .flatMapToDouble(Enclosures::turns)
                .sorted()
                .distinct()
                .toArray();
        List<Spot> candidates = new ArrayList<>();
        for (int i = 1; i < heights.length; i++) {
            double thickness = heights[i] - heights[i - 1];
            for (double level : LEVELS) {
                double z = heights[i - 1] + level * thickness;
                double inner = 0;
                for (double r : contours.stream()
                        .flatMapToDouble(contour -> crossings(contour, z))
                        .sorted()
                        .toArray()) {
                    double room = Math.min(r - inner, thickness * Math.min(level, 1 - level));
                    if (room > NARROWEST * r) {
                        candidates.add(new Spot(inner + LEVELS[1] * (r - inner), z, room));
                    }
                    inner = r;
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(spot -> -spot.room()));
        return candidates;
    }

    /** The heights of the ends of segments, and of the places where they turn back. */
    private static DoubleStream turns(Contour contour) {
        return contour.segments().stream()
                .flatMapToDouble(segment -> IntStream.rangeClosed(0, STEPS)
                        .filter(i -> i == 0
                                || i == STEPS
                                || segment.dz((i - 1.0) / STEPS) * segment.dz((double) i / STEPS) < 0)
                        .mapToDouble(i -> segment.z((double) i / STEPS) + contour.zOffset()));
    }

    /** The radii at which a curve passes a height. */
    private static DoubleStream crossings(Contour contour, double z) {
        double level = z - contour.zOffset();
        DoubleStream.Builder radii = DoubleStream.builder();
        for (Segment segment : contour.segments()) {
            boolean above = segment.z(0) > level;
            for (int i = 1; i <= STEPS; i++) {
                double high = (double) i / STEPS;
                if (segment.z(high) > level != above) {
                    double low = (i - 1.0) / STEPS;
                    for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
                        if (segment.z(middle) > level == above) {
                            low = middle;
                        } else {
                            high = middle;
                        }
                    }
                    radii.add(segment.r(low));
                    above = !above;
                }
            }
        }
        return radii.build();
    }
}
