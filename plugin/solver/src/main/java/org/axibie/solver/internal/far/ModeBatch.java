package org.axibie.solver.internal.far;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.assembly.Batches;
import org.axibie.solver.internal.assembly.Border;
import org.axibie.solver.internal.assembly.Cost;
import org.axibie.solver.internal.assembly.MatrixPlan;
import org.axibie.solver.internal.field.FarField;
import org.axibie.solver.internal.field.WaveModes;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.linalg.LuFactors;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.ForecastListener;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Ration;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** Solves all cases in some modes, sums their far fields, and keeps neither factors nor densities. */
final class ModeBatch {
    /** Enough cases at once for a blocked solve. */
    private static final int MOST_CASES = 64;

    /** The error is judged for two random mixtures of at most so many receivers. One alone might miss a resonance. */
    private static final int MIXED = 16;

    private static final int MIXTURES = 2;

    private final MatrixPlan plan;
    private final BlockSystem system;
    private final Mesh mesh;
    private final Receivers receivers;
    private final int[] modes;
    private final Resources resources;
    private final WaveModes.Form form;
    private final LuFactors[][] factors;
    private final ModeError[] errors;
    private final double[][][] amplitudes;
    private final double[][] power;

    private ModeBatch(MatrixPlan plan, Receivers receivers, int[] modes, int cases, Resources resources) {
        this.plan = plan;
        this.receivers = receivers;
        this.modes = modes;
        this.resources = Workers.part(resources, 0, 0);
        system = plan.formulation;
        mesh = plan.mesh;
        form = WaveModes.Form.farField(mesh, system.outer());
        factors = new LuFactors[modes.length][];
        errors = new ModeError[modes.length];
        amplitudes = new double[modes.length][cases][2 * receivers.slots()];
        power = new double[modes.length][cases];
    }

    /** The shares of some ascending modes, in as many batches as the memory budget needs. */
    static List<ModeShare> solve(
            BlockSystem system, Drive drive, Receivers receivers, int[] modes, Resources resources) {
        MatrixPlan plan = MatrixPlan.forOneSolve(drive.mesh(), system, modes[modes.length - 1], resources);
        ForecastListener.tell(resources.progress(), Cost.ofOneSolve(plan, modes, drive.count(), resources));
        double[][][] strengths = system.strengths(plan.mesh);
        double[][] roughness = ModeError.roughness(plan.mesh);
        List<ModeShare> shares = new ArrayList<>();
        for (int[] some : Batches.split(plan, modes, Batches.streamedBytes(plan, resources))) {
            Ration.draw(Memory.Use.OPERATOR, Batches.bytes(plan, some));
            Resources part =
                    Workers.part(resources, (double) shares.size() / modes.length, (double) some.length / modes.length);
            ModeBatch batch = new ModeBatch(plan, receivers, some, drive.count(), part);
            Batches.factor(plan, some, part, (factors, i) -> batch.factors[i] = factors);
            batch.solveDuals();
            batch.solveCases(drive);
            for (int i = 0; i < some.length; i++) {
                shares.add(new ModeShare(
                        batch.amplitudes[i], batch.power[i], batch.errors[i].sums(strengths, roughness), plan.mesh));
            }
        }
        return shares;
    }

    private double wavenumber() {
        return system.outer().green().wavenumber();
    }

    private double[][][] vector() {
        return new double[2][system.components()][mesh.nodeCount()];
    }

    private WaveModes listener() {
        return new WaveModes(mesh, wavenumber(), system.outer().parity(), form, modes[modes.length - 1]);
    }

    private @Nullable Border border(int index) {
        return modes[index] == 0 && !system.constraints().isEmpty()
                ? new Border(system, mesh, plan.elimination, factors[index])
                : null;
    }

    /** The cosines of a few of the receivers' polar angles, from the first to the last. */
    private double[] probes() {
        TreeSet<Double> cosines = new TreeSet<>();
        for (Vector3 unit : receivers.all()) {
            cosines.add(unit.z());
        }
        List<Double> sorted = new ArrayList<>(cosines);
        int count = Math.min(MIXED, sorted.size());
        // The power takes in all directions.
        int spread = receivers.power() ? MIXED / 2 : 0;
        double[] probes = new double[count + spread];
        for (int i = 0; i < probes.length; i++) {
            probes[i] = i < count
                    ? sorted.get((int) ((sorted.size() - 1L) * i / Math.max(1, count - 1)))
                    : Math.cos(Math.PI * (i - count + 0.5) / spread);
        }
        return probes;
    }

    private void solveDuals() {
        double[] probes = probes();
        double[][][][][] weights = new double[modes.length][Math.min(MIXTURES, probes.length)][][][];
        WaveModes wave = listener();
        double[][][] one = vector();
        Random random = new Random(1);
        for (int d = 0; d < probes.length; d++) {
            wave.aim(-probes[d], Math.sqrt((1 - probes[d]) * (1 + probes[d])));
            for (int i = 0; i < modes.length; i++) {
                wave.write(modes[i], one);
                for (int m = 0; m < weights[i].length; m++) {
                    weights[i][m] = d == 0 ? vector() : weights[i][m];
                    // A mixture has twice the receivers' root mean square, which is about the largest of them.
                    Complex factor = probes.length <= MIXTURES
                            ? new Complex(m == d ? 1 : 0, 0)
                            : Complex.phase(2 * Math.PI * random.nextDouble()).times(2 / Math.sqrt(probes.length));
                    addScaled(weights[i][m], factor, one);
                }
            }
        }
        Workers.run("Estimating the error", modes.length, resources, i -> solveDuals(i, weights[i]));
    }

    private static void addScaled(double[][][] sum, Complex factor, double[][][] values) {
        for (int c = 0; c < sum[0].length; c++) {
            for (int plane = 0; plane < 2; plane++) {
                double[] row = sum[plane][c];
                Rows.addScaled(row, factor.re(), values[plane][c], 0, row.length);
                Rows.addScaled(row, (2 * plane - 1) * factor.im(), values[1 - plane][c], 0, row.length);
            }
        }
    }

    private void solveDuals(int index, double[][][][] weights) {
        Border border = border(index);
        double[][][] duals = new double[2 * weights.length][][];
        for (int m = 0; m < weights.length; m++) {
            double[][][] dual = vector();
            addScaled(dual, Complex.ONE, weights[m]);
            if (border != null) {
                border.imposeTransposed(dual[0], dual[1]);
            }
            System.arraycopy(dual, 0, duals, 2 * m, 2);
        }
        plan.elimination.solveTransposed(factors[index], duals);
        errors[index] = new ModeError(mesh, system.components());
        for (int m = 0; m < weights.length; m++) {
            errors[index].addReceiver(weights[m], Arrays.copyOfRange(duals, 2 * m, 2 * m + 2));
        }
    }

    private void solveCases(Drive drive) {
        double bytesEach = 4.0 * Double.BYTES * modes.length * system.components() * mesh.nodeCount();
        // The densities take at most an eighth of the budget beside the factors.
        int most = (int) Math.max(1, Math.min(MOST_CASES, resources.memoryBytes() / (8 * bytesEach)));
        int rounds = (drive.count() + most - 1) / most;
        for (int round = 0; round < rounds; round++) {
            int first = (int) ((long) drive.count() * round / rounds);
            Drive.Part[][][] parts = new Drive.Part[(int) (drive.count() * (round + 1L) / rounds) - first][][];
            Ration.draw(Memory.Use.SAMPLES, parts.length * bytesEach);
            Workers.run(
                    "Solving",
                    parts.length,
                    resources,
                    () -> drive.parts(system, modes),
                    (source, c) -> parts[c] = source.apply(first + c));
            Workers.run("Solving", modes.length, resources, i -> solve(i, parts));
            receive(first, parts);
            if (receivers.power()) {
                integrate(parts);
            }
        }
    }

    private void solve(int index, Drive.Part[][][] parts) {
        List<double[][]> sides = new ArrayList<>();
        for (Drive.Part[][] one : parts) {
            for (Drive.Part part : one[index]) {
                sides.addAll(List.of(part.values()));
            }
        }
        plan.elimination.solve(factors[index], sides.toArray(new double[0][][]));
        Border border = border(index);
        for (Drive.Part[][] one : parts) {
            for (Drive.Part part : one[index]) {
                if (border != null) {
                    border.impose(part.targets()::get, part.values()[0], part.values()[1]);
                }
                errors[index].addDensity(part, modes[index]);
            }
        }
    }

    /** One task for each of a case's own directions, and one for each shared direction. */
    private void receive(int first, Drive.Part[][][] parts) {
        int own = receivers.own().size() * parts.length;
        Workers.run("Far field", own + receivers.shared().size(), resources, this::listener, (wave, task) -> {
            int slot = task < own ? task / parts.length : receivers.own().size() + task - own;
            int from = task < own ? task % parts.length : 0;
            Vector3 unit = receivers.direction(first + from, slot);
            double azimuth = Math.atan2(unit.y(), unit.x());
            Complex shift =
                    Complex.phase(-wavenumber() * unit.z() * mesh.curve().origin());
            double[][][] weights = vector();
            wave.aim(-unit.z(), Math.hypot(unit.x(), unit.y()));
            for (int i = 0; i < modes.length; i++) {
                wave.write(modes[i], weights);
                Complex plus = WaveModes.turned(-modes[i], modes[i] * azimuth).times(shift);
                Complex minus = WaveModes.turned(-modes[i], -modes[i] * azimuth).times(shift);
                for (int c = from; c < (task < own ? from + 1 : parts.length); c++) {
                    for (Drive.Part part : parts[c][i]) {
                        Complex value =
                                dot(weights, part).times(plus.times(part.plus()).plus(minus.times(part.minus())));
                        amplitudes[i][part.owner()][2 * slot] += value.re();
                        amplitudes[i][part.owner()][2 * slot + 1] += value.im();
                    }
                }
            }
        });
    }

    private static Complex dot(double[][][] weights, Drive.Part part) {
        Complex sum = Complex.ZERO;
        for (int c = 0; c < weights[0].length; c++) {
            sum = sum.plus(WaveModes.dot(weights[0][c], weights[1][c], part.values()[0][c], part.values()[1][c], 1));
        }
        return sum;
    }

    private void integrate(Drive.Part[][][] parts) {
        GaussRule rule = FarField.polarRule(mesh.curve(), system.outer());
        double[][][] squares = new double[rule.order][modes.length][parts.length];
        Workers.run("Cross-section", rule.order, resources, this::listener, (wave, j) -> {
            double[][][] weights = vector();
            wave.aim(-rule.nodes[j], Math.sqrt((1 - rule.nodes[j]) * (1 + rule.nodes[j])));
            for (int i = 0; i < modes.length; i++) {
                wave.write(modes[i], weights);
                for (int c = 0; c < parts.length; c++) {
                    for (Drive.Part part : parts[c][i]) {
                        Complex value = dot(weights, part);
                        squares[j][i][c] += square(value.times(part.plus())) + square(value.times(part.minus()));
                    }
                }
            }
        });
        double turn = system.outer().parity() == 0 ? 2 * Math.PI : Math.PI;
        for (int j = 0; j < rule.order; j++) {
            for (int i = 0; i < modes.length; i++) {
                for (int c = 0; c < parts.length; c++) {
                    power[i][parts[c][i][0].owner()] += turn * rule.weights[j] * squares[j][i][c];
                }
            }
        }
    }

    private static double square(Complex value) {
        return value.re() * value.re() + value.im() * value.im();
    }
}
