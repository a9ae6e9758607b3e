package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.axibie.solver.Resources;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.formula.Enclosure;
import org.axibie.solver.internal.formula.Formula;
import org.axibie.solver.internal.formula.Interval;
import org.axibie.solver.internal.mesh.AdaptiveMesh;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.work.Workers;

/**
 * Finds all features of a formula along the curve, however narrow. Patches of the surface are halved until the formula
 * is proved smooth in them, or its edges and ridges only cross their rings, where {@link RingScan} finds them.
 */
final class Survey {
    /** A few seconds of work, and enough for some thousands of edges or spots. */
    private static final int MOST_PATCHES = 600_000;

    /** Two places in a patch, as shares of its sides, that no formula singles out. */
    private static final double[] PLACES = {0.2360679774997897, 0.7320508075688772};

    /** In a narrower patch a sample could hit a removable singularity, such as that of sin(z) / z, exactly. */
    static final double NARROWEST_SAMPLED = 1e-7;

    /** Bounds on rounding assume the worst at every step; it is seldom more than this share of them. */
    private static final double LIKELY_ROUNDING = 0.125;

    /** Samples of the curve in a patch. The patch lies in one panel, so these bound its slopes. */
    private static final int SAMPLES = 5;

    /** Where an edge along a ring meets one across it, halving both ways in turn would corner the first many times. */
    private static final double PREFER_ALONG = 4;

    private static final int ALONG = 0;
    private static final int AROUND = 1;

    /** A part of a panel, between two positions and two angles, and what one part of the formula does there.
     *
     * @param peaked whether a peak may hide in it or in a patch that it was cut from
     */
    private record Patch(
            Panel panel,
            Formula part,
            double from,
            double to,
            double first,
            double last,
            Enclosure bounds,
            boolean peaked)
            implements Comparable<Patch> {
        /** The patches that could hide the most come first, so that little is left if the budget runs out. */
        @Override
        public int compareTo(Patch other) {
            return Double.compare(other.urgency(), urgency());
        }

        private double urgency() {
            return Math.min(Double.MAX_VALUE, bounds.hidden()) * (to - from) / 8 * (last > first ? last - first : 1);
        }

        double area() {
            double t = (from + to - panel.from - panel.to) / panel.width();
            return panel.length * (to - from) / panel.width() * panel.at(t).r() * (last - first);
        }
    }

    /** The stretch of a small patch that held a peak, and the most by which that could change the data's integral. */
    private record Candidate(double from, double width, double noise, double mass) {}

    private final SurfaceFormula formula;
    private final Mesh mesh;
    private final Landmarks found = new Landmarks();
    private final PriorityQueue<Patch> queue = new PriorityQueue<>();

    /** The patches in which an edge was cornered, by their start. */
    private final PriorityQueue<Patch> cornered = new PriorityQueue<>(Comparator.comparingDouble(Patch::from));

    private final List<Candidate> candidates = new ArrayList<>();

    /** A lower bound on the integral of the data's size. */
    private double leastMass;

    private Survey(SurfaceFormula formula, Mesh mesh) {
        this.formula = formula;
        this.mesh = mesh;
    }

    static Landmarks of(SurfaceFormula formula, Mesh panels, Resources resources) {
        Mesh mesh = panels.fixed() ? AdaptiveMesh.of(panels.curve(), panels.tolerance()) : panels;
        return new Survey(formula, mesh).run(panels.influence().everywhere(), resources);
    }

    /** Features below this share of the largest value are not looked for: a narrow peak may be all there is beside. */
    static double negligible(double tolerance) {
        return Math.max(1e-17, 1e-6 * tolerance);
    }

    private Landmarks run(boolean everywhere, Resources resources) {
        found.bounded = true;
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            for (Formula part : formula.parts(panel.edge)) {
                // Theta jumps from pi to -pi. Other variables go round, and start where no formula has an edge.
                double start = part.uses("theta") ? -Math.PI : PLACES[0] - Math.PI;
                if (!part.isConstant()) {
                    add(panel, part, panel.from, panel.to, start, start + 2 * Math.PI, false);
                }
                if (part.uses("theta")) {
                    addBanks(panel, part, panel.from, panel.to, -Math.PI, Math.PI);
                }
            }
        }
        for (int count = 0; !queue.isEmpty(); count += 2) {
            Workers.checkCancelled(resources);
            Patch patch = queue.remove();
            Enclosure bounds = patch.bounds();
            boolean smooth = bounds.hidden() <= negligible(mesh.tolerance()) * found.largest;
            // Where an edge crosses a blurred one, only the part of the ring on one side of it is in doubt.
            boolean partlyBlurred = bounds.hasBlurredEdge() && patch.last() - patch.first() > NARROWEST_SAMPLED;
            if (smooth || bounds.onlyCrosses() && !partlyBlurred) {
                accept(patch, smooth);
            } else if (count > MOST_PATCHES) {
                found.doubt += Math.min(bounds.hidden(), 1e100) * patch.area();
                found.complete = false;
            } else {
                halve(patch);
            }
        }
        placeEdges();
        placeWitnesses(everywhere);
        found.largest *= formula.factorSize();
        found.doubt *= formula.factorSize();
        return found.finish();
    }

    /** An edge may end at a jump without turning back, so the lines on either side of a jump are surveyed as well. */
    private void addBanks(Panel panel, Formula part, double from, double to, double first, double last) {
        add(panel, part, from, to, first, first, false);
        add(panel, part, from, to, last, last, false);
    }

    private void halve(Patch patch) {
        double middle = (patch.from() + patch.to()) / 2;
        double angle = (patch.first() + patch.last()) / 2;
        boolean around =
                patch.bounds().blame(AROUND) > PREFER_ALONG * patch.bounds().blame(ALONG)
                        || patch.bounds().onlyCrosses();
        if (around && patch.last() - patch.first() <= RingScan.NARROWEST) {
            corner(patch, patch.bounds().hidden());
        } else if (around) {
            add(patch.panel(), patch.part(), patch.from(), patch.to(), patch.first(), angle, patch.peaked());
            add(patch.panel(), patch.part(), patch.from(), patch.to(), angle, patch.last(), patch.peaked());
        } else if (patch.to() - patch.from() > Math.ulp(patch.panel().piece() + 1.0)) {
            add(patch.panel(), patch.part(), patch.from(), middle, patch.first(), patch.last(), patch.peaked());
            add(patch.panel(), patch.part(), middle, patch.to(), patch.first(), patch.last(), patch.peaked());
        } else {
            corner(patch, patch.bounds().hidden());
        }
    }

    private void accept(Patch patch, boolean smooth) {
        Enclosure bounds = patch.bounds();
        double negligible = negligible(mesh.tolerance()) * found.largest;
        double width = patch.to() - patch.from();
        if (bounds.hasBlurredEdge() && bounds.noise() > negligible) {
            corner(patch, bounds.noise());
            return;
        }
        found.bounded &= Double.isFinite(bounds.range().magnitude());
        double noise = smooth ? Math.min(bounds.noise(), bounds.range().magnitude()) : 0;
        found.doubt += LIKELY_ROUNDING * noise * patch.area();
        Interval range = bounds.range();
        leastMass += range.contains(0) ? 0 : Math.min(Math.abs(range.low()), Math.abs(range.high())) * patch.area();
        if (patch.peaked()
                && width < patch.panel().width()
                && width > mesh.narrowest()
                && (!smooth || bounds.change(ALONG) > negligible)) {
            candidates.add(new Candidate(patch.from(), width, noise, range.width() * patch.area()));
        }
    }

    /** From afar, a patch matters only if it could change the integral of the data. Lines have no area, and stay. */
    private void placeWitnesses(boolean everywhere) {
        for (Candidate one : candidates) {
            if (everywhere || !(one.mass() > 0 && one.mass() < 10 * negligible(mesh.tolerance()) * leastMass)) {
                for (double place : PLACES) {
                    double position = one.from() + place * one.width();
                    found.add(new Landmarks.Witness(position, one.width(), one.noise() * formula.factorSize()));
                }
            }
        }
    }

    /** Records an edge or a singular point that has been narrowed down as far as rounding allows. */
    private void corner(Patch patch, double height) {
        boolean finite = Double.isFinite(patch.bounds().range().magnitude());
        found.bounded &= finite;
        found.doubt += 2 * LIKELY_ROUNDING * (finite ? height : found.largest) * patch.area();
        double width = patch.to() - patch.from();
        double angle = patch.last() - patch.first();
        if (angle > 0 && angle < NARROWEST_SAMPLED && width > Math.max(angle, mesh.narrowest() / 4)) {
            addBanks(patch.panel(), patch.part(), patch.from(), patch.to(), patch.first(), patch.last());
        } else if (width < NARROWEST_SAMPLED) {
            cornered.add(patch);
        }
    }

    /** Stretches that touch hold one edge. A witness between neighbouring edges serves panels that cannot end there. */
    private void placeEdges() {
        double previous = Double.NaN;
        while (!cornered.isEmpty()) {
            double from = cornered.element().from();
            double to = from;
            double area = 0;
            double moment = 0;
            while (!cornered.isEmpty() && cornered.element().from() <= to + (to - from)) {
                Patch patch = cornered.remove();
                to = Math.max(to, patch.to());
                // A whole ring places the edge better than the longer slivers where another edge meets it.
                double width = patch.to() - patch.from();
                double weight = width * (patch.last() - patch.first() + RingScan.NARROWEST);
                area += weight;
                moment += weight * (patch.from() - from + width / 2);
            }
            // An edge that cannot be told from a segment's end is that end.
            double end = Math.rint(from);
            found.edges.add(Math.abs((from + to) / 2 - end) <= to - from ? end : from + moment / area);
            if (from > previous) {
                found.add(new Landmarks.Witness(previous + PLACES[0] * (from - previous), from - previous, 0));
            }
            previous = to;
        }
    }

    private void add(Panel panel, Formula part, double from, double to, double first, double last, boolean peaked) {
        Segment segment = mesh.curve().piece(panel.piece()).segment();
        double offset = mesh.curve().edge(panel.edge).zOffset();
        double size = mesh.curve().extent(panel.edge).size();
        double start = from - panel.piece();
        double end = to - panel.piece();
        double[] stepR = new double[SAMPLES];
        double[] stepZ = new double[SAMPLES];
        double[] normalR = new double[SAMPLES];
        double[] normalZ = new double[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            double u = i == SAMPLES - 1 ? end : start + (end - start) * i / (SAMPLES - 1);
            double dr = segment.dr(u);
            double dz = segment.dz(u);
            double speed = Math.sqrt(dr * dr + dz * dz);
            stepR[i] = dr * (end - start);
            stepZ[i] = dz * (end - start);
            normalR[i] = dz / speed;
            normalZ[i] = -dr / speed;
        }
        Enclosure r = Enclosure.along(2, ALONG, segment.r(start), segment.r(end), span(stepR), size);
        Enclosure z = Enclosure.along(2, ALONG, segment.z(start) + offset, segment.z(end) + offset, span(stepZ), size);
        Enclosure bounds = part.enclose(formula.variables(2, r, z, sampled(normalR), sampled(normalZ), first, last));
        found.largest = Math.max(found.largest, bounds.largestCorner());
        if (bounds.hidden() > 0 && to - from > NARROWEST_SAMPLED && last - first > NARROWEST_SAMPLED) {
            // This refuses a formula without a value there, which no halving would prove smooth.
            double u = start + PLACES[0] * (end - start);
            double speed = Math.hypot(segment.dr(u), segment.dz(u));
            double theta = first + PLACES[1] * (last - first);
            double[] point = formula.variables(
                    segment.r(u), segment.z(u) + offset, segment.dz(u) / speed, -segment.dr(u) / speed, theta);
            found.largest =
                    Math.max(found.largest, formula.on(panel.edge).at(point).abs());
        }
        queue.add(new Patch(panel, part, from, to, first, last, bounds, peaked || bounds.hidesPeak()));
    }

    private static Enclosure sampled(double[] values) {
        double[] slopes = new double[values.length - 1];
        Arrays.setAll(slopes, i -> (values[i + 1] - values[i]) * slopes.length);
        return Enclosure.along(2, ALONG, values[0], values[values.length - 1], span(slopes, 1), 1);
    }

    private static Interval span(double[] values) {
        return span(values, 0);
    }

    /**
     * The range of a smooth function with these evenly spaced samples. It passes them by an eighth of their second
     * difference between them, and by a first difference at most if they stop half a step short of its ends.
     */
    private static Interval span(double[] values, double beyondEnds) {
        double low = values[0];
        double high = values[0];
        double margin = 0;
        for (int i = 1; i < values.length; i++) {
            low = Math.min(low, values[i]);
            high = Math.max(high, values[i]);
            double bend = i == 1 ? 0 : Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]) / 2;
            margin = Math.max(margin, bend + beyondEnds * Math.abs(values[i] - values[i - 1]));
        }
        return new Interval(low - margin, high + margin);
    }
}
