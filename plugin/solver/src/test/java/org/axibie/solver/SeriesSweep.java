package org.axibie.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;

/** A random dense sweep whose solves are a sphere's series, with errors like the solver's. */
record SeriesSweep(
        Kind kind,
        LayeredSphere sphere,
        double[] wavenumbers,
        double tolerance,
        double height,
        double[] cosines,
        boolean crossSection)
        implements DenseSweep.Task<SeriesSweep.Result> {
    enum Kind {
        RIGID,
        SOFT,
        WEAK,
        FLUID,
        GAS,
        BUBBLE,
        LAYERED
    }

    record Result(List<List<Complex>> quantities, double estimate) {}

    /** The solved rows, and the largest error of the others over the tolerance and over their own estimates. */
    record Score(int solved, int wrong, double overTolerance, double overEstimate) {}

    private static final Vector3 UP = new Vector3(0, 0, 1);

    static SeriesSweep draw(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Kind kind = Kind.values()[(int) (seed % Kind.values().length)];
        LayeredSphere sphere =
                switch (kind) {
                    case RIGID -> LayeredSphere.RIGID;
                    case SOFT -> LayeredSphere.SOFT;
                    case WEAK -> LayeredSphere.of(between(random, 0.95, 1.05), between(random, 0.95, 1.05));
                    case FLUID -> LayeredSphere.of(between(random, 0.1, 10), between(random, 0.4, 3));
                    case GAS, BUBBLE -> LayeredSphere.of(between(random, 0.001, 0.03), between(random, 0.2, 0.3));
                    case LAYERED ->
                        new LayeredSphere(
                                random.nextInt(4) == 0 ? 0 : between(random, 0.001, 10),
                                between(random, 0.25, 3),
                                between(random, 0.2, 0.95),
                                between(random, 0.5, 3),
                                between(random, 0.7, 2));
                };
        double highest = kind == Kind.BUBBLE ? between(random, 0.02, 0.4) : between(random, 0.5, 30);
        double[] cosines = random.nextBoolean()
                ? new double[] {-1}
                : IntStream.range(0, 2 + random.nextInt(18))
                        .mapToDouble(i -> Math.cos(Math.PI * random.nextDouble()))
                        .toArray();
        return new SeriesSweep(
                kind,
                sphere,
                grid(random, highest * between(random, 0.005, 0.8), highest),
                // The series of a weak sphere loses up to four digits by cancellation.
                Math.pow(10, -2 - random.nextInt(kind == Kind.WEAK ? 8 : 11)),
                random.nextBoolean() ? 0 : between(random, 1, 100),
                cosines,
                random.nextInt(3) == 0);
    }

    /** Even, geometric, or random with repeats and in no order. */
    private static double[] grid(Random random, double lowest, double highest) {
        int count = (int) between(random, 45, 2000);
        int spacing = random.nextInt(4);
        double[] grid = new double[count];
        for (int i = 0; i < count; i++) {
            double share = spacing == 0 ? random.nextDouble() : i / (count - 1.0);
            grid[i] = spacing == 1 ? lowest * Math.pow(highest / lowest, share) : lowest + share * (highest - lowest);
            grid[i] = spacing == 0 && i % 20 == 19 ? grid[random.nextInt(i)] : grid[i];
        }
        return grid;
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    Surface surface() {
        Body skin = Shapes.sphere(1, height);
        if (kind != Kind.LAYERED) {
            return Surface.adaptive(Geometry.of(List.of(skin)), tolerance);
        }
        Contour core = Contour.of(Shapes.sphere(sphere.core(), height));
        Model.Builder shell = Model.builder()
                .part("skin", Contour.of(skin))
                .region("shell", (1 + sphere.core()) / 2, height, fluid(sphere.shellDensity(), sphere.shellSpeed()));
        Model.Builder whole = sphere.coreDensity() == 0
                ? shell.part("core", core, PartCondition.of("dirichlet"))
                : shell.part("core", core).region("core", 0, height, fluid(sphere.coreDensity(), sphere.coreSpeed()));
        return Surface.of(whole.build(), tolerance);
    }

    private static Medium fluid(double density, double speed) {
        return Medium.UNIT.with("density", density).with("sound_speed", speed);
    }

    @Override
    public Problem problem(double wavenumber) {
        Equation equation = Equation.helmholtz(wavenumber);
        return switch (kind) {
            case RIGID -> new Problem(equation, Side.EXTERIOR, new Condition.Neumann());
            case SOFT -> new Problem(equation, Side.EXTERIOR, new Condition.Dirichlet());
            case LAYERED -> surface().model().orElseThrow().problem(equation);
            default ->
                new Problem(
                        equation, Side.EXTERIOR, new Condition.Transmission(sphere.coreDensity(), sphere.coreSpeed()));
        };
    }

    private List<List<Complex>> exact(double k) {
        List<Complex> centred = sphere.amplitudes(k, cosines);
        List<Complex> amplitudes = IntStream.range(0, cosines.length)
                .mapToObj(i -> centred.get(i).times(Complex.phase(k * height * (1 - cosines[i]))))
                .toList();
        return crossSection
                ? List.of(amplitudes, List.of(new Complex(sphere.crossSection(k), 0)))
                : List.of(amplitudes);
    }

    private static double largest(List<Complex> entries) {
        return entries.stream().mapToDouble(Complex::abs).max().orElseThrow();
    }

    /** The estimate is up to ten times below the tolerance, and the error 10 to 100 times below that. */
    @Override
    public Result run(double wavenumber, Surface surface, Resources share) {
        Random random = new Random(new SplittableRandom(Double.doubleToLongBits(wavenumber)).nextLong());
        double estimate = surface.tolerance() * between(random, 0.1, 1);
        double error = estimate * between(random, 0.01, 0.1);
        List<List<Complex>> noisy = new ArrayList<>();
        for (List<Complex> entries : exact(wavenumber)) {
            double size = error * largest(entries);
            noisy.add(entries.stream()
                    .map(entry -> entry.plus(
                            Complex.phase(2 * Math.PI * random.nextDouble()).times(size)))
                    .toList());
        }
        return new Result(noisy, estimate);
    }

    @Override
    public List<Quantity> quantities(Result result) {
        List<Vector3> receivers = Arrays.stream(cosines)
                .mapToObj(cosine -> new Vector3(Math.sqrt(1 - cosine * cosine), 0, cosine))
                .toList();
        Quantity amplitudes =
                Quantity.ofAmplitudes(result.quantities.get(0), Collections.nCopies(cosines.length, UP), receivers);
        return crossSection
                ? List.of(
                        amplitudes,
                        Quantity.ofReal(result.quantities.get(1).get(0).re()))
                : List.of(amplitudes);
    }

    @Override
    public double errorEstimate(Result result) {
        return result.estimate;
    }

    List<DenseSweep.Row<Result>> rows(int threads) {
        List<DenseSweep.Row<Result>> rows = new ArrayList<>();
        DenseSweep.stream(wavenumbers, surface(), Resources.defaults().withThreads(threads), this, rows::add);
        return rows;
    }

    Score score() {
        int solved = 0;
        int wrong = 0;
        double overTolerance = 0;
        double overEstimate = 0;
        for (DenseSweep.Row<Result> row : rows(1)) {
            if (row.outcome().isPresent()) {
                solved++;
                continue;
            }
            List<List<Complex>> exact = exact(row.wavenumber());
            double error = 0;
            for (int q = 0; q < exact.size(); q++) {
                double size = largest(exact.get(q));
                for (int i = 0; i < exact.get(q).size(); i++) {
                    error = Math.max(
                            error,
                            row.quantities()
                                            .get(q)
                                            .get(i)
                                            .minus(exact.get(q).get(i))
                                            .abs()
                                    / size);
                }
            }
            wrong += error <= tolerance ? 0 : 1;
            overTolerance = Math.max(overTolerance, error / tolerance);
            overEstimate = Math.max(overEstimate, error / row.errorEstimate());
        }
        return new Score(solved, wrong, overTolerance, overEstimate);
    }
}
