package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.Interpolation;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Norm;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.mesh.Influence;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.mesh.Tip;
import org.axibie.solver.internal.work.Workers;

/** Estimates a field's error at a ring, relative to its largest value, from the tails of the densities nearby. */
public final class LocalError {
    /** Far from a panel its error still shows, through the solve, at about this share of its tail. */
    private static final double DISTANT_SHARE = 1e-3;

    /** A panel whose slope errs by less than this many tolerances enters the gradient's estimate alike everywhere. */
    private static final double STEEP = 30;

    /** A density is never better than this. Corners and gaps magnify a few roundings. */
    private static final double ROUNDING = 1e-15;

    /** The same where a finite part, whose terms nearly cancel, is among the equations. */
    private static final double FINITE_PART_ROUNDING = 3e-14;

    /** Data is rounded like its coordinates. On a body more than this many sizes from the origin, the tails show that. */
    private static final double MOST_OFFSET = 30;

    /**
     * Where a rigid sheet is attached, the solve's error drives a line source. In random trials its strength is up to 10
     * times the panels' largest error, and up to a quarter of the tolerance.
     */
    private static final double LEAK_PER_ERROR = 20;

    private static final double LEAK_PER_TOLERANCE = 0.3;

    /** Such a place, and the distance within which its field shows. */
    private record Leak(Place place, double reach) {}

    private final List<Leak> leaks = new ArrayList<>();
    private final Mesh mesh;
    private final Locator locator;

    /** By case and panel. */
    private final double[][] errors;

    /** By case and panel: the step in the double layer's density at the end of a tiny panel, which is smeared over it. */
    private final double[][] steps;

    private final int[] stepped;

    /** The panels that could spoil the tolerance somewhere, and for each case the largest error of the others. */
    private final int[] suspects;

    private final double[] floors;

    /** The panels that could spoil the gradient, and for each case the largest error in slope of the others. */
    private final int[] steep;

    private final double[] slopeFloors;
    private final double[] scales;
    private final double size;
    private final double leastError;

    LocalError(FieldEvaluator evaluator) {
        mesh = evaluator.mesh;
        locator = evaluator.locator;
        boolean finitePart = evaluator.formulation.has(Layer.HYPERSINGULAR)
                || evaluator.formulation.has(Layer.TAPERED_HYPERSINGULAR);
        leastError = finitePart ? FINITE_PART_ROUNDING : ROUNDING;
        scales = FieldScale.of(mesh, evaluator.formulation, evaluator.cases, evaluator.resources);
        errors = tails(evaluator.formulation, evaluator.cases, evaluator.resources);
        steps = new double[errors.length][];
        Arrays.setAll(steps, i -> steps(evaluator.formulation, evaluator.cases.get(i)[0], scales[i]));
        stepped = panels(p -> Arrays.stream(steps).anyMatch(byPanel -> byPanel[p] > mesh.tolerance()));
        size = IntStream.range(0, mesh.curve().edgeCount())
                .mapToDouble(b -> mesh.curve().extent(b).size())
                .max()
                .orElseThrow();
        // The solve has vouched for every ordinary panel of a mesh that it was free to refine.
        suspects = panels(p -> (mesh.fixed()
                        || mesh.influence().everywhere()
                                && (mesh.enclosesSingularity(mesh.panel(p)) || mesh.sheltered(mesh.panel(p))))
                && Arrays.stream(errors).anyMatch(byPanel -> byPanel[p] > mesh.tolerance()));
        // However small a corner panel's error is, the corner magnifies it without bound.
        steep = panels(p -> mesh.touchesCorner(mesh.panel(p))
                || IntStream.range(0, errors.length).anyMatch(i -> slopeError(i, p) * size > STEEP * mesh.tolerance()));
        for (int end = 0; end < 2 * mesh.curve().pieceCount(); end++) {
            Tip tip = mesh.curve().tip(end / 2, end % 2);
            if (tip.admitsSource() || tip.leaksUncancelled()) {
                leaks.add(new Leak(mesh.curve().joint(end / 2, end % 2), tip.scale()));
            }
        }
        floors = new double[errors.length];
        slopeFloors = new double[errors.length];
        for (int p = 0; p < mesh.panelCount(); p++) {
            for (int i = 0; i < floors.length; i++) {
                if (Arrays.binarySearch(suspects, p) < 0) {
                    floors[i] = Math.max(floors[i], Math.min(mesh.tolerance(), errors[i][p]));
                }
                slopeFloors[i] = Math.max(slopeFloors[i], Math.min(STEEP * mesh.tolerance() / size, slopeError(i, p)));
            }
        }
    }

    private int[] panels(IntPredicate chosen) {
        return IntStream.range(0, mesh.panelCount()).filter(chosen).toArray();
    }

    private double[][] tails(BlockSystem formulation, List<ModalValues[]> cases, Resources resources) {
        Norm norm = new Norm(mesh);
        double[][] found = new double[cases.size()][mesh.panelCount()];
        Workers.run("Estimating the error", cases.size(), Workers.part(resources, 0, 0), i -> {
            ModalValues[] density = cases.get(i);
            if (formulation.potentials().size() > 1 && formulation.kind != BlockSystem.Kind.TRACES) {
                // Inside a penetrable body the field is the total one, which is about its double layer's density.
                double inside = formulation.potentials().get(1).dipole()[0][0].abs();
                scales[i] = Math.max(scales[i], norm.of(density[0]) * inside);
            }
            for (int c = 0; c < density.length && scales[i] > 0; c++) {
                DensityTails tails = DensityTails.of(formulation, norm, c, density[c], density[c], scales[i]);
                for (int p = 0; p < mesh.panelCount(); p++) {
                    double weight = tails.weights()[p] * norm.errorWeight(p) * norm.dataLeak(p);
                    found[i][p] = Math.max(found[i][p], tails.tails()[p].size() * weight / scales[i]);
                }
            }
        });
        return found;
    }

    private double[] steps(BlockSystem formulation, ModalValues density, double scale) {
        double[] found = new double[mesh.panelCount()];
        for (int p = 0; p < found.length && scale > 0 && mesh.influence().everywhere(); p++) {
            int next = mesh.neighbour(p, 1);
            if (next >= 0 && mesh.enclosesSingularity(mesh.panel(p))) {
                int edge = mesh.panel(p).edge;
                double dipole = formulation
                        .potentials()
                        .get(formulation.sides.facing(edge))
                        .dipole()[0][edge]
                        .abs();
                found[p] = dipole * Interpolation.step(density, p, density, next, 1, mesh) / scale;
            }
        }
        if (scale > 0 && mesh.influence().everywhere() && mesh.curve().device() != null) {
            for (Potential potential : formulation.potentials()) {
                new ContinuousSlopes(mesh, potential).includeJumps(density, scale, found);
            }
        }
        return found;
    }

    private double leakStrength(int caseIndex) {
        return Math.min(LEAK_PER_TOLERANCE * mesh.tolerance(), LEAK_PER_ERROR * floors[caseIndex]);
    }

    private double distance(Place ring, Leak leak) {
        return Math.max(ROUNDING * size, ring.distance(leak.place));
    }

    /** A polynomial's slope is up to order^2 / length times its size. */
    private double slopeError(int caseIndex, int panel) {
        double offset = Math.abs(mesh.panel(panel).middle.z() + mesh.curve().origin()) / size;
        double rounding = leastError * Math.min(MOST_OFFSET, Math.max(1, offset));
        double bySize = (errors[caseIndex][panel] + rounding) * mesh.order() * mesh.order() / 4;
        return (bySize + 4 * steps[caseIndex][panel]) / extent(mesh.panel(panel));
    }

    /** From a distance a panel acts like a patch of the surface, however short it is. */
    private double extent(Panel panel) {
        return Math.max(panel.length, mesh.influence().length(panel));
    }

    /**
     * The estimate for a gradient that came out with this length, relative to the true length or to the field's largest
     * value over the body's size, whichever is more. The value's estimate there is a floor for it.
     */
    double ofGradient(Place ring, int caseIndex, double gradient, double valueEstimate) {
        double error = slopeFloors[caseIndex];
        for (int p : steep) {
            Panel panel = mesh.panel(p);
            double lengths = 1 + 4 * Math.max(0, ring.distance(panel.middle) - panel.reach) / extent(panel);
            double gain = Math.max(poleGain(ring, panel), cornerGain(ring, panel));
            error += slopeError(caseIndex, p) * Math.max(1, gain) / (lengths * lengths);
            if (mesh.sheltered(panel)) {
                // What escapes from a model's junction falls more slowly, and varies over the distance from it.
                error += (errors[caseIndex][p] + leastError)
                        * mesh.escape(panel, ring)
                        / Math.max(panel.length, ring.distance(panel.middle));
            }
        }
        double slope = 0;
        for (Leak leak : leaks) {
            slope = Math.max(slope, leakStrength(caseIndex) / distance(ring, leak));
        }
        error += slope;
        double scale = scales[caseIndex] / ModalValues.NORMALISATION;
        if (scale == 0) {
            return 0;
        }
        // A gradient that is mostly error must not be its own yardstick, so only what is surely there counts.
        double sure = Math.max(gradient / scale - 10 * error, 1 / size);
        return Math.max(error / sure, valueEstimate);
    }

    /**
     * At a pole, a density's error in slope is a cone, whose double layer has a logarithmic normal derivative. The factor
     * is for the panel's end, where a polynomial is steepest.
     */
    private double poleGain(Place ring, Panel panel) {
        Place pole = panel.start.r() < panel.end.r() ? panel.start : panel.end;
        double distance = Math.max(ring.distance(pole), ROUNDING * panel.length);
        return pole.r() > ROUNDING * size ? 0 : 3 * Math.log(panel.length / distance);
    }

    /** Within the last panel before a corner, the error in the density has a slope like one over the distance. */
    private double cornerGain(Place ring, Panel panel) {
        double distance = Double.POSITIVE_INFINITY;
        if (mesh.hasCorner(panel, 0)) {
            distance = ring.distance(panel.start);
        }
        if (mesh.hasCorner(panel, 1)) {
            distance = Math.min(distance, ring.distance(panel.end));
        }
        return panel.length / (mesh.order() * distance);
    }

    /** The estimate for each case. */
    double[] at(Place ring) {
        double[] estimates = floors.clone();
        Influence influence = mesh.influence();
        double kept = influence.everywhere()
                ? 1
                : influence.digitsKept(locator.distance(ring, influence.scope().distance()), ring.r());
        if (kept < 1) {
            // Outside the scope nothing vouches for the result, and the modes that were cut have faded less.
            Arrays.fill(estimates, Math.pow(2 * mesh.tolerance(), kept));
        }
        for (int p : stepped) {
            // A step's place is known to a rounding, which turns the angle under which the ring sees it.
            double distance = ring.distance(mesh.panel(p).end);
            if (ROUNDING * size > mesh.tolerance() * distance) {
                double height = Math.max(ROUNDING * size, locator.distance(ring, distance));
                double turn = Math.min(1, ROUNDING * size * height / (distance * distance));
                Arrays.setAll(estimates, i -> Math.max(estimates[i], turn * steps[i][p]));
            }
        }
        for (Leak leak : leaks) {
            double growth = Math.log(leak.reach / distance(ring, leak));
            Arrays.setAll(estimates, i -> Math.max(estimates[i], growth * leakStrength(i)));
        }
        for (int p : suspects) {
            Panel panel = mesh.panel(p);
            double lengths = Math.max(0, ring.distance(panel.middle) - panel.reach) / panel.length;
            // A missed singularity acts like a small source; a missed polynomial of high degree, like a multipole.
            double share = mesh.sheltered(panel)
                    ? mesh.escape(panel, ring)
                    : mesh.enclosesSingularity(panel)
                            ? 1 / (1 + lengths)
                            : Math.max(DISTANT_SHARE, Math.pow(1 + 2 * lengths, -mesh.order()));
            for (int i = 0; i < estimates.length; i++) {
                estimates[i] = Math.max(estimates[i], share * errors[i][p]);
            }
        }
        return estimates;
    }
}
