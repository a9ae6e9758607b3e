package org.axibie.solver;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Interpolated sweeps against the sphere's series. With -Daxibie.sweeps=N the random ones are N, and print figures. */
public class DenseSweepTest {
    private static final Integer CAMPAIGN = Integer.getInteger("axibie.sweeps");
    private static final Vector3 UP = new Vector3(0, 0, 1);
    private static final Vector3 DOWN = new Vector3(0, 0, -1);
    private static final Resources ONE = Resources.defaults().withThreads(1);

    private final AtomicInteger solves = new AtomicInteger();

    private static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    private static Surface sphere(double height, double tolerance) {
        return Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, height))), tolerance);
    }

    private static Complex rigid(double k) {
        return LayeredSphere.RIGID.amplitudes(k, -1).get(0);
    }

    private static long solved(List<? extends DenseSweep.Row<?>> rows) {
        return rows.stream().filter(row -> row.outcome().isPresent()).count();
    }

    private static double error(DenseSweep.Row<?> row, Complex exact) {
        return row.quantities().get(0).get(0).minus(exact).abs() / exact.abs();
    }

    /** Gives a function's values, and says that they are exact. */
    private DenseSweep.Task<Complex> task(BiFunction<Double, Surface, Complex> function) {
        return new DenseSweep.Task<>() {
            @Override
            public Problem problem(double wavenumber) {
                return new Problem(Equation.helmholtz(wavenumber), Side.EXTERIOR, new Condition.Neumann());
            }

            @Override
            public Complex run(double wavenumber, Surface surface, Resources share) {
                solves.incrementAndGet();
                return function.apply(wavenumber, surface);
            }

            @Override
            public List<Quantity> quantities(Complex result) {
                return List.of(Quantity.of(List.of(result)));
            }

            @Override
            public double errorEstimate(Complex result) {
                return 1e-15;
            }

            @Override
            public Forecast forecast(double wavenumber) {
                return new Forecast(1, List.of());
            }
        };
    }

    private List<DenseSweep.Row<Complex>> sweep(double[] wavenumbers, double tolerance, DoubleFunction<Complex> f) {
        List<DenseSweep.Row<Complex>> rows = new ArrayList<>();
        DenseSweep.stream(wavenumbers, sphere(0, tolerance), ONE, task((k, surface) -> f.apply(k)), rows::add);
        return rows;
    }

    /** Air in water. The peak lies at ka = 0.0141, and is a seventieth of that wide: 0.2% of the sweep. */
    @Test
    public void findsTheResonanceOfAGasBubble() {
        Condition gas = new Condition.Transmission(0.001208, 0.2335);
        DenseSweep.Task<Echo> task = new DenseSweep.Task<>() {
            @Override
            public Problem problem(double wavenumber) {
                return new Problem(Equation.helmholtz(wavenumber), Side.EXTERIOR, gas);
            }

            @Override
            public Echo run(double wavenumber, Surface surface, Resources share) {
                return Echo.of(problem(wavenumber), surface, List.of(UP), List.of(DOWN), OptionalInt.empty(), share)
                        .get(0);
            }

            @Override
            public List<Quantity> quantities(Echo echo) {
                return List.of(Quantity.ofAmplitudes(List.of(echo.amplitude()), List.of(UP), List.of(DOWN)));
            }

            @Override
            public double errorEstimate(Echo echo) {
                return echo.quality().errorEstimate();
            }
        };
        List<DenseSweep.Row<Echo>> rows = new ArrayList<>();
        DenseSweep.stream(grid(0.001, 0.1, 2000), sphere(500, 1e-6), Resources.defaults(), task, rows::add);
        double peak = 0;
        for (DenseSweep.Row<Echo> row : rows) {
            double k = row.wavenumber();
            Complex exact = LayeredSphere.of(0.001208, 0.2335).amplitudes(k, -1).get(0);
            double error = error(row, exact.times(Complex.phase(1000 * k)));
            assertTrue("At " + k, error <= 1e-6 && (row.outcome().isPresent() || error <= row.errorEstimate()));
            peak = Math.max(peak, k * row.quantities().get(0).get(0).abs());
        }
        // At resonance a lossless bubble's amplitude is 1 / k, which is 71 radii.
        assertEquals(1, peak, 0.03);
        assertTrue(solved(rows) + " solves", solved(rows) <= 30);
    }

    @Test
    public void randomSweepsMeetTheirTolerance() {
        int first = Integer.getInteger("axibie.firstSeed", 0);
        List<SeriesSweep> sweeps = IntStream.range(first, first + (CAMPAIGN == null ? 42 : CAMPAIGN))
                .mapToObj(SeriesSweep::draw)
                .toList();
        int wrong = 0;
        for (SeriesSweep.Kind kind : SeriesSweep.Kind.values()) {
            List<SeriesSweep> some =
                    sweeps.stream().filter(sweep -> sweep.kind() == kind).toList();
            List<SeriesSweep.Score> scores =
                    some.stream().map(SeriesSweep::score).toList();
            double share =
                    (double) scores.stream().mapToInt(SeriesSweep.Score::solved).sum()
                            / some.stream()
                                    .mapToInt(sweep -> sweep.wavenumbers().length)
                                    .sum();
            long missed = scores.stream().filter(score -> score.wrong() > 0).count();
            print(
                    "%s: %d sweeps, %.0f%% of rows solved; %d miss the tolerance (worst %.2g of it), %d an estimate (%.2g)",
                    kind,
                    some.size(),
                    100 * share,
                    missed,
                    scores.stream()
                            .mapToDouble(SeriesSweep.Score::overTolerance)
                            .max()
                            .orElse(0),
                    scores.stream().filter(score -> score.overEstimate() > 1).count(),
                    scores.stream()
                            .mapToDouble(SeriesSweep.Score::overEstimate)
                            .max()
                            .orElse(0));
            assertTrue(kind + " solves " + share, kind == SeriesSweep.Kind.GAS || share < 0.5);
            wrong += (int) missed;
        }
        assertEquals(0, wrong);
    }

    private static void print(String format, Object... values) {
        if (CAMPAIGN != null) {
            System.out.println(String.format(Locale.ROOT, format, values));
        }
    }

    /** A line as high as the echo, at a random place. Its width is a share of the tolerance times the sweep's range. */
    @Test
    public void findsALineUnlessItIsFarNarrowerThanTheTolerance() {
        int count = CAMPAIGN == null ? 10 : CAMPAIGN / 10;
        for (double share : CAMPAIGN == null ? new double[] {0.1} : new double[] {1, 0.1, 0.01, 1e-3, 1e-4, 1e-5}) {
            int missed = 0;
            for (int seed = 0; seed < count; seed++) {
                SplittableRandom random = new SplittableRandom(seed);
                double tolerance = Math.pow(10, -random.nextInt(2, 9));
                double place = random.nextDouble(1, 6);
                double half = share * tolerance * 5 / 2;
                DoubleFunction<Complex> echo = k -> rigid(k).plus(new Complex(half, k - place)
                        .times(0.5 * half / (half * half + (k - place) * (k - place))));
                boolean wrong = sweep(grid(1, 6, 500), tolerance, echo).stream()
                        .anyMatch(row -> error(row, echo.apply(row.wavenumber())) > tolerance);
                missed += wrong ? 1 : 0;
            }
            print("A line of width %.0e spoils a row in %d of %d sweeps", share, missed, count);
            assertTrue(share < 0.1 || missed == 0);
        }
    }

    @Test
    public void rowsKeepTheirOrderAndBitsOnAnyThreadCount() {
        for (int seed = 0; seed < 7; seed++) {
            SeriesSweep sweep = SeriesSweep.draw(seed);
            List<DenseSweep.Row<SeriesSweep.Result>> one = sweep.rows(1);
            List<DenseSweep.Row<SeriesSweep.Result>> five = sweep.rows(5);
            assertArrayEquals(
                    sweep.wavenumbers(),
                    five.stream().mapToDouble(DenseSweep.Row::wavenumber).toArray(),
                    0);
            for (int i = 0; i < one.size(); i++) {
                assertEquals(one.get(i).quantities(), five.get(i).quantities());
                assertEquals(one.get(i).errorEstimate(), five.get(i).errorEstimate(), 0);
            }
        }
    }

    @Test
    public void whatCannotBeFittedIsSolvedOnce() {
        DoubleFunction<Complex> noisy =
                k -> rigid(k).times(1 + 3e-4 * new SplittableRandom(Double.doubleToLongBits(k)).nextGaussian());
        assertEquals(300, solved(sweep(grid(1, 5, 300), 1e-4, noisy)));
        assertEquals(60, solved(sweep(grid(1, 200, 60), 1e-4, DenseSweepTest::rigid)));
        assertEquals(39, solved(sweep(grid(1, 1.1, 39), 1e-4, DenseSweepTest::rigid)));
        assertEquals(50, solved(sweep(grid(1, 2, 50), 1e-4, k -> Complex.ZERO)));
        assertEquals(449, solves.get());
    }

    @Test
    public void aJumpIsFoundToTheRow() {
        DoubleFunction<Complex> broken = k -> rigid(k).times(k < 2.345 ? 1 : 1.001);
        for (DenseSweep.Row<Complex> row : sweep(grid(1, 4, 700), 1e-5, broken)) {
            assertEquals(0, error(row, broken.apply(row.wavenumber())), 1e-5);
        }
    }

    @Test
    public void failuresLoseNoOtherRow() {
        List<DenseSweep.Row<Complex>> rows = new ArrayList<>();
        DenseSweep.Task<Complex> task = task((k, surface) -> {
            if (k > 4.5 || k > 4 && surface.tolerance() < 1e-6) {
                throw new SolverException("Too large.");
            }
            return rigid(k);
        });
        DenseSweep.stream(grid(1, 5, 400), sphere(0, 1e-6), Resources.defaults(), task, rows::add);
        assertEquals(400, rows.size());
        for (DenseSweep.Row<Complex> row : rows) {
            boolean failed = row.outcome().flatMap(Sweep.Outcome::failure).isPresent();
            assertEquals(row.wavenumber() > 4.5, failed);
            assertTrue(failed || error(row, rigid(row.wavenumber())) < 1e-6);
        }
        assertTrue(solved(rows) + " solves", solved(rows) < 200);
    }

    @Test
    public void entriesThatDoNotExistStayMissing() {
        List<DenseSweep.Row<Complex>> rows =
                sweep(grid(1, 3, 300), 1e-6, k -> k < 1.5 ? new Complex(Double.NaN, 0) : rigid(k));
        for (DenseSweep.Row<Complex> row : rows) {
            double error = error(row, rigid(row.wavenumber()));
            assertTrue(row.wavenumber() < 1.5 ? Double.isNaN(error) : error < 1e-6);
        }
    }

    @Test
    public void progressRisesAndACancelEndsTheSweep() {
        List<Double> fractions = new CopyOnWriteArrayList<>();
        Resources watched = Resources.defaults().withProgress(new Progress() {
            @Override
            public void report(double fraction, String stage) {
                fractions.add(fraction);
            }

            @Override
            public boolean cancelled() {
                return solves.get() >= 14;
            }
        });
        DenseSweep.Task<Complex> task = task((k, surface) -> rigid(k));
        assertThrows(
                CancellationException.class,
                () -> DenseSweep.stream(grid(1, 9, 200), sphere(0, 1e-6), watched, task, row -> {}));
        assertTrue(solves.get() <= 16 && fractions.size() >= 12);
        assertEquals(fractions.stream().sorted().toList(), fractions);
    }

    @Test
    public void theForecastCountsTheLikelySolves() {
        double[] wavenumbers = grid(0.5, 12, 1000);
        double seconds = DenseSweep.forecast(wavenumbers, sphere(0, 1e-6), task((k, surface) -> rigid(k)))
                .seconds();
        assertEquals(0, Math.log(seconds / solved(sweep(wavenumbers, 1e-6, DenseSweepTest::rigid))), Math.log(2));
    }

    @Test
    public void repeatsDoNotMakeASweepLong() {
        double[] wavenumbers = new double[100];
        Arrays.setAll(wavenumbers, i -> 1 + i % 39);
        assertFalse(DenseSweep.suits(wavenumbers));
        wavenumbers[0] = Double.NaN;
        assertThrows(InvalidInputException.class, () -> sweep(wavenumbers, 1e-6, DenseSweepTest::rigid));
    }
}
