package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.curve.StoredSegment;
import org.axibie.solver.internal.profile.Joint.StrokeEnd;
import org.axibie.solver.internal.profile.Run.End;
import org.jspecify.annotations.Nullable;

/**
 * The simplest outline that rounding could have turned into a profile's points. An outline is strokes between cuts,
 * which are the indices of its corners and tips. Its cost counts the strokes' unknowns and the cuts, and cuts are moved,
 * added and removed while that falls.
 */
final class Digitised {
    private static final double CORNER = 2;

    /**
     * The simplified polygon turns by more than this only where the curve's radius is a few steps or less. A corner there
     * is free, and among dense points it is even favoured.
     */
    private static final double PLAIN = Math.toRadians(55);

    /** A tip costs more than a corner, so that an end is round where the points allow it. A cone's costs half. */
    private static final double TIP = 3;

    /** Points that no stroke explains cost more than any stroke. */
    private static final double UNEXPLAINED = 100;

    /** The cost of a cylinder with both rims chamfered, or of a curve of ten waves, with the usual misfit. */
    private static final double SIMPLE = 18;

    /** Between points this many steps apart, rounding hides no corner of 15 degrees. */
    private static final double SPARSE = 8;

    /** The search stops improving after about a second's multiplications. Counted, so that results repeat. */
    private static final long MOST_WORK = 600_000_000;

    private record Span(int from, int to, boolean pinnedStart, boolean pinnedEnd) {}

    private final Run whole;
    private final Resolution resolution;
    private final double looseness;
    private final boolean sparse;
    private final boolean ring;
    private final Map<Span, StrokeSearch> searches = new HashMap<>();
    /** The cuts that stay: ends off the axis, and those of drawn sides. */
    private final TreeSet<Integer> fixed = new TreeSet<>();
    /** The turns of the simplified polygon, at the points that may be corners. */
    private final Map<Integer, Double> turns = new HashMap<>();

    /** The points where it plainly has a corner. */
    private final Set<Integer> plain = new TreeSet<>();

    private TreeSet<Integer> cuts = new TreeSet<>();
    private double cost = Double.POSITIVE_INFINITY;
    private int mostCuts;
    private long work;

    private Digitised(Run whole, Resolution resolution, double looseness, boolean sparse) {
        this.sparse = sparse;
        this.whole = whole;
        this.resolution = resolution;
        this.looseness = looseness;
        this.ring = whole.start() == End.PERIODIC;
    }

    /** Whether points on a grid are rounded samples, and not a drawing with round coordinates. */
    static boolean recognised(Run whole, Resolution resolution, double thickness, double rounding) {
        if (resolution.stairs(whole) || resolution.jagged(whole)) {
            return true;
        }
        // Noise that is far below what a grid would cause shows that the other coordinate was computed from it.
        if (resolution.roughness(whole) < 0.05) {
            return false;
        }
        if (resolution.jittery(whole)) {
            return true;
        }
        int onCurves = 0;
        // Bends far below a step come from writing the grid's values with few digits.
        double least = Math.max(rounding, resolution.step() / 20);
        for (Run run : Drawing.runs(whole, least, rounding)) {
            onCurves += run.bulge(0, run.chords()) > least ? run.chords() : 0;
        }
        // A short curve at whole millimetres is more likely meant as it stands than one with many digits.
        if (onCurves >= (resolution.step() < thickness / 50 ? 4 : 7)) {
            return true;
        }
        // Nobody draws a bend of a five-hundredth of the thickness: that is a rounded point on a straight side.
        for (int i = 1; i < whole.chords() && resolution.step() < thickness / 500; i++) {
            double height = whole.bulge(i - 1, i + 1);
            if (height > rounding && height <= resolution.step() && resolution.steps(whole, i) > SPARSE) {
                return true;
            }
        }
        return false;
    }

    static Digitised of(Run given, Resolution resolution, Join join, double rounding) {
        boolean stairs = resolution.stairs(given);
        double spacing = median(given, i -> resolution.steps(given, i));
        boolean sparse = !stairs
                && median(
                                given,
                                i -> given.chord(i)
                                        / resolution.cell(given.at(i)).length())
                        >= SPARSE;
        Run whole = sparse ? given : filled(given, resolution, stairs ? 1 : 2 * spacing, stairs);
        // Points set by hand are off by more than their rounding. That shows where they are dense.
        double roughness = !stairs && spacing > 1.9 && given.chords() >= 40 && resolution.jagged(given)
                ? resolution.roughness(given)
                : 0;
        double looseness = roughness > 1.4 ? 1.2 * roughness : 1;
        Digitised search = new Digitised(whole, resolution, looseness, sparse);
        search.run(join, rounding);
        // The noise is known only roughly. If an outline far simpler lies just beyond it, the first one followed noise.
        double tolerable = !sparse ? SIMPLE : resolution.jagged(given) ? UNEXPLAINED : Double.POSITIVE_INFINITY;
        for (int tries = 0; tries < 2 && search.cost > tolerable; tries++) {
            looseness *= 1.6;
            Digitised looser = new Digitised(whole, resolution, looseness, sparse);
            looser.run(join, rounding);
            // Plain rounding that is explained at all is not taken for more than it is twice over.
            tries += search.cost < UNEXPLAINED && search.looseness == 1 ? 1 : 0;
            search = looser.cost < 0.6 * search.cost ? looser : search;
        }
        return search;
    }

    private static double median(Run run, IntToDoubleFunction ofChord) {
        return IntStream.range(0, run.chords()).mapToDouble(ofChord).sorted().toArray()[run.chords() / 2];
    }

    /**
     * The points with more in long gaps, where a tracing has left out those in line. Of stairs, the middles of the single
     * steps are taken, as they are nearer to the curve than the corners.
     */
    private static Run filled(Run run, Resolution resolution, double spacing, boolean stairs) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < run.chords(); i++) {
            double steps = resolution.steps(run, i) / spacing;
            // More than a thousand points say no more of a line.
            long parts = stairs || steps > 2 ? Math.max(1, Math.min(1000, Math.round(steps))) : 1;
            for (int k = 0; k < parts; k++) {
                points.add(Point.on(new Line(run.at(i), run.at(i + 1)), (k + (stairs ? 0.5 : 0)) / parts));
            }
        }
        if (stairs && run.start() != End.PERIODIC) {
            points.add(0, run.at(0));
        }
        points.add(run.start() == End.PERIODIC ? points.get(0) : run.at(run.chords()));
        return new Run(points, run.start(), run.end());
    }

    private void run(Join join, double rounding) {
        for (int end : new int[] {0, whole.chords()}) {
            if (!ring && whole.at(end).r() > 0) {
                fixed.add(end);
            }
        }
        double noise = looseness * resolution.step();
        List<Integer> kept = whole.simplified(1.3 * noise);
        Run simple = new Run(kept.stream().map(whole::at).toList(), whole.start(), whole.end());
        TreeSet<Integer> evident = new TreeSet<>();
        for (int k = 0; k < kept.size(); k++) {
            int index = wrapped(kept.get(k));
            if (join == Join.AUTO || onAxis(index)) {
                turns.put(index, Math.abs(simple.turn(k)));
                if (Math.abs(simple.turn(k)) > Corners.SHARP) {
                    evident.add(index);
                }
                double room = Math.min(whole.at(index).r(), Math.min(simple.chord(k - 1), simple.chord(k)));
                if (Math.abs(simple.turn(k)) > PLAIN && room > SPARSE * noise) {
                    plain.add(index);
                }
            }
        }
        if (sparse && join == Join.AUTO) {
            evident = drawnCorners(noise, rounding);
        }
        evident.addAll(fixed);
        // Low orders come first: they are quick, and what they explain bounds the search for the rest.
        TreeSet<Integer> polygon = new TreeSet<>(fixed);
        polygon.addAll(turns.keySet());
        // Sparse points show nearly all their corners. Many more would make a polygon of a curve that needs every
        // point.
        mostCuts = sparse ? evident.size() + Math.min(2, whole.chords() / 20) : Integer.MAX_VALUE;
        for (double most = SIMPLE; most < 2 * UNEXPLAINED && cost > most; most *= 2) {
            for (TreeSet<Integer> start : List.of(fixed, evident, polygon)) {
                offer(start, most);
            }
        }
        offer(evident, cost);
        while (work < MOST_WORK && (removed() || added() || ((!sparse || cost > UNEXPLAINED) && moved()))) {
            // Each change has lowered the cost.
        }
    }

    /** The corners that the points show one by one. Those that leave no doubt are fixed. */
    private TreeSet<Integer> drawnCorners(double noise, double rounding) {
        Map<Point, Integer> indices = new IdentityHashMap<>();
        for (int i = 0; i <= whole.chords(); i++) {
            indices.put(whole.at(i), wrapped(i));
        }
        TreeSet<Integer> corners = new TreeSet<>();
        for (Run run : Drawing.runs(whole, noise, rounding)) {
            int from = indices.getOrDefault(run.at(0), 0);
            for (int inwards : new int[] {1, -1}) {
                int end = inwards > 0 ? from : wrapped(from + run.chords());
                if ((inwards > 0 ? run.start() : run.end()) == End.PINNED && whole.turn(end) != 0) {
                    corners.add(end);
                    if (certain(run, end, inwards, noise)) {
                        fixed.add(end);
                    }
                }
            }
        }
        return corners;
    }

    /** Whether a run's end is a clear tip, the rim of a straight side, or the end of a long side between two points. */
    private boolean certain(Run run, int end, int inwards, double noise) {
        Point first = whole.at(end + inwards).minus(whole.at(end));
        if (onAxis(end)) {
            // At twenty steps, rounding changes the roundness by under 0.2.
            boolean shown = Math.min(first.r(), Math.abs(first.z())) > 20 * noise;
            return shown
                    && (run.chords() == 1 && longSide(end + Math.min(0, inwards))
                            || Math.abs(whole.roundness(end, inwards, 1)) < 0.4);
        }
        if (first.length() < SPARSE * noise || run.bulge(0, run.chords()) > noise) {
            return false;
        }
        boolean inLine =
                whole.bulge(end - 1, end + 1) <= noise && Drawing.alike(whole.chord(end - 1), whole.chord(end), 1.5);
        return Math.abs(whole.turn(end)) > (first.z() == 0 && run.chords() == 1 ? Corners.SHARP : 1.5 * PLAIN)
                || (run.chords() == 1 && longSide(end + Math.min(0, inwards)) && !inLine);
    }

    private boolean longSide(int chord) {
        return whole.chord(chord) > Drawing.LONG * Math.min(whole.chord(chord - 1), whole.chord(chord + 1));
    }

    private boolean onAxis(int index) {
        return !ring
                && (index == 0 || index == whole.chords())
                && whole.at(index).r() == 0;
    }

    private int wrapped(int index) {
        return ring ? Math.floorMod(index, whole.chords()) : index;
    }

    /** Tries without one cut, or without two neighbours, as a round end may look like a tip and a corner. */
    private boolean removed() {
        boolean better = false;
        for (int cut : List.copyOf(cuts)) {
            if (cuts.contains(cut)) {
                Integer next = cuts.higher(cut);
                better |= changed(Set.of(cut), Set.of()) || (next != null && changed(Set.of(cut, next), Set.of()));
            }
        }
        return better;
    }

    /** Tries the sharpest few turns within each stroke, and then those of both ends together. */
    private boolean added() {
        for (Span span : spans(cuts)) {
            List<Integer> sharpest = turns.keySet().stream()
                    .filter(i -> !cuts.contains(i) && wrapped(i - span.from) >= 0)
                    .filter(i -> wrapped(i - span.from) <= span.to - span.from)
                    .sorted(Comparator.<Integer>comparingDouble(i -> -turns.getOrDefault(i, 0.0))
                            .thenComparing(i -> i))
                    .limit(4)
                    .toList();
            for (int k = 0; k < sharpest.size(); k++) {
                if (changed(Set.of(), Set.of(sharpest.get(k)))
                        || (k > 0 && changed(Set.of(), Set.copyOf(sharpest.subList(0, k + 1))))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tries each cut nearby, or two close cuts as one, since noise blurs the place of a corner. */
    private boolean moved() {
        for (int cut : List.copyOf(cuts)) {
            Integer next = cuts.higher(cut);
            if (next != null && next - cut > 1 && changed(Set.of(cut, next), Set.of((cut + next) / 2))) {
                return true;
            }
            for (int shift = 1; shift <= 1 + whole.chords() / 30 && !onAxis(cut); shift *= 3) {
                for (int to : new int[] {wrapped(cut - shift), wrapped(cut + shift)}) {
                    if (to > 0 && to < whole.chords() && changed(Set.of(cut), Set.of(to))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean changed(Set<Integer> removed, Set<Integer> added) {
        TreeSet<Integer> trial = new TreeSet<>(cuts);
        trial.removeAll(removed);
        trial.addAll(added);
        return work < MOST_WORK && trial.containsAll(fixed) && offer(trial, cost);
    }

    /** Takes the cuts if they cost less than the present ones and the bound, which spares the fits of higher order. */
    private boolean offer(TreeSet<Integer> trial, double bound) {
        double left = Math.min(bound, cost) - 0.01;
        double sum = trial.size() > mostCuts ? Double.NaN : 0;
        for (int cut : trial) {
            sum += onAxis(cut) ? TIP / 2 : !plain.contains(cut) ? CORNER : sparse ? 0 : -CORNER;
        }
        List<Span> spans = spans(trial);
        work += 100L * spans.size();
        // Strokes that are known come first, so that the new ones get the tightest bound.
        spans.sort(Comparator.comparing(span -> !searches.containsKey(span)));
        for (int k = 0; k < spans.size() && sum <= left; k++) {
            Span span = spans.get(k);
            StrokeSearch search = search(span);
            double least = search.cost(left - sum);
            work += search.spent();
            sum += least < UNEXPLAINED ? least : UNEXPLAINED * (1 + 4.0 * (span.to - span.from) / whole.chords());
            Stroke stroke = search.found();
            int tips = (span.pinnedStart && onAxis(span.from) ? 1 : 0) + (span.pinnedEnd && onAxis(span.to) ? 1 : 0);
            sum += stroke != null && stroke.straight() ? 0 : tips * TIP / 2;
        }
        if (!(sum <= left) || !jointsHold(trial)) {
            return false;
        }
        cuts = new TreeSet<>(trial);
        cost = sum;
        return true;
    }

    private List<Span> spans(TreeSet<Integer> among) {
        TreeSet<Integer> ends = new TreeSet<>(among);
        ends.addAll(ring && !among.isEmpty() ? Set.of(among.first() + whole.chords()) : Set.of(0, whole.chords()));
        List<Integer> list = List.copyOf(ends);
        List<Span> spans = new ArrayList<>();
        for (int k = 1; k < list.size(); k++) {
            int from = list.get(k - 1);
            int to = list.get(k);
            spans.add(new Span(from, to, among.contains(from), among.contains(wrapped(to))));
        }
        return spans;
    }

    /** Whether a stroke does without the point at a cut, which may lie round the corner. Sparse points show if it does. */
    private boolean spare(Span span, int cut, int inwards) {
        double chance = 2 * resolution.step() / whole.chord(cut + Math.min(0, inwards));
        boolean beyond = Math.abs(whole.turn(cut + inwards)) > 2 * Math.abs(whole.turn(cut + 2 * inwards)) + chance;
        return span.to - span.from > 3 && !fixed.contains(wrapped(cut)) && (!sparse || beyond);
    }

    private StrokeSearch search(Span span) {
        return searches.computeIfAbsent(span, key -> {
            int from = span.from + (span.pinnedStart && spare(span, span.from, 1) ? 1 : 0);
            int to = span.to - (span.pinnedEnd && spare(span, span.to, -1) ? 1 : 0);
            work += 30L * (to - from) + 100_000;
            Run part = whole.part(from, to, !span.pinnedStart, !span.pinnedEnd);
            return new StrokeSearch(part, resolution, looseness, (double) (span.to - span.from) / whole.chords());
        });
    }

    /** One end of a span's stroke; null if the span has none. */
    private @Nullable StrokeEnd end(Span span, boolean last) {
        StrokeSearch search = search(span);
        Stroke stroke = search.found();
        if (stroke == null) {
            return null;
        }
        double t = stroke.nearest(
                whole.at(last ? span.to : span.from), search.site(last ? search.chords() : 0), new Point(1, 1));
        return new StrokeEnd(stroke, t, search.chords() == 1, sparse);
    }

    /** Where the stroke before a cut meets the one after it, or the axis; null if they do not meet near the cut. */
    private @Nullable Joint joint(@Nullable Span before, @Nullable Span after, int cut) {
        Point point = whole.at(cut);
        StrokeEnd arriving = before == null ? null : end(before, true);
        StrokeEnd leaving = after == null ? null : end(after, false);
        double slack = 2 * looseness * resolution.step();
        double range = fixed.contains(wrapped(cut)) ? 0 : Math.max(whole.chord(cut - 1), whole.chord(cut));
        return Joint.near(point, arriving, leaving, slack, range);
    }

    /** The joints at the start of each span and at the end of the last; null at a smooth end, or if there is none. */
    private List<@Nullable Joint> joints(List<Span> spans) {
        List<@Nullable Joint> joints = new ArrayList<>();
        int count = spans.size();
        for (int k = 0; k <= count; k++) {
            Span before = k > 0 || ring ? spans.get((k + count - 1) % count) : null;
            Span after = k < count || ring ? spans.get(k % count) : null;
            boolean pinned = k < count ? spans.get(k).pinnedStart : spans.get(k - 1).pinnedEnd;
            joints.add(pinned ? joint(before, after, k < count ? spans.get(k).from : spans.get(k - 1).to) : null);
        }
        return joints;
    }

    private boolean jointsHold(TreeSet<Integer> trial) {
        List<Span> spans = spans(trial);
        List<@Nullable Joint> joints = joints(spans);
        work += 3000L * spans.size();
        boolean hold = true;
        for (int k = 0; k < spans.size(); k++) {
            Span span = spans.get(k);
            if (search(span).found() == null) {
                return true;
            }
            hold &= (!span.pinnedStart || joints.get(k) != null) && (!span.pinnedEnd || joints.get(k + 1) != null);
        }
        return hold;
    }

    /** The largest distance of a point from its stroke. */
    double deviation() {
        return spans(cuts).stream()
                .mapToDouble(span -> search(span).deviation())
                .max()
                .orElse(0);
    }

    /** The outline; empty if no simple one explains the points. */
    List<StoredSegment> segments() {
        List<Span> spans = spans(cuts);
        List<@Nullable Joint> joints = joints(spans);
        if (ring) {
            joints.set(spans.size(), joints.get(0));
        }
        List<Stroke> strokes = new ArrayList<>();
        for (Span span : spans) {
            Stroke stroke = search(span).found();
            if (stroke == null || cost == Double.POSITIVE_INFINITY) {
                return List.of();
            }
            strokes.add(stroke);
        }
        return Joint.segments(strokes, joints);
    }
}
