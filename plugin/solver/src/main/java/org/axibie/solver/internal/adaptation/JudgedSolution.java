package org.axibie.solver.internal.adaptation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.axibie.solver.Resources;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.data.Decomposer;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Norm;
import org.axibie.solver.internal.data.Tail;
import org.axibie.solver.internal.field.DensityTails;
import org.axibie.solver.internal.field.FieldScale;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Compatibility;
import org.axibie.solver.internal.formulation.RightHandSide;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.store.ModalSystem;
import org.axibie.solver.internal.work.Workers;

/**
 * The densities of some cases from one system, with an estimate of each field's error relative to its largest value.
 * The estimate adds what the panels miss of the densities, what was lost of the data, and magnified rounding.
 */
public final class JudgedSolution {
    /** A backward-stable solve errs by a few roundings of the matrix. */
    private static final double ROUNDING = 5e-16;

    /**
     * The matrix errs by about this share of a density's tail, as the Gauss rule is of twice the order. Along the one
     * direction that a resonance magnifies, the errors of all panels add up, to ten times as much.
     */
    private static final double MATRIX_ERROR_PER_TAIL = 1e-3;

    /** The rounding of a finite part is so many times larger: measured on a disc, on long tubes and on thin coats. */
    private static final double LEAST_LEAK = 30;

    private static final double MOST_LEAK = 150;

    /** That of a model's du/dn from one node to the next. Beyond it, rounding in the densities grows in proportion. */
    private static final double USUAL_AMPLIFICATION = 20;

    /** A first-kind equation does not keep a density's moments, so up to this share of its tail shows from afar. */
    private static final double FIRST_KIND_LEAK = 0.05;

    /** Panels are split until they are within this share of the tolerance, so that one round usually does. */
    private static final double PANEL_SHARE = 0.3;

    /** Data that took nearly all the automatic modes has not converged, and its highest quarter shows by how much. */
    private static final double UNCONVERGED_MODES = 0.95 * Decomposer.MOST_AUTOMATIC_MODES;

    /** The system's panels, in the scope of the data. */
    public final Mesh mesh;

    /** By case and component. */
    public final List<ModalValues[]> densities;

    public final double[] estimates;

    /** The part of each estimate that is due to data which the system's panels or modes could not take. */
    final double[] losses;

    /** By case: the panel with the largest error, or -1 if rounding outweighs them all. */
    private final int[] culprits;

    private final ModalSystem system;
    private final Norm norm;

    /** By case and panel: the worst tail, and its ratio to what is allowed. */
    private final Tail[][] tails;

    private final double[][] excess;

    public JudgedSolution(ModalSystem system, List<RightHandSide> data, Resources resources) {
        this.system = system;
        mesh = system.mesh.under(data.get(0).mesh().influence());
        norm = new Norm(mesh);
        estimates = new double[data.size()];
        losses = new double[data.size()];
        culprits = new int[data.size()];
        Arrays.fill(culprits, -1);
        tails = new Tail[data.size()][mesh.panelCount()];
        excess = new double[data.size()][mesh.panelCount()];
        BlockSystem.Kind kind = system.formulation.kind;
        boolean traces = kind == BlockSystem.Kind.TRACES;
        RightHandSide[] moved = new RightHandSide[data.size()];
        Workers.run("Solving", moved.length, resources, i -> {
            estimates[i] = !traces && !system.formulation.pins().isEmpty()
                    ? Compatibility.check(system.formulation, data.get(i), i + 1)
                    : 0;
            moved[i] = data.get(i).on(mesh);
            losses[i] = data.get(i).loss(system.formulation, moved[i], system.maxMode);
        });
        densities = system.solve(List.of(moved), resources);
        boolean probe = kind != BlockSystem.Kind.GIVEN_FIELD && kind != BlockSystem.Kind.FIRST_KIND;
        double[] scales =
                probe ? FieldScale.of(mesh, system.formulation, densities, resources) : new double[moved.length];
        Workers.run("Estimating the error", moved.length, resources, i -> {
            boolean countsData = kind != BlockSystem.Kind.GIVEN_FLUX && !traces;
            ModalValues given = moved[i].value();
            double unresolved =
                    given.maxMode < UNCONVERGED_MODES ? 0 : norm.ofError(3 * given.maxMode / 4, given) / norm.of(given);
            estimate(
                    i, moved[i], Math.max(scales[i], countsData ? norm.of(given) : 0), unresolved > 0 ? unresolved : 0);
            if (traces) {
                estimates[i] += Compatibility.check(
                        system.formulation, mesh, densities.get(i)[0], scales[i], estimates[i], i + 1);
            }
        });
    }

    /** Panels are not refined for errors below what the data leaves unresolved anyway. */
    private void estimate(int index, RightHandSide data, double fieldScale, double unresolved) {
        BlockSystem formulation = system.formulation;
        ModalValues[] density = densities.get(index);
        double[] errors = new double[mesh.panelCount()];
        double cancellation = 1;
        boolean firstKind = formulation.kind == BlockSystem.Kind.FIRST_KIND;
        for (int c = 0; c < density.length; c++) {
            double scale = density[c].largest(0);
            if (!Double.isFinite(scale)) {
                throw new SolverException("The solution of case " + (index + 1) + " is not finite. Check that the data "
                        + "is finite and of a sensible size.");
            }
            // From a distance the data's own roughness does no harm, since its moments are right.
            boolean projected = !mesh.influence().everywhere() && !mesh.fixed();
            DensityTails parts = DensityTails.of(
                    formulation,
                    norm,
                    c,
                    projected ? data.induced(formulation, c, density[c]) : density[c],
                    density[c],
                    fieldScale * Math.max(1, system.amplification / USUAL_AMPLIFICATION));
            Tail[] found = parts.tails();
            double size = parts.size();
            for (int p = 0; p < errors.length; p++) {
                double weight = scale == 0 ? 0 : parts.weights()[p] / fieldScale;
                double leak = firstKind || formulation.kind == BlockSystem.Kind.TRACES
                        ? Math.max(FIRST_KIND_LEAK, norm.leak(p))
                        : norm.leak(p);
                double error = weight * found[p].size() * norm.counted(p) * leak;
                cancellation = Math.max(cancellation, firstKind ? ofCharges(size / fieldScale, p) : weight * size);
                if (error >= errors[p]) {
                    errors[p] = error;
                    tails[index][p] = found[p];
                }
            }
        }
        double rounding = ROUNDING * Math.max(system.amplification, cancellation);
        boolean sheet = formulation.has(Layer.HYPERSINGULAR);
        if (sheet || formulation.has(Layer.TAPERED_HYPERSINGULAR)) {
            // A finite part nearly cancels. A cavity or a resonance gathers what is left of that at all nodes.
            rounding *= Math.min(
                    MOST_LEAK, Math.max(sheet ? LEAST_LEAK : 1, 4 * system.amplification / USUAL_AMPLIFICATION));
        }
        double stuck = 0;
        for (int p = 0; p < errors.length; p++) {
            // Nor for errors below that of a junction whose panels can be split no more.
            stuck = mesh.sheltered(mesh.panel(p)) && mesh.panel(p).width() < 4 * mesh.narrowest()
                    ? Math.max(stuck, errors[p])
                    : stuck;
        }
        double allowed = Math.max(stuck, PANEL_SHARE * Math.max(Math.max(mesh.tolerance(), rounding), unresolved));
        double worst = 0;
        double resonance = system.amplification / cancellation;
        double matrixError = MATRIX_ERROR_PER_TAIL * resonance * Math.min(10, Math.max(1, resonance / 30));
        for (int p = 0; p < errors.length; p++) {
            double magnification = Math.max(1, matrixError / norm.leak(p));
            double error = errors[p] * (tails[index][p].noise() ? 1 : magnification);
            culprits[index] = error > worst && error > rounding ? p : culprits[index];
            worst = Math.max(worst, error);
            excess[index][p] = tails[index][p].noise() ? 0 : error / allowed;
        }
        estimates[index] += worst + rounding + losses[index];
    }

    /**
     * From afar, the charges of a first-kind density under a narrow spot nearly cancel. Past a hundredfold that shows
     * the quadrature's own error, which is up to a hundred roundings.
     */
    private double ofCharges(double densityOverField, int panel) {
        double ratio = densityOverField * mesh.influence().length(mesh.panel(panel));
        return ratio > 100 ? ratio * Math.min(100, ratio / 100) : 1;
    }

    /** Names the junction of a model that keeps a case from its tolerance, if one does. */
    public Optional<String> obstacle(int index) {
        Panel panel = estimates[index] > mesh.tolerance() && culprits[index] >= 0 ? mesh.panel(culprits[index]) : null;
        return panel == null || !mesh.sheltered(panel) ? Optional.empty() : Optional.of(mesh.tooSingular(panel));
    }

    /** The largest of the estimates. */
    public double worst() {
        return Arrays.stream(estimates).max().orElse(0);
    }

    /** The mesh with every panel split that some case finds too coarse; the same mesh if none would help. */
    Mesh refined(boolean mayMove) {
        Refinement refinement = new Refinement(system.mesh);
        double[] factors = new double[mesh.panelCount()];
        boolean smooth = true;
        for (int p = 0; p < mesh.panelCount(); p++) {
            int worst = 0;
            for (int i = 0; i < excess.length; i++) {
                worst = excess[i][p] > excess[worst][p] ? i : worst;
            }
            double ratio = excess[worst][p];
            Tail tail = tails[worst][p];
            if (ratio > 1 && tail.roughEnd() != 0) {
                // A kink in a derivative shrinks about fourfold with each halving, and its effect from afar eightfold.
                double gain = norm.leak(p) < 1 ? 8 : 4;
                refinement.grade(p, tail.roughEnd(), (int)
                        Math.min(16, 1 + Math.ceil(Math.log(ratio) / Math.log(gain))));
            } else if (ratio > 1) {
                // Shortening by f gains up to f^order, and seldom less than f^(order / 2).
                factors[p] = Math.min(4, 1.05 * Math.pow(ratio, 1.5 / mesh.order()));
            }
            smooth &= ratio <= 1 || !tail.slow();
        }
        refinement.shorten(factors, mayMove && smooth);
        return refinement.apply();
    }

    /** What the densities mean. */
    public BlockSystem formulation() {
        return system.formulation;
    }
}
