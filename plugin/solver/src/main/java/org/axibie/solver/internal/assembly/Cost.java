package org.axibie.solver.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Progress;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Coupling;
import org.axibie.solver.internal.formulation.Formulations;
import org.axibie.solver.internal.kernel.DecayingKernel;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Kernels;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Refinement;
import org.axibie.solver.internal.work.ForecastListener;
import org.axibie.solver.internal.work.MachineSpeed;
import org.axibie.solver.internal.work.Ration;

/**
 * The cost model: counts from the plan of the matrices, times the nanoseconds that each took on one core of an AMD
 * EPYC. It only informs; no result depends on it.
 */
public final class Cost {
    /** Starting a Green's function for a pair of rings, and one of its modes in one output. */
    private static final double PAIR = 64;

    private static final double PAIR_MODE = 4.5;

    /** One angle at which waves are sampled and transformed. A pair has about one for each mode and smooth term. */
    private static final double WAVE_SAMPLE = 7;

    /** The same with weak loss, and with strong loss, where close pairs need a quadrature. */
    private static final double WEAK_LOSS_SAMPLE = 25;

    private static final double STRONG_LOSS_SAMPLE = 120;

    /** A real multiply-add in the LU, and in a merge. */
    private static final double LU = 0.055;

    private static final double MERGE = 0.1;

    /** A byte of the factors: allocated and copied; read in one solve; written to disk and read back twice. */
    private static final double BYTE = 1.9;

    private static final double SOLVED_BYTE = 0.09;
    private static final double SPILLED_BYTE = 2;

    /** One mode of one case: at a node from sampling to the estimate, at a pair of a field, and at a target. */
    private static final double NODE_MODE = 1200;

    private static final double FIELD_PAIR_MODE = 3;
    private static final double TARGET_MODE = 15;

    /** One mode of one plane wave at a node, with its far field and its estimate. */
    private static final double WAVE_NODE_MODE = 60;

    /** The cube of the order in a dense singular value decomposition. */
    private static final double SVD = 1;

    /** Whole runs take so much longer than these parts: they also plan, compile and collect garbage. */
    private static final double UNCOUNTED = 1.4;

    /** The pairs of rings that the graded rules take for a near node and panel. */
    private static final double NEAR_PAIRS = 45;

    /** Beyond so many rings, most panels reach a ring by interpolation, and only so many nodes are summed directly. */
    private static final double DIRECT_RINGS = 5000;

    private static final double NEARBY_NODES = 100;

    private static final String FEWER_CASES = "take fewer cases or angles";
    private static final String LOOSER = "loosen the tolerance";

    private final Mesh mesh;
    private final BlockSystem formulation;
    private final int modes;
    private final Resources resources;

    private Cost(Mesh mesh, BlockSystem formulation, int maxMode, Resources resources) {
        this.mesh = mesh;
        this.formulation = formulation;
        this.resources = resources;
        modes = maxMode + 1;
    }

    /** See {@link Forecast#ofSolve}. */
    public static Forecast ofSolve(
            Problem problem, Mesh coarse, int maxMode, int cases, int rings, int targets, Resources resources) {
        try {
            // Planning takes little memory, whatever the plan would.
            return Ration.within(Double.POSITIVE_INFINITY, () -> {
                BlockSystem formulation = Formulations.of(problem, coarse.curve());
                Mesh mesh = Refinement.forWavenumber(coarse, formulation.oscillations(), true);
                ModalValues.checkSize(maxMode, mesh.nodeCount(), formulation.components());
                MatrixPlan plan =
                        new MatrixPlan(mesh, formulation, maxMode, true, resources.withProgress(Progress.NONE));
                Cost cost = new Cost(mesh, formulation, maxMode, resources);
                return cost.setUp(plan).plus(cost.cases(plan, cases)).plus(cost.field(cases, rings, targets));
            });
        } catch (InvalidInputException refused) {
            return Forecast.NONE;
        }
    }

    /** Tells the listener of assembling and factoring. */
    public static void announceSetUp(MatrixPlan plan, int maxMode, Resources resources) {
        Cost cost = new Cost(plan.mesh, plan.formulation, maxMode, resources);
        ForecastListener.tell(resources.progress(), cost.setUp(plan));
    }

    /** Assembling, factoring and solving some ascending modes whose factors are not kept. */
    public static Forecast ofOneSolve(MatrixPlan plan, int[] modes, int cases, Resources resources) {
        Cost cost = new Cost(plan.mesh, plan.formulation, modes[modes.length - 1], resources);
        double share = (double) modes.length / cost.modes;
        double again = Batches.split(plan, modes, Batches.streamedBytes(plan, resources))
                        .size()
                - 1;
        double each = WAVE_NODE_MODE * plan.mesh.nodeCount() * modes.length + SOLVED_BYTE * share * cost.bytes(plan);
        return cost.setUp(plan, share, again, 0, "give Java a larger heap (-Xmx)")
                .plus(cost.forecast(cases * each, modes.length, cases > 1 ? List.of(FEWER_CASES) : List.of()));
    }

    /** Tells the listener of the field of some cases on so many rings. */
    public static void announceField(
            Mesh mesh, BlockSystem formulation, int maxMode, int cases, int rings, Resources resources) {
        Cost cost = new Cost(mesh, formulation, maxMode, resources);
        ForecastListener.tell(resources.progress(), cost.field(cases, rings, rings));
    }

    /** The singular values of so many modes. */
    public static Forecast ofSingularValues(Problem problem, Mesh coarse, int modes, Resources resources) {
        try {
            BlockSystem formulation = Formulations.of(problem, coarse.curve());
            Mesh mesh = Refinement.forWavenumber(coarse, formulation.oscillations());
            double nanos = SVD * modes * Math.pow(DenseMatrices.order(mesh, formulation), 3);
            List<String> remedies = new ArrayList<>(modes > 1 ? List.of("list fewer modes") : List.of());
            remedies.add(mesh.fixed() ? "fix fewer panels" : LOOSER);
            return new Cost(mesh, formulation, 0, resources).forecast(nanos, modes, remedies);
        } catch (InvalidInputException refused) {
            return Forecast.NONE;
        }
    }

    private Forecast setUp(MatrixPlan plan) {
        double bytes = bytes(plan);
        // Each batch of modes takes half of the budget.
        double batches = Math.min(modes, 2 * bytes / resources.memoryBytes());
        boolean spills = batches > 2;
        return setUp(
                plan,
                1,
                spills ? batches - 1 : 0,
                spills ? bytes : 0,
                "give Java a larger heap (-Xmx) to keep it off the disk");
    }

    /** For a share of the modes. Each further batch starts the kernels anew, which a larger heap would spare. */
    private Forecast setUp(MatrixPlan plan, double share, double furtherBatches, double spilled, String heap) {
        double pairs = 0;
        double pairModes = 0;
        for (List<PanelPair> links : List.of(plan.links, plan.images)) {
            for (PanelPair link : links) {
                boolean graded = link.lastMode == Integer.MAX_VALUE;
                double count = mesh.order() * (graded ? NEAR_PAIRS * (3 - link.blocks()) : mesh.order());
                pairs += link.lastMode < 0 ? 0 : count;
                pairModes += count * Math.min(modes, link.lastMode + 1.0);
            }
        }
        double block = Math.pow(mesh.order() * formulation.components(), 3) * plan.planes * plan.planes;
        double fronts = plan.fronts.stream()
                .mapToDouble(front -> plan.elimination.halves() * front.length * front.length)
                .sum();
        double kernels = kernels(pairs, share * pairModes, plan.outputs);
        double factors = share * ((LU * plan.skylineSquares + MERGE * fronts * modes) * block + BYTE * bytes(plan));
        double crowding = furtherBatches * kernels(pairs, 0, 0) + SPILLED_BYTE * spilled;
        return forecast(kernels, plan.links.size(), remedies(plan))
                .plus(forecast(factors, share * modes, remedies(plan)))
                .plus(forecast(crowding, modes, List.of(heap)));
    }

    private double bytes(MatrixPlan plan) {
        double bytes = 0;
        for (int n = 0; n < modes; n++) {
            bytes += plan.factorBytes(n);
        }
        return bytes;
    }

    /** The kernels for so many pairs of rings, which have so many modes in all. */
    private double kernels(double pairs, double pairModes, int outputs) {
        double nanos = PAIR_MODE * pairModes * outputs;
        for (Coupling coupling : formulation.couplings()) {
            for (Green green : Kernels.greens(coupling.terms)) {
                double smooth = Kernels.smoothTerms(green, mesh);
                nanos += PAIR * pairs;
                double samples = smooth == 0 ? 0 : smooth * pairs + pairModes;
                nanos += sampleCost(green.k().im()) * samples;
            }
        }
        return nanos;
    }

    private double sampleCost(double loss) {
        double diameter = 0;
        for (int b = 0; b < mesh.curve().edgeCount(); b++) {
            diameter = Math.max(diameter, 2 * mesh.curve().extent(b).radius());
        }
        return loss == 0
                ? WAVE_SAMPLE
                : loss * diameter > DecayingKernel.WEAK_LOSS ? STRONG_LOSS_SAMPLE : WEAK_LOSS_SAMPLE;
    }

    private List<String> remedies(MatrixPlan plan) {
        double phase = 0;
        for (int b = 0; b < mesh.curve().edgeCount(); b++) {
            phase = Math.max(
                    phase, formulation.oscillation() * mesh.curve().extent(b).size());
        }
        List<String> remedies = new ArrayList<>(List.of(mesh.fixed() ? "fix fewer panels" : LOOSER));
        // A body of a few wavelengths takes no more panels than its shape does.
        if (phase > 20) {
            remedies.add("lower the wavenumber or frequency");
        }
        if (mesh.curve().hasCorners() && plan.fronts.size() > plan.remaining.length) {
            remedies.add("round off the corners");
        }
        // The waves themselves need no modes so high: the data or the user asked for them.
        if (modes > 100 + phase) {
            remedies.add("use data that needs fewer modes");
        }
        return remedies;
    }

    private Forecast cases(MatrixPlan plan, int cases) {
        double each = NODE_MODE * mesh.nodeCount() * modes + SOLVED_BYTE * bytes(plan);
        return forecast(cases * each, modes, cases > 1 ? List.of(FEWER_CASES) : List.of());
    }

    private Forecast field(int cases, int rings, int targets) {
        double pairs = Math.min(rings, DIRECT_RINGS) * mesh.nodeCount()
                + Math.max(0, rings - DIRECT_RINGS) * Math.min(mesh.nodeCount(), NEARBY_NODES);
        // Most targets are far enough from a panel to need under half of its modes.
        double pairModes = pairs * modes / 2;
        int outputs = formulation.components() * (formulation.oscillation() > 0 ? 2 : 1);
        double nanos = kernels(pairs, pairModes, outputs)
                + cases * (FIELD_PAIR_MODE * pairModes * outputs + TARGET_MODE * targets * modes);
        return forecast(nanos, rings, List.of(cases > 1 ? "take fewer targets or cases" : "take fewer targets"));
    }

    /** So many nanoseconds of the model's, in so many tasks that the cores share. */
    private Forecast forecast(double nanos, double tasks, List<String> remedies) {
        int cores = Math.min(resources.threads(), Runtime.getRuntime().availableProcessors());
        return new Forecast(
                MachineSpeed.scale(UNCOUNTED * nanos / 1e9) / Math.max(1, Math.min(cores, tasks)), remedies);
    }
}
