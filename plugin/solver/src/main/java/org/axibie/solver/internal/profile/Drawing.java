package org.axibie.solver.internal.profile;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.profile.Run.End;

/**
 * Tells the sides of a drawing from the samples of a curve, where the points turn too gently to show a corner. A side is
 * straight unless the points around it give evidence of a curve: several turns in a row that bend alike.
 */
final class Drawing {
    /** So many turns to one side in a row are a bend. A taper or a chamfer has two at most. */
    private static final int BEND = 3;

    /** With more turns than this in a bend, their number is evidence enough; fewer must be regular too. */
    private static final int FEW_TURNS = 5;

    /** A chord this many times as long as those beside it is no part of their sampling, unless it bends as they do. */
    static final double LONG = 2.5;

    private final Run run;
    private final double noise;
    private final double length;

    /** The run has no evident corner. Its points may be off by the noise. */
    private Drawing(Run run, double noise) {
        this.run = run;
        this.noise = noise;
        this.length = run.length();
    }

    /** The profile in runs, each of which is straight or samples a curve. */
    static List<Run> runs(Run whole, double noise, double rounding) {
        List<Run> runs = new ArrayList<>();
        for (Run gentle : new Corners(whole, noise, rounding).evident().runs()) {
            Drawing drawing = new Drawing(gentle, Math.max(noise, rounding));
            boolean bent = gentle.bulge(0, gentle.chords()) > drawing.noise;
            for (Run part : Corners.cut(gentle, chord -> bent && drawing.longSide(chord))) {
                Drawing rest = new Drawing(part, drawing.noise);
                if (part.bulge(0, part.chords()) <= drawing.noise) {
                    runs.add(part.part(0, part.chords(), false, false));
                } else {
                    runs.addAll(rest.sampled() ? List.of(part) : rest.sides());
                }
            }
        }
        return runs;
    }

    /** The polygon's sides; points in line with their neighbours end none. */
    private List<Run> sides() {
        Corners corners = new Corners(run, noise, noise);
        for (int i = 0; i <= run.chords(); i++) {
            if (side(i) != 0 || !inner(i) || run.at(i).r() == 0) {
                corners.mark(i);
            }
        }
        return corners.runs();
    }

    /** Whether the run turns at that point, which it does not at a pinned end or beyond it. */
    private boolean inner(int index) {
        return (index > 0 || run.start() != End.PINNED) && (index < run.chords() || run.end() != End.PINNED);
    }

    /** 1 for a turn to the left, -1 to the right, and 0 for none above the noise. */
    private int side(int index) {
        boolean inLine = run.at(index).distanceToChord(run.at(index - 1), run.at(index + 1)) <= noise;
        return inLine ? 0 : (int) Math.signum(run.turn(index));
    }

    private boolean upright(int chord) {
        Point along = run.at(chord + 1).minus(run.at(chord));
        return Math.min(Math.abs(along.r()), Math.abs(along.z())) <= noise;
    }

    /** Whether two numbers have one sign and differ by that factor at most. */
    static boolean alike(double one, double other, double factor) {
        return one * other > 0 && Math.max(one / other, other / one) <= factor;
    }

    /** Whether a chord is much longer than those at one of its ends, and does not bend as the points beyond it do. */
    private boolean longSide(int chord) {
        // Among many uneven samples, some gaps are long by chance; none is a twentieth of the whole.
        if (run.chord(chord) <= length / 20) {
            return false;
        }
        boolean longer = false;
        boolean supported = false;
        for (int outwards = -1; outwards <= 1; outwards += 2) {
            int end = outwards < 0 ? chord : chord + 1;
            if (!inner(end) || !inner(end + outwards)) {
                longer |= inner(end) && run.chord(chord) > LONG * run.chord(chord + outwards);
                continue;
            }
            double beside = Math.max(run.chord(chord + outwards), run.chord(chord + 2 * outwards));
            double beyond = run.curvature(end + outwards);
            // An arc that a line touches turns from it by half of its own turn.
            boolean tangent = alike(run.turn(end), beyond * run.chord(chord + outwards) / 2, 1.15)
                    && (!inner(end + 2 * outwards) || alike(beyond, run.curvature(end + 2 * outwards), 1.15));
            longer |=
                    (tangent && upright(chord)) || run.chord(chord) > (tangent || upright(chord) ? 1.4 : LONG) * beside;
            // Sides along and across the axis are what drawings are made of, so they need closer agreement.
            supported |= !tangent && alike(run.curvature(end), beyond, upright(chord) ? 1.15 : 1.7);
        }
        return longer && !supported && !(run.evenlySampled(chord) && run.evenlySampled(chord + 1));
    }

    /** Whether the points sample a curve. */
    private boolean sampled() {
        int turns = 0;
        int inBends = 0;
        for (int i = 0; i <= run.chords(); i++) {
            turns += side(i) == 0 ? 0 : 1;
            inBends += inBend(i) ? 1 : 0;
        }
        if (turns > FEW_TURNS) {
            // Measured stations flicker where the curve is flat, so among many turns a quarter in bends will do.
            return (turns > 2 * FEW_TURNS ? 4 : 2) * inBends >= turns || run.chords() > 4 * turns;
        }
        // A barrel of three like staves is a drawing, unless they are alike to the last digits.
        double within = upright(1) ? 1.001 : 1.02;
        boolean evenArc = run.chords() == 3
                && alike(run.turn(1), run.turn(2), within)
                && alike(run.chord(0), run.chord(1), within)
                && alike(run.chord(1), run.chord(2), within);
        return evenArc || (inBends > 0 && regular());
    }

    private boolean inBend(int index) {
        int count = 1;
        for (int step = -1; step <= 1; step += 2) {
            for (int k = 1; k < BEND && side(index + k * step) == side(index); k++) {
                count++;
            }
        }
        return side(index) != 0 && count >= BEND;
    }

    /** Whether the points lie on one circle, or at even stations, or about evenly along slanting sides. */
    private boolean regular() {
        boolean circle = true;
        boolean stations = true;
        boolean even = true;
        for (int i = 0; i < run.chords(); i++) {
            if (inner(i) && inner(i + 1)) {
                circle &= alike(run.curvature(i), run.curvature(i + 1), 1.05);
            }
            if (inner(i) && side(i) == 0) {
                return false;
            }
            even &= !upright(i);
            if (i > 0) {
                Point before = run.at(i).minus(run.at(i - 1));
                Point after = run.at(i + 1).minus(run.at(i));
                stations &= alike(before.z(), after.z(), 1.05) || alike(before.r(), after.r(), 1.05);
                even &= alike(before.length(), after.length(), 1.5);
            }
        }
        return circle || stations || even;
    }

    /**
     * About how far a curve through the points would leave that chord, if it kept only the turns that no sampling
     * explains. It is the sag of an arc whose tangents are those of the circles through three points.
     */
    static double sag(Run whole, int chord) {
        double sum = 0;
        int ends = 0;
        for (int end = chord; end <= chord + 1; end++) {
            double turn = Math.abs(whole.turn(end));
            if (whole.chord(end - 1) > 0 && whole.chord(end) > 0 && (turn <= Corners.SHARP || coarseBend(whole, end))) {
                sum += turn * whole.chord(chord) / (whole.chord(end - 1) + whole.chord(end));
                // A face square to the axis says nothing of the curve at its other end.
                ends += turn == 0 && whole.at(end).r() == 0 ? 0 : 1;
            }
        }
        return ends == 0 ? 0 : whole.chord(chord) * sum / ends / 4;
    }

    /** Whether the point is in the middle of three like turns of up to 60 degrees, as on a very coarse circle. */
    private static boolean coarseBend(Run whole, int index) {
        return Math.abs(whole.turn(index)) <= 2 * Corners.SHARP
                && alike(whole.turn(index - 1), whole.turn(index), 1.3)
                && alike(whole.turn(index + 1), whole.turn(index), 1.3)
                && alike(whole.chord(index - 1), whole.chord(index), 1.3);
    }
}
