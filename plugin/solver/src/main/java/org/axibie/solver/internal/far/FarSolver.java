package org.axibie.solver.internal.far;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.axibie.solver.Condition;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.assembly.Cost;
import org.axibie.solver.internal.assembly.MatrixPlan;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.formulation.TotalFieldEquations;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.FarMesh;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.jspecify.annotations.Nullable;

/**
 * Solves for a far field to a tolerance that is relative to its largest amplitude. Each mode has an error estimate of its
 * own, so only the modes that need it are solved again: on finer panels, or by equations that cannot resonate.
 */
public final class FarSolver {
    /** Corners are graded by many levels a round, so more rounds would only follow noise. */
    private static final int MOST_ROUNDS = 10;

    /** Stop after this many rounds in a row that did not halve the error. */
    private static final int PATIENCE = 3;

    /** The rounding of an amplitude, as a share of its gross size. */
    private static final double ROUNDING = 4e-16;

    /** Phases are rounded too. Every so many radians from the origin to the furthest point add as much again, as measured up to ka = 300. */
    private static final double ROUNDED_PHASE = 60;

    /** Dropped blocks, merges and the panels' shapes err by this share of the mesh's tolerance, which no tail shows. */
    private static final double UNSEEN = 1e-2;

    /** A mode whose dual solution is so much larger than its weights is close to a resonance. Most have 2 to 30. */
    private static final double RESONANT = 300;

    /** About one trapped mode in this many is magnified so many times. */
    private static final double RESONANCE_MARGIN = 1e4;

    /** A miss is put down to cancelling terms only if it would otherwise be met so many times over: 1e-15 never is. */
    private static final double CANCELLING = 30;

    /** The shares of the allowed error for modes that are not solved again, for those that are, and for each lesser cause. */
    private static final double KEPT_SHARE = 0.3;

    private static final double REFINED_SHARE = 0.2;
    private static final double MINOR_SHARE = 0.1;

    private final BlockSystem safe;
    private final @Nullable BlockSystem cheap;
    private final Receivers receivers;
    private final double across;
    private final double roundingShare;

    /** The highest mode that could be trapped: in a slower medium, or by the surface waves of an impedance. */
    private final double trapped;

    private final OptionalInt fixedModes;
    private final double tolerance;
    private final Resources resources;
    private final SortedMap<Integer, ModeShare> shares = new TreeMap<>();

    /** The modes that the cheap equations do not suit. */
    private final Set<Integer> resonant = new HashSet<>();

    private Drive drive;

    /** The tolerance is that of the result; the drive's mesh has a tighter one of its own. */
    public FarSolver(
            Problem problem,
            Drive drive,
            Receivers receivers,
            OptionalInt fixedModes,
            double tolerance,
            Resources resources) {
        Meridian curve = drive.mesh().curve();
        safe = Formulations.of(problem, curve);
        cheap = drive.incident() && !drive.mesh().fixed()
                ? TotalFieldEquations.of(problem, curve).orElse(null)
                : null;
        across = problem.equation().wavenumber() * (receivers.power() ? 1 : Receivers.across(receivers.all()));
        double reach = curve.radius();
        for (int edge = 0; edge < curve.edgeCount(); edge++) {
            reach = Math.max(
                    reach,
                    Math.max(curve.extent(edge).top(), -curve.extent(edge).bottom()));
        }
        roundingShare = ROUNDING * (1 + safe.oscillation() * reach / ROUNDED_PHASE);
        trapped = curve.device() != null || problem.condition() instanceof Condition.Impedance
                ? Double.POSITIVE_INFINITY
                : safe.oscillation() * curve.radius() + 1;
        this.drive = drive;
        this.receivers = receivers;
        this.fixedModes = fixedModes;
        this.tolerance = tolerance;
        this.resources = resources;
    }

    /** The time of the first round, which is usually the only one. */
    public Forecast forecast() {
        int last = fixedModes.orElse(firstGuessOfModes());
        MatrixPlan plan = MatrixPlan.forOneSolve(drive.mesh(), cheap == null ? safe : cheap, last, resources);
        return Cost.ofOneSolve(plan, IntStream.rangeClosed(0, last).toArray(), drive.count(), resources);
    }

    public FarSolution solve() {
        SortedSet<Integer> pending = new TreeSet<>();
        addModes(pending, fixedModes.orElse(firstGuessOfModes()));
        double best = Double.POSITIVE_INFINITY;
        int stalled = 0;
        for (int round = 1; ; round++) {
            solve(pending);
            FarSum sum = new FarSum(shares.values(), receivers, safe.outer().parity() != 0);
            double rounding = roundingShare * sum(share -> share.error().gross());
            double error = sum(FarSolver::error) + beyond();
            stalled = error < best / 2 ? 0 : stalled + 1;
            best = Math.min(best, error);
            double wanted = tolerance * sum.scale;
            boolean ends =
                    error + rounding <= wanted || drive.mesh().fixed() || round == MOST_ROUNDS || stalled == PATIENCE;
            pending = ends ? new TreeSet<>() : next(wanted, rounding, error);
            if (pending.isEmpty()) {
                return solution(sum, error, rounding);
            }
        }
    }

    private FarSolution solution(FarSum sum, double error, double rounding) {
        double relative = error + rounding == 0 ? 0 : (error + rounding) / sum.scale;
        boolean cancels = CANCELLING * (error + rounding)
                <= tolerance * sum(share -> share.error().plain());
        boolean atRounding = relative > tolerance && cancels && error <= 3 * rounding && drive.error() <= tolerance;
        return new FarSolution(
                sum.amplitudes,
                sum.power,
                Math.max(relative, drive.error()),
                atRounding,
                drive.mesh(),
                shares.lastKey(),
                relative > tolerance && !atRounding ? obstacle(error) : List.of());
    }

    /** Names the junction of a model that makes a good part of an error, if one does. */
    private List<String> obstacle(double error) {
        ModeShare worst = Collections.max(shares.values(), Comparator.comparingDouble(FarSolver::error));
        double[] errors = worst.error().byPanel();
        int culprit = IntStream.range(0, errors.length)
                .boxed()
                .max(Comparator.comparingDouble(p -> errors[p]))
                .orElseThrow();
        Panel panel = worst.mesh().panel(culprit);
        boolean matters = errors[culprit] > MINOR_SHARE * error / shares.size();
        return matters && worst.mesh().sheltered(panel) ? List.of(worst.mesh().tooSingular(panel)) : List.of();
    }

    private void solve(SortedSet<Integer> pending) {
        for (BlockSystem system : cheap == null ? List.of(safe) : List.of(cheap, safe)) {
            int[] modes = pending.stream()
                    .filter(mode -> (system == safe) == (cheap == null || resonant.contains(mode)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            List<ModeShare> solved =
                    modes.length == 0 ? List.of() : ModeBatch.solve(system, drive, receivers, modes, resources);
            for (int i = 0; i < modes.length; i++) {
                shares.put(modes[i], solved.get(i));
            }
        }
    }

    private double sum(ToDoubleFunction<ModeShare> term) {
        double sum = 0;
        for (ModeShare share : shares.values()) {
            sum += term.applyAsDouble(share);
        }
        return sum;
    }

    private static double error(ModeShare share) {
        return share.error().total()
                + UNSEEN * share.mesh().tolerance() * share.error().gross();
    }

    /** A bound on mode n + 1's share over mode n's: both the data and the receivers' weights fall. */
    private double fall(int mode) {
        double fall = drive.fall(mode) * Receivers.fall(drive.mesh(), across, mode);
        // A small rigid body scatters as much in mode 1 as in mode 0.
        return mode == 0 ? Math.signum(fall) : fall;
    }

    /** A mode that traps waves may resonate, and then adds far more than its weak data suggests. */
    private int firstGuessOfModes() {
        double factor = 0.01 * drive.mesh().tolerance();
        int plain = lastMode(0, factor * (1 + across * drive.mesh().curve().radius()));
        return (int) Math.max(plain, Math.min(trapped, lastMode(0, factor / RESONANCE_MARGIN)));
    }

    /** The mode, from the given one on, beyond which the shares have fallen by a factor. */
    private int lastMode(int from, double factor) {
        int mode = from;
        for (double left = fall(mode); left > factor; left *= fall(mode)) {
            mode++;
        }
        return mode;
    }

    /** About what the modes beyond the last would add. */
    private double beyond() {
        double sum = 0;
        double term = 1;
        for (int mode = shares.lastKey(); term > 1e-3 * sum; mode++) {
            term *= fall(mode);
            sum += term;
        }
        // A derivative brings the mode number, so the shares fall a little more slowly than the bound.
        return 3
                * sum
                * Objects.requireNonNull(shares.get(shares.lastKey())).error().plain();
    }

    private void addModes(SortedSet<Integer> pending, int last) {
        ModalValues.checkSize(last, receivers.slots(), (drive.count() + 1) / 2);
        for (int mode = shares.isEmpty() ? 0 : shares.lastKey() + 1; mode <= last; mode++) {
            pending.add(mode);
        }
    }

    /** The modes to solve next, after changing what they are solved with. None if nothing would help. */
    private SortedSet<Integer> next(double wanted, double rounding, double error) {
        SortedSet<Integer> pending = new TreeSet<>();
        shares.forEach((mode, share) -> {
            double gross = share.error().gross();
            if (cheap != null
                    && gross > RESONANT * share.error().plain()
                    && error(share) + roundingShare * gross > MINOR_SHARE * wanted
                    && resonant.add(mode)) {
                pending.add(mode);
            }
        });
        // What fixed modes leave out is as far out of reach as rounding.
        double allowed = Math.max(Math.max(wanted - rounding, rounding), fixedModes.isPresent() ? 2 * beyond() : 0);
        if (!pending.isEmpty() || error <= allowed) {
            return pending;
        }
        double beyond = beyond();
        List<Integer> byError = new ArrayList<>(shares.keySet());
        byError.sort(Comparator.comparingDouble(mode -> error(Objects.requireNonNull(shares.get(mode)))));
        double kept = 0;
        for (int mode : byError) {
            kept += error(Objects.requireNonNull(shares.get(mode)));
            if (kept > KEPT_SHARE * allowed) {
                pending.add(mode);
            }
        }
        if (!refine(pending, allowed)) {
            pending.removeIf(mode -> Objects.requireNonNull(shares.get(mode)).mesh() == drive.mesh());
        }
        if (fixedModes.isEmpty() && beyond > MINOR_SHARE * allowed) {
            addModes(
                    pending,
                    Math.max(
                            shares.lastKey() + 1,
                            lastMode(shares.lastKey(), 0.1 * MINOR_SHARE * allowed / beyond * fall(shares.lastKey()))));
        }
        return pending;
    }

    /** Splits the panels on which the modes err most, and tells whether there are finer ones that fit in memory. */
    private boolean refine(Set<Integer> modes, double allowed) {
        Mesh mesh = drive.mesh();
        double[] errors = new double[mesh.panelCount()];
        double gross = 0;
        for (int mode : modes) {
            ModeShare share = Objects.requireNonNull(shares.get(mode));
            gross += share.error().gross();
            // A mode from coarser panels is first solved on these.
            if (share.mesh() == mesh) {
                Rows.addScaled(errors, 1, share.error().byPanel(), 0, errors.length);
            }
        }
        double level = level(errors, REFINED_SHARE * allowed);
        Arrays.setAll(errors, p -> errors[p] / level);
        double tighter = Math.max(Mesh.TIGHTEST, MINOR_SHARE * allowed / (UNSEEN * gross));
        try {
            Mesh finer = FarMesh.refined(mesh, errors, safe.oscillations());
            finer = tighter < mesh.tolerance() ? FarMesh.withTolerance(finer, tighter) : finer;
            if (finer != mesh) {
                MatrixPlan.checkFits(finer, cheap == null || !resonant.isEmpty() ? safe : cheap, resources);
                drive = drive.on(finer, resources);
            }
            return finer != mesh;
        } catch (InvalidInputException tooLarge) {
            // A result that says how far it got is worth more than a refusal of the next step.
            return false;
        }
    }

    /** The level to which the largest errors must be cut for all to have this sum. */
    private static double level(double[] errors, double sum) {
        double[] sorted = errors.clone();
        Arrays.sort(sorted);
        double left = sum;
        int next = 0;
        while (next < sorted.length - 1 && sorted[next] < left / (sorted.length - next)) {
            left -= sorted[next++];
        }
        return left / (sorted.length - next);
    }
}
