package org.axibie.solver;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.DoubleStream;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.assembly.DenseMatrices;
import org.axibie.solver.internal.mesh.Mesh;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The factored operator: against dense algebra, across threads and memory budgets, and stored. */
public class OperatorTest {
    private static final Resources RESOURCES = Solved.RESOURCES;
    private static final Problem RIGID = new Problem(Equation.helmholtz(3), Side.EXTERIOR, new Condition.Neumann());
    private static final Problem SOFT = new Problem(Equation.helmholtz(3), Side.EXTERIOR, new Condition.Dirichlet());

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Every mode equally strong, so that the cut of the band is felt in full. */
    private static List<BoundaryData> randomData(Surface surface, int maxMode, int cases) {
        Random random = new Random(7);
        List<BoundaryData> data = new ArrayList<>();
        for (int c = 0; c < cases; c++) {
            Modes modes = new Modes(surface, maxMode);
            for (int n = -maxMode; n <= maxMode; n++) {
                double re = random.nextGaussian();
                double im = random.nextGaussian();
                for (int i = 0; i < surface.nodeCount(); i++) {
                    modes.set(
                            n,
                            i,
                            re * Math.cos(surface.node(i).z()),
                            im * surface.node(i).r());
                }
            }
            data.add(new BoundaryData(modes, null));
        }
        return data;
    }

    private static double[] numbers(Operator operator, List<BoundaryData> data, Resources resources) {
        DoubleStream.Builder numbers = DoubleStream.builder();
        for (Modes modes : operator.solve(data, resources).get(0).density().components()) {
            for (int n = -modes.maxMode(); n <= modes.maxMode(); n++) {
                for (int i = 0; i < modes.surface().nodeCount(); i++) {
                    numbers.add(modes.re(n, i)).add(modes.im(n, i));
                }
            }
        }
        return numbers.build().toArray();
    }

    /** The dense matrices keep every entry above rounding, since their tolerance is 1e-15. */
    private static void assertMatchesDenseSolve(Problem problem, Surface surface, int mode, double allowed) {
        List<BoundaryData> data = randomData(surface, Math.abs(mode), 1);
        Modes right = data.get(0).value();
        Mesh mesh = surface.mesh();
        Mesh uncut = new Mesh(mesh.curve(), mesh.rule(), 1e-15, true, mesh.breaks());
        DMatrixRMaj matrix = new DenseMatrices(problem, uncut, Math.abs(mode), RESOURCES).matrix(Math.abs(mode));
        int nodes = surface.nodeCount();
        DMatrixRMaj side = new DMatrixRMaj(matrix.numRows, 1);
        Arrays.setAll(side.data, i -> i < nodes ? right.re(mode, i) : right.im(mode, i - nodes));
        DMatrixRMaj expected = new DMatrixRMaj(matrix.numRows, 1);
        assertTrue(CommonOps_DDRM.solve(matrix, side, expected));
        try (Operator operator = Operator.assemble(problem, surface, Math.abs(mode), RESOURCES)) {
            Modes density = operator.solve(data, RESOURCES)
                    .get(0)
                    .density()
                    .components()
                    .get(0);
            for (int i = 0; i < matrix.numRows; i++) {
                assertEquals(expected.get(i), i < nodes ? density.re(mode, i) : density.im(mode, i - nodes), allowed);
            }
        }
    }

    @Test
    public void bandedFactorsMatchADenseEjmlSolve() {
        for (int mode : new int[] {0, 7, -60}) {
            assertMatchesDenseSolve(Solved.LAPLACE_INSIDE, Solved.panels(20, Shapes.spheroid(0.25, 1, 0)), mode, 1e-12);
            assertMatchesDenseSolve(Solved.LAPLACE_OUTSIDE, Solved.panels(20, Shapes.starfishTorus(0)), mode, 1e-12);
            assertMatchesDenseSolve(SOFT, Solved.panels(12, Shapes.sphere(1, 0)), mode, 1e-12);
        }
    }

    @Test
    public void mergedCornersMatchADenseEjmlSolve() {
        assertMatchesDenseSolve(Solved.LAPLACE_OUTSIDE, Solved.surface(1e-8, Shapes.hemisphere(1, 0)), 2, 1e-9);
    }

    @Test
    public void resultsDoNotDependOnTheThreadCount() {
        Surface surface = Solved.surface(1e-5, Shapes.cylinder(1, 2, 0));
        Load load = Load.incident(KnownField.planeWave(RIGID.equation(), new Vector3(1, 2, 3)));
        List<double[]> densities = new ArrayList<>();
        List<Complex> fields = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            Resources resources = RESOURCES.withThreads(threads);
            List<BoundaryData> data = Decomposition.of(surface, List.of(load), OptionalInt.empty(), resources)
                    .cases();
            try (Operator operator = Operator.assembleFor(RIGID, data, OptionalInt.empty(), resources)) {
                densities.add(numbers(operator, data, resources));
                Field field =
                        Field.of(List.of(operator.solve(data, resources).get(0).density()), resources);
                fields.add(field.at(List.of(new Vector3(2, 1, 0), new Vector3(1, 1, 1)), false)
                        .u(0, 1));
            }
        }
        assertArrayEquals(densities.get(0), densities.get(1), 0);
        assertEquals(fields.get(0), fields.get(1));
    }

    @Test
    public void manyCasesAtOnceGiveWhatEachGivesAlone() {
        Surface surface = Solved.panels(9, Shapes.torus(2, 1, 0));
        List<BoundaryData> data = randomData(surface, 30, 20);
        for (Problem problem : List.of(Solved.LAPLACE_OUTSIDE, RIGID)) {
            try (Operator operator = Operator.assemble(problem, surface, 30, RESOURCES)) {
                assertArrayEquals(
                        numbers(operator, data.subList(0, 1), RESOURCES), numbers(operator, data, RESOURCES), 1e-12);
            }
        }
    }

    @Test
    public void manyCasesGoThroughTheMergesOfCornersAsEachDoesAlone() {
        Surface surface = Solved.surface(1e-5, Shapes.cylinder(1, 2, 0));
        for (Problem problem : List.of(Solved.LAPLACE_OUTSIDE, RIGID)) {
            try (Operator operator = Operator.assemble(problem, surface, 2, RESOURCES)) {
                List<BoundaryData> data = randomData(operator.surface(), 2, 20);
                double[] alone = numbers(operator, data.subList(0, 1), RESOURCES);
                double largest = Arrays.stream(alone).map(Math::abs).max().orElseThrow();
                assertArrayEquals(alone, numbers(operator, data, RESOURCES), 1e-11 * largest);
            }
        }
    }

    @Test
    public void anOperatorBeyondItsMemoryGoesToDiskAndLeavesNothing() {
        Surface surface = Solved.panels(20, Shapes.sphere(1, 0));
        List<BoundaryData> data = randomData(surface, 40, 1);
        Resources small = RESOURCES
                .withMemoryBytes(2_000_000)
                .withSpillFolder(folder.getRoot().toPath());
        try (Operator held = Operator.assemble(SOFT, surface, 40, RESOURCES);
                Operator spilled = Operator.assemble(SOFT, surface, 40, small)) {
            assertTrue(spilled.storedBytes() > 5 * small.memoryBytes());
            assertArrayEquals(numbers(held, data, RESOURCES), numbers(spilled, data, small), 2e-13);
        }
        assertArrayEquals(new String[0], folder.getRoot().list());
        Resources nowhere = small.withSpillFolder(folder.getRoot().toPath().resolve("absent"));
        String message = assertThrows(InvalidInputException.class, () -> Operator.assemble(SOFT, surface, 40, nowhere))
                .getMessage();
        assertTrue(message, message.contains("MB of disk"));
    }

    @Test
    public void dataOnPanelsThatCannotFitIsSolvedAsFarAsItGoes() {
        Surface tooFine = Solved.panels(5000, Shapes.sphere(1, 0));
        Modes ripple = new Modes(tooFine, 0);
        for (int i = 0; i < tooFine.nodeCount(); i++) {
            ripple.set(0, i, 1 + 1e-3 * Math.sin(500 * tooFine.node(i).z()), 0);
        }
        Surface coarse = Solved.surface(1e-10, Shapes.sphere(1, 0));
        try (Operator operator = Operator.assemble(Solved.LAPLACE_OUTSIDE, coarse, 0, RESOURCES)) {
            Solution solution = operator.solveToTolerance(List.of(new BoundaryData(ripple, null)), RESOURCES)
                    .get(0);
            assertTrue(solution.density().surface().samePanels(operator.surface()));
            assertTrue(solution.errorEstimate() > 1e-4);
        }
    }

    @Test
    public void aCancelLeavesNoFileAndNoThread() {
        AtomicBoolean late = new AtomicBoolean();
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        Progress impatient = new Progress() {
            @Override
            public void report(double fraction, String stage) {
                late.compareAndSet(false, fraction > 0.7);
            }

            @Override
            public boolean cancelled() {
                workers.add(Thread.currentThread());
                return late.get();
            }
        };
        Resources small = new Resources(2, 4_000_000, folder.getRoot().toPath(), impatient);
        assertThrows(
                CancellationException.class,
                () -> Operator.assemble(SOFT, Solved.panels(20, Shapes.sphere(1, 0)), 40, small));
        assertArrayEquals(new String[0], folder.getRoot().list());
        workers.removeIf(thread -> !thread.isAlive());
        assertEquals(Set.of(Thread.currentThread()), workers);
    }

    @Test
    public void aStoredOperatorSolvesAlikeAndAnyDamageIsNamed() throws IOException {
        Surface surface = Solved.surface(1e-4, Shapes.cone(1, 1, 5));
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        List<BoundaryData> data = randomData(surface, 2, 1);
        try (Operator operator = Operator.assemble(RIGID, surface, 2, RESOURCES)) {
            operator.write(stored);
            try (Operator read =
                    Operator.read(new ByteArrayInputStream(stored.toByteArray()), RESOURCES.withMemoryBytes(1))) {
                assertEquals(RIGID, read.problem());
                assertArrayEquals(numbers(operator, data, RESOURCES), numbers(read, data, RESOURCES), 0);
            }
        }
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            byte[] bytes = stored.toByteArray();
            int at = trial < 14 ? trial : random.nextInt(bytes.length);
            bytes[at] ^= 0x10;
            InputStream damaged = new ByteArrayInputStream(bytes, 0, trial % 5 == 4 ? at : bytes.length);
            assertTrue(assertThrows(IOException.class, () -> Operator.read(damaged, RESOURCES))
                    .getMessage()
                    .contains("damaged"));
        }
    }

    @Test
    public void harderDataThanTheOperatorWasMadeForIsReportedOrRefinedFor() {
        Surface surface = Solved.surface(1e-10, Shapes.sphere(1, 0));
        KnownField exact = Solved.source(Equation.laplace(), 0.05, 0, 0.9);
        List<BoundaryData> data = Decomposition.of(
                        surface, List.of(Load.matching(exact)), OptionalInt.empty(), RESOURCES)
                .cases();
        try (Operator operator = Operator.assemble(Solved.LAPLACE_OUTSIDE, surface, 3, RESOURCES)) {
            assertFalse(operator.solve(data, RESOURCES).get(0).reachedTolerance());
            Solution refined = operator.solveToTolerance(data, RESOURCES).get(0);
            assertTrue(refined.reachedTolerance());
            Vector3 pole = new Vector3(0, 0, 1);
            Complex value = Field.of(List.of(refined.density()), RESOURCES)
                    .at(List.of(pole), false)
                    .u(0, 0);
            assertEquals(exact.value(pole).re(), value.re(), 1e-13);
        }
    }

    @Test
    public void singularValuesOnTheSphereAreThoseOfItsHarmonics() {
        // On harmonics of degree l >= |n| the interior operator is (l + 1) / (2l + 1).
        for (Conditioning.SingularValues values : Conditioning.of(
                Solved.LAPLACE_INSIDE, Solved.panels(10, Shapes.sphere(1, 0)), List.of(0, -2, 5), RESOURCES)) {
            int degree = Math.abs(values.mode());
            assertEquals((degree + 1.0) / (2 * degree + 1), values.largest(), 1e-8);
            assertEquals(0.5, values.smallest(), 5e-3);
        }
    }

    @Test
    public void badInputIsRefusedByName() {
        Surface sphere = Solved.surface(1e-6, Shapes.sphere(1, 0));
        Map<String, Runnable> mistakes = Map.of(
                "another curve",
                () -> Operator.assemble(SOFT, sphere, 1, RESOURCES)
                        .solve(randomData(Solved.surface(1e-6, Shapes.sphere(1.1, 0)), 1, 1), RESOURCES),
                "not finite",
                () -> Solved.of(SOFT, sphere, Solved.rings(point -> Math.log(point.z()))),
                "without bound",
                () -> Solved.of(SOFT, sphere, Solved.rings(point -> 1 / point.z())),
                "lower wavenumber",
                () -> Solved.of(
                        SOFT,
                        sphere,
                        Load.incident(KnownField.planeWave(Equation.helmholtz(1e4), new Vector3(1, 0, 0)))),
                "Java heap",
                () -> Operator.assemble(SOFT, Solved.panels(20_000, Shapes.sphere(1, 0)), 0, RESOURCES),
                "the limit is 20000",
                () -> Solved.panels(1_000_000, Shapes.sphere(1, 0)),
                "from 0 to 5000",
                () -> Operator.assemble(SOFT, sphere, 1_000_000, RESOURCES),
                "lies inside body 1",
                () -> Operator.assemble(
                        SOFT, Solved.surface(1e-6, Shapes.sphere(2, 0), Shapes.sphere(1, 0)), 0, RESOURCES),
                "do not cover",
                () -> sphere.withPanels(new double[] {0}, new double[] {0.5}));
        mistakes.forEach((cause, mistake) -> {
            String message = assertThrows(cause, InvalidInputException.class, mistake::run)
                    .getMessage();
            assertTrue(message, message.contains(cause));
        });
    }
}
